// A gap is the stretch between two rows that are too far apart to interpolate. There is no data in it.
import { InputError } from '../errors.js';
import { formatFrequency } from '../values/format.js';
import type { Network, NoiseData } from './network.js';
import { polarSteps, type PolarStep } from './polar-step.js';
import { covers, isBetween, rowBelow } from './rows.js';
import { twoTerminalFit } from './two-terminal.js';

/** The frequencies of the rows on either side. */
export type Gap = [low: number, high: number];

// Steps from one row to the next, as ratios of frequency.
const FINE_STEP = 1.2;
const COARSE_STEP = 3;
const DECADE_STEP = 9.9;
const LONGEST_LONE_STEP = 20;
const COARSE_NOISE_STEP = 5;
/** A step this many times as long as those beside it is a hole in the sweep. */
const HOLE_STEPS = 5;

// Changes and errors of an S-parameter, as shares of its size, or of 1 if it is smaller.
const COARSE_TOLERANCE = 0.1;
const HOLE_TOLERANCE = 0.03;
const LARGE_CHANGE = 0.5;

/** Past this, a phasor may as well have gone the other way round, or through a resonance. */
const LARGE_TURN = Math.PI / 2;
const LARGE_NOISE_TURN = (2 * Math.PI) / 3;
/** How closely the steps beside a large turn must foretell it. */
const TURN_TOLERANCE = Math.PI / 4;

/** How to get from a row to the next: by magnitude and phase, by a fitted circuit, or not at all. */
export type Interpolation = 'polar' | 'gap' | ((frequency: number) => number[]);

export function interpolationAfter(network: Network, row: number): Interpolation {
  const { frequencies, s } = network;
  const isFine = frequencies[row + 1] <= FINE_STEP * frequencies[row];
  const change = largestChange(frequencies, s, row);
  if (isFine && change <= HOLE_TOLERANCE) return 'polar';
  if (isTakenOnTrust(network)) return 'polar';
  const isSmooth = !(change > LARGE_CHANGE && turnsTooFar(network, row)) && !bendsTooMuch(network, row, change);
  if (isSmooth && (isFine || change <= HOLE_TOLERANCE)) return 'polar';
  return twoTerminalFit(network, row) ?? (isSmooth ? 'polar' : 'gap');
}

/**
 * With only two rows, nothing shows how the data bends. The Touchstone specification's own examples are such files,
 * and are meant to be interpolated. True if this is one, with rows so unlike that the reader should be told.
 */
export function isTakenOnTrust({ frequencies, s }: Network): boolean {
  const isPair = frequencies.length === 2 && frequencies[1] <= LONGEST_LONE_STEP * frequencies[0];
  return isPair && largestChange(frequencies, s, 0) > COARSE_TOLERANCE;
}

export function gapsOf(network: Network): Gap[] {
  return gapsWhere(network.frequencies, (row) => interpolationAfter(network, row) === 'gap');
}

export function noiseGapsOf(noise: NoiseData): Gap[] {
  return gapsWhere(noise.frequencies, (row) => isNoiseGap(noise, row));
}

/** Those of the rising frequencies at which there is noise data. */
export function withNoiseData(noise: NoiseData, frequencies: Float64Array): Float64Array {
  const rows = noise.frequencies;
  const gaps: Gap[] = [];
  let first = 0;
  let end = frequencies.length;
  while (first < end && !covers(rows, frequencies[first])) first++;
  while (end > first && !covers(rows, frequencies[end - 1])) end--;
  const lastRow = Math.min(rowBelow(rows, frequencies[end - 1]), rows.length - 2);
  for (let row = rowBelow(rows, frequencies[first]); row <= lastRow; row++)
    if (isNoiseGap(noise, row)) gaps.push([rows[row], rows[row + 1]]);
  return outsideGaps(frequencies.slice(first, end), gaps);
}

/** Those of the rising frequencies that lie in none of the gaps. */
export function outsideGaps(frequencies: Float64Array, gaps: Gap[]): Float64Array {
  if (gaps.length === 0) return frequencies;
  const rising = gaps.toSorted((a, b) => a[0] - b[0]);
  let next = 0;
  return frequencies.filter((frequency) => {
    while (next < rising.length && rising[next][1] <= frequency) next++;
    return next === rising.length || !isBetween(frequency, ...rising[next]);
  });
}

/** Refuses a band, or a single frequency given twice, that reaches into one of the gaps. */
export function checkNoGap(gaps: Gap[], [from, to]: [number, number], data = 'data', field = 'frequency'): void {
  const gap = gaps.find(([low, high]) => isBetween(Math.min(Math.max((low + high) / 2, from), to), low, high));
  if (!gap) return;
  const message = `There is no ${data} ${describeGap(gap)}: those rows are too far apart to interpolate.`;
  throw new InputError('out-of-range', `${message} Use a file with rows in that gap.`, { field });
}

