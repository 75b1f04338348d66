/** A complex matrix, or a block of a larger one. Entries are real and imaginary parts in turn, row after row. */
export class Matrix {
  constructor(
    readonly rows: number,
    readonly columns = rows,
    readonly values: Float64Array = new Float64Array(2 * rows * columns),
    private readonly start = 0,
    private readonly rowLength = 2 * columns,
  ) {}

  /** The place of an entry's real part in `values`. */
  at(row: number, column: number): number {
    return this.start + row * this.rowLength + 2 * column;
  }

  /** It shares this matrix's values. */
  block(firstRow: number, firstColumn: number, rows: number, columns = rows): Matrix {
    return new Matrix(rows, columns, this.values, this.at(firstRow, firstColumn), this.rowLength);
  }

  add(row: number, column: number, re: number, im: number): void {
    const at = this.at(row, column);
    this.values[at] += re;
    this.values[at + 1] += im;
  }

  /** Makes it `diagonal` times the identity. */
  reset(diagonal = 0): this {
    for (let row = 0; row < this.rows; row++) {
      for (let at = this.at(row, 0); at < this.at(row, this.columns); at++) this.values[at] = 0;
      if (row < this.columns) this.values[this.at(row, row)] = diagonal;
    }
    return this;
  }

  /** Takes its entries from a plain run of them. */
  read(source: Float64Array, from: number): this {
    let next = from;
    for (let row = 0; row < this.rows; row++) {
      for (let at = this.at(row, 0); at < this.at(row, this.columns); at++) this.values[at] = source[next++];
    }
    return this;
  }

  write(target: Float64Array, to: number): void {
    let next = to;
    for (let row = 0; row < this.rows; row++) {
      for (let at = this.at(row, 0); at < this.at(row, this.columns); at++) target[next++] = this.values[at];
    }
  }

  /** Adds scale·a·b. */
  addProduct(a: Matrix, b: Matrix, scale = 1): this {
    return this.accumulate(a, b, scale, b.rowLength, 2, 1);
  }

  /** Adds scale·a·b†. */
  addProductWithAdjoint(a: Matrix, b: Matrix, scale = 1): this {
    return this.accumulate(a, b, scale, 2, b.rowLength, -1);
  }

  /** The steps say how to walk `b`, and `sign` whether to conjugate it. */
  private accumulate(a: Matrix, b: Matrix, scale: number, innerStep: number, columnStep: number, sign: number): this {
    const left = a.values;
    const right = b.values;
    for (let row = 0; row < this.rows; row++) {
      for (let column = 0; column < this.columns; column++) {
        let re = 0;
        let im = 0;
        let from = b.start + column * columnStep;
        for (let at = a.at(row, 0); at < a.at(row, a.columns); at += 2, from += innerStep) {
          const rightIm = sign * right[from + 1];
          re += left[at] * right[from] - left[at + 1] * rightIm;
          im += left[at] * rightIm + left[at + 1] * right[from];
        }
        this.add(row, column, scale * re, scale * im);
      }
    }
    return this;
  }
}

/**
 * Solves A·X = B by Gauss–Jordan elimination with partial pivoting. `system` is A with B to its right, and ends with
 * X in the place of B.
 */
export function solveInPlace(system: Matrix): void {
  const { rows, columns, values } = system;
  for (let step = 0; step < rows; step++) {
    swapRows(system, step, pivotRow(system, step));
    const first = system.at(step, step);
    const last = system.at(step, columns);
    const size = values[first] ** 2 + values[first + 1] ** 2;
    const inverseRe = values[first] / size;
    const inverseIm = -values[first + 1] / size;
    for (let at = first; at < last; at += 2) {
      const re = values[at];
      values[at] = re * inverseRe - values[at + 1] * inverseIm;
      values[at + 1] = re * inverseIm + values[at + 1] * inverseRe;
    }
    for (let row = step + 1; row < rows; row++) clearEntry(system, row, step, step);
  }
  for (let step = rows - 1; step > 0; step--) {
    for (let row = 0; row < step; row++) clearEntry(system, row, step, rows);
  }
}

/** Takes from `row` the multiple of row `step` that clears its entry in that column, from `firstColumn` on. */
function clearEntry(system: Matrix, row: number, step: number, firstColumn: number): void {
  const { values } = system;
  const factorRe = values[system.at(row, step)];
  const factorIm = values[system.at(row, step) + 1];
  if (factorRe === 0 && factorIm === 0) return;
  const last = system.at(step, system.columns);
  for (let from = system.at(step, firstColumn), to = system.at(row, firstColumn); from < last; from += 2, to += 2) {
    values[to] -= factorRe * values[from] - factorIm * values[from + 1];
    values[to + 1] -= factorRe * values[from + 1] + factorIm * values[from];
  }
}

function pivotRow(system: Matrix, column: number): number {
  const { values } = system;
  let best = column;
  let largest = 0;
  for (let row = column; row < system.rows; row++) {
    const at = system.at(row, column);
    const size = Math.abs(values[at]) + Math.abs(values[at + 1]);
    if (size <= largest) continue;
    best = row;
    largest = size;
  }
  return best;
}

function swapRows(system: Matrix, row: number, other: number): void {
  if (row === other) return;
  const { values } = system;
  for (let at = system.at(row, 0), to = system.at(other, 0); at < system.at(row, system.columns); at++, to++) {
    const value = values[at];
    values[at] = values[to];
    values[to] = value;
  }
}
