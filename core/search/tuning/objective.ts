import { bandPoints } from '../../amplifiers/coverage.js';
import { stopPoints } from '../../amplifiers/rejection.js';
import type { Sweep } from '../../circuits/sweep.js';
import { toDb } from '../../values/decibels.js';
import { vswrToMagnitude } from '../../values/reflection.js';
import type { TuningTarget, TunableCircuit } from './design-space.js';
import { measureSpread } from './room.js';
import { compressed, MARGIN, NO_LIMIT, STABILITY_ROWS_PER_POINT, stabilityWriter } from './rows.js';
import type { Watchlist } from './stability-scan.js';

/** The goals that have a row at each point of the band, or of the bands to reject, in the order of their rows. */
export const BAND_GOALS = ['gain', 'inputMatch', 'outputMatch', 'ripple', 'rejection'] as const;
export type BandGoal = (typeof BAND_GOALS)[number];

/** How much the noise figure and each goal count, where stability counts 1. */
export type GoalWeights = Record<BandGoal | 'noise', number>;

/** The noise figure counts in full. */
export function weighGoals(weightOf: (goal: BandGoal) => number): GoalWeights {
  return { noise: 1, ...Object.fromEntries(BAND_GOALS.map((goal) => [goal, weightOf(goal)])) } as GoalWeights;
}

export const FULL_WEIGHTS = weighGoals(() => 1);

/** A decibel that is missed weighs as much as this excess of |Γ|. */
const ROW_PER_GAIN_DB = 0.1;
const ROW_PER_RIPPLE_DB = 0.3;
const ROW_PER_REJECTION_DB = 0.05;
/** A band that is to be rejected has this many more steps than the pass band, since it is mostly wider. */
const EXTRA_REJECTION_STEPS = 4;

/**
 * Measures circuits against a target, as the rows of a `MinimaxProblem`. The rows are, in order:
 *
 * 1. the noise figure at each point of the band, the largest of which is to be minimised;
 * 2. for each of `BAND_GOALS`, how far it is missed at each of its points;
 * 3. stability at each watched frequency, in the band or out of it;
 * 4. the circuit's own constraints.
 */
export class Objective {
  readonly bandFrequencies: Float64Array;
  /** The points of the bands that are to be rejected, and the decibels that each must lie below the pass band. */
  readonly stopFrequencies: Float64Array;
  private readonly rejectionsDb: Float64Array;
  private readonly firstRow: Record<BandGoal | 'stability' | 'constraints', number>;
  private readonly maxInputReflection: number;
  private readonly maxOutputReflection: number;

  constructor(
    private readonly target: TuningTarget,
    bandSteps: number,
    readonly watchlist: Watchlist,
    private readonly weights = FULL_WEIGHTS,
  ) {
    this.bandFrequencies = bandPoints(target.band, bandSteps);
    const points = this.bandFrequencies.length;
    const { rejection = [] } = target.goals;
    this.stopFrequencies = stopPoints(rejection, bandSteps + EXTRA_REJECTION_STEPS);
    this.rejectionsDb = this.stopFrequencies.map((frequency) =>
      Math.max(...rejection.map(({ band, minDb }) => (frequency >= band[0] && frequency <= band[1] ? minDb : 0))),
    );
    const stability = 5 * points + this.stopFrequencies.length;
    this.firstRow = {
      gain: points,
      inputMatch: 2 * points,
      outputMatch: 3 * points,
      ripple: 4 * points,
      rejection: 5 * points,
      stability,
      constraints: stability + STABILITY_ROWS_PER_POINT * watchlist.frequencies.length,
    };
    this.maxInputReflection = vswrToMagnitude(target.goals.maxVswrIn ?? Infinity);
    this.maxOutputReflection = vswrToMagnitude(target.goals.maxVswrOut ?? Infinity);
  }

  rowCount(circuit: TunableCircuit): number {
    return this.firstRow.constraints + circuit.constraints.length;
  }

  /** Gives a function that fills the rows for the values that the circuit has at the time of each call. */
  evaluator(circuit: TunableCircuit): (rows: Float64Array) => void {
    const { firstRow } = this;
    const { constraints } = circuit;
    const writeGoals = this.withRoom(circuit, this.goalWriter(circuit));
    const writeStability = stabilityWriter(circuit, this.target, this.watchlist);
    return (rows) => {
      writeGoals(rows);
      writeStability(rows, firstRow.stability);
      for (let index = 0; index < constraints.length; index++)
        rows[firstRow.constraints + index] = constraints[index]() + MARGIN;
    };
  }

