// Complex symmetric matrices. Elimination works on the lower triangle and needs no pivoting, since a passive
// impedance matrix has a positive definite real part.

/** Entry (i, j) is at i·size + j. */
export interface ComplexMatrix {
  size: number;
  re: Float64Array;
  im: Float64Array;
}

export function complexMatrix(size: number): ComplexMatrix {
  return { size, re: new Float64Array(size * size), im: new Float64Array(size * size) };
}

/** Takes v·vᵀ/pivot from the lower triangle of the first `rows` rows. */
function subtractOuter(
  { size, re, im }: ComplexMatrix,
  rows: number,
  vector: { re: Float64Array; im: Float64Array },
  inversePivot: { re: number; im: number },
): void {
  const { re: vectorRe, im: vectorIm } = vector;
  for (let i = 0; i < rows; i++) {
    const factorRe = vectorRe[i] * inversePivot.re - vectorIm[i] * inversePivot.im;
    const factorIm = vectorRe[i] * inversePivot.im + vectorIm[i] * inversePivot.re;
    const start = i * size;
    for (let j = 0; j <= i; j++) {
      re[start + j] -= factorRe * vectorRe[j] - factorIm * vectorIm[j];
      im[start + j] -= factorRe * vectorIm[j] + factorIm * vectorRe[j];
    }
  }
}

function inversePivotOf({ size, re, im }: ComplexMatrix, row: number): { re: number; im: number } {
  const at = row * size + row;
  const squared = re[at] * re[at] + im[at] * im[at];
  return { re: re[at] / squared, im: -im[at] / squared };
}

/** Schur's complement: what the first `kept` unknowns see when the equations of the others have no source. */
export function eliminateAfter(matrix: ComplexMatrix, kept: number): ComplexMatrix {
  const { size, re, im } = matrix;
  for (let row = size - 1; row >= kept; row--) {
    const vector = { re: re.subarray(row * size), im: im.subarray(row * size) };
    subtractOuter(matrix, row, vector, inversePivotOf(matrix, row));
  }
  const result = complexMatrix(kept);
  copyLower(matrix, result, 1);
  return result;
}

/** In place, by the sweep operator (Goodnight, 1979), which keeps the symmetry and leaves minus the inverse. */
export function invertSymmetric(matrix: ComplexMatrix): ComplexMatrix {
  const { size, re, im } = matrix;
  const column = { re: new Float64Array(size), im: new Float64Array(size) };
  const lower = (i: number, j: number): number => Math.max(i, j) * size + Math.min(i, j);
  for (let pivot = 0; pivot < size; pivot++) {
    const inverse = inversePivotOf(matrix, pivot);
    for (let i = 0; i < size; i++) {
      column.re[i] = re[lower(i, pivot)];
      column.im[i] = im[lower(i, pivot)];
    }
    subtractOuter(matrix, size, column, inverse);
    for (let i = 0; i < size; i++) {
      re[lower(i, pivot)] = column.re[i] * inverse.re - column.im[i] * inverse.im;
      im[lower(i, pivot)] = column.re[i] * inverse.im + column.im[i] * inverse.re;
    }
    re[lower(pivot, pivot)] = -inverse.re;
    im[lower(pivot, pivot)] = -inverse.im;
  }
  copyLower(matrix, matrix, -1);
  return matrix;
}

/** Fills both triangles of `target` from the lower one of `source`, times `sign`. */
function copyLower(source: ComplexMatrix, target: ComplexMatrix, sign: number): void {
  for (const part of ['re', 'im'] as const) {
    const from = source[part];
    const to = target[part];
    for (let i = 0; i < target.size; i++) {
      for (let j = 0; j <= i; j++) {
        const value = sign * from[i * source.size + j];
        to[i * target.size + j] = value;
        to[j * target.size + i] = value;
      }
    }
  }
}
