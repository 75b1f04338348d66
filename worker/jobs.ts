import type { Network } from '../core/networks/network.js';
import type { Part } from '../core/circuits/parts.js';
import { DesignContext, type AmplifierRequest } from '../core/requests/amplifier-design.js';
import { optimiseSections } from '../core/requests/optimise.js';
import { monteCarlo, type Trial } from '../core/tolerances/monte-carlo.js';

/** The long jobs. Each yields often, with the share that is done and any news, and finishes early when it is sent `true`. */
export const jobs = {
  optimise: optimiseSections,
  tolerate: (request: AmplifierRequest, parts: Part<number>[], trial: Trial, ...networks: Network[]) => monteCarlo(new DesignContext(request, networks).withNetworks(parts), trial),
};

export type Jobs = typeof jobs;
export type Turn<News = object, Outcome = unknown> = { done: false; value: News } | { done: true; value: Outcome };

/** Short enough that another element's drag, which waits its turn, still keeps up with the screen. */
const TURN_MS = 6;
const running = new Map<number, Generator<object, unknown, boolean>>();

/** Gives a job one turn. A worker that does not know the job starts it, so one that replaces a dead worker comes to the same answer. */
export function advanceJob(id: number, name: keyof Jobs, hurry: boolean, ...args: unknown[]): Turn {
  const job = running.get(id) ?? (jobs[name] as (...values: unknown[]) => Generator<object, unknown, boolean>)(...args);
  const news = {};
  running.delete(id);
  for (const until = performance.now() + TURN_MS; performance.now() < until; ) {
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
