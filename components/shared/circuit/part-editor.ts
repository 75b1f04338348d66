import { html, nothing, type TemplateResult } from 'lit';
import type { Circuit } from '../../../core/boards/circuit.js';
import type { WrittenPart } from '../../../core/circuits/notation.js';
import {
  isComponent,
  isLine,
  isTransistor,
  itemsOf,
  mapItems,
  namesByPart,
  type Item,
} from '../../../core/circuits/parts.js';
import { standardValue } from '../../../core/values/standard-values.js';
import { button, icon, menu } from '../input/fields.js';
import type { CircuitElement } from './circuit-element.js';
import { ItemFields } from './item-fields.js';
import { extensions, newParts } from './new-parts.js';
import { kindName } from './wording.js';

export type CircuitHost = CircuitElement<{ circuit: Circuit }>;

/** A run of parts that one input holds. */
export interface Section {
  input: string;
  /** From left to right. */
  parts: WrittenPart[];
  /** Turns parts from left to right into the input's value. */
  store(parts: WrittenPart[]): WrittenPart[];
}

export interface EditableCircuit {
  /** As the inputs have them, or else as the result does. */
  sections(): Section[];
  /** Runs before each edit. */
  beforeEdit?(): void;
  /** Whether parts can be locked against an optimiser. */
  canLock?: boolean;
  /** Further things that may be added. */
  extras?(): [string, () => void][];
}

/** Selects a part of a circuit, and tunes, adds, moves and removes parts. */
export class PartEditor {
  /** Counts through all sections. */
  selected?: number;
  private readonly fields: ItemFields;

  constructor(
    private readonly host: CircuitHost,
    private readonly ladder: EditableCircuit,
  ) {
    this.fields = new ItemFields(host, () => ladder.beforeEdit?.());
  }

  readonly select = (part: number): void => {
    this.selected = part === this.selected ? undefined : part;
    this.fields.recenter();
    this.host.requestUpdate();
    void this.host.updateComplete.then(() => this.focus(part));
  };

  /** Moves each unlocked component of the reader's own parts to the nearest standard value. */
  snap(): void {
    const { host } = this;
    const { series } = host.basics;
    for (const { input, parts, store } of this.ladder.sections()) {
      const isOwn = Array.isArray(host.entry(input).value);
      if (series && isOwn)
        host.setByReader(
          input,
          store(
            mapItems(parts, (item) =>
              isComponent(item) && !item.locked ? { ...item, value: standardValue(item.value, series) } : item,
            ),
          ),
        );
    }
  }

  /** Puts a part after the selected one, or at the end. */
  add(part: WrittenPart): void {
    const sections = this.ladder.sections();
    const { section = sections[sections.length - 1], index = section.parts.length - 1 } = this.locate() ?? {};
    this.selected =
      this.selected !== undefined && this.locate() ? this.selected + 1 : sections.flatMap(({ parts }) => parts).length;
    this.write(section, section.parts.toSpliced(index + 1, 0, part));
    void this.host.settled.then(() => this.focus());
  }

