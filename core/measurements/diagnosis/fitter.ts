// The most probable values of the unknowns, given the readings and a Gaussian prior on each.
import type { Sweep } from '../../circuits/sweep.js';
import { solveLinear } from '../../values/linear-system.js';
import type { Work } from '../../values/work.js';
import { alignedDelays, misfitsOf, type Nuisances, type Readings } from './readings.js';
import { isPart, shiftTo, valueAt, type AdjustableModel, type Unknown } from './unknowns.js';

export interface Fit {
  /** For each unknown, its distance from the design in tolerances. The nuisances follow, each in its scale. */
  shifts: number[];
  /** The index of the one unknown that was let go far outside its tolerance. */
  suspect?: number;
  /** χ² of the readings and the priors: −2·ln of the posterior probability, but for a constant. */
  cost: number;
  /** The rms distance of the readings from the model, in units of their errors. */
  misfit: number;
}

/** Values that are spread evenly across a tolerance have this standard deviation, in tolerances. */
export const USUAL_SHIFT = 1 / Math.sqrt(3);
/** The standard deviation of each nuisance. */
const NUISANCE_SCALES = { delay: 0.5e-9, gainDb: 0.5 };
/** That of a suspect: a ratio for a part, henries for a lead, and a share for εr and the lines. */
const SUSPECT_SCALES = { ratio: 10, henries: 1e-9, share: 0.15 };
/**
 * The errors of a calibration and of a model change slowly with frequency, so more points do not average them away.
 * A sweep counts as this many independent frequencies at most.
 */
const INDEPENDENT_FREQUENCIES = 10;
const MOST_ROUNDS = 25;
const NUDGE = 1e-4;
/** It stops when a step takes less than this off the cost, and less than this share of it. */
const LEAST_GAIN = { cost: 0.02, share: 2e-3 };
const DAMPING = { first: 1e-3, change: 8, most: 1e4 };

function dot(one: ArrayLike<number>, other: ArrayLike<number>): number {
  let sum = 0;
  for (let at = 0; at < one.length; at++) sum += one[at] * other[at];
  return sum;
}

export class Fitter {
  readonly unknowns: Unknown[];
  private readonly sweep: () => Sweep;
  /** What each squared misfit counts for. */
  private readonly weight: number;

  constructor(
    adjustable: AdjustableModel,
    private readonly readings: Readings,
  ) {
    this.unknowns = adjustable.unknowns;
    this.sweep = adjustable.sweeper(readings.frequencies);
    // A reading's error is that of its real and imaginary parts together.
    this.weight = 2 * Math.min(INDEPENDENT_FREQUENCIES / readings.frequencies.length, 1);
  }

  /** Gives the model these values. */
  apply(shifts: number[]): void {
    this.unknowns.forEach((unknown, index) => unknown.set(valueAt(unknown, shifts[index])));
  }

  nuisancesOf(shifts: number[]): Nuisances {
    const [input, output, gain] = shifts.slice(this.unknowns.length);
    const { delay, gainDb } = NUISANCE_SCALES;
    return { inputDelay: input * delay, outputDelay: output * delay, gainDb: gain * gainDb };
  }

  /** A place to start from: the design, with a suspect at this shift, and the delays that suit it. */
  start(suspect?: number, shift = 0): Fit {
    const shifts = this.unknowns.map((_, index) => (index === suspect ? shift : 0));
    this.apply(shifts);
    const { inputDelay, outputDelay } = alignedDelays(this.readings, this.sweep().s);
    shifts.push(inputDelay / NUISANCE_SCALES.delay, outputDelay / NUISANCE_SCALES.delay, 0);
    return this.fitAt(shifts, suspect);
  }

  fitAt(shifts: number[], suspect?: number): Fit {
    const misfits = this.misfitsAt(shifts);
    const squares = dot(misfits, misfits);
    const surprises = this.priorsOf(suspect).map((prior, index) => shifts[index] / prior);
    const cost = this.weight * squares + dot(surprises, surprises);
    const misfit = Math.sqrt(squares / this.readings.all.length);
    return { shifts, suspect, cost: Number.isNaN(cost) ? Infinity : cost, misfit };
  }

  /** Levenberg and Marquardt's method, on the normal equations, whose matrix also gives the posterior. */
  *refine(start: Fit): Work<Fit> {
    let fit = start;
    let damping = DAMPING.first;
    for (let round = 0; round < MOST_ROUNDS; round++) {
      const { curvature, slope } = yield* this.normalEquations(fit);
      let better: Fit | undefined;
      while (!better && damping < DAMPING.most) {
        const damped = curvature.map((row, index) => row.with(index, row[index] * (1 + damping)));
        const step = solveLinear(damped, slope);
        const tried = this.fitAt(
          fit.shifts.map((shift, index) => shift - step[index]),
          fit.suspect,
        );
        if (tried.cost < fit.cost) better = tried;
        damping *= better ? 1 / DAMPING.change : DAMPING.change;
        yield;
      }
      if (!better) break;
      const gain = fit.cost - better.cost;
      fit = better;
      if (gain < LEAST_GAIN.cost + LEAST_GAIN.share * fit.cost) break;
    }
    return fit;
  }

  /** The posterior covariance of the shifts. Readings that scatter by more than their errors count for less. */
  *covariance(fit: Fit): Work<Float64Array[]> {
    const { curvature } = yield* this.normalEquations(fit, this.weight / Math.max(fit.misfit, 1) ** 2);
    return curvature.map((row, column) =>
      solveLinear(
        curvature,
        row.map((_, index) => Number(index === column)),
      ),
    );
  }

  /** The standard deviation of each shift before the measurement. */
  priorsOf(suspect?: number): number[] {
    const ofUnknowns = this.unknowns.map((unknown, index) => {
      if (index !== suspect) return USUAL_SHIFT;
      const { designed, kind } = unknown;
      let far = designed * (1 + SUSPECT_SCALES.share);
      if (kind === 'lead') far = designed + SUSPECT_SCALES.henries;
      if (isPart(unknown)) far = designed * SUSPECT_SCALES.ratio;
      return Math.max(shiftTo(unknown, far), USUAL_SHIFT);
    });
    return [...ofUnknowns, 1, 1, 1];
  }

  private misfitsAt(shifts: number[]): Float64Array {
    // A step that is not a number must not reach the model.
    if (!shifts.every(Number.isFinite)) return Float64Array.of(NaN);
    this.apply(shifts);
    return misfitsOf(this.readings, this.sweep().s, this.nuisancesOf(shifts));
  }

  private *normalEquations(
    { shifts, suspect }: Fit,
    weight = this.weight,
  ): Work<{ curvature: number[][]; slope: number[] }> {
    const misfits = this.misfitsAt(shifts);
    const columns: Float64Array[] = [];
    for (const [index, shift] of shifts.entries()) {
      const nudged = this.misfitsAt(shifts.with(index, shift + NUDGE));
      columns.push(nudged.map((misfit, row) => (misfit - misfits[row]) / NUDGE));
      yield;
    }
    const stiffness = this.priorsOf(suspect).map((prior) => 1 / prior ** 2);
    return {
      curvature: columns.map((one, row) =>
        columns.map((other, column) => weight * dot(one, other) + (row === column ? stiffness[row] : 0)),
      ),
      slope: columns.map((column, row) => weight * dot(column, misfits) + stiffness[row] * shifts[row]),
    };
  }
}
