// Searches that keep a circuit's topology and its locked values, and tune the rest.
import { withIds, type Ladder } from '../../circuits/parts.js';
import { Random } from '../../values/random.js';
import { reporting } from '../../values/work.js';
import type { DesignSpec } from '../design-spec.js';
import { SCREENING_ITERATIONS, SEED } from '../evolution/evolve.js';
import { finish, FINISH_SHARE } from './finish.js';
import { valuesToTake } from '../from-stock.js';
import { LadderSpace } from '../ladder-space.js';
import { Moves } from '../evolution/moves.js';
import type { Search } from '../progress.js';
import { isBetter } from '../tuning/design-space.js';
import { Tuner } from '../tuning/tuner.js';

/** The reader's values may be far from any optimum. */
const FIRST_ITERATIONS = 60;
/** To leave a poor local optimum, it starts again from values that are off by up to this factor. */
const RESTART_FACTOR = 2;
/** An inner loop that resonates may have to move out of the transistor's range altogether, which takes more. */
const INNER_LOOP_RESTART_FACTOR = 5;
const MAX_RESTARTS = 100;
/** In `Tuner.effort`. */
const MAX_EFFORT = 3e7;
/** A restart must gain this many decibels, since its values may be far from the ones that the reader knows. */
const MIN_RESTART_GAIN_DB = 0.005;
/** For less than this gain, the circuit is left as it is. */
const MIN_GAIN_DB = 1e-4;

/** Tunes the reader's circuit. Where that gains nothing, the design that it returns is `own` itself. */
export function* searchValues(spec: DesignSpec, own: Ladder): Search {
  const start = withIds(own);
  const moves = new Moves(spec, new Random(SEED));
  const tuner = new Tuner(new LadderSpace(spec, start), spec, start);
  const restartFactor = tuner.screenForInnerLoopsOf(start) ? INNER_LOOP_RESTART_FACTOR : RESTART_FACTOR;
  let progress = { share: 0 };
  let best = yield* reporting(progress, tuner.tuneCoarsely(start, FIRST_ITERATIONS));
  for (let restart = 0; restart < MAX_RESTARTS && tuner.effort < MAX_EFFORT; restart++) {
    const ladder = moves.perturbed(start, restartFactor);
    const screening = tuner.screen(ladder, SCREENING_ITERATIONS, best.cost, MIN_RESTART_GAIN_DB);
    const candidate = yield* reporting(progress, screening);
    const isBest = candidate !== undefined && candidate.cost < best.cost;
    if (isBest) best = candidate;

    progress = { share: (1 - FINISH_SHARE) * Math.max(restart / MAX_RESTARTS, tuner.effort / MAX_EFFORT) };
    const isStopped = yield isBest || restart === 0 ? { ...progress, ladder: best.design } : progress;
    if (isStopped) break;
  }
  const tuned = yield* finish(tuner, [best.design], { nearbyValues: valuesToTake(spec), prunes: false });
  const untouched = tuner.verify(start);
  // Values that give up the goals for stability, and oscillate all the same, are of no use.
  const oscillates = !tuned.stable && tuner.verify(tuned.design).verification.stability.oscillations.length > 0;
  const isGain = !oscillates && isBetter({ ...tuned, cost: tuned.cost + MIN_GAIN_DB }, untouched);
  return isGain ? tuned : { ...untouched, design: own };
}

/** Takes a finished design to stricter goals. `isOwn` says that it is the reader's circuit. */
export function tightenDesign(spec: DesignSpec, ladder: Ladder, isOwn: boolean): Search {
  const start = withIds(ladder);
  const tuner = new Tuner(new LadderSpace(spec, isOwn ? start : undefined), spec, start);
  return finish(tuner, [start], { nearbyValues: valuesToTake(spec), prunes: false });
}
