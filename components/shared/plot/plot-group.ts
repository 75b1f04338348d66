import { html, nothing, type ReactiveController, type ReactiveControllerHost, type TemplateResult } from 'lit';
import { createRef, ref } from 'lit/directives/ref.js';
import { flat, rich } from '../drawing/symbols.js';
import { isPrinting } from '../element/presence.js';
import { button } from '../input/fields.js';
import type { DrawnPlots } from './drawn-plots.js';
import type { PlotSpec } from './plot-options.js';

export interface PlotHost extends ReactiveControllerHost {
  readonly scheme: { readonly name: string };
  waitFor(work: Promise<unknown>): void;
}

const NOT_LOADED = 'The plots could not be loaded. Check the connection, and try again.';

let library: typeof import('./drawn-plots.js') | undefined;

/** Small plots over one x axis, side by side, with one cursor. */
export class PlotGroup implements ReactiveController {
  private readonly container = createRef<HTMLElement>();
  private specs: PlotSpec[] = [];
  private drawn?: DrawnPlots;
  /** All that uPlot cannot change in a plot that it has made. */
  private drawnLook?: string;
  private pointed?: number;
  private loading?: 'waiting' | 'failed';

  constructor(private readonly host: PlotHost) {
    host.addController(this);
  }

  render(specs: PlotSpec[]): TemplateResult {
    this.specs = specs;
    return html`${this.loading === 'failed' && !library ? this.renderFailure() : nothing}
      <div class="plots dims" ${ref(this.container)}>${specs.map((spec) => this.renderPlot(spec))}</div>`;
  }

  hostConnected(): void {
    this.host.requestUpdate();
  }

  hostUpdated(): void {
    const container = this.container.value;
    const look = this.look();
    if (this.drawn?.container !== container || this.drawnLook !== look) this.destroy();
    if (!container?.isConnected) return;
    if (!library) return this.loadLibrary();

    if (this.drawn) this.drawn.update(this.specs);
    else this.drawn = new library.DrawnPlots(container, this.specs, (index) => this.point(index));
    this.drawnLook = look;
    // uPlot has queued a microtask that sets its scales, and this one comes after it.
    if (isPrinting() || container.querySelector('.for-print')) {
      queueMicrotask(() => this.drawn?.showVectors(isPrinting()));
    }
  }

  hostDisconnected(): void {
    this.destroy();
  }

  /** The plots, one above another. */
  picture(caption: string[]): SVGElement {
    if (!this.drawn) throw new Error(NOT_LOADED);
    return this.drawn.picture(caption);
  }

  private renderPlot(spec: PlotSpec): TemplateResult {
    const { pointed } = this;
    const isPointed = pointed !== undefined && pointed < spec.x.length;
    const reading = isPointed ? spec.describe(pointed) : spec.marker?.description;
    return html`<figure class="plot" part="plot">
      <figcaption class="small"><span>${rich(spec.title)}</span><span class="muted">${reading}</span></figcaption>
      <div class="plot-area" role="img" aria-label="Plot of ${flat(spec.title)} against ${spec.xLabel}"></div>
    </figure>`;
  }

  private renderFailure(): TemplateResult {
    const retry = (): void => {
      this.loading = undefined;
      this.host.requestUpdate();
    };
    return html`<div class="message bad" part="error" role="alert">
      <p>${NOT_LOADED}</p>
      ${button('Try again', retry)}
    </div>`;
  }

  private loadLibrary(): void {
    if (this.loading) return;
    this.loading = 'waiting';
    const loaded = import('./drawn-plots.js').then(
      (module) => {
        library = module;
      },
      () => {
        this.loading = 'failed';
      },
    );
    this.host.waitFor(loaded.then(() => this.host.requestUpdate()));
  }

  private look(): string {
    const shapes = this.specs.map(({ title, xLabel, x, curves }) => [title, xLabel, curves.length, x.length === 1]);
    return [this.host.scheme.name, ...shapes].join();
  }

  private point(index: number | undefined): void {
    if (index !== this.pointed) this.host.requestUpdate();
    this.pointed = index;
  }

  private destroy(): void {
    this.drawn?.destroy();
    this.drawn = undefined;
    this.pointed = undefined;
  }
}
