import type uPlot from 'uplot';
import { formatNumber } from '../../../core/values/format.js';
import { themeColor } from '../export/picture.js';
import type { PlotCurve, PlotSpec } from './plot-options.js';

export const DASH_PATTERN = [6, 4];
export const AXIS_FONT_SIZE = 11;

export function tickText(value: number, names?: string[]): string {
  return names ? (names[value] ?? '') : formatNumber(value, 10);
}

export interface PlotColors {
  text: string;
  rule: string;
  danger: string;
}

export function plotColors(colorOf: (name: string) => string): PlotColors {
  return { text: colorOf('muted'), rule: colorOf('rule'), danger: colorOf('danger') };
}

/** `spec` gives the latest one, since a marker moves without the plot being made again. */
export function plotOptions(
  area: HTMLElement,
  spec: () => PlotSpec,
  point: (index: number | undefined) => void,
): uPlot.Options {
  const colors = plotColors((name) => themeColor(area, name));
  const tones = spec().curves.map(({ tone }) => themeColor(area, tone));
  const font = `${AXIS_FONT_SIZE}px ${getComputedStyle(area).fontFamily}`;
  const axis: uPlot.Axis = {
    font,
    stroke: colors.text,
    grid: { stroke: colors.rule, width: 0.5 },
    ticks: { show: false },
    border: { show: true, stroke: colors.text, width: 1 },
    values: (_, splits) => splits.map((value) => tickText(value)),
  };
  return {
    width: area.clientWidth,
    height: area.clientHeight,
    padding: [8, 12, 0, 0],
    legend: { show: false },
    cursor: { y: false, drag: { x: false, y: false } },
    scales: { x: { time: false, range: () => xRange(spec()) }, y: { range: () => yRange(spec()) } },
    axes: [
      {
        ...axis,
        size: 20,
        space: 42,
        label: spec().xLabel,
        labelFont: font,
        labelSize: 16,
        values: (_, splits) => splits.map((value) => tickText(value, spec().xNames)),
        ...(spec().xNames && { incrs: [1, 2, 5, 10, 20, 50], space: 24 }),
      },
      { ...axis, size: 42, space: 24 },
    ],
    series: [
      {},
      ...spec().curves.map(({ y, dashed }, index) => ({
        stroke: tones[index],
        width: 1.75,
        pxAlign: 0,
        dash: dashed ? DASH_PATTERN.map((length) => length * devicePixelRatio) : undefined,
        points: { show: Boolean(spec().xNames) || y.filter((value) => value !== null).length === 1 },
      })),
    ],
    hooks: {
      drawAxes: [(plot) => drawGuides(plot, spec(), colors, tones)],
      setCursor: [
        ({ cursor, over }) =>
          (over.matches(':hover') || !area.closest('.plots')?.querySelector('.u-over:hover')) &&
          point(cursor.idx ?? undefined),
      ],
    },
  };
}

function xRange({ x, window }: PlotSpec): [number, number] {
  const [low, high] = window ?? [x[0] ?? 0, x.at(-1) ?? 1];
  const pad = low < high ? 0 : Math.abs(low) / 10 || 1;
  return [low - pad, high + pad];
}

function yRange(spec: PlotSpec): [number, number] {
  const { x, curves, threshold, ceiling = Infinity, floor = -Infinity } = spec;
  const [first, last] = xRange(spec);
  const inView = (over: number[], y: ArrayLike<number | null>): (number | null)[] =>
    Array.from(y).filter((_, at) => over[at] >= first && over[at] <= last);
  const values = [
    ...curves.flatMap(({ y, spread }) =>
      [inView(x, y), ...(spread?.edges.map((edge) => inView(spread.x, edge)) ?? [])].flat(),
    ),
    threshold,
  ].filter((value): value is number => Number.isFinite(value));
  if (values.length === 0) return [0, 1];
  const bottom = values.reduce((least, value) => Math.min(least, value));
  const top = values.reduce((most, value) => Math.max(most, value));
  const low = top > floor ? Math.max(bottom, floor) : bottom;
  const high = low < ceiling ? Math.min(top, ceiling) : top;
  const pad = Math.max(high - low, Math.abs(high) / 50, 0.01) * 0.08;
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
  const [x, y] = [scales.x, scales.y].map(({ min = 0, max = 1 }): [number, number] => [min, max]);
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

/** The outline of a curve's spread, as a path. `place` takes a value to its position on an axis. */
export function spreadPath({ spread }: PlotCurve, place: (value: number, axis: 'x' | 'y') => number): string {
  const points =
    spread?.x.flatMap((_, at) => (spread.edges.every((edge) => Number.isFinite(edge[at])) ? [at] : [])) ?? [];
  const side = (edge: 0 | 1): string[] =>
    points.map(
      (at) => `${place(spread?.x[at] ?? 0, 'x').toFixed(1)} ${place(spread?.edges[edge][at] ?? 0, 'y').toFixed(1)}`,
    );
  return points.length > 1 ? `M${[...side(0), ...side(1).reverse()].join(' ')}Z` : '';
}

function drawGuides(plot: uPlot, spec: PlotSpec, colors: PlotColors, tones: string[]): void {
  const { ctx, bbox } = plot;
  ctx.save();
  ctx.beginPath();
  ctx.rect(bbox.left, bbox.top, bbox.width + devicePixelRatio, bbox.height);
  ctx.clip();
  spec.curves.forEach((each, index) => {
    [ctx.fillStyle, ctx.globalAlpha] = [tones[index], SPREAD_OPACITY];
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
