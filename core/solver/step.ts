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

const NEWTON_STEPS = 16;
const LINE_STEPS = 20;
/** A bound is a row that is this much stiffer than the others. */
const WALL = 100;
let [matrix, direction, gradient, rates] = [0, 1, 2, 3].map(() => new Float64Array(0));

/** Minimises level + ½·dᵀ(curvature + damping)d + ½·stiffness·Σ max(value + slopes·d, 0)², by Newton's method. `rows` gets the rows at `step`. */
export function bestStep(
  model: Model,
  values: Float64Array,
  damping: number,
  step: Float64Array,
  rows: Float64Array,
): void {
  const { unknowns: n, slopes, curvature, stiffness } = model;
  const m = rows.length;
  if (matrix.length < n * n || rates.length < m)
    [matrix, direction, gradient, rates] = [n * n, n, n, m].map((length) => new Float64Array(2 * length));
  step.fill(0);
  rows.set(values);
  for (let round = 0; round < NEWTON_STEPS; round++) {
    for (let i = 0; i < n; i++) {
      const beyond = beyondWall(model, i, step[i]);
      let sum = (i === n - 1 ? 1 : damping * step[i]) + WALL * stiffness * beyond;
      for (let j = 0; j < n; j++) sum += (matrix[i * n + j] = curvature[i * n + j]) * step[j];
      matrix[i * n + i] += (i === n - 1 ? 0 : damping) + (beyond ? WALL * stiffness : 0);
      gradient[i] = sum;
    }
    for (let row = 0, at = 0; row < m; row++, at += n) {
      if (!(rows[row] > 0)) continue;
      for (let i = 0; i < n; i++) {
        const weight = stiffness * slopes[at + i];
        gradient[i] += weight * rows[row];
        for (let j = 0; j <= i; j++) matrix[i * n + j] += weight * slopes[at + j];
      }
    }
    const promised = solve(n);
    if (!(promised > 1e-9)) return;

    for (let row = 0, at = 0; row < m; row++, at += n) {
      let rate = 0;
      for (let i = 0; i < n; i++) rate += slopes[at + i] * direction[i];
      rates[row] = rate;
    }
    const share = bestShare(model, step, rows, promised);
    for (let i = 0; i < n; i++) step[i] -= share * direction[i];
    for (let row = 0; row < m; row++) rows[row] -= share * rates[row];
    // A full step has met no new row or wall, and is the answer.
    if (share === 1) return;
  }
}

function beyondWall({ down, up }: Model, unknown: number, step: number): number {
  return step > up[unknown] ? step - up[unknown] : step < down[unknown] ? step - down[unknown] : 0;
}

/** How far to go against `direction`. Along it, the cost's slope is that of Newton's model but for the rows and walls that are met or left on the way. */
function bestShare(model: Model, step: Float64Array, rows: Float64Array, promised: number): number {
  const { unknowns: n, stiffness } = model;
  let [share, low, high] = [1, 0, Infinity];
  for (let round = 0; round < LINE_STEPS; round++) {
    let slope = promised * (share - 1),
      bend = promised;
    for (let row = 0; row < rows.length; row++) {
      const value = rows[row] - share * rates[row];
      const change = value > 0 === rows[row] > 0 ? 0 : value > 0 ? stiffness : -stiffness;
      slope -= change * value * rates[row];
      bend += change * rates[row] * rates[row];
    }
    for (let i = 0; i < n; i++) {
      const before = beyondWall(model, i, step[i]),
        after = beyondWall(model, i, step[i] - share * direction[i]);
      slope -= WALL * stiffness * direction[i] * (after - (before ? before - share * direction[i] : 0));
      bend += WALL * stiffness * direction[i] ** 2 * ((after ? 1 : 0) - (before ? 1 : 0));
    }
    if (Math.abs(slope) < 1e-3 * promised) break;
    if (slope > 0) high = share;
    else low = share;
    const next = share - slope / bend;
    share = next > low && next < high ? next : high < Infinity ? (low + high) / 2 : 2 * share;
  }
  return share;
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
