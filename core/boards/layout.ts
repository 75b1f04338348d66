import { supplies } from '../circuits/bias.js';
import { designators, isLine, isShunt, itemsOf, type Lumped, type Part, type Strip, type TransmissionLine } from '../circuits/parts.js';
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
  /** What the drawing leaves out, or cannot show as simulated. */
  notes: string[];
}

const LAND_ONLY: Neighbour = { width: 0, length: 0 };

/**
 * Draws a built ladder from left to right. Undefined if one of its lines has no width.
 * `feeds` are the widths of a Z0 line at each end. A port that is not at Z0 must have none, which is 0, since it would turn the phase.
 */
export function layOut(parts: Part<unknown>[], feeds: [number, number]): Layout | undefined {
  if (parts.flatMap(itemsOf).some((item) => isLine(item) && !('substrate' in item))) return undefined;
  const board = new Board(designators(parts));
  const supply = supplies(parts);
  const feed = (width: number): Box => board.track(width && Math.max(1.5 * width, 2e-3), width);
  const neighbour = (index: number): Neighbour => (!parts[index] ? { width: feeds[index < 0 ? 0 : 1], length: Infinity } : parts[index].kind === 'line' ? (parts[index] as Strip) : LAND_ONLY);

  feed(feeds[0]);
  for (let at = 0; at < parts.length; ) {
    const part = parts[at];
    if (!isShunt(part)) {
      board.inSeries(part);
      at++;
      continue;
    }
    const next = parts.findIndex((other, index) => index > at && !isShunt(other));
    const end = next < 0 ? parts.length : next;
    // Two parts share a junction, one on each side.
    for (const first = at; at < end; at = Math.min(at + 2, end)) {
      const pair = parts.slice(at, Math.min(at + 2, end)) as (Lumped | TransmissionLine)[];
      board.junction(pair, supply.slice(at), at === first ? neighbour(first - 1) : LAND_ONLY, at + 2 >= end ? neighbour(end) : LAND_ONLY);
    }
  }
  feed(feeds[1]);
  return board.finish();
}
