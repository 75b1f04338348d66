import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as core from 'lna-elements/core';
import { GONZALEZ_431, GONZALEZ_432, GONZALEZ_434, POZAR_125 } from '../../support/books.js';
import { prints } from '../../support/core.js';
import { add, c, mul, pointsOn, polar } from '../../support/physics.js';

test('Gonzalez 4.3.1: minimum noise', () => {
  const device = GONZALEZ_431;
  const { k, delta, unconditional } = core.stability(device);
  const point = core.operatingPoint(device, { gammaS: device.noise.gammaOpt });
  prints(k, '1.012');
  assert.deepEqual(
    [unconditional, core.formatPolar(delta), core.formatPolar(point.gammaL)],
    [true, '0.419∠111.0°', '0.844∠70.4°'],
  );
  for (const [value, digits] of [
    [point.gaDb, '11.07'],
    [point.gtDb, '11.07'],
    [point.gpDb, '13.18'],
    [point.vswrIn, '4.26'],
    [core.maximumGain(device).gainDb, '14.68'],
  ]) {
    prints(value, digits);
  }
  for (const [nfDb, distance, radius] of [
    [2.6, '0.455', '0.184'],
    [2.8, '0.417', '0.312'],
    [3, '0.384', '0.395'],
  ]) {
    const circle = core.noiseCircle(device, nfDb);
    assert.equal(core.formatPolar(circle.center), `${distance}∠166.0°`);
    prints(circle.radius, radius);
  }
});

test('Gonzalez 4.3.2: half-way from Γopt to Γms', () => {
  const best = core.maximumGain(GONZALEZ_432);
  const point = core.operatingPoint(GONZALEZ_432, {
    gammaS: mul(add(best.gammaS, GONZALEZ_432.noise.gammaOpt), c(0.5)),
  });
  prints(point.vswrIn, '1.79');
  prints(point.nfDb - 3, '0.24');
  prints(best.gainDb - point.gaDb, '0.51');
});

test('Gonzalez 4.3.4: potentially unstable', () => {
  const device = GONZALEZ_434;
  const { kind, gainDb, gammaS } = core.maximumGain(device);
  assert.deepEqual([kind, gammaS], ['MSG', undefined]);
  prints(gainDb, '14.36');
  const atOptimum = core.operatingPoint(device, { gammaS: device.noise.gammaOpt });
  prints(atOptimum.gaDb, '8.91');
  prints(atOptimum.vswrIn, '9.0');

  const onCircle = pointsOn(core.gainCircle(device, 'available', 10.5), 3600).filter(
    (gamma) => core.magnitude(gamma) < 1,
  );
  const [quietest] = onCircle
    .map((gamma) => core.operatingPoint(device, { gammaS: gamma }))
    .sort((a, b) => a.nfDb - b.nfDb);
  prints(quietest.nfDb, '0.98');
  prints(quietest.vswrIn, '6.4');
});

test('Pozar 12.5: unilateral', () => {
  const terminations = { gammaS: polar(0.53, 75), gammaL: polar(0.5, 60) };
  const gains = core.unilateralGains(POZAR_125, terminations);
  prints(core.unilateralMerit(POZAR_125).u, '0.059');
  prints(gains.gsDb, '1.7');
  prints(gains.gtuDb, '8.5');
  prints(core.noiseFigureDb(POZAR_125, terminations.gammaS), '2.0');
});
