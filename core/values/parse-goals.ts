// Quantities that engineers state in more than one way.
import { InputError, quoted } from '../errors.js';
import { checked } from './check.js';
import { fromDb } from './decibels.js';
import { noiseFigureOfTemperature } from './noise-temperature.js';
import { tidyValue } from './numerals.js';
import { parseQuantity, type Unit } from './parse-quantity.js';
import { gammaToVswr } from './reflection.js';

const NOISE_EXAMPLE = '0.7 dB or 50 K';
const MATCH_EXAMPLE = '2, 2:1 or −10 dB';

/** A noise figure in dB, from "0.7", "0.7 dB" or a noise temperature such as "50 K". */
export function parseNoiseFigure(text: string): number {
  const tidy = tidyValue(text, NOISE_EXAMPLE);
  const refusal = `${quoted(tidy)} is not a noise figure or a noise temperature. Write it like ${NOISE_EXAMPLE}.`;
  if (!/(k|kelvin)$/i.test(tidy)) return parseOrRefuse(tidy, 'dB', refusal);
  return noiseFigureOfTemperature(checked(parseOrRefuse(tidy, 'K', refusal), 'A noise temperature', { atLeast: 0 }));
}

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

function parseOrRefuse(text: string, unit: Unit, refusal: string): number {
  try {
    return parseQuantity(text, unit);
  } catch (error) {
    if (error instanceof InputError && error.code !== 'ambiguous-value') throw new InputError('bad-value', refusal);
    throw error;
  }
}
