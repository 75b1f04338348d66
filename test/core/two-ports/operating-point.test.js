import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import * as core from 'lna-elements/core';
import { GONZALEZ_432 } from '../../support/books.js';
import { anyDevice, forAll, near, refuses, termination } from '../../support/core.js';
import * as law from '../../support/physics.js';

const { abs, c, conj, db, polar } = law;

test('gains, reflections, VSWRs and noise agree with the powers in the circuit', () => {
  forAll(anyDevice, termination, termination, (device, gammaS, gammaL) => {
    const point = core.operatingPoint(device, { gammaS, gammaL });
    const [gammaIn, gammaOut] = [law.gammaIn(device, gammaL), law.gammaOut(device, gammaS)];
    near(point.gammaIn, gammaIn);
    near(point.gammaOut, gammaOut);
    near(point.nfDb, db(law.noiseFactor(device, gammaS)));
    near(point.noiseTemperature, 290 * (law.noiseFactor(device, gammaS) - 1));
    assert.equal(point.stable, abs(gammaIn) < 1 && abs(gammaOut) < 1);
    if (!point.stable)
      return assert.deepEqual(
        [point.gtDb, point.gaDb, point.gpDb, point.vswrIn, point.vswrOut, point.noiseMeasure],
        Array(6).fill(undefined),
      );

    near(point.gtDb, db(law.transducerGain(device, gammaS, gammaL)));
    near(point.gaDb, db(law.availableGain(device, gammaS)));
    near(point.gpDb, db(law.operatingGain(device, gammaL)));
    near(point.vswrIn, law.vswrAgainst(gammaIn, gammaS), 1e-6);
    near(point.vswrOut, law.vswrAgainst(gammaOut, gammaL), 1e-6);
    if (point.gaDb > 0) near(point.noiseMeasure, law.noiseMeasure(device, gammaS), 1e-6);
    else assert.equal(point.noiseMeasure, undefined);
  });
});

test('μ > 1 exactly where K > 1 and |Δ| < 1, and then no passive termination is unstable', () => {
  forAll(anyDevice, termination, termination, (device, gammaS, gammaL) => {
    const { k, mu, muPrime, delta, unconditional } = core.stability(device);
    assert.deepEqual([mu > 1, muPrime > 1, k > 1 && abs(delta) < 1], Array(3).fill(unconditional));
    assert.ok(abs(gammaL) >= mu || abs(law.gammaIn(device, gammaL)) < 1);
    assert.ok(abs(gammaS) >= muPrime || abs(law.gammaOut(device, gammaS)) < 1);
  });
});

test('the simultaneous match matches both ports, and nothing beats its gain', () => {
  forAll(anyDevice, termination, termination, (device, otherSource, otherLoad) => {
    const { kind, gainDb, gammaS, gammaL } = core.maximumGain(device);
    if (kind === 'MSG') return near(gainDb, db(abs(device.s21) / abs(device.s12)));
    near(law.gammaIn(device, gammaL), conj(gammaS));
    near(law.gammaOut(device, gammaS), conj(gammaL));
    near(db(law.transducerGain(device, gammaS, gammaL)), gainDb);
    assert.ok(db(law.transducerGain(device, otherSource, otherLoad)) <= gainDb + 1e-9);
  });
});

test('no stable source beats the minimum noise measure, which every stable amplifier has', () => {
  forAll(anyDevice, termination, (device, other) => {
    const best = core.minimumNoiseMeasure(device);
    const { kind, gainDb } = core.maximumGain(device);
    if (!best) return assert.ok(kind === 'MSG' || gainDb <= 0);
    near(best.noiseMeasure, law.noiseMeasure(device, best.gammaS));
    const rivals = [other, ...law.pointsOn({ center: best.gammaS, radius: 1e-3 })].filter(
      (gamma) => abs(gamma) < 1 && law.availableGain(device, gamma) > 1,
    );
    for (const rival of rivals) assert.ok(law.noiseMeasure(device, rival) >= best.noiseMeasure - 1e-9);
  });
});

