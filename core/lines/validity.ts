import { SPEED_OF_LIGHT } from '../values/constants.js';
import type { Problem } from '../errors.js';
import { formatFrequency, formatNumber, formatQuantity } from '../values/format.js';
import { LEAST_DISPERSIVE_ER } from './accurate.js';
import { skinDepth } from './loss.js';
import type { Substrate } from './substrate.js';

/** The W/h for which the quasi-static formulas were fitted, and so the widths that synthesis offers. */
export const WIDTH_RATIOS = [0.01, 100] as const;

/** Below this f·h, in Hz·m, dispersion changes nothing that matters, so its formulas' ranges do not matter either. */
const NO_DISPERSION = 1e5;

type Rule = [broken: boolean, message: string];

function problems(rules: Rule[]): Problem[] {
  return rules.filter(([broken]) => broken).map(([, message]) => ({ code: 'outside-model', message }));
}

function outside(value: number, [low, high]: readonly [number, number]): boolean {
  return value < low * (1 - 1e-9) || value > high * (1 + 1e-9);
}

function widthRule(u: number, range: readonly [number, number], model: string): Rule {
  return [
    outside(u, range),
    `W/h is ${formatNumber(u, 3)}, outside the range of ${range[0]} to ${range[1]} for ${model}.`,
  ];
}

export function accurateWarnings(
  { er, height, thickness, resistivity }: Required<Substrate>,
  width: number,
  frequency: number,
): Problem[] {
  const u = width / height;
  const disperses = er > 1 && frequency * height > NO_DISPERSION;
  const heightInWavelengths = (frequency * height) / SPEED_OF_LIGHT;
  const depth = skinDepth(resistivity, frequency);
  const nextMode = SPEED_OF_LIGHT / (Math.sqrt(er) * (2 * width + 0.8 * height));
  const mostEr = disperses ? 18 : 128;
  return problems([
    disperses && !outside(u, WIDTH_RATIOS)
      ? widthRule(u, [0.1, 10], 'the dispersion of Z0')
      : widthRule(u, WIDTH_RATIOS, 'the model'),
    [
      er > mostEr,
      `εr is ${formatNumber(er)}, above the limit of ${mostEr} for the ${disperses ? 'dispersion of Z0' : 'model'}.`,
    ],
    [
      disperses && er < LEAST_DISPERSIVE_ER,
      `εr is below ${LEAST_DISPERSIVE_ER}, where the formula for the dispersion of Z0 fails. Z0 is the low-frequency value.`,
    ],
    [
      heightInWavelengths > 0.1,
      `The height is ${formatNumber(heightInWavelengths, 3)} free-space wavelengths, above the limit of 0.1 for the dispersion model.`,
    ],
    [
      frequency > nextMode,
      `Above about ${formatFrequency(nextMode, 3)} a second mode can travel across a strip this wide, and the model leaves it out.`,
    ],
    [
      thickness > Math.min(width, height),
      'The strip is thicker than it is wide, or than the substrate, and the thickness correction is meant for thin strips.',
    ],
    [
      thickness > 0 && thickness < 3 * depth,
      `The strip is thinner than three skin depths (${formatQuantity(3 * depth, 'm', 3)}), so the conductor loss is higher than shown.`,
    ],
  ]);
}

export function textbookWarnings(
  { er, height }: Required<Substrate>,
  width: number,
  frequency: number,
  z0: number,
): Problem[] {
  // Gonzalez's estimate of where dispersion sets in: 0.3·√(Z0/(h·√(εr − 1))) GHz, with h in centimetres.
  const onset = 0.3e9 * Math.sqrt(z0 / (100 * height * Math.sqrt(er - 1)));
  return problems([
    widthRule(width / height, [0.05, 20], 'the hand formulas'),
    [er > 16, `εr is ${formatNumber(er)}, above the limit of 16 for the hand formulas.`],
    [
      frequency > onset,
      `The hand formulas leave out dispersion, which sets in at about ${formatFrequency(onset, 2)} for this line.`,
    ],
  ]);
}
