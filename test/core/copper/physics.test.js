// The solver against closed forms, and against a full-wave solution.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { analyzeMicrostrip } from 'lna-elements/core';
import { solveCopper } from '../../../build/core/copper/solve.js';
import { around, box, FR4, LAMINATE, line, trackToVia, via } from './boards.js';
import { impedanceFor, reduced, within } from './support.js';

const LIGHT = 299792458;
const MU0 = 4e-7 * Math.PI;
const EPSILON0 = 1 / (MU0 * LIGHT ** 2);

/**
 * R, L, G and C per metre of electrically short lines. The difference of two lengths leaves out the ends. `through`
 * are the currents that pass along the lines, and `into` those that charge them.
 */
function perMetre(copperOf, length, frequency, through = [1, -1], into = [0.5, 0.5]) {
  const omega = 2 * Math.PI * frequency;
  const lines = through.filter((current) => current > 0).length;
  const [short, long] = [length, 2 * length].map((each) => {
    const model = reduced(copperOf(each), { topFrequency: 3e9 });
    const series = impedanceFor(model, frequency, through);
    const shunt = impedanceFor(model, frequency, into);
    const squared = shunt.re ** 2 + shunt.im ** 2;
    return {
      r: series.re / lines,
      l: series.im / omega / lines,
      g: (lines * shunt.re) / squared,
      c: (-lines * shunt.im) / squared / omega,
    };
  });
  const [r, l, g, c] = ['r', 'l', 'g', 'c'].map((key) => (long[key] - short[key]) / (length * 1e-3));
  return { r, g, z0: Math.sqrt(l / c), effectivePermittivity: l * c * LIGHT ** 2 };
}

const phaseOfS21 = ({ s }) => Math.atan2(s[5], s[4]);
const dbOfS21 = ({ s }, row = 0) => 20 * Math.log10(Math.hypot(s[8 * row + 4], s[8 * row + 5]));

test('a line has Hammerstad and Jensen’s impedance, permittivity and losses', () => {
  const frequency = 20e6;
  const substrates = [{ er: 1, height: 0.5e-3 }, LAMINATE, FR4, { er: 10, height: 0.635e-3, lossTangent: 0.002 }];
  for (const substrate of substrates) {
    for (const ratio of [0.3, 2, 6]) {
      const height = substrate.height * 1e3;
      const found = perMetre((length) => line(substrate, ratio * height, length), 15 * height, frequency);
      const expected = analyzeMicrostrip({ substrate, width: ratio * substrate.height, frequency });
      const name = `on εr ${substrate.er}, at W/h ${ratio},`;
      within(found.z0, expected.z0, 0.015, `${name} Z0`);
      within(found.effectivePermittivity, expected.effectivePermittivity, 0.01, `${name} εeff`);
      within((8.686 * found.r) / (2 * found.z0), expected.conductorLossDbPerMetre, 0.12, `${name} the copper’s loss`);
      if (!substrate.lossTangent) continue;
      within((8.686 * found.g * found.z0) / 2, expected.dielectricLossDbPerMetre, 0.05, `${name} the slab’s loss`);
    }
  }
});

test('roughness and resistivity raise a matched line’s loss as they do Hammerstad’s', () => {
  for (const change of [{}, { roughness: 2e-6 }, { resistivity: 1e-7 }]) {
    const substrate = { ...LAMINATE, lossTangent: 0, ...change };
    const { s } = solveCopper(line(substrate, 1.08, 60), [3e9]);
    const lossDb = -10 * Math.log10(s[0] ** 2 + s[1] ** 2 + s[4] ** 2 + s[5] ** 2);
    within(lossDb, 0.06 * analyzeMicrostrip({ substrate, width: 1.08e-3, frequency: 3e9 }).lossDbPerMetre, 0.1);
  }
});

test('up to the top of the range, a line’s phase follows Kirschning and Jansen’s dispersion', () => {
  for (const [er, width] of [
    [2.2, 3],
    [4.4, 1.9],
    [10, 0.95],
  ]) {
    const substrate = { er, height: 1e-3 };
    const frequency = LIGHT / Math.sqrt(er) / 15e-3;
    const { wavelength } = analyzeMicrostrip({ substrate, width: width * 1e-3, frequency });
    const [one, two] = [1, 2].map((waves) =>
      solveCopper(line(substrate, width, waves * wavelength * 1e3), [frequency]),
    );
    // Dispersion is 1.5 to 2.5 % of the phase here.
    assert.ok(Math.abs(phaseOfS21(two) - phaseOfS21(one)) / (2 * Math.PI) < 0.013, `on εr ${er}`);
  }
});

