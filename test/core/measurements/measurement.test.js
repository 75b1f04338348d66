import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { simulate } from '../../../build/core/circuits/simulate.js';
import { readDesign } from '../../../build/core/formats/saved-design.js';
import { judgeMeasurement } from '../../../build/core/measurements/judge-measurement.js';
import { measurementOf } from '../../../build/core/measurements/measurement.js';
import { sweepKindOf } from '../../../build/core/measurements/sweep-kind.js';
import { spaced } from '../../../build/core/networks/ranges.js';
import { createNetwork } from '../../../build/core/networks/create-network.js';
import { anyDevice, between, forAll, near, phasor, refuses } from '../../support/core.js';
import { add, c, db, div, mul, polar, sub } from '../../support/physics.js';

const BAND = [1.4e9, 1.5e9];
const ROWS = spaced(1e9, 2e9, 20);
const ZERO = c(0);

const AMPLIFIER = { s11: polar(0.2, 40), s12: polar(0.03, 10), s21: polar(10, 100), s22: polar(0.25, -70) };
const turned = ({ s11, s12, s21, s22 }) => ({ s11: s22, s12: s21, s21: s12, s22: s11 });
const oneWay = (twoPort) => ({ ...twoPort, s12: ZERO, s22: ZERO });

/** By the signal-flow graph of two two-ports in a row. */
function cascade(...twoPorts) {
  return twoPorts.reduce((a, b) => {
    const loop = sub(c(1), mul(a.s22, b.s11));
    return {
      s11: add(a.s11, div(mul(mul(a.s12, a.s21), b.s11), loop)),
      s12: div(mul(a.s12, b.s12), loop),
      s21: div(mul(a.s21, b.s21), loop),
      s22: add(b.s22, div(mul(mul(b.s12, b.s21), a.s22), loop)),
    };
  });
}

function matched({ lossDb, delay }, hertz) {
  const through = polar(10 ** (-lossDb / 20), -360 * hertz * delay);
  return { s11: ZERO, s12: through, s21: through, s22: ZERO };
}

function file(role, at, frequencies = ROWS) {
  const rows = frequencies.map((frequency) => {
    const { s11, s12, s21, s22 } = typeof at === 'function' ? at(frequency) : at;
    const first = [s11, s12];
    return { frequency, s: [first, [s21, s22]] };
  });
  return { role, network: createNetwork({ rows }) };
}

function noiseTable(nfDb, frequencies = ROWS) {
  const nf = Float64Array.from(frequencies, () => nfDb);
  return { role: 'forward', table: { frequencies: Float64Array.from(frequencies), columns: { nf }, gaps: [] } };
}

const judged = (bench, goals = {}, band = BAND, range = [1e9, 2e9]) =>
  judgeMeasurement(measurementOf(bench, 50, band), { band, goals, range });
const outcomes = ({ checks }) => checks.map(({ goal, outcome, lack }) => [goal, outcome, lack].join(' ').trim());

function assertRecovers(bench, expected, tolerance = 1e-8) {
  const { frequencies, s } = measurementOf(bench, 50, BAND);
  const at = 8 * frequencies.indexOf(BAND[0]);
  ['s11', 's12', 's21', 's22'].forEach((name, entry) =>
    near(c(s[at + 2 * entry], s[at + 2 * entry + 1]), expected[name], tolerance),
  );
}

const anyPad = fc
  .record({ s11: phasor(0.01, 0.2), through: phasor(0.2, 0.75), s22: phasor(0.01, 0.2) })
  .map(({ s11, through, s22 }) => ({ s11, s12: through, s21: through, s22 }));

test('mismatched pads at both ports come off a full sweep exactly', () => {
  forAll(anyDevice, anyPad, anyPad, (device, before, after) => {
    const sweep = file('forward', cascade(before, device, after));
    assertRecovers({ files: [sweep, file('input-pad', before), file('output-pad', after)] }, device);
  });
});

test('two one-way sweeps on different grids join exactly, wherever the pads were for the second', () => {
  forAll(
    anyDevice,
    anyPad,
    anyPad,
    fc.constantFrom('same', 'swapped', 'none'),
    (device, before, after, reversePads) => {
      const setups = {
        same: turned(cascade(before, device, after)),
        swapped: cascade(before, turned(device), after),
        none: turned(device),
      };
      const files = [
        file('forward', oneWay(cascade(before, device, after))),
        file('reverse', oneWay(setups[reversePads]), spaced(0.93e9, 1.9e9, 13)),
        file('input-pad', before),
        file('output-pad', after),
      ];
      assertRecovers({ files, reversePads }, device);
    },
  );
});

