// test/peers/oscillation.test.js holds the same verdict to ngspice's transients.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { createNetwork, readTouchstone, resample, simulate, sParametersAt } from 'lna-elements/core';
import { verify } from '../../../build/core/amplifiers/verify.js';
import { ladderModel } from '../../../build/core/circuits/ladder-model.js';
import { Simulator } from '../../../build/core/circuits/simulator.js';
import { monteCarlo } from '../../../build/core/tolerances/monte-carlo.js';
import { anyPassive, anyTransistor, C, fetNetwork, ladderOf, OSCILLATOR, sample } from '../../support/circuits.js';
import { forAll, near } from '../../support/core.js';
import { finished } from '../../support/jobs.js';
import { analyzeLadder, FET, fetRow } from '../../support/nodal.js';
import { add, c, div, mul, sub } from '../../support/physics.js';

const BAND = [2.4e9, 2.5e9];
const phemt = sample();
const verdict = (parts, band = BAND) => verify(ladderModel(parts, 50), band, {});
const rowsOf = (network, keep) => resample(network, network.frequencies.filter(keep));
const evenly = (low, high, points) =>
  Array.from({ length: points }, (_, at) => low + ((high - low) * at) / (points - 1));
const PADDED = OSCILLATOR.replace(' feedback 1 nH + 0.2 pF', '');

test('the return ratios multiply to the determinant that nodal analysis gives', () => {
  const frequency = 1.7e9;
  const fet = fetNetwork([frequency]);
  const [[s11], [, s22]] = fetRow(frequency).s;
  // Turning admittances into waves brings in det(I + Sd), and the FET's inner node brings in its own admittance.
  const innerNode = c(1 / FET.ri, 2 * Math.PI * frequency * FET.cgs);
  const perTransistor = div(mul(add(c(1), s11), add(c(1), s22)), innerNode);
  forAll(fc.array(fc.oneof(anyPassive, anyTransistor(fet)), { maxLength: 6 }), (parts) => {
    const loci = new Simulator(Float64Array.of(frequency)).run(parts).returnRatios();
    const live = analyzeLadder(parts, frequency).determinant;
    const dead = analyzeLadder(parts, frequency, { dead: true }).determinant;
    const expected = parts
      .filter(({ kind }) => kind === 'network')
      .reduce((all) => mul(all, perTransistor), div(live, dead));
    near(
      loci.reduce((all, [re, im]) => mul(all, sub(c(1), c(re, im))), c(1)),
      expected,
      1e-6,
    );
  });
});

test('a feedback loop that μ and loop gain do not show is found, and named', () => {
  const parts = ladderOf(OSCILLATOR, phemt);
  const { met, stability } = verdict(parts);
  assert.ok(stability.leastMu.value > 1 && stability.mostLoopGain.value < 1);
  assert.deepEqual([met, stability.stable, stability.oscillations.length], [false, false, 1]);
  near(stability.oscillations[0], 12.5e9, 0.01);
  assert.equal(stability.gainMargin.db, 0);

  const warningsOf = (ladder) => simulate(ladder, phemt.frequencies).network.warnings.map(({ code }) => code);
  assert.deepEqual(warningsOf(parts), ['oscillates']);
  assert.deepEqual(warningsOf(ladderOf(PADDED, phemt)), []);
  assert.equal(verdict(ladderOf(PADDED, phemt)).met, true);
});

test('a file that ends, starts or has a gap in the middle of the loop’s turn is not called stable', () => {
  for (const [keep, edge] of [
    [(frequency) => frequency <= 11e9, 11e9],
    [(frequency) => frequency >= 13e9, 13e9],
    [(frequency) => frequency <= 3e9 || frequency >= 13e9, 13e9],
  ]) {
    const { stability } = verdict(ladderOf(OSCILLATOR, rowsOf(phemt, keep)), [edge, edge]);
    assert.deepEqual([stability.stable, stability.oscillations, stability.undecided], [false, [], [edge]]);
  }
});

test('a gap in a file leaves stability partly known, and has no points in it', () => {
  const holed = rowsOf(phemt, (frequency) => frequency <= 3e9 || frequency >= 13e9);
  const { met, stability, response } = verdict(ladderOf(PADDED, holed));
  assert.deepEqual([met, stability.stable, stability.complete, stability.gaps], [false, true, false, [[3e9, 13e9]]]);
  assert.ok(response.network.frequencies.every((frequency) => frequency <= 3e9 || frequency >= 13e9));
});

