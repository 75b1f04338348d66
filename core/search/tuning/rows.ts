// How limits become rows for the solver. A row holds at or below 0, and all are scaled to weigh about as |Γ| does.
import { loopRisk } from '../../circuits/oscillation.js';
import type { Sweep } from '../../circuits/sweep.js';
import { STABILITY_EDGE } from '../../values/constants.js';
import type { TuningTarget, TunableCircuit } from './design-space.js';
import { applyBuild, AS_DESIGNED } from './room.js';
import type { Watchlist } from './stability-scan.js';

/** A penalty always lets a limit give a little, so each is aimed inside by this much. */
export const MARGIN = 3e-4;
/** The row of a limit that is not set. */
export const NO_LIMIT = -1;
export const STABILITY_ROWS_PER_POINT = 2;

/** K is tuned to at least this, since it may dip between the frequencies that are watched. */
const MIN_K = 1.003;
/** The same for an extreme build, whose dips are mostly sharper. */
const EXTREME_MIN_K = 1.01;
/** K is infinite where no signal passes, and a row must be finite. */
const MAX_K = 1e9;

/** A shortfall grows only as its logarithm, so that a goal that is far out of reach does not drown the others. */
export function compressed(shortfall: number): number {
  return shortfall > 0 ? Math.log1p(shortfall) : shortfall;
}

/**
 * Gives a function that writes two rows for each watched frequency, from row `first` on: one for K, and one for the
 * loop gain. Where the target has room, each row is the worst of its builds.
 *
 * The loop gain is that at the transistors' ports and, with `innerLoops`, that round their feedback and common leads.
 * There the real part of each return ratio is held below 1, so that det(I − Sd·Se) cannot go round the origin. That
 * asks a little more than Nyquist's criterion, but unlike a count of turns it has a slope to follow.
 *
 * That function returns the highest row that an inner loop has set.
 */
export function stabilityWriter(
  circuit: TunableCircuit,
  { goals, room }: TuningTarget,
  { frequencies, innerLoops }: Watchlist,
): (rows: Float64Array, first: number) => number {
  const simulate = circuit.sweeper(frequencies, { noise: false });
  const minKs = frequencies.map((frequency) => Math.max(goals.minK ?? 1, room?.minK(frequency) ?? 1, MIN_K));
  const { deviations = [] } = circuit;
  const builds = room && deviations.length > 0 ? [...room.builds, ...room.extremes] : [AS_DESIGNED];
  return (rows, first) => {
    let worstInnerLoop = -Infinity;
    rows.fill(-Infinity, first, first + STABILITY_ROWS_PER_POINT * frequencies.length);
    for (const build of builds) {
      applyBuild(deviations, build);
      const isExtreme = room?.extremes.includes(build);
      const sweep = simulate();
      const returnRatios = innerLoops ? sweep.returnRatios() : undefined;
      for (let point = 0; point < sweep.frequencies.length; point++) {
        const row = first + STABILITY_ROWS_PER_POINT * point;
        const atPorts = sweep.portLoopGain(point);
        const inside = returnRatios ? 1 + loopRisk(returnRatios, point) : 0;
        rows[row] = Math.max(rows[row], rollettRow(sweep, point, isExtreme ? EXTREME_MIN_K : minKs[point]));
        rows[row + 1] = Math.max(rows[row + 1], loopGainRow(Math.max(atPorts, inside)));
        if (inside > atPorts) worstInnerLoop = Math.max(worstInnerLoop, rows[row + 1]);
      }
    }
    applyBuild(deviations, AS_DESIGNED);
    return worstInnerLoop;
  };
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
