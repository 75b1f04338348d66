import { html, nothing, type TemplateResult } from 'lit';
import { ifDefined } from 'lit/directives/if-defined.js';
import { live } from 'lit/directives/live.js';
import type { Problem } from '../../../core/errors.js';
import { isBareNumber } from '../../../core/values/parse-quantity.js';
import { rich } from '../symbols.js';
import type { InputElement } from './input-element.js';

export interface FieldOptions {
  /** With `_` before a subscript. A user's text goes in an array, which keeps it as it is. */
  label: string | string[];
  /** The value in force, shown while the input is not set. */
  shown?: string;
  /** Shows `shown` even though the input is set, unless it is at fault. */
  preferShown?: boolean;
  /** The unit that a bare number takes. */
  unit?: string;
  placeholder?: string;
  /** The element that has the input, if it is not the one that shows the field. */
  target?: InputElement;
  /** Runs before each edit is entered. */
  beforeEdit?: () => void;
}

/** Text that is being typed. Its unit is the one that the field showed when typing began. */
interface Draft {
  target: InputElement;
  name: string;
  text: string;
  unit?: string;
}

/** Form controls that are bound to an element's inputs. */
export class Fields {
  private draft?: Draft;

  constructor(private readonly host: InputElement & { error?: Problem }) {}

  /** Why an input is at fault, if it is. */
  problem(name: string, target: InputElement = this.host): Problem | undefined {
    const { error } = this.host;
    return target.entry(name).problem ?? (target === this.host && error?.field === name ? error : undefined);
  }

  text(name: string, options: FieldOptions): TemplateResult {
    const { label, shown, preferShown, placeholder, target = this.host } = options;
    const problem = this.problem(name, target);
    const draft = this.draft?.target === target && this.draft.name === name ? this.draft : undefined;
    const entered = preferShown && !problem ? undefined : target.entryText(name);
    const commit = (): void => this.commit(options);
    return html`<div class="field ${draft ? 'typing' : ''}" part="field">
      <label>
        <span>${typeof label === 'string' ? rich(label) : label}</span>
        <input
          type="text"
          name=${name}
          autocomplete="off"
          autocapitalize="off"
          spellcheck="false"
          enterkeyhint="done"
          placeholder=${ifDefined(placeholder)}
          aria-invalid=${problem ? 'true' : 'false'}
          aria-description=${ifDefined(problem?.message)}
          .value=${live(draft?.text ?? entered ?? shown ?? '')}
          @input=${(event: Event) => this.type({ target, name, unit: draft?.unit ?? options.unit, text: (event.target as HTMLInputElement).value }, options)}
          @change=${commit}
          @blur=${commit}
          @keydown=${(event: KeyboardEvent) => event.key === 'Enter' && commit()}
        />
      </label>
      ${problem ? html`<p class="field-problem" part="error" role="alert">${problem.message}</p>` : nothing}
    </div>`;
  }

  checkbox(name: string, label: string, checked: boolean, toggle = (on: boolean): void => this.host.enter(name, on)): TemplateResult {
    return html`<label class="check">
      <input type="checkbox" name=${name} .checked=${live(checked)} @change=${(event: Event) => toggle((event.target as HTMLInputElement).checked)} />
      <span>${rich(label)}</span>
    </label>`;
  }

  /** One button for each value of an input. */
  switch(name: string, label: string, choices: Record<string, string>, choose = (value: string): void => this.host.enter(name, value)): TemplateResult {
    const present = this.host[name as keyof InputElement] as unknown;
    return html`<div class="switch" role="group" aria-label=${label}>
      ${Object.entries(choices).map(
        ([value, text]) => html`<button type="button" part="button" aria-pressed=${value === present} @click=${() => choose(value)}>${text}</button>`,
      )}
    </div>`;
  }

  private type(draft: Draft, options: FieldOptions): void {
    this.draft = draft;
    // An emptied field is most often about to be filled again.
    if (draft.text.trim()) this.enter(draft, options, 'lna-input');
  }

  private commit(options: FieldOptions): void {
    const { draft } = this;
    this.draft = undefined;
    if (draft) this.enter(draft, options, 'lna-change');
  }

  private enter({ target, name, text, unit }: Draft, { beforeEdit }: FieldOptions, type: 'lna-input' | 'lna-change'): void {
    beforeEdit?.();
    target.enter(name, unit && isBareNumber(text) ? `${text.trim()} ${unit}` : text, type);
  }
}

/** An `unavailable` button keeps its place in the tab order, and its action may say why it does nothing. */
export function button(label: string, action: () => unknown, { description, unavailable }: { description?: string; unavailable?: boolean } = {}): TemplateResult {
  return html`<button type="button" part="button" title=${ifDefined(description)} aria-label=${ifDefined(description)}
    aria-disabled=${ifDefined(unavailable || undefined)} @click=${action}>${rich(label)}</button>`;
}
