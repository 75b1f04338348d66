// An evolutionary search over topologies: many random starts, and then small changes to the best, each tuned afresh.
import { clamp } from '../values/clamp.js';
import { Random } from '../values/random.js';
import { reporting } from '../values/work.js';
import type { DesignSpec, Ladder } from './design-spec.js';
import { finish, FINISH_SHARE } from './finish.js';
import { LadderSpace } from './ladder-space.js';
import { Moves } from './moves.js';
import { Population } from './population.js';
import type { Search } from './progress.js';
import { isAllowed } from './topology.js';
import { Tuner } from './tuning/tuner.js';

/** Any number would do. It is fixed so that the same call gives the same design. */
export const SEED = 290;
export const SCREENING_ITERATIONS = 40;

/** In `Tuner.work`: about a second. A board takes longer to simulate, and gets more. */
const WORK_PER_STAGE = 2e7;
const BOARD_WORK_FACTOR = 2;
/** After a gain of this many decibels, the search runs to a multiple of its work so far, up to a limit. */
const WORTHWHILE_GAIN_DB = 0.01;
const EXTENSION_FACTOR = 1.4;
const MAX_BUDGET_FACTOR = 2;
/** The share of the work that goes to random starts. */
const START_SHARE = 0.2;
/** Some improvements need two changes at once, of which either alone is worse. */
const SECOND_MOVE_CHANCE = 0.3;
/** A ladder must promise to beat its rival by this many decibels, so that the same optimum is not tuned again. */
const MIN_IMPROVEMENT_DB = 1e-3;

/** Chooses a topology and its values. Each transistor is the index of its file. */
export function* searchTopologies(spec: DesignSpec, transistors: number[]): Search {
  const { series, substrate } = spec.builder.materials;
  const random = new Random(SEED);
  const moves = new Moves(spec, random);
  const tuner = new Tuner(new LadderSpace(spec), spec, moves.start(transistors));
  const population = new Population();
  const propose = (share: number): Ladder => {
    if (share < START_SHARE || !population.best) return moves.start(transistors);
    const parent = (): Ladder => population.pickParent(random, share);
    const child = moves.neighbour(parent(), parent());
    return random.chance(SECOND_MOVE_CHANCE) ? moves.neighbour(child, parent()) : child;
  };

  const usualBudget = WORK_PER_STAGE * transistors.length * (substrate ? BOARD_WORK_FACTOR : 1);
  let budget = usualBudget;
  let costAtLastGain = Infinity;
  for (let share = 0; tuner.work < budget; share = Math.max(share, tuner.work / budget)) {
    const ladder = propose(share);
    if (!isAllowed(ladder)) continue;

    const progress = { share: (1 - FINISH_SHARE) * share };
    const cutoff = population.costToBeat(ladder) - MIN_IMPROVEMENT_DB;
    const candidate = yield* reporting(progress, tuner.screen(ladder, SCREENING_ITERATIONS, cutoff));
    const isBest = candidate !== undefined && population.offer(candidate);
    if (isBest && candidate.cost < costAtLastGain - WORTHWHILE_GAIN_DB) {
      budget = clamp(budget, EXTENSION_FACTOR * tuner.work, MAX_BUDGET_FACTOR * usualBudget);
      costAtLastGain = candidate.cost;
    }
    const isStopped = yield isBest ? { ...progress, ladder: candidate.design } : progress;
    if (isStopped && population.best) break;
  }
  const finalists = population.best ? population.ladders : [moves.start(transistors)];
  return yield* finish(tuner, finalists, { series, prunes: true });
}
