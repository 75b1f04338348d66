import { html, type TemplateResult } from 'lit';
import { ifDefined } from 'lit/directives/if-defined.js';
import { live } from 'lit/directives/live.js';
import { rich } from '../drawing/symbols.js';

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

/** A line drawing in a box of 12 by 12. */
export function icon(path: string): TemplateResult {
  return html`<svg class="icon" viewBox="0 0 12 12" aria-hidden="true"><path d=${path}></path></svg>`;
}

/** A list of things to do, which goes back to its title after each. */
export function menu(title: string, actions: [text: string, action: () => void][]): TemplateResult {
  const act = ({ target }: Event): void => {
    const list = target as HTMLSelectElement;
    const chosen = actions[list.selectedIndex - 1];
    list.selectedIndex = 0;
    chosen?.[1]();
  };
  // On a closed list, an arrow or a letter would choose at once.
  const open = (event: KeyboardEvent): void => {
    const list = event.target as HTMLSelectElement;
    const hasModifier = event.altKey || event.ctrlKey || event.metaKey;
    const wouldChoose = /^(Arrow.*|Page.*|Home|End|\S)$/.test(event.key);
    if (!list.showPicker || hasModifier || !wouldChoose) return;
    try {
      list.showPicker();
    } catch {
      // A frame from another origin may not open it, and Space still does.
    }
    event.preventDefault();
  };
  return html`<select class="menu" aria-label=${title} @change=${act} @keydown=${open}>
    <option>${title}</option>
    ${actions.map(([text]) => html`<option>${text}</option>`)}
  </select>`;
}

export function select(
  label: string,
  choices: [value: string, text: string][],
  present: string,
  choose: (value: string) => void,
): TemplateResult {
  const options = choices.map(
    ([value, text]) => html`<option value=${value} .selected=${live(value === present)}>${text}</option>`,
  );
  return html`<select
    aria-label=${label}
    @change=${(event: Event) => choose((event.target as HTMLSelectElement).value)}
  >
    ${options}
  </select>`;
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
