// Quantities that engineers state in more than one way.
import { InputError, quoted } from '../errors.js';
import { fromDb } from './decibels.js';
import { tidyValue } from './numerals.js';
import { parseQuantity, type Unit } from './parse-quantity.js';
import { gammaToVswr } from './reflection.js';

const MATCH_EXAMPLE = '2, 2:1 or −10 dB';

/**
 * A VSWR, from "2", "2:1", or decibels. A passive port reflects less than it gets, so a return loss of "10 dB" and
 * an S11 of "−10 dB" can only mean the same.
 */
export function parseVswr(text: string): number {
  const tidy = tidyValue(text, MATCH_EXAMPLE);
  const refusal = `${quoted(tidy)} is not a VSWR or a return loss. Write it like ${MATCH_EXAMPLE}.`;
  if (/db$/i.test(tidy)) {
    const db = parseOrRefuse(tidy.replace(/^(rl|return loss|s11|s22)\s*=?\s*/i, ''), 'dB', refusal);
    const vswr = gammaToVswr({ re: Math.sqrt(fromDb(-Math.abs(db))), im: 0 }) ?? Infinity;
    if (vswr < Infinity) return vswr;
    throw new InputError('bad-value', 'A return loss of 0 dB is total reflection. Give one such as 10 dB.');
  }
  const vswr = parseOrRefuse(tidy.replace(/^v?swr\s*=?\s*|\s*:\s*1$/gi, ''), '', refusal);
  if (vswr >= 1) return vswr;
  throw new InputError(
    'bad-value',
    `A VSWR must be at least 1, not ${quoted(tidy)}. For S11 or a return loss, write the unit, as in −10 dB.`,
  );
}

export function parseOrRefuse(text: string, unit: Unit, refusal: string): number {
  try {
    return parseQuantity(text, unit);
  } catch (error) {
    if (error instanceof InputError && error.code !== 'ambiguous-value') throw new InputError('bad-value', refusal);
    throw error;
  }
}
