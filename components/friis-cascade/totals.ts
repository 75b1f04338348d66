import { html, nothing, type TemplateResult } from 'lit';
import type { Budget } from '../../core/budgets/budget.js';
import { formatFixed } from '../../core/values/format.js';
import { formatKelvin, formatMeasure } from '../shared/figures.js';
import { fileWarnings, message } from '../shared/panels.js';
import { readouts, type Readout } from '../shared/readouts.js';
import type { FriisCascade } from './friis-cascade.js';

/** Past this, the gain into the real load is worth saying. */
const NOTABLE_MISMATCH_DB = 0.2;

export function renderTotals(result: Budget | undefined): TemplateResult {
  const power = (name: string, label: string, meaning: string, dbm: number | undefined): Readout => ({
    name, label, meaning, value: formatFixed(dbm, 1), unit: 'dBm', note: result && dbm === undefined ? 'none given' : '',
  });
  const measureNote = !result ? '' : result.noiseMeasure === undefined ? 'no gain' : '';
  return readouts([
    { name: 'nf', label: 'NF', meaning: 'Noise figure of the chain', value: formatFixed(result?.nfDb, 2), unit: 'dB', leading: true },
    { name: 'gain', label: 'Gain', meaning: 'Available gain of the chain', value: formatFixed(result?.gainDb, 2), unit: 'dB', leading: true },
    { name: 'te', label: 'T_e', meaning: 'Effective input noise temperature', value: formatKelvin(result?.noiseTemperature), unit: 'K', leading: true },
    { name: 'm', label: 'Measure M', meaning: 'Noise measure', value: formatMeasure(result?.noiseMeasure), note: measureNote, leading: true },
    power('iip3', 'IIP3', 'Third-order intercept at the input', result?.iip3Dbm),
    power('oip3', 'OIP3', 'Third-order intercept at the output', result?.oip3Dbm),
    power('ip1db', 'IP1dB', '1 dB compression point at the input', result?.ip1dbDbm),
    power('op1db', 'OP1dB', '1 dB compression point at the output', result?.op1dbDbm),
  ], 'headline');
}

export function describeTotals({ nfDb, gainDb }: Budget): string {
  return `Noise figure ${formatFixed(nfDb, 2)} dB. Gain ${formatFixed(gainDb, 2)} dB.`;
}

/** What the reader must know to trust the totals. */
export function renderCaveats({ list, known, result }: FriisCascade): TemplateResult {
  const ofStages = list.stages.filter(({ bypassed }) => !bypassed).map((stage) => {
    const { output, stage: resolved } = known.get(stage) ?? {};
    const name = resolved?.name ?? 'A stage';
    const isMismatched = output?.deliveredDb !== undefined && output.gainDb - output.deliveredDb > NOTABLE_MISMATCH_DB;
    const figures = html`Its available gain of ${formatFixed(output?.gainDb, 2)} dB takes a lossless match after it. Without one it delivers ${formatFixed(output?.deliveredDb, 2)} dB.`;
    return html`${isMismatched ? message('caution', `${name} is not matched at its output.`, figures) : nothing}
    ${stage.kind === 'file' ? fileWarnings(stage.source.current?.summary.warnings ?? [], name) : nothing}`;
  });
  return html`<div class="messages dims">
    ${result?.receiver.compressed ? message('bad', 'The chain is in compression.', 'The input power is at or above its IP1dB, so the gain, levels and SNR shown do not hold.') : nothing}
    ${ofStages}
    <p class="muted small" part="assumptions">
      Gains are available gains, and each stage is taken to be matched and to see the source for which its noise figure holds. A mixer’s noise figure is single-sideband,
      with the image filtered out. IP3 is the worst case, P1dB is an estimate, and a stage without them counts as linear.
    </p>
  </div>`;
}
