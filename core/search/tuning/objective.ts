import { bandPoints } from '../../amplifiers/coverage.js';
import type { Sweep } from '../../circuits/sweep.js';
import { toDb } from '../../values/decibels.js';
import { vswrToMagnitude } from '../../values/reflection.js';
import type { Target, TunableCircuit } from './design-space.js';
import { compressed, MARGIN, NO_LIMIT, STABILITY_ROWS_PER_POINT, targetK, writeStabilityRows } from './rows.js';
import type { Watchlist } from './stability-scan.js';

/** The goals that have a row at each point of the band, in the order of their rows. */
export const BAND_GOALS = ['gain', 'inputMatch', 'outputMatch', 'ripple'] as const;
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

/**
 * Measures circuits against a target, as the rows of a `MinimaxProblem`. The rows are, in order:
 *
 * 1. the noise figure at each point of the band, the largest of which is to be minimised;
 * 2. for each of `BAND_GOALS`, how far it is missed at each point of the band;
 * 3. stability at each watched frequency, in the band or out of it;
 * 4. the circuit's own constraints.
 */
export class Objective {
  readonly bandFrequencies: Float64Array;
  private readonly firstRow: Record<BandGoal | 'stability' | 'constraints', number>;
  private readonly maxInputReflection: number;
  private readonly maxOutputReflection: number;

  constructor(
    private readonly target: Target,
    bandSteps: number,
    readonly watchlist: Watchlist,
    private readonly weights = FULL_WEIGHTS,
  ) {
    this.bandFrequencies = bandPoints(target.band, bandSteps);
    const points = this.bandFrequencies.length;
    const stability = (1 + BAND_GOALS.length) * points;
    this.firstRow = {
      gain: points,
      inputMatch: 2 * points,
      outputMatch: 3 * points,
      ripple: 4 * points,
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
    const stabilityLimits = { minK: targetK(this.target), innerLoops: this.watchlist.innerLoops };
    const { constraints } = circuit;
    const sweepBand = circuit.sweeper(this.bandFrequencies, { noise: true });
    const sweepWatched = circuit.sweeper(this.watchlist.frequencies, { noise: false });
    return (rows) => {
      this.writeBandRows(sweepBand(), circuit.tieBreakDb(), rows);
      writeStabilityRows(sweepWatched(), stabilityLimits, rows, firstRow.stability);
      for (let index = 0; index < constraints.length; index++)
        rows[firstRow.constraints + index] = constraints[index]() + MARGIN;
    };
  }

  measure(circuit: TunableCircuit): Float64Array {
    const rows = new Float64Array(this.rowCount(circuit));
    this.evaluator(circuit)(rows);
    return rows;
  }

  /** The worst of one goal's rows. */
  shortfall(rows: Float64Array, goal: BandGoal): number {
    const first = this.firstRow[goal];
    return Math.max(...rows.subarray(first, first + this.bandFrequencies.length));
  }

  private writeBandRows(sweep: Sweep, tieBreakDb: number, rows: Float64Array): void {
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
      return;
    }
    for (let point = 0; point < points; point++) {
      const excessDb = toDb(sweep.gain(point)) - leastGainDb - maxRippleDb;
      rows[firstRow.ripple + point] = weights.ripple * (ROW_PER_RIPPLE_DB * compressed(excessDb) + MARGIN);
    }
  }
}
