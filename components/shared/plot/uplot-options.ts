import type uPlot from 'uplot';
import { formatNumber } from '../../../core/values/format.js';
import { resolvedColor } from '../export/svg.js';
import { cssColorOf, DASHES, type PlotSpec, type PlotShape } from './plot-spec.js';
import { loneIndexes, spreadPath } from './plot-paths.js';

export const AXIS_FONT_SIZE = 11;
export const CURVE_WIDTH = 1.75;
export const GRID_WIDTH = 0.5;
const TICK_DIGITS = 10;
/** The room above and below the curves, as a share of their span. */
const Y_PADDING = 0.08;
/** A flat curve counts as spanning this much, so that rounding is not magnified into a slope. */
const LEAST_SPAN = { share: 0.02, absolute: 0.01 };

/** uPlot's codes for a scale. */
const LINEAR = 1;
const LOGARITHMIC = 3;

/** Takes a CSS colour to a form that serves where it is used. */
export type Paint = (cssColor: string) => string;

export function tickText(value: number): string {
  return formatNumber(value, TICK_DIGITS);
}

export function xTickText(value: number, { xNames, xAxis }: PlotSpec): string {
  if (xNames) return xNames[value] ?? '';
  return xAxis?.text(value) ?? tickText(value);
}

export interface PlotColors {
  text: string;
  rule: string;
  danger: string;
}

export function plotColors(paint: Paint): PlotColors {
  return { text: paint('var(--muted)'), rule: paint('var(--rule)'), danger: paint('var(--danger)') };
}

/** `spec` gives the latest one, since a marker moves without the plot being made again. */
export function plotOptions(
  area: HTMLElement,
  spec: () => PlotSpec,
  point: (index: number | undefined) => void,
): uPlot.Options {
  const painted = new Map<string, string>();
  const paint: Paint = (cssColor) => {
    if (!painted.has(cssColor)) painted.set(cssColor, resolvedColor(area, cssColor));
    return painted.get(cssColor) as string;
  };
  const colors = plotColors(paint);
  const tones = spec().curves.map((curve) => paint(cssColorOf(curve)));
  const { xAxis } = spec();
  const font = `${AXIS_FONT_SIZE}px ${getComputedStyle(area).fontFamily}`;
  const axis: uPlot.Axis = {
    font,
    stroke: colors.text,
    grid: { stroke: colors.rule, width: GRID_WIDTH },
    ticks: { show: false },
    border: { show: true, stroke: colors.text, width: 1 },
    values: (_, splits) => splits.map((value) => tickText(value)),
  };
  // The plots share a cursor, and the one under the pointer speaks for all.
  const followCursor = ({ cursor, over }: uPlot): void => {
    const pointedAt = area.closest('.plots')?.querySelector('.u-over:hover');
    if (!pointedAt || pointedAt === over) point(cursor.idx ?? undefined);
  };
  return {
    width: area.clientWidth,
    height: area.clientHeight,
    padding: [8, 12, 0, 0],
    legend: { show: false },
    cursor: { y: false, drag: { x: false, y: false } },
    scales: {
      x: { time: false, distr: xAxis?.isLogarithmic ? LOGARITHMIC : LINEAR, range: () => xRange(spec()) },
      y: { range: () => yRange(spec()) },
    },
    axes: [
      {
        ...axis,
        size: 20,
        space: 42,
        label: spec().xLabel,
        labelFont: font,
        labelSize: 16,
        values: (_, splits) => splits.map((value) => xTickText(value, spec())),
        ...(xAxis && {
          splits: ({ bbox }, _, low, high) => xAxis.ticks(low, high, bbox.width / devicePixelRatio),
          filter: (_, splits) => splits,
        }),
        ...(spec().xNames && { incrs: [1, 2, 5, 10, 20, 50], space: 24 }),
      },
      { ...axis, size: 42, space: 24 },
    ],
    series: [
      {},
      ...spec().curves.map(({ dash }, index) => ({
        stroke: tones[index],
        width: CURVE_WIDTH,
        pxAlign: 0,
        dash: DASHES[dash].map((length) => length * devicePixelRatio),
        points: { show: true, filter: () => (spec().xNames ? null : loneIndexes(spec().curves[index])) },
      })),
    ],
    hooks: {
      drawAxes: [(plot) => drawGuides(plot, spec(), colors, tones)],
      draw: [(plot) => drawOverlay(plot, overlayOf(plot, spec()), paint, font)],
      setCursor: [followCursor],
    },
  };
}

function xRange({ x, window }: PlotSpec): [number, number] {
  const [low, high] = window ?? [x[0] ?? 0, x.at(-1) ?? 1];
  const pad = low < high ? 0 : Math.abs(low) / 10 || 1;
  return [low - pad, high + pad];
}

