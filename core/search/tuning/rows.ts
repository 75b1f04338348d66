// How limits become rows for the solver. A row holds at or below 0, and all are scaled to weigh about as |Γ| does.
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

/** Writes `STABILITY_ROWS_PER_POINT` rows for each point of the sweep, from row `first` on. */
export function writeStabilityRows(sweep: Sweep, minK: number, rows: Float64Array, first: number): void {
  for (let point = 0; point < sweep.frequencies.length; point++) {
    const row = first + STABILITY_ROWS_PER_POINT * point;
    rows[row] = rollettRow(sweep, point, minK);
    rows[row + 1] = loopGainRow(sweep.portLoopGain(point));
  }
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
