import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { toProblem, type Problem } from '../../core/errors.js';
import { ColorScheme } from './color-scheme.js';
import { controlStyles } from './controls.styles.js';
import { flag } from './input/codecs.js';
import { button, Fields } from './input/fields.js';
import { input, InputElement } from './input/input-element.js';
import { themeStyles } from './theme.styles.js';

/** An error with a result means that part of the input could be shown. */
export interface Outcome<Result> {
  result?: Result;
  error?: Problem;
}

/** The contract that every calculator keeps: inputs go to `compute`, and its outcome to `result`, `error` and the screen. */
export abstract class LnaElement<Result> extends InputElement {
  static override styles: CSSResultGroup = [themeStyles, controlStyles];

  /** Shows a figure with no controls. */
  @input(flag) readonly!: boolean;

  /** @internal */
  readonly fields = new Fields(this);
  /** @internal */
  readonly scheme = new ColorScheme(this);

  private outcome: Outcome<Result> & { outOfDate?: boolean } = {};
  private dirty = false;
  private running?: Promise<void>;
  private onConnected?: () => void;

  constructor() {
    super();
    this.invalidate();
  }

  /** The last good outcome, as plain data. */
  get result(): Result | undefined {
    return this.outcome.result;
  }

  /** What is wrong with the latest input, if anything. */
  get error(): Problem | undefined {
    return this.outcome.error;
  }

  /** Resolves once the page shows the outcome of the latest input, files included. The element must be in a document. */
  get settled(): Promise<void> {
    return this.settle();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.onConnected?.();
  }

  protected abstract compute(): Promise<Outcome<Result>>;
  protected abstract renderContent(): TemplateResult;

  /** Whether the element shows a field for this input, beside which its error then stands. */
  protected abstract hasField(name: string): boolean;

  protected override inputChanged(_name: string): void {
    this.invalidate();
  }

  /** Asks for a new outcome. @internal */
  invalidate(): void {
    this.dirty = true;
    // An idle element answers within a frame, so drawing it before then would be wasted.
    if (this.running) this.requestUpdate();
    else this.running = this.run();
  }

  protected override render(): TemplateResult {
    return html`<div class="base ${this.scheme.name} ${this.outcome.outOfDate ? 'out-of-date' : ''}" part="base" aria-busy=${!this.result && !this.error}>
      ${this.scheme.probe()}${this.renderContent()}
    </div>`;
  }

  /** The error, unless it stands beside its field. `dismissible` is for one that leaves a usable state behind. */
  protected renderError(dismissible = false): TemplateResult | typeof nothing {
    const { error } = this;
    if (!error || (error.field && !this.readonly && this.hasField(error.field))) return nothing;
    return html`<div class="message bad" part="error" role="alert">
      <p>${error.message}</p>
      ${dismissible ? button('Dismiss', () => this.invalidate()) : nothing}
    </div>`;
  }

  protected renderOutOfDate(): TemplateResult | typeof nothing {
    return this.outcome.outOfDate ? html`<span class="badge" part="out-of-date">Out of date</span>` : nothing;
  }

  /** One request at a time. If the input changed meanwhile, the answer is dropped and the newest input runs. */
  private async run(): Promise<void> {
    let outcome: Outcome<Result>;
    do {
      await this.whenReady();
      this.dirty = false;
      outcome = await this.compute().catch((error: unknown) => ({ error: toProblem(error) }));
    } while (this.dirty);

    this.outcome = outcome.result ? outcome : { ...outcome, result: this.result, outOfDate: this.result !== undefined };
    this.running = undefined;
    this.requestUpdate();
    await this.updateComplete;
    if (outcome.result) this.emit('lna-result', outcome.result);
    if (outcome.error) this.emit('lna-error', outcome.error);
  }

  /** Waits until the element is in a document, and the parser has given it all its children. */
  private async whenReady(): Promise<void> {
    await Promise.resolve();
    if (!this.isConnected) await new Promise<void>((resolve) => (this.onConnected = resolve));
    if (document.readyState === 'loading') await new Promise((resolve) => document.addEventListener('readystatechange', resolve, { once: true }));
  }

  private async settle(): Promise<void> {
    do {
      await this.running;
      await this.updateComplete;
    } while (this.running || this.isUpdatePending);
  }
}