test('the unilateral gain is the gain without S12, and the true gain keeps within the error bounds', () => {
  forAll(anyDevice, termination, termination, (device, gammaS, gammaL) => {
    near(
      core.unilateralGains(device, { gammaS, gammaL }).gtuDb,
      db(law.transducerGain({ ...device, s12: c(0) }, gammaS, gammaL)),
    );
    const {
      errorDb: [low, high],
      maximum,
    } = core.unilateralMerit(device);
    const error = db(law.transducerGain(device, conj(device.s11), conj(device.s22))) - maximum.gtuDb;
    assert.ok(error >= low - 1e-9 && error <= high + 1e-9);
  });
});

test('S12 = 0 is ordinary input, and so is a device that is matched already', () => {
  const ideal = { s11: c(0), s12: c(0), s21: c(10), s22: c(0), z0: 50 };
  assert.deepEqual(core.stability(ideal), {
    k: Infinity,
    mu: Infinity,
    muPrime: Infinity,
    delta: c(0),
    unconditional: true,
  });
  const { gainDb, gammaS } = core.maximumGain(ideal);
  near(gainDb, 20);
  near(gammaS, c(0));
  assert.equal(core.stabilityCircle(ideal, 'load'), undefined);
  for (const port of ['s11', 's22'])
    for (const size of [1, 1.2]) assert.equal(core.stability({ ...ideal, [port]: c(size) }).unconditional, false);
});

test('a lossless port or line is on the edge of stability at every angle', () => {
  for (let degrees = 0; degrees < 360; degrees++) {
    const phase = polar(1, degrees);
    for (const device of [
      { s11: phase, s12: c(0), s21: c(5), s22: polar(0.6, -10) },
      { s11: c(0), s12: phase, s21: phase, s22: c(0) },
    ]) {
      const { mu, unconditional } = core.stability({ ...device, z0: 50 });
      near(mu, 1);
      assert.equal(unconditional, false);
    }
  }
});

test('an active termination or an unusable device is refused, with the field at fault', () => {
  refuses(() => core.operatingPoint(GONZALEZ_432, { gammaS: polar(1, 40) }), { code: 'not-passive', field: 'gammaS' });
  refuses(() => core.operatingPoint(GONZALEZ_432, { gammaS: c(0), gammaL: c(2) }), {
    code: 'not-passive',
    field: 'gammaL',
  });
  refuses(() => core.stability({ ...GONZALEZ_432, s21: c(NaN) }), { field: 's21' });
  refuses(() => core.noiseCircle({ ...GONZALEZ_432, noise: { fminDb: 1, gammaOpt: c(0), rnOhms: 0 } }, 2), {
    field: 'rnOhms',
  });
});

test('the swept figures are those of the single-frequency formulas', () => {
  forAll(anyDevice, anyDevice, fc.nat(400), (first, second, pick) => {
    const rows = [first, second].map(({ s11, s12, s21, s22 }, row) => ({
      frequency: 1e9 * (row + 1),
      s: [
        [s11, s12],
        [s21, s22],
      ],
    }));
    const network = core.createNetwork({
      rows,
      noise: [
        { frequency: 1.2e9, ...first.noise },
        { frequency: 3e9, ...second.noise },
      ],
    });
    const { frequencies, mu, maximumGainDb, fminDb, potentiallyUnstable } = core.sweepDevice(network, { z0: 60 });
    const device = core.deviceAt(network, frequencies[pick], { z0: 60 });
    near(mu[pick], core.stability(device).mu);
    near(maximumGainDb[pick], core.maximumGain(device).gainDb);
    assert.equal(fminDb[pick], device.noise?.fminDb ?? NaN);
    assert.equal(
      potentiallyUnstable.some(([low, high]) => low <= frequencies[pick] && frequencies[pick] <= high),
      !core.stability(device).unconditional,
    );
  });
});
