import { ladderModel } from '../circuits/ladder-model.js';
import type { Part } from '../circuits/parts.js';
import type { CircuitModel } from '../circuits/sweep.js';
import { allRows, merged, refine, spaced } from '../networks/grids.js';
import { checkCovered } from '../networks/interpolate.js';
import { rangeOf, type Network } from '../networks/network.js';
import { checked } from '../values/check.js';

export type Band = [low: number, high: number];

/** Where an amplifier can be simulated. */
export interface Coverage {
  /** The frequencies that all its files reach. */
  range: Band;
  /** Those that any of its transistors' files reach. Where that is more, its stability is not fully known. */
  transistorRange: Band;
  /** The band, the files' rows, and points between them that are spread both evenly and by ratio. */
  frequencies: Float64Array;
}

const EVEN_POINTS = 300;
const POINTS_BY_RATIO = 120;
const BAND_STEPS = 40;
/** Where a file starts at 0 Hz, the points by ratio start this far below its top. */
const LOWEST_SHARE = 1e-5;

export function checkBand(band: Band, networks: Network[]): void {
  checked(band?.[0], 'The band’s lower edge', { above: 0 }, 'band');
  checked(band[1], 'The band’s upper edge', { atLeast: band[0] }, 'band');
  for (const { frequencies } of networks) for (const edge of band) checkCovered(frequencies, edge, 'data', 'band');
}

export function bandPoints([low, high]: Band, steps = BAND_STEPS): Float64Array {
  return merged(spaced(low, high, steps));
}

/** The band and what lies round it, as far as the data reaches. */
export function surroundings([low, high]: Band, range: Band): Band {
  const reach = Math.max(high - low, high / 5);
  return [Math.max(low - reach, range[0]), Math.min(high + reach, range[1])];
}

export function coverageOf(model: CircuitModel | Part[], band: Band): Coverage {
  const used = (Array.isArray(model) ? ladderModel(model, 50) : model).files;
  const ranges = used.map(({ network }) => rangeOf(network));
  const active = used.filter(({ isTransistor }) => isTransistor).map(({ network }) => rangeOf(network));
  const [low, high] = [Math.max(...ranges.map(([first]) => first)), Math.min(...ranges.map(([, last]) => last))];
  const rows = merged([low, high], ...[...new Set(used.map(({ network }) => network))].map(allRows)).filter(
    (frequency) => frequency >= low && frequency <= high,
  );
  const start = Math.max(low, high * LOWEST_SHARE);
  const byRatio = spaced(0, 1, POINTS_BY_RATIO)
    .map((share) => Number((start * (high / start) ** share).toPrecision(4)))
    .filter((frequency) => frequency > low && frequency < high);
  return {
    range: [low, high],
    transistorRange: [Math.min(...active.map(([first]) => first)), Math.max(...active.map(([, last]) => last))],
    frequencies: merged(
      refine(rows, EVEN_POINTS),
      byRatio,
      bandPoints(band),
      bandPoints(surroundings(band, [low, high]), 2 * BAND_STEPS),
    ),
  };
}
