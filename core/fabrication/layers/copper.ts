// What a board house needs to know of a board's copper, besides its pads. KiCad's board and the Gerbers both read it.
import { GROUND_NET, RULES } from '../../boards/board.js';
import type { Board, Box, Footprint, NetName, Pad, Point, Via } from '../../boards/board.js';
import { boxAround, gapAlongX, gapAlongY, grown, middleOf, MM, LENGTH_ROUNDING } from '../../boards/boxes.js';
import { cornersOf, roundedRing, unionOf, type Polygon, type Ring } from './polygons.js';

/** The solder mask opens so far beyond each pad. Vias stay covered. */
export const MASK_MARGIN = 0.05 * MM;
/** The plane keeps a gap from a supply's pin, and reaches a ground pin by spokes, so that an iron can heat it. */
export const PLANE = { gap: 0.3 * MM, spoke: 0.6 * MM };
/** The board is cut along the middle of its outline. */
export const EDGE_PEN = 0.1 * MM;
/** One ounce, for a substrate that states none. */
export const USUAL_COPPER = 35e-6;

export interface Pour extends Polygon {
  net: NetName;
}

/** The same board with its lower left corner at 0, 0, which is the origin of every file. */
export function fromCorner(board: Board): Board {
  const { x, y } = board.outline;
  const moved = <Shape extends Point>(shape: Shape): Shape => ({ ...shape, x: shape.x - x, y: shape.y - y });
  return {
    ...board,
    outline: moved(board.outline),
    footprints: board.footprints.map((part) => ({
      ...moved(part),
      pads: part.pads.map(moved),
      body: moved(part.body),
    })),
    tracks: board.tracks.map(moved),
    vias: board.vias.map(moved),
    holes: board.holes.map(moved),
    silkscreen: board.silkscreen.map(moved),
    ports: [moved(board.ports[0]), moved(board.ports[1])],
  };
}

export const padsOf = ({ footprints }: Board): Pad[] => footprints.flatMap(({ pads }) => pads);
export const isOnBottom = (pad: Pad): boolean => pad.drill !== undefined || pad.bothSides === true;
/** Connectors are soldered with an iron, and paste on their lands would keep them from sliding on. */
export const isReflowed = ({ kind }: Footprint): boolean => kind !== 'coaxial' && kind !== 'header';

export function platedHoles(board: Board): Via[] {
  const pins = padsOf(board).flatMap((pad) => (pad.drill ? { ...middleOf(pad), diameter: pad.drill } : []));
  return [...board.vias, ...pins];
}

/** The tracks of each net as whole shapes, which run on under their pads. */
export function topPours(board: Board): Pour[] {
  const pads = padsOf(board);
  return board.nets.flatMap((net) => {
    const tracks = board.tracks.filter((track) => track.net === net);
    const joined = pads.filter((pad) => pad.net === net && tracks.some((track) => meet(track, pad)));
    return unionOf([...tracks, ...joined]).map((polygon) => ({ ...polygon, net }));
  });
}

function meet(a: Box, b: Box): boolean {
  return Math.max(gapAlongX(a, b), gapAlongY(a, b)) < LENGTH_ROUNDING;
}

/** The bottom side. */
export function groundPlane(board: Board): Pour {
  const pins = padsOf(board).filter(({ drill }) => drill !== undefined);
  const gaps = [
    ...pins.flatMap((pad) => (pad.net === GROUND_NET ? gapsBetweenSpokes(pad) : [roundedRing(pad, PLANE.gap)])),
    ...board.holes.map((hole) => roundedRing(boxAround(hole, 0), hole.diameter / 2 + RULES.edge)),
  ];
  const outline = cornersOf(grown(board.outline, -RULES.edge));
  return { net: GROUND_NET, outline, holes: gaps.map((gap) => gap.toReversed()) };
}

/** One round each corner of the pad, anticlockwise. */
function gapsBetweenSpokes(pad: Box): Ring[] {
  const middle = middleOf(pad);
  const outer = roundedRing(pad, PLANE.gap);
  return cornersOf(pad).map((corner) => {
    const right = Math.sign(corner.x - middle.x);
    const up = Math.sign(corner.y - middle.y);
    const spokeX = middle.x + (right * PLANE.spoke) / 2;
    const spokeY = middle.y + (up * PLANE.spoke) / 2;
    const arc = outer.filter(({ x, y }) => right * (x - middle.x) > 0 && up * (y - middle.y) > 0);
    const inner = [
      { x: spokeX, y: corner.y + up * PLANE.gap },
      { x: spokeX, y: corner.y },
      corner,
      { x: corner.x, y: spokeY },
      { x: corner.x + right * PLANE.gap, y: spokeY },
    ];
    return [...arc, ...(right === up ? inner : inner.toReversed())];
  });
}
