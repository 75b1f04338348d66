import { html, nothing, type TemplateResult } from 'lit';
import { formatFrequencyRange, formatNumber, siPrefix } from '../../core/values/format.js';
import type { LnaDesigner } from './lna-designer.js';

export function renderGoals(host: LnaDesigner): TemplateResult | typeof nothing {
  const { fields, result, maxVswr } = host;
  if (host.readonly) return nothing;
  const band = host.frequency ? ([host.frequency, host.frequency] as const) : result?.band;
  const goal = (name: string, label: string, unit?: string): TemplateResult =>
    fields.text(name, { label, unit, placeholder: 'any' });
  const vswr = (name: 'maxVswrIn' | 'maxVswrOut', label: string): TemplateResult => {
    // So that emptying one field lifts that port's limit, the shared one is split first.
    const beforeEdit = (): void => {
      if (maxVswr === undefined) return;
      for (const port of ['maxVswrIn', 'maxVswrOut']) if (!host.hasInput(port)) host.setByReader(port, maxVswr);
      host.setByReader('maxVswr', undefined);
    };
    return fields.text(name, {
      label,
      placeholder: 'any',
      shown: maxVswr === undefined ? undefined : formatNumber(maxVswr),
      beforeEdit,
    });
  };
  return html`<div class="fields goals controls" part="goals">
    ${fields.text('band', { label: 'Band', shown: band && formatFrequencyRange(band[0], band[1]), unit: `${siPrefix(band?.[1] ?? 1e9).prefix}Hz`, isBare: (text) => /^[^a-z]*\d(\s*to\s*[\d.,]+)?\s*$/i.test(text) })}
    ${goal('minGain', 'Gain at least', 'dB')} ${goal('maxNf', 'NF at most', 'dB')}
    ${vswr('maxVswrIn', 'VSWR_in at most')} ${vswr('maxVswrOut', 'VSWR_out at most')}
  </div>`;
}
