import { html, nothing, type TemplateResult } from 'lit';
import { formatQ } from '../../../../core/circuits/notation.js';
import {
  idOf,
  isComponent,
  isIdealLine,
  UNITS,
  type Component,
  type IdealLine,
  type Item,
} from '../../../../core/circuits/parts.js';
import { nearestChoice } from '../../../../core/parts/stock.js';
import { formatFrequency, formatNumber } from '../../../../core/values/format.js';
import { standardValue, type Series } from '../../../../core/values/standard-values.js';
import { quantity, type Codec } from '../../input/codecs.js';
import { select } from '../../controls/buttons.js';
import { type FieldOptions } from '../../input/fields.js';
import type { InputEventType } from '../../input/inputs.js';
import { Sliders } from '../../input/slider.js';
import { ModelChoice } from '../../stock/model-choice.js';
import { qCodec } from '../codecs.js';
import type { TuningHost } from '../hosts.js';
import { formatComponent } from '../wording.js';

type ItemChange = (item: Item<number>) => Item<number>;

/** Ties an item to the input that holds it. */
interface ItemBinding {
  input: string;
  /** What the names of its fields start with. */
  key: string;
  /** The input's value, with the item changed. */
  inputWith(change: ItemChange): unknown;
  /** Changes the item and commits that. */
  edit(change: ItemChange): void;
}

/** The field for one number of an item. */
interface NumberField extends FieldOptions {
  property: 'value' | 'q' | 'selfResonance' | 'z0' | 'degrees' | 'ratio';
  label: string;
  codec: Codec<number>;
  /** Whether it may be left empty. */
  optional?: boolean;
  /** Gives it a slider, which stands at `value` and steps through `stops`, or else `series`. */
  slider?: { value: number; stops?: Component[]; series?: Series };
  /** What a new number does to the item, where that is more than to set `property`. */
  changeTo?(value: number): ItemChange;
}

const POSITIVE = { above: 0 };
const DIGITS = 4;
const FIELD_UNITS = { resistor: 'Ω', inductor: 'nH', capacitor: 'pF' };
/** Of a slider, to the decade. It reaches half a decade either way. */
const FINE_STEPS = 240;
const FILE_PLACEMENTS: [string, string][] = [
  ['', 'Two-port, as measured'],
  ['series', 'In series'],
  ['shunt', 'In shunt'],
];

/** The fields and sliders for one item. */
export class ItemFields {
  private readonly sliders: Sliders;
  private readonly models: ModelChoice;
  /** The value at the middle of each slider. */
  private readonly centers = new Map<string, number>();

  constructor(
    private readonly host: TuningHost,
    private readonly beforeEdit: () => void,
    canLock = false,
  ) {
    this.sliders = new Sliders(host);
    this.models = new ModelChoice(host, canLock);
  }

  recenter(): void {
    this.centers.clear();
    this.models.forgetRefusal();
  }

  render(item: Item<number>, binding: ItemBinding): TemplateResult {
    return html`<div class="item-fields">${this.renderFields(item, binding)}</div>`;
  }

  private renderFields(item: Item<number>, binding: ItemBinding): unknown {
    const id = idOf(item);
    const number = (field: NumberField): TemplateResult => this.renderNumber(id, binding, field);
    const choice = (property: string, label: string, choices: [string, string][], present = ''): TemplateResult =>
      select(`${label} of ${id}`, choices, present, (chosen) => binding.edit(setting(property, chosen || undefined)));

    if (isComponent(item)) {
      const { models } = this;
      const edit = (change: (component: Component) => Component): void =>
        binding.edit((each) => change(each as Component));
      return html`${number(this.valueField(item))}
        <div class="model">
          ${models.isCopper(item) ? nothing : this.lossFields(item).map(number)}${models.renderChoice(item, edit)}
        </div>
        ${models.renderNotes(item)}`;
    }
    if (isIdealLine(item)) return this.lineFields(item).map(number);
    if (item.kind === 'transformer') {
      const shown = formatNumber(item.ratio, DIGITS);
      const slider = { value: item.ratio };
      return number({ property: 'ratio', label: 'Turns', codec: quantity('', POSITIVE), shown, slider });
    }
    if (item.kind !== 'network' || !item.passive) return nothing;
    return html`<div class="model">${choice('placement', 'Placement', FILE_PLACEMENTS, item.placement)}</div>
      ${item.placement ? this.renderPlacedFileNote() : nothing}`;
  }

  private renderPlacedFileNote(): TemplateResult {
    const { chip } = this.host.basics;
    return html`<p class="part-note muted small">
      It is used as it was measured${chip ? `, and has ${chip} lands whatever its size` : ''}. For a chip with its own
      size and part number, add an inductor or a capacitor and give it the vendor’s file.
    </p>`;
  }

