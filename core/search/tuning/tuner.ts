import { verify, type Verification } from '../../amplifiers/verify.js';
import type { SolverOptions } from '../../solver/minimax.js';
import { excessCost, penalisedCost } from '../../solver/penalty.js';
import type { Work } from '../../values/work.js';
import type { Candidate, DesignSpace, TuningTarget, Verified } from './design-space.js';
import { FULL_WEIGHTS, Objective } from './objective.js';
import { MARGIN } from './rows.js';
import { solveValues } from './solve-values.js';
import { joined, StabilityScan, type Watchlist, type WeakPoints } from './stability-scan.js';

/**
 * A soft penalty lets the solver cut across limits, and so finds good values from a poor start. A hard one holds the
 * limits to within `MARGIN`, but converges only from nearby. A design goes from one to the other by way of the firm.
 */
export const PENALTY = { soft: 300, firm: 6000, hard: 1e5 };
/** The solver's tolerance, in dB of noise figure. */
export const TOLERANCE = { screening: 2e-4, coarse: 1e-4, fine: 1e-5 };
export const FINE_BAND_STEPS = 10;
/** A peak of a stability row that is above this is watched too, since it may be the next to reach its limit. */
export const NEAR_LIMIT = -0.1;
/** The most times that tuning starts again with more frequencies to watch. */
export const MAX_ROUNDS = 5;

const COARSE_ITERATIONS = 25;
/** The coarse band has this many steps for each 100 % of bandwidth, up to a limit, and one more unless it is narrow. */
const COARSE_STEPS_PER_BANDWIDTH = 8;
const MAX_COARSE_STEPS = 6;
const NARROW_BAND_RATIO = 1.05;
/** Instability that costs less than this, in dB, is not worth another round. */
const NEGLIGIBLE_COST = 5e-4;
/** A constraint that is broken by less than this holds. It leaves room for what the hard penalty gives. */
const CONSTRAINT_TOLERANCE = 5e-4 - MARGIN;
/** A tenth of a decibel of noise figure is about as hard to win as a decibel of gain. */
const ROW_PER_NOISE_DB = 1;
/** Setting a run up is as much effort as this many evaluations, and each evaluation as this many more frequencies. */
const SET_UP_EVALUATIONS = 8;
const OVERHEAD_POINTS = 8;
/** A verification sweeps several times, with noise. */
const EFFORT_PER_VERIFIED_POINT = 4;

/**
 * Tunes the values of designs whose topology is given. It tunes at a few frequencies, which is quick, and then scans
 * the whole range. A frequency at which the scan finds instability joins the few, and the tuning goes on.
 */
export class Tuner<Design> {
  /** All that it has done, in units of one plain part at one frequency. Unlike time, it is the same on any machine. */
  effort = 0;
  readonly coarseBandSteps: number;
  /** A few points of the band, and the frequencies at which instability is usual. */
  screening: Objective;
  readonly scan: StabilityScan;

  /**
   * `sample` has the same files as every design that will be tuned. `coarseWeights` apply to screening and to coarse
   * tuning, and so to the choice among designs. Fine tuning always counts the noise figure in full.
   */
  constructor(
    readonly space: DesignSpace<Design>,
    readonly target: TuningTarget,
    sample: Design,
    private readonly coarseWeights = FULL_WEIGHTS,
  ) {
    const [low, high] = target.band;
    const stepsForWidth = Math.min(Math.ceil((high / low - 1) * COARSE_STEPS_PER_BANDWIDTH), MAX_COARSE_STEPS);
    this.coarseBandSteps = stepsForWidth + (high > NARROW_BAND_RATIO * low ? 1 : 0);
    this.scan = new StabilityScan(target, space.build(sample));
    this.screening = this.coarseObjective(this.scan.usualWatchlist(space.hasLines));
  }

  /** If this design has an inner loop near its limit, screening watches inner loops from now on. Returns whether so. */
  screenForInnerLoopsOf(design: Design): boolean {
    const weak = this.weakPoints(design, NEAR_LIMIT);
    if (weak.innerLoops) this.screening = this.coarseObjective(joined(this.screening.watchlist, weak));
    return weak.innerLoops;
  }

  /**
   * A quick run, which may miss an instability, and gives up once it cannot get below `cutoff`. Only a design that
   * comes `leastGainDb` below that is tuned properly and returned.
   */
  *screen(start: Design, maxIterations: number, cutoff: number, leastGainDb = 0): Work<Candidate<Design> | undefined> {
    const options = { penalty: PENALTY.soft, maxIterations, tolerance: TOLERANCE.screening, cutoff };
    const { design, cost } = yield* this.solve(start, this.screening, options);
    return cost < cutoff - leastGainDb ? yield* this.tuneCoarsely(design) : undefined;
  }

