import type { DataLines } from './data-lines.js';

export const LINE_FEED = 10;
export const RETURN = 13;
const TAB = 9;
const SPACE = 32;
const PLUS = 43;
const MINUS = 45;
const POINT = 46;
const ZERO = 48;
const NINE = 57;
const UPPER_E = 69;
const LOWER_E = 101;
/** Each is exact, so a whole number of up to 15 digits times or over one of them is rounded only once. */
const POWERS = Float64Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));
const MOST_DIGITS = 1e15;
const ASCII = new TextDecoder();

/**
 * Reads a line of plain decimal numbers between blanks, as nearly every line is, without making a string of it.
 * Returns where the next line starts. For any other line it adds nothing and returns −1.
 */
export function readPlainRow(bytes: Uint8Array, start: number, data: DataLines, line: number): number {
  let at = start;
  let count = 0;
  for (;;) {
    while (bytes[at] === SPACE || bytes[at] === TAB) at++;
    if (bytes[at] === LINE_FEED || (bytes[at] === RETURN && bytes[at + 1] === LINE_FEED)) break;

    const first = at;
    const isNegative = bytes[at] === MINUS;
    if (isNegative || bytes[at] === PLUS) at++;
    const firstDigit = at;
    let whole = 0;
    let power = 0;
    let code = bytes[at];
    for (; code >= ZERO && code <= NINE; code = bytes[at]) {
      whole = 10 * whole + (code - ZERO);
      at++;
    }
    let hasDigits = at > firstDigit;
    if (code === POINT) {
      at++;
      const firstDecimal = at;
      for (code = bytes[at]; code >= ZERO && code <= NINE; code = bytes[at]) {
        whole = 10 * whole + (code - ZERO);
        at++;
      }
      power = firstDecimal - at;
      hasDigits ||= power < 0;
    }
    if (!hasDigits) return -1;

    if (code === LOWER_E || code === UPPER_E) {
      at++;
      const direction = bytes[at] === MINUS ? -1 : 1;
      if (bytes[at] === MINUS || bytes[at] === PLUS) at++;
      const firstOfExponent = at;
      let exponent = 0;
      for (; bytes[at] >= ZERO && bytes[at] <= NINE; at++) exponent = 10 * exponent + (bytes[at] - ZERO);
      if (at === firstOfExponent) return -1;
      power += direction * exponent;
      code = bytes[at];
    }
    if (code !== SPACE && code !== TAB && code !== LINE_FEED && code !== RETURN) return -1;
    if (whole < MOST_DIGITS && Math.abs(power) < POWERS.length) {
      const size = power < 0 ? whole / POWERS[-power] : whole * POWERS[power];
      data.put(count, isNegative ? -size : size);
    } else data.put(count, Number(ASCII.decode(bytes.subarray(first, at))));
    count++;
  }
  if (count > 0) data.endLine(count, line);
  return at + (bytes[at] === RETURN ? 2 : 1);
}
