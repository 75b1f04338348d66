import { toProblem, type Problem } from '../../../core/errors.js';

/** An error with a result means that part of the input could be shown. */
export interface Outcome<Result> {
  result?: Result;
  error?: Problem;
  /** Part of the input is still on its way. When this resolves, the element computes again. */
  pending?: Promise<unknown>;
}

interface Computation<Result> {
  ready(): Promise<void>;
  compute(): Promise<Outcome<Result>>;
  publish(outcome: Outcome<Result>): void;
}

/** A run that was overtaken this long ago is waiting for something slow, which the new input may not need. */
const ABANDON_AFTER_MS = 250;

/** Runs one computation at a time. If the input changed meanwhile, the answer is dropped and the newest input runs. */
export class Runner<Result> {
  /** Whether there is input that no run has started on. */
  dirty = false;
  running?: Promise<void>;

  private abandon?: () => void;
  private abandonTimer?: ReturnType<typeof setTimeout>;

  constructor(private readonly computation: Computation<Result>) {}

  invalidate(): void {
    if (this.abandon && !this.dirty) this.abandonTimer = setTimeout(this.abandon, ABANDON_AFTER_MS);
    this.dirty = true;
    this.running ??= this.run();
  }

  private async run(): Promise<void> {
    let outcome: Outcome<Result>;
    do {
      await this.computation.ready();
      this.dirty = false;
      outcome = await new Promise((resolve) => {
        this.abandon = () => resolve({});
        this.computation.compute().then(resolve, (error: unknown) => resolve({ error: toProblem(error) }));
      });
      this.abandon = undefined;
      clearTimeout(this.abandonTimer);
    } while (this.dirty);
    this.running = undefined;
    this.computation.publish(outcome);
  }
}
