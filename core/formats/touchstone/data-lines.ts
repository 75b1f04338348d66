/** The numbers of a file's data lines, packed flat. */
export class DataLines {
  /** The values of all lines, in order. Its tail is spare room. */
  values: Float64Array;
  private readonly starts: number[] = [0];
  private readonly lineNumbers: number[] = [];

  constructor(room: number) {
    this.values = new Float64Array(Math.ceil(room) + 16);
  }

  get length(): number {
    return this.lineNumbers.length;
  }

  add(values: number[], lineNumber: number): void {
    values.forEach((value, index) => this.put(index, value));
    this.endLine(values.length, lineNumber);
  }

  /** Sets a value of the next line, which counts only once `endLine` is called. */
  put(index: number, value: number): void {
    const at = this.starts[this.length] + index;
    if (at >= this.values.length) {
      const grown = new Float64Array(2 * at);
      grown.set(this.values);
      this.values = grown;
    }
    this.values[at] = value;
  }

  endLine(count: number, lineNumber: number): void {
    this.starts.push(this.starts[this.length] + count);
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
