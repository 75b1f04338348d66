import { roughnessFactor, surfaceResistance } from '../lines/loss.js';
import type { Substrate } from '../lines/substrate.js';

/** In ohms. Even perfect copper gets this much, so that no resonance is infinite. */
const LEAST_RESISTANCE = 1e-7;

/** With Hammerstad's factor for roughness. It levels off where the skin depth passes the thickness. */
export function sheetResistance(substrate: Required<Substrate>, frequency: number): number {
  const { resistivity, thickness } = substrate;
  const skin = roughnessFactor(substrate, frequency) * surfaceResistance(substrate, frequency);
  const direct = thickness > 0 ? resistivity / thickness : 0;
  return Math.max(skin, direct, LEAST_RESISTANCE);
}
