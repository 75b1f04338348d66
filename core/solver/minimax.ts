// Minimises the largest of several objectives, subject to constraints and to bounds on the variables.
//
// The objectives and the constraints become one cost by a quadratic penalty (penalty.ts). Each iteration takes their
// slopes by forward differences, minimises a local model of the cost (local-model.ts), and keeps the step if the true
// cost falls. BFGS updates (bfgs.ts) learn the curvature, and Levenberg–Marquardt damping shortens a step that fails.
// The model keeps every row apart, so a step follows a curved constraint as fast as it crosses open ground.
import { clamp } from '../values/clamp.js';
import type { Work } from '../values/work.js';
import { updateCurvature } from './bfgs.js';
import { LocalModel } from './local-model.js';
import { penalisedCost, smoothMaximum } from './penalty.js';

/** A problem is a list of rows. The objectives come first. The rest are constraints, which hold at or below 0. */
export interface MinimaxProblem {
  rowCount: number;
  objectiveCount: number;
  lower: Float64Array;
  upper: Float64Array;
  /** Fills `rows` with their values at `x`. */
  evaluate(x: Float64Array, rows: Float64Array): void;
}

export interface SolverOptions {
  /** A constraint that is above 0 costs half of this, times its square. */
  penalty: number;
  maxIterations: number;
  /** It has converged when several iterations in a row each lower the cost by less than this. */
  tolerance: number;
  /** It gives up when, at its present rate, the cost will not fall below this. */
  cutoff?: number;
}

/** The step of the forward differences. The variables should be of order 1, as logarithms of values are. */
const DIFFERENCE_STEP = 1e-6;
/** No variable moves further than this in one iteration, since the slopes would no longer hold. */
const MAX_STEP = 1.2;
const INITIAL_DAMPING = 0.3;
/** After a failed step the damping is multiplied by the first and raised by the second, so that it grows from 0 too. */
const DAMPING_GROWTH = 6;
const DAMPING_INCREMENT = 0.01;
/** After a good step the damping is divided by this. */
const DAMPING_DECAY = 2.5;
const ATTEMPTS_PER_ITERATION = 6;
const SMALL_GAINS_TO_CONVERGE = 3;
/** The first iterations say little of the rate to come, since the curvature is not yet known. */
const WARM_UP_ITERATIONS = 3;
/** For the cutoff, the cost is taken to fall at its present rate for this many more iterations. */
const LOOK_AHEAD_ITERATIONS = 12;

/** Moves `x` to a local minimum, and returns the cost there. It pauses after each iteration. */
export function* minimise(problem: MinimaxProblem, x: Float64Array, options: SolverOptions): Work<number> {
  const { maxIterations, tolerance, cutoff = Infinity } = options;
  const solver = new Solver(problem, x, options.penalty);
  if (x.length === 0) return solver.cost;

  let smallGains = 0;
  let rate = Infinity;
  for (let iteration = 0; iteration < maxIterations; iteration++) {
    const canReachCutoff = solver.cost - LOOK_AHEAD_ITERATIONS * rate < cutoff;
    if (!canReachCutoff || smallGains >= SMALL_GAINS_TO_CONVERGE) break;

    const costBefore = solver.cost;
    solver.linearise(iteration > 0);
    if (!solver.takeStep()) break;

    const gain = costBefore - solver.cost;
    smallGains = gain < tolerance ? smallGains + 1 : 0;
    // One poor iteration only halves the estimate of the rate.
    if (iteration >= WARM_UP_ITERATIONS) rate = Math.max(gain, rate < Infinity ? rate / 2 : 0);
    yield;
  }
  return solver.cost;
}

/** The state that passes from one iteration to the next. */
class Solver {
  cost: number;
  private damping = INITIAL_DAMPING;
  private readonly model: LocalModel;
  /** The rows at `x`. */
  private readonly rows: Float64Array;
  private readonly trial: Float64Array;
  private readonly trialRows: Float64Array;
  /** The rows that the model starts from, with the objectives measured from their smooth maximum. */
  private readonly modelRows: Float64Array;
  /** An estimate of each row's Lagrange multiplier, from the last step. */
  private readonly multipliers: Float64Array;
  private readonly gradientChange: Float64Array;

