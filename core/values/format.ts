import { clamp } from './clamp.js';
import { angleDegrees, magnitude, type Complex } from './complex.js';

/** Stands for a quantity that does not exist. */
export const DASH = '—';

const PREFIXES = ['f', 'p', 'n', 'µ', 'm', '', 'k', 'M', 'G', 'T'];
const NO_PREFIX = PREFIXES.indexOf('');

/** Millihertz would be read back as megahertz, and parts are sold in picofarads and nanohenries. */
const SMALLEST_UNIT: Record<string, number> = { Hz: 1, F: 1e-12, H: 1e-9 };

function typeset(value: number | undefined, digits: (finite: number) => string): string {
  if (value === undefined || Number.isNaN(value)) return DASH;
  const text = Number.isFinite(value) ? digits(Math.abs(value)) : '∞';
  return value < 0 && Number(text) !== 0 ? `−${text}` : text;
}

/** With a true minus sign, never "−0.00", and an exponent once the digits would be noise. */
export function formatFixed(value: number | undefined, decimals: number): string {
  return typeset(value, (size) => (size < 1e6 ? size.toFixed(decimals) : size.toExponential(2).replace('+', '')));
}

/** At most `digits` significant figures, without trailing zeros. */
export function formatNumber(value: number | undefined, digits = 6): string {
  return typeset(value, (size) => String(Number(size.toPrecision(digits))));
}

/** The SI prefix that puts `value` between 1 and 1000, and its factor. */
export function siPrefix(value: number): { prefix: string; factor: number } {
  const thousands = value !== 0 && Number.isFinite(value) ? Math.floor(Math.log10(Math.abs(value)) / 3) : 0;
  const index = clamp(thousands + NO_PREFIX, 0, PREFIXES.length - 1);
  return { prefix: PREFIXES[index], factor: 1000 ** (index - NO_PREFIX) };
}

/** "2.4 GHz", "3.3 nH". */
export function formatQuantity(value: number, symbol: string, digits = 6): string {
  const rounded = Number(value.toPrecision(digits));
  const { prefix, factor } = siPrefix(Math.max(Math.abs(rounded), SMALLEST_UNIT[symbol] ?? 0));
  return `${formatNumber(rounded / factor, digits)} ${prefix}${symbol}`;
}

export function formatFrequency(hertz: number, digits = 9): string {
  return formatQuantity(hertz, 'Hz', digits);
}

/** "1 GHz to 2 GHz", or one frequency where the ends are the same. */
export function formatFrequencyRange(low: number, high: number, digits?: number): string {
  return [...new Set([formatFrequency(low, digits), formatFrequency(high, digits)])].join(' to ');
}

/** "0.475∠166.0°". The angle has two decimals fewer than the magnitude, which resolves about the same distance. */
export function formatPolar(value: Complex | undefined, decimals = 3): string {
  if (!value) return DASH;
  const size = formatFixed(magnitude(value), decimals);
  const angle = formatFixed(Number(size) === 0 ? 0 : angleDegrees(value), Math.max(decimals - 2, 0));
  return `${size}∠${angle.replace(/^−(?=180)/, '')}°`;
}

/** "18.04 + j5.35". The larger part has `digits` significant figures, and the other the same decimals. */
export function formatRectangular(value: Complex | undefined, digits = 4): string {
  if (!value) return DASH;
  const larger = Number(Math.max(Math.abs(value.re), Math.abs(value.im)).toPrecision(digits));
  const decimals = clamp(digits - 1 - Math.floor(Math.log10(larger < 1e-9 ? 1 : larger)), 0, 15);
  const imaginary = formatFixed(value.im, decimals);
  return `${formatFixed(value.re, decimals)} ${imaginary.startsWith('−') ? '−' : '+'} j${imaginary.replace('−', '')}`;
}
