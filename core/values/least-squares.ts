function dot(a: number[], b: number[]): number {
  return a.reduce((sum, value, index) => sum + value * b[index], 0);
}

/**
 * The pseudo-inverse of the matrix with these columns, by modified Gram-Schmidt: row k, times the data, gives
 * coefficient k of the least-squares fit. Dependent columns give huge or non-finite entries.
 */
export function pseudoInverse(columns: number[][]): number[][] {
  const basis: number[][] = [];
  const triangle: number[][] = [];
  for (const column of columns) {
    let rest = column;
    const parts = basis.map((unit) => {
      const part = dot(unit, rest);
      rest = rest.map((value, index) => value - part * unit[index]);
      return part;
    });
    const length = Math.hypot(...rest);
    triangle.push([...parts, length]);
    basis.push(rest.map((value) => value / length));
  }

  const inverse: number[][] = [];
  for (let k = columns.length - 1; k >= 0; k--) {
    // Back-substitution: take off what the later coefficients account for.
    inverse[k] = basis[k].map((value, index) => {
      let rest = value;
      for (let later = k + 1; later < columns.length; later++) rest -= triangle[later][k] * inverse[later][index];
      return rest / triangle[k][k];
    });
  }
  return inverse;
}

export function fitCoefficients(inverse: number[][], data: number[]): number[] {
  return inverse.map((row) => dot(row, data));
}
