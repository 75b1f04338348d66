const TICK_MS = 500;

/**
 * Calls `report` every so often with how long it has waited, until the returned function is called.
 * It counts ticks and not the clock, so time that the tab spent frozen, and its worker with it, does not count.
 */
export function timeSilence(report: (waitedMs: number) => void): () => void {
  let ticks = 0;
  const timer = setInterval(() => report(++ticks * TICK_MS), TICK_MS);
  return () => clearInterval(timer);
}
