// The choice of a board's parts and their places, by quick models of its copper.
import type { Ladder } from '../../circuits/parts.js';
import { Random } from '../../values/random.js';
import { reporting, type Work } from '../../values/work.js';
import { evolve, SEED } from '../evolution/evolve.js';
import { runPhase, type Search } from '../progress.js';
import { prune } from '../evolution/prune.js';
import { topologyKey } from '../topology.js';
import type { Candidate } from '../tuning/design-space.js';
import { PENALTY, TOLERANCE, Tuner } from '../tuning/tuner.js';
import { BoardMoves } from './board-moves.js';
import type { BoardSpec } from './board-spec.js';
import { QuickSpace } from './quick-space.js';
import { tuneWithRestarts } from './restarts.js';
import { FEW_BUILDS } from './usual-room.js';

export interface QuickRound {
  /** Counts from 0. Each round draws other ladders. */
  number: number;
  /** Ladders to start from, besides random ones. */
  seeds: Ladder[];
  /** The topologies that did badly on their copper, by `topologyKey`. */
  barred: Set<string>;
}

/** For one stage, in `Tuner.effort`: about four seconds. */
const EFFORT_PER_STAGE = 9e7;
/** This many of the best ladders lose their useless parts, and may then be tried on their copper. */
const FINALISTS = 5;
const EVOLUTION_SHARE = 0.9;
const DRAFT_ITERATIONS = 10;

/** The best ladders, best first. There is at least one. */
export function* searchQuickly(spec: BoardSpec, { number, seeds, barred }: QuickRound): Search<Candidate<Ladder>[]> {
  const { transistors } = spec;
  if (number === 0) yield { share: 0, ladder: yield* reporting({ share: 0 }, firstDraft(spec)) };

  const random = new Random(SEED + number);
  const moves = new BoardMoves(spec, random, barred);
  const start = (): Ladder => moves.start(transistors, number * transistors.length);
  const tunerFor = (target: BoardSpec): Tuner<Ladder> => new Tuner(new QuickSpace(target), target, start());
  const screener = tunerFor({ ...spec, room: { ...spec.room, builds: FEW_BUILDS } });
  const evolution = evolve({
    tuner: screener,
    moves,
    random,
    start,
    seeds,
    usualBudget: EFFORT_PER_STAGE * transistors.length,
  });
  const { result: ladders, isStopped } = yield* runPhase(evolution, 0, EVOLUTION_SHARE);

  const tuner = tunerFor(spec);
  const finalists: Candidate<Ladder>[] = [];
  const progress = { share: EVOLUTION_SHARE };
  for (const ladder of ladders) {
    const tuned = yield* reporting(progress, tuner.tuneCoarsely(ladder));
    const pruned = yield* reporting(progress, prune(tuner, tuned, moves.allows));
    if (!finalists.some(({ design }) => topologyKey(design) === topologyKey(pruned.design))) finalists.push(pruned);
    if (finalists.length === FINALISTS || isStopped) break;
  }
  spec.budget.spend(screener.effort + tuner.effort);
  return finalists.sort((a, b) => a.cost - b.cost);
}

/** A plain amplifier, roughly tuned, so that there is something to show at once. */
function* firstDraft(spec: BoardSpec): Work<Ladder> {
  const ladder = new BoardMoves(spec, new Random(SEED)).start(spec.transistors, 0);
  const tuner = new Tuner(new QuickSpace(spec), { ...spec, room: undefined }, ladder);
  const options = { penalty: PENALTY.soft, maxIterations: DRAFT_ITERATIONS, tolerance: TOLERANCE.screening };
  return (yield* tuner.solve(ladder, tuner.screening, options)).design;
}

/** The reader's circuit with its values tuned. */
export function* tuneQuickly(spec: BoardSpec, own: Ladder): Search<Candidate<Ladder>[]> {
  const tuner = new Tuner(new QuickSpace(spec), spec, own);
  const moves = new BoardMoves(spec, new Random(SEED));
  tuner.screenForInnerLoopsOf(own);
  return [yield* reporting({ share: 0 }, tuneWithRestarts(tuner, moves, own, -Infinity))];
}
