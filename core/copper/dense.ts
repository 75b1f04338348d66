// Real, dense, symmetric matrices. Nearly all of the solver's time is spent here, in `tileProducts`.
import type { Work } from '../values/work.js';

export type Vector = Float64Array;
/** Row by row. */
export type RealMatrix = Vector[];

/** Vectors are taken this many at a time, so that each number that is fetched is used several times. */
const GROUP = 4;
const tile = new Float64Array(2 * GROUP);

export function zeroMatrix(rows: number, columns = rows): RealMatrix {
  return Array.from({ length: rows }, () => new Float64Array(columns));
}

export function dot(a: Vector, b: Vector, length = a.length): number {
  let sum = 0;
  for (let k = 0; k < length; k++) sum += a[k] * b[k];
  return sum;
}

export function addScaled(target: Vector, factor: number, source: Vector): void {
  for (let k = 0; k < source.length; k++) target[k] += factor * source[k];
}

/** In place. */
export function* transpose(matrix: RealMatrix): Work<void> {
  for (let i = 1; i < matrix.length; i++) {
    for (let j = 0; j < i; j++) {
      const lower = matrix[i][j];
      matrix[i][j] = matrix[j][i];
      matrix[j][i] = lower;
    }
    yield;
  }
}

/** Fills `tile` with the products of one row with four vectors, and then those of another, between two columns. */
function tileProducts(first: Vector, second: Vector, group: Vector[], from: number, to: number): void {
  const last = group.length - 1;
  const a = group[0];
  const b = group[Math.min(1, last)];
  const c = group[Math.min(2, last)];
  const d = group[last];
  let firstA = 0;
  let firstB = 0;
  let firstC = 0;
  let firstD = 0;
  let secondA = 0;
  let secondB = 0;
  let secondC = 0;
  let secondD = 0;
  for (let k = from; k < to; k++) {
    const p = first[k];
    const q = second[k];
    firstA += p * a[k];
    secondA += q * a[k];
    firstB += p * b[k];
    secondB += q * b[k];
    firstC += p * c[k];
    secondC += q * c[k];
    firstD += p * d[k];
    secondD += q * d[k];
  }
  tile[0] = firstA;
  tile[1] = firstB;
  tile[2] = firstC;
  tile[3] = firstD;
  tile[4] = secondA;
  tile[5] = secondB;
  tile[6] = secondC;
  tile[7] = secondD;
}

function groupsOf(vectors: Vector[]): Vector[][] {
  return Array.from({ length: Math.ceil(vectors.length / GROUP) }, (_, at) =>
    vectors.slice(at * GROUP, (at + 1) * GROUP),
  );
}

/** The product of the matrix with each vector. It need not be square. */
export function* multiply(matrix: RealMatrix, vectors: Vector[]): Work<Vector[]> {
  const results = zeroMatrix(vectors.length, matrix.length);
  const groups = groupsOf(vectors);
  // The rows are the outer loop, so that a matrix that is too large for the processor's cache is read only once.
  for (let row = 0; row < matrix.length; row += 2) {
    const next = Math.min(row + 1, matrix.length - 1);
    groups.forEach((group, at) => {
      tileProducts(matrix[row], matrix[next], group, 0, matrix[row].length);
      for (let member = 0; member < group.length; member++) {
        results[at * GROUP + member][row] = tile[member];
        results[at * GROUP + member][next] = tile[GROUP + member];
      }
    });
    yield;
  }
  return results;
}

/** Solves the first `size` rows of the lower triangle (direction 1) or of the upper one (−1), in place. */
function substitute(factor: RealMatrix, group: Vector[], size: number, direction: 1 | -1): void {
  for (let done = 0; done < size; done += 2) {
    const row = direction > 0 ? done : size - 1 - done;
    const next = done + 1 < size ? row + direction : row;
    if (direction > 0) tileProducts(factor[row], factor[next], group, 0, row);
    else tileProducts(factor[row], factor[next], group, row + 1, size);
    for (let member = 0; member < group.length; member++) {
      const x = group[member];
      x[row] = (x[row] - tile[member]) / factor[row][row];
      if (next !== row) x[next] = (x[next] - tile[GROUP + member] - factor[next][row] * x[row]) / factor[next][next];
    }
  }
}

/** Overwrites a positive definite matrix with Cholesky's factor G below its diagonal, and Gᵀ above. */
export function* factorise(matrix: RealMatrix): Work<void> {
  for (let start = 0; start < matrix.length; start += GROUP) {
    const group = matrix.slice(start, start + GROUP);
    substitute(matrix, group, start, 1);
    group.forEach((row, member) => {
      const diagonal = start + member;
      for (let k = start; k < diagonal; k++) row[k] = (row[k] - dot(row, matrix[k], k)) / matrix[k][k];
      const pivot = row[diagonal] - dot(row, row, diagonal);
      if (!(pivot > 0)) throw new Error('a matrix of the copper is not positive definite');
      row[diagonal] = Math.sqrt(pivot);
      for (let k = 0; k < diagonal; k++) matrix[k][diagonal] = row[k];
    });
    yield;
  }
}

/** Multiplies each vector by G⁻¹, in place. */
export function* solveLower(factor: RealMatrix, vectors: Vector[]): Work<void> {
  yield* solveTriangle(factor, vectors, 1);
}

/** Multiplies each vector by G⁻ᵀ, in place. */
export function* solveUpper(factor: RealMatrix, vectors: Vector[]): Work<void> {
  yield* solveTriangle(factor, vectors, -1);
}

/** Multiplies each vector by the inverse of the matrix that was factorised, in place. */
export function* solveFactorised(factor: RealMatrix, vectors: Vector[]): Work<void> {
  yield* solveLower(factor, vectors);
  yield* solveUpper(factor, vectors);
}

function* solveTriangle(factor: RealMatrix, vectors: Vector[], direction: 1 | -1): Work<void> {
  for (const group of groupsOf(vectors)) {
    substitute(factor, group, factor.length, direction);
    yield;
  }
}

/** VᵀMV, where the columns of V are the vectors. */
export function* project(matrix: RealMatrix, vectors: Vector[]): Work<RealMatrix> {
  return yield* multiply(vectors, yield* multiply(matrix, vectors));
}
