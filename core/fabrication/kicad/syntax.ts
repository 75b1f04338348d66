// KiCad's files are S-expressions, in millimetres with y downwards.
import type { Point } from '../../boards/board.js';
import { mm, oneLine } from '../text.js';

export const GENERATOR = '(generator lna_elements)';

/** KiCad reads `${…}` as a variable and `~{…}` as a bar over the text, so braces become brackets. */
export function quote(text: string): string {
  const plain = oneLine(text, Infinity).replaceAll('{', '(').replaceAll('}', ')');
  return `"${plain.replace(/["\\]/g, '\\$&')}"`;
}

/** A list whose members have a line each. */
export function block(head: string, members: string[]): string {
  return [`(${head}`, ...members.map((member) => member.replace(/^/gm, '  ')), ')'].join('\n');
}

export function xy({ x, y }: Point): string {
  return `${mm(x)} ${mm(-y)}`;
}

export function points(places: string[]): string {
  return `(pts ${places.map((place) => `(xy ${place})`).join(' ')})`;
}

export function titleBlock(title: string, comments: string[]): string {
  // KiCad stacks them upwards.
  const lines = comments.toReversed().map((comment, index) => `(comment ${index + 1} ${quote(comment)})`);
  return block('title_block', [`(title ${quote(title)})`, ...lines]);
}
