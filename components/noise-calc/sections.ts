import { html, nothing, type TemplateResult } from 'lit';
import type { Problem } from '../../core/errors.js';
import type { Worksheet } from '../../core/requests/noise-worksheet.js';
import { toDbm } from '../../core/values/decibels.js';
import { formatEngineering, formatFixed, formatNumber, formatQuantity, siPrefix } from '../../core/values/format.js';
import { formatKelvin } from '../shared/controls/figures.js';
import { message } from '../shared/controls/panels.js';
import { readouts, type Readout } from '../shared/controls/readouts.js';
import { rich } from '../shared/drawing/symbols.js';
import type { NoiseCalc } from './noise-calc.js';
import { EXAMPLES } from './request.js';

type NumberInput = Exclude<keyof typeof EXAMPLES, 'gammaOpt' | 'measurements'>;
type Field = [name: string, label: string, text: string | undefined, unit?: string];

const PREFIXED = ['Ω', 'Hz', 'A'];
/** Rn is doubtful if 0.01 dB moves it by more than this share. */
const DOUBTFUL_SHARE = 0.1;

export const UNPHYSICAL =
  'No real two-port has these noise parameters (F_min − 1 exceeds 4·R_n·Re Y_opt), so check the readings.';

export function numberField(host: NoiseCalc, name: NumberInput, label: string, symbol: string): Field {
  const value = host[name] ?? EXAMPLES[name];
  if (!PREFIXED.includes(symbol)) return [name, label, `${formatNumber(value)} ${symbol}`, symbol];
  return [
    name,
    label,
    formatQuantity(value, symbol),
    siPrefix(symbol === 'Hz' ? Math.max(value, 1) : value).prefix + symbol,
  ];
}

export function problemAt({ result }: NoiseCalc, name: string): Problem | undefined {
  return result?.problems.find(({ field }) => field === name);
}

/** A row of fields or, in a figure, a line of text. */
export function inputs(host: NoiseCalc, ...fields: Field[]): TemplateResult {
  if (host.readonly)
    return html`<p class="given">${fields.map(([, label, text]) => html`<span>${rich(label)} = ${text}</span> `)}</p>`;
  return html`<div class="fields">
    ${fields.map(([name, label, shown, unit]) => host.fields.text(name, { label, shown, unit, preferShown: true, problem: problemAt(host, name) }))}
  </div>`;
}

function amount(name: string, label: string, value: number | undefined, symbol: string, note = '', per = ''): Readout {
  return {
    name,
    label,
    meaning: note,
    value: value === undefined ? undefined : formatEngineering(value, symbol, 4) + per,
    note,
    leading: true,
  };
}

function dbm(watts: number | undefined, per = ''): string {
  return watts === undefined ? '' : `${formatFixed(toDbm(watts), 2)} dBm${per}`;
}

const bandwidth = (host: NoiseCalc): Field => numberField(host, 'bandwidth', 'Bandwidth B', 'Hz');

/** One of NF, F and Te: the one given, or with fewer digits what follows from it. */
function figureField(
  host: NoiseCalc,
  name: 'nf' | 'noiseFactor' | 'noiseTemperature',
  label: string,
  unit: string,
): Field {
  const value = host[name] ?? host.result?.figure?.[name === 'nf' ? 'nfDb' : name];
  return [
    name,
    label,
    value === undefined ? undefined : `${formatNumber(value, host[name] === undefined ? 4 : 6)} ${unit}`.trim(),
    unit || undefined,
  ];
}

export function thermalSection(host: NoiseCalc, result?: Worksheet): TemplateResult {
  const noise = result?.thermal;
  return html`${inputs(host, numberField(host, 'resistance', 'Resistance R', 'Ω'), numberField(host, 'temperature', 'Temperature T', 'K'), bandwidth(host))}
  ${readouts([
    amount('volts', 'Voltage √(4kTBR)', noise?.volts, 'V', 'rms, open circuit'),
    amount('watts', 'Available power kTB', noise?.watts, 'W', dbm(noise?.watts)),
    amount('volts-density', 'Voltage density', noise?.voltsPerRootHertz, 'V', '', '/√Hz'),
    amount('watts-density', 'Power density kT', noise?.wattsPerHertz, 'W', dbm(noise?.wattsPerHertz, '/Hz'), '/Hz'),
  ])}`;
}

