import { clamp } from '../values/clamp.js';
import { bestStep, type Model } from './step.js';
import type { Work } from '../values/work.js';

/** Of its rows, the largest of the first `peaks` is to be as low as can be, while the rest are to be at most 0. */
export interface MinimaxProblem {
  rows: number;
  peaks: number;
  lower: Float64Array;
  upper: Float64Array;
  evaluate(x: Float64Array, rows: Float64Array): void;
}

export interface Effort {
  /** A row that is above 0 costs half this, times its square. */
  stiffness: number;
  steps: number;
  /** It stops when three steps in a row gain less than this. */
  tolerance: number;
  /** It gives up when, at its present pace, it will not get below this cost. */
  hopeless?: number;
}

const DIFFERENCE = 1e-6;
const FIRST_CURVATURE = 0.02;
const LONGEST_STEP = 1.2;
const TRIES = 6;
/** The steps that a search is trusted to keep its pace for. */
const PATIENCE = 12;

/**
 * Moves `x` to a local minimum, and returns the cost there. It is a damped quasi-Newton method on a quadratic penalty, with
 * slopes by differences. The rows are kept apart in each step, so that it follows a curved limit as fast as it crosses open ground.
 */
export function* descend(
  problem: MinimaxProblem,
  x: Float64Array,
  { stiffness, steps, tolerance, hopeless = Infinity }: Effort,
): Work<number> {
  const { rows: m, peaks, lower, upper } = problem;
  const n = x.length + 1;
  const model: Model = {
    unknowns: n,
    slopes: new Float64Array(m * n),
    curvature: new Float64Array(n * n),
    stiffness,
    down: new Float64Array(n),
    up: new Float64Array(n),
  };
  const { slopes, curvature, down, up } = model;
  const [values, tried, shifted, predicted, forces] = [0, 1, 2, 3, 4].map(() => new Float64Array(m));
  const [step, change] = [0, 1].map(() => new Float64Array(n));
  const next = x.slice();
  for (let i = 0; i < n; i++) curvature[i * n + i] = i < n - 1 ? FIRST_CURVATURE : 1e-6;
  for (let row = 0; row < peaks; row++) slopes[row * n + n - 1] = -1;
  [down[n - 1], up[n - 1]] = [-Infinity, Infinity];

  problem.evaluate(x, values);
  let cost = costOf(values, peaks, stiffness);
  let [damping, pace, idle] = [0.3, Infinity, 0];
  for (let count = 0; count < steps && n > 1 && idle < 3 && cost - PATIENCE * pace < hopeless; count++) {
    for (let i = 0; i < n - 1; i++) {
      next[i] = x[i] + DIFFERENCE;
      problem.evaluate(next, tried);
      next[i] = x[i];
      change[i] = 0;
      for (let row = 0; row < m; row++) {
        const slope = (tried[row] - values[row]) / DIFFERENCE;
        change[i] += forces[row] * (slope - slopes[row * n + i]);
        slopes[row * n + i] = slope;
      }
      [down[i], up[i]] = [Math.max(lower[i] - x[i], -LONGEST_STEP), Math.min(upper[i] - x[i], LONGEST_STEP)];
    }
    if (count > 0) learnCurvature(curvature, step, change);

    const level = levelOf(values, peaks, stiffness);
    let reached = Infinity;
    for (let attempt = 0; attempt < TRIES && !(reached < cost); attempt++) {
      // Every other attempt allows for how the rows bent along the last one.
      const corrects = attempt % 2 === 1 && reached < Infinity;
      if (attempt > 0 && !corrects) damping = 6 * damping + 0.01;
      for (let row = 0; row < m; row++)
        shifted[row] = corrects
          ? tried[row] - (predicted[row] - shifted[row]) + (row < peaks ? -level - step[n - 1] : 0)
          : values[row] - (row < peaks ? level : 0);
      bestStep(model, shifted, damping, step, predicted);
      for (let i = 0; i < n - 1; i++) step[i] = (next[i] = clamp(x[i] + step[i], lower[i], upper[i])) - x[i];
      problem.evaluate(next, tried);
      reached = costOf(tried, peaks, stiffness);
    }
    if (!(reached < cost)) break;
    for (let row = 0; row < m; row++) forces[row] = stiffness * Math.max(predicted[row], 0);
    x.set(next);
    values.set(tried);
    damping /= 2.5;
    idle = cost - reached < tolerance ? idle + 1 : 0;
    pace = count < 3 ? Infinity : Math.max(cost - reached, pace < Infinity ? pace / 2 : 0);
    cost = reached;
    yield;
  }
  return cost;
}

/** The level at which the peaks above it push back as hard as it is pushed down. */
function levelOf(values: Float64Array, peaks: number, stiffness: number): number {
  let level = -Infinity;
  for (let round = 0; round < peaks; round++) {
    let [sum, count] = [-1 / stiffness, 0];
    for (let row = 0; row < peaks; row++) if (!(values[row] <= level)) [sum, count] = [sum + values[row], count + 1];
    if (level === sum / count) break;
    level = sum / count;
  }
  return level;
}

export function costOf(values: Float64Array, peaks: number, stiffness: number): number {
  const level = levelOf(values, peaks, stiffness);
  let cost = level;
  for (let row = 0; row < values.length; row++)
    cost += (stiffness * Math.max(values[row] - (row < peaks ? level : 0), 0) ** 2) / 2;
  return cost < Infinity ? cost : Infinity;
}

/** The BFGS update, with Powell's damping to keep it positive. The level has no curvature to learn. */
function learnCurvature(curvature: Float64Array, step: Float64Array, change: Float64Array): void {
  const n = step.length;
  const expected = new Float64Array(n - 1);
  let [foreseen, seen] = [0, 0];
  for (let i = 0; i < n - 1; i++) {
    for (let j = 0; j < n - 1; j++) expected[i] += curvature[i * n + j] * step[j];
    foreseen += expected[i] * step[i];
    seen += change[i] * step[i];
  }
  if (!(foreseen > 1e-14)) return;
  const trust = seen >= 0.2 * foreseen ? 1 : (0.8 * foreseen) / (foreseen - seen);
  for (let i = 0; i < n - 1; i++) change[i] = trust * change[i] + (1 - trust) * expected[i];
  seen = trust * seen + (1 - trust) * foreseen;
  for (let i = 0; i < n - 1; i++)
    for (let j = 0; j < n - 1; j++)
      curvature[i * n + j] += (change[i] * change[j]) / seen - (expected[i] * expected[j]) / foreseen;
}
