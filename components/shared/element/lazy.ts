import { html, nothing, type TemplateResult } from 'lit';
import { button } from '../controls/buttons.js';

export interface LazyHost {
  /** Holds `settled` back until this is done, and then draws again. */
  waitFor(work: Promise<unknown>): void;
  requestUpdate(): void;
}

/** A module that is downloaded when it is first shown, such as the body of a folded section. */
export class Lazy<Module> {
  /** Undefined until it has come. */
  module?: Module;
  private state: 'unasked' | 'asked' | 'failed' = 'unasked';

  /** `load` is an `import()`. `subject` starts the sentence that says that it failed. */
  constructor(
    private readonly host: LazyHost,
    private readonly load: () => Promise<Module>,
    private readonly subject = 'This section',
  ) {}

  /** What `draw` makes with the module. It is nothing while that is on its way, and an error if it did not come. */
  render(draw: (module: Module) => unknown): unknown {
    if (this.module) return draw(this.module);
    if (this.state === 'unasked') this.host.waitFor(this.download());
    return this.state === 'failed' ? this.renderFailure() : nothing;
  }

  private async download(): Promise<void> {
    this.state = 'asked';
    try {
      this.module = await this.load();
    } catch {
      this.state = 'failed';
    }
  }

  private renderFailure(): TemplateResult {
    const retry = (): void => {
      this.state = 'unasked';
      this.host.requestUpdate();
    };
    return html`<div class="message bad" part="error" role="alert">
      <p>${this.subject} could not be loaded. Check the connection, and try again.</p>
      ${button('Try again', retry)}
    </div>`;
  }
}
