// The outline of a region of the Smith chart that is known only by a test of each point, by marching squares.
import type { Complex } from '../values/complex.js';

type Test = (re: number, im: number) => boolean;

/** A square of the chart, cut into cells. Their corners are numbered row by row from the bottom left. */
interface Grid {
  left: number;
  bottom: number;
  size: number;
}

const CELLS_PER_SIDE = 56;
const CORNERS_PER_SIDE = CELLS_PER_SIDE + 1;
const CORNER_COUNT = CORNERS_PER_SIDE ** 2;
/** A little more than the chart, so that the rim is inside it. */
const WHOLE_CHART: Grid = { left: -1.02, bottom: -1.02, size: 2.04 };
/** The grid is fitted to the region this many times, so that a small region gets a fine grid. */
const ZOOMS = 2;
/** A thin tip of the region may pass between corners, so a fitted grid keeps this many cells round what was found. */
const MARGIN_CELLS = 3;
const BISECTIONS = 7;

/**
 * The closed outlines of where a test holds inside |Γ| = 1, each as real and imaginary parts in turn.
 * `known` is a point where it holds.
 */
export function outlines(test: Test, known: Complex): Float64Array[] {
  const isInside: Test = (re, im) => re * re + im * im < 1 && test(re, im);
  let grid = WHOLE_CHART;
  for (let zoom = 0; zoom < ZOOMS; zoom++) grid = fitted(grid, isInside, known);

  const nextEdge = linkEdges(testCorners(grid, isInside));
  const loops: Float64Array[] = [];
  for (const first of nextEdge.keys()) {
    const points: number[] = [];
    let edge = first;
    while (nextEdge.has(edge)) {
      const { re, im } = crossingOn(edge, grid, isInside);
      points.push(re, im);
      const next = nextEdge.get(edge) as number;
      nextEdge.delete(edge);
      edge = next;
    }
    loops.push(Float64Array.from(points));
  }
  return loops;
}

function fitted(grid: Grid, isInside: Test, known: Complex): Grid {
  const found = [known];
  testCorners(grid, isInside).forEach((inside, corner) => {
    if (inside) found.push(positionOf(corner, grid));
  });
  const xs = found.map(({ re }) => re);
  const ys = found.map(({ im }) => im);
  const left = Math.min(...xs);
  const bottom = Math.min(...ys);
  const size = Math.max(Math.max(...xs) - left, Math.max(...ys) - bottom);
  const margin = MARGIN_CELLS * (grid.size / CELLS_PER_SIDE);
  return { left: left - margin, bottom: bottom - margin, size: size + 2 * margin };
}

function positionOf(corner: number, { left, bottom, size }: Grid): Complex {
  const column = corner % CORNERS_PER_SIDE;
  const row = Math.floor(corner / CORNERS_PER_SIDE);
  return { re: left + (size * column) / CELLS_PER_SIDE, im: bottom + (size * row) / CELLS_PER_SIDE };
}

/** 1 for each corner that is inside. Those on the grid's border count as outside, so that every outline closes. */
function testCorners(grid: Grid, isInside: Test): Uint8Array {
  const inside = new Uint8Array(CORNER_COUNT);
  for (let row = 1; row < CELLS_PER_SIDE; row++) {
    for (let column = 1; column < CELLS_PER_SIDE; column++) {
      const corner = row * CORNERS_PER_SIDE + column;
      const { re, im } = positionOf(corner, grid);
      inside[corner] = Number(isInside(re, im));
    }
  }
  return inside;
}

/** A number for a cell's edge that the outline crosses. */
function edgeBetween(insideCorner: number, outsideCorner: number): number {
  return insideCorner * CORNER_COUNT + outsideCorner;
}

/** For each edge that the outline crosses, the next one that it crosses. */
function linkEdges(inside: Uint8Array): Map<number, number> {
  const nextEdge = new Map<number, number>();
  for (let row = 0; row < CELLS_PER_SIDE; row++) {
    for (let column = 0; column < CELLS_PER_SIDE; column++) {
      const first = row * CORNERS_PER_SIDE + column;
      const anticlockwise = [first, first + 1, first + CORNERS_PER_SIDE + 1, first + CORNERS_PER_SIDE];
      const corner = (turn: number): number => anticlockwise[turn % 4];
      for (let turn = 0; turn < 4; turn++) {
        if (!inside[corner(turn)] || inside[corner(turn + 1)]) continue;
        // The walk round the cell leaves the region here. Find where it comes back in.
        let lastOutside = turn + 1;
        while (!inside[corner(lastOutside + 1)]) lastOutside++;
        const leaving = edgeBetween(corner(turn), corner(turn + 1));
        nextEdge.set(leaving, edgeBetween(corner(lastOutside + 1), corner(lastOutside)));
      }
    }
  }
  return nextEdge;
}

/** The last point along an edge that is still inside. */
function crossingOn(edge: number, grid: Grid, isInside: Test): Complex {
  let inside = positionOf(Math.floor(edge / CORNER_COUNT), grid);
  let outside = positionOf(edge % CORNER_COUNT, grid);
  for (let step = 0; step < BISECTIONS; step++) {
    const middle = { re: (inside.re + outside.re) / 2, im: (inside.im + outside.im) / 2 };
    if (isInside(middle.re, middle.im)) inside = middle;
    else outside = middle;
  }
  return inside;
}
