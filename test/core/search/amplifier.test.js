import assert from 'node:assert/strict';
import { test } from 'node:test';
import { designAmplifier, deviceAt, simulate, stability, standardValue } from 'lna-elements/core';
import { designByHand } from '../../../build/core/requests/amplifier-design.js';
import { parseParts } from '../../../build/core/circuits/notation.js';
import { itemsOf } from '../../../build/core/circuits/parts.js';
import { Simulator } from '../../../build/core/circuits/simulator.js';
import { descend } from '../../../build/core/solver/descend.js';
import { optimiseSections } from '../../../build/core/requests/optimise.js';
import { monteCarlo } from '../../../build/core/tolerances/monte-carlo.js';
import { fetNetwork, R, request, sample } from '../../support/circuits.js';
import { near, refuses } from '../../support/core.js';
import { analyzeLadder, fetRow } from '../../support/nodal.js';
import { abs, db } from '../../support/physics.js';

const GOALS = { band: [3.7e9, 4.2e9], minGainDb: 12, maxVswrIn: 2, maxVswrOut: 2, inductorQ: 60, capacitorQ: 200 };
const phemt = sample();
const DENSE = Array.from({ length: 3581 }, (_, step) => 0.1e9 + step * 5e6);
const quickly = { onProgress: (share) => share > 0.3 };
const finished = (job) => {
  for (let step = job.next(); ; step = job.next()) if (step.done) return step.value;
};

/** On a grid of its own, which is ten times as fine as the optimiser's. */
function audit(parts, { band: [low, high] }) {
  const { network, nfDb, loopGain } = simulate(parts, DENSE);
  const devices = DENSE.map((frequency) => deviceAt(network, frequency));
  const inBand = [...DENSE.keys()].filter((point) => DENSE[point] >= low && DENSE[point] <= high);
  const gains = inBand.map((point) => db(abs(devices[point].s21) ** 2));
  return {
    stable: devices.every((device, point) => stability(device).mu > 1 - 1e-9 && loopGain[point] < 1),
    k: Math.min(...devices.map((device) => stability(device).k)),
    gainDb: Math.min(...gains),
    rippleDb: Math.max(...gains) - Math.min(...gains),
    reflection: Math.max(...inBand.flatMap((point) => [abs(devices[point].s11), abs(devices[point].s22)])),
    nfDb: Math.max(...inBand.map((point) => nfDb[point])),
  };
}

function assertMeets({ met, parts }, goals) {
  const found = audit(parts, goals);
  assert.ok(
    met && found.stable && found.gainDb > goals.minGainDb - 1e-3 && found.reflection < 1 / 3 + 1e-4,
    JSON.stringify(found),
  );
  return found;
}

test('the solver finds the known minimum of a peak on a curved limit', () => {
  const evaluate = ([x, y], rows) => rows.set([x + y, -5 - x, x * x + y * y - 1]);
  const x = Float64Array.of(0.9, -0.2);
  finished(
    descend({ rows: 3, peaks: 2, lower: Float64Array.of(-9, -0.5), upper: Float64Array.of(9, 9), evaluate }, x, {
      stiffness: 1e4,
      steps: 100,
      tolerance: 1e-10,
    }),
  );
  near(x[0], -Math.sqrt(0.75), 1e-3);
  near(x[1], -0.5);
});

test('with lossless parts and a loose input, it comes to the transistor’s own NFmin', () => {
  const fet = fetNetwork([0.5e9, 1e9, 2e9, 4e9]);
  const { met, parts } = designAmplifier(
    fet,
    { band: [2e9, 2e9], minGainDb: 14, maxVswrIn: 50, maxVswrOut: 2, inductorQ: Infinity, capacitorQ: Infinity },
    quickly,
  );
  const { nfDb, s21 } = analyzeLadder(parts, 2e9);
  assert.ok(met && db(abs(s21) ** 2) > 14 - 1e-6);
  near(nfDb, fetRow(2e9).fminDb, 0.02);
});

test('it meets its goals between the rows too, beats the design by hand, and gives the same design again', () => {
  const design = designAmplifier(phemt, GOALS, quickly);
  assert.ok(assertMeets(design, GOALS).nfDb < designByHand(request(), phemt).reached.maxNfDb - 0.1);
  assert.ok(design.parts.flatMap(itemsOf).length <= 12);
  assert.deepEqual(designAmplifier(phemt, GOALS, quickly), design);
});

test('in standard values it still holds its goals, its flatness and its margin', () => {
  const design = designAmplifier(phemt, { ...GOALS, series: 'E12', maxRippleDb: 0.4, minK: 1.2 });
  const { k, rippleDb } = assertMeets(design, GOALS);
  assert.ok(k > 1.2 - 1e-3 && rippleDb < 0.401);
  assert.ok(
    design.parts.flatMap(itemsOf).every(({ value }) => value === undefined || value === standardValue(value, 'E12')),
  );
});

test('on a substrate it matches with lines that can be etched', () => {
  const design = designAmplifier(
    phemt,
    { ...GOALS, substrate: { er: 3.66, height: 0.508e-3, thickness: 35e-6, lossTangent: 0.0037 } },
    quickly,
  );
  assertMeets(design, GOALS);
  const lines = design.parts.filter((part) => part.substrate && !part.land);
  assert.ok(
    lines.length > 0 &&
      lines.every(({ width }) => width >= 0.15e-3) &&
      !design.parts.some(({ kind, placement }) => kind === 'inductor' && placement === 'series'),
  );
});

