import type { Band } from '../amplifier/coverage.js';
import type { Goals } from '../amplifier/verify.js';
import type { Builder } from '../boards/build.js';
import type { Component, Part } from '../circuits/parts.js';

/** A drawn ladder, in which each network is the index of a file. */
export type Ladder = Part<number>[];

export type Ranges = Record<Component['kind'], [low: number, high: number]>;

/** What the optimiser is asked for. */
export interface Brief {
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
export const LEAD_HENRIES = [1e-11, 2e-9] as const;
export const LINE_DEGREES = [2, 150] as const;
