/** A pivot that rounding has taken to 0 or below is raised to this. */
const MIN_PIVOT = 1e-12;

/**
 * Solves matrix·solution = rightSide for a symmetric, positive definite matrix, and returns solution·rightSide.
 * It reads only the lower triangle, and overwrites that with the Cholesky factor.
 */
export function solveCholesky(matrix: Float64Array, rightSide: Float64Array, solution: Float64Array): number {
  const size = solution.length;
  let product = 0;
  // Each row is factorised and substituted forwards in one pass.
  for (let i = 0; i < size; i++) {
    let rest = rightSide[i];
    for (let j = 0; j <= i; j++) {
      let sum = matrix[i * size + j];
      for (let k = 0; k < j; k++) sum -= matrix[i * size + k] * matrix[j * size + k];
      if (j < i) {
        matrix[i * size + j] = sum / matrix[j * size + j];
        rest -= matrix[i * size + j] * solution[j];
      } else {
        matrix[i * size + i] = Math.sqrt(Math.max(sum, MIN_PIVOT));
      }
    }
    solution[i] = rest / matrix[i * size + i];
    product += solution[i] ** 2;
  }
  for (let i = size - 1; i >= 0; i--) {
    for (let k = i + 1; k < size; k++) solution[i] -= matrix[k * size + i] * solution[k];
    solution[i] /= matrix[i * size + i];
  }
  return product;
}
