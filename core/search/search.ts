import { clamp } from '../values/clamp.js';
import type { DesignSpec, Ladder } from './design-spec.js';
import { isBetter, CandidateTuner, type Verdict } from './candidate-tuner.js';
import type { Scored } from './variables.js';
import { isSound, Moves, prunings, shapeOf } from './moves.js';
import { Random } from '../values/random.js';
import { snap } from './snap.js';
import { reporting, type Work } from '../values/work.js';

/** How far a search has come, from 0 to 1, and the best that it has, where that is new. */
export interface Progress {
  share: number;
  ladder?: Ladder;
}

/** A search that is sent `true` finishes with what it has. */
export type Search = Generator<Progress, Verdict, boolean | undefined>;

/** In `CandidateTuner.work`, and not in time, so that every machine gives the same design. */
const WORK_PER_STAGE = 2e7;
const TUNING_WORK = 3e7;
const WORTHWHILE_DB = 0.01;
const SEED = 290;
/** The share of the work that goes to fresh starts, and the share that is kept for the finish. */
const FRESH_SHARE = 0.2;
const FINISH_SHARE = 0.12;
const POOL = 14;
const FINALISTS = 3;

/** The best ladders so far, one of each shape. */
class Pool {
  members: (Scored & { shape: string })[] = [];

  /** The cost to beat. */
  bar(shape: string): number {
    return this.members.find((member) => member.shape === shape)?.cost ?? this.members[POOL - 1]?.cost ?? Infinity;
  }

  /** Returns whether it is the best of all. */
  offer(scored: Scored, shape: string): boolean {
    if (!(scored.cost < this.bar(shape))) return false;
    this.members = [...this.members.filter((member) => member.shape !== shape), { ...scored, shape }]
      .sort((a, b) => a.cost - b.cost)
      .slice(0, POOL);
    return this.members[0].ladder === scored.ladder;
  }
}

/** Chooses a topology and its values: many fresh starts, and then small changes to the best, each tuned afresh. */
export function* searchTopologies(spec: DesignSpec, transistors: number[]): Search {
  const random = new Random(SEED);
  const moves = new Moves(spec, random);
  const tuner = new CandidateTuner(spec, moves.fresh(transistors), false);
  const usual = WORK_PER_STAGE * transistors.length * (spec.builder.materials.substrate ? 2 : 1);
  const pool = new Pool();

  // A search that is still gaining goes on, for up to twice as long.
  let [budget, record] = [usual, Infinity];
  for (let share = 0; tuner.work < budget; share = Math.max(share, tuner.work / budget)) {
    const { members } = pool;
    // Later on, the best are taken more often.
    const parent = (): Ladder => members[Math.floor(members.length * random.next() ** (1 + 2 * share))].ladder;
    const isFresh = share < FRESH_SHARE || members.length === 0;
    let ladder = isFresh ? moves.fresh(transistors) : moves.changed(parent(), parent());
    if (!isFresh && random.next() < 0.3) ladder = moves.changed(ladder, parent());
    if (!isSound(ladder)) continue;

    const shape = shapeOf(ladder);
    const bar = pool.bar(shape) - 1e-3;
    const progress = { share: (1 - FINISH_SHARE) * share };
    const better = yield* reporting(progress, tuner.tryToBeat(ladder, 40, bar));
    const isBest = better !== undefined && pool.offer(better, shape);
    if (isBest && pool.members[0].cost < record - WORTHWHILE_DB)
      [budget, record] = [clamp(budget, 1.4 * tuner.work, 2 * usual), pool.members[0].cost];
    if ((yield { ...progress, ...(isBest && { ladder: pool.members[0].ladder }) }) && pool.members.length > 0) break;
  }
  const finalists = pool.members.map(({ ladder }) => ladder);
  return yield* finish(finalists.length > 0 ? finalists : [moves.fresh(transistors)], spec, tuner, true);
}

/** Keeps a circuit's topology and its locked values, and tunes the rest. */
export function* tuneValues(spec: DesignSpec, start: Ladder): Search {
  const moves = new Moves(spec, new Random(SEED));
  const tuner = new CandidateTuner(spec, start, true);
  let progress = { share: 0 };
  let best = yield* reporting(progress, tuner.settle(start, undefined, 60));
  for (let tries = 0; tries < 100 && tuner.work < TUNING_WORK; tries++) {
    const other = (yield* reporting(progress, tuner.tryToBeat(moves.shaken(start, 2), 40, best.cost, 0.005))) ?? best;
    const isGain = other.cost < best.cost;
    if (isGain) best = other;
    progress = { share: (1 - FINISH_SHARE) * Math.max(tries / 100, tuner.work / TUNING_WORK) };
    if (yield { ...progress, ...((tries === 0 || isGain) && { ladder: best.ladder }) }) break;
  }
  const tuned = yield* finish([best.ladder], spec, tuner, false);
  const { verdict } = tuner.examine(start);
  return isBetter({ ...tuned, cost: tuned.cost + 1e-4 }, verdict) ? tuned : verdict;
}

/** Takes a finished design to stricter goals, with the parts that it has. */
export function* retune(spec: DesignSpec, ladder: Ladder, isOwn: boolean): Search {
  return yield* finish([ladder], spec, new CandidateTuner(spec, ladder, isOwn), false);
}

/** Takes the best few to their limits, without the parts that earn nothing, and in standard values. It goes further down the list until one meets the goals. */
function* finish(ladders: Ladder[], spec: DesignSpec, tuner: CandidateTuner, prunes: boolean): Search {
  const { series } = spec.builder.materials;
  let best: Verdict | undefined;
  let isReachable = false;
  for (const [rank, start] of ladders.entries()) {
    if (best && (isReachable ? best.met && rank >= FINALISTS : best.stable && rank >= 2)) break;
    const progress = { share: 1 - FINISH_SHARE / (1 + rank) };
    const settled = yield* reporting(progress, tuner.settle(start));
    const { ladder } = prunes && rank < FINALISTS ? yield* reporting(progress, prune(settled, tuner)) : settled;
    let verdict = yield* reporting(progress, tuner.polish(ladder));
    isReachable ||= verdict.met;
    if (series) verdict = yield* reporting(progress, snap(verdict.ladder, series, spec, tuner));
    if (!best || isBetter(verdict, best)) best = verdict;
  }
  return best as Verdict;
}

function* prune(scored: Scored, tuner: CandidateTuner): Work<Scored> {
  for (const pruned of prunings(scored.ladder)) {
    const better = yield* tuner.tryToBeat(pruned, 15, scored.cost);
    if (better && better.cost < scored.cost) return yield* prune(better, tuner);
  }
  return scored;
}
