// Finds one board. design-board.ts, in the folder above, has the overview.
import { verify, type Verification } from '../../amplifiers/verify.js';
import type { BoardModel } from '../../boards/simulation/board-model.js';
import { checkBoard } from '../../boards/check-board.js';
import { idOf, isIdealLine, itemsById, mapItems, type Item } from '../../circuits/parts.js';
import { Random } from '../../values/random.js';
import { reporting, silently, type Work } from '../../values/work.js';
import { describeBoard, type BoardDesign } from '../board-design.js';
import { solvePlan } from '../board-plan.js';
import type { Ladder } from '../design-spec.js';
import { evolve } from '../evolution.js';
import { prune } from '../finish.js';
import { phase, type Search } from '../progress.js';
import { topologyKey } from '../topology.js';
import { SEED } from '../topology-search.js';
import type { Candidate } from '../tuning/design-space.js';
import { failuresIn, joined, type Watchlist } from '../tuning/stability-scan.js';
import { Tuner } from '../tuning/tuner.js';
import { BoardMoves } from './board-moves.js';
import type { BoardSpec } from './board-spec.js';
import { Centring } from './centre.js';
import { QuickSpace } from './quick-space.js';
import { SolvedSpace } from './solved-space.js';

const log = (...a: unknown[]): void => (globalThis as any).LOG?.(...a); // DEBUG

/** For one stage, in `Tuner.work`. */
const WORK_PER_STAGE = 7e7;
/** This many of the best ladders lose their useless parts, and may then be tried on their copper. */
const FINALISTS = 4;
/** Each costs a field solution. */
const MOST_TRIALS = 3;
/** Another ladder is tried if the quick models say that it is better than the best on copper by this many decibels. */
const WORTH_A_TRIAL_DB = 0.03;
/** A ladder that is worse by this much on its copper is tuned again from other values. */
const WORTH_RESTARTS_DB = 0.05;
const RESTARTS = 8;
const RESTART_FACTOR = 2;
const TRIAL_ITERATIONS = 40;
const MOST_CENTRINGS = 2;
/** The share of the progress at which each step starts. */
const SHARES = { pruning: 0.35, trials: 0.4, finishing: 0.6 };

/** The best ladders by the quick models, best first. Each transistor is the index of its file. */
export function* searchQuickly(
  spec: BoardSpec,
  transistors: number[],
  { seeds = [], effort = 1 }: { seeds?: Ladder[]; effort?: number } = {},
): Search<Candidate<Ladder>[]> {
  const random = new Random(SEED + seeds.length);
  const moves = new BoardMoves(spec, random);
  const start = (): Ladder => moves.start(transistors, 0);
  const tuner = new Tuner(new QuickSpace(spec), spec, start());
  const usualBudget = effort * WORK_PER_STAGE * transistors.length;
  const evolution = evolve({ tuner, moves, random, start, seeds, usualBudget });
  const { result: ladders } = yield* phase(evolution, 0, SHARES.pruning);

  log('evolved', tuner.work); // DEBUG
  const finalists: Candidate<Ladder>[] = [];
  const progress = { share: SHARES.pruning };
  for (const ladder of ladders) {
    if (finalists.length === FINALISTS) break;
    const tuned = yield* reporting(progress, tuner.tuneCoarsely(ladder));
    const pruned = yield* reporting(progress, prune(tuner, tuned, moves.allows));
    if (!finalists.some(({ design }) => topologyKey(design) === topologyKey(pruned.design))) finalists.push(pruned);
  }
  for (const f of finalists) log('finalist', f.cost, f.design); // DEBUG
  return finalists.sort((a, b) => a.cost - b.cost);
}

/** Tries the best few ladders on their copper, and finishes the best of those. `own` is the reader's circuit. */
export function* finishBest(spec: BoardSpec, finalists: Candidate<Ladder>[], own?: Ladder): Search<BoardDesign> {
  const trials: Candidate<Ladder>[] = [];
  for (const [rank, finalist] of finalists.slice(0, MOST_TRIALS).entries()) {
    if (trials.length > 0 && finalist.cost > trials[0].cost - WORTH_A_TRIAL_DB) break;
    const share = SHARES.trials + ((SHARES.finishing - SHARES.trials) * rank) / MOST_TRIALS;
    trials.push(yield* reporting({ share }, tryOnCopper(spec, finalist, own)));
    trials.sort((a, b) => a.cost - b.cost);
    const isStopped = yield { share, ladder: trials[0].design };
    if (isStopped) break;
  }

  let best: BoardDesign | undefined;
  for (const [rank, { design }] of trials.entries()) {
    const share = 1 - (1 - SHARES.finishing) / (1 + rank);
    const finished = yield* reporting({ share }, finish(spec, design, own));
    if (!best || isBetterBoard(spec, finished, best)) best = finished;
    if (best.stability.stable) break;
  }
  return best as BoardDesign;
}

