import type { DesignSpec } from '../design-spec.js';
import { runPhase, type Search } from '../progress.js';
import { searchTopologies } from './topology-search.js';
import { isBetter } from '../tuning/design-space.js';

/** A search with two stages takes twice as long as one with one. */
const FIRST_SEARCH_SHARE = 1 / 3;

/** Searches with these transistors and, if the best design misses its gain, again with the `spare` one after them. */
export function* searchStages(spec: DesignSpec, transistors: number[], spare?: number): Search {
  const firstShare = spare === undefined ? 1 : FIRST_SEARCH_SHARE;
  const { result: first, isStopped } = yield* runPhase(searchTopologies(spec, transistors), 0, firstShare);
  if (spare === undefined || isStopped || !first.missed.includes('minGainDb')) return first;

  const { result: second } = yield* runPhase(searchTopologies(spec, [...transistors, spare]), firstShare, 1);
  return isBetter(second, first) ? second : first;
}
