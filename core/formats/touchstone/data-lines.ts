const FIRST_ROOM = 16;

/** The numbers of a file's data lines, packed flat. */
export class DataLines {
  /** The values of all lines, in order. Its tail is spare room. */
  values: Float64Array;
  /** How many lines there are. */
  length = 0;
  /** For each line in turn, its number in the file and where its values end. Its tail is spare room too. */
  private lines = new Int32Array(FIRST_ROOM);
  private filled = 0;

  constructor(room: number) {
    this.values = new Float64Array(Math.ceil(room) + FIRST_ROOM);
  }

  add(values: number[], lineNumber: number): void {
    values.forEach((value, index) => this.put(index, value));
    this.endLine(values.length, lineNumber);
  }

  /** Sets a value of the next line, which counts only once `endLine` is called. */
  put(index: number, value: number): void {
    const at = this.filled + index;
    if (at >= this.values.length) {
      const grown = new Float64Array(2 * at);
      grown.set(this.values);
      this.values = grown;
    }
    this.values[at] = value;
  }

  endLine(count: number, lineNumber: number): void {
    if (2 * this.length === this.lines.length) {
      const grown = new Int32Array(2 * this.lines.length);
      grown.set(this.lines);
      this.lines = grown;
    }
    this.filled += count;
    this.lines[2 * this.length] = lineNumber;
    this.lines[2 * this.length + 1] = this.filled;
    this.length++;
  }

  /** Where a line's first value stands in `values`. */
  start(index: number): number {
    return index === 0 ? 0 : this.lines[2 * index - 1];
  }

  /** How many values a line has; 0 past the last line. */
  count(index: number): number {
    return index < this.length ? this.start(index + 1) - this.start(index) : 0;
  }

  /** A line's first value, which at the start of a row is its frequency. */
  first(index: number): number {
    return this.values[this.start(index)];
  }

  lineNumber(index: number): number {
    return this.lines[2 * index];
  }
}
