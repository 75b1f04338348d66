import { InputError, quoted } from '../errors.js';
import { LIMITS } from '../limits.js';
import { RADIANS_PER_DEGREE } from './complex.js';
import { COPPER_OUNCE, INCH, MIL, ZERO_CELSIUS } from './constants.js';
import { toDbm } from './decibels.js';
import { NUMERAL, numeralValue, plainText, tidyValue } from './numerals.js';

/** `''` is a pure number. Decibels, degrees and percentages stay in those units. */
export type Unit = 'Hz' | 'ohm' | 'H' | 'F' | 'm' | 'K' | 'A' | 'V' | 'dB' | 'dBm' | 'deg' | '%' | '';

type OtherUnit = [spelling: RegExp, convert: (value: number) => number];

interface UnitRules {
  noun: string;
  example: string;
  /** The unit's spellings, at the end of a suffix. */
  symbol: RegExp;
  /** Powers of ten. A prefix is looked up as written, then in lower case. */
  prefixes: Record<string, number>;
  /** Units that are not a power of ten from the SI one, in lower case. */
  others?: OtherUnit[];
}

const SMALL = { f: -15, p: -12, n: -9, u: -6, µ: -6, m: -3 };

const UNITS: Record<Unit, UnitRules> = {
  // Nobody means millihertz by "mhz".
  Hz: {
    noun: 'a frequency',
    example: '2.4 GHz',
    symbol: /(hz|hertz)$/i,
    prefixes: { k: 3, m: 6, meg: 6, g: 9, t: 12 },
  },
  ohm: {
    noun: 'a resistance',
    example: '50 Ω',
    symbol: /(ohms?|Ω|r)$/i,
    prefixes: { u: -6, µ: -6, m: -3, k: 3, M: 6, meg: 6, g: 9 },
  },
  H: { noun: 'an inductance', example: '3.3 nH', symbol: /h$/i, prefixes: SMALL },
  F: { noun: 'a capacitance', example: '2.2 pF', symbol: /(F|(?<=.)f)$/, prefixes: SMALL },
  m: {
    noun: 'a length',
    example: '1.6 mm',
    symbol: /m$/i,
    prefixes: { n: -9, u: -6, µ: -6, m: -3, c: -2, k: 3 },
    others: [
      [/^(mils?|thou)$/, (mils) => mils * MIL],
      [/^(in|inch|inches|"|″)$/, (inches) => inches * INCH],
      [/^(oz|ounces?)$/, (ounces) => ounces * COPPER_OUNCE],
    ],
  },
  K: {
    noun: 'a temperature',
    example: '290 K',
    symbol: /(°?k|kelvin)$/i,
    prefixes: { m: -3 },
    others: [[/^((°|deg)?c|℃)$/, (celsius) => celsius + ZERO_CELSIUS]],
  },
  dB: { noun: 'a value in decibels', example: '1.5 dB', symbol: /db$/i, prefixes: {} },
  dBm: {
    noun: 'a power',
    example: '−10 dBm',
    symbol: /dbm$/i,
    prefixes: {},
    others: [
      [/^dbw$/, (dbw) => dbw + 30],
      ...Object.entries({ ...SMALL, '': 0, k: 3 }).map(([prefix, power]): OtherUnit => [
        new RegExp(`^${prefix}w$`),
        (watts) => toDbm(watts) + 10 * power,
      ]),
    ],
  },
  A: { noun: 'a current', example: '10 mA', symbol: /(a|amps?)$/i, prefixes: SMALL },
  V: { noun: 'a voltage', example: '5 V', symbol: /(v|volts?)$/i, prefixes: { m: -3 } },
  deg: {
    noun: 'an angle',
    example: '90°',
    symbol: /(°|deg|degrees?)$/i,
    prefixes: {},
    others: [
      [/^rad$/, (radians) => radians / RADIANS_PER_DEGREE],
      [/^(λ|lambda)$/, (wavelengths) => wavelengths * 360],
    ],
  },
  '%': { noun: 'a percentage', example: '10 %', symbol: /%$/, prefixes: {} },
  '': { noun: 'a number', example: '1.5', symbol: /$/, prefixes: {} },
};

const NUMBER_AND_SUFFIX = new RegExp(`^([-+]?) *(${NUMERAL})(.*)$`);
/** As printed on parts: 4k7, 2p2, 4R7. */
const PREFIX_AS_POINT = /^(\d+)([a-df-zµ])(\d+) *([a-zΩ]*)$/i;

/** Reads a quantity as people type it, and returns it in SI units. A bare number is SI. */
export function parseQuantity(text: string, unit: Unit): number {
  const { noun, example, symbol, prefixes, others } = UNITS[unit];
  const tidy = tidyValue(text, example).replace(PREFIX_AS_POINT, '$1.$3$2$4');
  const match = NUMBER_AND_SUFFIX.exec(tidy);
  if (match) {
    const numeral = match[1] + match[2];
    const suffix = match[3].replaceAll(' ', '');
    const convert = others?.find(([spelling]) => spelling.test(suffix.toLowerCase()))?.[1];
    const converted = convert?.(numeralValue(numeral));
    if (converted !== undefined && Number.isFinite(converted)) return converted;

    const prefix = suffix.replace(symbol, '');
    if (!prefix) return numeralValue(numeral);
    const known = [prefix, prefix.toLowerCase()].find((spelling) => Object.hasOwn(prefixes, spelling));
    if (known) return numeralValue(numeral, prefixes[known]);
  }
  throw new InputError('bad-value', `${quoted(text.trim())} is not ${noun}. Write it like ${example}.`);
}

/** Whether `text` is a number with no unit or prefix. */
export function isBareNumber(text: string): boolean {
  return NUMBER_AND_SUFFIX.exec(plainText(text).trim())?.[3] === '';
}

/** Reads "0.6 0.8 1", "0,6; 0,8" or "1 GHz, 2 GHz". In "1 2 3 GHz" the last unit serves for all. */
export function parseQuantityList(text: string, unit: Unit): number[] {
  const pair = /^\s*([1-9]\d*),([1-9]\d+)\s*([a-z]*)\s*$/i.exec(text);
  if (pair) {
    const [, first, second, suffix] = pair;
    const one = `${first}.${second} ${suffix}`.trim();
    const two = `${first}; ${second} ${suffix}`.trim();
    const advice = `Write ${one} for one, or ${two} for two.`;
    throw new InputError('ambiguous-value', `${quoted(text.trim())} could be one value or two. ${advice}`);
  }
  const items: string[] = [];
  for (const word of plainText(text)
    .split(/[\s;]+/)
    .flatMap(splitAtListCommas)) {
    if (/^[-+.\d]/.test(word) || items.length === 0) items.push(word);
    else items[items.length - 1] += ` ${word}`;
  }
  if (items.length > LIMITS.listLength) {
    throw new InputError('too-large', `The list has ${items.length} values, and the limit is ${LIMITS.listLength}.`);
  }
  const lastSuffix = /\D*$/.exec(items.at(-1)?.slice(-LIMITS.valueCharacters) ?? '')?.[0] ?? '';
  const inherits = !lastSuffix.startsWith('.');
  return items.map((item) => parseQuantity(inherits && isBareNumber(item) ? item + lastSuffix : item, unit));
}

/** A lone comma between digits is a decimal comma. Any other separates. */
function splitAtListCommas(word: string): string[] {
  const hasDecimalComma = /^[-+]?\d+,\d+[^\d,.]*,?$/.test(word);
  return (hasDecimalComma ? [word.replace(/,$/, '')] : word.split(',')).filter(Boolean);
}
