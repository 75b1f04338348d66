/** Long work. It yields often, with the share that is done and any news, and finishes early when it is sent `true`. */
type Job = Generator<object, unknown, boolean>;

/** What one slice of a job comes to. */
export type JobStep<News = object, Outcome = unknown> = { done: false; value: News } | { done: true; value: Outcome };

/** Asks for the next slice of a job. */
export interface JobTicket {
  id: number;
  hurry: boolean;
}

/** Short enough that another element's drag, which waits its turn, still keeps up with the screen. */
const SLICE_MS = 6;
const running = new Map<number, Job>();

/** A worker that does not know the job starts it, so one that replaces a dead worker comes to the same answer. */
export function advanceJob({ id, hurry }: JobTicket, start: () => unknown): JobStep {
  const job = running.get(id) ?? (start() as Job);
  const news = {};
  // A job that throws must not be left behind.
  running.delete(id);
  const until = performance.now() + SLICE_MS;
  while (performance.now() < until) {
    const step = job.next(hurry);
    if (step.done) return { done: true, value: step.value };
    Object.assign(news, step.value);
  }
  running.set(id, job);
  return { done: false, value: news };
}

export function dropJob(id: number): void {
  running.delete(id);
}
