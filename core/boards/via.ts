import { VACUUM_PERMEABILITY } from '../values/constants.js';

export const VIA_DIAMETER = 0.3e-3;

/** Of one via to ground through a board of this height, after Goldfarb and Pucel (1991). */
export function viaInductance(height: number): number {
  const radius = VIA_DIAMETER / 2;
  const diagonal = Math.hypot(radius, height);
  return (
    (VACUUM_PERMEABILITY / (2 * Math.PI)) *
    (height * Math.log((height + diagonal) / radius) + 1.5 * (radius - diagonal))
  );
}
