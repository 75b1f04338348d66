// Each circle against its definition: pick a termination, draw the circle through it, and walk round.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import * as core from 'lna-elements/core';
import { GONZALEZ_431, GONZALEZ_434 } from '../../support/books.js';
import { anyDevice, between, forAll, near, phasor, refuses, termination } from '../../support/core.js';
import * as law from '../../support/physics.js';

const { abs, c, conj, db, pointsOn, sub } = law;
const anyPlane = fc.constantFrom('source', 'load');
const farPort = { source: law.gammaOut, load: law.gammaIn };
const oneWay = (device) => ({ ...device, s12: c(0), s21: c(1) });

const CONTOURS = {
  noise: [law.noiseFactor, (device, level) => core.noiseCircle(device, db(level))],
  'noise-measure': [law.noiseMeasure, core.noiseMeasureCircle],
  GA: [law.availableGain, (device, level) => core.gainCircle(device, 'available', db(level))],
  GP: [law.operatingGain, (device, level) => core.gainCircle(device, 'operating', db(level))],
  Gs: [
    (device, gamma) => law.transducerGain(oneWay(device), gamma, c(0)),
    (device, level) => core.gainCircle(device, 'source', db(level)),
  ],
  GL: [
    (device, gamma) => law.transducerGain(oneWay(device), c(0), gamma),
    (device, level) => core.gainCircle(device, 'load', db(level)),
  ],
};

function isOn(locus, gamma) {
  near(abs(sub(gamma, locus.center)), locus.radius, 1e-6);
}

for (const [name, [valueAt, circleOf]] of Object.entries(CONTOURS)) {
  test(`a ${name} circle holds its level all the way round`, () => {
    forAll(anyDevice, termination, (device, gamma) => {
      const level = valueAt(device, gamma);
      fc.pre(level > 0);
      const circle = circleOf(device, level);
      isOn(circle, gamma);
      for (const point of pointsOn(circle).filter((each) => abs(each) < 0.99))
        near(valueAt(device, point), level, 1e-5);
    });
  });
}

test('a VSWR circle holds its VSWR all the way round', () => {
  forAll(termination, between(1.01, 20), (port, vswr) => {
    for (const point of pointsOn(core.vswrCircle(port, vswr))) near(law.vswrAgainst(port, point), vswr, 1e-6);
  });
  refuses(() => core.vswrCircle(c(0.5), 0.9), { message: /at least 1/ });
  refuses(() => core.vswrCircle(c(1.5), 2), { code: 'not-passive' });
});

const isOnStableSide = ({ center, radius, stableSide }, gamma) =>
  abs(sub(gamma, center)) < radius === (stableSide === 'inside');

test('a stability circle puts the other port on the rim, and names the stable side, even with |Sii| > 1', () => {
  forAll(anyDevice, phasor(0, 1.5), anyPlane, termination, (passive, s11, plane, gamma) => {
    const device = { ...passive, s11 };
    const circle = core.stabilityCircle(device, plane);
    for (const point of pointsOn(circle)) near(abs(farPort[plane](device, point)), 1, 1e-6);
    assert.equal(isOnStableSide(circle, gamma), abs(farPort[plane](device, gamma)) < 1);
  });
});

test('the matched-stability circle parts the terminations whose conjugate match is stable from the rest', () => {
  forAll(anyDevice, anyPlane, termination, (device, plane, gamma) => {
    const match = conj(farPort[plane](device, gamma));
    const back = farPort[plane === 'source' ? 'load' : 'source'](device, match);
    assert.equal(isOnStableSide(core.matchedStabilityCircle(device, plane), gamma), abs(back) < 1);
  });
});

test('a mapped circle holds the conjugate match of each of the original’s points', () => {
  forAll(anyDevice, anyPlane, termination, between(0.01, 1), (device, plane, center, radius) => {
    const mapped = core.mapToOtherPlane(device, { kind: 'circle', center, radius }, plane);
    for (const point of pointsOn({ center, radius })) isOn(mapped, conj(farPort[plane](device, point)));
  });
});

test('loci that are straight lines come back as lines', () => {
  // |S22| = |Δ| = 0.8.
  const device = { s11: c(0), s12: c(0.4), s21: c(0, 2), s22: c(0.8), z0: 50 };
  const boundary = core.stabilityCircle(device, 'load');
  assert.deepEqual([boundary.kind, boundary.stableSide], ['line', 'outside']);
  for (const point of pointsOn(boundary)) near(abs(law.gammaIn(device, point)), 1);
  assert.ok(abs(law.gammaIn(device, law.add(boundary.point, boundary.normal))) < 1);
  for (const point of pointsOn(core.mapToOtherPlane(device, boundary, 'load'))) near(abs(point), 1);

  // In the source plane, 1 + g·(|S11|² − |Δ|²) vanishes at g = GA/|S21|² = 1/0.64.
  const contour = core.gainCircle(device, 'available', db(6.25));
  assert.equal(contour.kind, 'line');
  for (const point of pointsOn(contour).filter((each) => abs(each) < 0.99))
    near(law.availableGain(device, point), 6.25);
});

test('at an optimum a circle is a point, and beyond it there is none', () => {
  const best = core.maximumGain(GONZALEZ_431);
  const least = core.minimumNoiseMeasure(GONZALEZ_431);
  const optima = [
    [(step) => core.noiseCircle(GONZALEZ_431, 2.5 - step), GONZALEZ_431.noise.gammaOpt],
    [(step) => core.gainCircle(GONZALEZ_431, 'available', best.gainDb + step), best.gammaS],
    [(step) => core.noiseMeasureCircle(GONZALEZ_431, least.noiseMeasure - step), least.gammaS],
  ];
  for (const [circleAt, optimum] of optima) {
    near(circleAt(0).center, optimum);
    near(circleAt(0).radius, 0, 1e-6);
    // Far beyond, the radius formulas turn real again.
    for (const step of [0.001, 0.5, 3, 30]) assert.equal(circleAt(step), undefined);
  }
  assert.equal(core.gainCircle(GONZALEZ_434, 'available', 30).kind, 'circle');
});
