// The board's outline and its mounting holes.
import { RULES, type Box, type Hole } from '../board.js';
import { areApart, boundsOf, boxAround, grown, MM, rightOf, span, topOf } from '../boxes.js';
import { SPACING } from '../lands.js';
import { boundsOfPiece, type LayoutPiece, type Side } from './piece.js';

/** For an M2.5 screw and its head. */
const HOLE = { diameter: 2.7 * MM, clearance: 5 * MM, fromEdge: 2.8 * MM };
const STEP = 0.5 * MM;
/** Beyond the copper, which leaves room for the silkscreen. */
const MARGIN = 2 * MM;

/** The board ends at its ports. */
export function plainOutline(whole: LayoutPiece): Box {
  const extent = boundsOfPiece(whole);
  const tall = grown(extent, MARGIN);
  return { ...extent, y: tall.y, height: tall.height };
}

/** The board is as tall as its parts, or taller until its corners have room for the holes. */
export function outlineWithHoles(whole: LayoutPiece): { outline: Box; holes: Hole[] } {
  const ends = boundsOf(whole.ports);
  const left = ends.x - RULES.edge;
  const right = rightOf(ends) + RULES.edge;
  const xs = [left + HOLE.fromEdge, right - HOLE.fromEdge];
  const taken = [...whole.tracks, ...whole.footprints.flatMap(({ pads, body }) => [body, ...pads])];
  const isFree = (y: number): boolean =>
    xs.every((x) => taken.every((box) => areApart(boxAround({ x, y }, HOLE.clearance), box, SPACING)));
  const holesY = (side: Side, reach: number): number => {
    let y = STEP * side * Math.ceil((side * reach + MARGIN - HOLE.fromEdge) / STEP);
    while (!isFree(y)) y += side * STEP;
    return y;
  };
  const extent = boundsOfPiece(whole);
  const top = holesY(1, topOf(extent));
  const bottom = holesY(-1, extent.y);
  const { diameter, clearance } = HOLE;
  const places = [top, bottom].flatMap((y) => xs.map((x) => ({ x, y })));
  return {
    outline: span(left, right, bottom - HOLE.fromEdge, top + HOLE.fromEdge),
    holes: places.map((place, index) => ({ ...place, id: `H${index + 1}`, diameter, clearance })),
  };
}
