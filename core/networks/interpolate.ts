import { InputError } from '../errors.js';
import type { Complex } from '../values/complex.js';
import { checkNoGap, interpolationAfter, withNoiseData, type Interpolation } from './gaps.js';
import { complexAt, sIndex, type Network, type NoiseData } from './network.js';
import { polarSteps, putAlongStep, type PolarStep } from './polar-step.js';
import { checkCovered, fractionPast, rowBelow } from './rows.js';

export { checkCovered, covers, rowBelow } from './rows.js';

export function interpolateReal(rows: Float64Array, values: Float64Array, frequencies: Float64Array): Float64Array {
  const result = new Float64Array(frequencies.length);
  let row = 0;
  for (let point = 0; point < frequencies.length; point++) {
    row = rowBelowFrom(rows, frequencies[point], row);
    const fraction = fractionPast(rows, row, frequencies[point]);
    result[point] = fraction === 0 ? values[row] : values[row] + fraction * (values[row + 1] - values[row]);
  }
  return result;
}

/** As `rowBelow`, but quick where the answer is still the row of the point before. */
function rowBelowFrom(rows: Float64Array, frequency: number, last: number): number {
  const isSame = last + 1 < rows.length && rows[last] <= frequency && frequency < rows[last + 1];
  return isSame ? last : rowBelow(rows, frequency);
}

function interpolateComplex(
  rows: Float64Array,
  values: Float64Array,
  frequencies: Float64Array,
  chooseAfter: (row: number) => Interpolation = () => 'polar',
): Float64Array {
  const width = values.length / rows.length;
  const result = new Float64Array(width * frequencies.length);
  // Many points lie after one row, and share what is worked out for it.
  let steps: PolarStep[] = [];
  let interpolation: Interpolation = 'polar';
  let preparedRow = -1;
  let row = 0;

  for (let point = 0; point < frequencies.length; point++) {
    const frequency = frequencies[point];
    row = rowBelowFrom(rows, frequency, row);
    const fraction = fractionPast(rows, row, frequency);
    const from = row * width;
    const to = point * width;
    if (fraction === 0) {
      for (let entry = 0; entry < width; entry++) result[to + entry] = values[from + entry];
      continue;
    }
    if (row !== preparedRow) {
      preparedRow = row;
      interpolation = chooseAfter(row);
      steps = polarSteps(values, width, row);
    }
    if (interpolation === 'gap') checkNoGap([[rows[row], rows[row + 1]]], [frequency, frequency]);
    if (typeof interpolation === 'function') result.set(interpolation(frequency), to);
    else for (let step = 0; step < steps.length; step++) putAlongStep(steps[step], fraction, result, to + 2 * step);
  }
  return result;
}

/**
 * The network at other, rising, frequencies. It refuses one that is outside the rows or in a gap between them.
 * Noise is kept for those frequencies at which there is noise data, which need not be one unbroken run.
 */
export function resample(network: Network, frequencies: ArrayLike<number>): Network {
  const { noise, ...rest } = network;
  const wanted = new Float64Array(frequencies);
  for (let point = 0; point < wanted.length; point++) {
    const rises = point > 0 && wanted[point] > wanted[point - 1];
    if (!rises || point === wanted.length - 1) checkCovered(network.frequencies, wanted[point]);
    if (!rises && point > 0)
      throw new InputError('bad-value', `Frequencies must rise, but number ${point + 1} does not.`);
  }
  const withNoise = noise && withNoiseData(noise, wanted);
  return {
    ...rest,
    frequencies: wanted,
    s: interpolateComplex(network.frequencies, network.s, wanted, (row) => interpolationAfter(network, row)),
    ...(noise && withNoise?.length && { noise: resampleNoise(noise, withNoise) }),
  };
}

/** The result means something only at frequencies that pass `hasNoiseData`. */
export function resampleNoise(noise: NoiseData, frequencies: Float64Array): NoiseData {
  return {
    frequencies,
    fminDb: interpolateReal(noise.frequencies, noise.fminDb, frequencies),
    gammaOpt: interpolateComplex(noise.frequencies, noise.gammaOpt, frequencies),
    rnOhms: interpolateReal(noise.frequencies, noise.rnOhms, frequencies),
    z0: noise.z0,
  };
}

/** `[i][j]` is S(i+1)(j+1), in the network's own references. */
export function sParametersAt(network: Network, frequency: number): Complex[][] {
  const { ports, s, z0 } = resample(network, [frequency]);
  return z0.map((_, i) => z0.map((_, j) => complexAt(s, sIndex(ports, 0, i, j))));
}
