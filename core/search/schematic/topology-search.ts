// One round of evolution meets most goals. Further rounds are run only for goals that it has missed narrowly.
import type { Ladder } from '../../circuits/parts.js';
import { Random } from '../../values/random.js';
import type { DesignSpec } from '../design-spec.js';
import { evolve, SEED } from '../evolution/evolve.js';
import { finish, FINISH_SHARE } from './finish.js';
import { valuesToTake } from '../from-stock.js';
import { LadderSpace } from '../ladder-space.js';
import { Moves } from '../evolution/moves.js';
import { runPhase, withoutDrafts, type Search } from '../progress.js';
import { isBetter, type Verified } from '../tuning/design-space.js';
import { FULL_WEIGHTS } from '../tuning/objective.js';
import { Tuner } from '../tuning/tuner.js';

/** For one round, in `Tuner.effort`: about a second. A board takes longer to simulate, and gets more. */
const EFFORT_PER_STAGE = 2e7;
const BOARD_EFFORT_FACTOR = 2;
/** Most searches end after the first round, so it fills most of the progress bar. */
const FIRST_ROUND_SHARE = 0.94;

/**
 * The further rounds. Each is run only if the least `shortfall` so far is below its limit, so the
 * nearer the goals are, the longer the search. A shortfall of 0.07 is 1 dB of gain, or 0.07 of |Γ|.
 * The first limits are wide, since one round has been seen to end 1.3 dB short of a gain that can be had.
 * A round that starts afresh can leave a family of topologies that has no more to give.
 */
const RETRIES = [
  { maxShortfall: 0.15, startsAfresh: false },
  { maxShortfall: 0.1, startsAfresh: true },
  { maxShortfall: 0.06, startsAfresh: false },
  { maxShortfall: 0.03, startsAfresh: true },
  { maxShortfall: 0.03, startsAfresh: false },
];
/**
 * The first round prefers a quiet design that just misses a goal to a noisier one that meets it, so its finalists may
 * all be unable to. In further rounds the noise figure counts only this much.
 */
const RETRY_NOISE_WEIGHT = 0.1;
/** Tight goals take more parts than a plain amplifier has, so further rounds start with this many more a stage. */
const RETRY_EXTRA_PARTS = 3;

interface Round {
  seeds: Ladder[];
  noiseWeight: number;
  extraParts: number;
}

/**
 * Chooses a topology and its values. Each transistor is the index of its file. With `from`, it adapts a design that
 * is good already, and takes one round only.
 */
export function* searchTopologies(spec: DesignSpec, transistors: number[], from?: Ladder): Search {
  const { substrate } = spec.builder.materials;
  const random = new Random(SEED);
  const moves = new Moves(spec, random);
  const space = new LadderSpace(spec);
  const usualBudget = EFFORT_PER_STAGE * transistors.length * (substrate ? BOARD_EFFORT_FACTOR : 1);
  /** The best ladders of the rounds since the last that was seeded with them. */
  let survivors: Ladder[] = [];

  function* runRound({ seeds, noiseWeight, extraParts }: Round): Search {
    const start = (): Ladder => moves.start(transistors, extraParts * transistors.length);
    const tuner = new Tuner(space, spec, start(), { ...FULL_WEIGHTS, noise: noiseWeight });
    const evolution = evolve({ tuner, moves, random, start, seeds, usualBudget });
    const { result: ladders } = yield* runPhase(evolution, 0, 1 - FINISH_SHARE);
    survivors = seeds.length > 0 ? ladders : [...survivors, ...ladders];
    return yield* finish(tuner, ladders, { nearbyValues: valuesToTake(spec), prunes: true });
  }

  if (from) return yield* withoutDrafts(runRound({ seeds: [from], noiseWeight: 1, extraParts: 0 }));

  let latest = yield* runPhase(runRound({ seeds: [], noiseWeight: 1, extraParts: 0 }), 0, FIRST_ROUND_SHARE);
  let best: Verified<Ladder> = latest.result;
  let leastShortfall = best.shortfall;
  const retryShare = (1 - FIRST_ROUND_SHARE) / RETRIES.length;
  for (const [index, { maxShortfall, startsAfresh }] of RETRIES.entries()) {
    if (best.met || latest.isStopped || !(leastShortfall < maxShortfall)) break;
    const share = FIRST_ROUND_SHARE + index * retryShare;
    const isStopped = yield { share, ladder: best.design };
    if (isStopped) break;

    const round = runRound({
      seeds: startsAfresh ? [] : survivors,
      noiseWeight: best.missed.includes('maxNfDb') ? 1 : RETRY_NOISE_WEIGHT,
      extraParts: RETRY_EXTRA_PARTS,
    });
    // What a further round finds on its way is mostly worse than the design that is on show.
    latest = yield* runPhase(withoutDrafts(round), share, share + retryShare);
    if (isBetter(latest.result, best)) best = latest.result;
    leastShortfall = Math.min(leastShortfall, latest.result.shortfall);
  }
  return best;
}
