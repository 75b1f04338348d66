import type { Tone } from '../smith/scene.js';

export interface PlotCurve {
  /** Null leaves a gap. */
  y: (number | null)[];
  tone: Exclude<Tone, 'ink'>;
  dashed?: boolean;
  /** The lower and upper edge of a band to shade round it, over an x of their own. NaN leaves a gap. */
  spread?: { x: number[]; edges: [ArrayLike<number>, ArrayLike<number>] };
}

/** What is not a finite number leaves a gap. */
export function curve(tone: PlotCurve['tone'], values: ArrayLike<number | undefined>, dashed = false): PlotCurve {
  return { tone, dashed, y: Array.from(values, (value) => (Number.isFinite(value) ? (value as number) : null)) };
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
  marker?: { x: number; description: string };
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
}
