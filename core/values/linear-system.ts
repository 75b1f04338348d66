/** The x of A·x = b, by Gaussian elimination with partial pivoting. A singular A gives entries that are not finite. */
export function solveLinear(matrix: ArrayLike<number>[], right: ArrayLike<number>): Float64Array {
  const size = right.length;
  const rows = matrix.map((given, index) => {
    const row = new Float64Array(size + 1);
    row.set(given);
    row[size] = right[index];
    return row;
  });
  for (let column = 0; column < size; column++) {
    let largest = column;
    for (let below = column + 1; below < size; below++) {
      if (Math.abs(rows[below][column]) > Math.abs(rows[largest][column])) largest = below;
    }
    const pivot = rows[largest];
    rows[largest] = rows[column];
    rows[column] = pivot;
    for (const row of rows.slice(column + 1)) {
      const factor = row[column] / pivot[column];
      for (let at = column; at <= size; at++) row[at] -= factor * pivot[at];
    }
  }

  const x = new Float64Array(size);
  for (let index = size - 1; index >= 0; index--) {
    const row = rows[index];
    let rest = row[size];
    for (let at = index + 1; at < size; at++) rest -= row[at] * x[at];
    x[index] = rest / row[index];
  }
  return x;
}
