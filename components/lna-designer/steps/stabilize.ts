import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { AmplifierDesign } from '../../../core/requests/amplifier-design.js';
import type { Remedy, StageFigures } from '../../../core/amplifiers/stabilize.js';
import type { RemedyKind } from '../../../core/amplifiers/stage.js';
import { DASH, formatFixed, formatFrequency } from '../../../core/values/format.js';
import { formatComponent } from '../../shared/circuit/wording.js';
import { downloadCsv } from '../../shared/export/download.js';
import { message } from '../../shared/controls/panels.js';
import { table } from '../../shared/controls/table.js';
import type { LnaDesigner } from '../lna-designer.js';
import { inductanceCodec, ofStage } from '../request.js';
import { changedFor, stageField } from './stage-field.js';

const NAMES: Record<RemedyKind, string> = {
  'series-input': 'Series R at the input',
  'shunt-input': 'Shunt R at the input',
  'series-output': 'Series R at the output',
  'shunt-output': 'Shunt R at the output',
  'source-inductance': 'Source inductance',
};

function sizeOf({ kind }: Remedy, value: number): string {
  return formatComponent({ kind: kind === 'source-inductance' ? 'inductor' : 'resistor', value });
}

function change(now: number | undefined, before: number | undefined): string {
  const text = formatFixed((now ?? NaN) - (before ?? NaN), 2);
  return /^[1-9]|^0\.\d*[1-9]/.test(text) ? `+${text}` : text;
}

/** The remedies for instability, each with what it costs. */
export function renderStabilize(
  host: LnaDesigner,
  result: AmplifierDesign,
  stage: number,
  picker: unknown,
): TemplateResult {
  const { fields, readonly, sections } = host;
  const { remedies: found, remedy: used } = result.stages[stage];
  if (!found) return html``;
  const { stable, before, remedies } = found;
  const input = sections.inputs[2 * stage + 1];
  const where = result.request.scope === 'file' ? 'over the whole file' : 'across the band';
  const asked = ofStage(host.stabilizer, stage);

  const choose = (kind: RemedyKind | 'none' | undefined): void => {
    // The matches were for the stage as it was.
    sections.reopen(host.optimiser.isShown ? sections.inputs : [input]);
    host.enter('stabilizer', changedFor(host, 'stabilizer', stage, kind));
  };
  const heading = (kind: RemedyKind | 'none', name: string): TemplateResult => {
    const isUsed = !sections.isFixed(input) && (used?.kind ?? 'none') === kind;
    return readonly
      ? html`${name}${isUsed ? ' (used)' : ''}`
      : html`<label
          ><input type="radio" name="remedy" .checked=${live(isUsed)} @change=${() => choose(kind)} />${name}</label
        >`;
  };
  const figures = ({ mu, fminDb, gainDb }: StageFigures, isCost: boolean): string[] => [
    formatFixed(mu, 3),
    ...[
      [fminDb, before.fminDb],
      [gainDb, before.gainDb],
    ].map(([now, was]) => formatFixed(now, 2) + (isCost && now !== undefined ? ` (${change(now, was)})` : '')),
  ];
  const rows = [
    [heading('none', 'None'), stable ? 'stable as it is' : DASH, DASH, ...figures(before, false)],
    ...remedies.map((remedy) => {
      const needed =
        remedy.limit === undefined
          ? remedy.mu < 1
            ? 'no value works'
            : 'loop gain stays above 1'
          : `${remedy.kind.startsWith('shunt') ? '≤' : '≥'} ${sizeOf(remedy, remedy.limit)}`;
      return [heading(remedy.kind, NAMES[remedy.kind]), needed, sizeOf(remedy, remedy.value), ...figures(remedy, true)];
    }),
  ];
  const csv = (): void =>
    downloadCsv(
      'remedies',
      ['Remedy', 'Limit (Ω or H)', 'Value (Ω or H)', 'Least μ', 'NFmin (dB)', 'Maximum gain (dB)'],
      [
        ['None', undefined, undefined, before.mu, before.fminDb, before.gainDb],
        ...remedies.map(({ kind, limit, value, mu, fminDb, gainDb }) => [
          NAMES[kind],
          limit,
          value,
          mu,
          fminDb,
          gainDb,
        ]),
      ],
    );
  const inductance = ofStage(host.sourceInductance, stage);

  return html`${
      readonly
        ? nothing
        : html`<div class="options controls">
            ${picker}
            <span class="row"
              ><span class="muted">Stable over</span
              >${fields.switch('stabilizeOver', 'Stable over', { file: 'Whole file', band: 'Band only' })}</span
            >
            <span class="row"
              ><span class="muted">Bias through</span
              >${fields.switch('bias', 'Bias through', { chokes: 'Chokes', lines: 'λ/4 lines', none: 'None' })}</span
            >
            ${stageField(host, 'sourceInductance', stage, inductanceCodec, { label: 'Source inductance', unit: 'nH', placeholder: 'none', shown: inductance ? formatComponent({ kind: 'inductor', value: inductance }, 6) : '' })}
          </div>`
    }
    ${sections.renderFixed(input, 'this stage')}
    ${table({ name: 'Remedies', columns: ['Remedy', 'Needs', 'Used', 'Least μ', 'NF_min (dB)', 'Max gain (dB)'], rows })}
    ${used && used.scope !== result.request.scope ? message('caution', '', `No one remedy is enough over the whole file, so this one, of ${sizeOf(used, used.value)}, is sized for the band alone. Try other bias feeds, or add a second resistor in the schematic.`) : nothing}
    <p class="muted small">
      μ is the least ${where}. The other figures are at ${formatFrequency(result.frequency)}, for the value used: one
      with some margin, standard if that works, or where no value works, the one that comes nearest. The gain is MAG, or
      MSG where the stage is potentially unstable.
    </p>
    ${readonly ? nothing : html`<div class="options controls">${fields.checkbox('gentlest', 'Choose the one that costs the least noise', asked === undefined, (on) => choose(on ? undefined : (used?.kind ?? 'none')))}<span class="row">${host.takeAway.tableButton('Remedies', csv)}</span></div>`}`;
}
