import type { ReactiveController, ReactiveControllerHost } from 'lit';

export interface MeasuredHost extends ReactiveControllerHost {
  readonly isConnected: boolean;
  readonly scheme: { check(): void };
}

/** Reports the width of a part of an element, and draws the element again, whenever it changes. */
export class Measure implements ReactiveController {
  // Drawing changes the height, and doing that within the observer's turn would raise an error in the page.
  private readonly resizes = new ResizeObserver(() =>
    requestAnimationFrame(() => this.report(this.observed?.clientWidth ?? 0)),
  );
  private observed?: HTMLElement;

  constructor(
    private readonly host: MeasuredHost,
    private readonly part: () => HTMLElement | undefined,
    private readonly resized: (width: number) => void,
  ) {
    host.addController(this);
  }

  hostConnected(): void {
    this.host.requestUpdate();
  }

  hostUpdated(): void {
    const part = this.part();
    if (part === this.observed || !this.host.isConnected) return;
    this.resizes.disconnect();
    this.observed = part;
    if (!part) return;
    this.resizes.observe(part);
    // The observer reports only at the next frame, and `settled` should not come before the drawing has its size.
    queueMicrotask(() => this.report(part.clientWidth));
  }

  hostDisconnected(): void {
    this.resizes.disconnect();
    this.observed = undefined;
  }

  private report(width: number): void {
    if (width === 0) return;
    this.resized(width);
    this.host.scheme.check();
    this.host.requestUpdate();
  }
}
