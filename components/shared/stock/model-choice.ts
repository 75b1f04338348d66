// The part editor's choice of what a component is: ideal, a typical chip, a part in stock or a vendor's file.
import { html, nothing, type TemplateResult } from 'lit';
import { CHIP_SIZES, idOf, itemsById, type ChipSize, type Component } from '../../../core/circuits/parts.js';
import { isSameValue } from '../../../core/circuits/vendor-part.js';
import { toProblem } from '../../../core/errors.js';
import { choicesOf, nearestChoice, stockedChoices, withChoice } from '../../../core/parts/stock.js';
import type { TuningHost } from '../circuit/hosts.js';
import { select } from '../controls/buttons.js';
import { filePicker } from '../input/file-intake.js';
import { renderPartNotes } from './part-notes.js';
import { readParts } from './read-parts.js';

type Change = (component: Component) => Component;

/** What came of the last file: why it was refused, or the cautions on its part. */
type Outcome = { id: string; refusal: string } | { partNumber: string; cautions: string[] };

export class ModelChoice {
  private outcome?: Outcome;

  /** With `canLock`, a part from a file is locked, since the optimiser would put another in its place. */
  constructor(
    private readonly host: TuningHost,
    private readonly canLock: boolean,
  ) {}

  forgetRefusal(): void {
    if (this.outcome && 'refusal' in this.outcome) this.outcome = undefined;
  }

  /** What the component's slider steps through. With none, it moves by ratio. */
  stopsOf(component: Component): Component[] {
    const { basics, result } = this.host;
    if (this.isCopper(component)) return [];
    const stocked = this.stockedFor(component);
    const chip = component.chip ?? basics.chip;
    if (stocked.length > 0 || basics.series || !result?.circuit.substrate) return stocked;
    return choicesOf(component.kind, chip);
  }

  /** It becomes the part in stock that has this value. If there is none, it is no longer a vendor's part. */
  withValue(component: Component, value: number): Component {
    if (isSameValue(value, component.value)) return component;
    const stocked = this.isCopper(component) ? [] : this.stockedFor(component);
    const part = stocked.find((choice) => isSameValue(choice.value, value));
    return withChoice(component, part ?? { kind: component.kind, value });
  }

  renderChoice(component: Component, edit: (change: Change) => void): TemplateResult {
    const id = idOf(component);
    const { kind, value, vendor, chip = '' } = component;
    const stocked = this.stockedFor(component);
    const models: [string, string][] = [
      ['', this.plainName(component)],
      ...CHIP_SIZES.map((size): [string, string] => [size, `Typical ${size}`]),
    ];
    if (vendor || stocked.length > 0) models.push(['vendor', vendor?.partNumber ?? 'From the stock']);
    const choose = (model: string): void =>
      edit((each) =>
        model === 'vendor'
          ? withChoice(each, nearestChoice(stocked, value))
          : withSize(withChoice(each, { kind, value }), model),
      );
    const open = (files: File[]): void => this.host.waitFor(this.open(files, id, edit));
    return html`${select(`Model of ${id}`, models, vendor ? 'vendor' : chip, choose)}
    ${this.renderSize(component, edit)} ${filePicker('Vendor’s file…', open)}`;
  }

  renderNotes(component: Component): unknown {
    const { outcome } = this;
    const circuit = this.host.result?.circuit;
    const id = idOf(component);
    const built = circuit && itemsById(circuit.built).get(id);
    if (outcome && 'refusal' in outcome && outcome.id === id)
      return html`<div class="part-note message bad" role="alert"><p>${outcome.refusal}</p></div>`;
    if (!circuit || built?.kind !== component.kind) return nothing;
    const isItsFile = outcome && 'cautions' in outcome && outcome.partNumber === component.vendor?.partNumber;
    return renderPartNotes(built, circuit, isItsFile ? outcome.cautions : []);
  }

  /** For a vendor's part on a board, where its file does not say. */
  private renderSize(component: Component, edit: (change: Change) => void): unknown {
    const { vendor, chip = this.host.basics.chip } = component;
    if (!vendor || vendor.size || !chip) return nothing;
    const sizes = CHIP_SIZES.map((size): [string, string] => [size, size]);
    return select(`Size of ${idOf(component)}`, sizes, chip, (size) => edit((each) => withSize(each, size)));
  }

  /** What a component with no model of its own is. */
  private plainName(component: Component): string {
    const { chip } = this.host.basics;
    if (this.isCopper(component)) return 'Copper';
    if (chip) return `As the others (${chip})`;
    return component.kind === 'resistor' ? 'Ideal' : 'Fixed Q';
  }

  isCopper({ id = '' }: Component): boolean {
    return this.host.result?.circuit.copperLeads.includes(id) ?? false;
  }

  private stockedFor({ kind }: Component): Component[] {
    const { basics, result, stockKeeper } = this.host;
    return stockedChoices(kind, { chip: basics.chip, stock: stockKeeper.parts }, result?.circuit.frequency);
  }

  private async open(files: File[], id: string, edit: (change: Change) => void): Promise<void> {
    const refuse = (why: string): void => {
      this.outcome = { id, refusal: `${files[0].name} was not used. ${why}` };
    };
    try {
      const { parts, cautions, unused } = await readParts(files);
      if (parts.length === 0) return refuse(unused[0]?.message ?? 'It holds no S-parameters.');
      if (parts.length > 1) return refuse('It holds several parts. Add it to the stock, under the parts list.');
      const [part] = parts;
      this.outcome = { partNumber: part.vendor.partNumber, cautions: cautions.map(({ message }) => message) };
      edit((each) => ({ ...withChoice(each, part), ...(this.canLock && { locked: true }) }));
    } catch (error) {
      refuse(toProblem(error).message);
    }
  }
}

/** An empty size leaves it with none of its own. */
function withSize(component: Component, size: string): Component {
  const sized: Component = { ...component, chip: size as ChipSize };
  if (!size) delete sized.chip;
  return sized;
}