/** Stability and the goals come first, then the yield, and then the noise figure. */
export function isBetterBoard({ minYield }: BoardSpec, a: BoardDesign, b: BoardDesign): boolean {
  const ranksOf = ({ met, stability, missed, reached, spread: builds }: BoardDesign): number[] => [
    Number(met),
    Number(stability.stable),
    -missed.length,
    builds.stable,
    Math.min(builds.yield, minYield),
    -reached.maxNfDb,
  ];
  const others = ranksOf(b);
  const differences = ranksOf(a).map((rank, index) => rank - others[index]);
  return (differences.find((difference) => difference !== 0) ?? 0) > 0;
}

/** Tunes the values and the common leads on the solved copper. */
function* tryOnCopper(spec: BoardSpec, quick: Candidate<Ladder>, own?: Ladder): Work<Candidate<Ladder>> {
  const drawn = quick.design;
  const model = yield* solve(spec, drawn, false);
  const start = withLocks(drawn, isIdealLine);
  const tuner = new Tuner(new SolvedSpace(spec, model, start, own), spec, start);
  const moves = new BoardMoves(spec, new Random(SEED));
  let best = yield* tuner.tuneCoarsely(start, TRIAL_ITERATIONS);
  for (let restart = 0; restart < RESTARTS && best.cost > quick.cost + WORTH_RESTARTS_DB; restart++) {
    const ladder = moves.perturbed(best.design, RESTART_FACTOR);
    const candidate = yield* tuner.screen(ladder, TRIAL_ITERATIONS, best.cost);
    if (candidate && candidate.cost < best.cost) best = candidate;
  }
  log('trial', best.cost, best.design); // DEBUG
  const flaws = [...model.board.flaws, ...checkBoard(model.board)];
  return { design: withLocksOf(quick.design, best.design), cost: best.cost + (own ? 0 : flaws.length) };
}

/** Draws the common leads as they were tuned, and centres the values on that copper. */
function* finish(spec: BoardSpec, drawn: Ladder, own?: Ladder): Work<BoardDesign> {
  let model = yield* solve(spec, drawn, true);
  const chipIds = new Set(model.board.footprints.map(({ id }) => id));
  let ladder = drawn;
  let watched: Watchlist = { frequencies: new Float64Array(0), innerLoops: false };
  let verification: Verification | undefined;
  for (let count = 0; count < MOST_CENTRINGS && !verification?.stability.stable; count++) {
    const start = withLocks(ladder, (item) => item.kind !== 'network' && !chipIds.has(idOf(item)));
    const centred = yield* new Centring(spec, new SolvedSpace(spec, model, start, own), watched).run(start);
    ladder = withLocksOf(drawn, centred);
    // The bias network is designed again for the feeds' new resistors.
    model = yield* solve(spec, ladder, true);
    verification = verify(model, spec.band, spec.goals);
    log('centred', verification.met, verification.reached, ladder); // DEBUG
    watched = joined(watched, failuresIn(verification, spec));
  }
  return yield* silently(describeBoard(spec.plan, ladder, spec.networks, { names: spec.names }));
}

export function* searchBoard(spec: BoardSpec): Search<BoardDesign> {
  return yield* finishBest(spec, yield* searchQuickly(spec, spec.transistors));
}

function* solve({ plan, networks }: BoardSpec, ladder: Ladder, variableHeight: boolean): Work<BoardModel> {
  const { model } = yield* silently(solvePlan(plan, ladder, networks, { variableHeight, silkscreen: false }));
  log('solved', variableHeight, model.copper.cells, model.copper.modes); // DEBUG
  return model;
}

function withLocks(ladder: Ladder, isFixed: (item: Item<number>) => boolean): Ladder {
  return mapItems(ladder, (item) => (isFixed(item) ? ({ ...item, locked: true } as Item<number>) : item));
}

/** The tuned ladder, with only those locks that the original had. */
function withLocksOf(original: Ladder, tuned: Ladder): Ladder {
  const originals = itemsById(original);
  return mapItems(tuned, (item) => {
    const wasLocked = 'locked' in (originals.get(idOf(item)) as Item<number>);
    if (wasLocked || !('locked' in item)) return item;
    const unlocked = { ...item };
    delete unlocked.locked;
    return unlocked;
  });
}