  measure(circuit: TunableCircuit): Float64Array {
    const rows = new Float64Array(this.rowCount(circuit));
    this.evaluator(circuit)(rows);
    return rows;
  }

  worstNoiseDb(rows: Float64Array): number {
    return Math.max(...rows.subarray(0, this.bandFrequencies.length));
  }

  /** The worst of one goal's rows. */
  shortfall(rows: Float64Array, goal: BandGoal): number {
    return Math.max(...this.rowsOf(rows, goal));
  }

  /** Gives a function that fills the rows of the noise figure and the goals, with no room for tolerances. */
  goalWriter(circuit: TunableCircuit): (rows: Float64Array) => void {
    const { stopFrequencies } = this;
    const sweepBand = circuit.sweeper(this.bandFrequencies, { noise: true });
    const sweepStops = stopFrequencies.length > 0 && circuit.sweeper(stopFrequencies, { noise: false });
    return (rows) => {
      const leastGainDb = this.writeBandRows(sweepBand(), circuit.tieBreakDb(), rows);
      if (sweepStops) this.writeRejectionRows(sweepStops(), leastGainDb, rows);
    };
  }

  private rowsOf(rows: Float64Array, goal: BandGoal): Float64Array {
    const { length } = goal === 'rejection' ? this.stopFrequencies : this.bandFrequencies;
    return rows.subarray(this.firstRow[goal], this.firstRow[goal] + length);
  }

  /** Raises each goal's rows by a multiple of their spread over the builds. */
  private withRoom({ deviations }: TunableCircuit, write: (rows: Float64Array) => void): (rows: Float64Array) => void {
    const { room } = this.target;
    if (!room || !deviations) return write;
    const sigmas = new Float64Array(this.firstRow.stability);
    for (const goal of BAND_GOALS) this.rowsOf(sigmas, goal).fill(room.sigmas[goal]);
    const spread = new Float64Array(sigmas.length);
    let isMeasured = false;
    return (rows) => {
      write(rows);
      if (room.followsSpread || !isMeasured) measureSpread(deviations, write, rows, spread);
      isMeasured = true;
      for (let row = 0; row < spread.length; row++) rows[row] += sigmas[row] * spread[row];
    };
  }

  private writeRejectionRows(sweep: Sweep, leastGainDb: number, rows: Float64Array): void {
    for (let point = 0; point < sweep.frequencies.length; point++) {
      const missedDb = this.rejectionsDb[point] - (leastGainDb - toDb(sweep.gain(point)));
      rows[this.firstRow.rejection + point] =
        this.weights.rejection * (ROW_PER_REJECTION_DB * compressed(missedDb) + MARGIN);
    }
  }

  /** Returns the least gain, in dB. */
  private writeBandRows(sweep: Sweep, tieBreakDb: number, rows: Float64Array): number {
    const { firstRow, weights } = this;
    const { minGainDb, maxRippleDb } = this.target.goals;
    const points = sweep.frequencies.length;
    let leastGainDb = Infinity;
    for (let point = 0; point < points; point++) {
      const gainDb = toDb(sweep.gain(point));
      const inputExcess = sweep.inputReflection(point) - this.maxInputReflection;
      const outputExcess = sweep.outputReflection(point) - this.maxOutputReflection;
      leastGainDb = Math.min(leastGainDb, gainDb);
      rows[point] = weights.noise * (toDb(sweep.noiseFactor(point)) + tieBreakDb);
      rows[firstRow.gain + point] =
        minGainDb === undefined ? NO_LIMIT : weights.gain * (ROW_PER_GAIN_DB * compressed(minGainDb - gainDb) + MARGIN);
      rows[firstRow.inputMatch + point] = weights.inputMatch * (inputExcess + MARGIN);
      rows[firstRow.outputMatch + point] = weights.outputMatch * (outputExcess + MARGIN);
    }

    if (maxRippleDb === undefined) {
      rows.fill(NO_LIMIT, firstRow.ripple, firstRow.ripple + points);
      return leastGainDb;
    }
    for (let point = 0; point < points; point++) {
      const excessDb = toDb(sweep.gain(point)) - leastGainDb - maxRippleDb;
      rows[firstRow.ripple + point] = weights.ripple * (ROW_PER_RIPPLE_DB * compressed(excessDb) + MARGIN);
    }
    return leastGainDb;
  }
}
