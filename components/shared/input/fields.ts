import { html, nothing, type ReactiveControllerHost, type TemplateResult } from 'lit';
import { ifDefined } from 'lit/directives/if-defined.js';
import { live } from 'lit/directives/live.js';
import type { Problem } from '../../../core/errors.js';
import { isBareNumber } from '../../../core/values/parse-quantity.js';
import { rich } from '../drawing/symbols.js';
import type { Entry, Snapshot } from './input-layers.js';

/** What a field reads and sets. */
export interface FieldTarget<Name extends string = string> {
  readonly readerInput: Snapshot;
  entry(name: Name): Entry;
  entryText(name: Name): string | undefined;
  isFromReader(name: Name): boolean;
  enter(name: Name, raw: unknown, type?: 'lna-input' | 'lna-change'): void;
  announce(name: Name): void;
  restoreReaderInput(snapshot: Snapshot): void;
}

export interface FieldOptions {
  /** With `_` before a subscript. A user's text goes in an array, which keeps it as it is. */
  label: string | string[];
  /** Keeps the label for screen readers only. */
  hideLabel?: boolean;
  /** The value in force, shown while the input is not set. */
  shown?: string;
  /** Shows `shown` even though the input is set, unless it is at fault. */
  preferShown?: boolean;
  /** The unit that a bare number takes, unless the field's text has the unit with another prefix. */
  unit?: string;
  /** Tells text that has no unit, where that may be more than one number. */
  isBare?: (text: string) => boolean;
  placeholder?: string;
  /** Makes it a box of this many lines. */
  rows?: number;
  /** A fault to show that the target does not know of. */
  problem?: Problem;
  /** Runs before each edit is entered. */
  beforeEdit?: () => void;
}

/** One visit to a field. Its unit is the one that the field showed when typing began. */
interface Edit {
  target: FieldTarget;
  name: string;
  unit?: string;
  /** What Escape goes back to. */
  before: Snapshot;
  /** Text that is typed but not yet committed. */
  draft?: string;
  /** The input as this edit left it. If that changes, something else has set it. */
  entry: Entry;
}

const PREFIXED_UNIT = /\d ?([kMGµmnp]?(Hz|Ω|A|H|F))$/;

type FieldHost = FieldTarget & ReactiveControllerHost & { error?: Problem; result?: unknown };

/** Form controls that are bound to an element's inputs. */
export class Fields<Name extends string = string> {
  /** The result from before typing began. The half-typed values since then are not what the reader meant. */
  resultBeforeTyping?: unknown;

  private edit?: Edit;
  private readonly shown = new Set<string>();

  constructor(private readonly host: FieldHost) {
    host.addController({ hostUpdate: () => this.shown.clear() });
  }

  /** Whether this render has made a field of that name so far. */
  isShown(name: string): boolean {
    return this.shown.has(name);
  }

  /** The host calls this with each good result. */
  confirmResult(): void {
    if (this.edit?.draft === undefined) this.resultBeforeTyping = undefined;
  }

  text(name: Name, options: FieldOptions): TemplateResult {
    return this.textOf<Name>(this.host, name, options);
  }

  /** A field for an input of something else, such as a child element. */
  textOf<Own extends string>(target: FieldTarget<Own>, name: NoInfer<Own>, options: FieldOptions): TemplateResult {
    const { label, hideLabel, shown, preferShown, rows, isBare = isBareNumber } = options;
    const { error } = this.host;
    this.shown.add(name);
    const problem =
      target.entry(name).problem ??
      options.problem ??
      (target === this.host && error?.field === name ? error : undefined);
    const edit = this.editOf(target, name);
    const entered = target.entryText(name);
    // Rewriting the reader's 0.9 GHz as 900 MHz would change what their next bare number means.
    const keepsPrefix = target.isFromReader(name) && PREFIXED_UNIT.test(target.entry(name).text ?? '');
    const text = (problem || keepsPrefix ? entered : preferShown ? (shown ?? entered) : (entered ?? shown)) ?? '';
    const [, written, symbol] = PREFIXED_UNIT.exec(text) ?? [];
    const unit = options.unit?.endsWith(symbol) ? written : options.unit;
    const value = live(edit?.draft ?? text);
    const unitHint = edit?.draft !== undefined && (isBare(edit.draft) || !edit.draft) ? edit.unit : undefined;
    const placeholder = ifDefined(unitHint ? undefined : options.placeholder);
    const type = (event: Event): void =>
      this.type(target, name, (event.target as HTMLInputElement).value, { ...options, unit });
    const key = (event: KeyboardEvent): void => this.key(event, options);
    const leave = (): void => {
      this.commit(options);
      this.edit = undefined;
    };
    return html`<div class="field ${edit?.draft === undefined ? '' : 'typing'}" part="field">
      <label>
        <span class=${hideLabel ? 'visually-hidden' : ''}>${typeof label === 'string' ? rich(label) : label}</span>
        ${
          rows
            ? html`<textarea
                name=${name}
                rows=${rows}
                spellcheck="false"
                aria-invalid=${Boolean(problem)}
                .value=${value}
                @input=${type}
                @blur=${leave}
                @keydown=${key}
              ></textarea>`
            : html`<input
                type="text"
                name=${name}
                autocomplete="off"
                autocapitalize="off"
                spellcheck="false"
                enterkeyhint="done"
                placeholder=${placeholder}
                aria-invalid=${Boolean(problem)}
                aria-description=${ifDefined(problem?.message)}
                .value=${value}
                @input=${type}
                @change=${() => this.commit(options)}
                @blur=${leave}
                @keydown=${key}
              />`
        }
        ${unitHint ? html`<span class="unit-hint" aria-hidden="true">${unitHint}</span>` : nothing}
      </label>
      ${problem ? html`<p class="field-problem" part="error" role="alert">${problem.message}</p>` : nothing}
    </div>`;
  }

