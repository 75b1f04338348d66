// Finds room for names beside their parts. There is only geometry here, so that the elements may import it.
import type { PartId } from '../circuits/parts.js';
import { RULES, type Board, type Box, type Footprint, type Legend } from './board.js';
import {
  areApart,
  boundsOf,
  boxAround,
  contains,
  distanceBetween,
  grown,
  lengthOf,
  middleOf,
  rightOf,
  topOf,
} from './boxes.js';

/** The height of a font's capitals, over its size. */
export const CAP_HEIGHT = 0.72;

/** A text, and the box that it should stand beside. */
export interface Caption {
  text: string;
  near: Box;
  partId?: PartId;
}

interface Choice {
  place: Box;
  cost: number;
}

interface Name {
  caption: Caption;
  choices: Choice[];
  chosen?: Choice;
}

export type Surface = Pick<Board, 'outline' | 'footprints' | 'tracks' | 'vias' | 'holes'>;

/** A text's box and its distance from others, over the height of its capitals. They fit KiCad's font. */
const LETTER_WIDTH = 1;
const LINE_HEIGHT = 1.25;
const MARGIN = 0.2;
/** How far a name moves at each try, and how far it may go from its part, in the same unit. */
const STEP = 0.5;
const FURTHEST = 7;
/** A place seems so much further if it lies on a track, or if another part is nearer to it than its own. */
const ON_TRACK = 1.6;
const MISLEADING = 3;
const LEFT_OUT = 100;
/** So much of the distance between the middles of a name and its part counts too, which keeps it centred. */
const OFF_CENTRE = 0.5;
/** They bound the work: the steps along a part's side, the free places that are kept, and those worth a trade. */
const MOST_STEPS = 16;
const ENOUGH_CHOICES = 60;
const TRADES = 12;

/** A connector's body is off the board. */
export function roomOf({ kind, body, pads }: Footprint): Box {
  return boundsOf(kind === 'coaxial' ? pads : [body, ...pads]);
}

/** The references of the parts and the names of the lines. Small parts come first, since they are the most crowded. */
export function referencesOf({ footprints, tracks }: Surface): Caption[] {
  const parts = footprints.map((part) => ({ text: part.id, partId: part.id, near: roomOf(part) }));
  const named = new Map(tracks.flatMap((track) => (track.partId ? [[track.partId, track] as const] : [])));
  const lines = [...named].map(([id, near]) => ({ text: id, partId: id, near }));
  return [...parts, ...lines].sort((a, b) => a.near.width * a.near.height - b.near.width * b.near.height);
}

/** Round the box, at this gap from it. */
function placesRound(near: Box, width: number, height: number, gap: number, step: number): Box[] {
  const ring = grown(near, gap);
  const middle = middleOf(near);
  const places: Box[] = [];
  const add = (x: number, y: number): void => void places.push(boxAround({ x, y }, width, height));
  const alongX = Math.floor((ring.width + width) / 2 / step);
  const alongY = Math.floor((ring.height + height) / 2 / step);
  for (let index = -alongX; index <= alongX; index++) {
    for (const y of [topOf(ring) + height / 2, ring.y - height / 2]) add(middle.x + index * step, y);
  }
  for (let index = -alongY; index <= alongY; index++) {
    for (const x of [rightOf(ring) + width / 2, ring.x - width / 2]) add(x, middle.y + index * step);
  }
  return places;
}

/** How far a name seems from a part. */
function remoteness(place: Box, part: Box): number {
  const from = middleOf(place);
  const to = middleOf(part);
  return distanceBetween(place, part) + OFF_CENTRE * lengthOf(from.x - to.x, from.y - to.y);
}

/** The places that are free on the bare board, with the best first. */
function choicesFor({ text, near }: Caption, board: Surface, size: number): Choice[] {
  const margin = MARGIN * size;
  const width = LETTER_WIDTH * size * (text.length + MARGIN);
  const inside = grown(board.outline, -Math.max(margin, RULES.edge));
  const isNear = (box: Box): boolean => !areApart(box, near, FURTHEST * size + width + margin);
  const obstacles = [
    ...board.footprints.flatMap(({ pads, body }) => [body, ...pads]),
    ...board.vias.map((via) => boxAround(via, RULES.viaDrill)),
    ...board.holes.map((hole) => boxAround(hole, hole.clearance)),
  ].filter(isNear);
  const tracks = board.tracks.filter(isNear);
  const otherParts = board.footprints.map(roomOf).filter((box) => isNear(box) && !contains(box, near));
  const step = Math.max(STEP * size, Math.max(near.width, near.height) / MOST_STEPS);

  const choices: Choice[] = [];
  for (let gap = margin; gap < FURTHEST * size && choices.length < ENOUGH_CHOICES; gap += STEP * size) {
    for (const place of placesRound(near, width, LINE_HEIGHT * size, gap, step)) {
      if (!contains(inside, place) || !obstacles.every((box) => areApart(place, box, margin))) continue;
      const distance = remoteness(place, near);
      const isOnTrack = tracks.some((box) => !areApart(place, box));
      const isMisleading = otherParts.some((box) => remoteness(place, box) < distance + margin / 2);
      choices.push({
        place,
        cost: distance + size * (ON_TRACK * Number(isOnTrack) + MISLEADING * Number(isMisleading)),
      });
    }
  }
  return choices.sort((a, b) => a.cost - b.cost);
}

/** Each text stands clear of pads, bodies, holes and the other texts. One that finds no room is left out. */
export function placeLegends(board: Surface, captions: Caption[], size: number): Legend[] {
  const names = captions.map((caption): Name => ({ caption, choices: choicesFor(caption, board, size) }));
  const costOf = ({ chosen }: Name): number => chosen?.cost ?? LEFT_OUT * size;
  const covers = ({ chosen }: Name, { place }: Choice): boolean =>
    chosen !== undefined && !areApart(chosen.place, place, MARGIN * size);
  const inTheWay = (name: Name, choice: Choice): Name[] =>
    names.filter((other) => other !== name && covers(other, choice));
  const bestFree = (name: Name): Choice | undefined =>
    name.choices.find((choice) => names.every((other) => other === name || !covers(other, choice)));

  /** Takes a better place from one other name, if the two gain by it. */
  function trade(name: Name, choice: Choice): void {
    const others = inTheWay(name, choice);
    if (others.length > 1) return;
    const traders = [name, ...others];
    const total = (): number => traders.reduce((sum, trader) => sum + costOf(trader), 0);
    const before = { total: total(), chosen: traders.map(({ chosen }) => chosen) };
    name.chosen = choice;
    for (const other of others) other.chosen = bestFree(other);
    if (total() < before.total) return;
    for (const [index, trader] of traders.entries()) trader.chosen = before.chosen[index];
  }

  for (const name of names) name.chosen = bestFree(name);
  for (const name of names) {
    for (const choice of name.choices.slice(0, TRADES)) if (choice.cost < costOf(name)) trade(name, choice);
  }
  return names.flatMap(({ caption: { text, partId }, chosen }) =>
    chosen ? { ...chosen.place, text, size, ...(partId && { partId }) } : [],
  );
}
