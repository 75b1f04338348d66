import type { Reply, Request } from './host.js';
import type { Started } from './start.js';

/** One started worker, watched for its death. */
export class Connection {
  /** The ids of the networks that this worker holds. */
  readonly networks = new Set<number>();
  dead = false;

  private readonly pending = new Map<(reply: undefined) => void, number>();
  private watchdog?: ReturnType<typeof setTimeout>;

  constructor(readonly started: Started) {
    started.worker?.addEventListener('error', (event) => {
      event.preventDefault();
      this.close();
    });
  }

  /** Undefined if the worker died. A killed worker gives no sign, so `patienceMs` of silence counts as death. */
  async send(request: Request, patienceMs: number): Promise<Reply | undefined> {
    if (this.dead) return undefined;
    return new Promise((resolve, reject) => {
      this.pending.set(resolve, patienceMs);
      this.watch();
      Promise.resolve(this.started.host.call(request))
        .then(resolve, reject)
        .finally(() => {
          this.pending.delete(resolve);
          this.watch();
        });
    });
  }

  release(id: number): void {
    if (this.networks.delete(id) && !this.dead) void this.started.host.release(id);
  }

  private watch(): void {
    clearTimeout(this.watchdog);
    if (this.pending.size > 0 && this.started.worker)
      this.watchdog = setTimeout(() => this.close(), Math.max(...this.pending.values()));
  }

  private close(): void {
    this.dead = true;
    this.started.worker?.terminate();
    for (const giveUp of this.pending.keys()) giveUp(undefined);
    this.pending.clear();
    this.watch();
  }
}
