import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { createNetwork, simulate, sParametersAt } from 'lna-elements/core';
import { C, L, ladderOf } from '../../support/circuits.js';
import { between, forAll, near, phasor, refuses } from '../../support/core.js';
import { analyzeLadder } from '../../support/nodal.js';
import { abs, add, c, db, mul, polar } from '../../support/physics.js';

const ROWS = Array.from({ length: 60 }, (_, row) => (row + 1) * 1e8);
const F = 1e9;
const measured = (parts) => simulate(parts, ROWS).network;
const placed = (network, placement) => simulate([{ kind: 'network', passive: true, network, placement }], [F]);
const s21Of = ({ network }) => sParametersAt(network, F)[1][0];
const anyPlacement = fc.constantFrom('series', 'shunt');

test('10 pF that was measured in series gives −5.40 dB at 1 GHz in shunt', () => {
  near(db(abs(s21Of(placed(measured([C(10e-12, 'series')]), 'shunt'))) ** 2), -5.4, 1e-3);
});

test('a part from either fixture, in either place, has the response and the noise of the part itself', () => {
  const anyPart = fc.oneof(
    between(0.3e-12, 100e-12).map((value) => C(value, undefined, 100)),
    between(1e-9, 100e-9).map((value) => L(value, undefined, 40)),
    between(1, 1000).map((value) => ({ kind: 'resistor', value })),
  );
  forAll(anyPart, anyPlacement, anyPlacement, (part, fixture, placement) => {
    const response = placed(measured([{ ...part, placement: fixture }]), placement);
    const expected = analyzeLadder([{ ...part, placement }], F);
    near(s21Of(response), expected.s21);
    near(response.nfDb[0], expected.nfDb);
  });
});

test('the delay of a shunt fixture does not become part of the part', () => {
  const line = { kind: 'line', z0: 50, degrees: 4, frequency: F };
  const file = measured([line, C(1e-12, 'shunt'), line]);
  near(s21Of(placed(file, 'series')), analyzeLadder([C(1e-12, 'series')], F).s21);
});

test('a filter, a pad or a cable is used as it is in series, and refused in shunt', () => {
  const highPass = ladderOf('shunt 4 nH; series 1 pF; shunt 4 nH');
  const lowPass = ladderOf('series 8 nH; shunt 6 pF; series 8 nH');
  const pad = ladderOf('shunt 150 Ω; series 37 Ω; shunt 150 Ω');
  for (const parts of [highPass, lowPass, pad, [{ kind: 'line', z0: 50, degrees: 30, frequency: F }]]) {
    near(s21Of(placed(measured(parts), 'series')), analyzeLadder(parts, F).s21);
    refuses(() => placed(measured(parts), 'shunt'), { message: /two terminals/ });
  }
});

test('no wave leaves a passive file stronger than it came, and a file with no gain is left alone', () => {
  const entry = phasor(0, 0.7);
  forAll(entry, entry, entry, entry, between(0, 90), between(0, 360), (s11, s12, s21, s22, split, degrees) => {
    const given = [
      [s11, s12],
      [s21, s22],
    ];
    const used = sParametersAt(placed(createNetwork({ rows: [{ frequency: F, s: given }] })).network, F);
    const { re, im } = polar(1, split);
    const powerOut = (s) =>
      s.reduce((sum, row) => sum + abs(add(mul(row[0], c(re)), mul(row[1], polar(im, degrees)))) ** 2, 0);
    assert.ok(powerOut(used) <= Math.min(1, powerOut(given)) + 1e-9);
    if (given.flat().reduce((sum, value) => sum + abs(value) ** 2, 0) < 1) near(used[1][0], s21);
  });
});
