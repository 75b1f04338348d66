// L, Π and T sections. Each turns the impedance `from` into `to`, as seen looking back from its far end.
import type { Complex as Cx } from 'complex.js';
import type { Placement } from '../circuits/parts.js';
import { cx } from '../two-ports/device.js';

/** A normalised reactance in series, or susceptance in shunt. */
export interface Immittance {
  placement: Placement;
  amount: number;
}

/** Below this, a normalised reactance or susceptance is rounding error. */
export const NEGLIGIBLE = 1e-7;

function other(placement: Placement): Placement {
  return placement === 'series' ? 'shunt' : 'series';
}

/** An impedance as a part adds to it: itself for a part in series, and its admittance for one in shunt. */
function seenBy(placement: Placement, z: Cx): Cx {
  return placement === 'series' ? z : z.inverse();
}

/** Both roots of a square, or one if they meet, or none. */
export function roots(square: number): number[] {
  if (Math.abs(square) < NEGLIGIBLE ** 2) return [0];
  return square > 0 ? [Math.sqrt(square), -Math.sqrt(square)] : [];
}

/** Pozar, section 5.1. The one that starts in shunt is the dual of the one that starts in series. */
export function lSections(from: Cx, to: Cx, first: Placement): Immittance[][] {
  const start = seenBy(first, from);
  const goal = seenBy(other(first), to);
  return roots(start.re / goal.re - start.re ** 2).map((total) => [
    { placement: first, amount: total - start.im },
    { placement: other(first), amount: goal.im + total / (start.re ** 2 + total ** 2) },
  ]);
}

/** A Π (`outer` in shunt) or a T needs at least this Q. */
export function leastQ(from: Cx, to: Cx, outer: Placement): number {
  const { low, high } = realParts(from, to, outer);
  return Math.sqrt(high / low - 1);
}

/** Two L-sections back to back, which meet at the resistance that gives the sharper of them this Q. */
export function threePartSections(from: Cx, to: Cx, outer: Placement, q: number): Immittance[][] {
  const level = realParts(from, to, outer).low * (1 + q * q);
  const middle = cx({ re: outer === 'series' ? level : 1 / level, im: 0 });
  return lSections(from, middle, outer).flatMap(([first, inner]) =>
    lSections(middle, to, other(outer)).map(([joined, last]) => [
      first,
      { ...inner, amount: inner.amount + joined.amount },
      last,
    ]),
  );
}

function realParts(from: Cx, to: Cx, outer: Placement): { low: number; high: number } {
  const parts = [seenBy(outer, from).re, seenBy(outer, to).re];
  return { low: Math.min(...parts), high: Math.max(...parts) };
}
