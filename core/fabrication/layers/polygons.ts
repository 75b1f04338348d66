// Polygons for the copper that is poured: joined rectangles, and a plane with holes in it.
import type { Box, Point } from '../../boards/board.js';
import { contains, rightOf, LENGTH_ROUNDING, topOf } from '../../boards/boxes.js';

/** Its last corner joins its first. The copper is on its left, so a hole runs clockwise. */
export type Ring = Point[];

export interface Polygon {
  outline: Ring;
  holes: Ring[];
}

/** It keeps the arcs of an ordinary board within 0.01 mm of true. */
const STEPS_IN_QUARTER = 8;

export function cornersOf(box: Box): Ring {
  const { x, y } = box;
  return [
    { x, y },
    { x: rightOf(box), y },
    { x: rightOf(box), y: topOf(box) },
    { x, y: topOf(box) },
  ];
}

/** All that is within `radius` of a box, which may be a point. */
export function roundedRing(box: Box, radius: number): Ring {
  // Its corners stand a little further out, so that no side cuts inside the true arc.
  const reach = radius / Math.cos(Math.PI / 4 / STEPS_IN_QUARTER);
  const ring = cornersOf(box).flatMap(({ x, y }, corner) =>
    Array.from({ length: STEPS_IN_QUARTER + 1 }, (_, step) => {
      const angle = Math.PI * (1 + (corner + step / STEPS_IN_QUARTER) / 2);
      return { x: x + reach * Math.cos(angle), y: y + reach * Math.sin(angle) };
    }),
  );
  return ring.filter((point, index) => !isSame(point, ring[(index + 1) % ring.length]));
}

function isSame(a: Point, b: Point): boolean {
  return Math.abs(a.x - b.x) < LENGTH_ROUNDING && Math.abs(a.y - b.y) < LENGTH_ROUNDING;
}

function distinct(values: number[]): number[] {
  const rising = values.toSorted((a, b) => a - b);
  return rising.filter((value, index) => index === 0 || value - rising[index - 1] > LENGTH_ROUNDING);
}

/** A cell of the grid through all the boxes' edges, and a corner of that grid, go by a column and a row. */
const keyOf = ({ x, y }: Point): string => `${x} ${y}`;

/** Anticlockwise round a cell: where each side starts, and the way along it. The next cell is on its right. */
const SIDES = [
  { start: { x: 0, y: 0 }, way: { x: 1, y: 0 } },
  { start: { x: 1, y: 0 }, way: { x: 0, y: 1 } },
  { start: { x: 1, y: 1 }, way: { x: -1, y: 0 } },
  { start: { x: 0, y: 1 }, way: { x: 0, y: -1 } },
];
const plus = (a: Point, b: Point): Point => ({ x: a.x + b.x, y: a.y + b.y });
const toRight = ({ x, y }: Point): Point => ({ x: y, y: -x });

/** Each piece that the boxes make together. Boxes that share only a corner are not joined. */
export function unionOf(boxes: Box[]): Polygon[] {
  const xs = distinct(boxes.flatMap((box) => [box.x, rightOf(box)]));
  const ys = distinct(boxes.flatMap((box) => [box.y, topOf(box)]));
  const cells = new Map<string, Point>();
  for (let x = 0; x < xs.length - 1; x++) {
    for (let y = 0; y < ys.length - 1; y++) {
      const cell = { x: xs[x], y: ys[y], width: xs[x + 1] - xs[x], height: ys[y + 1] - ys[y] };
      if (boxes.some((box) => contains(box, cell))) cells.set(keyOf({ x, y }), { x, y });
    }
  }
  return piecesOf(cells).map((piece) => {
    const [outline, ...holes] = ringsOf(piece).map((ring) => ring.map(({ x, y }) => ({ x: xs[x], y: ys[y] })));
    return { outline, holes };
  });
}

/** It empties `cells`. The first cell of each piece is in its leftmost column, and lowest there. */
function piecesOf(cells: Map<string, Point>): Map<string, Point>[] {
  const pieces: Map<string, Point>[] = [];
  for (const [key, first] of cells) {
    const piece = new Map([[key, first]]);
    cells.delete(key);
    for (const cell of piece.values()) {
      for (const next of SIDES.map(({ way }) => plus(cell, way))) {
        if (cells.delete(keyOf(next))) piece.set(keyOf(next), next);
      }
    }
    pieces.push(piece);
  }
  return pieces;
}

/** The outline is the first. */
function ringsOf(piece: Map<string, Point>): Ring[] {
  const edges = new Map<string, { start: Point; way: Point }>();
  for (const cell of piece.values()) {
    for (const side of SIDES) {
      const edge = { start: plus(cell, side.start), way: side.way };
      if (!piece.has(keyOf(plus(cell, toRight(edge.way))))) edges.set(`${keyOf(edge.start)} ${keyOf(edge.way)}`, edge);
    }
  }
  const rings: Ring[] = [];
  const walked = new Set<unknown>();
  for (let edge of edges.values()) {
    const ring: Ring = [];
    while (!walked.has(edge)) {
      walked.add(edge);
      const end = plus(edge.start, edge.way);
      const right = toRight(edge.way);
      // Where a piece touches itself at a corner, a right turn keeps the hole apart from the outline.
      const ways = [right, edge.way, { x: -right.x, y: -right.y }];
      const [next] = ways.flatMap((way) => edges.get(`${keyOf(end)} ${keyOf(way)}`) ?? []);
      if (next.way !== edge.way) ring.push(end);
      edge = next;
    }
    if (ring.length > 0) rings.push(ring);
  }
  return rings;
}

/** One ring with a level cut to each hole, since neither Gerber's regions nor KiCad's fills can have holes. */
export function withCutsToHoles({ outline, holes }: Polygon): Ring {
  const fromLeftmost = (hole: Ring): Ring => {
    const left = Math.min(...hole.map(({ x }) => x));
    const first = hole.findIndex(({ x }) => x === left);
    return [...hole.slice(first), ...hole.slice(0, first)];
  };
  const ring = [...outline];
  for (const hole of holes.map(fromLeftmost).sort((a, b) => a[0].x - b[0].x)) {
    const { after, point } = edgeToLeft(ring, hole[0]);
    ring.splice(after + 1, 0, point, ...hole, hole[0], point);
  }
  return ring.filter((point, index) => !isSame(point, ring[(index + 1) % ring.length]));
}

/** The nearest edge that has the copper on its side towards the point. Such an edge runs downwards. */
function edgeToLeft(ring: Ring, { x, y }: Point): { after: number; point: Point } {
  let nearest = { after: -1, point: { x: -Infinity, y } };
  for (const [index, from] of ring.entries()) {
    const to = ring[(index + 1) % ring.length];
    if (from.y - to.y < LENGTH_ROUNDING || y > from.y + LENGTH_ROUNDING || y < to.y - LENGTH_ROUNDING) continue;
    const crossing = from.x + ((to.x - from.x) * (y - from.y)) / (to.y - from.y);
    if (crossing <= x && crossing > nearest.point.x) nearest = { after: index, point: { x: crossing, y } };
  }
  return nearest;
}
