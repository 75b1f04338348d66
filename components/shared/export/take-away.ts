import { html, nothing, type TemplateResult } from 'lit';
import { toProblem, type Problem } from '../../../core/errors.js';
import { button } from '../controls/buttons.js';
import { download } from './download.js';
import type { PictureFormat } from './picture.js';
import { loadPictures } from './pictures.js';

export interface TakeAwayHost extends EventTarget {
  readonly error?: Problem;
  readonly settled: Promise<void>;
  embedCode(): Promise<string>;
  requestUpdate(): void;
}

/** What came of a button. `about` names the button, and `code` is the embed code that it gave. */
interface Status {
  about: string;
  text: string;
  code?: string;
  /** Runs it again, after a piece of code failed to download. */
  retry?: () => void;
}

/** The buttons that save pictures and copy embed code, and what came of the last one. */
export class TakeAway {
  private status?: Status;

  constructor(private readonly host: TakeAwayHost) {
    host.addEventListener('lna-result', () => {
      if (this.status) this.report(undefined);
    });
  }

  /** `title` tells the buttons apart, and gives the file its name. */
  pictureButtons(title: string, draw: () => SVGElement): TemplateResult {
    const name = title.toLowerCase().replaceAll(' ', '-');
    const save = async (format: PictureFormat): Promise<void> => {
      const { downloadPicture } = await loadPictures();
      await downloadPicture(name, draw(), format);
    };
    const buttonFor = (format: PictureFormat): TemplateResult => {
      const label = `Save ${format.toUpperCase()}`;
      return button(label, () => this.attempt(title, () => save(format)), { description: `${label}: ${title}` });
    };
    return html`${buttonFor('svg')}${buttonFor('png')}${this.renderStatus(title)}`;
  }

  tableButton(title: string, save: () => void): TemplateResult {
    const about = `${title} table`;
    const press = (): Promise<void> => this.attempt(about, async () => save());
    return html`${button('Save CSV', press, { description: `Save CSV: ${title}` })}${this.renderStatus(about)}`;
  }

  /** `make` gives the file's text. */
  fileButton(label: string, name: string, type: string, make: () => Promise<string>): TemplateResult {
    const save = async (): Promise<void> => download(name, new Blob([await make()], { type }));
    return html`${button(label, () => this.attempt(name, save))}${this.renderStatus(name)}`;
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
    const box = html`<textarea name="embed-code" readonly rows="4" aria-label="Embed code" .value=${code}></textarea>`;
    return html`<div class="row">
        ${button('Copy embed code', () => this.attempt('embed', copy))}${this.renderStatus('embed')}
      </div>
      ${code ? box : nothing}`;
  }

  private renderStatus(about: string): TemplateResult {
    const { text, retry } = this.status?.about === about ? this.status : ({} as Partial<Status>);
    const again = retry ? button('Try again', retry) : nothing;
    return html`<span class="muted small" role="status">${text ?? nothing}</span>${again}`;
  }

  private async attempt(about: string, action: () => Promise<void>): Promise<void> {
    if (this.status?.retry) this.report(undefined);
    await this.host.settled;
    // A saved figure would not say that it is out of date.
    if (this.host.error) return this.report({ about, text: 'Correct the error first.' });
    await action().catch((error: Error) => {
      const retry = toProblem(error).code === 'not-loaded' ? () => this.attempt(about, action) : undefined;
      this.report({ about, text: error.message, retry });
    });
  }

  private report(status: Status | undefined): void {
    this.status = status;
    this.host.requestUpdate();
  }
}
