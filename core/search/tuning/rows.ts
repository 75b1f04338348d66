// How limits become rows for the solver. A row holds at or below 0, and all are scaled to weigh about as |Γ| does.
import { loopRisk } from '../../circuits/oscillation.js';
import type { Sweep } from '../../circuits/sweep.js';
import { STABILITY_EDGE } from '../../values/constants.js';
import type { Target } from './design-space.js';

/** A penalty always lets a limit give a little, so each is aimed inside by this much. */
export const MARGIN = 3e-4;
/** The row of a limit that is not set. */
export const NO_LIMIT = -1;
export const STABILITY_ROWS_PER_POINT = 2;

/** K is tuned to at least this, since it may dip between the frequencies that are watched. */
const MIN_K = 1.003;
/** K is infinite where no signal passes, and a row must be finite. */
const MAX_K = 1e9;

/** A shortfall grows only as its logarithm, so that a goal that is far out of reach does not drown the others. */
export function compressed(shortfall: number): number {
  return shortfall > 0 ? Math.log1p(shortfall) : shortfall;
}

export function targetK({ goals }: Target): number {
  return Math.max(goals.minK ?? 1, MIN_K);
}

/**
 * Writes two rows for each point of the sweep, from row `first` on: one for K, and one for the loop gain.
 *
 * The loop gain is that at the transistors' ports and, with `innerLoops`, that round their feedback and common leads.
 * There the real part of each return ratio is held below 1, so that det(I − Sd·Se) cannot go round the origin. That
 * asks a little more than Nyquist's criterion, but unlike a count of turns it has a slope to follow.
 *
 * Returns the highest row that an inner loop has set.
 */
export function writeStabilityRows(
  sweep: Sweep,
  { minK, innerLoops }: { minK: number; innerLoops: boolean },
  rows: Float64Array,
  first: number,
): number {
  const returnRatios = innerLoops ? sweep.returnRatios() : undefined;
  let worstInnerLoop = -Infinity;
  for (let point = 0; point < sweep.frequencies.length; point++) {
    const row = first + STABILITY_ROWS_PER_POINT * point;
    const atPorts = sweep.portLoopGain(point);
    const inside = returnRatios ? 1 + loopRisk(returnRatios, point) : 0;
    rows[row] = rollettRow(sweep, point, minK);
    rows[row + 1] = loopGainRow(Math.max(atPorts, inside));
    if (inside > atPorts) worstInnerLoop = Math.max(worstInnerLoop, rows[row + 1]);
  }
  return worstInnerLoop;
}

function rollettRow(sweep: Sweep, point: number, minK: number): number {
  // K is above 1 also where both ports have negative resistance.
  const hasNegativeResistance = sweep.inputReflection(point) ** 2 > 1 + STABILITY_EDGE;
  const k = hasNegativeResistance ? -Math.abs(sweep.k(point)) : sweep.k(point);
  const surplus = Math.min(k, MAX_K) - minK;
  if (Number.isNaN(surplus)) return NO_LIMIT;
  return (surplus > 0 ? -surplus / (1 + surplus) : compressed(-surplus)) + MARGIN;
}

/** Close to gain − 1 near the limit, and bounded far from it. */
function loopGainRow(gain: number): number {
  return 2 * ((gain - 1) / (gain + 1)) + MARGIN;
}
