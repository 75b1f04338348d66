import assert from 'node:assert/strict';
import { reduceCopper } from '../../../build/core/copper/reduce.js';
import { copperImpedance } from '../../../build/core/copper/sweep.js';

export function reduced(copper, options) {
  const reduction = reduceCopper(copper, options);
  let step = reduction.next();
  while (!step.done) step = reduction.next();
  return step.value;
}

export function within(actual, expected, share, what = '') {
  assert.ok(Math.abs(actual / expected - 1) <= share, `${what} is ${actual}, not within ${share} of ${expected}`);
}

/** Of the two matrices' entries. */
export function largestDifference(a, b) {
  return a.re.reduce((most, re, at) => Math.max(most, Math.hypot(re - b.re[at], a.im[at] - b.im[at])), 0);
}

/** The complex power that these real currents deliver to the terminals, times two. */
export function impedanceFor(model, frequency, currents) {
  const { size, re, im } = copperImpedance(model, frequency);
  const weigh = (part) =>
    part.reduce((sum, value, at) => sum + value * currents[at % size] * currents[Math.floor(at / size)], 0);
  return { re: weigh(re), im: weigh(im) };
}
