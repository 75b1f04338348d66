// The inductance of vias, and of a common lead that is vias and tracks.
import type { Component, ItemOrBranch } from '../circuits/parts.js';
import { clamp } from '../values/clamp.js';
import { VACUUM_PERMEABILITY } from '../values/constants.js';
import { formatQuantity } from '../values/format.js';
import { RULES } from './board.js';
import { TRACK, VIA_PITCH, VIA_SETBACK } from './lands.js';

/** A larger inductance in a common lead is a chip, since its tracks would be long enough to resonate. */
export const MOST_COPPER_HENRIES = 1.5e-9;
/** A lead is flagged when the closest vias have more than this many times its inductance. */
export const LEAD_ALLOWANCE = 1.1;
/** The width of a track that stands for an inductance. */
export const LEAD_TRACK = 0.4e-3;

/** A common lead as copper: one leg from each common pad, or one for two pads that are side by side. */
export interface LeadShape {
  legs: number;
  /** At the end of each leg. */
  vias: number;
  /** Of the track from the pad to the vias' land. */
  length: number;
  /** How far the current runs within the pad, on average. */
  inPad: number;
}

const CLOSEST_VIAS: LeadShape = { legs: 2, vias: 2, length: 0, inPad: 0.2e-3 };
const MOST_VIAS_IN_A_ROW = 12;
const ROUNDING = 1e-6;

/** Of one via to ground through a board of this height, after Goldfarb and Pucel (1991). */
export function viaInductance(height: number): number {
  const radius = RULES.viaDrill / 2;
  const diagonal = Math.hypot(radius, height);
  return (
    (VACUUM_PERMEABILITY / (2 * Math.PI)) *
    (height * Math.log((height + diagonal) / radius) + 1.5 * (radius - diagonal))
  );
}

/** Between two currents through the board. With its image in the ground plane, each is twice the height long. */
export function mutualInductance(height: number, distance: number): number {
  const length = 2 * height;
  return (
    (VACUUM_PERMEABILITY / (4 * Math.PI)) *
    (length * Math.asinh(length / distance) - Math.hypot(length, distance) + distance)
  );
}

/** In henries for each metre of a strip, after Wheeler (1977). */
export function stripInductance(height: number, width: number): number {
  const ratio = (8 * height) / width;
  return (VACUUM_PERMEABILITY / (4 * Math.PI)) * Math.log(1 + (ratio / 2) * (ratio + Math.hypot(ratio, Math.PI)));
}

/** The width of the land under a row of vias. */
export function viaRowWidth(vias: number): number {
  return (vias - 1) * VIA_PITCH + RULES.viaRing;
}

/** How many vias fit side by side in this width. */
export function viasAcross(width: number): number {
  const gaps = Math.floor((width - RULES.viaRing + ROUNDING) / VIA_PITCH);
  return clamp(gaps + 1, 1, MOST_VIAS_IN_A_ROW);
}

export function viaRowInductance(height: number, vias: number): number {
  const meanDistance = (VIA_PITCH * (vias + 1)) / 3;
  return (viaInductance(height) + (vias - 1) * mutualInductance(height, meanDistance)) / vias;
}

/** From the common pads to the ground plane. docs/boards.md says how near it is to the field solver. */
export function leadInductance(height: number, { legs, vias, length, inPad }: LeadShape): number {
  const inVias = viaRowInductance(height, vias);
  const inLand = VIA_SETBACK * stripInductance(height, viaRowWidth(vias));
  const inPads = inPad * stripInductance(height, length > 0 ? TRACK : viaRowWidth(vias));
  return (inPads + length * stripInductance(height, LEAD_TRACK) + inLand + inVias) / legs;
}

/** Of the usual package, a SOT-343, with its closest vias. */
export function leastLeadInductance(height: number): number {
  return leadInductance(height, CLOSEST_VIAS);
}

export function viasAloneHave(henries: number): string {
  return `The vias to ground alone have ${formatQuantity(henries, 'H', 2)}.`;
}

/** Whether this common lead is drawn as vias and the tracks to them. */
export function isCopperLead<Data>(lead: ItemOrBranch<Data>): lead is Component & { kind: 'inductor' } {
  return lead.kind === 'inductor' && !lead.chip && !lead.vendor && lead.value <= MOST_COPPER_HENRIES;
}
