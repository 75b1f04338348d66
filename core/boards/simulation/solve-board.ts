// The field solution of a board's copper, which is found once for each geometry.
import type { CopperModel } from '../../copper/model.js';
import { reduceCopper } from '../../copper/reduce.js';
import { InputError } from '../../errors.js';
import { copperKey, copperOf } from '../board-copper.js';
import type { Board } from '../board.js';

/** Work that may have to solve copper. It pauses only if it does, and then tells the share that is done. */
export type Solving<Outcome> = Generator<{ share: number }, Outcome>;

/** The mesh is made for at least this frequency, so that most bands share one solution. */
const USUAL_TOP_FREQUENCY = 12e9;
const HEADROOM = 1.5;
/** A page may have a few circuits, and tuning the lines of one takes up to four boards. */
const MOST_KEPT = 24;

/** The one that was used last comes last. Copper that was refused keeps its error. */
const kept = new Map<string, CopperModel | InputError>();

/**
 * Solves the copper for use up to the top of a band, unless it is known already. A tolerance analysis needs
 * `variableHeight`, which takes up to twice as long. It throws an `InputError` for copper that is too large.
 */
export function* solveBoard(board: Board, bandTop: number, { variableHeight = false } = {}): Solving<CopperModel> {
  const doublings = Math.max(Math.ceil(Math.log2((HEADROOM * bandTop) / USUAL_TOP_FREQUENCY)), 0);
  const topFrequency = USUAL_TOP_FREQUENCY * 2 ** doublings;
  const key = `${topFrequency};${copperKey(board)}`;
  let outcome = kept.get(key);
  if (outcome instanceof InputError) throw outcome;
  if (!outcome || (variableHeight && !outcome.heightSlopes)) {
    try {
      yield { share: 0 };
      const reduction = reduceCopper(copperOf(board).copper, { topFrequency, variableHeight });
      let step = reduction.next();
      for (; !step.done; step = reduction.next()) yield { share: step.value };
      outcome = step.value;
    } catch (error) {
      if (error instanceof InputError) keep(key, error);
      throw error;
    }
  }
  keep(key, outcome);
  return outcome;
}

function keep(key: string, outcome: CopperModel | InputError): void {
  kept.delete(key);
  kept.set(key, outcome);
  if (kept.size > MOST_KEPT) kept.delete([...kept.keys()][0]);
}

/** The outcome, if all the copper that it needs is solved already. */
export function ifSolved<Outcome>(work: Solving<Outcome>): Outcome | undefined {
  const step = work.next();
  return step.done ? step.value : undefined;
}

/** For an export of a board that is on show. Its copper is known already, unless the worker has been replaced. */
export function solutionOf(board: Board, bandTop: number): CopperModel {
  const solving = solveBoard(board, bandTop);
  let step = solving.next();
  while (!step.done) step = solving.next();
  return step.value;
}

/** The same work as a part of a longer job, with its shares between these two. */
export function* withinShares<Outcome>(from: number, to: number, work: Solving<Outcome>): Solving<Outcome> {
  let step = work.next();
  for (; !step.done; step = work.next()) yield { share: from + (to - from) * step.value.share };
  return step.value;
}
