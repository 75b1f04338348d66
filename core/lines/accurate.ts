// Throughout, u is W/h. The numbered terms keep the names that their papers give them.
import { VACUUM_IMPEDANCE } from '../values/constants.js';
import type { Substrate } from './substrate.js';

const { atan, cosh, exp, log, PI, sqrt, tanh } = Math;

export interface Wave {
  z0: number;
  effectivePermittivity: number;
}

/** Jansen and Kirschning's Z0 has a pole at εeff ≈ 1.02. Below this εr, where lines hardly disperse, it is not used. */
export const LEAST_DISPERSIVE_ER = 1.2;

/** Hammerstad and Jensen's line, dispersed at the width that the strip's thickness makes it seem to have. */
export function accurateWave(board: Required<Substrate>, width: number, frequency: number): Wave {
  const { er, height } = board;
  const inAir = (2 * thicknessShift(width, board)) / height;
  const u = width / height + (inAir * (1 + 1 / cosh(sqrt(er - 1)))) / 2;
  const thin = thinPermittivity(u, er);
  const quasiStatic = {
    z0: airImpedance(u) / sqrt(thin),
    effectivePermittivity: thin * (airImpedance(width / height + inAir) / airImpedance(u)) ** 2,
  };

  const gigahertzMillimetres = frequency * height * 1e-6;
  const effectivePermittivity =
    er - (er - quasiStatic.effectivePermittivity) / (1 + permittivityDispersion(u, er, gigahertzMillimetres));
  const factor =
    er < LEAST_DISPERSIVE_ER
      ? 1
      : impedanceDispersion(u, er, gigahertzMillimetres, quasiStatic.effectivePermittivity, effectivePermittivity);
  return { z0: quasiStatic.z0 * factor, effectivePermittivity };
}

/** What thickness adds to each side of a strip in air. Hammerstad and Jensen, 1980. */
export function thicknessShift(width: number, { height, thickness }: Required<Substrate>): number {
  if (thickness === 0) return 0;
  const narrowness = tanh(sqrt((6.517 * width) / height)) ** 2;
  return (thickness / (2 * PI)) * log(1 + (4 * Math.E * height * narrowness) / thickness);
}

/** Hammerstad and Jensen, 1980. */
function airImpedance(u: number): number {
  const shape = 6 + (2 * PI - 6) * exp(-((30.666 / u) ** 0.7528));
  return (VACUUM_IMPEDANCE / (2 * PI)) * log(shape / u + Math.hypot(1, 2 / u));
}

/** Hammerstad and Jensen, 1980. */
function thinPermittivity(u: number, er: number): number {
  const a = 1 + log((u ** 4 + (u / 52) ** 2) / (u ** 4 + 0.432)) / 49 + log(1 + (u / 18.1) ** 3) / 18.7;
  const b = 0.564 * ((er - 0.9) / (er + 3)) ** 0.053;
  return (er + 1) / 2 + ((er - 1) / 2) * (1 + 10 / u) ** (-a * b);
}

/** 1 − e^−x. */
function rise(x: number): number {
  return -Math.expm1(-x);
}

/** Kirschning and Jansen, 1982. `fh` is frequency times height, in GHz·mm. */
function permittivityDispersion(u: number, er: number, fh: number): number {
  const p1 = 0.27488 + (0.6315 + 0.525 / (1 + 0.0157 * fh) ** 20) * u - 0.065683 * exp(-8.7513 * u);
  const p2 = 0.33622 * rise(0.03442 * er);
  const p3 = 0.0363 * exp(-4.6 * u) * rise((fh / 38.7) ** 4.97);
  const p4 = 1 + 2.751 * rise((er / 15.916) ** 8);
  return p1 * p2 * ((0.1844 + p3 * p4) * fh) ** 1.5763;
}

/** Z0(f)/Z0(0) in the power-current definition. Jansen and Kirschning, 1983. */
function impedanceDispersion(u: number, er: number, fh: number, atRest: number, dispersed: number): number {
  const r4 = 0.016 + (0.0514 * er) ** 4.524;
  const r5 = (fh / 28.843) ** 12;
  const r7 = 1.206 - 0.3144 * exp(-0.03891 * er ** 1.4) * rise(0.267 * u ** 7);
  const r8 = 1 + 1.275 * rise(0.004625 * 4.766 * exp(-3.228 * u ** 0.641) * er ** 1.674 * (fh / 18.365) ** 2.745);
  const r9 =
    ((5.086 * r4) / (0.3838 + 0.386 * r4)) *
    (r5 / (1 + 1.2992 * r5)) *
    exp(-22.2 * u ** 1.92) *
    (1 / ((er - 1) ** -6 + 10));
  const r11 = 1 / ((fh / 19.47) ** -6 + 0.0962);
  const r15 = 0.707 * (0.00044 * er ** 2.136 + 0.0184) * (fh / 12.3) ** 1.097;
  const r16 = 1 + 0.0503 * er * er * r11 * rise((u / 15) ** 6);
  const r17 = r7 * (1 - (1.1241 * exp(-0.026 * fh ** 1.15656 - r15)) / ((1 + 0.00245 * u * u) * r16));
  return ((0.9408 * dispersed ** r8 - 0.9603) / ((0.9408 - r9) * atRest ** r8 - 0.9603)) ** r17;
}

/** How much longer an open end makes a line seem, over the height. Kirschning, Jansen and Koster, 1981. */
export function openEndRatio(u: number, er: number, effective: number): number {
  const q1 =
    0.434907 *
    ((effective ** 0.81 + 0.26) / (effective ** 0.81 - 0.189)) *
    ((u ** 0.8544 + 0.236) / (u ** 0.8544 + 0.87));
  const q2 = 1 + u ** 0.371 / (2.358 * er + 1);
  const q3 = 1 + (0.5274 * atan(0.084 * u ** (1.9413 / q2))) / effective ** 0.9236;
  const q4 = 1 + 0.0377 * atan(0.067 * u ** 1.456) * (6 - 5 * exp(0.036 * (1 - er)));
  return (q1 * q3 * (1 - 0.218 * exp(-7.5 * u))) / q4;
}
