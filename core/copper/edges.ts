// The mesh is flat, and its cells are even. Moving the copper's edges out a little makes up for both.
import { thicknessShift } from '../lines/accurate.js';
import type { Substrate } from '../lines/substrate.js';
import { SAME_EDGE } from './blocks.js';
import { AXES, otherAxis, overlapAlong, sizeOf, type Axis, type Extent } from './geometry.js';
import type { Cell } from './mesh.js';

/**
 * An even cell misses the crowding at its edge, which makes the copper seem narrower by this share of the cell.
 * It is fitted to the impedance of a thin strip in air.
 */
const CROWDING_SHIFT = 0.1;
/** An edge takes no more than this share of the gap to the next copper. */
const MOST_OF_GAP = 0.25;

/** The cells as their currents see them, and as their charges do. */
export function widenedCells(
  cells: Cell[],
  rectangles: Extent[],
  substrate: Required<Substrate>,
): { forCurrent: Extent[]; forCharge: Extent[] } {
  const widen = (cell: Cell, shareOfThickness: number): Extent => {
    const low = [...cell.low];
    const high = [...cell.high];
    for (const axis of AXES) {
      const { blocks, span } = cell.block.bands[otherAxis(axis)];
      const shift = CROWDING_SHIFT * sizeOf(cell, axis) + shareOfThickness * thicknessShift(span, substrate);
      const allowed = (side: number): number => Math.min(shift, MOST_OF_GAP * gapBeside(cell, axis, side, rectangles));
      if (cell.low[axis] === blocks[0].low[axis]) low[axis] -= allowed(-1);
      if (cell.high[axis] === blocks.at(-1)!.high[axis]) high[axis] += allowed(1);
    }
    return { low, high };
  };
  // The strip's sides are in air, so they add less capacitance than more width on the slab would.
  const shareForCharge = 1 / Math.cosh(Math.sqrt(substrate.er - 1));
  return {
    forCurrent: cells.map((cell) => widen(cell, 1)),
    forCharge: cells.map((cell) => widen(cell, shareForCharge)),
  };
}

/** To the next copper, on the cell's lower (−1) or upper (1) side. */
function gapBeside(cell: Cell, axis: Axis, side: number, rectangles: Extent[]): number {
  let nearest = Infinity;
  for (const other of rectangles) {
    const gap = side > 0 ? other.low[axis] - cell.high[axis] : cell.low[axis] - other.high[axis];
    if (gap > 0 && overlapAlong(cell, other, otherAxis(axis)) > SAME_EDGE) nearest = Math.min(nearest, gap);
  }
  return nearest;
}
