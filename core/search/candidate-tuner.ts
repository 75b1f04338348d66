import { coverageOf } from '../amplifiers/coverage.js';
import { isPeak, verify, type Verification } from '../amplifiers/verify.js';
import { isLine, itemsOf } from '../circuits/parts.js';
import { Simulator } from '../circuits/simulator.js';
import { merged } from '../networks/grids.js';
import { rowBelow } from '../networks/interpolate.js';
import type { DesignSpec, Ladder } from './design-spec.js';
import { costOf, type Effort } from '../solver/descend.js';
import { feedLimitsOf, Objective, putRisks } from './objective.js';
import { tune, type Scored } from './variables.js';
import { countOf } from './moves.js';
import type { Work } from '../values/work.js';

/** A part must earn this many decibels of noise figure to keep its place. */
const PART_COST = 0.003;
const SOFT = 300;
const FIRM = 6000;
const HARD = 1e5;
const ALL_GOALS = [1, 1, 1, 1];
/** The weights that leave a goal as soft as it was in the search, and softer still. */
const YIELDING = [Math.sqrt(SOFT / HARD), 0.003];
/** A goal that a firm penalty leaves this far off is out of reach. */
const HOPELESS = 0.01;
const FINE_BAND_STEPS = 10;
const SURVEY_POINTS = 220;
const EXCHANGES = 5;
/** A risk this far below its limit is watched too, since it may be the next to bind. */
const NEAR = -0.1;

export interface Verdict extends Scored {
  met: boolean;
  stable: boolean;
}

/**
 * Tunes ladders against a few frequencies, which is quick, and then checks them against many. A frequency at which
 * the check fails joins the few, and the tuning goes on.
 */
export class CandidateTuner {
  /** In the time of one part at one frequency. */
  work = 0;
  private readonly survey: Simulator;
  private readonly risks: Float64Array;
  private readonly feedLimits: number[];
  private readonly rough: Objective;
  private readonly roughSteps: number;

  /** `sample` has the networks of every ladder to come. `isOwn` is for the reader's circuit, which may start outside the usual limits. */
  constructor(
    private readonly spec: DesignSpec,
    sample: Ladder,
    private readonly isOwn: boolean,
  ) {
    const { band, z0, frequency, lines } = spec;
    const {
      frequencies,
      range: [low, high],
    } = coverageOf(spec.build(sample), band);
    const stride = Math.ceil(frequencies.length / SURVEY_POINTS);
    const points = frequencies.filter(
      (hertz, at) => hertz > 0 && (at % stride === 0 || at === frequencies.length - 1 || frequencies[at - 1] === 0),
    );
    this.survey = new Simulator(points, { z0 }, false);
    this.risks = new Float64Array(2 * points.length);
    this.feedLimits = feedLimitsOf(sample, isOwn);
    this.roughSteps = Math.min(Math.ceil((band[1] / band[0] - 1) * 8), 6) + (band[1] > 1.05 * band[0] ? 1 : 0);

    // Trouble lies mostly within a few octaves of the band, and at the ends.
    const ratios = [
      0.03,
      0.1,
      0.2,
      0.33,
      0.5,
      0.7,
      1,
      1.35,
      1.8,
      2.4,
      3.2,
      4.2,
      5.5,
      7.5,
      ...(lines ? [0.85, 1.6, 2, 2.8, 3.7] : []),
    ];
    const wanted = [low, high, 0.8 * high, 0.6 * high, ...ratios.map((ratio) => ratio * frequency)];
    this.rough = new Objective(
      spec,
      this.roughSteps,
      merged(wanted.map((hertz) => points[rowBelow(points, hertz)])),
      this.feedLimits,
    );
  }

  /** Takes a quick look, which may miss an instability, and settles the ladder only if that comes `lead` below the bar. */
  *tryToBeat(start: Ladder, steps: number, bar: number, lead = 0): Work<Scored | undefined> {
    const { ladder, cost } = yield* this.tune(start, this.rough, {
      stiffness: SOFT,
      steps,
      tolerance: 2e-4,
      hopeless: bar,
    });
    return cost < bar - lead ? yield* this.settle(ladder) : undefined;
  }