function yRange(spec: PlotSpec): [number, number] {
  const { x, curves, threshold, reaches = [], ceiling = Infinity, floor = -Infinity } = spec;
  const [first, last] = xRange(spec);
  const inView = (over: number[], y: ArrayLike<number | null>): (number | null)[] =>
    Array.from(y).filter((_, at) => over[at] >= first && over[at] <= last);
  const values = [
    ...curves.flatMap(({ y, spread }) =>
      [inView(x, y), ...(spread?.edges.map((edge) => inView(spread.x, edge)) ?? [])].flat(),
    ),
    threshold,
    ...reaches,
  ].filter((value): value is number => Number.isFinite(value));
  if (values.length === 0) return [0, 1];
  const bottom = values.reduce((least, value) => Math.min(least, value));
  const top = values.reduce((most, value) => Math.max(most, value));
  const low = top > floor ? Math.max(bottom, floor) : bottom;
  const high = low < ceiling ? Math.min(top, ceiling) : top;
  const pad = Math.max(high - low, Math.abs(high) * LEAST_SPAN.share, LEAST_SPAN.absolute) * Y_PADDING;
  return [low - pad, high + pad];
}

/** A rectangle or, with no width or height, a line, in the plot's own values. */
export interface Guide {
  x: [number, number];
  y: [number, number];
  color: keyof PlotColors;
  isArea?: boolean;
}

export const SHADE_OPACITY = 0.1;

export function guidesOf({ scales }: uPlot, { marker, threshold, band, shaded = [] }: PlotSpec): Guide[] {
  const rangeOf = ({ min = 0, max = 1 }: uPlot.Scale): [number, number] => [min, max];
  const x = rangeOf(scales.x);
  const y = rangeOf(scales.y);
  const area = ([low, high]: [number, number], color: Guide['color']): Guide => ({
    x: [Math.max(low, x[0]), Math.min(high, x[1])],
    y,
    color,
    isArea: true,
  });
  return [
    ...(band ? [area(band, 'text')] : []),
    ...shaded.filter(([low, high]) => high >= x[0] && low <= x[1]).map((range) => area(range, 'danger')),
    ...(threshold === undefined ? [] : [{ x, y: [threshold, threshold], color: 'danger' } satisfies Guide]),
    ...(marker === undefined ? [] : [{ x: [marker.x, marker.x], y, color: 'text' } satisfies Guide]),
  ];
}

export const SPREAD_OPACITY = 0.2;

function drawGuides(plot: uPlot, spec: PlotSpec, colors: PlotColors, tones: string[]): void {
  const { ctx, bbox } = plot;
  ctx.save();
  ctx.beginPath();
  ctx.rect(bbox.left, bbox.top, bbox.width + devicePixelRatio, bbox.height);
  ctx.clip();
  spec.curves.forEach((each, index) => {
    ctx.fillStyle = tones[index];
    ctx.globalAlpha = SPREAD_OPACITY;
    ctx.fill(new Path2D(spreadPath(each, (value, axis) => plot.valToPos(value, axis, true))));
  });
  for (const { x, y, color, isArea } of guidesOf(plot, spec)) {
    const [left, right] = x.map((value) => plot.valToPos(value, 'x', true));
    const [bottom, top] = y.map((value) => plot.valToPos(value, 'y', true));
    ctx.fillStyle = colors[color];
    ctx.globalAlpha = isArea ? SHADE_OPACITY : 1;
    ctx.fillRect(left, top, Math.max(right - left, devicePixelRatio), Math.max(bottom - top, devicePixelRatio));
  }
  ctx.restore();
}

export function overlayOf(plot: uPlot, { overlay }: PlotSpec): PlotShape[] {
  const { width, height } = plot.bbox;
  const place = (value: number, axis: string): number => plot.valToPos(value, axis);
  return overlay?.shapes(place, width / devicePixelRatio, height / devicePixelRatio) ?? [];
}

function drawOverlay({ ctx, bbox }: uPlot, shapes: PlotShape[], paint: Paint, font: string): void {
  ctx.save();
  ctx.beginPath();
  ctx.rect(bbox.left, bbox.top, bbox.width, bbox.height);
  ctx.clip();
  ctx.transform(devicePixelRatio, 0, 0, devicePixelRatio, bbox.left, bbox.top);
  ctx.setLineDash([]);
  Object.assign(ctx, { font, textAlign: 'left', textBaseline: 'alphabetic' });
  for (const shape of shapes) {
    const color = paint(cssColorOf(shape));
    Object.assign(ctx, { fillStyle: color, strokeStyle: color, globalAlpha: shape.opacity ?? 1 });
    if (shape.kind === 'text') ctx.fillText(shape.text, shape.x, shape.y);
    else if (shape.kind === 'area') ctx.fill(new Path2D(shape.d));
    else {
      ctx.lineWidth = shape.width;
      ctx.stroke(new Path2D(shape.d));
    }
  }
  ctx.restore();
}
