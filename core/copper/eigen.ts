import type { Work } from '../values/work.js';
import { dot, zeroMatrix, type RealMatrix, type Vector } from './dense.js';

const MOST_SWEEPS = 30;
/** The cosine under which two rows count as orthogonal. */
const ORTHOGONAL = 1e-9;

/**
 * The eigenvalues of a positive definite matrix, largest first, with their unit vectors. This is Jacobi's method in
 * Hestenes's one-sided form: pairs of rows are rotated until all are orthogonal, and each is then a vector times its
 * value.
 */
export function* eigenpairs(matrix: RealMatrix): Work<{ value: number; vector: Vector }[]> {
  const rows = zeroMatrix(matrix.length);
  rows.forEach((row, index) => row.set(matrix[index]));
  let settled = false;
  for (let sweep = 0; sweep < MOST_SWEEPS && !settled; sweep++) {
    settled = true;
    for (let i = 1; i < rows.length; i++) {
      for (let j = 0; j < i; j++) {
        if (rotateApart(rows[i], rows[j])) settled = false;
      }
      yield;
    }
  }
  const pairs = rows.map((row) => {
    const value = Math.sqrt(dot(row, row));
    return { value, vector: row.map((entry) => entry / value) };
  });
  return pairs.sort((a, b) => b.value - a.value);
}

/** Makes two rows orthogonal. False if they already were. */
function rotateApart(a: Vector, b: Vector): boolean {
  let aa = 0;
  let bb = 0;
  let ab = 0;
  for (let k = 0; k < a.length; k++) {
    aa += a[k] * a[k];
    bb += b[k] * b[k];
    ab += a[k] * b[k];
  }
  if (Math.abs(ab) <= ORTHOGONAL * Math.sqrt(aa * bb)) return false;
  const angle = Math.atan((2 * ab) / (aa - bb)) / 2;
  const cos = Math.cos(angle);
  const sin = Math.sin(angle);
  for (let k = 0; k < a.length; k++) {
    const old = a[k];
    a[k] = cos * old + sin * b[k];
    b[k] = cos * b[k] - sin * old;
  }
  return true;
}
