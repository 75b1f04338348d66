import type uPlot from 'uplot';
import { svgNode } from '../export/svg.js';
import { flat } from '../drawing/symbols.js';
import {
  AXIS_FONT_SIZE,
  CURVE_WIDTH,
  GRID_WIDTH,
  guidesOf,
  plotColors,
  SHADE_OPACITY,
  SPREAD_OPACITY,
  tickText,
  xTickText,
  overlayOf,
  type Paint,
} from './uplot-options.js';
import { cssColorOf, DASHES, type ToPosition, type PlotCurve, type PlotSpec, type PlotShape } from './plot-spec.js';
import { curvePath, spreadPath } from './plot-paths.js';

export const TITLE_HEIGHT = 24;
/** How far the baselines of the x axis's numbers and of its label lie below it. */
const BELOW_AXIS = { ticks: 14, label: 30 };
export const LEGEND_LINE = 16;
/** Where a legend's samples and names start. */
const LEGEND_X = { sample: 42, name: 74 };

function stroke(d: string, color: string, lineWidth: number): SVGElement {
  return svgNode('path', { d, fill: 'none', stroke: color, 'stroke-width': lineWidth });
}

function drawnWith(curve: PlotCurve, d: string, paint: Paint): SVGElement {
  const path = stroke(d, paint(cssColorOf(curve)), CURVE_WIDTH);
  if (curve.dash !== 'solid') path.setAttribute('stroke-dasharray', DASHES[curve.dash].join(' '));
  return path;
}

function shapePicture(shape: PlotShape, paint: Paint): SVGElement {
  const color = paint(cssColorOf(shape));
  const filled = { fill: color, opacity: shape.opacity ?? 1 };
  if (shape.kind === 'text')
    return svgNode('text', { ...filled, x: shape.x, y: shape.y, 'font-size': AXIS_FONT_SIZE }, shape.text);
  if (shape.kind === 'area') return svgNode('path', { ...filled, d: shape.d });
  return svgNode('path', { ...filled, d: shape.d, fill: 'none', stroke: color, 'stroke-width': shape.width });
}

/** A line of `LEGEND_LINE` for each curve that has a label, from `top` down. */
export function legendPicture({ curves }: PlotSpec, top: number, paint: Paint): SVGElement[] {
  return curves
    .filter(({ label }) => label)
    .map((curve, line) =>
      svgNode(
        'g',
        { transform: `translate(0 ${top + line * LEGEND_LINE})` },
        drawnWith(curve, `M${LEGEND_X.sample} 6h26`, paint),
        svgNode('text', { x: LEGEND_X.name, y: 10, 'font-size': AXIS_FONT_SIZE }, curve.label?.join('') ?? ''),
      ),
    );
}

/**
 * uPlot draws on a canvas, so this draws the same plot again as vectors, `TITLE_HEIGHT` taller.
 */
export function plotPicture(plot: uPlot, spec: PlotSpec, paint: Paint): SVGElement[] {
  const colors = plotColors(paint);
  const { offsetLeft: left, offsetWidth: width, offsetHeight: height } = plot.over;
  const top = plot.over.offsetTop + TITLE_HEIGHT;
  const x = (value: number): number => plot.valToPos(value, 'x');
  const y = (value: number): number => plot.valToPos(value, 'y');
  const text = (content: string, atX: number, atY: number, anchor: string): SVGElement =>
    svgNode(
      'text',
      { x: left + atX, y: top + atY, 'text-anchor': anchor, fill: colors.text, 'font-size': AXIS_FONT_SIZE },
      content,
    );
  const [xTicks, yTicks] = plot.axes.map((axis) => (axis as { _splits?: number[] })._splits ?? []);

  const place: ToPosition = (value, axis) => plot.valToPos(value, axis);
  const curves = spec.curves.map((curve) => drawnWith(curve, curvePath(spec.x, curve, place), paint));
  const spreads = spec.curves
    .filter(({ spread }) => spread)
    .map((each) =>
      svgNode('path', {
        d: spreadPath(each, place),
        fill: paint(cssColorOf(each)),
        opacity: SPREAD_OPACITY,
      }),
    );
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
    svgNode(
      'svg',
      { x: left, y: top, width, height },
      stroke(grid.join(''), colors.rule, GRID_WIDTH),
      ...spreads,
      ...guides,
      ...curves,
      ...overlayOf(plot, spec).map((shape) => shapePicture(shape, paint)),
    ),
    stroke(`M${left} ${top}v${height}h${width}`, colors.text, 1),
    ...xTicks.map((tick) => text(xTickText(tick, spec), x(tick), height + BELOW_AXIS.ticks, 'middle')),
    ...yTicks.map((tick) => text(tickText(tick), -5, y(tick) + 4, 'end')),
    text(spec.xLabel, width / 2, height + BELOW_AXIS.label, 'middle'),
  ];
}
