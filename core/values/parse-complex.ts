import { InputError, quoted } from '../errors.js';
import { fromPolar, RADIANS_PER_DEGREE, type Complex } from './complex.js';
import { fromDb } from './decibels.js';
import { NUMERAL, numeralValue, tidyValue } from './numerals.js';

const EXAMPLE = '0.5∠60° or 0.25+j0.43';
const SIGNED = `[-+]?${NUMERAL}`;
const IMAGINARY = String.raw`(?:[ij][*\u00b7]?(${NUMERAL})?|(${NUMERAL})[*\u00b7]?[ij])`;
const POLAR = new RegExp(`^(${SIGNED})(db)?(?:[∠∡<@]|/_|angle)(${SIGNED})(°|deg|degrees|rad)?$`, 'i');
const REAL_FIRST = new RegExp(`^(${SIGNED})(?:([-+])${IMAGINARY})?$`, 'i');
const IMAGINARY_FIRST = new RegExp(`^([-+]?)${IMAGINARY}([-+]${NUMERAL})?$`, 'i');

/** Reads polar (0.475∠166°, −6 dB @ 45) or rectangular (0.36 − j0.14) form. Angles are degrees unless marked `rad`. */
export function parseComplex(text: string): Complex {
  // A space between two digits stays, so that "0.5 60" is refused and not read as 0.56.
  const compact = tidyValue(text, EXAMPLE)
    .replace(/(?<![\d.,\s])\s+|\s+(?![\d.,\s])/g, '')
    // (25,40) is a pair in some programs, and must not be read as 25.4.
    .replace(/^\((?![-+]?\d+,\d+\)$)(.*)\)$/, '$1');

  const polar = POLAR.exec(compact);
  if (polar) {
    const [, size, inDb, angle, angleUnit] = polar;
    const linear = inDb ? Math.sqrt(fromDb(numeralValue(size))) : numeralValue(size);
    if (linear < 0)
      throw new InputError(
        'bad-value',
        `A magnitude cannot be negative. If ${quoted(size)} is in decibels, write ${size} dB∠${angle}°.`,
      );
    if (linear === Infinity) throw new InputError('bad-value', `${quoted(size)} dB is too large a magnitude.`);
    return fromPolar(linear, numeralValue(angle) / (angleUnit?.toLowerCase() === 'rad' ? RADIANS_PER_DEGREE : 1));
  }

  const realFirst = REAL_FIRST.exec(compact);
  if (realFirst) {
    const [, real, sign, after, before] = realFirst;
    return { re: numeralValue(real), im: sign ? numeralValue(sign + (after ?? before ?? '1')) : 0 };
  }

  const imaginaryFirst = IMAGINARY_FIRST.exec(compact);
  if (imaginaryFirst) {
    const [, sign, after, before, real = '0'] = imaginaryFirst;
    return { re: numeralValue(real), im: numeralValue(sign + (after ?? before ?? '1')) };
  }
  throw new InputError('bad-value', `${quoted(text.trim())} is not a complex number. Write it like ${EXAMPLE}.`);
}

const IMMITTANCE_UNITS = { ohm: /([mkM]?)(?:[Ω\u2126]|[Oo]hms?)$/, S: /([µμum]?)S$/ };
const PREFIX_FACTORS: Record<string, number> = { '': 1, µ: 1e-6, μ: 1e-6, u: 1e-6, m: 1e-3, k: 1e3, M: 1e6 };

/** Reads an impedance (25 + j40 Ω) or an admittance (20 − j5 mS). The unit, if given, covers both parts. */
export function parseImmittance(text: string, unit: 'ohm' | 'S'): Complex {
  const tidy = tidyValue(text, unit === 'ohm' ? '25+j40 Ω' : '20−j5 mS');
  const suffix = IMMITTANCE_UNITS[unit].exec(tidy);
  const { re, im } = parseComplex(tidy.slice(0, suffix?.index) || tidy);
  const factor = PREFIX_FACTORS[suffix?.[1] ?? ''];
  return { re: re * factor, im: im * factor };
}
