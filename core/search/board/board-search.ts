// Finds one board. design-board.ts, in the folder above, has the overview.
import { withIds, type Ladder } from '../../circuits/parts.js';
import { silently, type Work } from '../../values/work.js';
import { describeBoard, type BoardDesign } from '../board-design.js';
import { runPhase, withoutDrafts, type Search } from '../progress.js';
import { partCount, topologyKey } from '../topology.js';
import type { Candidate } from '../tuning/design-space.js';
import type { BoardSpec } from './board-spec.js';
import { centreOnCopper, expectedCostOnCopper, tryOnCopper } from './on-copper.js';
import { searchQuickly, tuneQuickly } from './quick-search.js';

/** Most searches end after the first round, so it fills most of the progress bar. */
const ROUND_SHARES = [0, 0.9, 0.96, 1];
/** Within a round, the share of the quick search, and what each later step leaves of the rest. Most take two. */
const QUICK_SHARE = 0.5;
const SHARE_LEFT_BY_A_STEP = 0.5;
/** In a round. Each trial costs a field solution, and finishing costs another and a tolerance analysis. */
const MOST_TRIALS = 4;
const MOST_FINISHED = 3;
/** Another ladder is tried on its copper if it promises to be better than the best so far by this many decibels. */
const WORTH_A_TRIAL_DB = 0.015;
/** The same for finishing another. */
const WORTH_FINISHING_DB = 0.04;
/** A ladder that is worse on its copper than the quick models said, by this many decibels, is not chosen again. */
const DISAPPOINTMENT_DB = 0.15;
/** A trial that costs this much more than its noise figure alone has goals that are far out of reach. */
const HOPELESS_COST_DB = 3;

/** A yield is low unless it uses at most this share of the failures allowed, since other builds give a little less. */
const SAFE_FAILURE_SHARE = 0.8;
/** What each fault of a finished board counts as, in decibels of noise figure. */
const FAULT_DB = {
  unstable: 1000,
  unmet: 100,
  eachMissedGoal: 10,
  anyUnstableBuild: 0.3,
  lowYield: 0.1,
  allBuildsLost: 5,
};

export function searchBoard(spec: BoardSpec): Search<BoardDesign> {
  return new BoardSearch(spec).run();
}

/** Lower is better. Stability and the goals come first. The yield that is lacking is then weighed against the noise. */
export function boardCostOf({ minYield, partCostDb }: BoardSpec, design: BoardDesign): number {
  const { stability, met, missed, spread, reached, drawn } = design;
  const lostBuilds = Math.max(minYield - spread.yield, 0) + (1 - spread.stable);
  return (
    (stability.stable ? 0 : FAULT_DB.unstable) +
    (met ? 0 : FAULT_DB.unmet) +
    FAULT_DB.eachMissedGoal * missed.length +
    (spread.stable === 1 ? 0 : FAULT_DB.anyUnstableBuild) +
    (isSafeYield(spread.yield, minYield) ? 0 : FAULT_DB.lowYield) +
    FAULT_DB.allBuildsLost * lostBuilds +
    partCostDb * partCount(drawn) +
    reached.maxNfDb
  );
}

function isSafeYield(share: number, minYield: number): boolean {
  return 1 - share <= SAFE_FAILURE_SHARE * (1 - minYield);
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
      const { result: finalists } = yield* runPhase(shown, ROUND_SHARES[number], ROUND_SHARES[number + 1]);
      if (this.isStopped || this.isSettled(finalists[0])) break;
      if (!this.spec.budget.allows('search', 'trial', 'finish')) break;
      yield { share: ROUND_SHARES[number + 1], ladder: this.best?.drawn };
      seeds = finalists.map(({ design }) => design);
    }
    return this.best as BoardDesign;
  }

  /** Returns the best ladders by the quick models. */
  private *runRound(number: number, seeds: Ladder[]): Search<Candidate<Ladder>[]> {
    const { spec, barred } = this;
    const quick = spec.own ? tuneQuickly(spec, withIds(spec.own)) : searchQuickly(spec, { number, seeds, barred });
    const { result: finalists, isStopped } = yield* runPhase(quick, 0, QUICK_SHARE);
    this.isStopped ||= isStopped;
    if (this.isStopped && this.best) return finalists;

    yield* runPhase(this.takeToCopper(finalists), QUICK_SHARE, 1);
    return finalists;
  }

  /** Each step tries the next finalist on its copper, or finishes the best trial, while either promises a gain. */
  private *takeToCopper(finalists: Candidate<Ladder>[]): Search<void> {
    const { spec, trials } = this;
    const untried = finalists.slice(0, MOST_TRIALS);
    for (let step = 0, finished = 0; finished < MOST_FINISHED && !(this.isStopped && this.best); step++) {
      const share = 1 - SHARE_LEFT_BY_A_STEP ** step;
      const costToBeat = this.best ? boardCostOf(spec, this.best) - WORTH_FINISHING_DB : Infinity;
      const trialCost = trials[0]?.cost ?? Infinity;
      const promise = untried.length > 0 ? expectedCostOnCopper(spec, untried[0]) : Infinity;
      const mayTry = !this.isStopped && spec.budget.allows('trial', 'finish');
      const isWorthTrying = mayTry && promise < Math.min(trialCost - WORTH_A_TRIAL_DB, costToBeat);
      if (isWorthTrying || (!this.best && trials.length === 0)) {
        yield* this.at(share, this.tryFinalist(untried.shift() as Candidate<Ladder>));
      } else if (!this.best || (trialCost < costToBeat && spec.budget.allows('finish'))) {
        const { design: tried } = trials.shift() as Candidate<Ladder>;
        if (!this.best) yield { share, ladder: tried };
        yield* this.at(share, this.finish(tried));
        finished++;
      } else return;
    }
  }

  private *tryFinalist(finalist: Candidate<Ladder>): Work<void> {
    const trial = yield* tryOnCopper(this.spec, finalist);
    const isDisappointing = trial.cost > expectedCostOnCopper(this.spec, finalist) + DISAPPOINTMENT_DB;
    if (isDisappointing) this.barred.add(topologyKey(finalist.design));
    this.trials.push(trial);
    this.trials.sort((a, b) => a.cost - b.cost);
  }

  private *finish(tried: Ladder): Work<void> {
    const { spec } = this;
    const ladder = yield* centreOnCopper(spec, tried);
    const design = yield* silently(describeBoard(spec.plan, ladder, spec.networks, spec.judging));
    if (!this.isSound(design)) this.barred.add(topologyKey(ladder));
    if (!this.best || boardCostOf(spec, design) < boardCostOf(spec, this.best)) this.best = design;
    spec.budget.spendOnJudging(design);
    const isSafe = this.isSound(this.best) && isSafeYield(this.best.spread.yield, spec.minYield);
    if (isSafe && !spec.lines) spec.budget.lowerLimit();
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
