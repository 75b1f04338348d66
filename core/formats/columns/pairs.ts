import { quoted } from '../../errors.js';
import { fromPolar, RADIANS_PER_DEGREE, type Complex } from '../../values/complex.js';
import { fileError } from '../touchstone/warnings.js';
import { isComplex, nameOf, type ColumnBlock, type Column, type ComplexColumn } from './column.js';

/** The two columns that make one complex quantity. */
export interface Pair {
  /** The real part or the magnitude. */
  first: ComplexColumn;
  second: ComplexColumn;
  places: [first: number, second: number];
}

/** The quantities that have both their halves, by name. Of columns that say the same thing, the first is used. */
export function pairsIn(columns: Column[]): Map<string, Pair> {
  const byName = new Map<string, { column: ComplexColumn; place: number }[]>();
  columns.forEach((column, place) => {
    if (!isComplex(column)) return;
    const name = nameOf(column);
    byName.set(name, byName.get(name) ?? []);
    byName.get(name)?.push({ column, place });
  });

  const pairs = new Map<string, Pair>();
  for (const [name, halves] of byName) {
    const real = halves.find(({ column }) => column.part === 'real');
    const imaginary = halves.find(({ column }) => column.part === 'imaginary');
    const angle = halves.find(({ column }) => column.part === 'degrees' || column.part === 'radians');
    const sizes = halves.filter(({ column: { part = 'magnitude' } }) => part === 'magnitude' || part === 'dB');
    // Where a datasheet gives both dB and magnitude, the one just before the angle surely belongs to it.
    const size = sizes.findLast(({ place }) => angle && place < angle.place) ?? sizes[0];
    const first = real && imaginary ? real : size;
    const second = real && imaginary ? imaginary : angle;
    if (first && second)
      pairs.set(name, { first: first.column, second: second.column, places: [first.place, second.place] });
  }
  return pairs;
}

export function cell({ data }: ColumnBlock, row: number, place: number): number {
  return data.values[data.start(row) + place];
}

export function pairValue(block: ColumnBlock, row: number, { first, second, places }: Pair): Complex {
  const a = cell(block, row, places[0]);
  const b = cell(block, row, places[1]);
  if (first.part === 'real') return { re: a, im: b };
  if (a < 0 && first.part !== 'dB') {
    const message = `The magnitude under ${quoted(first.heading)} is negative. For decibels, put dB in its heading.`;
    throw fileError('bad-row', message, block.data.lineNumber(row));
  }
  return fromPolar(first.part === 'dB' ? 10 ** (a / 20) : a, second.part === 'radians' ? b / RADIANS_PER_DEGREE : b);
}

export function formOf({ first, second }: Pair): string {
  return first.part === 'real' ? 'real and imaginary parts' : `${first.part ?? 'magnitude'} and ${second.part}`;
}
