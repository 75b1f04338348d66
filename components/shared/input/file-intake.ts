import { html, nothing, type LitElement, type TemplateResult } from 'lit';
import { button } from './fields.js';

export function looksLikeTouchstone(text: string): boolean {
  return (
    text.split(/[\r\n]+/, 200).filter((line) => /^\s*[#![]|\d[\s,;]+\S+[\s,;]+\S/.test(line.slice(0, 200))).length > 1
  );
}

/** It has no filter on file names, since vendors use all sorts. */
export function filePicker(label: string, take: (files: File[]) => void, multiple = false): TemplateResult {
  const pick = ({ target }: Event): void => {
    const input = target as HTMLInputElement;
    if (input.files?.[0]) take([...input.files]);
    input.value = '';
  };
  return html`${button(label, ({ currentTarget }) => ((currentTarget as Element).nextElementSibling as HTMLElement).click())}
    <input type="file" hidden ?multiple=${multiple} aria-label=${label} @change=${pick} />`;
}

/** The ways in for a reader's own file: picked, dropped or pasted. */
export class FileIntake {
  private hovering = false;

  constructor(
    private readonly host: LitElement & { readonly: boolean },
    private readonly take: (file: File | string, all?: File[]) => void,
    private readonly isMeant = looksLikeTouchstone,
  ) {
    host.addEventListener('dragover', (event) => this.hover(event, true));
    host.addEventListener('dragleave', (event) => this.hover(event, false));
    host.addEventListener('drop', (event) => {
      const files = [...(event.dataTransfer?.files ?? [])];
      if (this.hover(event, false) && files[0]) take(files[0], files);
    });
    host.addEventListener('paste', (event) => this.paste(event));
  }

  picker(label = 'Open file…', multiple = false): TemplateResult {
    return filePicker(label, (files) => this.take(files[0], files), multiple);
  }

  /** For touch screens, which can paste only into a text box. */
  pasteBox(label = 'Or paste Touchstone text'): TemplateResult {
    const use = (): void =>
      this.take(this.host.renderRoot.querySelector<HTMLTextAreaElement>('textarea[name=touchstone]')?.value ?? '');
    return html`<label class="stacked"
        ><span>${label}</span><textarea name="touchstone" rows="2" spellcheck="false"></textarea>
      </label>
      <div class="row">${button('Use this text', use)}</div>`;
  }

  dropHint(): TemplateResult | typeof nothing {
    return this.hovering ? html`<div class="drop-hint"><span>Drop a Touchstone file</span></div>` : nothing;
  }

  private hover(event: DragEvent, hovering: boolean): boolean {
    if (this.host.readonly || !event.dataTransfer?.types.includes('Files')) return false;
    event.preventDefault();
    if (hovering !== this.hovering) this.host.requestUpdate();
    this.hovering = hovering;
    return true;
  }

  private paste(event: ClipboardEvent): void {
    if (this.host.readonly || event.composedPath()[0] instanceof HTMLTextAreaElement) return;
    const text = event.clipboardData?.getData('text/plain') ?? '';
    // Anything else is meant for a field.
    const file = this.isMeant(text) ? text : text ? undefined : event.clipboardData?.files[0];
    if (!file) return;
    event.preventDefault();
    this.take(file);
  }
}
