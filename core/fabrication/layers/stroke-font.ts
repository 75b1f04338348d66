// A font of straight strokes for the silkscreen. Its letters are spaced as KiCad's are, so that a text takes the same
// room in the Gerbers as on the KiCad board.
import type { Point } from '../../boards/board.js';

/** The height of a capital, in the units of the glyphs. y runs up from the baseline. */
const CAPITAL = 21;
/** How far below the middle of a text its baseline is. */
const BASELINE = 9.5;

const RING = '9,0 13,0 16,2 18,7 18,14 16,19 13,21 9,21 6,19 4,14 4,7 6,2 9,0';
const BOWL = '5,0 5,21 13,21 16,19 17,16 17,15 16,12 13,10 5,10';
const CRESCENT = '17,19 13,21 10,21 6,18 4,13 4,8 6,3 10,0 13,0 17,2';

/** Each glyph's width, and its strokes with a bar between them. */
const GLYPHS: Record<string, [width: number, strokes: string]> = {
  A: [18, '2,0 9,21 16,0|4,6 14,6'],
  B: [21, '5,11 12,11 15,13 16,16 15,19 12,21 5,21 5,0 13,0 16,2 17,6 16,9 12,11'],
  C: [21, CRESCENT],
  D: [21, '5,0 5,21 11,21 15,18 17,13 17,8 15,3 11,0 5,0'],
  E: [19, '15,21 5,21 5,0 15,0|5,11 12,11'],
  F: [18, '15,21 5,21 5,0|5,11 12,11'],
  G: [21, `${CRESCENT} 17,9 12,9`],
  H: [22, '5,0 5,21|17,0 17,21|5,11 17,11'],
  I: [10, '5,0 5,21'],
  J: [16, '11,21 11,5 9,1 6,0 3,0'],
  K: [21, '5,0 5,21|17,21 5,9|8,12 17,0'],
  L: [17, '5,21 5,0 15,0'],
  M: [24, '5,0 5,21 12,6 19,21 19,0'],
  N: [22, '5,0 5,21 17,0 17,21'],
  O: [22, RING],
  P: [21, BOWL],
  Q: [22, `${RING}|12,4 19,-2`],
  R: [21, `${BOWL}|10,10 17,0`],
  S: [20, '16,20 12,21 7,21 4,18 4,15 7,12 13,10 16,7 16,3 13,0 8,0 4,1'],
  T: [16, '2,21 14,21|8,21 8,0'],
  U: [22, '5,21 5,4 6,2 9,0 13,0 16,2 17,4 17,21'],
  V: [18, '2,21 9,0 16,21'],
  W: [24, '3,21 8,0 12,15 16,0 21,21'],
  X: [20, '3,0 17,21|3,21 17,0'],
  Y: [18, '2,21 9,10 16,21|9,10 9,0'],
  Z: [20, '3,21 17,21 3,0 17,0'],
  0: [20, '8,0 12,0 15,3 16,8 16,13 15,18 12,21 8,21 5,18 4,13 4,8 5,3 8,0'],
  1: [20, '4,15 10,21 10,0|4,0 16,0'],
  2: [20, '4,19 7,21 12,21 15,19 16,16 15,12 3,0 16,0'],
  3: [20, '3,21 16,21 9,13 13,13 16,10 16,3 13,0 6,0 3,2'],
  4: [20, '9,21 4,7 17,7|14,14 14,0'],
  5: [20, '15,21 5,21 4,11 8,13 13,13 16,10 16,3 13,0 7,0 4,2'],
  6: [20, '14,21 9,21 5,17 4,12 4,3 7,0 13,0 16,3 16,10 13,13 7,13 4,10'],
  7: [20, '3,21 17,21 8,0'],
  8: [20, '7,12 4,15 4,18 7,21 13,21 16,18 16,15 13,12 7,12 4,9 4,3 7,0 13,0 16,3 16,9 13,12'],
  9: [20, '6,0 11,0 15,4 16,9 16,18 13,21 7,21 4,18 4,11 7,8 13,8 16,11'],
  ' ': [16, ''],
  '+': [26, '5,8 21,8|13,0 13,16'],
  '-': [26, '5,8 21,8'],
  '.': [10, '5,0 5,2'],
  '/': [22, '2,-4 20,22'],
  _: [16, '0,-2 16,-2'],
};

/** In capitals and without accents. A space stands for whatever the font lacks. */
export function printable(text: string): string {
  const letters = [...text.normalize('NFKD').replace(/\p{M}/gu, '').toUpperCase()];
  const known = letters.map((letter) => (Object.hasOwn(GLYPHS, letter) ? letter : ' '));
  return known.join('').replace(/ +/g, ' ').trim();
}

/** Of a printable text whose capitals are `size` high. */
export function widthOfText(text: string, size: number): number {
  return ([...text].reduce((sum, letter) => sum + GLYPHS[letter][0], 0) * size) / CAPITAL;
}

/** The lines of a printable text, about its middle. */
export function strokesOf(text: string, size: number): Point[][] {
  const unit = size / CAPITAL;
  const start = -widthOfText(text, size) / 2;
  return [...text].flatMap((letter, index) => {
    const left = start + widthOfText(text.slice(0, index), size);
    const pointOf = (pair: string): Point => {
      const [x, y] = pair.split(',').map(Number);
      return { x: left + unit * x, y: unit * (y - BASELINE) };
    };
    const [, strokes] = GLYPHS[letter];
    return strokes === '' ? [] : strokes.split('|').map((stroke) => stroke.split(' ').map(pointOf));
  });
}
