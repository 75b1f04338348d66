import { formatNumber, formatQuantity } from './format.js';
import { SUPERSCRIPTS } from './numerals.js';

/** "20.02 × 10⁻¹⁸ W", for sizes whose prefix few would know. */
export function formatEngineering(value: number, symbol: string, digits: number): string {
  const rounded = Number(value.toPrecision(digits));
  const power = rounded === 0 ? 0 : 3 * Math.floor(Math.log10(Math.abs(rounded)) / 3);
  if (power >= -12) return formatQuantity(value, symbol, digits);
  const exponent = String(-power).replace(/\d/g, (digit) => SUPERSCRIPTS[Number(digit)]);
  return `${formatNumber(rounded / 10 ** power, digits)} × 10⁻${exponent} ${symbol}`;
}
