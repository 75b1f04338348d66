import { ROUNDING, SPEED_OF_LIGHT } from '../values/constants.js';
import type { Problem } from '../errors.js';
import { formatFrequency, formatNumber, formatQuantity } from '../values/format.js';
import { LEAST_DISPERSIVE_ER } from './accurate.js';
import { skinDepth } from './loss.js';
import type { Substrate } from './substrate.js';

/** The W/h for which the quasi-static formulas were fitted, and so the widths that synthesis offers. */
export const WIDTH_RATIOS = [0.01, 100] as const;

/** Below this f·h, in Hz·m, dispersion changes nothing that matters, so its formulas' ranges do not matter either. */
const NO_DISPERSION = 1e5;

/** The ranges that the formulas' authors state. */
const QUASI_STATIC = { name: 'the model', widthRatios: WIDTH_RATIOS, mostEr: 128 };
const DISPERSION = { name: 'the dispersion of Z0', widthRatios: [0.1, 10] as const, mostEr: 18 };
const HAND_FORMULAS = { name: 'the hand formulas', widthRatios: [0.05, 20] as const, mostEr: 16 };
const MOST_HEIGHT_IN_WAVELENGTHS = 0.1;
const LEAST_SKIN_DEPTHS = 3;

interface ModelRange {
  name: string;
  widthRatios: readonly [number, number];
  mostEr: number;
}

export function accurateWarnings(board: Required<Substrate>, width: number, frequency: number): Problem[] {
  const { er, height, thickness, resistivity } = board;
  const u = width / height;
  const disperses = er > 1 && frequency * height > NO_DISPERSION;
  const range = disperses ? DISPERSION : QUASI_STATIC;
  const messages = [...widthWarning(u, isOutside(u, QUASI_STATIC) ? QUASI_STATIC : range), ...erWarning(er, range)];

  if (disperses && er < LEAST_DISPERSIVE_ER) {
    messages.push(
      `εr is below ${LEAST_DISPERSIVE_ER}, where the formula for the dispersion of Z0 fails. ` +
        'Z0 is the low-frequency value.',
    );
  }
  const heightInWavelengths = (frequency * height) / SPEED_OF_LIGHT;
  if (heightInWavelengths > MOST_HEIGHT_IN_WAVELENGTHS) {
    messages.push(
      `The height is ${formatNumber(heightInWavelengths, 3)} free-space wavelengths, ` +
        `above the limit of ${MOST_HEIGHT_IN_WAVELENGTHS} for the dispersion model.`,
    );
  }
  // The strip resonates across its width, which the fringing field makes 0.4·h greater.
  const nextMode = SPEED_OF_LIGHT / (Math.sqrt(er) * (2 * width + 0.8 * height));
  if (frequency > nextMode) {
    messages.push(
      `Above about ${formatFrequency(nextMode, 3)} a second mode can travel across a strip this wide, ` +
        'and the model leaves it out.',
    );
  }
  if (thickness > Math.min(width, height)) {
    messages.push(
      'The strip is thicker than it is wide, or than the substrate, ' +
        'and the thickness correction is meant for thin strips.',
    );
  }
  const leastThickness = LEAST_SKIN_DEPTHS * skinDepth(resistivity, frequency);
  if (thickness > 0 && thickness < leastThickness) {
    messages.push(
      `The strip is thinner than three skin depths (${formatQuantity(leastThickness, 'm', 3)}), ` +
        'so the conductor loss is higher than shown.',
    );
  }
  return messages.map(outsideModel);
}

export function textbookWarnings(
  { er, height }: Required<Substrate>,
  width: number,
  frequency: number,
  z0: number,
): Problem[] {
  const messages = [...widthWarning(width / height, HAND_FORMULAS), ...erWarning(er, HAND_FORMULAS)];
  // Gonzalez's estimate of where dispersion sets in: 0.3·√(Z0/(h·√(εr − 1))) GHz, with h in centimetres.
  const onset = 0.3e9 * Math.sqrt(z0 / (100 * height * Math.sqrt(er - 1)));
  if (frequency > onset) {
    messages.push(
      `The hand formulas leave out dispersion, which sets in at about ${formatFrequency(onset, 2)} for this line.`,
    );
  }
  return messages.map(outsideModel);
}

function isOutside(u: number, { widthRatios: [low, high] }: ModelRange): boolean {
  return u < low * (1 - ROUNDING) || u > high * (1 + ROUNDING);
}

function widthWarning(u: number, range: ModelRange): string[] {
  if (!isOutside(u, range)) return [];
  return [`W/h is ${formatNumber(u, 3)}, outside the range of ${range.widthRatios.join(' to ')} for ${range.name}.`];
}

function erWarning(er: number, { name, mostEr }: ModelRange): string[] {
  return er > mostEr ? [`εr is ${formatNumber(er)}, above the limit of ${mostEr} for ${name}.`] : [];
}

export function outsideModel(message: string): Problem {
  return { code: 'outside-model', message };
}
