import { quoted } from '../errors.js';
import { checked } from './check.js';
import { noiseFigureOfTemperature } from './noise-temperature.js';
import { tidyValue } from './numerals.js';
import { parseOrRefuse } from './parse-goals.js';

const NOISE_EXAMPLE = '0.7 dB or 50 K';

/** A noise figure in dB, from "0.7", "0.7 dB" or a noise temperature such as "50 K". */
export function parseNoiseFigure(text: string): number {
  const tidy = tidyValue(text, NOISE_EXAMPLE);
  const refusal = `${quoted(tidy)} is not a noise figure or a noise temperature. Write it like ${NOISE_EXAMPLE}.`;
  if (!/(k|kelvin)$/i.test(tidy)) return parseOrRefuse(tidy, 'dB', refusal);
  return noiseFigureOfTemperature(checked(parseOrRefuse(tidy, 'K', refusal), 'A noise temperature', { atLeast: 0 }));
}
