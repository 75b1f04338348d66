// Math.sin and Math.cos took a quarter of the time to read a long file. A table of whole degrees, and a short series
// for the rest of the angle, are as exact.
import { RADIANS_PER_DEGREE } from '../../values/complex.js';

const FULL_TURN = 360;
const tableOf = (ratio: (radians: number) => number): Float64Array =>
  Float64Array.from({ length: 2 * FULL_TURN + 1 }, (_, at) => ratio((at - FULL_TURN) * RADIANS_PER_DEGREE));
const COSINES = tableOf(Math.cos);
const SINES = tableOf(Math.sin);

/** Puts the real and imaginary parts of `size`∠`degrees` at `at` and the place after it. */
export function putPolar(values: Float64Array, at: number, size: number, degrees: number): void {
  const angle = Math.abs(degrees) <= FULL_TURN ? degrees : degrees % FULL_TURN;
  const whole = Math.floor(angle + 0.5);
  const rest = (angle - whole) * RADIANS_PER_DEGREE;
  const square = rest * rest;
  const cosine = 1 - square * (1 / 2 - square * (1 / 24 - square * (1 / 720)));
  const sine = rest * (1 - square * (1 / 6 - square * (1 / 120)));
  const entry = (whole + FULL_TURN) | 0;
  values[at] = size * (COSINES[entry] * cosine - SINES[entry] * sine);
  values[at + 1] = size * (SINES[entry] * cosine + COSINES[entry] * sine);
}