export function describeGap([low, high]: Gap): string {
  return `between ${formatFrequency(low)} and ${formatFrequency(high)}`;
}

export function gapsWhere(rows: Float64Array, isGap: (row: number) => boolean): Gap[] {
  const gaps: Gap[] = [];
  for (let row = 0; row < rows.length - 1; row++) if (isGap(row)) gaps.push([rows[row], rows[row + 1]]);
  return gaps;
}

/** The most that any of a row's complex values moves on the way to the next row. */
function largestChange(rows: Float64Array, values: Float64Array, row: number): number {
  const width = values.length / rows.length;
  let largest = 0;
  for (let at = row * width; at < (row + 1) * width; at += 2) {
    const next = at + width;
    const moved = (values[next] - values[at]) ** 2 + (values[next + 1] - values[at + 1]) ** 2;
    const scale = Math.max(1, values[at] ** 2 + values[at + 1] ** 2, values[next] ** 2 + values[next + 1] ** 2);
    largest = Math.max(largest, moved / scale);
  }
  return Math.sqrt(largest);
}

function stepsAfter({ frequencies, s }: Network, row: number): PolarStep[] {
  return polarSteps(s, s.length / frequencies.length, row);
}

/** The rows that start the steps before and after this one, with how many times each step fits into this one. */
function rowsBeside(rows: Float64Array, row: number): { row: number; times: number }[] {
  return [row - 1, row + 1]
    .filter((other) => other >= 0 && other < rows.length - 1)
    .map((other) => ({ row: other, times: (rows[row + 1] - rows[row]) / (rows[other + 1] - rows[other]) }));
}

export function isHoleAfter(rows: Float64Array, row: number): boolean {
  const beside = rowsBeside(rows, row);
  return beside.length > 0 && beside.every(({ times }) => times > HOLE_STEPS);
}

function stepsBeside(network: Network, row: number): { steps: PolarStep[]; times: number }[] {
  return rowsBeside(network.frequencies, row).map(({ row: other, times }) => ({
    steps: stepsAfter(network, other),
    times,
  }));
}

/** A large turn is believed only if it is clockwise, as delay makes it, and a step beside it turns as fast. */
function turnsTooFar(network: Network, row: number): boolean {
  const beside = stepsBeside(network, row);
  return stepsAfter(network, row).some(({ size, growth, turn }, entry) => {
    const isLarge = Math.abs(turn) > LARGE_TURN && Math.min(size, size + growth) > LARGE_CHANGE / 2;
    const isForetold = beside.some(({ steps, times }) => Math.abs(times * steps[entry].turn - turn) < TURN_TOLERANCE);
    return isLarge && !(turn < 0 && isForetold);
  });
}

/** Over a long step, the change of slope from the steps beside it tells how far a straight line is out. */
function bendsTooMuch(network: Network, row: number, change: number): boolean {
  const { frequencies } = network;
  const ratio = frequencies[row + 1] / frequencies[row];
  const beside = rowsBeside(frequencies, row);
  const isHole = isHoleAfter(frequencies, row);
  const tolerance = isHole || ratio > DECADE_STEP ? HOLE_TOLERANCE : COARSE_TOLERANCE;
  if (!isHole && (ratio <= COARSE_STEP || change <= COARSE_TOLERANCE)) return false;
  if (beside.length === 0) return true;

  const own = stepsAfter(network, row);
  return stepsBeside(network, row).some(({ steps, times }) =>
    own.some(({ size: startSize, growth, turn }, entry) => {
      const size = Math.max(startSize, startSize + growth);
      const miss = Math.hypot(times * steps[entry].growth - growth, size * (times * steps[entry].turn - turn));
      // This is how far the parabola through the three rows lies from the straight line, half-way along the step.
      const error = (miss * times) / (4 * (times + 1));
      return error > tolerance * Math.max(1, size);
    }),
  );
}

/** Noise rows are few and change slowly. A gap is a very long step, or a large turn of Γopt against its course. */
export function isNoiseGap({ frequencies, fminDb, gammaOpt, rnOhms }: NoiseData, row: number): boolean {
  const change = largestChange(frequencies, gammaOpt, row);
  if (change > LARGE_CHANGE) {
    const turnAfter = (from: number): number => polarSteps(gammaOpt, 2, from)[0].turn;
    const goesOn = rowsBeside(frequencies, row).some((beside) => turnAfter(beside.row) * turnAfter(row) > 0);
    if (Math.abs(turnAfter(row)) > LARGE_NOISE_TURN && !goesOn) return true;
  }
  if (frequencies[row + 1] <= COARSE_NOISE_STEP * frequencies[row]) return false;
  const changes = [change, fminDb[row + 1] - fminDb[row], Math.log(rnOhms[row + 1] / rnOhms[row])];
  return changes.some((each) => Math.abs(each) > COARSE_TOLERANCE);
}
