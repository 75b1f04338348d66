// Finds room for names beside their parts. There is only geometry here, so that the elements may import it.
import type { PartId } from '../circuits/parts.js';
import { RULES, type Board, type Box, type Legend } from './board.js';
import { areApart, boundsOf, boxAround, contains, distanceBetween, grown, middleOf, rightOf, topOf } from './boxes.js';

/** A text, and the box that it should stand beside. */
export interface Caption {
  text: string;
  near: Box;
  partId?: PartId;
}

type Surface = Pick<Board, 'outline' | 'footprints' | 'tracks' | 'vias' | 'holes'>;

/** A text's box and its distance from others, over the height of its capitals. They fit KiCad's font. */
const LETTER_WIDTH = 1;
const LINE_HEIGHT = 1.25;
const MARGIN = 0.2;
/** How far a name moves at each try, and how far it may go from its part, in the same unit. */
const STEP = 0.35;
const FURTHEST = 7;
/** A place seems so much further if it lies on a track, or if another part is nearer to it than its own. */
const ON_TRACK = 0.8;
const MISLEADING = 1.5;
/** So much of the distance between the middles of a name and its part counts too, which keeps it centred. */
const OFF_CENTRE = 0.25;

/** The references of the parts and the names of the lines. Small parts come first, since they are the most crowded. */
export function referencesOf({ footprints, tracks }: Surface): Caption[] {
  const parts = footprints.map(({ id, pads, body, kind }) => ({
    text: id,
    partId: id,
    near: boundsOf(kind === 'coaxial' ? pads : [body, ...pads]),
  }));
  const named = new Map(tracks.flatMap((track) => (track.partId ? [[track.partId, track] as const] : [])));
  const lines = [...named].map(([id, near]) => ({ text: id, partId: id, near }));
  return [...parts, ...lines].sort((a, b) => a.near.width * a.near.height - b.near.width * b.near.height);
}

/** Round the box, at this gap from it. */
function placesRound(near: Box, width: number, height: number, gap: number, step: number): Box[] {
  const ring = { ...grown(near, gap) };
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

/** Each text stands clear of pads, bodies, holes and the other texts. One that finds no room is left out. */
export function placeLegends(board: Surface, captions: Caption[], size: number): Legend[] {
  const { outline, footprints, tracks, vias, holes } = board;
  const parts = footprints.flatMap(({ pads, body }) => [body, ...pads]);
  const taken = [
    ...parts,
    ...vias.map((via) => boxAround(via, RULES.viaDrill)),
    ...holes.map((hole) => boxAround(hole, hole.clearance)),
  ];
  const margin = MARGIN * size;
  const inside = grown(outline, -Math.max(margin, RULES.edge));

  function bestPlace({ text, near }: Caption): Box | undefined {
    const width = LETTER_WIDTH * size * (text.length + MARGIN);
    const reach = FURTHEST * size + width;
    const isNear = (box: Box): boolean => !areApart(box, near, reach + margin);
    const obstacles = taken.filter(isNear);
    const nearTracks = tracks.filter(isNear);
    const otherParts = parts.filter((box) => isNear(box) && !contains(near, box));
    const middle = middleOf(near);
    const step = Math.max(STEP * size, Math.max(near.width, near.height) / 16);
    let best: Box | undefined;
    let leastCost = Infinity;
    for (let gap = margin; gap < Math.min(leastCost, FURTHEST * size); gap += STEP * size) {
      for (const place of placesRound(near, width, LINE_HEIGHT * size, gap, step)) {
        const { x, y } = middleOf(place);
        const distance = distanceBetween(place, near);
        let cost = distance + OFF_CENTRE * Math.hypot(x - middle.x, y - middle.y);
        if (cost >= leastCost || !contains(inside, place)) continue;
        if (!obstacles.every((box) => areApart(place, box, margin))) continue;
        if (nearTracks.some((box) => !areApart(place, box))) cost += ON_TRACK * size;
        if (otherParts.some((box) => distanceBetween(place, box) < distance - margin)) cost += MISLEADING * size;
        if (cost >= leastCost) continue;
        leastCost = cost;
        best = place;
      }
    }
    return best;
  }

  return captions.flatMap((caption) => {
    const place = bestPlace(caption);
    if (!place) return [];
    taken.push(place);
    return { ...place, text: caption.text, size, ...(caption.partId && { partId: caption.partId }) };
  });
}
