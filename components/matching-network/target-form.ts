import { html, nothing, type TemplateResult } from 'lit';
import { conjugate, type Complex } from '../../core/values/complex.js';
import { formatFrequency, formatPolar, siPrefix } from '../../core/values/format.js';
import { formatImpedanceOf } from '../shared/smith/reflection-text.js';
import { rich } from '../shared/drawing/symbols.js';
import type { MatchingNetwork } from './matching-network.js';

/** The fields for the target, and a sentence that gives both it and its conjugate. */
export function renderTarget(host: MatchingNetwork): TemplateResult {
  const { result, fields, target, readonly } = host;
  const { fromLoad, leader, file, symbol } = target;
  const shown = result && (fromLoad ? conjugate(result.gamma) : result.gamma);
  const [gammaInput, impedanceInput] = fromLoad ? ['loadGamma', 'load'] : ['gamma', 'impedance'];
  const frequency = host.frequency ?? result?.frequency;

  // The number stays and its meaning changes, since that is what a reader who took the wrong one needs.
  const turn = (meaning: string): void => {
    if ((meaning === 'load') === fromLoad || !shown) return;
    const [asGamma, asImpedance] = meaning === 'load' ? ['loadGamma', 'load'] : ['gamma', 'impedance'];
    if (file || !host.hasInput(gammaInput, impedanceInput)) host.enter(asGamma, shown);
    else if (host.hasInput(impedanceInput)) host.enter(asImpedance, host.entryText(impedanceInput));
    else host.enter(asGamma, host.entryText(gammaInput));
  };
  const values = html`${fields.switch('', 'What is given', { present: 'Present', load: 'Match a load' }, turn, fromLoad ? 'load' : 'present')}
  ${fields.text(gammaInput, { label: 'Γ', shown: formatPolar(shown), preferShown: Boolean(file) || host.entry(gammaInput).text === undefined })}
  ${fields.text(impedanceInput, { label: 'Z', shown: result && shown && formatImpedanceOf(shown, result.z0), unit: 'Ω', preferShown: Boolean(file) })}`;
  const frequencyField = (): TemplateResult =>
    fields.text('frequency', {
      label: 'Frequency',
      shown: frequency === undefined ? '' : formatFrequency(frequency),
      preferShown: true,
      unit: `${siPrefix(frequency ?? 1e9).prefix}Hz`,
    });

  const both = (name: string, gamma: Complex): TemplateResult =>
    html`<span>${rich(name)} = ${formatPolar(gamma)}</span>
      <span>(${formatImpedanceOf(gamma, result?.z0 ?? 50)})</span>`;
  const statement = (gamma: Complex): TemplateResult =>
    fromLoad
      ? html`The load has ${both('Γ', conjugate(gamma))}. To match it, the network presents its conjugate,
        ${both('Γ*', gamma)}.`
      : html`Looking into the network, ${leader ? 'the transistor is to see' : 'one is to see'} ${both(symbol, gamma)}.
        That matches a load of ${both(`${symbol}*`, conjugate(gamma))}.`;
  return html`${readonly || leader?.frequency !== undefined ? nothing : html`<div class="target controls">${leader ? nothing : values}${frequencyField()}</div>`}
    <p class="statement dims">${result ? statement(result.gamma) : nothing}</p>`;
}