test('coupled lines in air have the impedances of Garg and Bahl’s capacitances', () => {
  const substrate = { er: 1, height: 1e-3 };
  const width = 1;
  const gap = 0.5;
  const pair = (length) => {
    const [lower, upper] = [0, width + gap].map((y) => line(substrate, width, length, y));
    // The feeds are far off, so that the four ends are alike.
    const feeds = [box(-200, 0, 0.3, 0.3), box(-200, 5, 0.3, 0.3)];
    return {
      ...lower,
      rectangles: [...feeds, ...lower.rectangles, ...upper.rectangles],
      terminals: [...feeds, ...lower.terminals, ...upper.terminals],
    };
  };
  // Garg and Bahl, 1979, good to about 3 %. Capacitances are over ε0.
  const single = (MU0 * LIGHT) / analyzeMicrostrip({ substrate, width: 1e-3, frequency: 1e6 }).z0;
  const fringe = (single - width) / 2;
  const innerFringe = fringe / (1 + (Math.exp(-0.1 * Math.exp(2.33 - 2.53 * width)) / gap) * Math.tanh(8 * gap));
  const root = Math.sqrt(Math.sqrt(1 - (gap / (gap + 2 * width)) ** 2));
  const gapInAir = Math.log((2 * (1 + root)) / (1 - root)) / Math.PI;
  const gapInSlab = -Math.log(Math.tanh((Math.PI * gap) / 4)) / Math.PI + 0.65 * fringe * (0.02 / gap);
  const capacitances = { even: width + fringe + innerFringe, odd: width + fringe + gapInAir + gapInSlab };
  for (const [mode, sign] of [
    ['even', 1],
    ['odd', -1],
  ]) {
    const through = [0, 0, 1, -1, sign, -sign];
    const into = [0, 0, 0.5, 0.5, sign / 2, sign / 2];
    within(perMetre(pair, 20, 20e6, through, into).z0, (MU0 * LIGHT) / capacitances[mode], 0.05, `the ${mode} mode`);
  }
});

test('a plate has the capacitance of its area when it is near the ground, and its own when it is far', () => {
  const capacitance = (side, substrate) => {
    const plate = around(0, 0, side, side);
    const model = reduced({ substrate, rectangles: [plate], vias: [], terminals: [plate] }, { topFrequency: 1e9 });
    return -1 / impedanceFor(model, 1e6, [1]).im / (2e6 * Math.PI);
  };
  // The fringe of about half a height all round adds 1 %.
  within(capacitance(20, { er: 4.4, height: 0.1e-3 }), (1.01 * 4.4 * EPSILON0 * 0.02 ** 2) / 0.1e-3, 0.01);
  // A lone square has 40.81 pF for each metre of side (Read, 1997), and sees the mean of the two permittivities.
  within(capacitance(1, { er: 1, height: 0.1 }), 40.81e-15, 0.01);
  within(capacitance(1, { er: 9, height: 0.1 }), 5 * 40.81e-15, 0.01);
});

test('a via’s inductance is near Goldfarb and Pucel’s', () => {
  for (const height of [0.2e-3, 0.8e-3, 1.6e-3]) {
    const radius = 0.15e-3;
    const diagonal = Math.hypot(radius, height);
    const expected =
      (MU0 / (2 * Math.PI)) * (height * Math.log((height + diagonal) / radius) + 1.5 * (radius - diagonal));
    // As they measured it: in shunt with a 50 Ω line, from the transmission.
    const copper = { ...line({ er: 9.8, height }, Math.max(0.35, 1e3 * height), 16), vias: [via(8, 0)] };
    const s21 = 10 ** (dbOfS21(solveCopper(copper, [0.2e9])) / 20);
    const found = (25 * s21) / Math.sqrt(1 - s21 ** 2) / (2 * Math.PI * 0.2e9);
    assert.ok(Math.abs(found - expected) < 0.01e-9 + 0.15 * expected, `${found} H through ${height} m`);
  }
});

test('a track to a via passes what openEMS says', () => {
  // From test/field/openems.py.
  const expected = { 0.5e9: -23.95, 1e9: -17.92, 2.4e9: -10.47, 4e9: -6.45, 5.8e9: -4.13, 8e9: -2.77, 12e9: -1.33 };
  const frequencies = Object.keys(expected).map(Number);
  const network = solveCopper(
    trackToVia(),
    frequencies.toSorted((a, b) => a - b),
  );
  network.frequencies.forEach((frequency, row) => {
    assert.ok(Math.abs(dbOfS21(network, row) - expected[frequency]) < 0.8, `at ${frequency} Hz`);
  });
});
