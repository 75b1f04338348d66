import { isFiniteComplex, magnitude, type Complex } from '../values/complex.js';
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
  if (magnitude(gammaOpt) > 1 - 1e-14) return { field: 'gammaOpt', message: '|Γopt| must be below 1' };
  if (rnOhms <= 0) return { field: 'rnOhms', message: 'Rn must be above 0' };
  return undefined;
}

/** Every real two-port has Fmin − 1 ≤ 4·Rn·Re(Yopt); otherwise its noise sources would be more than fully correlated. */
export function isPhysicalNoise({ fminDb, gammaOpt, rnOhms }: NoiseParameters, z0: number): boolean {
  const conductance = gammaToAdmittance(gammaOpt, z0)?.re ?? Infinity;
  return fromDb(fminDb) - 1 <= 4 * rnOhms * conductance * (1 + PHYSICAL_TOLERANCE);
}
