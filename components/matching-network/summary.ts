import { html, nothing, type TemplateResult } from 'lit';
import type { MatchDesign } from '../../core/requests/match-design.js';
import { formatFixed, formatFrequencyRange, formatNumber, formatPolar } from '../../core/values/format.js';
import { describePart, describeSubstitute, formatBandwidth, formatReturnLoss } from '../shared/circuit/wording.js';
import { formatVswr } from '../shared/controls/figures.js';
import { button } from '../shared/input/fields.js';
import { fileWarnings, message } from '../shared/controls/panels.js';
import { readouts } from '../shared/controls/readouts.js';
import { formatImpedanceOf } from '../shared/smith/reflection-text.js';
import type { MatchingNetwork } from './matching-network.js';

const MISSED_DB = 14;

export function renderReadouts(result: MatchDesign | undefined): TemplateResult {
  const band = result?.bandwidth;
  const level = result ? `${formatNumber(result.levelDb)} dB` : '';
  return readouts([
    {
      name: 'return-loss',
      label: 'Return loss',
      meaning: 'At the Z0 port, at the design frequency',
      value: result && formatReturnLoss(result.returnLossDb),
      unit: 'dB',
      leading: true,
      alarming: result && !band,
    },
    {
      name: 'loss',
      label: 'Loss',
      meaning: 'The power that the parts dissipate',
      value: formatFixed(result?.lossDb, 2),
      unit: 'dB',
      leading: true,
      note: result && 'in the parts',
    },
    {
      name: 'bandwidth',
      label: `Bandwidth at ${level}`,
      meaning: 'Where the return loss is above this level',
      value: result && formatBandwidth(band, result.frequency),
      unit: '%',
      leading: true,
      note: band
        ? formatFrequencyRange(band.low, band.high, band.high - band.low < band.low / 50 ? 5 : 3)
        : result && `return loss is below ${level}`,
    },
    {
      name: 'presented',
      label: 'Presents, as built',
      meaning: 'The reflection seen looking into the network',
      value: result && formatPolar(result.presented),
      leading: true,
      note: result && formatImpedanceOf(result.presented, result.z0),
    },
  ]);
}

export function renderMessages(host: MatchingNetwork): TemplateResult {
  const {
    result,
    target: { leader, file },
    readonly,
  } = host;
  const vswr = leader?.[host.port].vswr;
  const misses = result !== undefined && result.returnLossDb < MISSED_DB;
  const again = readonly ? nothing : button('Synthesise again', () => host.enter('parts', undefined));
  return html`<div class="messages dims">
    ${leader && !leader.stable ? message('bad', 'Unstable.', 'The terminations that it follows can make the transistor oscillate.') : nothing}
    ${host.view.renderFlaws()}
    ${result && !result.topology && !readonly ? message('', '', 'These are your own parts, so they stay as they are when the target moves.', again) : nothing}
    ${result?.substituted ? message('caution', '', describeSubstitute(result.topology ?? '')) : nothing}
    ${misses && result.topology ? message('caution', 'As built, it misses the target.', `${result.circuit.substrate ? 'The lands of its parts are lines that this topology cannot make up for' : 'Its parts’ loss or standard values spoil it'}. Choose another, or tune it.`) : nothing}
    ${vswr !== undefined && vswr > 1.01 && !misses ? message('', '', `The figures here are for a load of ${host.target.symbol}*. With the transistor in its place, the ${host.port} VSWR is ${formatVswr(vswr)}.`) : nothing}
    ${fileWarnings(file?.summary.warnings ?? [])}
  </div>`;
}

/** For a screen reader. */
export function describeMatch({ circuit, returnLossDb, lossDb }: MatchDesign): string {
  return `${circuit.drawn.map(describePart).join('; ') || 'No parts'}. Return loss ${formatReturnLoss(returnLossDb)} dB, loss ${formatFixed(lossDb, 2)} dB.`;
}
