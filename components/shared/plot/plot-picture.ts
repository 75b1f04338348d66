import type uPlot from 'uplot';
import { svgNode } from '../export/picture.js';
import { flat } from '../symbols.js';
import { AXIS_FONT_SIZE, guidesOf, plotColors, SHADE_OPACITY, tickText, type PlotSpec } from './plot-options.js';

export const TITLE_HEIGHT = 24;

/** uPlot draws on a canvas, so this draws the same plot again as vectors, `TITLE_HEIGHT` taller. */
export function plotPicture(plot: uPlot, area: HTMLElement, spec: PlotSpec): SVGElement[] {
  const colors = plotColors(area, spec);
  const { offsetLeft: left, offsetWidth: width, offsetHeight: height } = plot.over;
  const top = plot.over.offsetTop + TITLE_HEIGHT;
  const x = (value: number): number => plot.valToPos(value, 'x');
  const y = (value: number): number => plot.valToPos(value, 'y');
  const text = (content: string, atX: number, atY: number, anchor: string): SVGElement =>
    svgNode('text', { x: left + atX, y: top + atY, 'text-anchor': anchor, fill: colors.text, 'font-size': AXIS_FONT_SIZE }, content);
  const stroke = (d: string, color: string, lineWidth: number): SVGElement => svgNode('path', { d, fill: 'none', stroke: color, 'stroke-width': lineWidth });
  const [xTicks, yTicks] = plot.axes.map((axis) => (axis as { _splits?: number[] })._splits ?? []);

  const curve = spec.y.map((value, index) => (value === null ? '' : `${(spec.y[index - 1] ?? null) === null ? 'M' : 'L'}${x(spec.x[index]).toFixed(2)} ${y(value).toFixed(2)}`));
  const guides = guidesOf(plot, spec).map((guide) =>
    svgNode('rect', {
      x: x(guide.x[0]),
      y: y(guide.y[1]),
      width: Math.max(x(guide.x[1]) - x(guide.x[0]), 1),
      height: Math.max(y(guide.y[0]) - y(guide.y[1]), 1),
      fill: colors[guide.color],
      opacity: guide.isArea ? SHADE_OPACITY : 1,
    }),
  );
  const grid = [...xTicks.map((tick) => `M${x(tick)} 0V${height}`), ...yTicks.map((tick) => `M0 ${y(tick)}H${width}`)];
  return [
    svgNode('text', { x: left, y: TITLE_HEIGHT - 4 }, flat(spec.title)),
    svgNode('svg', { x: left, y: top, width, height }, stroke(grid.join(''), colors.rule, 0.5), ...guides, stroke(curve.join(''), colors.line, 1.75)),
    stroke(`M${left} ${top}v${height}h${width}`, colors.text, 1),
    ...xTicks.map((tick) => text(tickText(tick), x(tick), height + 14, 'middle')),
    ...yTicks.map((tick) => text(tickText(tick), -5, y(tick) + 4, 'end')),
    text(spec.xLabel, width / 2, height + 30, 'middle'),
  ];
}
