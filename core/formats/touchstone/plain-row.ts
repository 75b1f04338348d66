import type { DataLines } from './data-lines.js';

export const LINE_FEED = 10,
  RETURN = 13;
const TAB = 9,
  SPACE = 32,
  PLUS = 43,
  MINUS = 45,
  POINT = 46,
  ZERO = 48,
  LOWER_E = 101;
/** Each is exact, so a whole number of up to 15 digits times or over one of them is rounded only once. */
const POWERS = Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));
const ASCII = new TextDecoder();
const MOST_DIGITS = 1e15;

/**
 * Reads a line of plain decimal numbers between blanks, as nearly every line is, without making a string of it.
 * Returns where the next line starts. For any other line it adds nothing and returns −1.
 */
export function readPlainRow(bytes: Uint8Array, start: number, data: DataLines, line: number): number {
  let at = start;
  let count = 0;
  let code = bytes[at];
  for (;;) {
    while (code === SPACE || code === TAB) code = bytes[++at];
    if (code === LINE_FEED || (code === RETURN && bytes[at + 1] === LINE_FEED)) break;

    const first = at;
    const sign = code === MINUS ? -1 : 1;
    if (code === MINUS || code === PLUS) code = bytes[++at];
    let whole = 0,
      digits = 0,
      power = 0;
    for (; code >= ZERO && code < ZERO + 10; code = bytes[++at], digits++) whole = 10 * whole + (code - ZERO);
    if (code === POINT)
      for (code = bytes[++at]; code >= ZERO && code < ZERO + 10; code = bytes[++at], digits++, power--)
        whole = 10 * whole + (code - ZERO);
    if (digits === 0) return -1;

    if ((code | 32) === LOWER_E) {
      code = bytes[++at];
      const direction = code === MINUS ? -1 : 1;
      if (code === MINUS || code === PLUS) code = bytes[++at];
      let exponent = 0;
      for (digits = 0; code >= ZERO && code < ZERO + 10; code = bytes[++at], digits++)
        exponent = 10 * exponent + (code - ZERO);
      if (digits === 0) return -1;
      power += direction * exponent;
    }
    if (code !== SPACE && code !== TAB && code !== LINE_FEED && code !== RETURN) return -1;
    const isExact = whole < MOST_DIGITS && Math.abs(power) < POWERS.length;
    data.put(
      count++,
      isExact
        ? sign * (power < 0 ? whole / POWERS[-power] : whole * POWERS[power])
        : Number(ASCII.decode(bytes.subarray(first, at))),
    );
  }
  if (count > 0) data.endLine(count, line);
  return at + (code === RETURN ? 2 : 1);
}
