// The cells that hold charge, and the branches that carry current between them.
import { cutIntoBlocks, type BlockBand, type Block } from './blocks.js';
import { AXES, otherAxis, overlapArea, type Axis, type Extent } from './geometry.js';
import { divideBand, type Grading } from './grading.js';

export interface Cell extends Extent {
  block: Block;
}

/** Its current flows from the middle of one cell to the middle of the next. */
export interface MeshBranch {
  from: number;
  to: number;
}

/** The cells under a terminal or a via, with the share of its current that each takes. */
export interface Contact {
  cells: number[];
  shares: number[];
  /** The area of copper under it. */
  area: number;
}

export interface Mesh {
  cells: Cell[];
  /** Those along x, and those along y. Branches that are in line follow one another. */
  branches: MeshBranch[][];
  vias: Contact[];
  terminals: Contact[];
}

/** Gives no mesh if it would have more than `mostCells`. */
export function meshOf(rectangles: Extent[], grading: Grading, mostCells: number): Mesh | undefined {
  const cut = cutIntoBlocks(rectangles, mostCells);
  if (!cut) return undefined;
  const { blocks, bands } = cut;
  const lines = new Map<BlockBand, number[]>();
  for (const axis of AXES) {
    for (const band of bands[axis]) lines.set(band, divideBand(band, axis, grading));
  }
  const countAlong = (block: Block, axis: Axis): number => lines.get(block.bands[axis])!.length - 1;
  const total = blocks.reduce((sum, block) => sum + countAlong(block, 0) * countAlong(block, 1), 0);
  if (total > mostCells) return undefined;

  const cells: Cell[] = [];
  const firstCells = new Map<Block, number>();
  for (const block of blocks) {
    firstCells.set(block, cells.length);
    const xs = lines.get(block.bands[0])!;
    const ys = lines.get(block.bands[1])!;
    for (let row = 1; row < ys.length; row++) {
      for (let column = 1; column < xs.length; column++) {
        cells.push({ low: [xs[column - 1], ys[row - 1]], high: [xs[column], ys[row]], block });
      }
    }
  }

  /** The cells of one lane of a band, from edge to edge along `axis`. */
  const laneOf = (band: BlockBand, lane: number, axis: Axis): number[] =>
    band.blocks.flatMap((block) => {
      const steps = [1, countAlong(block, 0)];
      const first = firstCells.get(block)! + lane * steps[otherAxis(axis)];
      return Array.from({ length: countAlong(block, axis) }, (_, index) => first + index * steps[axis]);
    });
  const branches = AXES.map((axis) =>
    bands[otherAxis(axis)].flatMap((band) => {
      const lanes = Array.from({ length: lines.get(band)!.length - 1 }, (_, lane) => laneOf(band, lane, axis));
      return lanes.flatMap((lane) => lane.slice(1).map((to, index) => ({ from: lane[index], to })));
    }),
  );
  return {
    cells,
    branches,
    vias: grading.mouths.map((mouth) => contactOf(mouth, cells)),
    terminals: grading.terminals.map((terminal) => contactOf(terminal, cells)),
  };
}

function contactOf(extent: Extent, cells: Cell[]): Contact {
  const overlaps = cells.map((cell) => overlapArea(cell, extent));
  const under = [...overlaps.keys()].filter((cell) => overlaps[cell] > 0);
  const area = under.reduce((sum, cell) => sum + overlaps[cell], 0);
  return { cells: under, shares: under.map((cell) => overlaps[cell] / area), area };
}