  /** With a cost that holds over the whole range. */
  *settle(start: Ladder, stiffness = SOFT, steps = 25, weights = ALL_GOALS): Work<Scored> {
    const isFine = stiffness > SOFT;
    let watched = this.worstPoints(start, NEAR).frequencies;
    let scored: Scored = { ladder: start, cost: Infinity };
    for (let round = 0; round < EXCHANGES; round++) {
      const objective = new Objective(
        this.spec,
        isFine ? FINE_BAND_STEPS : this.roughSteps,
        merged(watched, isFine ? [] : this.rough.watched.filter((_, at) => at % 2 === 0)),
        this.feedLimits,
      );
      objective.weights = weights;
      scored = yield* this.tune(scored.ladder, objective, { stiffness, steps, tolerance: isFine ? 1e-5 : 1e-4 });
      const { frequencies, risks } = this.worstPoints(scored.ladder, 0, objective.watched);
      const hidden = costOf(Float64Array.of(0, ...risks), 1, stiffness) + 0.5 / stiffness;
      scored.cost += hidden;
      if (hidden < 5e-4) break;
      watched = merged(watched, frequencies);
    }
    return scored;
  }

  /** Tightens the penalty until the limits hold, on the sweep that the verdict on screen uses. Where they cannot, stability comes first. */
  *polish(start: Ladder): Work<Verdict> {
    const firm = yield* this.settle(start, FIRM, 40);
    let best: Verdict | undefined;
    for (const weights of this.concessions(firm.ladder)) {
      let { ladder } = yield* this.settle(firm.ladder, HARD, 40, weights);
      let watched = this.worstPoints(ladder, NEAR).frequencies;
      for (let round = 0; round < EXCHANGES; round++) {
        const { verdict, verification } = this.examine(ladder);
        yield;
        if (!best || isBetter(verdict, best)) best = verdict;
        if (verdict.met || (verdict.stable && round > 0)) break;
        watched = merged(watched, suspectsIn(verification, this.spec.goals.minK ?? 1));
        const objective = new Objective(this.spec, 4 * FINE_BAND_STEPS, watched, this.feedLimits);
        objective.weights = weights;
        ({ ladder } = yield* this.tune(ladder, objective, { stiffness: HARD, steps: 15, tolerance: 1e-5 }));
      }
      if (best?.met || (best?.stable && weights !== ALL_GOALS)) break;
    }
    return best as Verdict;
  }

  /** For the search among standard values, with this many of the values free to turn. */
  snapTuner(ladder: Ladder): (snapped: Ladder, steps: number) => Work<Scored> {
    const objective = new Objective(
      this.spec,
      2 * this.roughSteps,
      merged(this.worstPoints(ladder, 3 * NEAR).frequencies, this.rough.watched),
      this.feedLimits,
    );
    return (snapped, steps) => this.tune(snapped, objective, { stiffness: FIRM, steps, tolerance: 1e-4 });
  }

  examine(ladder: Ladder): { verdict: Verdict; verification: Verification } {
    const { band, goals, z0 } = this.spec;
    const parts = this.spec.build(ladder);
    const verification = verify(parts, band, goals, z0);
    const objective = new Objective(
      this.spec,
      FINE_BAND_STEPS,
      this.worstPoints(ladder, 0).frequencies,
      this.feedLimits,
    );
    const rows = new Float64Array(objective.rows);
    objective.measure(parts, rows);
    this.work += 4 * verification.mu.length * parts.length;
    const isFed = rows.subarray(-this.feedLimits.length).every((excess) => excess < 5e-4);
    const {
      stability: { stable },
      missed,
      reached,
    } = verification;
    const flaws = this.flawsOf(ladder);
    const met = stable && isFed && missed.length === 0;
    return {
      verification,
      verdict: {
        ladder,
        met,
        stable: stable && isFed,
        cost:
          (met ? reached.maxNfDb : costOf(rows, objective.peaks, SOFT) + missed.length) +
          PART_COST * countOf(ladder) +
          flaws,
      },
    };
  }

