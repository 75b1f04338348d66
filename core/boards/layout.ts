import { supplies } from '../circuits/bias.js';
import { designators, isLine, isShunt, itemsOf, type Part, type Strip } from '../circuits/parts.js';
import type { Substrate } from '../lines/substrate.js';
import { Board, type Neighbour } from './board.js';

/** In metres, with y upwards and the signal's path along y = 0. */
export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** The top side of a board. */
export interface Layout {
  bounds: Box;
  copper: Box[];
  /** Where parts are placed. */
  bodies: Box[];
  /** Plated holes to the ground plane. */
  vias: { x: number; y: number; diameter: number }[];
  /** Each names the box that it is on. A `side` of 1 is above the signal's path. */
  labels: (Box & { text: string; side: 1 | -1; upright: boolean })[];
  /** What the drawing leaves out, and what cannot be built as drawn. */
  notes: string[];
}

/** A transistor, a chip, or the edge of the drawing. */
export const A_PART: Neighbour = { width: 0, length: 0 };
/** A reference plane, at which the copper simply ends. */
export const A_PLANE: Neighbour = { width: 0, length: Infinity };

/**
 * Draws a built ladder from left to right. Undefined if one of its lines has no width.
 * An end with a width is a Z0 line, and gets a short feed, which changes nothing but the phase.
 */
export function layOut<Data>(
  parts: Part<Data>[],
  substrate: Substrate,
  ends: [Neighbour, Neighbour],
): Board<Data> | undefined {
  if (parts.flatMap(itemsOf<Data>).some((item) => isLine(item) && !('substrate' in item))) return undefined;
  const board = new Board<Data>(designators(parts), substrate);
  const supply = supplies(parts);
  const feed = ({ width }: Neighbour): Box => board.track(width && Math.max(1.5 * width, 2e-3), width);
  const neighbour = (index: number): Neighbour =>
    !parts[index] ? ends[index < 0 ? 0 : 1] : parts[index].kind === 'line' ? (parts[index] as Strip) : A_PART;

  feed(ends[0]);
  for (let at = 0; at < parts.length;) {
    if (!isShunt(parts[at])) {
      board.inSeries(parts[at++]);
      continue;
    }
    const next = parts.findIndex((other, index) => index > at && !isShunt(other));
    const end = next < 0 ? parts.length : next;
    // Two parts share a junction, one on each side.
    for (const first = at; at < end; at = Math.min(at + 2, end)) {
      board.junction(
        parts.slice(at, Math.min(at + 2, end)),
        supply.slice(at),
        at === first ? neighbour(first - 1) : A_PART,
        at + 2 >= end ? neighbour(end) : A_PART,
      );
    }
  }
  feed(ends[1]);
  return board;
}
