// Divides a band of blocks: finely at edges and vias, where charge and current crowd, and coarsely far from them.
import { mergeNear, type BlockBand } from './blocks.js';
import { otherAxis, overlapArea, sizeOf, type Axis, type Extent } from './geometry.js';

export interface Grading {
  /** The substrate's. */
  height: number;
  longestCell: number;
  /** Divides the size of every cell. */
  fineness: number;
  mouths: Extent[];
  terminals: Extent[];
}

/** A place that needs small cells, and the size that it needs. */
interface Focus {
  at: number;
  size: number;
}

/** How fast the wanted size grows with the distance from a focus. Each cell is then e^1.4, or 4, times the last. */
const GROWTH = 1.4;
/** The wanted size at an edge and at a corner, over the copper's width there, and at a via's wall, over its own. */
const EDGE_SIZE = 0.07;
const CORNER_SIZE = 0.3;
const WALL_SIZE = 0.5;
/** Copper wider than this many heights is a plate: its fringe does not grow any more. */
const FRINGE_HEIGHTS = 4;
/** The side of a via or a terminal gets no line of its own within this share of its size from another line. */
const NEAR_LINE = 0.2;

/** The limits of the band's cells along `axis`, in rising order. */
export function divideBand(band: BlockBand, axis: Axis, grading: Grading): number[] {
  const low = band.blocks[0].low[axis];
  const high = band.blocks[0].high[axis];
  const inBand = (extent: Extent): boolean => band.blocks.some((block) => overlapArea(block, extent) > 0);
  const sidesOf = (extent: Extent): Focus[] =>
    [extent.low[axis], extent.high[axis]].map((at) => ({ at, size: sizeOf(extent, axis) }));
  const walls = grading.mouths.filter(inBand).flatMap(sidesOf);
  const sides = [...walls, ...grading.terminals.filter(inBand).flatMap(sidesOf)].filter(
    ({ at, size }) => Math.min(at - low, high - at) > NEAR_LINE * size,
  );
  const tolerance = NEAR_LINE * Math.min(...sides.map(({ size }) => size));
  const places = sides.map(({ at }) => at);
  const fixed = [low, ...mergeNear(places, tolerance), high];

  const foci = [
    ...endsOf(band, axis, grading.height),
    ...walls.map(({ at, size }) => ({ at, size: WALL_SIZE * size })),
  ];
  const wantedAt = (place: number): number =>
    foci.reduce((least, { at, size }) => Math.min(least, size + GROWTH * Math.abs(place - at)), grading.longestCell);
  const lines = [low];
  for (let index = 1; index < fixed.length; index++) {
    const from = { at: fixed[index - 1], size: wantedAt(fixed[index - 1]) };
    const to = { at: fixed[index], size: wantedAt(fixed[index]) };
    lines.push(...linesBetween(from, to, grading), to.at);
  }
  return lines;
}

/** What each block needs at the band's two sides, each of which is an edge of the copper or a cut from a corner. */
function endsOf(band: BlockBand, axis: Axis, height: number): Focus[] {
  return band.blocks.flatMap((block) => {
    const crossing = block.bands[otherAxis(axis)];
    const atEdge = EDGE_SIZE * Math.min(crossing.span, 2 * band.span, FRINGE_HEIGHTS * height);
    const atCorner = CORNER_SIZE * band.span;
    return [
      { at: block.low[axis], size: block === crossing.blocks[0] ? atEdge : atCorner },
      { at: block.high[axis], size: block === crossing.blocks.at(-1) ? atEdge : atCorner },
    ];
  });
}

/**
 * The wanted size rises from each end, and may level off at the longest cell. The integral of its reciprocal counts
 * the cells, and the lines are at equal steps of that integral.
 */
function linesBetween(from: Focus, to: Focus, { longestCell, fineness }: Grading): number[] {
  const length = to.at - from.at;
  const peak = Math.min(longestCell, (from.size + to.size + GROWTH * length) / 2);
  const rising = Math.log(peak / from.size) / GROWTH;
  const falling = Math.log(peak / to.size) / GROWTH;
  const level = (length - (2 * peak - from.size - to.size) / GROWTH) / peak;
  const total = rising + level + falling;
  const distanceFrom = (end: Focus, cells: number): number => (end.size * Math.expm1(GROWTH * cells)) / GROWTH;

  const count = Math.max(1, Math.round(total * fineness));
  return Array.from({ length: count - 1 }, (_, index) => {
    const cells = (total * (index + 1)) / count;
    if (cells < rising) return from.at + distanceFrom(from, cells);
    if (cells > rising + level) return to.at - distanceFrom(to, total - cells);
    return from.at + distanceFrom(from, rising) + (cells - rising) * peak;
  });
}
