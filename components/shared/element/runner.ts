import { toProblem, type Problem } from '../../../core/errors.js';

/** An error with a result means that part of the input could be shown. */
export interface Outcome<Result> {
  result?: Result;
  error?: Problem;
  /** Part of the input is still on its way. When this resolves, the element computes again. */
  pending?: Promise<unknown>;
}

interface Job<Result> {
  ready(): Promise<void>;
  compute(): Promise<Outcome<Result>>;
  publish(outcome: Outcome<Result>): void;
}

/** A run that was overtaken this long ago is waiting for something slow, which the new input may not need. */
const PATIENCE_MS = 250;

/** Runs one computation at a time. If the input changed meanwhile, the answer is dropped and the newest input runs. */
export class Runner<Result> {
  /** Whether there is input that no run has started on. */
  dirty = false;
  running?: Promise<void>;

  private giveUp?: () => void;
  private impatience?: ReturnType<typeof setTimeout>;

  constructor(private readonly job: Job<Result>) {}

  invalidate(): void {
    if (this.giveUp && !this.dirty) this.impatience = setTimeout(this.giveUp, PATIENCE_MS);
    this.dirty = true;
    this.running ??= this.run();
  }

  private async run(): Promise<void> {
    let outcome: Outcome<Result>;
    do {
      await this.job.ready();
      this.dirty = false;
      outcome = await new Promise((resolve) => {
        this.giveUp = () => resolve({});
        this.job.compute().then(resolve, (error: unknown) => resolve({ error: toProblem(error) }));
      });
      this.giveUp = undefined;
      clearTimeout(this.impatience);
    } while (this.dirty);
    this.running = undefined;
    this.job.publish(outcome);
  }
}
