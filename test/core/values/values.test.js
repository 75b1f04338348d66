import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as core from 'lna-elements/core';
import { between, forAll, near, phasor, refuses } from '../../support/core.js';
import { add, c, div, mul, polar, sub } from '../../support/physics.js';

test('quantities are read as people type them', () => {
  const cases = [
    ['2,4 GHz', 'Hz', 2.4e9],
    ['900 mhz', 'Hz', 9e8],
    ['2G4', 'Hz', 2.4e9],
    ['1.1 GHz', 'Hz', 1100000000],
    ['4e9', 'Hz', 4e9],
    ['4k7', 'ohm', 4700],
    ['4R7', 'ohm', 4.7],
    ['5 mΩ', 'ohm', 0.005],
    ['2 MΩ', 'ohm', 2e6],
    ['50\u00A0\u2126', 'ohm', 50],
    ['2p2', 'F', 2.2e-12],
    ['100 fF', 'F', 1e-13],
    ['3.3 NH', 'H', 3.3e-9],
    ['0,787 mm', 'm', 0.000787],
    ['35 μm', 'm', 35e-6],
    ['25 °C', 'K', 298.15],
    ['−1.5 dB', 'dB', -1.5],
  ];
  for (const [text, unit, value] of cases) assert.equal(core.parseQuantity(text, unit), value, text);
  near(core.parseQuantity('1000 mil', 'm'), 0.0254, 1e-15);
});

test('a quantity that is ambiguous, empty or of another kind is refused', () => {
  refuses(() => core.parseQuantity('1,000 MHz', 'Hz'), { code: 'ambiguous-value', message: /1000 or 1\.000/ });
  refuses(() => core.parseQuantity(' ', 'Hz'), { code: 'missing-value' });
  for (const text of ['4 mm', '1 000 MHz', '1.2.3', '1e999', '4 constructor'])
    refuses(() => core.parseQuantity(text, 'Hz'), { code: 'bad-value' });
  refuses(() => core.parseQuantity('3 dBm', 'dB'), { message: /“3 dBm” is not/ });
});

test('complex numbers are read in their usual spellings', () => {
  for (const text of [
    '0.5∠-60°',
    '0,5 < −60',
    '0.5@300',
    '0.5/_-60 deg',
    '(0.5∠-60º)',
    '-6.020599913 dB ∠ -60',
    '0.5∠-1.047197551 rad',
  ]) {
    near(core.parseComplex(text), polar(0.5, -60));
  }
  for (const text of ['3-j4', '3 − 4j', '3-4i', '-j4+3', '3 - j*4', '3e0-j40e-1'])
    assert.deepEqual(core.parseComplex(text), c(3, -4), text);
  for (const text of ['0.5 60', '0.5∠', '-3∠10', '1+2', '(25,40)', '1+j2+j3'])
    refuses(() => core.parseComplex(text), { code: 'bad-value' });
});

test('what is printed can be read back', () => {
  forAll(between(0, 11), (exponent) =>
    near(core.parseQuantity(core.formatQuantity(10 ** exponent, 'Hz'), 'Hz'), 10 ** exponent, 1e-5),
  );
  forAll(between(-15, -3), (exponent) =>
    near(core.parseQuantity(core.formatQuantity(10 ** exponent, 'F'), 'F') / 10 ** exponent, 1, 1e-5),
  );
  forAll(phasor(0, 1), (gamma) => near(core.parseComplex(core.formatPolar(gamma)), gamma, 1.5e-3));
  forAll(phasor(0, 5000), (z) => near(core.parseComplex(core.formatRectangular(z)), z, 1e-3));
});

test('printing rounds before it picks a prefix, and never shows minus zero', () => {
  assert.equal(core.formatQuantity(999999999.9, 'Hz'), '1 GHz');
  assert.equal(core.formatRectangular(c(50, -1e-9)), '50.00 + j0.00');
  assert.equal(core.formatPolar(c(-1, -1e-12)), '1.000∠180.0°');
});

test('a power of ten may be written out', () => {
  assert.deepEqual(
    ['1.7 × 10⁻⁸', '1,7*10^-8', '17x10⁻⁹'].map((text) => core.parseQuantity(text, '')),
    [1.7e-8, 1.7e-8, 1.7e-8],
  );
  near(core.parseQuantity('20.02 × 10⁻¹⁸ W', 'dBm'), -136.985, 1e-5);
});

test('Γ, Z and Y agree with Γ = (Z − Z0)/(Z + Z0)', () => {
  forAll(between(1, 500), between(-500, 500), between(10, 100), (r, x, z0) => {
    const z = c(r, x);
    const gamma = div(sub(z, c(z0)), add(z, c(z0)));
    near(core.impedanceToGamma(z, z0), gamma);
    near(core.admittanceToGamma(div(c(1), z), z0), gamma);
    near(core.gammaToImpedance(gamma, z0), z);
    near(mul(core.gammaToAdmittance(gamma, z0), z), c(1));
  });
  assert.equal(core.gammaToImpedance(c(1), 50), undefined);
  assert.deepEqual([c(0.5), polar(1, 33), c(1.1)].map(core.gammaToVswr), [3, Infinity, undefined]);
});
