import { runsOf } from '../drawing/symbols.js';
import type { Tone } from '../smith/scene.js';

/** The lengths of each pattern's strokes and spaces, in pixels. */
export const DASHES = {
  solid: [],
  dashed: [6, 4],
  dotted: [1.75, 2.75],
  'dash-dot': [8, 3, 1.75, 3],
  long: [13, 4],
  'dash-dot-dot': [8, 3, 1.75, 3, 1.75, 3],
} satisfies Record<string, number[]>;

export type Dash = keyof typeof DASHES;

export interface PlotCurve {
  /** Null leaves a gap. */
  y: (number | null)[];
  tone: Exclude<Tone, 'ink'>;
  /** A CSS colour, in place of the tone's. */
  color?: string;
  dash: Dash;
  /** Its name in the legend, as plain and subscript runs in turn. A curve with none is not listed. */
  label?: string[];
  /** Its value at an index, which the legend shows for the place that the reader points at. */
  reading?(index: number): string;
  /** The lower and upper edge of a band to shade round it, over an x of their own. NaN leaves a gap. */
  spread?: { x: number[]; edges: [ArrayLike<number>, ArrayLike<number>] };
}

/** What is not a finite number leaves a gap. */
export function curve(tone: PlotCurve['tone'], values: ArrayLike<number | undefined>, dashed = false): PlotCurve {
  const y = Array.from(values, (value) => (Number.isFinite(value) ? (value as number) : null));
  return { tone, y, dash: dashed ? 'dashed' : 'solid' };
}

export function cssColorOf({ tone, color }: { tone: string; color?: string }): string {
  return color ?? `var(--${tone})`;
}

/** Lists a curve in its plot's legend. `label` is our own text, with `_` before a subscript. */
export function labelled(label: string, unlisted: PlotCurve, dash = unlisted.dash): PlotCurve {
  return { ...unlisted, dash, label: runsOf(label) };
}

// A value that misses an end by no more than these is still at that end.
const X_ROUNDING = 1e-9;
const SHARE_ROUNDING = 1e-6;

/** Values that are given over one rising x, at another. NaN outside the first. */
export function interpolated(x: number[], y: number[], wanted: number[]): number[] {
  return wanted.map((value) => {
    const firstAbove = x.findIndex((each) => each >= value - X_ROUNDING);
    const above = Math.max(firstAbove, 1);
    const share = (value - x[above - 1]) / (x[above] - x[above - 1]);
    const isInside = share > -SHARE_ROUNDING && share < 1 + SHARE_ROUNDING;
    return isInside ? y[above - 1] + share * (y[above] - y[above - 1]) : NaN;
  });
}

/** Takes a value to its position on an axis. */
export type ToPosition = (value: number, axis: 'x' | 'y') => number;

/** A path or a text, in pixels from the top left corner of a plot's grid. */
export type PlotShape = Pick<PlotCurve, 'tone' | 'color'> & { opacity?: number } & (
    | { kind: 'line'; d: string; width: number }
    | { kind: 'area'; d: string }
    | { kind: 'text'; text: string; x: number; y: number }
  );

/** Quantities against another. */
export interface PlotSpec {
  /** With `_` before a subscript. */
  title: string;
  xLabel: string;
  x: number[];
  curves: PlotCurve[];
  /** Names for the values of x, which are then 0, 1, 2… */
  xNames?: string[];
  /** Names the value at an index, for the caption. */
  describe(index: number): string;
  /** A vertical line, which the caption describes until the reader points elsewhere. */
  marker?: { x: number; description: string; index?: number };
  /** A horizontal line that is always in view. */
  threshold?: number;
  /** The axis stops here, so that a few huge values do not flatten the rest. */
  ceiling?: number;
  /** Ranges of x to shade as unstable. */
  shaded?: [number, number][];
  /** The range of x that the design is for. */
  band?: [number, number];
  /** Shows only this range of x. */
  window?: [number, number];
  /** The axis goes no lower. */
  floor?: number;
  /** Further values that the y axis must reach. */
  reaches?: number[];
  /** In place of a linear x axis with plain numbers. `ticks` gets the range on show, and its width in pixels. */
  xAxis?: {
    isLogarithmic: boolean;
    ticks(low: number, high: number, width: number): number[];
    text(tick: number): string;
  };
  /** Drawn over the curves, and again whenever `key` changes. A text starts at its point. */
  overlay?: { key: string; shapes(place: ToPosition, width: number, height: number): PlotShape[] };
}