test('a cable that turns the phase many times between rows comes off before they are interpolated', () => {
  const inputPad = { lossDb: 0.8, delay: 13e-9 };
  const outputPad = { lossDb: 6, delay: 0.2e-9 };
  const through = (hertz) => cascade(matched(inputPad, hertz), AMPLIFIER, matched(outputPad, hertz));
  assertRecovers({ files: [file('forward', through, spaced(1.013e9, 2e9, 20))], inputPad, outputPad }, AMPLIFIER);
});

test('the noise of pads comes off as the circuit engine adds it', () => {
  forAll(between(0, 6), between(0, 20), between(0.3, 4), (inputDb, outputDb, fminDb) => {
    const [inputPad, outputPad] = [inputDb, outputDb].map((lossDb) => ({ lossDb, delay: 0 }));
    const rows = ROWS.slice(7, 12);
    const { network: amplifier } = file('forward', { ...AMPLIFIER, s11: polar(1e-4, 0), s22: polar(2e-4, 0) }, rows);
    const noise = rows.map((frequency) => ({ frequency, fminDb, gammaOpt: ZERO, rnOhms: 40 }));
    amplifier.noise = createNetwork({
      rows: [
        {
          frequency: 1,
          s: [
            [ZERO, ZERO],
            [ZERO, ZERO],
          ],
        },
      ],
      noise,
    }).noise;
    const padPart = (pad) => ({ kind: 'network', passive: true, network: file('', matched(pad, 0), rows).network });
    const whole = simulate([padPart(inputPad), { kind: 'network', network: amplifier }, padPart(outputPad)], rows);
    const files = [{ role: 'forward', network: whole.network }, noiseTable(whole.nfDb[0], rows)];
    const { reached } = judged({ files, inputPad, outputPad });
    near(reached.maxNfDb, fminDb, 1e-4);
    near(reached.minGainDb, 20, 1e-4);
  });
});

test('a pad that was not in the noise measurement stays out of it, and a figure below 0 dB meets no goal', () => {
  const bench = { files: [noiseTable(0.9)], inputPad: { lossDb: 20, delay: 0 } };
  assert.deepEqual(outcomes(judged(bench, { maxNfDb: 1 })), ['maxNfDb not-measured impossible']);
  near(judged({ ...bench, noisePads: 'none' }).reached.maxNfDb, 0.9);
});

test('a full sweep gives the textbook figures, and meets or misses each goal', () => {
  const goals = { minGainDb: 19, maxNfDb: 0.8, maxVswrIn: 1.5, maxVswrOut: 1.5, minK: 1.2 };
  const verdict = judged({ files: [file('forward', AMPLIFIER), noiseTable(0.9)] }, goals);
  const expected = { minGainDb: 20, maxNfDb: 0.9, maxVswrIn: 1.5, maxVswrOut: 1.25 / 0.75, maxRippleDb: 0 };
  for (const [goal, value] of Object.entries(expected)) near(verdict.reached[goal], value);
  assert.deepEqual(outcomes(verdict), [
    'minGainDb met',
    'maxNfDb missed',
    'maxVswrIn met',
    'maxVswrOut missed',
    'minK met',
  ]);
  assert.deepEqual([verdict.met, verdict.instabilities, verdict.stabilityRange], [false, [], [1e9, 2e9]]);
  assert.ok(judged({ files: [file('forward', AMPLIFIER)] }, { minGainDb: 19 }).met);
});

test('what was not measured meets no goal', () => {
  const goals = { minGainDb: 19, maxNfDb: 3, maxVswrOut: 2, minK: 1, rejection: [{ band: [3e9, 3e9], minDb: 1 }] };
  const copies = { ...AMPLIFIER, s12: AMPLIFIER.s21, s22: AMPLIFIER.s11 };
  for (const twoPort of [oneWay(AMPLIFIER), copies]) {
    const verdict = judged({ files: [file('forward', twoPort)] }, goals);
    assert.deepEqual(outcomes(verdict), [
      'minGainDb met',
      'maxNfDb not-measured no-data',
      'maxVswrOut not-measured no-data',
      'minK not-measured no-data',
      'rejection not-measured not-covered',
    ]);
    assert.deepEqual([verdict.met, verdict.reached.maxVswrOut, verdict.stabilityRange], [false, NaN, undefined]);
  }
  const full = { files: [file('forward', AMPLIFIER)] };
  assert.deepEqual(outcomes(judged(full, { minK: 1 }, BAND, [1e8, 1e10])), ['minK not-measured not-covered']);
  const padded = { ...full, outputPad: { lossDb: 20, delay: 0 } };
  assert.deepEqual(outcomes(judged(padded, { maxVswrOut: 2 })), ['maxVswrOut not-measured behind-pad']);
});

