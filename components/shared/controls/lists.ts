import { html, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';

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
