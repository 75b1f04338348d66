import { html, type TemplateResult } from 'lit';
import { ifDefined } from 'lit/directives/if-defined.js';
import { live } from 'lit/directives/live.js';
import { rich } from '../drawing/symbols.js';

export { menu, select } from './lists.js';

interface ButtonOptions {
  description?: string;
  /** It keeps its place in the tab order, and its action may say why it does nothing. */
  unavailable?: boolean;
  pressed?: boolean;
}

export function button(
  label: string | TemplateResult,
  action: (event: Event) => unknown,
  { description, unavailable, pressed }: ButtonOptions = {},
): TemplateResult {
  return html`<button
    type="button"
    part="button"
    title=${ifDefined(description)}
    aria-label=${ifDefined(description)}
    aria-disabled=${ifDefined(unavailable || undefined)}
    aria-pressed=${ifDefined(pressed)}
    @click=${action}
  >
    ${typeof label === 'string' ? rich(label) : label}
  </button>`;
}

export const ZOOM_ICONS = {
  plus: 'M1.5 6H10.5M6 1.5V10.5',
  minus: 'M1.5 6H10.5',
  frame: 'M1.5 4.5V1.5H4.5M7.5 1.5H10.5V4.5M10.5 7.5V10.5H7.5M4.5 10.5H1.5V7.5',
};

/** A line drawing in a box of 12 by 12. */
export function icon(path: string): TemplateResult {
  return html`<svg class="icon" viewBox="0 0 12 12" aria-hidden="true"><path d=${path}></path></svg>`;
}

/** A checkbox that is bound to no input. */
export function checkbox(name: string, label: string, checked: boolean, toggle: (on: boolean) => void): TemplateResult {
  const change = ({ target }: Event): void => toggle((target as HTMLInputElement).checked);
  return html`<label class="check">
    <input type="checkbox" name=${name} .checked=${live(checked)} @change=${change} />
    <span>${rich(label)}</span>
  </label>`;
}

/** One button for each choice, bound to no input. `choices` gives each value's text. */
export function buttonGroup(
  label: string,
  choices: Record<string, string>,
  present: unknown,
  choose: (value: string) => void,
): TemplateResult {
  const buttons = Object.entries(choices).map(([value, text]) =>
    button(text, () => choose(value), { pressed: value === present }),
  );
  return html`<div class="switch" role="group" aria-label=${label}>${buttons}</div>`;
}
