import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { analyzeMicrostrip, InputError, synthesizeMicrostrip } from 'lna-elements/core';
import { between, forAll, near, prints, refuses } from '../../support/core.js';

const LIGHT = 299792458;
const logBetween = (low, high) => between(Math.log(low), Math.log(high)).map(Math.exp);
const anyLine = fc
  .record({
    er: between(2, 13),
    height: logBetween(1e-4, 2e-3),
    ratio: logBetween(0.1, 10),
    thickness: between(0, 1e-5),
    frequency: logBetween(1e8, 1e10),
  })
  .map(({ ratio, frequency, ...substrate }) => ({ substrate, frequency, width: ratio * substrate.height }));
const warningsOf = (line) =>
  analyzeMicrostrip(line)
    .warnings.map(({ message }) => message)
    .join(' ');

/**
 * The capacitance, over ε0, of a thin strip of width u on a substrate of height 1, by the method of moments.
 * The substrate is a series of images, and the strips of charge crowd towards the edges.
 */
function solveCapacitance(u, er, count = 60) {
  const edges = Array.from({ length: count + 1 }, (_, at) => (-u / 2) * Math.cos((Math.PI * at) / count));
  const integral = (x, depth) =>
    (x === 0 ? 0 : x * Math.log(Math.hypot(x, depth))) - x + (depth && depth * Math.atan(x / depth));
  const reflection = (1 - er) / (1 + er);
  const rows = edges.slice(1).map((_, i) => {
    const x = (-u / 2) * Math.cos((Math.PI * (i + 0.5)) / count);
    const potentials = edges.slice(1).map((right, j) => {
      const logSum = (depth) => integral(right - x, depth) - integral(edges[j] - x, depth);
      let sum = 0;
      for (let image = 0; image < 80; image++) sum += reflection ** image * (logSum(2 * image + 2) - logSum(2 * image));
      return sum / (Math.PI * (1 + er));
    });
    return [...potentials, 1];
  });
  rows.forEach((pivot, k) =>
    rows.forEach((row) => {
      const factor = row === pivot ? 0 : row[k] / pivot[k];
      pivot.forEach((value, column) => (row[column] -= factor * value));
    }),
  );
  return rows.reduce((sum, row, k) => sum + (row[count] / row[k]) * (edges[k + 1] - edges[k]), 0);
}

test('at low frequency, Z0 and εeff agree with a field solution to 0.3 %', () => {
  for (const [u, er] of [
    [0.1, 9.8],
    [0.5, 2.2],
    [1, 1],
    [1.9, 4.4],
    [6, 3.66],
    [10, 10],
  ]) {
    const [filled, empty] = [er, 1].map((each) => solveCapacitance(u, each));
    const line = analyzeMicrostrip({ substrate: { er, height: 1e-3 }, width: u * 1e-3, frequency: 1e6 });
    near(line.effectivePermittivity, filled / empty, 0.003);
    near(line.z0, 376.7303 / Math.sqrt(filled * empty), 0.003);
  }
});

test('dispersion, thickness and loss agree with scikit-rf 2.0', () => {
  const board = { er: 4.4, height: 1.6e-3, thickness: 35e-6, lossTangent: 0.02 };
  const line = analyzeMicrostrip({ substrate: board, width: 1.456e-3, frequency: 10e9 });
  near(line.z0, 77.2842, 5e-4);
  near(line.effectivePermittivity, 3.34948, 5e-4);
  // With the air-filled impedance in its current-distribution factor.
  near(analyzeMicrostrip({ substrate: board, width: 0.48e-3, frequency: 2.5e9 }).lossDbPerMetre, 7.68472, 0.002);
  near(analyzeMicrostrip({ substrate: board, width: 3.2e-3, frequency: 2.5e9 }).lossDbPerMetre, 8.08987, 0.002);
});

test('conductor loss is at most 12 % above Wheeler’s incremental-inductance rule on common 50 Ω lines', () => {
  const frequency = 2e9;
  const surfaceResistance = Math.sqrt(Math.PI * frequency * 4e-7 * Math.PI * 1.72e-8);
  const boards = [
    { er: 2.2, height: 0.787e-3, thickness: 35e-6 },
    { er: 4.4, height: 1.6e-3, thickness: 35e-6 },
    { er: 9.8, height: 0.635e-3, thickness: 8e-6 },
  ];
  for (const substrate of boards) {
    const line = synthesizeMicrostrip({ substrate, frequency, z0: 50 });
    // The impedance in air, once every metal surface has receded by `depth`.
    const inAir = (depth) =>
      analyzeMicrostrip({
        substrate: { er: 1, height: substrate.height + 2 * depth, thickness: substrate.thickness - 2 * depth },
        width: line.width - 2 * depth,
        frequency,
      }).z0;
    const ohmsPerMetre = (surfaceResistance / 376.73) * ((inAir(1e-9) - inAir(0)) / 1e-9);
    const ratio = line.conductorLossDbPerMetre / ((8.6859 * ohmsPerMetre) / (2 * 50));
    assert.ok(ratio > 1 && ratio < 1.12, `εr ${substrate.er}: ${ratio}`);
  }
});

test('a strip’s resistance does not depend on the dielectric under it', () => {
  forAll(anyLine, ({ substrate, width }) => {
    const resistance = (er) => {
      const line = analyzeMicrostrip({ substrate: { height: substrate.height, er }, width, frequency: 1e5 });
      return line.conductorLossDbPerMetre * line.z0;
    };
    near(resistance(substrate.er) / resistance(1), 1, 1e-4);
  });
});

