import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { computeInPage } from '../../../worker/client.js';

/** How far ahead of the screen an element gets ready. */
const MARGIN_PX = 800;

const present = new Map<Element, Presence>();
let observer: IntersectionObserver | undefined;
let printing = false;

/** While the page is being printed, the browser waits for promises, but not for a worker, a timer or the network. */
export function isPrinting(): boolean {
  return printing;
}

function startWatching(): IntersectionObserver {
  for (const type of ['beforeprint', 'afterprint']) {
    addEventListener(type, () => {
      printing = type === 'beforeprint';
      computeInPage(printing);
      for (const presence of present.values()) presence.changed();
    });
  }
  const report = (entries: IntersectionObserverEntry[]): void =>
    entries.forEach(({ target, isIntersecting }) => present.get(target)?.report(isIntersecting));
  return new IntersectionObserver(report, {
    rootMargin: `${MARGIN_PX}px`,
    scrollMargin: `${MARGIN_PX}px`,
  } as IntersectionObserverInit);
}

/** Tells whether an element is on the screen or near it. One that is hidden is not. */
export class Presence implements ReactiveController {
  private near?: boolean;

  constructor(
    private readonly host: Element & ReactiveControllerHost,
    readonly changed: () => void,
  ) {
    host.addController(this);
  }

  /** The observer first reports a frame late, so until then this measures for itself. */
  get isNear(): boolean {
    if (this.near === undefined && this.host.isConnected) {
      const { top, bottom, width, height } = this.host.getBoundingClientRect();
      this.near = width + height > 0 && bottom > -MARGIN_PX && top < innerHeight + MARGIN_PX;
    }
    return printing || Boolean(this.near);
  }

  hostConnected(): void {
    present.set(this.host, this);
    observer ??= startWatching();
    observer.observe(this.host);
  }

  hostDisconnected(): void {
    present.delete(this.host);
    observer?.unobserve(this.host);
    this.near = undefined;
  }

  report(near: boolean): void {
    const isNews = near && !this.near;
    this.near = near;
    if (isNews) this.changed();
  }
}
