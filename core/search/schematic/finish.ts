import type { Ladder } from '../../circuits/parts.js';
import { reporting } from '../../values/work.js';
import type { Search } from '../progress.js';
import { prune } from '../evolution/prune.js';
import { isBetter, type Verified } from '../tuning/design-space.js';
import { enforceLimits } from '../tuning/enforce-limits.js';
import { snapToStandardValues, type NearbyValues } from '../tuning/snap.js';
import type { Tuner } from '../tuning/tuner.js';

/** The share of a search's progress that stands for finishing. */
export const FINISH_SHARE = 0.12;
/** The order of the best few may change when they are finished, so at least this many are. */
const FINALISTS = 3;
/** Fewer will do where the goals are out of reach. */
const FINALISTS_OUT_OF_REACH = 2;

/**
 * Takes the best few ladders to finished designs, and returns the best of those. With `prunes`, they lose the parts
 * that earn nothing. It goes further down the list while standard values spoil goals that exact ones meet.
 */
export function* finish(
  tuner: Tuner<Ladder>,
  ladders: Ladder[],
  { nearbyValues, prunes }: { nearbyValues?: NearbyValues; prunes: boolean },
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
    if (nearbyValues) verified = yield* reporting(progress, snapToStandardValues(tuner, verified.design, nearbyValues));
    if (isBetter(verified, best)) best = verified;
  }
  return { ...(best as Verified<Ladder>), shortfall };
}
