// Cuts the copper into blocks that meet along whole sides. A cut starts at each inside corner, and stops where it
// leaves the copper. So the blocks depend on the outline alone, and not on the rectangles that it was drawn with.
import { AXES, otherAxis, type Axis, type Extent } from './geometry.js';

/** Edges nearer than this, in metres, are one edge. */
export const SAME_EDGE = 2e-6;

export interface Block extends Extent {
  /** Its column, whose blocks share their limits in x, and its row, whose blocks share those in y. */
  bands: BlockBand[];
}

/** A column or a row of blocks, from one edge of the copper to the next. */
export interface BlockBand {
  /** In rising order. */
  blocks: Block[];
  /** The distance between those two edges. */
  span: number;
}

/** A grid through every edge of every rectangle. Its tiles are numbered, with an empty border round them. */
interface Grid {
  lines: number[][];
  /** From a tile's number to that of its neighbour along each axis. */
  steps: number[];
  filled: Uint8Array;
}

/** `bands` has the columns, and then the rows. There is no result if there would be more than `mostBlocks`. */
export function cutIntoBlocks(
  rectangles: Extent[],
  mostBlocks: number,
): { blocks: Block[]; bands: BlockBand[][] } | undefined {
  const grid = gridOf(rectangles);
  const { lines, steps, filled } = grid;
  const cuts = AXES.map((axis) => cutsOf(grid, axis));
  const startsBlock = (tile: number, axis: Axis): boolean => !filled[tile - steps[axis]] || cuts[axis][tile] === 1;

  const blocks = new Map<number, Block>();
  const tilesBeyond = new Map<Block, number[]>();
  filled.forEach((isFilled, tile) => {
    if (!isFilled || blocks.size > mostBlocks || !startsBlock(tile, 0) || !startsBlock(tile, 1)) return;
    const beyond = AXES.map((axis) => {
      let next = tile + steps[axis];
      while (filled[next] && !startsBlock(next, axis)) next += steps[axis];
      return next;
    });
    const lowEdge = (of: number, axis: Axis): number =>
      lines[axis][(axis === 0 ? of % steps[1] : Math.floor(of / steps[1])) - 1];
    const low = AXES.map((axis) => lowEdge(tile, axis));
    const high = AXES.map((axis) => lowEdge(beyond[axis], axis));
    const block: Block = { low, high, bands: [] };
    blocks.set(tile, block);
    tilesBeyond.set(block, beyond);
  });
  if (blocks.size > mostBlocks) return undefined;

  const bands = AXES.map((axis) => {
    const along = otherAxis(axis);
    const atEdge = [...blocks].filter(([tile]) => !filled[tile - steps[along]]);
    return atEdge.map(([, first]) => {
      const band: BlockBand = { blocks: [], span: 0 };
      for (let block: Block | undefined = first; block; block = blocks.get(tilesBeyond.get(block)![along])) {
        band.blocks.push(block);
        band.span = block.high[along] - first.low[along];
        block.bands[axis] = band;
      }
      return band;
    });
  });
  return { blocks: [...blocks.values()], bands };
}

/** Replaces each run of values that are within `tolerance` of the next by its middle. */
export function mergeNear(values: number[], tolerance: number): number[] {
  const sorted = values.toSorted((a, b) => a - b);
  const merged: number[] = [];
  let first = 0;
  sorted.forEach((value, index) => {
    if (sorted[index + 1] - value < tolerance) return;
    merged.push((sorted[first] + value) / 2);
    first = index + 1;
  });
  return merged;
}

function gridOf(rectangles: Extent[]): Grid {
  const lines = AXES.map((axis) => {
    const edges = rectangles.flatMap(({ low, high }) => [low[axis], high[axis]]);
    return mergeNear(edges, SAME_EDGE);
  });
  const steps = [1, lines[0].length + 1];
  const filled = new Uint8Array(steps[1] * (lines[1].length + 1));
  for (const { low, high } of rectangles) {
    const from = AXES.map((axis) => nearestIndex(lines[axis], low[axis]) + 1);
    const to = AXES.map((axis) => nearestIndex(lines[axis], high[axis]) + 1);
    for (let row = from[1]; row < to[1]; row++) filled.fill(1, row * steps[1] + from[0], row * steps[1] + to[0]);
  }
  return { lines, steps, filled };
}

function nearestIndex(lines: number[], value: number): number {
  let index = 0;
  while (Math.abs(lines[index + 1] - value) < Math.abs(lines[index] - value)) index++;
  return index;
}

/** Marks the tiles that are cut from their lower neighbour along `axis`. */
function cutsOf({ steps, filled }: Grid, axis: Axis): Uint8Array {
  const across = steps[axis];
  const along = steps[otherAxis(axis)];
  const filledSides = (tile: number): number => filled[tile] + filled[tile - across];
  const cuts = new Uint8Array(filled.length);
  for (let tile = across; tile < filled.length; tile++) {
    if (filledSides(tile) !== 1) continue;
    // This is an edge of the copper. Where it runs on into copper, there is an inside corner.
    for (const step of [along, -along]) {
      for (let next = tile + step; filledSides(next) === 2; next += step) cuts[next] = 1;
    }
  }
  return cuts;
}
