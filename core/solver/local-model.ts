import { solveCholesky } from './cholesky.js';

/** The curvature that is assumed before any is learnt. It is small, so that the damping sets the first steps. */
const INITIAL_CURVATURE = 0.02;
/** The cost is linear in the level. This only keeps the matrix invertible. */
const LEVEL_CURVATURE = 1e-6;
/** A bound on the step is a constraint with this many times the usual penalty. */
const BOUND_WEIGHT = 100;
const MAX_NEWTON_ITERATIONS = 16;
/** Newton's method has converged when its decrement, which is twice the gain that it expects, is below this. */
const MIN_DECREMENT = 1e-9;
const MAX_LINE_SEARCH_ITERATIONS = 20;
/** The line search ends when the cost's slope has fallen to this share of what it was. */
const LINE_SEARCH_TOLERANCE = 1e-3;

/**
 * A minimax problem near one point, with each row taken as linear. The cost of a step d is
 *
 *     level + ½·dᵀ·(curvature + damping)·d + ½·penalty·Σ max(row + slopes·d, 0)²
 *
 * The unknowns are the problem's variables and, last, the level that the objectives must stay under.
 */
export class LocalModel {
  /** The number of unknowns. */
  readonly size: number;
  /** `size` entries for each row. */
  readonly slopes: Float64Array;
  /** `size` by `size`. */
  readonly curvature: Float64Array;
  readonly minStep: Float64Array;
  readonly maxStep: Float64Array;
  /** The results of `minimise`: the best step, and the rows that the model expects after it. */
  readonly step: Float64Array;
  readonly predictedRows: Float64Array;

  private readonly hessian: Float64Array;
  private readonly gradient: Float64Array;
  /** Newton's direction, which points uphill, and the slope of each row along it. */
  private readonly direction: Float64Array;
  private readonly rowRates: Float64Array;

  constructor(
    variableCount: number,
    rowCount: number,
    objectiveCount: number,
    private readonly penalty: number,
  ) {
    const size = variableCount + 1;
    this.size = size;
    this.slopes = new Float64Array(rowCount * size);
    this.curvature = new Float64Array(size * size);
    this.minStep = new Float64Array(size).fill(-Infinity);
    this.maxStep = new Float64Array(size).fill(Infinity);
    this.step = new Float64Array(size);
    this.predictedRows = new Float64Array(rowCount);
    this.hessian = new Float64Array(size * size);
    this.gradient = new Float64Array(size);
    this.direction = new Float64Array(size);
    this.rowRates = new Float64Array(rowCount);

    const level = variableCount;
    for (let i = 0; i < size; i++) this.curvature[i * size + i] = i === level ? LEVEL_CURVATURE : INITIAL_CURVATURE;
    for (let row = 0; row < objectiveCount; row++) this.slopes[row * size + level] = -1;
  }

  get levelStep(): number {
    return this.step[this.size - 1];
  }

  /** By Newton's method. The cost is piecewise quadratic, so that ends once the set of broken rows stops changing. */
  minimise(rows: Float64Array, damping: number): void {
    const { size, slopes, step, predictedRows, direction, rowRates } = this;
    step.fill(0);
    predictedRows.set(rows);
    for (let iteration = 0; iteration < MAX_NEWTON_ITERATIONS; iteration++) {
      this.startNewtonSystem(damping);
      this.addBrokenRows();
      const decrement = solveCholesky(this.hessian, this.gradient, direction);
      if (!(decrement > MIN_DECREMENT)) return;

      for (let row = 0; row < rows.length; row++) {
        let rate = 0;
        for (let i = 0; i < size; i++) rate += slopes[row * size + i] * direction[i];
        rowRates[row] = rate;
      }
      const length = this.searchLine(decrement);
      for (let i = 0; i < size; i++) step[i] -= length * direction[i];
      for (let row = 0; row < rows.length; row++) predictedRows[row] -= length * rowRates[row];
      // A full step has met no new row or bound, so it is exact.
      if (length === 1) return;
    }
  }

  /** Sets the gradient and the Hessian to those of the level, the curvature, the damping and the bounds. */
  private startNewtonSystem(damping: number): void {
    const { size, curvature, step, hessian, gradient } = this;
    const boundPenalty = BOUND_WEIGHT * this.penalty;
    hessian.set(curvature);
    for (let i = 0; i < size; i++) {
      const isLevel = i === size - 1;
      const overshoot = this.overshoot(i, step[i]);
      let slope = (isLevel ? 1 : damping * step[i]) + boundPenalty * overshoot;
      for (let j = 0; j < size; j++) slope += curvature[i * size + j] * step[j];
      gradient[i] = slope;
      hessian[i * size + i] += (isLevel ? 0 : damping) + (overshoot ? boundPenalty : 0);
    }
  }

  private addBrokenRows(): void {
    const { size, slopes, predictedRows, hessian, gradient, penalty } = this;
    for (let row = 0; row < predictedRows.length; row++) {
      if (!(predictedRows[row] > 0)) continue;
      const first = row * size;
      for (let i = 0; i < size; i++) {
        const weight = penalty * slopes[first + i];
        gradient[i] += weight * predictedRows[row];
        for (let j = 0; j <= i; j++) hessian[i * size + j] += weight * slopes[first + j];
      }
    }
  }

  /** How far a step of one unknown is past its bounds, with its sign. */
  private overshoot(unknown: number, step: number): number {
    if (step > this.maxStep[unknown]) return step - this.maxStep[unknown];
    if (step < this.minStep[unknown]) return step - this.minStep[unknown];
    return 0;
  }

  /**
   * The best multiple of Newton's step. Along it, the cost is the parabola that Newton's method assumed, but for the
   * rows and bounds that start or stop being broken on the way.
   */
  private searchLine(decrement: number): number {
    const { size, step, direction, predictedRows, rowRates, penalty } = this;
    const boundPenalty = BOUND_WEIGHT * penalty;
    let length = 1;
    let tooShort = 0;
    let tooLong = Infinity;
    for (let iteration = 0; iteration < MAX_LINE_SEARCH_ITERATIONS; iteration++) {
      let slope = decrement * (length - 1);
      let curvature = decrement;
      for (let row = 0; row < predictedRows.length; row++) {
        const value = predictedRows[row] - length * rowRates[row];
        const isBroken = value > 0;
        const wasBroken = predictedRows[row] > 0;
        if (isBroken === wasBroken) continue;
        const weight = isBroken ? penalty : -penalty;
        slope -= weight * value * rowRates[row];
        curvature += weight * rowRates[row] * rowRates[row];
      }
      for (let i = 0; i < size; i++) {
        const before = this.overshoot(i, step[i]);
        const after = this.overshoot(i, step[i] - length * direction[i]);
        const assumed = before ? before - length * direction[i] : 0;
        slope -= boundPenalty * direction[i] * (after - assumed);
        curvature += boundPenalty * direction[i] ** 2 * ((after ? 1 : 0) - (before ? 1 : 0));
      }
      if (Math.abs(slope) < LINE_SEARCH_TOLERANCE * decrement) break;

      if (slope > 0) tooLong = length;
      else tooShort = length;
      const estimate = length - slope / curvature;
      if (estimate > tooShort && estimate < tooLong) length = estimate;
      else length = tooLong < Infinity ? (tooShort + tooLong) / 2 : 2 * length;
    }
    return length;
  }
}
