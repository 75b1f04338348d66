/** A problem near one point, with each of its rows taken as linear. See `descend`. */
export interface Model {
  /** Counting the last, which is the level that the peaks are held under. */
  unknowns: number;
  /** Row after row. */
  slopes: Float64Array;
  /** The curvature that the slopes leave out. */
  curvature: Float64Array;
  stiffness: number;
  /** How far each unknown may go. */
  down: Float64Array;
  up: Float64Array;
}

const NEWTON_STEPS = 12;
/** A bound is a row that is this much stiffer than the others. */
const WALL = 100;
const MOST_UNKNOWNS = 256;
const [direction, trial, gradient] = [0, 1, 2].map(() => new Float64Array(MOST_UNKNOWNS));
let matrix = new Float64Array(0);

/** Minimises level + ½·dᵀ(curvature + damping)d + ½·stiffness·Σ max(value + slopes·d, 0)², by Newton's method. `rows` gets the rows at `step`. */
export function bestStep(model: Model, values: Float64Array, damping: number, step: Float64Array, rows: Float64Array): void {
  const { unknowns: n, slopes, curvature, stiffness, down, up } = model;
  if (matrix.length < n * n) matrix = new Float64Array(n * n);
  step.fill(0);
  let cost = costOf(model, values, damping, step, rows);
  for (let round = 0; round < NEWTON_STEPS; round++) {
    for (let i = 0; i < n; i++) {
      const beyond = step[i] > up[i] ? step[i] - up[i] : step[i] < down[i] ? step[i] - down[i] : 0;
      let sum = (i === n - 1 ? 1 : damping * step[i]) + WALL * stiffness * beyond;
      for (let j = 0; j < n; j++) sum += (matrix[i * n + j] = curvature[i * n + j]) * step[j];
      matrix[i * n + i] += (i === n - 1 ? 0 : damping) + (beyond ? WALL * stiffness : 0);
      gradient[i] = sum;
    }
    for (let row = 0, at = 0; row < rows.length; row++, at += n) {
      if (!(rows[row] > 0)) continue;
      for (let i = 0; i < n; i++) {
        const weight = stiffness * slopes[at + i];
        gradient[i] += weight * rows[row];
        for (let j = 0; j <= i; j++) matrix[i * n + j] += weight * slopes[at + j];
      }
    }
    const promised = solve(n);
    if (!(promised > 1e-9)) return;

    let [share, tried] = [2, Infinity];
    while (!(tried < cost - 1e-3 * share * promised) && share > 1e-4) {
      share /= share > 1 ? 2 : 3;
      for (let i = 0; i < n; i++) trial[i] = step[i] - share * direction[i];
      tried = costOf(model, values, damping, trial, rows);
    }
    if (!(tried < cost)) return void costOf(model, values, damping, step, rows);
    for (let i = 0; i < n; i++) step[i] = trial[i];
    // A full step that lowers the cost by what it promised has found the right rows.
    if (share === 1 && Math.abs(cost - tried - promised / 2) < 1e-3 * promised) return;
    cost = tried;
  }
}

function costOf({ unknowns: n, slopes, curvature, stiffness, down, up }: Model, values: Float64Array, damping: number, step: Float64Array, rows: Float64Array): number {
  let cost = step[n - 1];
  for (let i = 0; i < n; i++) {
    let sum = i === n - 1 ? 0 : damping * step[i];
    for (let j = 0; j < n; j++) sum += curvature[i * n + j] * step[j];
    cost += (sum * step[i] + WALL * stiffness * Math.max(step[i] - up[i], down[i] - step[i], 0) ** 2) / 2;
  }
  for (let row = 0, at = 0; row < rows.length; row++, at += n) {
    let value = values[row];
    for (let i = 0; i < n; i++) value += slopes[at + i] * step[i];
    rows[row] = value;
    if (value > 0) cost += (stiffness * value * value) / 2;
  }
  return cost;
}

/** Cholesky's method on the lower triangle. Sets `direction` to matrix⁻¹·gradient, and returns its product with the gradient. */
function solve(n: number): number {
  let product = 0;
  for (let i = 0; i < n; i++) {
    let rest = gradient[i];
    for (let j = 0; j <= i; j++) {
      let sum = matrix[i * n + j];
      for (let k = 0; k < j; k++) sum -= matrix[i * n + k] * matrix[j * n + k];
      matrix[i * n + j] = j < i ? sum / matrix[j * n + j] : Math.sqrt(Math.max(sum, 1e-12));
      if (j < i) rest -= matrix[i * n + j] * direction[j];
    }
    direction[i] = rest / matrix[i * n + i];
    product += direction[i] ** 2;
  }
  for (let i = n - 1; i >= 0; i--) {
    for (let k = i + 1; k < n; k++) direction[i] -= matrix[k * n + i] * direction[k];
    direction[i] /= matrix[i * n + i];
  }
  return product;
}
