import type { Component, ItemOrBranch } from '../circuits/parts.js';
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

/** A larger inductance in a common lead is a chip. */
export const MOST_COPPER_HENRIES = 2e-9;

/** Whether this common lead is drawn as vias and the tracks to them. */
export function isCopperLead<Data>(lead: ItemOrBranch<Data>): lead is Component & { kind: 'inductor' } {
  return lead.kind === 'inductor' && lead.chip === undefined && lead.value <= MOST_COPPER_HENRIES;
}