  checkbox(
    name: Name,
    label: string,
    checked: boolean,
    toggle = (on: boolean): void => this.host.enter(name, on),
  ): TemplateResult {
    return html`<label class="check">
      <input
        type="checkbox"
        name=${name}
        .checked=${live(checked)}
        @change=${(event: Event) => toggle((event.target as HTMLInputElement).checked)}
      />
      <span>${rich(label)}</span>
    </label>`;
  }

  /** One button for each value of an input. */
  switch(
    name: Name,
    label: string,
    choices: Record<string, string>,
    choose = (value: string): void => this.host.enter(name, value),
    present: unknown = this.host[name as keyof FieldHost],
  ): TemplateResult {
    return html`<div class="switch" role="group" aria-label=${label}>
      ${Object.entries(choices).map(([value, text]) => button(text, () => choose(value), { pressed: value === present }))}
    </div>`;
  }

  private editOf(target: FieldTarget, name: string): Edit | undefined {
    const { edit } = this;
    return edit?.target === target && edit.name === name && edit.entry === target.entry(name) ? edit : undefined;
  }

  private type(target: FieldTarget, name: string, draft: string, options: FieldOptions): void {
    const { unit } = options;
    const going = this.editOf(target, name);
    if (!this.host.error && going?.draft === undefined) this.resultBeforeTyping = this.host.result;
    const edit = going ?? { target, name, before: target.readerInput, entry: target.entry(name) };
    this.edit = { ...edit, draft, unit: going?.draft === undefined ? unit : going.unit };
    // An emptied field is most often about to be filled again.
    if (draft.trim()) this.enter(this.edit, draft, options, 'lna-input');
    else this.host.requestUpdate();
  }

  private key(event: KeyboardEvent, options: FieldOptions): void {
    const { edit } = this;
    if (event.key === 'Enter' && !options.rows) this.commit(options);
    if (event.key !== 'Escape' || !edit) return;
    event.stopPropagation();
    this.edit = undefined;
    edit.target.restoreReaderInput(edit.before);
    edit.target.announce(edit.name);
    this.host.requestUpdate();
  }

  private commit(options: FieldOptions): void {
    const edit = this.edit && this.editOf(this.edit.target, this.edit.name);
    const draft = edit?.draft;
    if (!edit || draft === undefined) return;
    edit.draft = undefined;
    this.enter(edit, draft, options, 'lna-change');
  }

  private enter(
    edit: Edit,
    text: string,
    { beforeEdit, isBare = isBareNumber }: FieldOptions,
    type: 'lna-input' | 'lna-change',
  ): void {
    const { target, name, unit } = edit;
    beforeEdit?.();
    target.enter(name, unit && isBare(text) ? `${text.trim()}${unit === '°' ? '' : ' '}${unit}` : text, type);
    edit.entry = target.entry(name);
  }
}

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
    if (
      !list.showPicker ||
      event.altKey ||
      event.ctrlKey ||
      event.metaKey ||
      !/^(Arrow.*|Page.*|Home|End|\S)$/.test(event.key)
    )
      return;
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
  return html`<select
    aria-label=${label}
    @change=${(event: Event) => choose((event.target as HTMLSelectElement).value)}
  >
    ${choices.map(([value, text]) => html`<option value=${value} .selected=${live(value === present)}>${text}</option>`)}
  </select>`;
}