  /** The goals' weights to try in turn: all of them, then all but the one that is furthest off, then stability alone. */
  private concessions(ladder: Ladder): number[][] {
    const { rough } = this;
    const rows = new Float64Array(rough.rows);
    rough.measure(this.spec.build(ladder), rows);
    const shortfalls = ALL_GOALS.map((_, goal) =>
      Math.max(...rows.subarray((goal + 1) * rough.peaks, (goal + 2) * rough.peaks)),
    );
    const worst = Math.max(...shortfalls);
    return [
      ...(worst > HOPELESS ? [] : [ALL_GOALS]),
      shortfalls.map((each) => (each === worst || each > 3 * HOPELESS ? YIELDING[0] : 1)),
      ALL_GOALS.map(() => YIELDING[1]),
    ];
  }

  private *tune(ladder: Ladder, objective: Objective, effort: Effort): Work<Scored> {
    const extra = PART_COST * countOf(ladder);
    const { evaluations, ...scored } = yield* tune(
      ladder,
      this.spec,
      objective,
      { ...effort, hopeless: (effort.hopeless ?? Infinity) - extra },
      this.isOwn,
    );
    this.work +=
      (evaluations + 8) *
      (objective.peaks + objective.watched.length + 8) *
      (countOf(ladder) * (this.spec.builder.materials.substrate ? 3 : 1) + 8 * this.feedLimits.length);
    return { ladder: scored.ladder, cost: scored.cost + extra + this.flawsOf(scored.ladder) };
  }

  /** Only a board has flaws that the ranges of the values do not rule out. */
  private flawsOf(ladder: Ladder): number {
    const { builder, z0 } = this.spec;
    return builder.materials.substrate && !this.isOwn
      ? builder.assemble(ladder, [z0, z0]).flaws.filter(({ item }) => isLine(ladder.flatMap(itemsOf)[item])).length
      : 0;
  }

  /** The local peaks of risk that are above a level, but for those at the frequencies given. It always names the top of the range. */
  private worstPoints(
    ladder: Ladder,
    level: number,
    known?: Float64Array,
  ): { frequencies: Float64Array; risks: number[] } {
    const { survey, risks } = this;
    const { frequencies } = survey.run(this.spec.build(ladder));
    frequencies.forEach((_, point) => putRisks(survey, point, this.rough.leastK, risks, 2 * point));
    this.work += frequencies.length * (ladder.length + 8);
    const peaks = [...risks.keys()].filter(
      (at) => risks[at] > level && isPeak(risks, at, 2) && !known?.includes(frequencies[at >> 1]),
    );
    const worst = peaks.sort((a, b) => risks[b] - risks[a]).slice(0, 12);
    return {
      frequencies: merged(
        worst.map((at) => frequencies[at >> 1]),
        frequencies.subarray(-1),
      ),
      risks: worst.map((at) => risks[at]),
    };
  }
}

export function isBetter(a: Verdict, b: Verdict): boolean {
  return a.met !== b.met ? a.met : a.stable !== b.stable ? a.stable : a.cost < b.cost;
}

/** The dips of K and the peaks of loop gain that break their limits. */
function suspectsIn(
  {
    k,
    response: {
      loopGain,
      network: { frequencies },
    },
  }: Verification,
  leastK: number,
): Float64Array {
  const dips = k.map((value) => -value);
  return frequencies
    .filter(
      (hertz, point) =>
        hertz > 0 && ((k[point] <= leastK && isPeak(dips, point)) || (loopGain[point] >= 1 && isPeak(loopGain, point))),
    )
    .slice(0, 24);
}
