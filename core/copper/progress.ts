import type { Work } from '../values/work.js';

const PAUSE_EVERY_MS = 5;
/** A stage does not know how many steps it has. After this many pauses it says that it is half done. */
const HALF_DONE_PAUSES = 20;

/** Runs work of many small steps. It pauses every few milliseconds, with a share that rises between the limits. */
export function* withProgress<Outcome>(from: number, to: number, work: Work<Outcome>): Generator<number, Outcome> {
  let pauses = 0;
  let resumed = performance.now();
  for (;;) {
    const step = work.next();
    if (step.done) {
      yield to;
      return step.value;
    }
    if (performance.now() - resumed < PAUSE_EVERY_MS) continue;
    pauses++;
    yield from + ((to - from) * pauses) / (pauses + HALF_DONE_PAUSES);
    resumed = performance.now();
  }
}
