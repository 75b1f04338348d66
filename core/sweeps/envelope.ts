// Many units' curves as one band.
import { rowBelow } from '../networks/rows.js';
import { valuesAt, type SweepSeries } from './series.js';

/** Each is NaN where no unit has data. */
export interface Envelope {
  median: Float64Array;
  lowest: Float64Array;
  highest: Float64Array;
}

export function envelopeOf(units: SweepSeries[], frequencies: Float64Array): Envelope {
  const curves = units.map((series) => valuesAt(series, frequencies));
  const median = new Float64Array(frequencies.length).fill(NaN);
  const lowest = median.slice();
  const highest = median.slice();
  const column = new Float64Array(curves.length);
  for (let point = 0; point < frequencies.length; point++) {
    let count = 0;
    for (const values of curves) if (!Number.isNaN(values[point])) column[count++] = values[point];
    if (count === 0) continue;
    const sorted = column.subarray(0, count).sort();
    median[point] = (sorted[(count - 1) >> 1] + sorted[count >> 1]) / 2;
    lowest[point] = sorted[0];
    highest[point] = sorted[count - 1];
  }
  return { median, lowest, highest };
}

/** Widens an envelope to hold the rows that its frequencies leave out, so that no unit's spike is lost between them. */
export function holdEveryRow({ lowest, highest }: Envelope, units: SweepSeries[], frequencies: Float64Array): void {
  for (const series of units) {
    valuesAt(series, series.rows).forEach((value, row) => {
      const hertz = series.rows[row];
      const below = rowBelow(frequencies, hertz);
      const point = frequencies[below + 1] - hertz < hertz - frequencies[below] ? below + 1 : below;
      if (value < lowest[point]) lowest[point] = value;
      if (value > highest[point]) highest[point] = value;
    });
  }
}
