import { html, nothing, type LitElement, type TemplateResult } from 'lit';
import type { Problem } from '../../../core/errors.js';
import { button } from '../input/fields.js';
import { download } from './download.js';
import { downloadPicture, type PictureFormat } from './picture.js';

/** The buttons that save pictures and copy embed code, and what came of the last one. */
export class TakeAway {
  private status?: { about: string; text: string; code?: string };

  constructor(
    private readonly host: LitElement & { error?: Problem; settled: Promise<void>; embedCode(): Promise<string> },
  ) {
    host.addEventListener('lna-result', () => {
      if (this.status) this.report(undefined);
    });
  }

  /** `title` tells the buttons apart, and gives the file its name. */
  pictureButtons(title: string, draw: () => SVGElement): TemplateResult {
    const name = title.toLowerCase().replaceAll(' ', '-');
    const save = (format: PictureFormat): TemplateResult =>
      button(`Save ${format.toUpperCase()}`, () => this.attempt(title, () => downloadPicture(name, draw(), format)), {
        description: `Save ${format.toUpperCase()}: ${title}`,
      });
    return html`${save('svg')}${save('png')}${this.renderStatus(title)}`;
  }

  tableButton(title: string, save: () => void): TemplateResult {
    const about = `${title} table`;
    return html`${button('Save CSV', () => this.attempt(about, async () => save()), { description: `Save CSV: ${title}` })}${this.renderStatus(about)}`;
  }

  /** `make` gives the file's text. */
  fileButton(label: string, name: string, type: string, make: () => Promise<string>): TemplateResult {
    return html`${button(label, () => this.attempt(name, async () => download(name, new Blob([await make()], { type }))))}${this.renderStatus(name)}`;
  }

  embedButton(): TemplateResult {
    const copy = async (): Promise<void> => {
      const code = await this.host.embedCode();
      const copied = await navigator.clipboard?.writeText(code).then(
        () => true,
        () => false,
      );
      this.report({ about: 'embed', text: copied ? 'Copied.' : 'Select the code below and copy it.', code });
    };
    const code = this.status?.code;
    return html`<div class="row">
        ${button('Copy embed code', () => this.attempt('embed', copy))}${this.renderStatus('embed')}
      </div>
      ${code ? html`<textarea name="embed-code" readonly rows="4" aria-label="Embed code" .value=${code}></textarea>` : nothing}`;
  }

  private renderStatus(about: string): TemplateResult {
    return html`<span class="muted small" role="status"
      >${this.status?.about === about ? this.status.text : nothing}</span
    >`;
  }

  private async attempt(about: string, action: () => Promise<void>): Promise<void> {
    await this.host.settled;
    // A saved figure would not say that it is out of date.
    if (this.host.error) return this.report({ about, text: 'Correct the error first.' });
    await action().catch((error: Error) => this.report({ about, text: error.message }));
  }

  private report(status: TakeAway['status']): void {
    this.status = status;
    this.host.requestUpdate();
  }
}
