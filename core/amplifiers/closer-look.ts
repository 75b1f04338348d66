// Chooses the frequencies of the verdict, so that no instability hides between two of them.
import { coarseSteps } from '../circuits/oscillation.js';
import type { CircuitModel, Sweep } from '../circuits/sweep.js';
import { allRows, merged } from '../networks/grids.js';
import { spaced } from '../networks/ranges.js';
import type { Band, Coverage } from './coverage.js';
import { isThinned } from './key-rows.js';

/** Round after round, it looks more closely at this many of the worst dips of K, and as many peaks of loop gain. */
const SUSPECTS_BY_ROUND = [10, 6, 4];
const STEPS_ROUND_A_SUSPECT = 10;
/** Where it looks round a sharp resonance, as shares of its frequency either way. */
const RESONANCE_OFFSETS = [1e-4, 1e-3, 3e-3, 1e-2];
const MOST_RESONANCES = 40;
/** A coarse step of a return ratio is cut into this many, up to `MOST_CUTS` times over. */
const STEPS_IN_A_CUT = 6;
const MOST_CUTS = 8;
/** Only a file of noise has more coarse steps than this. */
const MOST_COARSE_STEPS = 200;
/** A long file's rows are swept this many at a time, which keeps the engine's arrays small. */
const ROWS_AT_ONCE = 4096;
const SUSPECTS_AMONG_ROWS = 2;

/** One figure of a sweep, at each of its points. */
export function curveOf(sweep: Sweep, figure: 'k' | 'mu' | 'portLoopGain'): Float64Array {
  return sweep.frequencies.map((_, point) => sweep[figure](point));
}

/** Whether a value tops its neighbours, which are `stride` away. An end can. Of a plateau, only the first does. */
export function isPeak(values: Float64Array, at: number, stride = 1): boolean {
  return !(values[at - stride] >= values[at]) && !(values[at + stride] > values[at]);
}

/** The points of the `count` highest peaks. */
function highestPeaks(values: Float64Array, count: number): number[] {
  const peaks: number[] = [];
  for (let point = 0; point < values.length; point++) {
    if (Number.isFinite(values[point]) && isPeak(values, point)) peaks.push(point);
  }
  return peaks.sort((a, b) => values[b] - values[a]).slice(0, count);
}

/** The points of the deepest dips of K and of the highest peaks of loop gain, `count` of each at most. */
export function weakestPoints(k: Float64Array, loopGain: Float64Array, count: number): number[] {
  const negatedK = k.map((value) => -value);
  return [...highestPeaks(negatedK, count), ...highestPeaks(loopGain, count)];
}

/** The coverage's frequencies, with more wherever something narrow happens. */
export function closerLook(model: CircuitModel, { frequencies, range }: Coverage, extra: number[]): Float64Array {
  const start = merged(frequencies, aroundResonances(model, range), extra);
  const found = [start];
  let sweep = sweepAt(model, start);
  found.push(Float64Array.from(cutsOfCoarseSteps(model, sweep)));
  for (const [round, suspects] of SUSPECTS_BY_ROUND.entries()) {
    const points = sweep.frequencies;
    const stretches = weakestPoints(curveOf(sweep, 'k'), curveOf(sweep, 'portLoopGain'), suspects).map((point) =>
      spaced(points[point - 1] ?? points[point], points[point + 1] ?? points[point], STEPS_ROUND_A_SUSPECT),
    );
    const closer = merged(...stretches);
    found.push(closer);
    if (round < SUSPECTS_BY_ROUND.length - 1) sweep = sweepAt(model, closer);
  }
  return merged(...found);
}

/** The same sweep, or one with more points if its return ratios cannot be followed from point to point. */
export function withLoopsResolved(model: CircuitModel, sweep: Sweep): Sweep {
  const cuts = cutsOfCoarseSteps(model, sweep);
  return cuts.length === 0 ? sweep : sweepAt(model, merged(sweep.frequencies, cuts));
}

function cutsOfCoarseSteps(model: CircuitModel, start: Sweep): number[] {
  const found: number[] = [];
  let sweep = start;
  // From the second round on, the sweep has jumps from one cut step to the next. No such jump is a step.
  let jumps = new Set<number>();
  for (let round = 0; round < MOST_CUTS; round++) {
    const { frequencies } = sweep;
    const steps = coarseSteps(sweep)
      .filter((point) => !jumps.has(frequencies[point]))
      .slice(0, MOST_COARSE_STEPS);
    if (steps.length === 0) break;
    const cuts = merged(...steps.map((point) => spaced(frequencies[point], frequencies[point + 1], STEPS_IN_A_CUT)));
    jumps = new Set(steps.filter((point) => !steps.includes(point + 1)).map((point) => frequencies[point + 1]));
    found.push(...cuts);
    sweep = sweepAt(model, cuts);
  }
  return found;
}

function aroundResonances(model: CircuitModel, [low, high]: Band): number[] {
  const isInRange = (frequency: number): boolean => frequency > low && frequency < high;
  const factors = [1, ...RESONANCE_OFFSETS.flatMap((offset) => [1 - offset, 1 + offset])];
  return [...new Set(model.sharpResonances())]
    .filter(isInRange)
    .slice(0, MOST_RESONANCES)
    .flatMap((frequency) => factors.map((factor) => factor * frequency))
    .filter(isInRange);
}

/**
 * Sweeps every row of the files that were too long to be used whole. It gives the rows that are least stable, and
 * those of the band at which each figure is worst, so that the verdict is the one that all the rows would give.
 */
export function worstRows(model: CircuitModel, [low, high]: Band, band: Band): number[] {
  const longFiles = new Set(model.files.map(({ network }) => network).filter(isThinned));
  const rows = merged(...[...longFiles].map(allRows)).filter((frequency) => frequency >= low && frequency <= high);
  const worst: number[] = [];
  for (let first = 0; first < rows.length; first += ROWS_AT_ONCE) {
    const sweep = sweepAt(model, rows.subarray(first, first + ROWS_AT_ONCE));
    const negatedMu = curveOf(sweep, 'mu').map((mu) => -mu);
    const points = [
      ...weakestPoints(curveOf(sweep, 'k'), curveOf(sweep, 'portLoopGain'), SUSPECTS_AMONG_ROWS),
      ...highestPeaks(negatedMu, 1),
    ];
    worst.push(...points.map((point) => sweep.frequencies[point]));
  }

  const inBand = rows.filter((frequency) => frequency >= band[0] && frequency <= band[1]);
  for (let first = 0; first < inBand.length; first += ROWS_AT_ONCE) {
    const sweep = model.sweeper(inBand.subarray(first, first + ROWS_AT_ONCE), { noise: true })();
    const { frequencies } = sweep;
    const curves = [
      frequencies.map((_, point) => sweep.gain(point)),
      frequencies.map((_, point) => -sweep.gain(point)),
      frequencies.map((_, point) => sweep.inputReflection(point)),
      frequencies.map((_, point) => sweep.outputReflection(point)),
      frequencies.map((_, point) => sweep.noiseFactor(point)),
    ];
    worst.push(...curves.flatMap((curve) => highestPeaks(curve, 1)).map((point) => frequencies[point]));
  }
  return worst;
}

function sweepAt(model: CircuitModel, frequencies: Float64Array): Sweep {
  return model.sweeper(frequencies, { noise: false })();
}
