import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import {
  analyzeMicrostrip,
  createNetwork,
  deviceAt,
  noiseFigureDb,
  renormalize,
  simulate,
  sParametersAt,
} from 'lna-elements/core';
import { anyPassive, anyTransistor, C, fetNetwork, L, oneRow, R, sample } from '../../support/circuits.js';
import { between, forAll, near, phasor, refuses } from '../../support/core.js';
import { analyzeLadder } from '../../support/nodal.js';
import { abs, add, availableGain, c, db, div, gammaIn, gammaOut, mul, polar, sub } from '../../support/physics.js';

const F = 1.7e9;
const fet = fetNetwork([F]);
const at = (parts, frequency = F, options = undefined) => {
  const { network, nfDb, loopGain } = simulate(parts, [frequency], options);
  return { ...deviceAt(network, frequency), nfDb: nfDb[0], loopGain: loopGain[0], warnings: network.warnings };
};
const anyLadder = fc.array(fc.oneof(anyPassive, anyPassive, anyTransistor(fet)), { maxLength: 6 });
const BOARD = { er: 4.4, height: 1.6e-3, thickness: 35e-6, lossTangent: 0.02 };

test('S-parameters and noise figure agree with nodal analysis, at any temperature', () => {
  forAll(anyLadder, between(4, 400), (parts, temperature) => {
    const [ours, nodal] = [at(parts, F, { temperature }), analyzeLadder(parts, F, { temperature })];
    for (const key of ['s11', 's12', 's21', 's22', 'nfDb']) near(ours[key], nodal[key], 1e-6);
  });
});

test('the noise parameters give the noise figure of nodal analysis from any source', () => {
  forAll(
    fc.array(anyPassive, { maxLength: 2 }),
    anyTransistor(fet),
    anyLadder,
    phasor(0, 0.9),
    (before, transistor, after, gammaS) => {
      const parts = [...before, transistor, ...after];
      const source = mul(c(50), div(add(c(1), gammaS), sub(c(1), gammaS)));
      near(noiseFigureDb(at(parts), gammaS), analyzeLadder(parts, F, { source }).nfDb, 1e-5);
    },
  );
});

test('loop gain is the largest product of the reflections that face each other at a transistor', () => {
  forAll(anyLadder, (parts) => {
    const cuts = parts.flatMap(({ kind }, index) => (kind === 'network' ? [index, index + 1] : []));
    const products = cuts.map(
      (cut) => abs(analyzeLadder(parts.slice(0, cut), F).s22) * abs(analyzeLadder(parts.slice(cut), F).s11),
    );
    near(at(parts).loopGain, Math.max(0, ...products), 1e-6);
  });
});

test('a passive part at 290 K has the noise figure of its available loss, be it a file, a microstrip or a stub', () => {
  const strip = (kind) => ({ kind, substrate: BOARD, width: 1e-3, length: 0.04 });
  forAll(fc.array(anyPassive, { minLength: 1, maxLength: 4 }), (parts) => {
    const file = { kind: 'network', network: renormalize(simulate(parts, [F]).network, [75, 30]), passive: true };
    const whole = at([strip('open-stub'), file, strip('line'), strip('short-stub')]);
    near(whole.nfDb, -db(availableGain(whole, c(0))), 1e-6);
    assert.deepEqual(whole.warnings, []);
  });
});

test('a matched microstrip has the loss and phase of the line model, and an open end makes a stub longer', () => {
  const line = analyzeMicrostrip({ substrate: BOARD, width: 3e-3, frequency: F });
  const strip = { substrate: BOARD, width: 3e-3, length: 0.02 };
  near(
    at([{ kind: 'line', ...strip }], F, { z0: line.z0 }).s21,
    polar(10 ** (-0.001 * line.lossDbPerMetre), (-360 * 0.02) / line.wavelength),
  );
  near(
    at([{ kind: 'open-stub', ...strip, openEnd: true }]).s21,
    at([{ kind: 'open-stub', ...strip, length: 0.02 + line.openEndExtension }]).s21,
    1e-3,
  );
  assert.ok(
    abs(sub(at([{ kind: 'open-stub', ...strip, openEnd: true }]).s21, at([{ kind: 'open-stub', ...strip }]).s21)) >
      0.02,
  );
});

test('a transformer scales an impedance by the square of its ratio, and adds no noise', () => {
  const { s11, s22, nfDb } = at([{ kind: 'transformer', ratio: 2 }]);
  near(s11, c(150 / 250));
  near(s22, c(-37.5 / 62.5));
  near(nfDb, 0);
});

test('at 0 Hz capacitors are open and inductors short, however many face each other', () => {
  const cases = [
    [[C(1e-12, 'series', 50)], 1, 1],
    [[C(1e-12, 'series'), C(2e-12, 'shunt'), C(1e-12, 'series')], 1, 1],
    [
      [
        R(150, 'shunt'),
        C(1e-12, 'series'),
        L(1e-9, 'series'),
        C(1e-12, 'series'),
        R(100, 'series'),
        L(1e-9, 'shunt'),
        L(1e-9, 'shunt', 9),
        R(25, 'series'),
      ],
      0.5,
      -1 / 3,
    ],
    [
      [
        { kind: 'short-stub', substrate: { ...BOARD, roughness: 1e-6, resistivity: 0 }, width: 1e-3, length: 0.01 },
        L(1e-9, 'shunt'),
      ],
      -1,
      -1,
    ],
  ];
  for (const [parts, s11, s22] of cases) {
    const device = at(parts, 0);
    [s11, 0, 0, s22].forEach((value, index) => near(device[['s11', 's12', 's21', 's22'][index]], c(value)));
    assert.ok(Number.isNaN(device.nfDb));
  }
  near(
    at(
      [
        L(1e-9, 'series', 10),
        C(1e-12, 'shunt', 10),
        { kind: 'line', substrate: BOARD, width: 1e-3, length: 1 },
        R(100, 'series'),
      ],
      0,
    ).nfDb,
    db(3),
  );
});

