import { InputError } from '../errors.js';
import type { Complex } from '../values/complex.js';
import { formatFrequency, formatFrequencyRange } from '../values/format.js';
import { complexAt, sIndex, type Network, type NoiseData } from './network.js';

/** A frequency that went through a change of unit may miss its row by rounding. */
const EDGE_TOLERANCE = 1e-9;

export function covers(rows: ArrayLike<number>, frequency: number): boolean {
  return frequency >= rows[0] * (1 - EDGE_TOLERANCE) && frequency <= rows[rows.length - 1] * (1 + EDGE_TOLERANCE);
}

export function checkCovered(rows: ArrayLike<number>, frequency: number, data = 'data', field = 'frequency'): void {
  if (covers(rows, frequency)) return;
  const range = formatFrequencyRange(rows[0], rows[rows.length - 1]);
  const asked = Number.isNaN(Number(frequency))
    ? 'a frequency that is not a number'
    : formatFrequency(Number(frequency));
  throw new InputError(
    'out-of-range',
    `There is no ${data} at ${asked}: it covers ${rows.length > 1 ? '' : 'only '}${range}.`,
    { field },
  );
}

/** The last row at or below `frequency`, or the first if there is none. */
export function rowBelow(rows: ArrayLike<number>, frequency: number): number {
  let low = 0;
  let high = rows.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (rows[middle] <= frequency) low = middle;
    else high = middle - 1;
  }
  return low;
}

function fractionPast(rows: Float64Array, row: number, frequency: number): number {
  return row === rows.length - 1 ? 0 : Math.max(0, (frequency - rows[row]) / (rows[row + 1] - rows[row]));
}

function interpolateReal(rows: Float64Array, values: Float64Array, frequencies: Float64Array): Float64Array {
  return frequencies.map((frequency) => {
    const row = rowBelow(rows, frequency);
    const fraction = fractionPast(rows, row, frequency);
    return fraction === 0 ? values[row] : values[row] + fraction * (values[row + 1] - values[row]);
  });
}

/** Magnitude and unwrapped phase are linear in frequency, so a turning phasor keeps its length between rows. */
function interpolateComplex(rows: Float64Array, values: Float64Array, frequencies: Float64Array): Float64Array {
  const width = values.length / rows.length;
  const result = new Float64Array(width * frequencies.length);
  // For each value between two rows: its size and the change of that, and its angle and the change of that.
  const polar = new Float64Array(2 * width);
  let known = -1;
  for (let point = 0; point < frequencies.length; point++) {
    const row = rowBelow(rows, frequencies[point]);
    const fraction = fractionPast(rows, row, frequencies[point]);
    if (fraction !== 0 && row !== known) putPolar(values, (known = row) * width, polar);
    for (let entry = 0, to = point * width; entry < width; entry += 2, to += 2) {
      const size = polar[2 * entry] + fraction * polar[2 * entry + 1],
        angle = polar[2 * entry + 2] + fraction * polar[2 * entry + 3];
      result[to] = fraction === 0 ? values[row * width + entry] : size * Math.cos(angle);
      result[to + 1] = fraction === 0 ? values[row * width + entry + 1] : size * Math.sin(angle);
    }
  }
  return result;
}

function putPolar(values: Float64Array, start: number, polar: Float64Array): void {
  const width = polar.length / 2;
  for (let from = start, to = 0; to < polar.length; from += 2, to += 4) {
    const startSize = Math.hypot(values[from], values[from + 1]);
    const endSize = Math.hypot(values[from + width], values[from + width + 1]);
    // Zero has no phase, so it takes its neighbour's.
    const endAngle = Math.atan2(values[from + width + 1], values[from + width]);
    const startAngle = startSize === 0 ? endAngle : Math.atan2(values[from + 1], values[from]);
    const turn = endSize === 0 ? 0 : endAngle - startAngle;
    polar[to] = startSize;
    polar[to + 1] = endSize - startSize;
    polar[to + 2] = startAngle;
    polar[to + 3] = Math.abs(turn) > Math.PI ? turn - 2 * Math.PI * Math.sign(turn) : turn;
  }
}

/** The network at other, rising, frequencies. Noise is kept for those that the noise rows cover. Never extrapolates. */
export function resample(network: Network, frequencies: ArrayLike<number>): Network {
  const { noise, ...rest } = network;
  const wanted = Float64Array.from(frequencies);
  wanted.forEach((frequency, point) => {
    checkCovered(network.frequencies, frequency);
    if (frequency <= wanted[point - 1])
      throw new InputError('bad-value', `Frequencies must rise, but number ${point + 1} does not.`);
  });
  const withNoise = noise && wanted.filter((frequency) => covers(noise.frequencies, frequency));
  return {
    ...rest,
    frequencies: wanted,
    s: interpolateComplex(network.frequencies, network.s, wanted),
    ...(noise && withNoise?.length && { noise: resampleNoise(noise, withNoise) }),
  };
}

/** `frequencies` must lie within the noise rows. */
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
