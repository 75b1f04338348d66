import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import fc from 'fast-check';
import { chooseTerminations, deviceAt, maximumGain, noiseGainFront, readTouchstone } from 'lna-elements/core';
import { findFeasibility } from '../../../build/core/terminations/feasibility.js';
import { GONZALEZ_431, GONZALEZ_432, GONZALEZ_434 } from '../../support/books.js';
import { anyDevice, between, forAll, near, phasor, prints, refuses, termination } from '../../support/core.js';
import {
  abs,
  add,
  availableGain,
  c,
  conj,
  db,
  gammaIn,
  gammaOut,
  noiseFactor,
  polar,
  transducerGain,
  vswrAgainst,
} from '../../support/physics.js';

function figuresOf(device, gammaS, gammaL) {
  const [input, output] = [gammaIn(device, gammaL), gammaOut(device, gammaS)];
  if (abs(input) >= 1 || abs(output) >= 1) return undefined;
  return {
    minGainDb: db(transducerGain(device, gammaS, gammaL)),
    maxNfDb: db(noiseFactor(device, gammaS)),
    maxVswrIn: vswrAgainst(input, gammaS),
    maxVswrOut: vswrAgainst(output, gammaL),
  };
}

const holds = (figures, limits) =>
  Object.entries(limits).every(
    ([name, limit]) => (name === 'minGainDb' ? limit - figures[name] : figures[name] / limit - 1) < 1e-3,
  );

function encloses(loops, { re, im }) {
  let isInside = false;
  for (const loop of loops) {
    for (let at = 0, last = loop.length - 2; at < loop.length; last = at, at += 2) {
      if (
        loop[at + 1] > im !== loop[last + 1] > im &&
        re < loop[at] + ((loop[last] - loop[at]) * (im - loop[at + 1])) / (loop[last + 1] - loop[at + 1])
      )
        isInside = !isInside;
    }
  }
  return isInside;
}

test('the limits that any stable pair meets are met, and as quietly or with as much gain', () => {
  forAll(
    anyDevice,
    phasor(0, 0.9),
    phasor(0, 0.9),
    fc.subarray(['minGainDb', 'maxVswrIn', 'maxVswrOut']),
    (device, gammaS, gammaL, names) => {
      const rival = figuresOf(device, gammaS, gammaL);
      fc.pre(rival && Math.max(rival.maxVswrIn, rival.maxVswrOut) < 50);
      const limits = Object.fromEntries(names.map((name) => [name, rival[name]]));
      const quiet = chooseTerminations(device, limits);
      const ours = figuresOf(device, quiet.point.gammaS, quiet.point.gammaL);
      assert.ok(quiet.met && holds(ours, limits) && ours.maxNfDb < rival.maxNfDb + 1e-3);

      const { minGainDb, ...others } = rival;
      const strong = chooseTerminations(device, others, { prefer: 'gain' });
      const best = figuresOf(device, strong.point.gammaS, strong.point.gammaL);
      assert.ok(strong.met && holds(best, others) && best.minGainDb > minGainDb - 5e-3);
    },
  );
});

test('no pair near the best one is quieter within the limits', () => {
  const limits = { minGainDb: 11.7, maxVswrIn: 1.8, maxVswrOut: 1.5 };
  const { point } = chooseTerminations(GONZALEZ_431, limits);
  forAll(phasor(0, 0.05), phasor(0, 0.05), (source, load) => {
    const rival = figuresOf(GONZALEZ_431, add(point.gammaS, source), add(point.gammaL, load));
    assert.ok(!rival || !holds(rival, limits) || rival.maxNfDb > point.nfDb - 2e-3);
  });
});

test('with no limits the choices are Γopt and the simultaneous match, and a VSWR of 1 leaves only the latter', () => {
  prints(chooseTerminations(GONZALEZ_431, {}).point.gtDb, '11.07');
  for (const { met, point } of [
    chooseTerminations(GONZALEZ_431, {}, { prefer: 'gain' }),
    chooseTerminations(GONZALEZ_431, { maxVswrIn: 1, maxVswrOut: 1 }),
  ]) {
    assert.ok(met);
    prints(point.gtDb, '14.68');
  }
  prints(chooseTerminations(GONZALEZ_434, {}, { prefer: 'gain' }).point.gtDb, '14.36');
});

