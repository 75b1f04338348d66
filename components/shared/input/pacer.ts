import type { InputEventType } from './inputs.js';

/** A linked element may be waiting for a download, and the drag must go on. */
const LONGEST_WAIT_MS = 150;

type Step = (type: InputEventType) => void;

/**
 * Feeds a drag to an element no faster than it answers. An answer to an older input is never shown,
 * so on a slow machine an unpaced drag would show none at all until the pointer rested.
 */
export class Pacer {
  private busy = false;
  private waiting?: Step;

  constructor(private readonly host: { answered: Promise<unknown> }) {}

  /** The step that ends a drag runs at once. Of the others, only the newest waits its turn. */
  submit(done: boolean, step: Step): void {
    this.waiting = this.busy && !done ? step : undefined;
    if (this.waiting) return;
    step(done ? 'lna-change' : 'lna-input');
    if (this.busy) return;

    this.busy = true;
    const timeout = new Promise((resolve) => setTimeout(resolve, LONGEST_WAIT_MS));
    void Promise.race([this.host.answered, timeout]).then(() => {
      this.busy = false;
      if (this.waiting) this.submit(false, this.waiting);
    });
  }
}
