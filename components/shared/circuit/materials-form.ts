import { html, nothing, type TemplateResult } from 'lit';
import { formatQ } from '../../../core/circuits/notation.js';
import { formatNumber } from '../../../core/values/format.js';
import { select } from '../input/fields.js';
import { fineUnit, formatLength, type LengthUnit } from '../microstrip/lengths.js';
import { PRESET_NAMES, PRESETS } from '../microstrip/presets.js';
import type { CircuitHost, PartEditor } from './part-editor.js';

/** The choices of standard values and of substrate, and the parts' Q. */
export function renderMaterials(host: CircuitHost, editor: PartEditor): TemplateResult | typeof nothing {
  if (host.readonly) return nothing;
  const { fields, basics, lengthUnit, hasSubstrate } = host;
  const preset = host.substrate && PRESETS[host.substrate];
  const isPure = preset && !host.hasInput('er', 'lossTangent');
  const chooseValues = (values: string): void => {
    host.setByReader('values', values);
    editor.snap();
    host.announce('values');
  };
  const chooseBoard = (name: string): void => {
    if (name === 'custom') return host.requestUpdate();
    // A height or a thickness that was given outlasts a change of material.
    for (const each of ['er', 'lossTangent', ...(name ? [] : ['height', 'thickness'])])
      host.setByReader(each, undefined);
    host.enter('substrate', name);
  };
  const boards: [string, string][] = [
    ['', 'Ideal lines'],
    ...(hasSubstrate && !isPure ? [['custom', 'Custom'] as [string, string]] : []),
    ...PRESET_NAMES.map((name): [string, string] => [name, PRESETS[name].title]),
  ];
  const length = (name: string, label: string, metres: number | undefined, unit: LengthUnit): TemplateResult =>
    fields.text(name, {
      label,
      unit,
      shown: metres === undefined ? undefined : formatLength(metres, unit),
      preferShown: true,
    });
  const number = (name: string, label: string, value: number | undefined): TemplateResult =>
    fields.text(name, { label, shown: value === undefined ? undefined : formatNumber(value) });
  return html`<div class="fields materials controls">
    <label class="stacked"
      ><span>Part values</span>${select(
        'Part values',
        ['exact', 'E12', 'E24', 'E96'].map((name) => [name, name.replace('ex', 'Ex')]),
        host.values,
        chooseValues,
      )}</label
    >
    ${fields.text('inductorQ', { label: 'Inductor Q', shown: formatQ(basics.inductorQ) })}
    ${fields.text('capacitorQ', { label: 'Capacitor Q', shown: formatQ(basics.capacitorQ) })}
    <label class="stacked"
      ><span>Substrate</span
      >${select('Substrate', boards, isPure ? (host.substrate as string) : hasSubstrate ? 'custom' : '', chooseBoard)}</label
    >
    ${
      hasSubstrate
        ? html`${number('er', 'ε_r', preset?.er)}
            ${length('height', 'Height h', host.height ?? preset?.height, lengthUnit)}
            ${length('thickness', 'Metal t', host.thickness ?? preset?.thickness ?? 0, fineUnit(lengthUnit))}
            ${number('lossTangent', 'tan δ', preset?.lossTangent ?? 0)}
            ${length('minWidth', 'Narrowest track', basics.minWidth, lengthUnit)}
            <label class="stacked"
              ><span>Units</span>${select(
                'Units',
                [
                  ['mm', 'mm'],
                  ['mil', 'mil'],
                ],
                lengthUnit,
                (unit) => host.enter('units', unit),
              )}</label
            >`
        : nothing
    }
  </div>`;
}

/** What the fields would say, for a figure or a saved picture. */
export function describeMaterials({ basics: { inductorQ, capacitorQ }, result, lengthUnit }: CircuitHost): string {
  const board = result?.circuit.substrate;
  const lines = board
    ? `Microstrip on εr = ${formatNumber(board.er)}, h = ${formatLength(board.height, lengthUnit)}, t = ${formatLength(board.thickness ?? 0, fineUnit(lengthUnit))}, tan δ = ${formatNumber(board.lossTangent ?? 0)}.`
    : 'Lines are ideal.';
  return `Q of inductors: ${formatQ(inductorQ)}; of capacitors: ${formatQ(capacitorQ)}. ${lines}`;
}
