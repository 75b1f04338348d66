import { InputError, quoted } from '../../../core/errors.js';
import { LIMITS } from '../../../core/limits.js';
import { checked, type Bounds } from '../../../core/values/check.js';
import { angleDegrees, isFiniteComplex, magnitude, plain, type Complex } from '../../../core/values/complex.js';
import { formatNumber, formatQuantity } from '../../../core/values/format.js';
import { parseComplex, parseImmittance } from '../../../core/values/parse-complex.js';
import { parseQuantity, parseQuantityList, type Unit } from '../../../core/values/parse-quantity.js';

/** How one kind of input is read from text or from a property, and written back. */
export interface Codec<Value> {
  /** Throws an `InputError` for what it cannot take. Undefined means "not set". */
  read(raw: unknown): Value | undefined;
  /** Text that `read` takes back. */
  write(value: Value): string;
  /** The value while none is set. */
  fallback?: Value;
}

const SYMBOLS: Partial<Record<Unit, string>> = { Hz: 'Hz', ohm: 'Ω', H: 'H', F: 'F', m: 'm', A: 'A' };
const WRITTEN_DIGITS = 12;

export function refuse(expected: string): never {
  throw new InputError('bad-value', `Expected ${expected}.`);
}

function checkedNumber(raw: unknown): number {
  return typeof raw === 'number' && Number.isFinite(raw) ? raw : refuse('a finite number, or text such as “2.4 GHz”');
}

function writeQuantity(value: number, unit: Unit): string {
  const symbol = SYMBOLS[unit];
  // Only these prefixes are read back for every unit.
  const takesPrefix = Math.abs(value) >= 1e-6 && Math.abs(value) < (unit === 'Hz' || unit === 'ohm' ? 1e12 : 1e3);
  if (symbol && !takesPrefix) return `${formatNumber(value, WRITTEN_DIGITS)} ${symbol}`;
  return symbol
    ? formatQuantity(value, symbol, WRITTEN_DIGITS)
    : `${formatNumber(value, WRITTEN_DIGITS)} ${unit}`.trim();
}

function bounded(value: number, unit: Unit, bounds: Bounds): number {
  return checked(value, 'The value', bounds, undefined, (each) => writeQuantity(each, unit));
}

export function quantity(unit: Unit, bounds: Bounds = {}): Codec<number> {
  return {
    read: (raw) => bounded(typeof raw === 'string' ? parseQuantity(raw, unit) : checkedNumber(raw), unit, bounds),
    write: (value) => writeQuantity(value, unit),
  };
}

/** Also takes "2:1". */
export const vswr: Codec<number> = {
  ...quantity(''),
  read: (raw) => quantity('', { atLeast: 1 }).read(typeof raw === 'string' ? raw.replace(/\s*:\s*1\s*$/, '') : raw),
};

/** Takes "none" for an empty list, and "auto" for no choice. */
export function quantities(unit: Unit, bounds: Bounds = {}): Codec<number[]> {
  return {
    read(raw) {
      const word = typeof raw === 'string' ? raw.trim().toLowerCase() : undefined;
      if (word === 'auto') return undefined;
      if (word === 'none') return [];
      const values = typeof raw === 'string' ? parseQuantityList(raw, unit) : [raw].flat().map(checkedNumber);
      if (values.length > LIMITS.listLength) refuse(`at most ${LIMITS.listLength} values`);
      return values.map((value) => bounded(value, unit, bounds));
    },
    write: (values) => values.map((value) => writeQuantity(value, SYMBOLS[unit] ? unit : '')).join(' ') || 'none',
  };
}

function checkedComplex(raw: unknown): Complex {
  if (typeof raw === 'number') return { re: checkedNumber(raw), im: 0 };
  return isFiniteComplex(raw) ? plain(raw) : refuse('{ re, im } with finite parts, or text such as “0.5∠60°”');
}

export const complex: Codec<Complex> = {
  read: (raw) => (typeof raw === 'string' ? parseComplex(raw) : checkedComplex(raw)),
  write: (value) => `${formatNumber(magnitude(value), 7)}∠${formatNumber(angleDegrees(value), 7)}°`,
};

export function immittance(unit: 'ohm' | 'S'): Codec<Complex> {
  return {
    read: (raw) => (typeof raw === 'string' ? parseImmittance(raw, unit) : checkedComplex(raw)),
    write: ({ re, im }) =>
      `${formatNumber(re, 7)} ${im < 0 ? '−' : '+'} j${formatNumber(Math.abs(im), 7)} ${unit === 'ohm' ? 'Ω' : unit}`,
  };
}

function findWord<Word extends string>(raw: unknown, words: Word[]): Word | undefined {
  return words.find((word) => word.toLowerCase() === String(raw).trim().toLowerCase());
}

/** One of the given words; the first by default. */
export function choice<Word extends string>(...words: Word[]): Codec<Word> {
  return {
    read: (raw) => findWord(raw, words) ?? refuse(`one of ${words.join(', ')}, but found ${quoted(String(raw))}`),
    write: (word) => word,
    fallback: words[0],
  };
}

/** Any number of the given words, between spaces, or "none". */
export function choices<Word extends string>(...words: Word[]): Codec<Word[]> {
  const one = choice(...words);
  return {
    read: (raw) =>
      (String(raw).match(/[^\s,]+/g) ?? []).flatMap((word) => (word === 'none' ? [] : (one.read(word) ?? []))),
    write: (chosen) => chosen.join(' '),
    fallback: [],
  };
}

/** A complex number, or one of the given words. */
export function complexOr<Word extends string>(...words: Word[]): Codec<Complex | Word> {
  return {
    read(raw) {
      if (typeof raw !== 'string' || !/^\s*[a-z]{2}/i.test(raw)) return complex.read(raw);
      return (
        findWord(raw, words) ??
        refuse(`a complex number such as 0.5∠60°, or one of ${words.join(', ')}, but found ${quoted(raw)}`)
      );
    },
    write: (value) => (typeof value === 'string' ? value : complex.write(value)),
  };
}

/** One value for each stage, between semicolons. `auto` or nothing leaves a stage's unset. */
export function perStage<Value>(codec: Codec<Value>): Codec<(Value | undefined)[]> {
  const isUnset = (raw: unknown): boolean => raw === undefined || raw === null || /^\s*(auto)?\s*$/i.test(String(raw));
  return {
    read(raw) {
      const each: unknown[] =
        typeof raw === 'string' ? raw.split(';', LIMITS.amplifierStages + 1) : Array.isArray(raw) ? [...raw] : [raw];
      if (each.length > LIMITS.amplifierStages) refuse(`at most ${LIMITS.amplifierStages} values, one for each stage`);
      return each.map((one) => (isUnset(one) ? undefined : codec.read(one)));
    },
    write: (values) =>
      Array.from(values, (value) => (value === undefined ? 'auto' : codec.write(value))).join('; ') || 'auto',
    fallback: [],
  };
}

export const text: Codec<string> = { read: String, write: (value) => value };

export const flag: Codec<boolean> = { read: Boolean, write: () => '', fallback: false };

export const color: Codec<string> = {
  read: (raw) =>
    CSS.supports('color', String(raw)) ? String(raw) : refuse(`a CSS colour, not ${quoted(String(raw))}`),
  write: (value) => value,
};
