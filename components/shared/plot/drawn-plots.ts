// All that needs uPlot. It is loaded with the first plot.
import uPlot from 'uplot';
import { pictures } from '../export/pictures.js';
import { resolvedColor, svgNode } from '../export/svg.js';
import type { PlotSpec } from './plot-spec.js';
import { LEGEND_LINE, legendPicture, plotPicture, TITLE_HEIGHT } from './plot-picture.js';
import { plotOptions } from './uplot-options.js';

let lastId = 0;
/** uPlot never forgets a key that joins cursors, so they are used again. */
const freeKeys: string[] = [];

/** One uPlot in each `.plot-area` of a container, with one cursor. */
export class DrawnPlots {
  private readonly plots: uPlot[];
  private readonly cursorKey = freeKeys.pop() ?? `lna-plots-${++lastId}`;
  private readonly resizes = new ResizeObserver(() => requestAnimationFrame(() => this.resize()));

  /** `onPoint` gets the index of the x that the reader points at. */
  constructor(
    readonly container: HTMLElement,
    private specs: PlotSpec[],
    onPoint: (index: number | undefined) => void,
  ) {
    this.plots = [...container.querySelectorAll<HTMLElement>('.plot-area')].map((area, index) => {
      const options = plotOptions(area, () => this.specs[index], onPoint);
      const cursor = { ...options.cursor, sync: { key: this.cursorKey } };
      return new uPlot({ ...options, cursor }, dataOf(specs[index]), area);
    });
    this.resizes.observe(container);
  }

  /** The specs must have the same titles and the same number of curves as before. */
  update(specs: PlotSpec[]): void {
    const before = this.specs;
    this.specs = specs;
    specs.forEach((spec, index) => {
      if (!showsSameData(spec, before[index])) this.plots[index].setData(dataOf(spec));
      else if (spec.marker?.x !== before[index].marker?.x || spec.overlay?.key !== before[index].overlay?.key)
        this.plots[index].redraw(false);
    });
  }

  /** The plots, one above another. */
  picture(caption: string[]): SVGElement {
    const { plots, container } = this;
    const paint = (cssColor: string): string => resolvedColor(container, cssColor);
    const parts: SVGElement[] = [];
    let top = 0;
    plots.forEach((plot, index) => {
      const spec = this.specs[index];
      const height = plot.height + TITLE_HEIGHT;
      const legend = legendPicture(spec, height, paint);
      parts.push(svgNode('g', { transform: `translate(0 ${top})` }, ...plotPicture(plot, spec, paint), ...legend));
      top += height + legend.length * LEGEND_LINE;
    });
    return pictures().picture(container, caption, plots[0].width, top, ...parts);
  }

  /** A canvas would print blurred, and in the screen's colours, so vectors stand in for it. */
  showVectors(isWanted: boolean): void {
    this.plots.forEach((plot, index) => {
      const area = plot.root.parentElement;
      area?.querySelector('.for-print')?.remove();
      if (!isWanted) return;
      const untitled = plotPicture(plot, this.specs[index], (cssColor) => cssColor).slice(1);
      const viewBox = `0 ${TITLE_HEIGHT} ${plot.width} ${plot.height}`;
      area?.append(svgNode('svg', { class: 'for-print', viewBox }, ...untitled));
    });
  }

  destroy(): void {
    this.resizes.disconnect();
    for (const plot of this.plots.splice(0)) plot.destroy();
    freeKeys.push(this.cursorKey);
  }

  private resize(): void {
    for (const plot of this.plots) {
      const { clientWidth: width, clientHeight: height } = plot.root.parentElement as HTMLElement;
      if (width > 0 && (width !== plot.width || height !== plot.height)) plot.setSize({ width, height });
    }
  }
}

function dataOf({ x, curves }: PlotSpec): [number[], ...(number | null)[][]] {
  return [x, ...curves.map(({ y }) => y)];
}

function showsSameData(spec: PlotSpec, other: PlotSpec): boolean {
  return (
    framing(spec) === framing(other) &&
    sameValues(spec.x, other.x) &&
    spec.curves.every(
      ({ y, spread }, at) => sameValues(y, other.curves[at].y) && spread?.edges === other.curves[at].spread?.edges,
    )
  );
}

function framing({ window, band, threshold, shaded, reaches }: PlotSpec): string {
  return JSON.stringify([window, band, threshold, shaded, reaches]);
}

function sameValues(a: unknown[], b: unknown[]): boolean {
  return a === b || (a.length === b.length && a.every((value, index) => value === b[index]));
}
