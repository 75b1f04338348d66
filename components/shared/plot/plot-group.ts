import { html, type ReactiveController, type TemplateResult } from 'lit';
import { createRef, ref } from 'lit/directives/ref.js';
import uPlot from 'uplot';
import { picture, svgNode, themeColor } from '../export/picture.js';
import type { LnaElement } from '../element/lna-element.js';
import { isPrinting } from '../element/presence.js';
import { flat, rich } from '../drawing/symbols.js';
import { plotOptions, type PlotSpec } from './plot-options.js';
import { plotPicture, TITLE_HEIGHT } from './plot-picture.js';

let lastId = 0;
/** uPlot never forgets a key that joins cursors, so they are used again. */
const freeKeys: string[] = [];

/** Small plots over one x axis, side by side, with one cursor. */
export class PlotGroup implements ReactiveController {
  private readonly container = createRef<HTMLElement>();
  private readonly resizes = new ResizeObserver(() => requestAnimationFrame(() => this.resize()));
  private specs: PlotSpec[] = [];
  private drawn?: { container: HTMLElement; look: string; specs: PlotSpec[]; plots: uPlot[]; key: string };
  private pointed?: number;

  constructor(private readonly host: LnaElement<unknown>) {
    host.addController(this);
  }

  render(specs: PlotSpec[]): TemplateResult {
    this.specs = specs;
    return html`<div class="plots dims" ${ref(this.container)}>
      ${specs.map((spec) => {
        const reading =
          this.pointed !== undefined && this.pointed < spec.x.length
            ? spec.describe(this.pointed)
            : spec.marker?.description;
        return html`<figure class="plot" part="plot">
          <figcaption class="small"><span>${rich(spec.title)}</span><span class="muted">${reading}</span></figcaption>
          <div class="plot-area" role="img" aria-label="Plot of ${flat(spec.title)} against ${spec.xLabel}"></div>
        </figure>`;
      })}
    </div>`;
  }

  hostConnected(): void {
    this.host.requestUpdate();
  }

  hostUpdated(): void {
    const container = this.container.value;
    const look = [
      this.host.scheme.name,
      ...this.specs.flatMap(({ title, xLabel, x, curves }) => [title, xLabel, curves.length, x.length === 1]),
    ].join();
    if (this.drawn && (this.drawn.container !== container || this.drawn.look !== look)) this.destroy();
    if (!container?.isConnected) return;
    // uPlot sets its scales in a microtask, which is queued by the time that this promise's own comes.
    if (isPrinting() || container.querySelector('.for-print'))
      void Promise.resolve()
        .then()
        .then(() => this.drawForPrint());

    if (!this.drawn) return this.create(container, look);
    const { plots, specs } = this.drawn;
    this.specs.forEach((spec, index) => {
      const old = specs[index];
      if (
        framing(spec) !== framing(old) ||
        spec.curves.some(({ spread }, at) => spread?.edges !== old.curves[at].spread?.edges) ||
        dataOf(spec).some((values, at) => !sameValues(values, dataOf(old)[at]))
      )
        plots[index].setData(dataOf(spec));
      else if (spec.marker?.x !== old.marker?.x) plots[index].redraw(false);
    });
    this.drawn.specs = this.specs;
  }

  hostDisconnected(): void {
    this.destroy();
  }

  /** The plots, one above another. */
  picture(caption: string[]): SVGElement {
    const { plots, container } = this.drawn as NonNullable<PlotGroup['drawn']>;
    const height = plots[0].height + TITLE_HEIGHT;
    const parts = plots.map((plot, index) =>
      svgNode(
        'g',
        { transform: `translate(0 ${index * height})` },
        ...plotPicture(plot, this.specs[index], (name) => themeColor(container, name)),
      ),
    );
    return picture(container, caption, plots[0].width, height * plots.length, ...parts);
  }

  private create(container: HTMLElement, look: string): void {
    const point = (index: number | undefined): void => {
      if (index !== this.pointed) this.host.requestUpdate();
      this.pointed = index;
    };
    const key = freeKeys.pop() ?? `lna-plots-${++lastId}`;
    const plots = [...container.querySelectorAll<HTMLElement>('.plot-area')].map((area, index) => {
      const made = this.specs[index];
      const options = plotOptions(area, () => this.specs[index] ?? made, point);
      return new uPlot({ ...options, cursor: { ...options.cursor, sync: { key } } }, dataOf(made), area);
    });
    this.drawn = { container, look, specs: this.specs, plots, key };
    this.resizes.observe(container);
  }

  /** A canvas would print blurred, and in the screen's colours. */
  private drawForPrint(): void {
    this.drawn?.plots.forEach((plot, index) => {
      const area = plot.root.parentElement as HTMLElement;
      area.querySelector('.for-print')?.remove();
      if (!isPrinting()) return;
      const [, ...untitled] = plotPicture(plot, this.specs[index], (name) => `var(--${name})`);
      area.append(
        svgNode('svg', { class: 'for-print', viewBox: `0 ${TITLE_HEIGHT} ${plot.width} ${plot.height}` }, ...untitled),
      );
    });
  }

  private resize(): void {
    for (const plot of this.drawn?.plots ?? []) {
      const { clientWidth: width, clientHeight: height } = plot.root.parentElement as HTMLElement;
      if (width > 0 && (width !== plot.width || height !== plot.height)) plot.setSize({ width, height });
    }
  }

  private destroy(): void {
    this.resizes.disconnect();
    for (const plot of this.drawn?.plots ?? []) plot.destroy();
    if (this.drawn) freeKeys.push(this.drawn.key);
    this.drawn = this.pointed = undefined;
  }
}

function dataOf({ x, curves }: PlotSpec): [number[], ...(number | null)[][]] {
  return [x, ...curves.map(({ y }) => y)];
}

function framing({ window, band, threshold, shaded }: PlotSpec): string {
  return JSON.stringify([window, band, threshold, shaded]);
}

function sameValues(a: unknown[], b: unknown[]): boolean {
  return a === b || (a.length === b.length && a.every((value, index) => value === b[index]));
}
