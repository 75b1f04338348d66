// What is printed on the board: its legends and a dot at each transistor's pin 1 on top, and its name underneath.
import type { Board, Box, Footprint, Point } from '../../boards/board.js';
import {
  areApart,
  boxAround,
  distanceBetween,
  gapAlongX,
  grown,
  middleOf,
  MM,
  rightOf,
  LENGTH_ROUNDING,
  topOf,
} from '../../boards/boxes.js';
import type { PartId } from '../../circuits/parts.js';
import { isOnBottom, MASK_MARGIN, padsOf } from './copper.js';
import { printable, strokesOf, widthOfText } from './stroke-font.js';

/** The thinnest line that low-cost houses print. */
export const PEN = 0.15 * MM;
export const DOT = 0.3 * MM;
const TITLE = { size: 1 * MM, pitch: 1.8 * MM, margin: 0.8 * MM };
const DOT_STEP = 0.1 * MM;
const DOT_REACH = 0.9 * MM;

/** A printable text, by its middle. */
export interface Print extends Point {
  text: string;
  size: number;
  /** On the bottom side, so as to read from below. */
  mirrored?: boolean;
}

export interface Silkscreen {
  top: Print[];
  dots: (Point & { partId: PartId })[];
  bottom: Print[];
}

export function silkscreenOf(board: Board, titleLines: string[]): Silkscreen {
  const top = board.silkscreen.map((legend) => ({
    ...middleOf(legend),
    text: printable(legend.text),
    size: legend.size,
  }));
  const transistors = board.footprints.filter(({ kind }) => kind === 'transistor');
  return { top, dots: transistors.flatMap((part) => dotOf(part, board)), bottom: titleOf(board, titleLines) };
}

/** Its lines on the board, seen from above. */
export function strokesOfPrint({ x, y, text, size, mirrored }: Print): Point[][] {
  const across = mirrored ? -1 : 1;
  return strokesOf(text, size).map((stroke) => stroke.map((point) => ({ x: x + across * point.x, y: y + point.y })));
}

/** As far from the other pins as it can be while it is beside pin 1. Where there is no room, there is none. */
function dotOf({ id, pads }: Footprint, board: Board): Silkscreen['dots'] {
  const [first] = pads.filter(({ number }) => number === '1');
  const reach = grown(first, DOT_REACH);
  const taken = [
    ...padsOf(board).map((pad) => grown(pad, 2 * MASK_MARGIN)),
    ...board.footprints.map(({ body }) => body),
    ...board.vias.map((via) => boxAround(via, via.diameter)),
    ...board.silkscreen,
  ].filter((box) => !areApart(box, reach, DOT));
  const others = pads.filter((pad) => pad !== first);
  const places: (Point & { cost: number })[] = [];
  for (let x = reach.x; x < rightOf(reach); x += DOT_STEP) {
    for (let y = reach.y; y < topOf(reach); y += DOT_STEP) {
      const dot = boxAround({ x, y }, DOT);
      const own = distanceBetween(dot, first);
      const other = Math.min(...others.map((pad) => distanceBetween(dot, pad)));
      if (other > own + DOT && taken.every((box) => areApart(dot, box))) places.push({ x, y, cost: 3 * own - other });
    }
  }
  const best = places.sort((a, b) => a.cost - b.cost).slice(0, 1);
  return best.map(({ x, y }) => ({ x, y, partId: id }));
}

/** In the widest room that is clear of pads and screws, and cut to fit it. */
function titleOf(board: Board, titleLines: string[]): Print[] {
  const lines = titleLines.map(printable).filter(Boolean);
  const height = lines.length * TITLE.pitch;
  const { outline } = board;
  const middle = middleOf(outline);
  const taken = [...padsOf(board).filter(isOnBottom), ...board.holes.map((hole) => boxAround(hole, hole.clearance))];
  const roomAt = (y: number): Box => {
    const strip = boxAround({ x: middle.x, y }, outline.width, height);
    const inStrip = taken.filter((box) => !areApart(box, strip, TITLE.margin));
    const axis = { ...strip, x: middle.x, width: 0 };
    const half = Math.min(outline.width / 2, ...inStrip.map((box) => Math.max(gapAlongX(box, axis), 0)));
    return boxAround({ x: middle.x, y }, 2 * (half - TITLE.margin), height);
  };
  const rooms: Box[] = [];
  for (let y = TITLE.margin + height / 2; y < outline.height - TITLE.margin - height / 2; y += TITLE.size / 2) {
    rooms.push(roomAt(outline.y + y));
  }
  const needed = Math.max(...lines.map((line) => widthOfText(line, TITLE.size)));
  const useful = ({ width }: Box): number => Math.min(width, needed);
  const offCentre = (room: Box): number => Math.abs(middleOf(room).y - middle.y);
  const [room] = rooms.sort((a, b) => useful(b) - useful(a) || offCentre(a) - offCentre(b));
  return lines.flatMap((line, index) => {
    let text = line;
    while (text && widthOfText(text, TITLE.size) > room.width + LENGTH_ROUNDING) text = text.slice(0, -1).trimEnd();
    const y = topOf(room) - (index + 0.5) * TITLE.pitch;
    return text ? { x: middle.x, y, text, size: TITLE.size, mirrored: true } : [];
  });
}
