import { html, nothing, type TemplateResult } from 'lit';
import { formatQ } from '../../../core/circuits/notation.js';
import { isComponent, isLine, UNITS, type IdealLine, type Item } from '../../../core/circuits/parts.js';
import { formatFrequency, formatNumber } from '../../../core/values/format.js';
import { standardValue, type Series } from '../../../core/values/standard-values.js';
import { quantity, type Codec } from '../input/codecs.js';
import type { FieldOptions } from '../input/fields.js';
import { Sliders } from '../input/slider.js';
import { qCodec } from './codecs.js';
import type { CircuitHost } from './part-editor.js';
import { formatComponent } from './wording.js';

/** Where an item stands in an input. */
interface Site {
  input: string;
  /** Its designator. */
  name: string;
  key: string;
  /** The input's value, with the item changed. */
  changed(change: (item: Item<number>) => Item<number>): unknown;
}

const POSITIVE = { above: 0 };
const FIELD_UNITS = { resistor: 'Ω', inductor: 'nH', capacitor: 'pF' };
/** Of a slider, to the decade. It reaches half a decade either way. */
const FINE_STEPS = 240;

/** The fields and sliders for one component, line or transformer. */
export class ItemFields {
  private readonly sliders: Sliders;
  /** The value at the middle of each slider. */
  private readonly centers = new Map<string, number>();

  constructor(
    private readonly host: CircuitHost,
    private readonly beforeEdit: () => void,
  ) {
    this.sliders = new Sliders(host);
  }

  recenter(): void {
    this.centers.clear();
  }

  render(item: Item<number>, site: Site): TemplateResult {
    const field = (
      property: string,
      label: string,
      codec: Codec<number>,
      options: Partial<FieldOptions>,
      optional = false,
    ): TemplateResult => {
      const change = (value: number | undefined): unknown => site.changed((each) => ({ ...each, [property]: value }));
      const binding = {
        input: site.input,
        codec,
        noun: site.name,
        optional,
        change,
        present: () => site.changed((each) => each),
      };
      return this.host.nested.text(`${site.key}-${property}`, binding, {
        label,
        beforeEdit: this.beforeEdit,
        ...options,
      });
    };
    const tuned = (
      property: string,
      label: string,
      codec: Codec<number>,
      value: number,
      options: Partial<FieldOptions>,
      series?: Series,
    ): TemplateResult =>
      html`<div class="tuned">
        ${field(property, label, codec, options)}${this.slider(`${site.key}-${property}`, `Tune ${site.name}: ${label}`, value, options.shown, series)}
      </div>`;

    if (isComponent(item)) {
      const { kind, value, q, selfResonance } = item;
      const { basics } = this.host;
      return html`<div class="item-fields">
        ${tuned('value', 'Value', quantity(UNITS[kind], POSITIVE), value, { shown: formatComponent(item, 4), unit: FIELD_UNITS[kind] }, basics.series)}
        ${
          kind === 'resistor'
            ? nothing
            : html`<div class="minor">
                ${field('q', 'Q', qCodec, { shown: q === undefined ? '' : formatQ(q), placeholder: formatQ(basics[`${kind}Q`]) }, true)}
                ${field('selfResonance', 'SRF', quantity('Hz', POSITIVE), { shown: selfResonance ? formatFrequency(selfResonance) : '', unit: 'GHz', placeholder: 'none' }, true)}
              </div>`
        }
      </div>`;
    }
    if (isLine(item)) {
      const { z0, degrees, frequency } = item as IdealLine;
      const isElsewhere = frequency && frequency !== this.host.result?.circuit.frequency;
      return html`<div class="item-fields">
        ${tuned('z0', 'Z', quantity('ohm', POSITIVE), z0, { shown: `${formatNumber(z0, 4)} Ω`, unit: 'Ω' })}
        ${tuned('degrees', isElsewhere ? `θ at ${formatFrequency(frequency, 4)}` : 'θ', quantity('deg', POSITIVE), degrees, { shown: `${formatNumber(degrees, 4)}°`, unit: '°' })}
      </div>`;
    }
    return html`<div class="item-fields">
      ${item.kind === 'transformer' ? tuned('ratio', 'Turns', quantity('', POSITIVE), item.ratio, { shown: formatNumber(item.ratio, 4) }) : nothing}
    </div>`;
  }

  /** It moves by ratio, and through the standard values where there is a series. */
  private slider(
    key: string,
    label: string,
    value: number,
    valueText = '',
    series?: Series,
  ): TemplateResult | typeof nothing {
    if (!(value > 0)) return nothing;
    const perDecade = series ? Number(series.slice(1)) : FINE_STEPS;
    const stepFrom = (center: number): number => Math.round(perDecade * Math.log10(value / center));
    const known = this.centers.get(key);
    const center = known && (Math.abs(stepFrom(known)) < perDecade / 2 || this.sliders.isHeld) ? known : value;
    this.centers.set(key, center);
    const move = (step: number, type: 'lna-input' | 'lna-change'): void => {
      this.beforeEdit();
      this.host.nested.enter(
        key,
        series ? standardValue(center, series, step) : Number((center * 10 ** (step / perDecade)).toPrecision(4)),
        type,
      );
    };
    return this.sliders.render({
      label,
      range: [-perDecade / 2, perDecade / 2],
      value: stepFrom(center),
      valueText,
      move,
    });
  }
}
