// Centring: the room that tuning leaves inside each limit, so that builds from real parts meet it too.
import type { Component, PartId } from '../../circuits/parts.js';
import type { BandGoal } from './objective.js';

/** One tolerance of a circuit. */
export interface Deviation {
  id: PartId;
  kind: Component['kind'] | 'lead' | 'slab';
  /** From −1 to 1 across the tolerance, and 0 as designed. Values are tuned only while it is 0. */
  set(share: number): void;
}

/** One build, as each deviation's share of its tolerance. */
export type Build = (deviation: Deviation) => number;

export interface Room {
  /** How many standard deviations of the builds' spread each goal is met by. */
  sigmas: Record<BandGoal, number>;
  /**
   * Whether the spread is measured again at every step of the solver, and not only where it starts. That is several
   * times the work, and leads it to values that tolerances upset less.
   */
  followsSpread: boolean;
  /** Stability is tuned in each of these, in place of the design itself. */
  builds: Build[];
  /** The least K in those builds. */
  minK(frequency: number): number;
  /** Builds at the very ends of the tolerances, which must be stable too, but need no margin. */
  extremes: Build[];
}

/** A value that is spread evenly from −1 to 1 has this variance. */
const EVEN_VARIANCE = 1 / 3;

export const AS_DESIGNED: Build = () => 0;

export function applyBuild(deviations: Deviation[], build: Build): void {
  for (const deviation of deviations) deviation.set(build(deviation));
}

/** Fills `spread` with each row's standard deviation over the builds, to the first order. `nominal` is from `fill`. */
export function measureSpread(
  deviations: Deviation[],
  fill: (rows: Float64Array) => void,
  nominal: Float64Array,
  spread: Float64Array,
): void {
  const moved = new Float64Array(spread.length);
  spread.fill(0);
  for (const deviation of deviations) {
    deviation.set(1);
    fill(moved);
    deviation.set(0);
    for (let row = 0; row < spread.length; row++) spread[row] += EVEN_VARIANCE * (moved[row] - nominal[row]) ** 2;
  }
  for (let row = 0; row < spread.length; row++) spread[row] = Math.sqrt(spread[row]);
}
