import { html, type ReactiveController, type TemplateResult } from 'lit';
import { toError, toProblem, type Problem } from '../../../core/errors.js';
import { advanceJob, dropJob, workerMode, type Stored } from '../../../worker/client.js';
import type { JobStep } from '../../../worker/jobs.js';
import type { MethodName, ServiceName, Signature } from '../../../worker/services.js';
import type { LnaElement } from './lna-element.js';
import { isPrinting } from './presence.js';

type Of<Name extends ServiceName, Method extends MethodName<Name>> =
  Signature<Name, Method>['value'] extends Generator<infer News, infer Outcome>
    ? { news: News; outcome: Outcome }
    : never;

export interface Run<Name extends ServiceName, Method extends MethodName<Name>> {
  /** All the news so far, the later over the earlier. */
  news: Partial<Of<Name, Method>['news']> & { share: number };
  outcome?: Of<Name, Method>['outcome'];
  problem?: Problem;
  /** While it runs: resolves when there is more to show than a new share. */
  pending?: Promise<void>;
  hurry?: boolean;
}

/** The picture is drawn again at most this often. */
const NEWS_MS = 150;
/** So that undo, and going back to an earlier goal, need no new search. */
const MOST_KEPT = 12;
let lastId = 0;

/** One long job in the worker at a time, run a few milliseconds a turn so that other elements are not held up. */
export class Job<Name extends ServiceName, Method extends MethodName<Name>> implements ReactiveController {
  /** The run that was asked for last. */
  run?: Run<Name, Method>;
  private key?: string;
  private bar?: HTMLProgressElement | null;
  private readonly finished = new Map<string, Run<Name, Method>>();

  constructor(
    private readonly host: LnaElement<unknown>,
    private readonly service: Name,
    private readonly name: Method,
  ) {
    host.addController(this);
  }

  hostUpdated(): void {
    this.bar = this.run?.pending && this.host.renderRoot.querySelector<HTMLProgressElement>(`progress.${this.name}`);
  }

  hostDisconnected(): void {
    if (this.run?.pending) this.cancel();
  }

  /** Starts a run, unless the one with this key is running or done. */
  want(key: string, ...args: Stored<Signature<Name, Method>['args']>): Run<Name, Method> {
    this.throwIfNotLoaded(key);
    if (this.run && key === this.key) return this.run;
    const known = this.finished.get(key);
    this.key = key;
    this.run = known ?? { news: { share: 0 } as Run<Name, Method>['news'] };
    if (!known) void this.drive(this.run, key, args);
    return this.run;
  }

  /** The run with this key, if it has its outcome or has just failed. */
  ended(key: string): Run<Name, Method> | undefined {
    this.throwIfNotLoaded(key);
    return key === this.key && this.run?.problem ? this.run : this.finished.get(key);
  }

  cancel(): void {
    this.key = undefined;
    this.run = undefined;
  }

  renderProgress(label: string): TemplateResult {
    return html`<progress class=${this.name} aria-label=${label} .value=${this.run?.news.share ?? 0}></progress>`;
  }

  /** A run whose code did not come is forgotten, and fails the element's `compute`, which offers to try again. */
  private throwIfNotLoaded(key: string): void {
    const problem = this.run?.problem;
    if (key !== this.key || problem?.code !== 'not-loaded') return;
    this.cancel();
    throw toError(problem);
  }

  private async drive(run: Run<Name, Method>, key: string, args: unknown[]): Promise<void> {
    const id = ++lastId;
    let tell = (): void => undefined;
    const listen = (): void => {
      run.pending = new Promise((resolve) => {
        tell = resolve;
      });
    };
    let toldAt = 0;
    let hasNews = false;
    listen();
    try {
      while (this.run === run) {
        const turn = (await advanceJob({
          service: this.service,
          method: this.name,
          args,
          job: { id, hurry: Boolean(run.hurry) },
        })) as JobStep<Run<Name, Method>['news'], Of<Name, Method>['outcome']>;
        if (turn.done) {
          run.outcome = turn.value;
          this.keep(key, run);
          break;
        }
        hasNews ||= Object.keys(turn.value).some((name) => name !== 'share');
        Object.assign(run.news, turn.value);
        // The bar moves by itself, since drawing the whole element for each turn would slow the job.
        if (this.bar) this.bar.value = run.news.share;
        if (hasNews && performance.now() > toldAt + NEWS_MS) {
          tell();
          listen();
          toldAt = performance.now();
          hasNews = false;
        }
        if (!isPrinting() && (await workerMode()) === 'main-thread')
          await new Promise((resolve) => setTimeout(resolve));
      }
      if (!run.outcome) dropJob(id);
    } catch (error) {
      run.problem = toProblem(error);
    }
    run.pending = undefined;
    tell();
  }

  private keep(key: string, run: Run<Name, Method>): void {
    if (!run.hurry) this.finished.set(key, run);
    if (this.finished.size > MOST_KEPT) this.finished.delete([...this.finished.keys()][0]);
  }
}
