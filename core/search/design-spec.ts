import type { Band } from '../amplifiers/coverage.js';
import type { Goals } from '../amplifiers/verify.js';
import type { Builder } from '../boards/build.js';
import { viaInductance } from '../boards/via.js';
import type { Component, Part } from '../circuits/parts.js';
import type { Substrate } from '../lines/substrate.js';
import { clamp } from '../values/clamp.js';

/** A drawn ladder, in which each network is the index of a file. */
export type Ladder = Part<number>[];

export type Ranges = Record<Component['kind'] | 'lead', [low: number, high: number]>;

/** What the optimiser is asked for. */
export interface DesignSpec {
  band: Band;
  /** The middle of the band. */
  frequency: number;
  z0: number;
  goals: Goals;
  builder: Builder;
  /** Takes a drawn ladder to one that can be simulated. */
  build(ladder: Ladder): Part[];
  ranges: Ranges;
  /** Whether to match with lines and stubs, in place of inductors and capacitors. */
  lines: boolean;
}

/** The most resistance between a supply and a transistor's output. */
export const MOST_FEED_OHMS = 150;
const MOST_LEAD_HENRIES = 2e-9;
export const LINE_DEGREES = [2, 150] as const;

/** The inductances that a common lead may have. On a board it cannot have less than its via. */
export function leadRange(substrate: Substrate | undefined, least: number): [number, number] {
  return [clamp(substrate ? viaInductance(substrate.height) : 0, least, MOST_LEAD_HENRIES), MOST_LEAD_HENRIES];
}
