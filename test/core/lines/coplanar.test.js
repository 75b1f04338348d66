import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { analyzeCoplanar, analyzeMicrostrip, synthesizeCoplanar } from 'lna-elements/core';
import { between, near, refuses, runs } from '../../support/core.js';

const FR4 = { er: 4.4, height: 1.6e-3, thickness: 35e-6, lossTangent: 0.02 };
const logBetween = (low, high) => between(Math.log(low), Math.log(high)).map(Math.exp);
const anyLine = fc
  .record({
    er: between(2, 11),
    thickness: between(0, 7e-5),
    width: logBetween(1e-4, 5e-3),
    gap: logBetween(8e-5, 3e-3),
  })
  .map(({ width, gap, ...board }) => ({ substrate: { ...board, height: 8e-4 }, width, gap, frequency: 1e9 }));
const forSome = (check) => fc.assert(fc.property(anyLine, check), { ...runs, numRuns: runs.numRuns / 10 });

/** The complete elliptic integral, by the arithmetic-geometric mean. */
function ellipticK(k) {
  let [a, b] = [1, Math.sqrt(1 - k * k)];
  for (let step = 0; step < 10; step++) [a, b] = [(a + b) / 2, Math.sqrt(a * b)];
  return Math.PI / (2 * a);
}

test('on a very thick slab it is Wen’s coplanar waveguide, which conformal mapping gives exactly', () => {
  for (const [width, gap, er] of [
    [1e-4, 1e-4, 4.4],
    [3e-4, 5e-5, 9.8],
    [1e-4, 3e-4, 2.2],
  ]) {
    const line = analyzeCoplanar({ substrate: { er, height: 1e-2 }, width, gap, frequency: 1e6 });
    const k = width / (width + 2 * gap);
    const z0 = ((376.7303 / 4) * ellipticK(Math.sqrt(1 - k * k))) / ellipticK(k) / Math.sqrt((er + 1) / 2);
    near(line.z0 / z0, 1, 0.004);
    near(line.effectivePermittivity / ((er + 1) / 2), 1, 0.004);
  }
});

test('its conductor loss on a thick slab agrees with Owyang and Wu’s, in Ghione’s form', () => {
  const [width, gap, thickness, frequency] = [3e-4, 1e-4, 3e-6, 1e10];
  const line = analyzeCoplanar({ substrate: { er: 1, height: 3e-3, thickness }, width, gap, frequency });
  const [a, b] = [width / 2, width / 2 + gap];
  const k = a / b;
  const edge = (x) => (Math.PI + Math.log((8 * Math.PI * x * (1 - k)) / (thickness * (1 + k)))) / x;
  const surfaceResistance = Math.sqrt(Math.PI * frequency * 4e-7 * Math.PI * 1.72e-8);
  const ohmsPerMetre = (surfaceResistance * (edge(a) + edge(b))) / (8 * (1 - k * k) * ellipticK(k) ** 2);
  near((2 * line.z0 * line.conductorLossDbPerMetre) / 8.6859 / ohmsPerMetre, 1, 0.08);
});

test('thick metal adds a parallel-plate capacitor across each narrow gap', () => {
  const inAir = (thickness) =>
    376.7303 /
    analyzeCoplanar({ substrate: { er: 1, height: 1e-3, thickness }, width: 1e-3, gap: 2e-5, frequency: 1e6 }).z0;
  near((inAir(8e-5) - inAir(4e-5)) / ((2 * 4e-5) / 2e-5), 1, 0.03);
});

test('at a wide gap it is the microstrip, with its dispersion and its loss', () => {
  const setting = { substrate: FR4, width: 3e-3, frequency: 6e9 };
  const strip = analyzeMicrostrip(setting);
  for (const gap of [0.05, 1, 1e3]) {
    const line = analyzeCoplanar({ ...setting, gap });
    for (const key of ['z0', 'effectivePermittivity', 'lossDbPerMetre']) near(line[key] / strip[key], 1, 1e-3);
  }
});

test('nearer grounds lower Z0, and εeff stays between the air’s and the slab’s', () => {
  forSome((setting) => {
    const line = analyzeCoplanar(setting);
    const nearer = analyzeCoplanar({ ...setting, gap: setting.gap / 2 });
    assert.ok(nearer.z0 < line.z0 && line.z0 < analyzeMicrostrip(setting).z0);
    assert.ok(line.effectivePermittivity > 1 && line.effectivePermittivity < setting.substrate.er);
  });
});

test('synthesis undoes analysis', () => {
  forSome((setting) =>
    near(synthesizeCoplanar({ ...setting, z0: analyzeCoplanar(setting).z0 }).width / setting.width, 1),
  );
});

test('it names what cannot be made, and warns where its dispersion is an estimate', () => {
  const setting = { substrate: FR4, width: 1e-3, gap: 2e-4, frequency: 1e9 };
  refuses(() => analyzeCoplanar({ ...setting, gap: 0 }), { field: 'gap' });
  refuses(() => analyzeCoplanar({ ...setting, gap: 2e-7 }), { message: /gap must be at least.*unit/ });
  refuses(() => synthesizeCoplanar({ ...setting, z0: 200 }), { message: /200 Ω line cannot be made with this gap/ });
  assert.deepEqual(analyzeCoplanar(setting).warnings, []);
  assert.match(analyzeCoplanar({ ...setting, frequency: 12e9 }).warnings[0].message, /only an estimate/);
});
