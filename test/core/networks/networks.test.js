import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import {
  createNetwork,
  deviceAt,
  noiseFigureDb,
  renormalize,
  resample,
  selectPorts,
  sParametersAt,
} from 'lna-elements/core';
import { anyDevice, between, forAll, near, phasor, refuses } from '../../support/core.js';
import { add, c, db, div, mul, noiseFactor, polar, seriesImpedance, sub } from '../../support/physics.js';

const onePort = (...rows) => createNetwork({ rows: rows.map(([frequency, s11]) => ({ frequency, s: [[s11]] })) });
const through = (frequency) => ({
  frequency,
  s: [
    [c(0), c(1)],
    [c(1), c(0)],
  ],
});

test('a delay line is interpolated exactly, across the ±180° seam too', () => {
  const line = (frequency) => polar(0.9, -frequency / 1e7);
  const network = onePort(...[0, 1e9, 2e9, 3e9].map((frequency) => [frequency, line(frequency)]));
  forAll(between(0, 3e9), (frequency) => near(sParametersAt(network, frequency)[0][0], line(frequency)));
});

test('a zero takes the phase of its neighbour', () => {
  near(sParametersAt(onePort([0, c(0)], [2, polar(0.02, 80)]), 1)[0][0], polar(0.01, 80));
});

test('outside the data, the error gives the range', () => {
  const network = onePort([1e9, c(0)], [2e9, c(0.5)]);
  for (const frequency of [0.999e9, 2.001e9, NaN])
    refuses(() => sParametersAt(network, frequency), { code: 'out-of-range', message: /1 GHz to 2 GHz/ });
  assert.deepEqual(sParametersAt(network, 2e9 * (1 + 1e-10)), [[c(0.5)]]);
  refuses(() => resample(network, [2e9, 1e9]), { message: /must rise/ });
});

test('noise is interpolated on its own grid, and absent outside it', () => {
  const noise = [
    { frequency: 2e9, fminDb: 1, gammaOpt: polar(0.4, 170), rnOhms: 10 },
    { frequency: 4e9, fminDb: 2, gammaOpt: polar(0.6, -170), rnOhms: 20 },
  ];
  const network = createNetwork({ rows: [1e9, 5e9].map(through), noise });
  const middle = deviceAt(network, 3e9).noise;
  assert.deepEqual([middle.fminDb, middle.rnOhms], [1.5, 15]);
  near(middle.gammaOpt, c(-0.5));
  assert.deepEqual(
    [1.9e9, 4.1e9].map((frequency) => deviceAt(network, frequency).noise),
    [undefined, undefined],
  );
});

test('a series impedance renormalises to what circuit theory gives', () => {
  const references = fc.tuple(between(5, 200), between(5, 200));
  forAll(between(0, 300), between(-300, 300), references, references, (r, x, from, to) => {
    const network = createNetwork({ rows: [{ frequency: 1, s: seriesImpedance(c(r, x), from) }], z0: from });
    const expected = seriesImpedance(c(r, x), to).flat();
    sParametersAt(renormalize(network, to), 1)
      .flat()
      .forEach((value, cell) => near(value, expected[cell]));
  });
});

test('a source impedance has the same noise figure in any reference', () => {
  forAll(
    anyDevice,
    between(10, 150),
    between(5, 200),
    phasor(0, 100),
    ({ s11, s12, s21, s22, z0, noise }, other, r, { im }) => {
      const gamma = (reference) => div(sub(c(r, im), c(reference)), add(c(r, im), c(reference)));
      const network = createNetwork({
        rows: [
          {
            frequency: 1,
            s: [
              [s11, s12],
              [s21, s22],
            ],
          },
        ],
        z0,
        noise: [{ frequency: 1, ...noise }],
      });
      near(noiseFigureDb(deviceAt(network, 1, { z0: other }), gamma(other)), db(noiseFactor({ z0, noise }, gamma(z0))));
    },
  );
});

test('rows that make no network are refused', () => {
  refuses(() => onePort(), { code: 'no-data' });
  refuses(() => onePort([2, c(0)], [1, c(0)]), { message: /row 2/ });
  refuses(() => onePort([1, c(NaN)]), { code: 'bad-row' });
  refuses(() => createNetwork({ rows: [through(1)], z0: -50 }), { message: /above 0/ });
  refuses(
    () => createNetwork({ rows: [through(1)], noise: [{ frequency: 1, fminDb: 1, gammaOpt: c(1), rnOhms: 5 }] }),
    { message: /Γopt/ },
  );
  refuses(() => deviceAt(onePort([1, c(0)]), 1), { code: 'wrong-port-count' });
});

test('two ports of a junction, with the third matched, shorted or open', () => {
  const [own, across] = [
    { re: -1 / 3, im: 0 },
    { re: 2 / 3, im: 0 },
  ];
  const tee = createNetwork({
    rows: [
      {
        frequency: 1,
        s: [
          [own, across, across],
          [across, own, across],
          [across, across, own],
        ],
      },
    ],
  });
  for (const [others, s11, s21] of [
    ['matched', -1 / 3, 2 / 3],
    ['shorted', -1, 0],
    ['open', 0, 1],
  ]) {
    const { s } = selectPorts(tee, [3, 1], { others });
    [s11, 0, s21, 0, s21, 0, s11, 0].forEach((value, at) => near(s[at], value));
  }
  for (const ports of [[1, 1], [0, 2], [1, 4], []]) refuses(() => selectPorts(tee, ports), { field: 'ports' });
});

test('an ended port acts as that reflection does on a two-port', () => {
  forAll(anyDevice, ({ s11, s12, s21, s22 }) => {
    const network = createNetwork({
      rows: [
        {
          frequency: 1,
          s: [
            [s11, s12],
            [s21, s22],
          ],
        },
      ],
      z0: [50, 75],
    });
    const {
      s: [re, im],
      z0,
    } = selectPorts(network, [2], { others: 'shorted' });
    near({ re, im }, sub(s22, div(mul(s12, s21), add(c(1), s11))));
    assert.deepEqual(z0, [75]);
  });
});
