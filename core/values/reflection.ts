import { InputError } from '../errors.js';
import { abs2, magnitude, type Complex } from './complex.js';
import { toDb } from './decibels.js';

/** The reflection of Z0 itself. Results may hold it, so it is frozen. */
export const CENTER: Complex = Object.freeze({ re: 0, im: 0 });
/** The most reflection that can be matched. Nearer to the rim, rounding decides the values. */
export const LARGEST_GAMMA = 1 - 1e-9;

/** Rounding puts a point of the rim this far to either side of |Γ| = 1. */
const RIM_TOLERANCE = 1e-12;

/** (1 − w)/(1 + w), which is its own inverse and turns Γ into y. Undefined at w = −1. */
function bilinear({ re, im }: Complex): Complex | undefined {
  const size = (1 + re) ** 2 + im * im;
  if (size < RIM_TOLERANCE ** 2) return undefined;
  return { re: (1 - re * re - im * im) / size, im: (-2 * im) / size };
}

function scaled({ re, im }: Complex, factor: number): Complex {
  return { re: re * factor + 0, im: im * factor + 0 };
}

/** In ohms. Undefined for an open circuit. */
export function gammaToImpedance(gamma: Complex, z0: number): Complex | undefined {
  const z = bilinear(scaled(gamma, -1));
  return z && scaled(z, z0);
}

/** In siemens. Undefined for a short circuit. */
export function gammaToAdmittance(gamma: Complex, z0: number): Complex | undefined {
  const y = bilinear(gamma);
  return y && scaled(y, 1 / z0);
}

export function admittanceToGamma(admittance: Complex, z0: number): Complex {
  const gamma = bilinear(scaled(admittance, z0));
  if (!gamma)
    throw new InputError(
      'bad-value',
      'An impedance of −Z0 has an infinite reflection coefficient. Choose another value.',
    );
  return gamma;
}

export function impedanceToGamma(impedance: Complex, z0: number): Complex {
  return scaled(admittanceToGamma(impedance, 1 / z0), -1);
}

/** Infinite on the rim, and undefined beyond it. */
export function gammaToVswr(gamma: Complex): number | undefined {
  const size = magnitude(gamma);
  if (size > 1 + RIM_TOLERANCE) return undefined;
  return size > 1 - RIM_TOLERANCE ? Infinity : (1 + size) / (1 - size);
}

/** |Γ| for a VSWR. */
export function vswrToMagnitude(vswr: number): number {
  if (!(vswr >= 1)) throw new InputError('bad-value', `A VSWR is at least 1, not ${vswr}.`);
  return 1 - 2 / (vswr + 1);
}

/** Positive for a passive load. */
export function returnLossDb(gamma: Complex): number {
  return -toDb(abs2(gamma));
}

/** The inductor or capacitor that has this reactance. Undefined for none, or at 0 Hz. */
export function equivalentPart(reactance: number, frequency: number): { value: number; unit: 'H' | 'F' } | undefined {
  const omega = 2 * Math.PI * frequency;
  if (!(omega > 0) || reactance === 0 || !Number.isFinite(reactance)) return undefined;
  return reactance > 0 ? { value: reactance / omega, unit: 'H' } : { value: -1 / (omega * reactance), unit: 'F' };
}

/** Inside the chart, |X|/R = `q` on two arcs through −1 and +1. These are their circles, the inductive one first. */
export function constantQCircles(q: number): { center: Complex; radius: number }[] {
  if (!(q > 0)) throw new InputError('bad-value', `Q must be above 0, not ${q}.`);
  return [-1, 1].map((side) => ({ center: { re: 0, im: side / q }, radius: Math.hypot(1, 1 / q) }));
}
