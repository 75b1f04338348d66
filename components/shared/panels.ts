import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Problem } from '../../core/errors.js';
import { rich } from './symbols.js';

export interface Panel {
  name: string;
  title: string;
  open: boolean;
  /** Left out for a figure, which shows the panel as a plain section or not at all. */
  toggle?: (open: boolean) => void;
  /** Runs only while the panel is open. */
  body: () => unknown;
}

export function panel({ name, title, open, toggle, body }: Panel): TemplateResult | typeof nothing {
  const content = open ? html`<div class="panel-body">${body()}</div>` : nothing;
  if (!toggle) return open ? html`<div class="panel" part="panel" data-panel=${name}><p>${rich(title)}</p>${content}</div>` : nothing;

  // The browser's own toggle event comes a task late, and a render in between would close the panel again.
  const click = (event: Event): void => {
    event.preventDefault();
    toggle(!open);
  };
  return html`<details class="panel" part="panel" data-panel=${name} .open=${live(open)}>
    <summary @click=${click}>${rich(title)}</summary>
    ${content}
  </details>`;
}

/** A file's warnings, folded unless there is only one. */
export function fileWarnings(warnings: Problem[], name = 'The file'): TemplateResult | typeof nothing {
  if (warnings.length === 0) return nothing;
  return html`<div class="message caution warnings" part="warnings">
    ${warnings.length === 1
      ? html`<p><strong>${name} has doubtful data.</strong> ${warnings[0].message}</p>`
      : html`<details>
          <summary><strong>${name} has doubtful data:</strong> ${warnings.length} warnings</summary>
          <ul>${warnings.map(({ message }) => html`<li>${message}</li>`)}</ul>
        </details>`}
  </div>`;
}
