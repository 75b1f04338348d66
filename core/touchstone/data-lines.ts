/** The numbers of a file's data lines, packed flat. */
export class DataLines {
  /** The values of all lines, in order. Its tail is spare room. */
  values = new Float64Array(1024);
  private readonly starts: number[] = [0];
  private readonly lineNumbers: number[] = [];

  get length(): number {
    return this.lineNumbers.length;
  }

  add(values: number[], lineNumber: number): void {
    const start = this.starts[this.length];
    if (start + values.length > this.values.length) {
      const grown = new Float64Array(2 * (start + values.length));
      grown.set(this.values);
      this.values = grown;
    }
    this.values.set(values, start);
    this.starts.push(start + values.length);
    this.lineNumbers.push(lineNumber);
  }

  /** Where a line's first value stands in `values`. */
  start(index: number): number {
    return this.starts[index];
  }

  /** How many values a line has; 0 past the last line. */
  count(index: number): number {
    return index < this.length ? this.starts[index + 1] - this.starts[index] : 0;
  }

  /** A line's first value, which at the start of a row is its frequency. */
  first(index: number): number {
    return this.values[this.starts[index]];
  }

  lineNumber(index: number): number {
    return this.lineNumbers[index];
  }
}
