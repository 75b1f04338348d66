import { html, nothing, type TemplateResult } from 'lit';
import type { MatchDesign } from '../../core/requests/match-design.js';
import { conjugate, type Complex } from '../../core/values/complex.js';
import { formatFrequency, formatPolar, siPrefix } from '../../core/values/format.js';
import { rich } from '../shared/drawing/symbols.js';
import { buttonGroup } from '../shared/controls/buttons.js';
import type { Fields } from '../shared/input/fields.js';
import type { Inputs } from '../shared/input/inputs.js';
import { formatImpedanceOf } from '../shared/smith/reflection-text.js';
import type { TargetOrigin, ValueInput } from './target.js';

interface TargetFormHost extends Pick<Inputs<ValueInput>, 'entry' | 'entryText' | 'hasInput' | 'enter'> {
  readonly fields: Pick<Fields<ValueInput | 'frequency'>, 'text'>;
  readonly result: MatchDesign | undefined;
  readonly frequency?: number;
  readonly readonly: boolean;
}

/** The two meanings of a number, and the inputs that hold it under each. */
const MEANINGS = { present: 'Present', load: 'Match a load' };
const INPUTS = {
  present: { gamma: 'gamma', impedance: 'impedance' },
  load: { gamma: 'loadGamma', impedance: 'load' },
} as const;

/** The fields for the target, and a sentence that gives both it and its conjugate. */
export function renderTarget(host: TargetFormHost, target: TargetOrigin): TemplateResult {
  const { result, readonly } = host;
  const hasFields = !readonly && target.leader?.frequency === undefined;
  const fields = (): TemplateResult =>
    html`<div class="target controls">
      ${target.leader ? nothing : renderValue(host, target)}${renderFrequency(host)}
    </div>`;
  return html`${hasFields ? fields() : nothing}
    <p class="statement dims">${result ? renderStatement(result, target) : nothing}</p>`;
}

function renderValue(host: TargetFormHost, { fromLoad, file }: TargetOrigin): TemplateResult {
  const { result, fields } = host;
  const meaning = fromLoad ? 'load' : 'present';
  const now = INPUTS[meaning];
  const shown = result && (fromLoad ? conjugate(result.gamma) : result.gamma);
  // The number stays and its meaning changes, since that is what a reader who took the wrong one needs.
  const reinterpret = (chosen: string): void => {
    if (chosen === meaning || !shown) return;
    const next = INPUTS[chosen as keyof typeof INPUTS];
    if (file || !host.hasInput(now.gamma, now.impedance)) host.enter(next.gamma, shown);
    else if (host.hasInput(now.impedance)) host.enter(next.impedance, host.entryText(now.impedance));
    else host.enter(next.gamma, host.entryText(now.gamma));
  };
  const gammaField = fields.text(now.gamma, {
    label: 'Γ',
    shown: formatPolar(shown),
    preferShown: Boolean(file) || host.entry(now.gamma).text === undefined,
  });
  const impedanceField = fields.text(now.impedance, {
    label: 'Z',
    shown: result && shown && formatImpedanceOf(shown, result.z0),
    unit: 'Ω',
    preferShown: Boolean(file),
  });
  return html`${buttonGroup('What is given', MEANINGS, meaning, reinterpret)} ${gammaField} ${impedanceField}`;
}

function renderFrequency(host: TargetFormHost): TemplateResult {
  const frequency = host.frequency ?? host.result?.frequency;
  return host.fields.text('frequency', {
    label: 'Frequency',
    shown: frequency === undefined ? '' : formatFrequency(frequency),
    preferShown: true,
    unit: frequency === undefined ? 'GHz' : `${siPrefix(frequency).prefix}Hz`,
  });
}

function renderStatement({ gamma, z0 }: MatchDesign, { fromLoad, leader, symbol }: TargetOrigin): TemplateResult {
  const stated = (name: string, value: Complex): TemplateResult =>
    html`<span>${rich(name)} = ${formatPolar(value)}</span> <span>(${formatImpedanceOf(value, z0)})</span>`;
  if (fromLoad)
    return html`The load has ${stated('Γ', conjugate(gamma))}. To match it, the network presents its conjugate,
    ${stated('Γ*', gamma)}.`;
  return html`Looking into the network, ${leader ? 'the transistor' : 'one'} is to see ${stated(symbol, gamma)}. That
  matches a load of ${stated(`${symbol}*`, conjugate(gamma))}.`;
}
