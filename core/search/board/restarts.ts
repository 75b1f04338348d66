import type { Ladder } from '../../circuits/parts.js';
import type { Work } from '../../values/work.js';
import { SCREENING_ITERATIONS } from '../evolution/evolve.js';
import type { Moves } from '../evolution/moves.js';
import type { Candidate } from '../tuning/design-space.js';
import type { Tuner } from '../tuning/tuner.js';

const MOST_RESTARTS = 10;
const RESTART_FACTOR = 2;
/** A restart must gain this many decibels, since its values may be far from the first. */
const MIN_GAIN_DB = 0.005;

/** Tunes a ladder, and starts again from other values to leave a poor optimum, until its cost is `goodEnough`. */
export function* tuneWithRestarts(
  tuner: Tuner<Ladder>,
  moves: Moves,
  start: Ladder,
  goodEnough: number,
): Work<Candidate<Ladder>> {
  let best = yield* tuner.tuneCoarsely(start, SCREENING_ITERATIONS);
  for (let restart = 0; restart < MOST_RESTARTS && best.cost > goodEnough; restart++) {
    const ladder = moves.perturbed(best.design, RESTART_FACTOR);
    const candidate = yield* tuner.screen(ladder, SCREENING_ITERATIONS, best.cost, MIN_GAIN_DB);
    if (candidate && candidate.cost < best.cost) best = candidate;
  }
  return best;
}
