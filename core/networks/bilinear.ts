/** The diagonals in L·(M − P)·(I + Q·M)⁻¹·R, one entry for each port. */
export interface BilinearMap {
  left: number[];
  p: number[];
  q: number[];
  right: number[];
}

const SINGULAR_PIVOT = 1e-28;

/**
 * Replaces each n × n complex matrix M in `matrices` by L·(M − P)·(I + Q·M)⁻¹·R, which is the form both of a change
 * of reference and of every conversion to S. Returns the index of the first matrix with no such inverse, or −1.
 */
export function applyBilinear(matrices: Float64Array, { left, p, q, right }: BilinearMap): number {
  const n = left.length;
  const size = 2 * n * n;
  // I + Q·M stands above M − P. Column operations that turn the top into I leave the quotient below it.
  const stack = new Float64Array(2 * size);

  for (let start = 0; start < matrices.length; start += size) {
    for (let i = 0; i < n; i++) {
      for (let at = 2 * n * i; at < 2 * n * (i + 1); at++) {
        stack[at] = q[i] * matrices[start + at];
        stack[size + at] = matrices[start + at];
      }
      stack[2 * (n * i + i)] += 1;
      stack[size + 2 * (n * i + i)] -= p[i];
    }
    if (!reduceColumns(stack, n)) return start / size;
    for (let at = 0; at < size; at++) {
      matrices[start + at] = left[Math.floor(at / (2 * n))] * stack[size + at] * right[(at >> 1) % n];
    }
  }
  return -1;
}

/** Gauss-Jordan elimination by columns, with partial pivoting. */
function reduceColumns(stack: Float64Array, n: number): boolean {
  const stride = 2 * n;
  for (let column = 0; column < stride; column += 2) {
    const pivotRow = column * n;
    let pivot = column;
    let largest = 0;
    for (let other = column; other < stride; other += 2) {
      const size = stack[pivotRow + other] ** 2 + stack[pivotRow + other + 1] ** 2;
      if (size > largest) {
        largest = size;
        pivot = other;
      }
    }
    if (!(largest > SINGULAR_PIVOT && largest < Infinity)) return false;

    const inverseRe = stack[pivotRow + pivot] / largest;
    const inverseIm = -stack[pivotRow + pivot + 1] / largest;
    for (let row = 0; row < stack.length; row += stride) {
      const re = stack[row + pivot];
      const im = stack[row + pivot + 1];
      stack[row + pivot] = stack[row + column];
      stack[row + pivot + 1] = stack[row + column + 1];
      stack[row + column] = re * inverseRe - im * inverseIm;
      stack[row + column + 1] = re * inverseIm + im * inverseRe;
    }
    for (let other = 0; other < stride; other += 2) {
      if (other === column) continue;
      const re = stack[pivotRow + other];
      const im = stack[pivotRow + other + 1];
      for (let row = 0; row < stack.length; row += stride) {
        stack[row + other] -= re * stack[row + column] - im * stack[row + column + 1];
        stack[row + other + 1] -= re * stack[row + column + 1] + im * stack[row + column];
      }
    }
  }
  return true;
}
