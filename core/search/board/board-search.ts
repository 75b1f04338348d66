// Finds one board. design-board.ts, in the folder above, has the overview.
import { withIds } from '../../circuits/parts.js';
import { silently, type Work } from '../../values/work.js';
import { describeBoard, type BoardDesign } from '../board-design.js';
import type { Ladder } from '../design-spec.js';
import { phase, withoutDrafts, type Search } from '../progress.js';
import { partCount, topologyKey } from '../topology.js';
import type { Candidate } from '../tuning/design-space.js';
import type { BoardSpec } from './board-spec.js';
import { centreOnCopper, expectedCostOnCopper, tryOnCopper } from './on-copper.js';
import { searchQuickly, tuneQuickly } from './quick-search.js';

const log = (...a: unknown[]): void => (globalThis as any).LOG?.(...a); // DEBUG

/** Most searches end after the first round, so it fills most of the progress bar. */
const ROUND_SHARES = [0, 0.9, 0.96, 1];
/** Within a round, the share at which each step starts. */
const STEP_SHARES = { trials: 0.5, finishing: 0.7 };
/** In a round. Each trial costs a field solution, and finishing costs another and a tolerance analysis. */
const MOST_TRIALS = 4;
const MOST_FINISHED = 2;
/** Another ladder is tried on its copper if it promises to be better than the best so far by this many decibels. */
const WORTH_A_TRIAL_DB = 0.015;
/** A ladder that is worse on its copper than the quick models said, by this many decibels, is not chosen again. */
const DISAPPOINTMENT_DB = 0.15;
/** A trial that costs this much more than its noise figure alone has goals that are far out of reach. */
const HOPELESS_COST_DB = 3;

/** What each fault of a finished board counts as, in decibels of noise figure. */
const FAULT_DB = { unstable: 1000, unmet: 100, eachMissedGoal: 10, anyUnstableBuild: 0.3, allBuildsLost: 5 };

export function searchBoard(spec: BoardSpec): Search<BoardDesign> {
  return new BoardSearch(spec).run();
}

/** Lower is better. Stability and the goals come first. The yield that is lacking is then weighed against the noise. */
export function costOf({ minYield, partCostDb }: BoardSpec, design: BoardDesign): number {
  const { stability, met, missed, spread, reached, drawn } = design;
  const lostBuilds = Math.max(minYield - spread.yield, 0) + (1 - spread.stable);
  return (
    (stability.stable ? 0 : FAULT_DB.unstable) +
    (met ? 0 : FAULT_DB.unmet) +
    FAULT_DB.eachMissedGoal * missed.length +
    (spread.stable === 1 ? 0 : FAULT_DB.anyUnstableBuild) +
    FAULT_DB.allBuildsLost * lostBuilds +
    partCostDb * partCount(drawn) +
    reached.maxNfDb
  );
}

class BoardSearch {
  private best?: BoardDesign;
  /** The ladders that have been tuned on their copper and not yet finished, best first. */
  private readonly trials: Candidate<Ladder>[] = [];
  private readonly barred = new Set<string>();
  private isStopped = false;

  constructor(private readonly spec: BoardSpec) {}

  /** Further rounds are run only while the best board has a fault that one may cure. */
  *run(): Search<BoardDesign> {
    const rounds = this.spec.own ? 1 : ROUND_SHARES.length - 1;
    let seeds: Ladder[] = [];
    for (let number = 0; number < rounds; number++) {
      const round = this.runRound(number, seeds);
      // What a further round finds on its way is mostly worse than the design that is on show.
      const shown = number === 0 ? round : withoutDrafts(round);
      const { result: finalists } = yield* phase(shown, ROUND_SHARES[number], ROUND_SHARES[number + 1]);
      if (this.isStopped || this.isSettled(finalists[0])) break;
      yield { share: ROUND_SHARES[number + 1], ladder: this.best?.drawn };
      seeds = finalists.map(({ design }) => design);
    }
    return this.best as BoardDesign;
  }

  /** Returns the best ladders by the quick models. */
  private *runRound(number: number, seeds: Ladder[]): Search<Candidate<Ladder>[]> {
    const { spec, barred } = this;
    const quick = spec.own ? tuneQuickly(spec, withIds(spec.own)) : searchQuickly(spec, { number, seeds, barred });
    const { result: finalists, isStopped } = yield* phase(quick, 0, STEP_SHARES.trials);
    for (const f of finalists) log('finalist', f.cost, f.design); // DEBUG
    this.isStopped ||= isStopped;
    if (this.isStopped && this.best) return finalists;

    yield* phase(this.tryFinalists(finalists), STEP_SHARES.trials, STEP_SHARES.finishing);
    yield* phase(this.finishTrials(), STEP_SHARES.finishing, 1);
    return finalists;
  }

  /** It goes down the list for as long as the next may be better on its copper than any so far. */
  private *tryFinalists(finalists: Candidate<Ladder>[]): Search<void> {
    const { trials } = this;
    let leastCost = Infinity;
    for (const [rank, finalist] of finalists.slice(0, MOST_TRIALS).entries()) {
      const expected = expectedCostOnCopper(this.spec, finalist);
      if (rank > 0 && (this.isStopped || expected > leastCost - WORTH_A_TRIAL_DB)) break;
      const trial = yield* this.at(rank / MOST_TRIALS, tryOnCopper(this.spec, finalist));
      if (trial.cost > expected + DISAPPOINTMENT_DB) this.barred.add(topologyKey(finalist.design));
      leastCost = Math.min(leastCost, trial.cost);
      trials.push(trial);
    }
    trials.sort((a, b) => a.cost - b.cost);
  }

  private *finishTrials(): Search<void> {
    const { spec, trials } = this;
    for (let count = 0; count < MOST_FINISHED && trials.length > 0; count++) {
      const [{ design: tried, cost }] = trials;
      if (this.best && (this.isStopped || cost > costOf(spec, this.best) || this.isSound(this.best))) break;
      trials.shift();
      const share = count / MOST_FINISHED;
      yield { share, ...(!this.best && { ladder: tried }) };
      const ladder = yield* this.at(share, centreOnCopper(spec, tried));
      const judging = describeBoard(spec.plan, ladder, spec.networks, spec.judging);
      const design = yield* this.at(share + 1 / (2 * MOST_FINISHED), silently(judging));
      log('judged', costOf(spec, design), design.spread.yield, design.spread.stable); // DEBUG
      if (!this.isSound(design)) this.barred.add(topologyKey(ladder));
      if (!this.best || costOf(spec, design) < costOf(spec, this.best)) this.best = design;
    }
  }

  private isSound({ met, spread }: BoardDesign): boolean {
    return met && spread.stable === 1 && spread.yield >= this.spec.minYield;
  }

  /** Whether another round is useless. `promised` is the best ladder of this one, by the quick models. */
  private isSettled(promised: Candidate<Ladder>): boolean {
    const best = this.best as BoardDesign;
    if (this.isSound(best)) return true;
    if (!best.stability.stable) return false;
    const hasOtherFault = !best.stability.complete || best.copper.past === 'band' || (best.bias && !best.bias.wiring);
    return Boolean(hasOtherFault) || promised.cost > best.reached.maxNfDb + HOPELESS_COST_DB;
  }

  /** Runs work at one share of the progress, and notes a request to stop. */
  private *at<Outcome>(share: number, work: Work<Outcome>): Search<Outcome> {
    let step = work.next();
    for (; !step.done; step = work.next()) if (yield { share }) this.isStopped = true;
    return step.value;
  }
}