  /** With the soft penalty, at a few points of the band. The cost holds over the whole range. */
  tuneCoarsely(start: Design, maxIterations = COARSE_ITERATIONS): Work<Candidate<Design>> {
    const usual = this.screening.watchlist;
    const everyOtherUsual = { ...usual, frequencies: usual.frequencies.filter((_, index) => index % 2 === 0) };
    return this.tuneAndScan(start, (watched) => this.coarseObjective(joined(watched, everyOtherUsual)), {
      penalty: PENALTY.soft,
      maxIterations,
      tolerance: TOLERANCE.coarse,
    });
  }

  /** For a design that is near its optimum already. */
  tuneFinely(start: Design, penalty: number, maxIterations: number, weights = FULL_WEIGHTS): Work<Candidate<Design>> {
    return this.tuneAndScan(start, (watched) => new Objective(this.target, FINE_BAND_STEPS, watched, weights), {
      penalty,
      maxIterations,
      tolerance: TOLERANCE.fine,
    });
  }

  /** One run of the solver. The cost counts the design's parts and flaws too. */
  *solve(start: Design, objective: Objective, options: SolverOptions): Work<Candidate<Design>> {
    const { space } = this;
    const partsCost = space.partsCost(start);
    const cutoff = (options.cutoff ?? Infinity) - partsCost;
    const solution = yield* solveValues(space.build(start), objective, { ...options, cutoff });
    const { frequencies, innerLoops } = objective.watchlist;
    const points = objective.bandFrequencies.length + frequencies.length * (innerLoops ? 2 : 1) + OVERHEAD_POINTS;
    this.effort += (solution.evaluations + SET_UP_EVALUATIONS) * points * space.effortPerPoint(start);

    const design = space.withValues(start, solution.values);
    return { design, cost: solution.cost + partsCost + space.flawCount(design) };
  }

  /** See `StabilityScan.weakPoints`. */
  weakPoints(design: Design, threshold: number, watched?: Watchlist): WeakPoints {
    this.effort += this.scan.frequencies.length * this.space.effortPerPoint(design);
    return this.scan.weakPoints(this.space.build(design), threshold, watched);
  }

  /** Holds a design to the verification that the verdict on screen uses. */
  verify(design: Design): Verified<Design> & { verification: Verification } {
    const { space, target } = this;
    const circuit = space.build(design);
    const verification = verify(circuit, target.band, target.goals, { quick: true });
    this.effort += EFFORT_PER_VERIFIED_POINT * verification.mu.length * space.effortPerPoint(design);

    const keepsConstraints = circuit.constraints.every((excess) => excess() < CONSTRAINT_TOLERANCE);
    const stable = verification.stability.stable && keepsConstraints;
    const met = stable && verification.missed.length === 0;
    const objective = new Objective(target, FINE_BAND_STEPS, this.weakPoints(design, 0));
    const rows = objective.measure(circuit);
    const noiseRowCount = objective.bandFrequencies.length;
    const noiseExcessDb = verification.reached.maxNfDb - (target.goals.maxNfDb ?? Infinity);
    const shortfall = Math.max(...rows.subarray(noiseRowCount), ROW_PER_NOISE_DB * noiseExcessDb);
    const softCost = penalisedCost(rows, noiseRowCount, PENALTY.soft);
    // Each goal that is missed costs a decibel more, so that a design that misses fewer is preferred.
    const tunedCost = met ? verification.reached.maxNfDb : softCost + verification.missed.length;
    const cost = tunedCost + space.partsCost(design) + space.flawCount(design);
    return { design, cost, met, stable, missed: verification.missed, shortfall, verification };
  }

  private coarseObjective(watchlist: Watchlist): Objective {
    return new Objective(this.target, this.coarseBandSteps, watchlist, this.coarseWeights);
  }

  /** Runs the solver again for as long as a scan finds instability at a frequency that was not watched. */
  *tuneAndScan(
    start: Design,
    objectiveFor: (watched: Watchlist) => Objective,
    options: SolverOptions,
  ): Work<Candidate<Design>> {
    let watched: Watchlist = this.weakPoints(start, NEAR_LIMIT);
    let candidate = { design: start, cost: Infinity };
    for (let round = 0; round < MAX_ROUNDS; round++) {
      const objective = objectiveFor(watched);
      const { design, cost } = yield* this.solve(candidate.design, objective, options);
      const unwatched = this.weakPoints(design, 0, objective.watchlist);
      const unwatchedCost = unwatched.excesses.reduce((sum, excess) => sum + excessCost(excess, options.penalty), 0);
      candidate = { design, cost: cost + unwatchedCost };
      if (unwatchedCost < NEGLIGIBLE_COST) break;
      watched = joined(watched, unwatched);
    }
    return candidate;
  }
}
