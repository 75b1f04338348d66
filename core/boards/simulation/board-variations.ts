// The ways in which a built board differs from its design.
import type { Component, PartId, Tolerances } from '../../circuits/parts.js';
import type { Variation } from '../../circuits/sweep.js';
import type { Substrate } from '../../lines/substrate.js';
import { toleranceOf } from '../../parts/on-sale.js';
import type { Board } from '../board.js';
import type { Slab } from './copper-embedding.js';
import { leadIdOf } from './loops.js';

/** Each in percent, either way. */
export interface BoardTolerances {
  er: number;
  height: number;
  /** Of the inductance of a common lead that is vias and tracks. */
  lead: number;
}

/** Glass epoxy has at least this loss tangent, and its εr is held less tightly than a microwave laminate's. */
const EPOXY_LOSS_TANGENT = 0.01;
/**
 * Each slab costs a sweep of the copper, so εr and the height take only their own value and the two ends of their
 * tolerance. With this share of the builds at the former, they have the variance of an even spread.
 */
const NOMINAL_SHARE = 2 / 3;

export function isEpoxy({ lossTangent = 0 }: Substrate): boolean {
  return lossTangent >= EPOXY_LOSS_TANGENT;
}

export function usualBoardTolerances(substrate: Substrate): BoardTolerances {
  return { er: isEpoxy(substrate) ? 5 : 2, height: 10, lead: 25 };
}

/** They change `parts` and `slab` in place. A kind of part with no tolerance given has the one that it is sold with. */
export function boardVariations(
  { substrate, leads, footprints }: Board,
  parts: (Component & { id: PartId })[],
  slab: Slab,
  tolerances: Partial<Tolerances & BoardTolerances>,
): Variation[] {
  const usual = usualBoardTolerances(substrate);
  const shareOf = (name: keyof BoardTolerances): number => (tolerances[name] ?? usual[name]) / 100;
  const ofParts = parts.flatMap((part): Variation[] => {
    const { id, value } = part;
    const lead = leads.find(({ transistorId }) => leadIdOf(transistorId) === id);
    const isChip = footprints.some((footprint) => footprint.id === id);
    if (!lead && !isChip) return [];
    const spread = lead ? shareOf('lead') * lead.henries : toleranceOf(part, tolerances[part.kind]);
    const set = (size: number): void => {
      part.value = value + spread * size;
    };
    return [{ id, set }];
  });
  const ofSlab = (name: keyof Slab, id: string): Variation[] => {
    const set = (size: number): void => {
      slab[name] = Math.abs(size) > NOMINAL_SHARE ? 1 + Math.sign(size) * shareOf(name) : 1;
    };
    return shareOf(name) > 0 ? [{ id, set }] : [];
  };
  return [...ofParts, ...ofSlab('er', 'εr'), ...ofSlab('height', 'Height')];
}
