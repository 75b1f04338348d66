import type { Ladder } from '../circuits/parts.js';
import type { Verified } from './tuning/design-space.js';

export interface Progress {
  /** How far the search has come, from 0 to 1. */
  share: number;
  /** The best that it has, where that is new. */
  ladder?: Ladder;
}

/** A search pauses every few milliseconds. If it is resumed with `true`, it finishes early with what it has. */
export type Search<Result = Verified<Ladder>> = Generator<Progress, Result, boolean | undefined>;

/** Runs a search as one phase of a longer one, in which it fills the shares from `from` to `to`. */
export function* runPhase<Result>(
  search: Search<Result>,
  from: number,
  to: number,
): Search<{ result: Result; isStopped: boolean }> {
  let isStopped = false;
  let step = search.next();
  while (!step.done) {
    const wantsStop = yield { ...step.value, share: from + (to - from) * step.value.share };
    // A search does not listen at every pause, so one request must last.
    isStopped ||= Boolean(wantsStop);
    step = search.next(isStopped);
  }
  return { result: step.value, isStopped };
}

/** The same search, reporting only how far it has come. */
export function* withoutDrafts<Result>(search: Search<Result>): Search<Result> {
  let step = search.next();
  while (!step.done) step = search.next(yield { share: step.value.share });
  return step.value;
}
