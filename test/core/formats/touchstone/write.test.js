import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { createNetwork, deviceAt, readTouchstone, writeTouchstone } from 'lna-elements/core';
import { between, forAll, near, phasor, readForm, refuses } from '../../../support/core.js';
import { c, polar } from '../../../support/physics.js';

const exactly = (item, length) => fc.array(item, { minLength: length, maxLength: length });
const frequencies = fc
  .uniqueArray(fc.integer({ min: 0, max: 2e9 }), { minLength: 1, maxLength: 4 })
  .map((values) => values.sort((a, b) => a - b));
const noiseRow = fc.record({ fminDb: between(0, 3), gammaOpt: phasor(0, 0.9), rnOhms: between(1, 80) });

const anyNetwork = fc
  .tuple(fc.constantFrom(1, 2, 2, 2, 3, 5), frequencies, frequencies)
  .chain(([ports, rows, noiseRows]) =>
    fc
      .tuple(
        exactly(exactly(exactly(fc.oneof(phasor(0, 20), fc.constant(c(0))), ports), ports), rows.length),
        fc.oneof(between(1, 100), exactly(between(1, 100), ports)),
        exactly(noiseRow, noiseRows.length),
      )
      .map(([matrices, z0, noise]) =>
        createNetwork({
          rows: rows.map((frequency, row) => ({ frequency, s: matrices[row] })),
          z0,
          noise: ports === 2 ? noiseRows.map((frequency, row) => ({ frequency, ...noise[row] })) : undefined,
        }),
      ),
  );

test('writing and reading again keeps every value', () => {
  forAll(anyNetwork, fc.constantFrom('MA', 'DB', 'RI'), fc.constantFrom(undefined, 2), (network, format, version) => {
    const copy = readTouchstone(writeTouchstone(network, { format, version }));
    const values = ({ ports, frequencies, z0, s, noise }) =>
      [ports, frequencies, z0, s, noise?.frequencies, noise?.fminDb, noise?.gammaOpt, noise?.rnOhms].flatMap((part) =>
        part?.length ? [...part] : (part ?? []),
      );
    const expected = values(network);
    assert.equal(values(copy).length, expected.length);
    values(copy).forEach((value, index) => near(value, expected[index], 1e-9));
  });
});

test('version 1 is laid out as the specification says', () => {
  const network = createNetwork({
    rows: [
      {
        frequency: 1e9,
        s: [
          [polar(0.1, 10), polar(0.2, 20)],
          [polar(3, 30), polar(0.4, 40)],
        ],
      },
    ],
    noise: [{ frequency: 1e9, fminDb: 1, gammaOpt: polar(0.5, 50), rnOhms: 10 }],
  });
  const lines = writeTouchstone(network, { version: 1 })
    .split('\n')
    .filter((line) => line && !line.startsWith('!'));
  assert.deepEqual(lines, ['# Hz S MA R 50', '1000000000 0.1 10 3 30 0.2 20 0.4 40', '999999999.999 1 0.5 50 0.2']);
});

test('Γopt keeps its meaning when version 1 forces it into port 1’s reference', () => {
  const copy = readTouchstone(writeTouchstone(readTouchstone(readForm('v2-reference-75.s2p')), { version: 1 }));
  near(deviceAt(copy, 4e9, { z0: 50 }).noise.gammaOpt, polar(0.592, 56.9));
});

test('version 1 is refused for noise that it would turn into network rows', () => {
  const network = createNetwork({
    rows: [
      {
        frequency: 1,
        s: [
          [c(0), c(0)],
          [c(1), c(0)],
        ],
      },
    ],
    noise: [{ frequency: 2, fminDb: 1, gammaOpt: c(0), rnOhms: 9 }],
  });
  refuses(() => writeTouchstone(network, { version: 1 }), { message: /version 2/ });
});
