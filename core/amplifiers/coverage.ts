import { gapsOfFiles } from '../circuits/file-gaps.js';
import type { CircuitModel } from '../circuits/sweep.js';
import { checkNoGap, outsideGaps } from '../networks/gaps.js';
import { merged, refine } from '../networks/grids.js';
import { spaced } from '../networks/ranges.js';
import { checkCovered } from '../networks/interpolate.js';
import { rangeOf, type Network } from '../networks/network.js';
import { checked } from '../values/check.js';
import { keyRows } from './key-rows.js';

export type Band = [low: number, high: number];

/** Where an amplifier can be simulated. */
export interface Coverage {
  /** The frequencies that all its files reach. */
  range: Band;
  /** Those that any of its transistors' files reach. Where that is more, its stability is not fully known. */
  transistorRange: Band;
  /** Where, within `range`, a file has no data. */
  gaps: Band[];
  /** The band, the files' key rows, and points between them that are spread both evenly and by ratio. */
  frequencies: Float64Array;
}

const EVEN_POINTS = 300;
const POINTS_BY_RATIO = 120;
const BAND_STEPS = 40;
/** Where a file starts at 0 Hz, the points by ratio start this far below its top. */
const LOWEST_SHARE = 1e-5;
/** The surroundings of a narrow band reach this share of its frequency either way. */
const LEAST_REACH = 0.2;

export function checkBand(band: Band, networks: Network[]): void {
  checked(band?.[0], 'The band’s lower edge', { above: 0 }, 'band');
  checked(band[1], 'The band’s upper edge', { atLeast: band[0] }, 'band');
  for (const { frequencies } of networks) for (const edge of band) checkCovered(frequencies, edge, 'data', 'band');
  checkNoGap(gapsOfFiles(networks), band, 'data', 'band');
}

export function bandPoints([low, high]: Band, steps = BAND_STEPS): Float64Array {
  return merged(spaced(low, high, steps));
}

/** The band and what lies round it, as far as the data reaches. */
export function surroundings([low, high]: Band, range: Band): Band {
  const reach = Math.max(high - low, LEAST_REACH * high);
  return [Math.max(low - reach, range[0]), Math.min(high + reach, range[1])];
}

export function coverageOf({ files }: CircuitModel, band: Band): Coverage {
  const networks = [...new Set(files.map(({ network }) => network))];
  const ranges = networks.map(rangeOf);
  const low = Math.max(...ranges.map(([first]) => first));
  const high = Math.min(...ranges.map(([, last]) => last));
  const range: Band = [low, high];
  const transistorEdges = files.filter(({ isTransistor }) => isTransistor).flatMap(({ network }) => rangeOf(network));
  const gaps = gapsOfFiles(networks).filter(([from, to]) => to > low && from < high);
  const rows = merged(range, gaps.flat(), ...networks.map(keyRows)).filter((row) => row >= low && row <= high);
  const frequencies = merged(
    refine(rows, EVEN_POINTS),
    pointsByRatio(range),
    bandPoints(band),
    bandPoints(surroundings(band, range), 2 * BAND_STEPS),
  );
  return {
    range,
    transistorRange: [Math.min(...transistorEdges), Math.max(...transistorEdges)],
    gaps,
    frequencies: outsideGaps(frequencies, gaps),
  };
}

function pointsByRatio([low, high]: Band): number[] {
  const start = Math.max(low, high * LOWEST_SHARE);
  return spaced(0, 1, POINTS_BY_RATIO)
    .map((share) => Number((start * (high / start) ** share).toPrecision(4)))
    .filter((frequency) => frequency > low && frequency < high);
}