test('a capacitor in the common lead at 0 Hz gives the limit of a small one', () => {
  const device = { s11: c(0.3), s12: c(0.05), s21: c(-6), s22: c(0.6) };
  const [open, nearly] = [
    [C(1e-12), 0],
    [R(1e12), 0],
  ].map(([commonLead, frequency]) => at([{ kind: 'network', network: oneRow(device, 0), commonLead }], frequency));
  for (const key of Object.keys(device)) near(open[key], nearly[key]);
});

test('a stub at resonance is a short or is not there', () => {
  const stub = (kind, degrees) => ({ kind, z0: 50, degrees, frequency: F });
  near(at([stub('open-stub', 90), stub('short-stub', 180)]).s11, c(-1));
  near(at([stub('short-stub', 90), stub('open-stub', 180)]).s21, c(1));
});

test('a long ladder far from its band does not overflow', () => {
  const stubs = Array(20)
    .fill([
      { kind: 'open-stub', z0: 50, degrees: 90, frequency: F },
      { kind: 'line', z0: 50, degrees: 45, frequency: F },
    ])
    .flat();
  near(at(stubs).s11, c(-1));
  near(
    at(
      Array(40)
        .fill([C(1e-12, 'series'), L(1e-9, 'shunt')])
        .flat(),
      1,
    ).s11,
    c(1),
  );
});

test('unphysical noise data is warned of, and never gives a negative noise figure', () => {
  const network = oneRow(
    { s11: c(0.5), s12: c(0.1), s21: c(-2), s22: c(0.5), noise: { fminDb: 3, gammaOpt: c(0.3), rnOhms: 1 } },
    1e9,
  );
  const { nfDb, warnings } = at([{ kind: 'network', network, feedback: C(5e-12) }], 1e9);
  assert.deepEqual([nfDb, warnings[0].code], [NaN, 'noise-unphysical']);
});

test('a network that passes nothing forward, or nothing back, still has its reflections', () => {
  const device = { s11: polar(0.5, 40), s12: c(0), s21: c(0), s22: polar(0.3, -70) };
  const { s11, s22, nfDb } = at([
    R(20, 'series'),
    { kind: 'network', network: oneRow(device, F), passive: true },
    R(80, 'shunt'),
  ]);
  near(s11, gammaIn(analyzeLadder([R(20, 'series')], F), device.s11));
  near(s22, gammaOut(analyzeLadder([R(80, 'shunt')], F), device.s22));
  assert.ok(Number.isNaN(nfDb));
});

test('gaps in the noise data stay gaps', () => {
  const { network, nfDb } = simulate(
    [L(2e-9, 'series', 40), { kind: 'network', network: sample() }],
    [0.2e9, 0.5e9, 10e9, 10.1e9],
  );
  assert.deepEqual([...nfDb].map(Number.isNaN), [true, false, false, true]);
  assert.deepEqual([...network.noise.frequencies], [0.5e9, 10e9]);
});

test('slight gain in a passive file is clipped with a warning, and real gain is refused', () => {
  const through = (s21) => ({
    kind: 'network',
    passive: true,
    network: oneRow({ s11: c(0), s12: c(s21), s21: c(s21), s22: c(0) }, F),
  });
  const { nfDb, warnings } = at([through(1.01)]);
  near(nfDb, 0);
  assert.match(warnings[0].message, /0.086 dB of gain at 1.7 GHz/);
  refuses(() => at([through(3)]), { code: 'not-passive' });
});

test('what cannot be simulated is refused, by the number of the part', () => {
  const deep = Array.from({ length: 20 }).reduce((inner) => ({ kind: 'branch', wiring: 'series', of: [inner] }), R(1));
  const cases = [
    [[R(1, 'series'), R(-1, 'shunt')], /Part 2: The resistor’s value must be at least 0/],
    [[R(1)], /Part 1: Its placement/],
    [[{ kind: 'diode', placement: 'series' }], /“diode” is not a kind/],
    [[null], /Part 1/],
    [[L(1e-9, 'series', -3)], /Q must be above 0/],
    [[{ ...deep, placement: 'series' }], /nested 8 deep/],
    [[{ kind: 'line', z0: 50, degrees: 10 }], /frequency for the line’s angle is missing/],
    [[{ kind: 'network', network: createNetwork({ rows: [{ frequency: F, s: [[c(0)]] }] }) }], /two-port/],
    [[{ kind: 'network', network: fetNetwork([1e9]) }], /Part 1: There is no data at 1.7 GHz/],
    [Array(201).fill(R(1, 'series')), /limit is 200/],
  ];
  for (const [parts, message] of cases) refuses(() => simulate(parts, [F]), { message });
  for (const frequencies of [[], [2, 1], [-1], [NaN], undefined])
    refuses(() => simulate([], frequencies), { field: 'frequencies' });
  const negative = oneRow({ s11: c(3), s12: c(0), s21: c(1), s22: c(0) }, F);
  refuses(() => simulate([R(50, 'series'), { kind: 'network', network: negative }], [F]), {
    message: /At 1.7 GHz .* oscillates/,
  });
  assert.deepEqual(sParametersAt(simulate([], [F]).network, F)[1][0], c(1));
});