test('a very wide strip is a parallel-plate line, and roughness at most doubles its conductor loss', () => {
  const setting = { substrate: { er: 4, height: 1e-5, lossTangent: 0.01 }, width: 1e-1, frequency: 1e9 };
  const line = analyzeMicrostrip(setting);
  near(line.dielectricLossDbPerMetre, (8.6859 * Math.PI * 1e9 * 2 * 0.01) / LIGHT, 0.002);
  near(
    analyzeMicrostrip({ ...setting, substrate: { ...setting.substrate, roughness: 1e-3 } }).conductorLossDbPerMetre /
      line.conductorLossDbPerMetre,
    2,
    1e-4,
  );
});

test('synthesis undoes analysis', () => {
  forAll(anyLine, (line) =>
    near(synthesizeMicrostrip({ ...line, z0: analyzeMicrostrip(line).z0 }).width / line.width, 1),
  );
});

test('a line scales with its wavelength, and slows towards its substrate as the frequency rises', () => {
  forAll(anyLine, ({ substrate, width, frequency }) => {
    const line = analyzeMicrostrip({ substrate, width, frequency });
    near(
      analyzeMicrostrip({
        substrate: { ...substrate, height: 2 * substrate.height, thickness: 2 * substrate.thickness },
        width: 2 * width,
        frequency: frequency / 2,
      }).z0,
      line.z0,
    );
    const higher = analyzeMicrostrip({ substrate, width, frequency: 2 * frequency }).effectivePermittivity;
    assert.ok(line.effectivePermittivity < higher && higher < substrate.er);
    near(line.wavelength * frequency * Math.sqrt(line.effectivePermittivity), LIGHT);
  });
});

test('the open end agrees roughly with Hammerstad’s older formula', () => {
  forAll(anyLine, (setting) => {
    const { effectivePermittivity: e, openEndExtension } = analyzeMicrostrip(setting);
    const u = setting.width / setting.substrate.height;
    fc.pre(u > 0.3 && u < 2);
    near(
      openEndExtension / setting.substrate.height / (0.412 * ((e + 0.3) / (e - 0.258)) * ((u + 0.264) / (u + 0.8))),
      1,
      0.1,
    );
  });
});

test('the hand formulas give Gonzalez’s 30 Ω transformer', () => {
  const line = synthesizeMicrostrip({
    substrate: { er: 2.23, height: 1e-3 },
    z0: 30,
    frequency: 4e9,
    model: 'textbook',
  });
  prints(line.width * 1e3, '6.18');
  prints(line.effectivePermittivity, '1.97');
  near(line.wavelength * 100, 5.34, 0.002);
});

test('outside the model’s range, the warning names the limit', () => {
  const line = { substrate: { er: 4.4, height: 1e-3 }, width: 2e-3, frequency: 2e9 };
  assert.equal(warningsOf(line), '');
  assert.match(warningsOf({ ...line, width: 5e-5 }), /0\.05, outside the range of 0\.1 to 10/);
  assert.match(warningsOf({ ...line, frequency: 40e9 }), /limit of 0\.1.*second mode/);
  assert.match(warningsOf({ ...line, substrate: { er: 40, height: 1e-3 } }), /limit of 18/);
  assert.match(warningsOf({ ...line, substrate: { er: 4.4, height: 1e-3, thickness: 1e-6 } }), /three skin depths/);
  assert.match(warningsOf({ ...line, frequency: 10e9, model: 'textbook' }), /leave out dispersion/);
});

test('an impedance that cannot be made is refused with the range that can', () => {
  const setting = { substrate: { er: 2.23, height: 1e-3 }, frequency: 4e9 };
  assert.throws(
    () => synthesizeMicrostrip({ ...setting, z0: 2000 }),
    ({ message }) => {
      const [low, high] = /gives ([\d.]+) Ω to ([\d.]+) Ω/.exec(message).slice(1).map(Number);
      for (const z0 of [low * 1.01, high * 0.99]) near(synthesizeMicrostrip({ ...setting, z0 }).z0, z0);
      return true;
    },
  );
  refuses(() => analyzeMicrostrip({ ...setting, width: -1 }), { field: 'width' });
});

test('a wild line gives finite numbers or an InputError, and foam has no pole in Z0', () => {
  forAll(
    logBetween(1, 1000),
    logBetween(1e-6, 1e6),
    logBetween(1, 1e13),
    fc.constantFrom('accurate', 'textbook'),
    (er, ratio, frequency, model) => {
      try {
        const { warnings, ...numbers } = analyzeMicrostrip({
          substrate: { er, height: 1e-3, thickness: 35e-6 },
          width: ratio * 1e-3,
          frequency,
          model,
        });
        assert.ok(
          Object.values(numbers).every(Number.isFinite) && (warnings.length > 0 || (ratio >= 0.01 && ratio <= 100)),
        );
      } catch (error) {
        assert.ok(error instanceof InputError, error);
      }
    },
  );
  forAll(between(1, 1.1), (er) =>
    near(analyzeMicrostrip({ substrate: { er, height: 1e-3 }, width: 1e-3, frequency: 1e10 }).z0, 124.5, 0.02),
  );
});
