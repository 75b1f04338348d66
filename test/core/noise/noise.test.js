import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import * as core from 'lna-elements/core';
import { anyDevice, between, forAll, near, phasor, prints, refuses } from '../../support/core.js';
import { abs, add, c, db, noiseFactor, pointsOn, polar } from '../../support/physics.js';

const readingsOf = (device, sources) => sources.map((gammaS) => ({ gammaS, nfDb: db(noiseFactor(device, gammaS)) }));
const PATTERN = [c(0), ...pointsOn({ center: c(0), radius: 0.6 }, 5)];
const DEVICE = { z0: 50, noise: { fminDb: 0.8, gammaOpt: polar(0.45, 60), rnOhms: 12 } };

test('thermal and shot noise have their well-known sizes', () => {
  const { volts, watts } = core.thermalNoise({ resistance: 2e6, temperature: 290, bandwidth: 5e3 });
  prints(volts * 1e6, '12.66');
  prints(watts * 1e18, '20.02');
  const kilohm = core.thermalNoise({ resistance: 1e3, temperature: 290, bandwidth: 1e6 });
  prints(kilohm.voltsPerRootHertz * 1e9, '4.00');
  prints(db(kilohm.wattsPerHertz * 1e3), '-174.0');
  prints(core.shotNoise({ current: 1e-3, bandwidth: 1e6 }).amperes * 1e9, '17.9');
  refuses(() => core.thermalNoise({ resistance: 50, temperature: -1, bandwidth: 1 }), { field: 'temperature' });
});

test('a noise factor of 2 is 3.01 dB and 290 K, whichever is given', () => {
  for (const given of [{ noiseFactor: 2 }, { noiseTemperature: 290 }, { nfDb: db(2) }]) {
    const { nfDb, noiseFactor: factor, noiseTemperature } = core.convertNoise(given);
    [nfDb, factor, noiseTemperature].forEach((value, index) => near(value, [3.0103, 2, 290][index], 1e-5));
  }
  refuses(() => core.convertNoise({ noiseFactor: 0.9 }), { message: /at least 1/ });
  refuses(() => core.convertNoise({ nfDb: 1, noiseFactor: 2 }), { code: 'ambiguous-value' });
});

test('with a source at 290 K, the output noise over the source’s part is the noise factor', () => {
  forAll(between(0, 10), between(-10, 40), (nfDb, gainDb) => {
    const { total, fromSource } = core.outputNoise({
      gainDb,
      noiseTemperature: core.noiseTemperature(nfDb),
      sourceTemperature: 290,
      bandwidth: 1,
    });
    near(db(total / fromSource), nfDb);
    near(db(fromSource * 1e3), gainDb - 173.975, 1e-5);
  });
});

test('Rn comes back from the noise figure at Γs = 0, unless Γopt is there too', () => {
  forAll(anyDevice, (device) => {
    fc.pre(abs(device.noise.gammaOpt) > 0.01);
    near(
      core.noiseResistance({ ...device.noise, z0: device.z0, nfDb: db(noiseFactor(device, c(0))) }).rnOhms,
      device.noise.rnOhms,
    );
  });
  refuses(() => core.noiseResistance({ fminDb: 1, gammaOpt: c(0), nfDb: 1.1 }), { code: 'undetermined' });
  refuses(() => core.noiseResistance({ fminDb: 1, gammaOpt: c(0.3), nfDb: 0.9 }), { field: 'nfDb' });
});

test('a fit to exact readings gives the device back', () => {
  forAll(anyDevice, fc.integer({ min: 4, max: 6 }), (device, count) => {
    const fit = core.fitNoiseParameters(readingsOf(device, PATTERN.slice(0, count)), device);
    for (const key of ['fminDb', 'gammaOpt', 'rnOhms']) near(fit[key], device.noise[key], 1e-6);
    near(fit.rmsDb, 0);
  });
});

test('no nearby device fits scattered readings better, and the residuals are the misses', () => {
  forAll(fc.array(between(-0.03, 0.03), { minLength: 6, maxLength: 6 }), phasor(0.005, 0.02), (errors, step) => {
    const readings = readingsOf(DEVICE, PATTERN).map((reading, index) => ({
      ...reading,
      nfDb: reading.nfDb + errors[index],
    }));
    const fit = core.fitNoiseParameters(readings);
    const misses = (noise) => readings.map(({ gammaS, nfDb }) => nfDb - db(noiseFactor({ z0: 50, noise }, gammaS)));
    misses(fit).forEach((miss, index) => near(fit.residualsDb[index], miss));
    for (const other of [
      { gammaOpt: add(fit.gammaOpt, step) },
      { fminDb: fit.fminDb + abs(step) * Math.sign(step.re) },
      { rnOhms: fit.rnOhms + 20 * abs(step) },
    ]) {
      assert.ok(Math.hypot(...misses({ ...fit, ...other })) > Math.hypot(...fit.residualsDb));
    }
  });
});

test('the stated sensitivity is the scatter that 0.01 dB of error gives', () => {
  const readings = readingsOf(DEVICE, PATTERN);
  // Every pattern of ±0.01 dB, which has that standard deviation.
  const fits = Array.from({ length: 64 }, (_, signs) =>
    core.fitNoiseParameters(
      readings.map((reading, index) => ({ ...reading, nfDb: reading.nfDb + ((signs >> index) & 1 ? 0.01 : -0.01) })),
    ),
  );
  near(
    Math.hypot(...fits.map(({ rnOhms }) => rnOhms - 12)) / 8 / core.fitNoiseParameters(readings).sensitivity.rnOhms,
    1,
    0.01,
  );
});

test('readings that cannot determine the parameters are refused', () => {
  const refused = (sources, message) =>
    refuses(() => core.fitNoiseParameters(readingsOf(DEVICE, sources)), { code: 'undetermined', message });
  forAll(phasor(0, 0.4), between(0.05, 0.5), (center, radius) => {
    // As typed, to three decimals.
    refused(
      pointsOn({ center, radius }, 8).map((gamma) => core.parseComplex(core.formatPolar(gamma))),
      /one circle/,
    );
  });
  refused(
    [-0.5, -0.2, 0.1, 0.4, 0.7].map((re) => c(re)),
    /or line/,
  );
  refused([c(0), c(0), c(0.3), c(0, 0.3)], /one circle/);
  refuses(() => core.fitNoiseParameters(PATTERN.map((gammaS) => ({ gammaS, nfDb: 1 }))), { code: 'undetermined' });
  refused(PATTERN.slice(0, 3), /at least four/);
  refuses(() => core.fitNoiseParameters(PATTERN.map((gammaS, index) => ({ gammaS, nfDb: index ? 1 : 3 }))), {
    message: /No two-port/,
  });
});
