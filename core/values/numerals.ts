import { InputError, quoted } from '../errors.js';
import { LIMITS } from '../limits.js';

/** An unsigned number with a decimal point or comma. */
export const NUMERAL = String.raw`(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:[eE][-+]?\d+)?`;

/** From a full-width form, as East Asian keyboards type it, down to its ASCII character. */
const FULL_WIDTH_OFFSET = 0xfee0;

/** Without invisible characters, special spaces or full-width forms. Joiners stay, since names need them. */
export function plainCharacters(text: string): string {
  return text
    .replace(/[\uFF01-\uFF5E]/g, (wide) => String.fromCharCode(wide.charCodeAt(0) - FULL_WIDTH_OFFSET))
    .replace(/[\u200B\u200E\u200F\u2060\uFEFF]/g, '')
    .replace(/(?! )\p{Zs}/gu, ' ');
}

/** Also undoes what word processors and PDFs do to minus signs. */
export function plainText(text: string): string {
  return plainCharacters(text)
    .replace(/\u200C|\u200D/g, '')
    .replace(/[\u2010-\u2015\u2212\uFE63]/g, '-');
}

export const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';
/** As in "1.7 × 10⁻⁸" and "1.7*10^-8". */
const POWER_OF_TEN = /(?<=\d) ?[×x*·] ?10(?:\^([-+]?\d+)|([⁻⁺]?[⁰¹²³⁴-⁹]+))/g;

function asExponent(_: string, typed: string | undefined, raised: string): string {
  if (typed) return `e${typed}`;
  const digits = [...raised.replace(/[⁻⁺]/, '')].map((digit) => SUPERSCRIPTS.indexOf(digit)).join('');
  return raised.startsWith('⁻') ? `e-${digits}` : `e${digits}`;
}

/** One typed value, ready to be matched against a pattern. */
export function tidyValue(text: string, example: string): string {
  if (text.length > LIMITS.valueCharacters) {
    throw new InputError('too-large', `${quoted(text)} is too long for one value. Write it like ${example}.`);
  }
  const tidy = plainText(text)
    .replace(/\u2126/g, 'Ω')
    .replace(/\u03BC/g, 'µ')
    .replace(/\u00BA/g, '°')
    .replace(POWER_OF_TEN, asExponent)
    .trim();
  if (!tidy) throw new InputError('missing-value', `Enter a value, such as ${example}.`);
  return tidy;
}

/** The value of a signed `NUMERAL` times 10^`exponent`, rounded only once. */
export function numeralValue(numeral: string, exponent = 0): number {
  if (/^[-+]?[1-9]\d{0,2},\d{3}$/.test(numeral)) {
    const readings = `${numeral.replace(',', '')} or ${numeral.replace(',', '.')}`;
    throw new InputError('ambiguous-value', `${quoted(numeral)} could mean ${readings}. Write one of those.`);
  }
  const [digits, power = '0'] = numeral.replace(',', '.').split(/e/i);
  const value = Number(`${digits}e${Number(power) + exponent}`);
  if (!Number.isFinite(value)) throw new InputError('bad-value', `${quoted(numeral)} is too large a number.`);
  return value;
}
