// One quantity of one file against frequency, and where it is known.
import { outsideGaps, type Gap } from '../networks/gaps.js';
import { covers } from '../networks/rows.js';

/** Why no verdict may rest on some figures. */
export type Doubt = 'provisional' | 'oscillates' | 'placeholder';

export interface SweepSeries {
  /** The frequencies at which the file gives it. */
  rows: Float64Array;
  gaps: Gap[];
  doubt?: Doubt;
  /** The reference resistances, if they are known. */
  z0?: number[];
  /** Takes only rising frequencies that lie within the rows and in no gap. */
  sample(frequencies: Float64Array): Float64Array;
}

/** The values at any rising frequencies. NaN where there is no data. */
export function valuesAt({ rows, gaps, sample }: SweepSeries, frequencies: Float64Array): Float64Array {
  const isInside = frequencies.length > 0 && covers(rows, frequencies[0]) && covers(rows, frequencies.at(-1) as number);
  const known = outsideGaps(isInside ? frequencies : frequencies.filter((hertz) => covers(rows, hertz)), gaps);
  if (known.length === 0) return frequencies.map(() => NaN);
  const values = sample(known);
  if (known.length === frequencies.length) return values;
  let next = 0;
  return frequencies.map((hertz) => (hertz === known[next] ? values[next++] : NaN));
}

export function middleOfGap([low, high]: Gap): number {
  return (low + high) / 2;
}
