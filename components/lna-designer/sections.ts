import { html, nothing, type TemplateResult } from 'lit';
import type { WrittenPart } from '../../core/circuits/notation.js';
import type { EditableCircuit, Section } from '../shared/circuit/part-editor.js';
import { button } from '../shared/input/fields.js';
import { message } from '../shared/controls/panels.js';
import type { LnaDesigner } from './lna-designer.js';
import { CIRCUIT_INPUTS, sectionInputs, type CircuitInput } from './request.js';

/** The amplifier's matches and stages. Each is either designed by the steps, or fixed as parts. */
export class Sections implements EditableCircuit {
  constructor(private readonly host: LnaDesigner) {}

  /** Those of the result on screen, from left to right. */
  get inputs(): CircuitInput[] {
    return sectionInputs(this.host.result?.stages.length ?? this.host.stages);
  }

  isFixed(input: CircuitInput): boolean {
    return this.host.optimiser.isShown || this.isOwn(input);
  }

  sections(): Section[] {
    const { host } = this;
    return this.inputs.map((input, index) => ({
      input,
      parts:
        this.isOwn(input) && !host.optimiser.isShown
          ? (host[input] as WrittenPart[])
          : (host.result?.sections[index] ?? []),
      store: (parts) => parts,
    }));
  }

  /** While one part is tuned, no other may move. */
  beforeEdit(): void {
    const { host } = this;
    const sections = this.sections().filter(
      ({ input }) => host.optimiser.isShown || !this.isOwn(input as CircuitInput),
    );
    if (host.optimiser.isShown) host.setByReader('stages', host.result?.stages.length);
    host.optimiser.letGo();
    for (const { input, parts } of sections) host.setByReader(input, parts);
  }

  readonly canLock = true;

  extras(): [string, () => void][] {
    const { shelf, view, renderRoot } = this.host;
    return [
      ...shelf.passives.map((_, index): [string, () => void] => [
        shelf.nameOf(index, true),
        () => view.editor.add({ kind: 'network', network: index, passive: true }),
      ]),
      ['A passive part’s file…', () => renderRoot.querySelector<HTMLElement>('[name=passive]')?.click()],
    ];
  }

  /** Says that a step has no effect on a section, and offers to hand that section back to it. */
  renderFixed(input: CircuitInput, noun: string): TemplateResult | typeof nothing {
    if (!this.isFixed(input) || this.host.readonly) return nothing;
    return message(
      '',
      '',
      `The parts of ${noun} are fixed, so this step does not change them.`,
      button('Design it again', () => this.release([input]), { description: `Design it again: ${noun}` }),
    );
  }

  render(): TemplateResult | typeof nothing {
    const { host } = this;
    if (host.readonly) return nothing;
    const pick = ({ target }: Event): void => {
      const picker = target as HTMLInputElement;
      if (picker.files?.[0])
        host.shelf.addPassive(picker.files[0], (index) =>
          host.view.editor.add({ kind: 'network', network: index, passive: true }),
        );
      picker.value = '';
    };
    const again = button('Design all again', () => this.release(CIRCUIT_INPUTS));
    return html`<input type="file" name="passive" hidden aria-label="A passive part’s file" @change=${pick} />
      ${!host.optimiser.run && this.inputs.some((input) => this.isOwn(input)) ? html`<div class="controls">${message('', '', 'This circuit has fixed parts, which keep their values when the band, the file or a step changes.', again)}</div>` : nothing}`;
  }

  /** Hands these sections back to the steps, where they are fixed. The others stay as they are. */
  reopen(inputs: readonly CircuitInput[]): void {
    if (this.host.optimiser.isShown) this.beforeEdit();
    this.host.optimiser.letGo();
    for (const input of inputs) if (this.isFixed(input)) this.host.setByReader(input, undefined);
    this.host.view.editor.selected = undefined;
  }

  private isOwn(input: CircuitInput): boolean {
    return Array.isArray(this.host[input]);
  }

  private release(inputs: readonly CircuitInput[]): void {
    this.reopen(inputs);
    this.host.announce(inputs[0]);
  }
}
