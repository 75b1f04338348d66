// Vendors' files of circuits that are known, made with plain complex arithmetic.
import { add, c, div, mul, polar } from './physics.js';

const parallel = (a, b) => div(mul(a, b), add(a, b));
const omegaOf = (frequency) => 2 * Math.PI * frequency;

/** A winding with skin effect and a damped capacitance across it, behind its resistance at 0 Hz. */
export const coil =
  (henries, { farads = 50e-15, gigahertzQ = 45 } = {}) =>
  (frequency) => {
    const omega = omegaOf(frequency);
    const skin = ((omegaOf(1e9) * henries) / gigahertzQ) * Math.sqrt(frequency / 1e9);
    return add(c(0.08), parallel(c(skin, omega * henries), c(9, -1 / (omega * farads))));
  };

export const ceramic =
  (farads, { henries = 0.4e-9, ohms = 0.15 } = {}) =>
  (frequency) =>
    c(ohms * (1 + Math.sqrt(frequency / 1e9)), omegaOf(frequency) * henries - 1 / (omegaOf(frequency) * farads));

export const film = (ohms) => (frequency) =>
  add(parallel(c(ohms), c(0, -1 / (omegaOf(frequency) * 30e-15))), c(0, omegaOf(frequency) * 0.3e-9));

export const sweepOf = (from, to, count = 60) =>
  Array.from({ length: count }, (_, at) => from * (to / from) ** (at / (count - 1)));

/** S11 and S21 of an impedance in each fixture. */
export const FIXTURES = {
  series: (z, z0) => [div(z, add(z, c(2 * z0))), div(c(2 * z0), add(z, c(2 * z0)))],
  shunt: (z, z0) => [div(c(-z0 / 2), add(z, c(z0 / 2))), div(z, add(z, c(z0 / 2)))],
  'one-port': (z, z0) => [div(add(z, c(-z0)), add(z, c(z0)))],
};

/** `seconds` is the delay of the fixture's lines, and `gain` an error of calibration. */
export function fileOf(impedanceAt, options = {}) {
  const { fixture = 'series', frequencies = sweepOf(50e6, 8e9), z0 = 50, seconds = 0, gain = 1, head = '' } = options;
  const rows = frequencies.map((frequency) => {
    const turn = polar(gain, -360 * frequency * seconds);
    const [s11, s21] = FIXTURES[fixture](impedanceAt(frequency), z0).map((wave) => mul(wave, turn));
    return [frequency, ...(s21 ? [s11, s21, s21, s11] : [s11]).flatMap(({ re, im }) => [re, im])].join(' ');
  });
  return [head, `# Hz S RI R ${z0}`, ...rows].join('\n');
}

/** 2.2 as 2N2, and 15 as 15N. */
const codeOf = (value, letter) => (value < 10 ? value.toFixed(1).replace('.', letter) : `${value}${letter}`);

/** By the files' names. None of the values is in E24. */
export const COILS = Object.fromEntries(
  [1.4, 2.1, 2.9, 3.7, 4.5, 5.4, 6.5, 7.9, 9.5, 14, 19, 26, 41].map((nh) => [
    `WW0402-${codeOf(nh, 'N')}G.s2p`,
    fileOf(coil(nh * 1e-9)),
  ]),
);
