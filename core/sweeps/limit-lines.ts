// Holds a quantity to a limit across a band.
import { merged } from '../networks/grids.js';
import { isBetween, rowBelow } from '../networks/rows.js';
import { clamp } from '../values/clamp.js';
import { parseSweepQuantity } from '../values/sweep-quantities.js';
import { middleOfGap, valuesAt, type Doubt, type SweepSeries } from './series.js';

/** Levels are in the quantity's own unit: dB, degrees, seconds, or none. */
export interface LimitLine {
  quantity: string;
  /** By default, each trace's own range. */
  band?: [low: number, high: number];
  atLeast?: number;
  atMost?: number;
  label?: string;
}

/** Where a quantity comes nearest to its limit, or goes furthest past it. */
export interface WorstPoint {
  /** Negative past the limit. */
  margin: number;
  value: number;
  frequency: number;
  /** The label of the trace, or the name of the file. */
  name?: string;
}

export interface LimitVerdict {
  outcome: 'pass' | 'fail' | 'unjudged';
  /** Why it is `unjudged`. */
  reason?: Doubt | 'not-covered' | 'no-trace';
  /** Among the points that have data. */
  worst?: WorstPoint;
}

/** A value that misses by less than this is on its limit, so that rounding does not decide. */
const ROUNDING = { level: 1e-9, seconds: 1e-18 };

/** Judges at the band's edges and on every row between them. A miss is a fail even where other data is lacking. */
export function judge(series: SweepSeries, limit: LimitLine, name?: string): LimitVerdict {
  const { rows, gaps, doubt } = series;
  const { atLeast = -Infinity, atMost = Infinity } = limit;
  const [low, high] = limit.band ?? [rows[0], rows[rows.length - 1]];
  const near = rows.subarray(rowBelow(rows, low), rowBelow(rows, high) + 1);
  const inside = near.filter((hertz) => isBetween(hertz, low, high));
  const inGaps = gaps.map((gap) => clamp(middleOfGap(gap), low, high));
  const frequencies = merged([low, high], inside, inGaps);
  const rounding = parseSweepQuantity(limit.quantity).kind === 'delay' ? ROUNDING.seconds : ROUNDING.level;

  let worst: WorstPoint | undefined;
  let isCovered = true;
  const values = valuesAt(series, frequencies);
  for (let point = 0; point < values.length; point++) {
    const value = values[point];
    const above = atLeast === -Infinity ? Infinity : value - atLeast;
    const below = atMost === Infinity ? Infinity : atMost - value;
    const margin = Math.min(above, below);
    if (Number.isNaN(value)) isCovered = false;
    else if (!worst || margin < worst.margin) worst = { margin, value, frequency: frequencies[point], name };
  }
  if (worst && Math.abs(worst.margin) < rounding) worst.margin = 0;

  if (doubt) return { outcome: 'unjudged', reason: doubt, worst };
  if (worst && worst.margin < 0) return { outcome: 'fail', worst };
  return isCovered ? { outcome: 'pass', worst } : { outcome: 'unjudged', reason: 'not-covered', worst };
}

/** One fail fails them all, and they pass only if each does. The worst point of a fail is one that was judged. */
export function combined(verdicts: LimitVerdict[]): LimitVerdict {
  if (verdicts.length === 0) return { outcome: 'unjudged', reason: 'no-trace' };
  const failed = verdicts.filter(({ outcome }) => outcome === 'fail');
  const points = (failed.length > 0 ? failed : verdicts).flatMap(({ worst }) => worst ?? []);
  const worst = points.reduce((least, each) => (each.margin < least.margin ? each : least), points[0]);
  const deciding = failed[0] ?? verdicts.find(({ outcome }) => outcome === 'unjudged') ?? verdicts[0];
  return { ...deciding, worst };
}
