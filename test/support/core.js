import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { abs, polar, sub } from './physics.js';

/** `LNA_RUNS` and `LNA_SEED` make a longer or another run. */
export const runs = { seed: Number(process.env.LNA_SEED ?? 290), numRuns: Number(process.env.LNA_RUNS ?? 200) };

export function forAll(...args) {
  fc.assert(fc.property(...args), runs);
}

/** Evenly spread, unlike `fc.double`, which crowds round zero. */
export const between = (low, high) =>
  fc.noBias(fc.integer({ min: 0, max: 1e6 })).map((step) => low + ((high - low) * step) / 1e6);
export const phasor = (low, high) =>
  fc.tuple(between(low, high), between(-180, 180)).map(([size, degrees]) => polar(size, degrees));
export const termination = phasor(0, 0.95);

/** Stable and potentially unstable devices, some with |Δ| > 1. */
export const anyDevice = fc.record({
  s11: phasor(0, 0.97),
  s12: fc.oneof(phasor(0.001, 0.05), phasor(0.001, 0.4)),
  s21: phasor(0.8, 8),
  s22: phasor(0, 0.97),
  z0: fc.constantFrom(50, 75, 10),
  noise: fc.record({ fminDb: between(0.1, 4), gammaOpt: phasor(0, 0.9), rnOhms: between(2, 60) }),
});

export function near(actual, expected, tolerance = 1e-7) {
  const [error, size] =
    typeof expected === 'number'
      ? [Math.abs(actual - expected), Math.abs(expected)]
      : [abs(sub(actual, expected)), abs(expected)];
  assert.ok(error <= tolerance * Math.max(1, size), `${JSON.stringify(actual)} is not ${JSON.stringify(expected)}`);
}

/** Asserts that `actual` rounds to the digits that a book prints. */
export function prints(actual, digits) {
  assert.equal(actual.toFixed(digits.split('.')[1]?.length ?? 0), digits);
}

export function refuses(action, expected) {
  assert.throws(action, { name: 'InputError' });
  assert.throws(action, expected);
}

export const readForm = (name) => new Uint8Array(readFileSync(new URL(`../fixtures/forms/${name}`, import.meta.url)));

/** One of the files that instruments, simulators and datasheets give, as text. */
export const networkFile = (name) => readFileSync(new URL(`../fixtures/networks/${name}`, import.meta.url), 'utf8');
