// What a file with no noise data may be, going by its numbers alone.
import { powerAt, S12, S21 } from '../networks/flat.js';
import type { Network } from '../networks/network.js';
import { toDb } from '../values/decibels.js';
import { measuredEntries } from './measured-entries.js';

export interface SweepKind {
  /**
   * A `one-way` sweep lacks S12 and S22. An `amplifier` and a `transistor` are full two-ports that pass more one way
   * than the other, and either could be the other. All else is `other`.
   */
  kind: 'one-way' | 'amplifier' | 'transistor' | 'other';
  /** The highest |S21|, in dB. */
  peakGainDb: number;
}

/** A passive part passes the same both ways. An amplifier does not, even behind a pad that hides its gain. */
const LEAST_ASYMMETRY_DB = 6;
const LEAST_GAIN_DB = 1;
/** A bare transistor has the most gain at its lowest frequency. DC blocks and matches make a hump of this much. */
const LEAST_HUMP_DB = 3;
/** Analysers sweep 101, 201, 401… points, and datasheets have a few dozen. */
const FEWEST_SWEPT_ROWS = 101;

export function sweepKindOf(network: Network): SweepKind {
  const { ports, frequencies, s } = network;
  if (ports !== 2) return { kind: ports === 1 ? 'one-way' : 'other', peakGainDb: -Infinity };
  const gainsDb = frequencies.map((_, row) => toDb(powerAt(s, row, S21)));
  const peak = gainsDb.reduce((best, db, row) => (db > gainsDb[best] ? row : best), 0);
  const peakGainDb = gainsDb[peak];
  const has = measuredEntries(network);
  const isActive = peakGainDb > LEAST_GAIN_DB || peakGainDb - toDb(powerAt(s, peak, S12)) > LEAST_ASYMMETRY_DB;
  if (!isActive) return { kind: 'other', peakGainDb };
  if (!has.S12 && !has.S22) return { kind: 'one-way', peakGainDb };
  const isBuilt = frequencies.length >= FEWEST_SWEPT_ROWS || peakGainDb - gainsDb[0] > LEAST_HUMP_DB;
  return { kind: isBuilt ? 'amplifier' : 'transistor', peakGainDb };
}
