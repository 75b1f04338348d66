// Which of a file's S-parameters an analyser really measured.
import { InputError } from '../errors.js';
import { powerAt, S11, S12, S21, S22 } from '../networks/flat.js';
import { gapsOf, outsideGaps } from '../networks/gaps.js';
import { resample } from '../networks/interpolate.js';
import { placeholdersOf, type Network } from '../networks/network.js';
import { renormalize } from '../networks/renormalize.js';
import { covers } from '../networks/rows.js';

export const ENTRIES = { S11, S12, S21, S22 };
export type EntryName = keyof typeof ENTRIES;
export const ROW = 8;

/** A two-port that has zero for what was not measured. */
export interface PartialTwoPort {
  network: Network;
  has: Record<EntryName, boolean>;
}

/** For a one-port or a two-port. Besides placeholders, an entry that is all zeros or an exact copy is no reading. */
export function measuredEntries(network: Network): PartialTwoPort['has'] {
  if (network.ports === 1) return { S11: true, S12: false, S21: false, S22: false };
  const { s, frequencies } = network;
  const placeholders = placeholdersOf(network);
  const isRead = (name: EntryName): boolean =>
    !placeholders.includes(name) && frequencies.some((_, row) => powerAt(s, row, ENTRIES[name]) > 0);
  const differ = (one: number, other: number): boolean =>
    frequencies.some((_, row) => [ROW * row, ROW * row + 1].some((at) => s[at + one] !== s[at + other]));
  return {
    S11: isRead('S11'),
    S21: isRead('S21'),
    S12: isRead('S12') && differ(S12, S21),
    S22: isRead('S22') && differ(S22, S11),
  };
}

/** The file as a two-port between ends of `z0`. */
export function partialTwoPort(given: Network, z0: number): PartialTwoPort {
  const has = measuredEntries(given);
  const { frequencies, ports } = given;
  const width = 2 * ports ** 2;
  const s = new Float64Array(ROW * frequencies.length);
  for (const [name, entry] of Object.entries(ENTRIES)) {
    if (!has[name as EntryName]) continue;
    frequencies.forEach((_, row) => {
      s[ROW * row + entry] = given.s[width * row + entry];
      s[ROW * row + entry + 1] = given.s[width * row + entry + 1];
    });
  }
  const references = [given.z0[0], given.z0[ports - 1]];
  const network = renormalize({ ports: 2, frequencies, s, z0: references, warnings: [] }, z0);
  // A change of reference draws on all four, so with fewer only a one-port's reflection survives it.
  const isExact = references.every((own) => own === z0) || ports === 1 || Object.values(has).every(Boolean);
  if (isExact) return { network, has };
  throw new InputError(
    'bad-value',
    `A one-way sweep in ${references[0]} Ω cannot be referred to the design’s ${z0} Ω. Measure all four S-parameters.`,
  );
}

/** A two-port at those of some rising frequencies at which it has data, and where each one's row starts in `s`. */
export function rowsAt(network: Network, frequencies: Float64Array): { s: Float64Array; starts: Map<number, number> } {
  const inRange = frequencies.filter((hertz) => covers(network.frequencies, hertz));
  const known = outsideGaps(inRange, gapsOf(network));
  const s = known.length > 0 ? resample(network, known).s : new Float64Array();
  return { s, starts: new Map(Array.from(known, (hertz, row) => [hertz, ROW * row])) };
}