test('a gain that one stage cannot give is missed by a stable design, or met by two', () => {
  const goals = { ...GOALS, minGainDb: 26 };
  const one = designAmplifier(phemt, goals, quickly);
  assert.ok(!one.met && audit(one.parts, goals).stable);
  const two = designAmplifier(phemt, { ...goals, maxStages: 2 }, { onProgress: (share) => share > 0.7 });
  assertMeets(two, goals);
  assert.equal(two.parts.filter(({ kind }) => kind === 'network').length, 2);
});

test('tuning keeps the topology and the locked values', () => {
  const own = [
    'series 2 nH',
    'series 10 pF locked; shunt 15 nH + 47 ohm locked; transistor lead 0.2 nH; series 60 ohm; shunt 8 nH + 22 ohm; series 8 pF',
    'shunt 0.3 pF; series 2 nH',
  ].map(parseParts);
  const asked = request({ goals: { minGainDb: 12, maxVswrIn: 2, maxVswrOut: 1.6 } });
  const { sections } = finished(optimiseSections(asked, { own }, phemt));
  const [before, after] = [own, [...sections, []]].map(([input, parts, output]) =>
    designByHand({ ...asked, stages: [{ transistor: 0, parts }], matches: [input, output] }, phemt),
  );
  assert.deepEqual([before.met, after.met], [false, true]);
  const items = (ladder) =>
    ladder
      .flat()
      .flatMap(itemsOf)
      .map(({ kind, value, locked }) => [kind, locked && value]);
  assert.deepEqual(items(sections), items(own));
});

test('a search pauses after every few simulations, to its very end', (t) => {
  const { run } = Simulator.prototype;
  let [runs, longest] = [0, 0];
  Simulator.prototype.run = function (parts) {
    longest = Math.max(longest, ++runs);
    return run.call(this, parts);
  };
  t.after(() => (Simulator.prototype.run = run));
  const search = optimiseSections(request({ materials: { series: 'E24' } }), {}, phemt);
  while (!search.next().done) runs = 0;
  assert.ok(longest > 0 && longest < 200, `${longest} simulations`);
});

test('asking once is enough to end a search early', () => {
  let [calls, searching] = [0, 0];
  const onProgress = (share) => {
    searching += Number(share > 0.3 && share < 0.8);
    return ++calls === 2;
  };
  assert.ok(audit(designAmplifier(phemt, GOALS, { onProgress }).parts, GOALS).stable);
  assert.equal(searching, 0);
});

test('what cannot be optimised is refused', () => {
  refuses(() => designAmplifier({ ...phemt, noise: undefined }, GOALS), { code: 'no-data' });
  refuses(() => designAmplifier(phemt, { ...GOALS, band: [9e9, 11e9] }), {
    field: 'band',
    message: /no noise data at 11 GHz/,
  });
  for (const field of ['maxVswrIn', 'inductorQ', 'minK'])
    refuses(() => designAmplifier(phemt, { ...GOALS, [field]: -1 }), { field });
  refuses(() => designAmplifier(phemt, { ...GOALS, series: 'E7' }), { field: 'series' });
});

test('the yield and the bands of one resistor are those of an even spread', () => {
  const fet = fetNetwork([2e9]);
  const ladder = (ohms) => [R(1, 'series'), { kind: 'network', network: fet }, R(ohms, 'series')];
  const gainAt = (ohms) => db(abs(analyzeLadder(ladder(ohms), 2e9).s21) ** 2);
  const trial = {
    band: [2e9, 2e9],
    z0: 50,
    goals: { minGainDb: gainAt(208) },
    tolerances: { resistor: 10 },
    builds: 4000,
    seed: 1,
    watched: [],
  };
  const spread = finished(monteCarlo(ladder(200), trial));
  near(spread.yield, 0.7, 0.025);
  assert.deepEqual([spread.stable, spread.byGoal.minGainDb], [1, spread.yield]);
  [218, 182].forEach((ohms, edge) => near(spread.bands.gainDb[edge][0], gainAt(ohms), 1e-3));
  near(spread.parts.find(({ name }) => name === 'R2').moves.minGainDb, gainAt(180) - gainAt(200));
  assert.deepEqual(finished(monteCarlo(ladder(200), trial)), spread);
  assert.notEqual(finished(monteCarlo(ladder(200), { ...trial, seed: 2 })).yield, spread.yield);
});

test('a stabilising resistor at its limit leaves half of the builds unstable, and matters most to K', () => {
  const { limit } = designByHand(request(), phemt).stages[0].remedy;
  const stage = parseParts(
    `series 8.2 pF; shunt 22 nH + 47 ohm; transistor; series ${limit} ohm; shunt 22 nH + 22 ohm; series 8.2 pF`,
  );
  const { parts } = designByHand(request({ matches: [[], []], stages: [{ transistor: 0, parts: stage }] }), phemt);
  const spread = finished(
    monteCarlo(parts, {
      band: GOALS.band,
      z0: 50,
      goals: {},
      tolerances: { resistor: 10, inductor: 0, capacitor: 0 },
      builds: 400,
      seed: 1,
      watched: [],
    }),
  );
  near(spread.stable, 0.5, 0.08);
  assert.equal(spread.parts[0].name, 'R2');
});