test('a loop that is far narrower than the sweep’s steps is found', () => {
  // These are the growing poles of each circuit with the model in the file's header, from SciPy's eigenvalue solver.
  // Their real parts are below 1 MHz, and the sweep's steps are about 50 MHz.
  for (const [text, pole] of [
    ['transistor feedback 141 nH + 0.00396 pF; shunt 8.28 pF', 6.74729e9],
    ['transistor lead 0.0043 nH || 243 pF; series 393 Ω || 8.36 nH', 4.92826e9],
  ]) {
    const { oscillations } = verdict(ladderOf(text, phemt)).stability;
    assert.equal(oscillations.length, 1);
    near(oscillations[0], pole, 2e-4);
  }
});

test('the gain margin is the gain that the transistor’s file must be given to make it oscillate', () => {
  const text = OSCILLATOR.replace('0.2 pF', '0.2 pF + 150 Ω');
  const { db } = verdict(ladderOf(text, phemt)).stability.gainMargin;
  const oscillatesWith = (extraDb) => {
    const s = phemt.s.map((value, at) => (at % 8 === 4 || at % 8 === 5 ? value * 10 ** (extraDb / 20) : value));
    return verdict(ladderOf(text, { ...phemt, s })).stability.oscillations.length > 0;
  };
  assert.ok(db > 0.5);
  assert.deepEqual([oscillatesWith(db - 0.05), oscillatesWith(db + 0.25)], [false, true]);
});

test('every build of the hidden oscillator is counted as one', () => {
  const trial = {
    band: BAND,
    goals: {},
    tolerances: { resistor: 1, inductor: 5, capacitor: 5 },
    builds: 50,
    seed: 1,
    watched: [],
  };
  const shares = (text) => {
    const { stable, oscillating } = finished(monteCarlo(ladderModel(ladderOf(text, phemt), 50), trial));
    return { stable, oscillating };
  };
  assert.deepEqual(shares(OSCILLATOR), { stable: 0, oscillating: 1 });
  assert.deepEqual(shares(PADDED), { stable: 1, oscillating: 0 });
});

test('placeholders give no verdict', () => {
  const unmeasured = readTouchstone(
    '# GHz S RI R 50\n1 0 0 .7 -.1 .7 -.1 .1 .1\n2 0 0 .6 -.3 .6 -.3 .1 .2\n3 0 0 .4 -.5 .4 -.5 .2 .2',
  );
  const { met, stability } = verdict(ladderOf('transistor', unmeasured));
  assert.deepEqual([met, stability.complete, stability.placeholders], [false, false, ['S11']]);
});

test('a capacitor’s file with nothing between 0 Hz and 400 MHz gives the ideal capacitor’s verdict', () => {
  const file = simulate([C(100e-12, 'series')], [0, 0.4e9, 0.5e9, 0.7e9, 1e9, 2e9, 4e9, 8e9, 12e9, 18e9]).network;
  const rest = 'series 100 Ω; transistor; series 10 Ω; shunt 47 Ω; series 100 pF';
  const [[low, high]] = verdict(ladderOf(`file 1; ${rest}`, phemt, file), [0.7e9, 0.8e9]).stability.doubtful;
  const [ideal] = verdict(ladderOf(`series 100 pF; ${rest}`, phemt), [0.7e9, 0.8e9]).stability.doubtful;
  near(low, ideal[0]);
  near(high, ideal[1], 0.02);
});

test('a trace of gain in a passive file neither warns nor upsets the verdict', () => {
  const s21 = c(10 ** (0.005 / 20));
  const rows = [0.1e9, 1e9, 18e9].map((frequency) => ({
    frequency,
    s: [
      [c(0), s21],
      [s21, c(0)],
    ],
  }));
  const { met, response } = verdict(ladderOf(`file 1; series 0.1 pF; ${PADDED}`, phemt, createNetwork({ rows })));
  assert.deepEqual([met, response.network.warnings], [true, []]);
});

test('one bad row among 20,000 decides the verdict, which still has few points', () => {
  const long = resample(phemt, evenly(0.1e9, 18e9, 20001));
  assert.equal(verdict(ladderOf(PADDED, long)).met, true);
  const row = 7777;
  const frequency = long.frequencies[row];
  const { re, im } = mul(sParametersAt(long, frequency)[0][1], c(10));
  const spiked = { ...long, s: long.s.slice() };
  spiked.s.set([re, im], 8 * row + 2);
  for (const quick of [false, true]) {
    const { stability, k } = verify(ladderModel(ladderOf(PADDED, spiked), 50), BAND, {}, { quick });
    assert.ok(stability.doubtful.some(([low, high]) => low <= frequency && frequency <= high));
    assert.ok(k.length < 2000);
  }
});