test('a band that the sweep only partly covers can miss a goal, but not meet it', () => {
  const bench = { files: [file('forward', AMPLIFIER)] };
  const band = [1.9e9, 2.1e9];
  assert.deepEqual(outcomes(judged(bench, { minGainDb: 19 }, band)), ['minGainDb not-measured not-covered']);
  assert.deepEqual(outcomes(judged(bench, { minGainDb: 21 }, band)), ['minGainDb missed not-covered']);
  assert.equal(judged(bench, {}, band).reached.minGainDb, NaN);
});

test('rejection is the least gain in the band over the most in the stop band', () => {
  const falling = (hertz) => ({ ...AMPLIFIER, s21: polar(1e10 / hertz, 0) });
  const { rejectionsDb } = judged(
    { files: [file('forward', falling)] },
    { rejection: [{ band: [1.9e9, 2e9], minDb: 1 }] },
  );
  near(rejectionsDb[0], db((1.9 / 1.5) ** 2));
});

test('a reflection above 1 or μ below 1 in one row fails the measurement, unless an analyser’s error covers it', () => {
  const withRow = (row) => ({ files: [file('forward', (hertz) => ({ ...AMPLIFIER, ...(hertz === 1.1e9 && row) }))] });
  const told = (row) =>
    judged(withRow(row)).instabilities.map((each) => [each.figure, each.frequency, each.isWithinError]);
  assert.deepEqual(told({ s22: polar(1.1, -70) })[0], ['s22', 1.1e9, false]);
  assert.deepEqual(told({ s12: polar(0.2, 10) }), [['mu', 1.1e9, false]]);
  const blocked = { s11: polar(1.004, 0), s21: polar(0.01, 0), s12: polar(1e-4, 0) };
  assert.deepEqual(told(blocked), [
    ['s11', 1.1e9, true],
    ['mu', 1.1e9, true],
  ]);
  assert.deepEqual([judged(withRow(blocked)).met, judged(withRow({ s12: polar(0.2, 10) })).met], [true, false]);
});

test('files that cannot be one measurement are refused with the cause', () => {
  const sweep = file('forward', AMPLIFIER);
  const pad = matched({ lossDb: 3, delay: 0 }, 0);
  refuses(() => judged({ files: [sweep, sweep] }), /one sweep each way/);
  refuses(() => judged({ files: [noiseTable(1), noiseTable(2)] }), /Two tables/);
  refuses(() => judged({ files: [sweep, file('input-pad', AMPLIFIER)] }), /has gain/);
  refuses(() => judged({ files: [sweep, file('input-pad', pad, [3e9, 4e9])] }), /no frequencies in common/);
  refuses(() => measurementOf({ files: [file('forward', oneWay(AMPLIFIER))] }, 75, BAND), /one-way sweep in 50 Ω/);
});

test('it tells a one-way sweep, a built amplifier, a transistor and a passive part apart', () => {
  const kindOf = (...args) => sweepKindOf(file('forward', ...args).network).kind;
  const withGain = (gainAt) => (hertz) => ({ ...AMPLIFIER, s21: polar(gainAt(hertz / 1e9), 0) });
  assert.equal(kindOf(oneWay(turned(AMPLIFIER))), 'one-way');
  assert.equal(kindOf(withGain((gigahertz) => 10 / gigahertz)), 'transistor');
  assert.equal(kindOf(withGain((gigahertz) => 10 - 30 * (gigahertz - 1.5) ** 2)), 'amplifier');
  assert.equal(kindOf(cascade(matched({ lossDb: 30, delay: 0 }, 0), AMPLIFIER), spaced(1e9, 2e9, 200)), 'amplifier');
  assert.equal(kindOf(matched({ lossDb: 3, delay: 0 }, 0)), 'other');
});

test('a saved design may hold a measurement, whose shape is checked', () => {
  const design = { format: 'lna-elements/design', version: 1, settings: {}, files: [{ touchstone: '' }] };
  const read = (measurement) => readDesign(JSON.stringify({ ...design, measurement }), []).measurement;
  assert.deepEqual([read(undefined), read([{ role: 'reverse', text: 'x' }])], [[], [{ role: 'reverse', text: 'x' }]]);
  for (const bad of [null, 'x', [null], [{ role: 'sideways', text: '' }]]) refuses(() => read(bad), /measurement/);
});
