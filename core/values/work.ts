/** A computation that pauses every few milliseconds, so that the worker can serve other elements meanwhile. */
export type Work<Outcome> = Generator<void, Outcome>;

/** Runs work inside a job, and says `news` at each pause. */
export function* reporting<News, Outcome>(news: News, work: Work<Outcome>): Generator<News, Outcome> {
  let step = work.next();
  for (; !step.done; step = work.next()) yield news;
  return step.value;
}

/** Runs a job inside other work, and drops what it says at each pause. */
export function* silently<Outcome>(job: Generator<unknown, Outcome>): Work<Outcome> {
  let step = job.next();
  for (; !step.done; step = job.next()) yield;
  return step.value;
}
