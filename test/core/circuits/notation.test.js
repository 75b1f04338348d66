import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { standardValue } from 'lna-elements/core';
import { formatParts, parseParts } from '../../../build/core/circuits/notation.js';
import { anyPassive, anyTransistor, C, L, R } from '../../support/circuits.js';
import { between, forAll, refuses } from '../../support/core.js';

const rounded = (parts) =>
  JSON.parse(JSON.stringify(parts, (_, value) => (typeof value === 'number' ? Number(value.toPrecision(9)) : value)));

test('a ladder reads back from its text', () => {
  forAll(fc.array(fc.oneof(anyPassive, anyTransistor(0)), { maxLength: 8 }), (parts) =>
    assert.deepEqual(rounded(parseParts(formatParts(parts))), rounded(parts)),
  );
});

test('parts are read as people write them', () => {
  assert.deepEqual(
    parseParts(
      'Series 2p2F;\n shunt 4k7 + 1e+3pH q=40 || 0,5 pF ; shorted stub 66.1ohm, 0.125λ @ 4GHz; transformer 2:1; file 2',
    ),
    [
      C(2.2e-12, 'series'),
      {
        kind: 'branch',
        wiring: 'series',
        placement: 'shunt',
        of: [R(4700), { kind: 'branch', wiring: 'parallel', of: [L(1e-9, undefined, 40), C(0.5e-12)] }],
      },
      { kind: 'short-stub', z0: 66.1, degrees: 45, frequency: 4e9 },
      { kind: 'transformer', ratio: 2 },
      { kind: 'network', network: 1, passive: true },
    ],
  );
});

test('text that is no ladder is refused, by the number of the part', () => {
  const cases = {
    'series 1 nH; shunt 5': /Part 2: “5” needs a unit/,
    'across 1 nH': /not a part/,
    'series (1 nH + 2 pF': /not closed/,
    'series 1 nH)': /out of place/,
    'line 50': /not a part/,
  };
  for (const [text, message] of Object.entries(cases)) refuses(() => parseParts(text), { message });
});

test('standard values are those of IEC 60063', () => {
  const decade = (series, count) => Array.from({ length: count }, (_, step) => standardValue(10, series, step));
  assert.deepEqual(decade('E12', 13), [10, 12, 15, 18, 22, 27, 33, 39, 47, 56, 68, 82, 100]);
  assert.deepEqual(
    decade('E24', 24).filter((_, step) => step % 2),
    [11, 13, 16, 20, 24, 30, 36, 43, 51, 62, 75, 91],
  );
  assert.deepEqual(
    [49.9, 97.6, 10.2, 33.2, 75].map((value) => standardValue(value * 1.004, 'E96')),
    [49.9, 97.6, 10.2, 33.2, 75],
  );
  forAll(between(-13, 5), fc.constantFrom('E12', 'E24', 'E96'), (power, series) => {
    const [below, nearest, above] = [-1, 0, 1].map((step) =>
      Math.abs(Math.log10(standardValue(10 ** power, series, step)) - power),
    );
    assert.ok(nearest <= Math.min(below, above) + 1e-12);
  });
});