export function shotSection(host: NoiseCalc, result?: Worksheet): TemplateResult {
  return html`${inputs(host, numberField(host, 'current', 'Direct current I', 'A'), bandwidth(host))}
  ${readouts([amount('amperes', 'Current √(2qIB)', result?.shot?.amperes, 'A', 'rms'), amount('amperes-density', 'Current density', result?.shot?.amperesPerRootHertz, 'A', '', '/√Hz')])}`;
}

export function figureSection(host: NoiseCalc): TemplateResult {
  return html`${inputs(host, figureField(host, 'nf', 'Noise figure NF', 'dB'), figureField(host, 'noiseFactor', 'Noise factor F', ''), figureField(host, 'noiseTemperature', 'Temperature T_e', 'K'))}
    <p class="muted small">
      ${rich('NF = 10·log F, and T_e = (F − 1)·290 K. Noise figure is defined with the source at 290 K, whatever the real source is at.')}
    </p>`;
}

export function outputSection(host: NoiseCalc, result?: Worksheet): TemplateResult {
  const noise = result?.output;
  const percent = noise?.total ? (100 * noise.fromSource) / noise.total : undefined;
  return html`${inputs(host, numberField(host, 'gain', 'Available gain G', 'dB'), figureField(host, 'nf', 'Noise figure NF', 'dB'), numberField(host, 'temperature', 'Source at T_s', 'K'), bandwidth(host))}
  ${readouts([
    amount('from-source', 'Source, G·k·T_s·B', noise?.fromSource, 'W', dbm(noise?.fromSource)),
    amount('from-amplifier', 'Amplifier, G·k·T_e·B', noise?.fromAmplifier, 'W', dbm(noise?.fromAmplifier)),
    amount('total', 'Total', noise?.total, 'W', dbm(noise?.total)),
    {
      name: 'system-temperature',
      label: 'T_s + T_e',
      meaning: 'System temperature',
      value: formatKelvin(noise?.systemTemperature),
      unit: 'K',
      leading: true,
    },
  ])}
  ${
    percent === undefined
      ? nothing
      : html`<div class="split dims">
          <div class="bar" aria-hidden="true"><span .style=${`width: ${percent}%`}></span></div>
          <p class="small">
            <span class="of-source">Source ${formatFixed(percent, 1)} %</span>
            <span class="of-amplifier">Amplifier ${formatFixed(100 - percent, 1)} %</span>
          </p>
        </div>`
  }`;
}

export function resistanceSection(host: NoiseCalc, result?: Worksheet): TemplateResult {
  const found = result?.resistance;
  const gammaOpt: Field = ['gammaOpt', 'Γ_opt', host.entryText('gammaOpt') ?? EXAMPLES.gammaOpt];
  return html`${inputs(host, numberField(host, 'fmin', 'NF_min', 'dB'), gammaOpt, numberField(host, 'nfAtZ0', 'NF at Γ_s = 0', 'dB'), numberField(host, 'z0', 'Z_0', 'Ω'))}
    ${readouts([
      {
        name: 'rn',
        label: 'R_n',
        meaning: 'Noise resistance',
        value: formatNumber(found?.rnOhms, 4),
        unit: 'Ω',
        leading: true,
        note: found && `±${formatNumber(found.sensitivityOhms, 2)} Ω for ±0.01 dB`,
      },
      {
        name: 'rn-normalized',
        label: 'r_n = R_n/Z_0',
        meaning: 'Normalised noise resistance',
        value: formatNumber(found && found.rnOhms / found.z0, 4),
        leading: true,
      },
    ])}
    <div class="messages dims">
      ${found && found.sensitivityOhms > DOUBTFUL_SHARE * found.rnOhms ? message('caution', 'Poorly determined.', 'The noise figure at Γ_s = 0 is so near NF_min that a small error changes R_n greatly. Measure with more sources, and fit.') : nothing}
      ${found?.physical === false ? message('caution', 'Doubtful.', UNPHYSICAL) : nothing}
      <p class="muted small">
        ${rich('r_n = (F − F_min)·|1 + Γ_opt|²/(4·|Γ_opt|²), with F measured from a Z_0 source.')}
      </p>
    </div>`;
}
