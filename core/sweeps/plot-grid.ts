// The frequencies at which all the curves of a plot are drawn.
import { merged, refine, thin } from '../networks/grids.js';
import { spaced } from '../networks/ranges.js';
import { rowBelow } from '../networks/rows.js';
import { middleOfGap, type SweepSeries } from './series.js';

export interface PlotGrid {
  frequencies: Float64Array;
  /** 1 where some file has a row, and 0 where the point is there only to draw the curves well. */
  isRow: Uint8Array;
  /** Whether some rows of the units in envelopes were left out. */
  isThinned: boolean;
}

/** The range on show, which is filled in if it holds too few points to draw the curves well. */
export interface PlotWindow {
  from?: number;
  to?: number;
  fewestPoints: number;
}

const SMOOTH_POINTS = 400;
/** Units that were each swept at other frequencies may add this many times the rows of the longest. */
const MOST_UNIT_GRIDS = 2;
const VIEW_STEPS = 200;

/** `marked` are always among the frequencies, if the data reaches them. */
export function plotGrid(
  alone: SweepSeries[],
  inEnvelopes: SweepSeries[],
  marked: number[],
  view?: PlotWindow,
): PlotGrid {
  const all = [...alone, ...inEnvelopes];
  const unitRows = merged(...distinctRows(inEnvelopes));
  const longest = Math.max(SMOOTH_POINTS, ...inEnvelopes.map(({ rows }) => rows.length));
  const kept = thin(unitRows, MOST_UNIT_GRIDS * longest);
  const ends = all.flatMap(({ rows, gaps }) => [rows[0], rows[rows.length - 1], ...gaps.flat()]);
  const rows = merged(...distinctRows(alone), kept, ends);

  // The curves have no value in the middle of a gap, and so break there.
  const breaks = all.flatMap(({ gaps }) => gaps.map(middleOfGap));
  const smooth = refine(rows, SMOOTH_POINTS);
  const extra = [...breaks, ...marked, ...(view ? filling(smooth, view) : [])];
  const inRange = extra.filter((hertz) => hertz > rows[0] && hertz < rows[rows.length - 1]);
  const frequencies = merged(smooth, inRange);
  const isRow = Uint8Array.from(frequencies, (hertz) => Number(rows[rowBelow(rows, hertz)] === hertz));
  return { frequencies, isRow, isThinned: kept.length < unitRows.length };
}

function filling(points: Float64Array, view: PlotWindow): number[] {
  const { from = points[0], to = points[points.length - 1], fewestPoints } = view;
  const count = rowBelow(points, to) - rowBelow(points, from);
  return from < to && count < fewestPoints ? spaced(from, to, VIEW_STEPS) : [];
}

/** Units are mostly swept alike, and sorting all their rows together would be slow. */
function distinctRows(series: SweepSeries[]): Float64Array[] {
  return series.map(({ rows }) => rows).filter((rows, index, all) => index === 0 || !areSame(rows, all[index - 1]));
}

function areSame(rows: Float64Array, others: Float64Array): boolean {
  if (rows.length !== others.length) return false;
  for (let row = 0; row < rows.length; row++) if (rows[row] !== others[row]) return false;
  return true;
}
