import { html, nothing, type TemplateResult } from 'lit';
import type { Budget } from '../../core/requests/budget.js';
import { T0 } from '../../core/values/constants.js';
import { formatFixed, formatFrequency, formatNumber, siPrefix } from '../../core/values/format.js';
import { downloadCsv } from '../shared/export/download.js';
import type { TakeAway } from '../shared/export/take-away.js';
import { formatKelvin } from '../shared/controls/figures.js';
import type { PlotGroup } from '../shared/plot/plot-group.js';
import { curve } from '../shared/plot/plot-options.js';
import { readouts, type Readout } from '../shared/controls/readouts.js';
import { table } from '../shared/controls/table.js';
import type { FriisCascade } from './friis-cascade.js';
import { stageName } from './ordering.js';

export const CONDITION_INPUTS = ['bandwidth', 'sourceTemperature', 'inputPower', 'requiredSnr'];

/** The conditions, what the chain makes of them, and the level diagram. */
export function receiverPanel(host: FriisCascade, plots: PlotGroup, takeAway: TakeAway): TemplateResult {
  const { fields, result, bandwidth } = host;
  const conditions = host.readonly
    ? html`<p class="muted">${describeConditions(host)}</p>`
    : html`<div class="fields">
        ${fields.text('bandwidth', { label: 'Bandwidth', unit: `${siPrefix(bandwidth ?? 1e6).prefix}Hz`, placeholder: 'in MHz' })}
        ${fields.text('sourceTemperature', { label: 'Source temperature', unit: 'K', placeholder: '290 K' })}
        ${fields.text('inputPower', { label: 'Input power', unit: 'dBm', placeholder: 'in dBm' })}
        ${fields.text('requiredSnr', { label: 'Required SNR', unit: 'dB', placeholder: 'in dB' })}
      </div>`;
  return html`${conditions}${result ? html`${readouts(figures(host, result), 'receiver')}${levelDiagram(host, result, plots, takeAway)}` : nothing}`;
}

function describeConditions({ bandwidth, sourceTemperature = T0, inputPower, requiredSnr }: FriisCascade): string {
  const parts = [
    bandwidth !== undefined && `bandwidth ${formatFrequency(bandwidth)}`,
    inputPower !== undefined && `input ${formatNumber(inputPower, 4)} dBm`,
    requiredSnr !== undefined && `required SNR ${formatNumber(requiredSnr)} dB`,
  ];
  return [`Source at ${formatNumber(sourceTemperature)} K`, ...parts.filter(Boolean)].join(', ');
}

function figures({ bandwidth, requiredSnr = -Infinity }: FriisCascade, { receiver }: Budget): Readout[] {
  const figure = (
    name: string,
    label: string,
    meaning: string,
    value: number | undefined,
    unit: string,
    needs: string,
    note = '',
  ): Readout => ({
    name,
    label,
    meaning,
    unit,
    value: formatFixed(value, 1),
    note: value === undefined ? `needs ${bandwidth === undefined ? 'a bandwidth' : needs}` : note,
  });
  const isShort = (receiver.snrOutDb ?? Infinity) < requiredSnr;
  return [
    figure('noise-floor', 'Noise floor', 'k·(Ts + Te)·B', receiver.noiseFloorDbm, 'dBm', '', 'at the input'),
    {
      name: 'system-temperature',
      label: 'T_sys',
      meaning: 'System temperature',
      value: formatKelvin(receiver.systemTemperature),
      unit: 'K',
      note: 'T_s + T_e',
    },
    figure(
      'sensitivity',
      'Sensitivity',
      'The input power that gives the required SNR',
      receiver.sensitivityDbm,
      'dBm',
      'an SNR',
    ),
    figure('snr-in', 'SNR in', 'Signal to noise at the input', receiver.snrInDb, 'dB', 'a power'),
    {
      ...figure(
        'snr-out',
        'SNR out',
        'Signal to noise at the output',
        receiver.snrOutDb,
        'dB',
        'a power',
        isShort ? 'too low' : '',
      ),
      alarming: isShort,
    },
    figure(
      'sfdr',
      'SFDR',
      'Spur-free dynamic range: ⅔·(IIP3 − noise floor)',
      receiver.sfdrDb,
      'dB',
      'an IP3',
      'down to the floor',
    ),
  ];
}

function levelDiagram(
  host: FriisCascade,
  { receiver: { levels }, stages }: Budget,
  plots: PlotGroup,
  takeAway: TakeAway,
): TemplateResult | typeof nothing {
  const shown = (
    [
      ['signalDbm', 'signal', 'gain'],
      ['noiseDbm', 'noise', 'noise'],
    ] as const
  ).filter(([key]) => levels[0][key] !== undefined);
  if (shown.length === 0 || stages.length === 0) return nothing;
  const places = [
    'Input',
    ...stages.map((stage, index) => stageName(stage, index) + (stage.bypassed ? ' (bypassed)' : '')),
  ];
  const title = `Level (dBm): ${shown.map(([key, name]) => (key === 'noiseDbm' ? `${name} dashed` : `${name} solid`)).join(', ')}`;
  const columns = shown.map(([, name]) => `${name[0].toUpperCase()}${name.slice(1)} (dBm)`);
  const csv = (): void =>
    downloadCsv(
      'levels',
      ['After', ...columns],
      levels.map((level, at) => [places[at], ...shown.map(([key]) => level[key])]),
    );
  const caption = [
    describeConditions(host),
    places
      .slice(1)
      .map((name, at) => `${at + 1}: ${name}`)
      .join(', '),
  ];

  return html`<div class="levels">
      ${plots.render([
        {
          title,
          xLabel: 'After stage',
          x: levels.map((_, at) => at),
          xNames: levels.map((_, at) => (at ? String(at) : 'in')),
          curves: shown.map(([key, , tone]) =>
            curve(
              tone,
              levels.map((level) => level[key]),
              key === 'noiseDbm',
            ),
          ),
          describe: (at) => shown.map(([key]) => formatFixed(levels[at][key], 1)).join(', '),
        },
      ])}
      ${table({ name: 'Levels', columns: ['After', ...columns], rows: levels.map((level, at) => [at ? `${at}. ${places[at]}` : places[at], ...shown.map(([key]) => formatFixed(level[key], 1))]) })}
    </div>
    ${host.readonly ? nothing : html`<div class="row controls">${takeAway.tableButton('Levels', csv)}${takeAway.pictureButtons('Levels', () => plots.picture(caption))}</div>`}`;
}
