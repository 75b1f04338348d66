import { deviceAt } from '../../two-ports/device.js';
import { maximumGain } from '../../two-ports/gain.js';
import type { BoardDesign } from '../board-design.js';
import { runPhase, type Search } from '../progress.js';
import { boardCostOf, searchBoard } from './board-search.js';
import type { BoardSpec } from './board-spec.js';

/** A search with two stages takes more than twice as long as one with one. */
const FIRST_SEARCH_SHARE = 0.3;

/** Searches with `spec` and, if the best board misses its gain, again with the further stage of `larger`. */
export function* searchBoardStages(spec: BoardSpec, larger?: BoardSpec): Search<BoardDesign> {
  if (!larger) return yield* searchBoard(spec);
  if (isGainOutOfReach(spec)) return yield* searchBoard(larger);
  const { result: first, isStopped } = yield* runPhase(searchBoard(spec), 0, FIRST_SEARCH_SHARE);
  if (isStopped || !first.missed.includes('minGainDb')) return first;

  const { result: second } = yield* runPhase(searchBoard(larger), FIRST_SEARCH_SHARE, 1);
  return boardCostOf(larger, second) < boardCostOf(spec, first) ? second : first;
}

/** A stage that is stable has no more gain than its transistor's MAG or MSG. */
function isGainOutOfReach({ goals, band, networks, transistors }: BoardSpec): boolean {
  const gainsDb = transistors.map((file) => maximumGain(deviceAt(networks[file], band[1])).gainDb);
  return (goals.minGainDb ?? -Infinity) > gainsDb.reduce((sum, gainDb) => sum + gainDb, 0);
}
