// An evolutionary search over topologies: random starts, and then small changes to the best, each tuned afresh.
import type { Ladder } from '../../circuits/parts.js';
import { clamp } from '../../values/clamp.js';
import type { Random } from '../../values/random.js';
import { reporting } from '../../values/work.js';
import type { Moves } from './moves.js';
import { Population } from './population.js';
import type { Search } from '../progress.js';
import type { Tuner } from '../tuning/tuner.js';

/** Any number would do. It is fixed so that the same call gives the same design. */
export const SEED = 290;

export const SCREENING_ITERATIONS = 40;

/** After a gain of this many decibels, the search runs to a multiple of its effort so far, up to a limit. */
const WORTHWHILE_GAIN_DB = 0.01;
const EXTENSION_FACTOR = 1.4;
const MAX_BUDGET_FACTOR = 2;
/** The share of the effort that goes to random starts. */
const START_SHARE = 0.2;
/** Some improvements need two changes at once, of which either alone is worse. */
const SECOND_MOVE_CHANCE = 0.3;
/** A ladder must promise to beat its rival by this many decibels, so that the same optimum is not tuned again. */
const MIN_IMPROVEMENT_DB = 1e-3;

export interface Evolution {
  /** It has spent no effort yet. */
  tuner: Tuner<Ladder>;
  moves: Moves;
  random: Random;
  /** Gives a random amplifier. */
  start(): Ladder;
  /** Ladders to try before any random one. */
  seeds: Ladder[];
  /** In `Tuner.effort`. A search that is still gaining may take more. */
  usualBudget: number;
}

/** Returns the best ladders, best first. They are tuned only coarsely. */
export function* evolve({ tuner, moves, random, start, seeds, usualBudget }: Evolution): Search<Ladder[]> {
  const population = new Population();
  const untried = [...seeds];
  const propose = (share: number): Ladder => {
    if (share < START_SHARE || !population.best) return start();
    const parent = (): Ladder => population.pickParent(random, share);
    const child = moves.neighbour(parent(), parent());
    return random.chance(SECOND_MOVE_CHANCE) ? moves.neighbour(child, parent()) : child;
  };

  let budget = usualBudget;
  let costAtLastGain = Infinity;
  for (let share = 0; tuner.effort < budget; share = Math.max(share, tuner.effort / budget)) {
    const ladder = untried.shift() ?? propose(share);
    if (!moves.allows(ladder)) continue;

    const cutoff = population.costToBeat(ladder) - MIN_IMPROVEMENT_DB;
    const candidate = yield* reporting({ share }, tuner.screen(ladder, SCREENING_ITERATIONS, cutoff));
    const isBest = candidate !== undefined && population.offer(candidate);
    if (isBest && candidate.cost < costAtLastGain - WORTHWHILE_GAIN_DB) {
      budget = clamp(budget, EXTENSION_FACTOR * tuner.effort, MAX_BUDGET_FACTOR * usualBudget);
      costAtLastGain = candidate.cost;
    }
    const isStopped = yield isBest ? { share, ladder: candidate.design } : { share };
    if (isStopped && population.best) break;
  }
  return population.best ? population.ladders : [start()];
}
