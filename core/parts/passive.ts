// Tells a transistor's file from a passive part's, with none of the code that fits.
import { InputError } from '../errors.js';
import { S12, S21 } from '../networks/flat.js';
import type { Network } from '../networks/network.js';

/** A passive part passes the same both ways. A file is not of one if more than this share of its rows do not. */
const MOST_ONE_WAY_SHARE = 0.3;
/** In such a row, S21 and S12 differ by more than this. */
const ONE_WAY = 0.2;

export function isOneWay({ ports, frequencies, s }: Network): boolean {
  if (ports !== 2) return false;
  const oneWay = frequencies.filter((_, row) => {
    const at = 8 * row;
    return Math.hypot(s[at + S21] - s[at + S12], s[at + S21 + 1] - s[at + S12 + 1]) > ONE_WAY;
  });
  return oneWay.length > MOST_ONE_WAY_SHARE * frequencies.length;
}

export function checkNoTransistor(network: Network): void {
  if (isOneWay(network)) throw new InputError('not-passive', 'It is a transistor or an amplifier, not a passive part.');
}
