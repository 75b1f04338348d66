import type { Substrate } from '../lines/substrate.js';

/** From its lower left corner, in metres. */
export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** A plated hole from the top copper to the ground plane, by its centre. */
export interface Via {
  x: number;
  y: number;
  diameter: number;
}

/** Top copper over a whole ground plane. */
export interface Copper {
  substrate: Substrate;
  /** They may touch or overlap. */
  rectangles: Box[];
  vias: Via[];
  /**
   * A terminal's current enters evenly over its box. The first two are the feeds, whose current rises from the ground
   * plane. That of the others comes from parts on top of the board.
   */
  terminals: Box[];
}

export const FEEDS = 2;
