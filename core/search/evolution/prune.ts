import { numbered, type Ladder } from '../../circuits/parts.js';
import type { Work } from '../../values/work.js';
import { isAllowed, simplifications } from '../topology.js';
import type { Candidate } from '../tuning/design-space.js';
import type { Tuner } from '../tuning/tuner.js';

/** A ladder that has lost a useless part is near its optimum already. */
const PRUNING_ITERATIONS = 15;

/** Removes one part after another, for as long as that lowers the cost. */
export function* prune(
  tuner: Tuner<Ladder>,
  candidate: Candidate<Ladder>,
  allows = isAllowed,
): Work<Candidate<Ladder>> {
  for (const ladder of simplifications(candidate.design, allows)) {
    const simpler = yield* tuner.screen(numbered(ladder), PRUNING_ITERATIONS, candidate.cost);
    if (simpler && simpler.cost < candidate.cost) return yield* prune(tuner, simpler, allows);
  }
  return candidate;
}
