import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createNetwork, fromPolar, sweepDevice } from 'lna-elements/core';

/** K is below 1 at every row. */
const rowAt = (frequency, s21) => ({
  frequency,
  s: [
    [fromPolar(0.9, 0), fromPolar(0.1, 0)],
    [s21, fromPolar(0.9, 0)],
  ],
});

test('a sweep has no point in a gap of the file, and claims nothing of stability there', () => {
  const rows = [
    ...[0.1e9, 0.11e9, 0.12e9].map((frequency) => rowAt(frequency, fromPolar(5, 90))),
    ...[10e9, 10.1e9, 10.2e9].map((frequency) => rowAt(frequency, fromPolar(4, -90))),
  ];
  const { frequencies, gaps, potentiallyUnstable } = sweepDevice(createNetwork({ rows }));
  assert.deepEqual(gaps, [[0.12e9, 10e9]]);
  assert.ok(frequencies.every((frequency) => frequency <= 0.12e9 || frequency >= 10e9));
  assert.deepEqual(potentiallyUnstable, [
    [0.1e9, 0.12e9],
    [10e9, 10.2e9],
  ]);
});
