import type { Component, LadderEnd, Part } from '../circuits/parts.js';
import type { Substrate } from '../lines/substrate.js';
import type { Supply } from '../parts/stock.js';

/** What matching needs to know of how a network will be built. */
export interface MatchBuilder {
  readonly materials: Supply & { substrate?: Substrate };
  /** What to simulate, with the ids that were drawn, and what cannot be built. */
  assemble<Data>(drawn: Part<Data>[], ends: [LadderEnd, LadderEnd]): { parts: Part<Data>[]; flaws: unknown[] };
  /** Why no such part can be had, if so. */
  shortage(component: Component): string | undefined;
}
