/** Runs a generator to its end, and gives its result. */
export function finished(job) {
  let step = job.next();
  while (!step.done) step = job.next();
  return step.value;
}
