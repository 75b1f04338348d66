import { abs2, isFiniteComplex, type Complex } from '../values/complex.js';
import { fromDb } from '../values/decibels.js';
import { gammaToAdmittance } from '../values/reflection.js';

export interface NoiseParameters {
  fminDb: number;
  gammaOpt: Complex;
  rnOhms: number;
}

/** Simulators write fully correlated noise, which sits on the limit, with rounded digits. */
const PHYSICAL_TOLERANCE = 1e-6;

/** Why no noise figure can be computed from these parameters, if so. */
export function noiseFault({
  fminDb,
  gammaOpt,
  rnOhms,
}: NoiseParameters): { field: keyof NoiseParameters; message: string } | undefined {
  if (!Number.isFinite(fminDb)) return { field: 'fminDb', message: 'NFmin is not a number' };
  if (!isFiniteComplex(gammaOpt)) return { field: 'gammaOpt', message: 'Γopt is not a number' };
  if (!Number.isFinite(rnOhms)) return { field: 'rnOhms', message: 'Rn is not a number' };
  if (fminDb < 0) return { field: 'fminDb', message: 'NFmin must be at least 0 dB' };
  // A magnitude of exactly 1 may have become 0.999… on its way through a sine and a cosine.
  if (abs2(gammaOpt) > 1 - 2e-14) return { field: 'gammaOpt', message: '|Γopt| must be below 1' };
  if (rnOhms <= 0) return { field: 'rnOhms', message: 'Rn must be above 0' };
  return undefined;
}

/** 4·Rn·Re(Yopt) over Fmin − 1. It is from 1 to 2 for a bare transistor. */
export function langeRatio({ fminDb, gammaOpt, rnOhms }: NoiseParameters, z0: number): number {
  const conductance = gammaToAdmittance(gammaOpt, z0)?.re ?? Infinity;
  return (4 * rnOhms * conductance) / (fromDb(fminDb) - 1);
}

/** With a ratio below 1, the two-port's noise sources would be more than fully correlated. */
export function isPhysicalNoise(noise: NoiseParameters, z0: number): boolean {
  return langeRatio(noise, z0) * (1 + PHYSICAL_TOLERANCE) >= 1;
}
