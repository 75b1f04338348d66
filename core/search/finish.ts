import { numbered } from '../circuits/parts.js';
import { reporting, type Work } from '../values/work.js';
import type { Ladder } from './design-spec.js';
import type { Search } from './progress.js';
import { isAllowed, simplifications } from './topology.js';
import { isBetter, type Candidate, type Verified } from './tuning/design-space.js';
import { enforceLimits } from './tuning/enforce-limits.js';
import { snapToStock, type Stock } from './tuning/snap.js';
import type { Tuner } from './tuning/tuner.js';

/** The share of a search's progress that stands for finishing. */
export const FINISH_SHARE = 0.12;
/** The order of the best few may change when they are finished, so at least this many are. */
const FINALISTS = 3;
/** Fewer will do where the goals are out of reach. */
const FINALISTS_OUT_OF_REACH = 2;
/** A ladder that has lost a useless part is near its optimum already. */
const PRUNING_ITERATIONS = 15;

/**
 * Takes the best few ladders to finished designs, and returns the best of those. With `prunes`, they lose the parts
 * that earn nothing. It goes further down the list while standard values spoil goals that exact ones meet.
 */
export function* finish(
  tuner: Tuner<Ladder>,
  ladders: Ladder[],
  { stock, prunes }: { stock?: Stock; prunes: boolean },
): Search {
  let best: Verified<Ladder> | undefined;
  let isReachable = false;
  let shortfall = Infinity;
  for (const [rank, ladder] of ladders.entries()) {
    const hasEnough = isReachable ? best?.met && rank >= FINALISTS : best?.stable && rank >= FINALISTS_OUT_OF_REACH;
    if (hasEnough) break;

    const progress = { share: 1 - FINISH_SHARE / (1 + rank) };
    let candidate = yield* reporting(progress, tuner.tuneCoarsely(ladder));
    if (prunes && rank < FINALISTS) candidate = yield* reporting(progress, prune(tuner, candidate));
    let verified = yield* reporting(progress, enforceLimits(tuner, candidate.design));
    isReachable ||= verified.met;
    if (verified.shortfall < shortfall) shortfall = verified.shortfall;
    if (stock) verified = yield* reporting(progress, snapToStock(tuner, verified.design, stock));
    if (isBetter(verified, best)) best = verified;
  }
  return { ...(best as Verified<Ladder>), shortfall };
}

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
