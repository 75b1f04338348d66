import { html, nothing, type TemplateResult } from 'lit';
import type { LineDesign } from '../../core/requests/line-design.js';
import { COPPER_OUNCE } from '../../core/values/constants.js';
import { formatFrequency, formatNumber, siPrefix } from '../../core/values/format.js';
import { select, type FieldOptions } from '../shared/input/fields.js';
import { fineUnit, formatLength, METRES, type LengthUnit } from '../shared/microstrip/lengths.js';
import type { MicrostripCalc } from './microstrip-calc.js';
import { PRESET_NAMES, PRESETS } from '../shared/microstrip/presets.js';
import { PRESET_INPUTS, presetOf } from './request.js';

export const FORM_INPUTS = [
  'er',
  'height',
  'thickness',
  'lossTangent',
  'frequency',
  'z0',
  'degrees',
  'width',
  'length',
];
export const CONDUCTOR_INPUTS = ['resistivity', 'roughness'];

/** A field for a number that is either given or, with fewer digits, the value in force. */
export function numberField(
  host: MicrostripCalc,
  name: string,
  label: string,
  inForce: number | undefined,
  unit: string,
  options: Partial<FieldOptions> = {},
): TemplateResult {
  const given = host.entry(name).value as number | undefined;
  const value = given ?? inForce;
  const digits = given === undefined ? 4 : 5;
  const isLength = ['mm', 'mil', 'µm'].includes(unit);
  const shown =
    value === undefined
      ? undefined
      : isLength
        ? formatLength(value, unit as LengthUnit, digits)
        : `${formatNumber(value, digits)}${unit === '°' ? '' : ' '}${unit}`.trim();
  return host.fields.text(name, { label, unit: unit || undefined, shown, preferShown: true, ...options });
}

export function renderSubstrate(host: MicrostripCalc): TemplateResult {
  const { result, lengthUnit, fields } = host;
  const board = result?.substrate;
  const name = presetOf(host);
  const preset = name && PRESETS[name];
  const isPure =
    preset && (host.er ?? preset.er) === preset.er && (host.lossTangent ?? preset.lossTangent) === preset.lossTangent;
  const choose = (chosen: string): void => {
    if (!chosen) return host.requestUpdate();
    for (const each of PRESET_INPUTS) host.setByReader(each, undefined);
    host.enter('substrate', chosen);
  };
  const choices = PRESET_NAMES.map((each): [string, string] => [each, PRESETS[each].title]);
  const weight = `${formatNumber((board?.thickness ?? 0) / COPPER_OUNCE, 2)} oz`;
  const frequency = host.frequency ?? result?.frequency;

  return html`<div class="fields substrate">
      <label class="stacked"
        ><span>Substrate</span
        >${select('Substrate', isPure ? choices : [['', 'Custom'], ...choices], isPure ? name : '', choose)}</label
      >
      ${numberField(host, 'er', 'ε_r', board?.er, '')}
      ${numberField(host, 'height', 'Height h', board?.height, lengthUnit)}
      ${numberField(host, 'thickness', 'Metal t', board?.thickness, fineUnit(lengthUnit))}
      ${numberField(host, 'lossTangent', 'tan δ', board?.lossTangent, '')}
      ${fields.text('frequency', { label: 'Frequency', unit: `${siPrefix(frequency ?? 1e9).prefix}Hz`, shown: frequency === undefined ? undefined : formatFrequency(frequency), preferShown: true })}
    </div>
    <div class="options notes small">
      <span class="row controls"
        ><span class="muted">Copper</span
        >${fields.switch('thickness', 'Copper weight', { '0.5 oz': '½ oz', '1 oz': '1 oz', '2 oz': '2 oz' }, undefined, weight)}</span
      >
      ${isPure ? html`<p class="muted">${preset.note}</p>` : nothing}
    </div>`;
}

/** Editing one side holds the other value on that side, so the far side is what changes. */
export function renderSides(host: MicrostripCalc): TemplateResult {
  const { result, lengthUnit } = host;
  const field = (
    name: keyof LineDesign & keyof MicrostripCalc,
    label: string,
    unit: string,
    partner: 'z0' | 'degrees' | 'width' | 'length',
  ): TemplateResult => {
    const beforeEdit = (): void => {
      // A size is held as it reads, since that is what gets ordered.
      const digits = partner === 'width' || partner === 'length' ? 4 : 9;
      const perUnit = digits === 4 ? METRES[lengthUnit] : 1;
      if (result && !host.hasInput(partner))
        host.setByReader(partner, Number((result[partner] / perUnit).toPrecision(digits)) * perUnit);
    };
    return numberField(host, name, label, result?.[name] as number | undefined, unit, { beforeEdit });
  };
  const isGiven = { z0: !host.hasInput('width'), degrees: !host.hasInput('length') };
  const role = (electrical: boolean): string =>
    isGiven.z0 !== isGiven.degrees ? '' : isGiven.z0 === electrical ? 'given' : 'computed';
  const side = (title: string, electrical: boolean, ...cells: TemplateResult[]): TemplateResult =>
    html`<div class="side ${role(electrical)}" role="group" aria-label=${title}>
      <p><strong>${title}</strong> <span class="muted small">${role(electrical)}</span></p>
      <div class="fields">${cells}</div>
    </div>`;
  return html`<div class="sides">
    ${side('Electrical', true, field('z0', 'Z_0', 'Ω', 'degrees'), field('degrees', 'Angle θ', '°', 'z0'))}
    ${side('Physical', false, field('width', 'Width W', lengthUnit, 'length'), field('length', 'Length L', lengthUnit, 'width'))}
  </div>`;
}

export function renderConductor(host: MicrostripCalc): TemplateResult {
  const board = host.result?.substrate;
  return html`<div class="fields">
    ${numberField(host, 'resistivity', 'Resistivity (Ω·m)', board?.resistivity, '')}
    ${numberField(host, 'roughness', 'Roughness, rms', board?.roughness, 'µm')}
  </div>`;
}

/** What the fields would say, for a figure or a saved picture. */
export function describeLine(
  { z0, degrees, frequency, width, length, substrate }: LineDesign,
  unit: LengthUnit,
): string[] {
  const metal = substrate.thickness > 0 ? `, t = ${formatLength(substrate.thickness, fineUnit(unit))}` : '';
  return [
    `Z₀ = ${formatNumber(z0, 4)} Ω and ${formatNumber(degrees, 4)}° at ${formatFrequency(frequency)}: W = ${formatLength(width, unit)}, L = ${formatLength(length, unit)}`,
    `εr = ${formatNumber(substrate.er)}, tan δ = ${formatNumber(substrate.lossTangent)}, h = ${formatLength(substrate.height, unit)}${metal}`,
  ];
}