  private valueField(component: Component): NumberField {
    return {
      property: 'value',
      label: 'Value',
      codec: quantity(UNITS[component.kind], POSITIVE),
      shown: formatComponent(component, DIGITS),
      unit: FIELD_UNITS[component.kind],
      slider: { value: component.value, stops: this.models.stopsOf(component), series: this.host.basics.series },
      changeTo: (value) => (item) => this.models.withValue(item as Component, value),
    };
  }

  private lossFields({ kind, q, selfResonance, vendor, chip = this.host.basics.chip }: Component): NumberField[] {
    if (kind === 'resistor' || vendor) return [];
    const usualQ = this.host.basics[`${kind}Q`];
    return [
      {
        property: 'q',
        label: 'Q',
        codec: qCodec,
        optional: true,
        shown: q === undefined ? '' : formatQ(q),
        placeholder: chip || usualQ === undefined ? 'typical' : formatQ(usualQ),
      },
      {
        property: 'selfResonance',
        label: 'SRF',
        codec: quantity('Hz', POSITIVE),
        optional: true,
        shown: selfResonance ? formatFrequency(selfResonance) : '',
        unit: 'GHz',
        placeholder: chip ? 'typical' : 'none',
      },
    ];
  }

  private lineFields({ z0, degrees, frequency }: IdealLine): NumberField[] {
    const isElsewhere = frequency && frequency !== this.host.result?.circuit.frequency;
    return [
      {
        property: 'z0',
        label: 'Z',
        codec: quantity('ohm', POSITIVE),
        shown: `${formatNumber(z0, DIGITS)} Ω`,
        unit: 'Ω',
        slider: { value: z0 },
      },
      {
        property: 'degrees',
        label: isElsewhere ? `θ at ${formatFrequency(frequency, DIGITS)}` : 'θ',
        codec: quantity('deg', POSITIVE),
        shown: `${formatNumber(degrees, DIGITS)}°`,
        unit: '°',
        slider: { value: degrees },
      },
    ];
  }

  private renderNumber(id: string, binding: ItemBinding, field: NumberField): TemplateResult {
    const { property, codec, optional, slider, changeTo, ...options } = field;
    const name = `${binding.key}-${property}`;
    const text = this.host.nested.text(
      name,
      {
        input: binding.input,
        codec,
        noun: id,
        optional,
        change: (value) => binding.inputWith(changeTo?.(value as number) ?? setting(property, value)),
        present: () => binding.inputWith((item) => item),
      },
      { ...options, beforeEdit: this.beforeEdit },
    );
    if (!slider) return text;
    const label = `Tune ${id}: ${options.label}`;
    return html`<div class="tuned">${text}${this.renderSlider(name, label, slider, options.shown)}</div>`;
  }

  /** It moves by ratio, or through the parts that can be had, or through the standard values. */
  private renderSlider(
    name: string,
    label: string,
    { value, stops = [], series }: NonNullable<NumberField['slider']>,
    valueText = '',
  ): TemplateResult | typeof nothing {
    if (!(value > 0)) return nothing;
    const moveTo = (next: number, type: InputEventType): void => {
      this.beforeEdit();
      this.host.nested.enter(name, next, type);
    };
    if (stops.length > 0) {
      const move = (stop: number, type: InputEventType): void => moveTo(stops[stop].value, type);
      const nearest = stops.indexOf(nearestChoice(stops, value));
      return this.sliders.render({ label, range: [0, stops.length - 1], value: nearest, valueText, move });
    }
    const perDecade = series ? Number(series.slice(1)) : FINE_STEPS;
    const reach = perDecade / 2;
    const stepFrom = (center: number): number => Math.round(perDecade * Math.log10(value / center));
    const known = this.centers.get(name);
    const center = known && (Math.abs(stepFrom(known)) < reach || this.sliders.isHeld) ? known : value;
    this.centers.set(name, center);
    const valueAt = (step: number): number =>
      series ? standardValue(center, series, step) : Number((center * 10 ** (step / perDecade)).toPrecision(DIGITS));
    const move = (step: number, type: InputEventType): void => moveTo(valueAt(step), type);
    return this.sliders.render({ label, range: [-reach, reach], value: stepFrom(center), valueText, move });
  }
}

/** The change that gives an item's property a value, or with none takes the property away. */
function setting(property: string, value: unknown): ItemChange {
  return (item) => {
    const changed = { ...item, [property]: value };
    if (value === undefined) Reflect.deleteProperty(changed, property);
    return changed;
  };
}