test('limits that cannot be met give a stable pair, and say what can be reached', () => {
  forAll(anyDevice, between(30, 60), (device, minGainDb) => {
    const { met, point } = chooseTerminations(device, { minGainDb: minGainDb + 40, maxVswrIn: 1.2, maxVswrOut: 1.2 });
    assert.ok(!met && figuresOf(device, point.gammaS, point.gammaL));
  });
  const { reachable } = findFeasibility(GONZALEZ_431, { minGainDb: 20, maxVswrIn: 2 });
  prints(reachable.minGainDb, '14.68');
  assert.equal(reachable.maxVswrIn, undefined);
  near(findFeasibility(GONZALEZ_431, { maxNfDb: 2.5, maxVswrIn: 2, maxVswrOut: 1 }).reachable.maxVswrIn, 4.26, 0.005);
  refuses(() => chooseTerminations({ ...GONZALEZ_431, noise: undefined }, {}), { code: 'no-data' });
  refuses(() => chooseTerminations(GONZALEZ_431, { maxVswrIn: 0.5 }), { field: 'maxVswrIn' });
});

test('with the output matched, the shaded region is where the gain and noise circles overlap', () => {
  const { region } = findFeasibility(GONZALEZ_432, { minGainDb: 9.5, maxNfDb: 3.4 });
  forAll(termination, (gammaS) => {
    const margin = Math.min(db(availableGain(GONZALEZ_432, gammaS)) - 9.5, 3.4 - db(noiseFactor(GONZALEZ_432, gammaS)));
    assert.ok(Math.abs(margin) < 0.01 || encloses(region, gammaS) === margin > 0);
  });
  assert.ok(encloses(region, polar(0.6, -149)) && !encloses(region, c(0)));
});

test('no source has both less noise and more gain than a point of the front', () => {
  forAll(anyDevice, termination, (device, gammaS) => {
    const front = noiseGainFront(device);
    fc.pre(front && abs(gammaOut(device, gammaS)) < 1);
    near(front[0].nfDb, device.noise.fminDb);
    near(front.at(-1).gaDb, maximumGain(device).gainDb, 1e-5);
    const [gaDb, nfDb] = [db(availableGain(device, gammaS)), db(noiseFactor(device, gammaS))];
    assert.ok(front.every((point) => gaDb < point.gaDb + 1e-9 || nfDb > point.nfDb - 1e-9));
    const { gammaS: middle, gaDb: claimed } = front[20];
    near(db(transducerGain(device, middle, conj(gammaOut(device, middle)))), claimed);
  });
});

test('a gain out of reach still gives a stable pair, and the workbench keeps a free port from the edge', () => {
  const transistor = readTouchstone(readFileSync('demo/data/phemt-3V-30mA.s2p'));
  forAll(between(0.5e9, 10e9), between(28, 60), (frequency, minGainDb) => {
    const device = deviceAt(transistor, frequency);
    const { gammaS, gammaL } = chooseTerminations(device, { minGainDb, maxVswrOut: 1.5 }, { prefer: 'gain' }).point;
    assert.ok(figuresOf(device, gammaS, gammaL));
  });
  const device = deviceAt(transistor, 2e9);
  for (const goal of ['best-noise', 'best-gain']) {
    const {
      met,
      isPrecarious,
      point: { gammaS, gammaL },
    } = findFeasibility(device, { minGainDb: 15 })[goal];
    assert.ok(met && !isPrecarious && vswrAgainst(gammaIn(device, gammaL), gammaS) < 20.1);
    assert.ok(findFeasibility(device, { minGainDb: 15, maxVswrOut: 1.5 })[goal].isPrecarious);
  }
});