  render(): TemplateResult | typeof nothing {
    const { host } = this;
    const circuit = host.result?.circuit;
    if (!circuit || host.readonly) return nothing;
    const scale = { frequency: circuit.frequency, z0: host.z0 ?? 50, series: host.basics.series };
    const place = this.locate();
    const adding = [
      ...newParts(scale).map(([text, part]): [string, () => void] => [text, () => this.add(part)]),
      ...(this.ladder.extras?.() ?? []),
    ];
    if (!place)
      return html`<div class="row controls">
        <span class="muted small">Select a part to tune it.</span>${menu('Add a part…', adding)}
      </div>`;

    const { section, index } = place;
    const part = section.parts[index];
    const all = this.ladder.sections().flatMap(({ parts }) => parts);
    const names = namesByPart(all)[this.selected as number];
    const growing = extensions(part, scale).map(([text, grown]): [string, () => void] => [
      text,
      () => this.write(section, section.parts.with(index, grown)),
    ]);
    const move = (step: number, description: string, path: string): TemplateResult =>
      button(icon(path), () => section.parts[index + step] && this.move(section, index, step), {
        description: `${description}: ${names[0]}`,
        unavailable: !section.parts[index + step],
      });
    return html`<div class="editor controls" part="editor" role="group" tabindex="-1" aria-label="The selected part">
      ${itemsOf(part).map((item, at) => this.renderItem(section.input, index, at, item, names[at]))}
      <div class="row">
        <span class="icons"
          >${move(-1, 'Move left', 'M5.5 2L1.5 6L5.5 10M1.5 6H10.5')}${move(1, 'Move right', 'M6.5 2L10.5 6L6.5 10M10.5 6H1.5')}</span
        >
        ${menu('Add after it…', adding)} ${growing.length > 0 ? menu('Add to it…', growing) : nothing}
        ${button('Done', () => this.select(this.selected as number))}
      </div>
    </div>`;
  }

  private renderItem(input: string, index: number, at: number, item: Item<number>, name: string): TemplateResult {
    // Keys may come faster than results, so each change starts from the input as it is by then.
    const section = (): Section => this.ladder.sections().find((each) => each.input === input) as Section;
    const changed = (change: (item: Item<number>) => Item<number> | undefined): WrittenPart[] => {
      let count = 0;
      const { parts } = section();
      return parts.toSpliced(index, 1, ...mapItems([parts[index]], (each) => (count++ === at ? change(each) : each)));
    };
    const remove = (): void => {
      const parts = changed(() => undefined);
      if (parts.length < section().parts.length) this.selected = undefined;
      this.write(section(), parts);
      void this.host.settled.then(() => this.focus());
    };
    const isLocked = 'locked' in item && Boolean(item.locked);
    const lock = button(
      icon(`M2.5 5.5H9.5V11H2.5ZM4 5.5V3.3a2 2 0 0 1 4 0${isLocked ? 'V5.5' : ''}`),
      () =>
        this.write(
          section(),
          changed((each) => ({ ...each, locked: !isLocked })),
        ),
      { description: `Lock ${name} against tuning`, pressed: isLocked },
    );
    return html`<div class="item">
      <p><strong>${name}</strong> <span class="muted">${kindName(item)}</span></p>
      ${this.fields.render(item, { input, name, key: `${input}-${index}-${at}`, changed: (change) => section().store(changed(change)) })}
      ${isTransistor(item) ? nothing : html`<span class="icons">${this.ladder.canLock && (isComponent(item) || isLine(item)) ? lock : nothing}${button(icon('M2 2L10 10M10 2L2 10'), remove, { description: `Remove ${name}` })}</span>`}
    </div>`;
  }

  /** Takes the focus to the editor or, where that has closed, to a part or the list of parts to add. */
  private focus(part?: number): void {
    const {
      host,
      host: { renderRoot },
    } = this;
    const target =
      renderRoot.querySelector('.editor') ??
      (part === undefined ? renderRoot.querySelector('.menu') : renderRoot.querySelectorAll('.schematic .part')[part]);
    if (host.matches(':focus-within')) (target as HTMLElement | null)?.focus({ preventScroll: true });
  }

  private locate(): { section: Section; index: number } | undefined {
    let index = this.selected ?? Infinity;
    for (const section of this.ladder.sections()) {
      if (index < section.parts.length) return { section, index };
      index -= section.parts.length;
    }
    return undefined;
  }

  private move(section: Section, index: number, step: number): void {
    this.selected = (this.selected as number) + step;
    this.write(section, section.parts.toSpliced(index, 1).toSpliced(index + step, 0, section.parts[index]));
  }

  private write({ input, store }: Section, parts: WrittenPart[]): void {
    this.ladder.beforeEdit?.();
    this.fields.recenter();
    this.host.enterEntry(input, { value: store(parts) });
  }
}