  constructor(
    private readonly problem: MinimaxProblem,
    private readonly x: Float64Array,
    private readonly penalty: number,
  ) {
    const { rowCount, objectiveCount } = problem;
    this.model = new LocalModel(x.length, rowCount, objectiveCount, penalty);
    this.rows = new Float64Array(rowCount);
    this.trial = x.slice();
    this.trialRows = new Float64Array(rowCount);
    this.modelRows = new Float64Array(rowCount);
    this.multipliers = new Float64Array(rowCount);
    this.gradientChange = new Float64Array(x.length);
    problem.evaluate(x, this.rows);
    this.cost = penalisedCost(this.rows, objectiveCount, penalty);
  }

  /** Brings the model to the present `x`. After a step, the change in the slopes also teaches it the curvature. */
  linearise(hasStepped: boolean): void {
    const { problem, x, rows, trial, trialRows, multipliers, gradientChange, model } = this;
    const { slopes, size } = model;
    for (let i = 0; i < x.length; i++) {
      trial[i] = x[i] + DIFFERENCE_STEP;
      problem.evaluate(trial, trialRows);
      trial[i] = x[i];

      gradientChange[i] = 0;
      for (let row = 0; row < rows.length; row++) {
        const slope = (trialRows[row] - rows[row]) / DIFFERENCE_STEP;
        gradientChange[i] += multipliers[row] * (slope - slopes[row * size + i]);
        slopes[row * size + i] = slope;
      }
      model.minStep[i] = Math.max(problem.lower[i] - x[i], -MAX_STEP);
      model.maxStep[i] = Math.min(problem.upper[i] - x[i], MAX_STEP);
    }
    if (hasStepped) updateCurvature(model.curvature, size, model.step, gradientChange);
  }

  /** Returns false where no step lowers the cost. A step that fails is corrected once, and then damped further. */
  takeStep(): boolean {
    const level = smoothMaximum(this.rows, this.problem.objectiveCount, this.penalty);
    let trialCost = Infinity;
    for (let attempt = 0; attempt < ATTEMPTS_PER_ITERATION; attempt++) {
      if (attempt % 2 === 1 && trialCost < Infinity) {
        this.correctModelRows(level);
      } else {
        if (attempt > 0) this.damping = DAMPING_GROWTH * this.damping + DAMPING_INCREMENT;
        this.resetModelRows(level);
      }
      trialCost = this.tryModelStep();
      if (trialCost < this.cost) {
        this.accept(trialCost);
        return true;
      }
    }
    return false;
  }

  private resetModelRows(level: number): void {
    const { rows, modelRows, problem } = this;
    for (let row = 0; row < rows.length; row++) modelRows[row] = rows[row] - (row < problem.objectiveCount ? level : 0);
  }

  /** A second-order correction: each row starts off by as much as the model was wrong about it in the failed step. */
  private correctModelRows(level: number): void {
    const { trialRows, modelRows, model, problem } = this;
    const trialLevel = level + model.levelStep;
    for (let row = 0; row < trialRows.length; row++) {
      const predictedChange = model.predictedRows[row] - modelRows[row];
      modelRows[row] = trialRows[row] - predictedChange - (row < problem.objectiveCount ? trialLevel : 0);
    }
  }

  /** Returns the true cost at the model's minimum. */
  private tryModelStep(): number {
    const { problem, x, trial, trialRows, model } = this;
    model.minimise(this.modelRows, this.damping);
    for (let i = 0; i < x.length; i++) {
      trial[i] = clamp(x[i] + model.step[i], problem.lower[i], problem.upper[i]);
      model.step[i] = trial[i] - x[i];
    }
    problem.evaluate(trial, trialRows);
    return penalisedCost(trialRows, problem.objectiveCount, this.penalty);
  }

  private accept(cost: number): void {
    const { multipliers, model, penalty } = this;
    for (let row = 0; row < multipliers.length; row++)
      multipliers[row] = penalty * Math.max(model.predictedRows[row], 0);
    this.x.set(this.trial);
    this.rows.set(this.trialRows);
    this.damping /= DAMPING_DECAY;
    this.cost = cost;
  }
}
