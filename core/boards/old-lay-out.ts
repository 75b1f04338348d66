import { suppliesById } from '../circuits/bias.js';
import { isIdealLine, isShunt, isStrip, itemsOf, type Part } from '../circuits/parts.js';
import type { Substrate } from '../lines/substrate.js';
import { LayoutDraft, type Neighbour } from './layout-draft.js';

/** A transistor, a chip, or the edge of the drawing. */
export const A_PART: Neighbour = { width: 0, length: 0 };
/** A reference plane, at which the copper simply ends. */
export const A_PLANE: Neighbour = { width: 0, length: Infinity };

const SHORTEST_FEED = 2e-3;
const FEED_WIDTHS = 1.5;

/**
 * Draws a built ladder from left to right. Undefined if one of its lines has no width.
 * An end with a width is a Z0 line, and gets a short feed, which changes nothing but the phase.
 */
export function layOut<Data>(
  parts: Part<Data>[],
  substrate: Substrate,
  leftEnd: Neighbour,
  rightEnd: Neighbour,
): LayoutDraft<Data> | undefined {
  if (parts.flatMap(itemsOf<Data>).some(isIdealLine)) return undefined;
  const draft = new LayoutDraft<Data>(substrate, suppliesById(parts));
  const addFeed = ({ width }: Neighbour): void => {
    if (width > 0) draft.addTrack(Math.max(FEED_WIDTHS * width, SHORTEST_FEED), width);
  };
  const neighbourAt = (index: number): Neighbour => {
    if (index < 0) return leftEnd;
    if (index >= parts.length) return rightEnd;
    const part = parts[index];
    return isStrip(part) && part.kind === 'line' ? part : A_PART;
  };

  addFeed(leftEnd);
  let at = 0;
  while (at < parts.length) {
    if (!isShunt(parts[at])) {
      draft.addInSeries(parts[at]);
      at++;
      continue;
    }
    // Two shunt parts share a junction, one on each side.
    const pair = parts.slice(at, at + 2).filter(isShunt);
    draft.addJunction(pair, neighbourAt(at - 1), neighbourAt(at + pair.length));
    at += pair.length;
  }
  addFeed(rightEnd);
  return draft;
}
