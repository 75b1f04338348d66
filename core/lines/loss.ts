import { SPEED_OF_LIGHT, VACUUM_IMPEDANCE, VACUUM_PERMEABILITY } from '../values/constants.js';
import type { Wave } from './accurate.js';
import type { Substrate } from './substrate.js';

export const DB_PER_NEPER = 20 / Math.LN10;

export function skinDepth(resistivity: number, frequency: number): number {
  return Math.sqrt(resistivity / (Math.PI * frequency * VACUUM_PERMEABILITY));
}

/** Rs, in ohms for a square of smooth metal. */
export function surfaceResistance({ resistivity }: Required<Substrate>, frequency: number): number {
  return Math.sqrt(Math.PI * frequency * VACUUM_PERMEABILITY * resistivity);
}

/** Rs/(Z0·W), in dB/m, which takes the current to be spread evenly over a smooth strip. */
export function plainConductorLoss(board: Required<Substrate>, { z0 }: Wave, width: number, frequency: number): number {
  return (DB_PER_NEPER * surfaceResistance(board, frequency)) / (z0 * width);
}

/**
 * Hammerstad and Jensen's factor for the real spread of current. That spread depends on the metal's shape alone,
 * so the factor takes the impedance that the line would have in air.
 */
export function currentDistributionFactor({ z0, effectivePermittivity }: Wave): number {
  const airImpedance = z0 * Math.sqrt(effectivePermittivity);
  return Math.exp(-1.2 * (airImpedance / VACUUM_IMPEDANCE) ** 0.7);
}

/** Hammerstad's factor, from 1 for smooth metal to 2 for metal far rougher than its skin depth. */
export function roughnessFactor({ resistivity, roughness }: Required<Substrate>, frequency: number): number {
  if (roughness === 0) return 1;
  return 1 + (2 / Math.PI) * Math.atan(1.4 * (roughness / skinDepth(resistivity, frequency)) ** 2);
}

/** In dB/m. */
export function dielectricLoss(
  { er, lossTangent }: Required<Substrate>,
  { effectivePermittivity }: Wave,
  frequency: number,
): number {
  // At εr = 1 the share of the field in the substrate is 0/0, and all of it is the safe side.
  const filling = er > 1 ? (effectivePermittivity - 1) / (er - 1) : 1;
  return (
    (DB_PER_NEPER * Math.PI * frequency * er * filling * lossTangent) /
    (SPEED_OF_LIGHT * Math.sqrt(effectivePermittivity))
  );
}
