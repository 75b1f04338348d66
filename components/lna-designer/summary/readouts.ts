// The strip of figures at the top.
import type { TemplateResult } from 'lit';
import type { StabilityCheck } from '../../../core/amplifiers/verify.js';
import type { AmplifierDesign } from '../../../core/requests/amplifier-design.js';
import { formatFrequency } from '../../../core/values/format.js';
import { readouts, type Readout } from '../../shared/controls/readouts.js';
import { flat } from '../../shared/drawing/symbols.js';
import { FIGURES, formatApart, formatLimit, formatRatio, type Goal } from './figures.js';

type Reading = Pick<Readout, 'value' | 'note' | 'alarming'>;

const MAIN_FIGURES: Goal[] = ['maxNfDb', 'minGainDb', 'maxVswrIn', 'maxVswrOut'];

/** With no design yet, each figure is a dash. */
export function renderReadouts(design: AmplifierDesign | undefined): TemplateResult {
  const inBand = MAIN_FIGURES.map((goal): Readout => {
    const { name, label, unit } = FIGURES[goal];
    const meaning = `${flat(label)}, the worst across the band`;
    return { name, label, unit, meaning, ...(design && goalReading(design, goal)) };
  });
  const overFile: Readout[] = [
    {
      name: 'mu',
      label: 'Least μ',
      meaning: 'Least μ over the whole file',
      ...(design && muReading(design.stability)),
    },
    {
      name: 'loop-gain',
      label: 'Most loop gain',
      meaning: 'Most loop gain over the whole file',
      ...(design && loopGainReading(design.stability)),
    },
  ];
  const leading = [...inBand, ...overFile].map((readout) => ({ ...readout, leading: true }));
  return readouts(leading, 'amplifier');
}

function goalReading({ reached, missed, request, band }: AmplifierDesign, goal: Goal): Reading {
  const { format } = FIGURES[goal];
  const value = reached[goal];
  const limit = request.goals[goal];
  const isMissed = missed.includes(goal);
  if (Number.isNaN(value))
    return goal === 'maxNfDb' ? { note: 'no noise data', alarming: isMissed } : { note: 'unstable', alarming: true };
  if (limit === undefined) return { value: format(value), note: band[0] < band[1] ? 'worst in band' : '' };
  if (!isMissed) return { value: format(value), note: `meets ${formatLimit(goal, limit)}` };
  return { value: formatApart(format, value, limit), note: `misses ${formatLimit(goal, limit)}`, alarming: true };
}

function muReading({ leastMu: { value, frequency }, stable }: StabilityCheck): Reading {
  return { value: formatRatio(value), note: `at ${formatFrequency(frequency, 3)}`, alarming: value < 1 && !stable };
}

function loopGainReading({ mostLoopGain: { value, frequency }, stable }: StabilityCheck): Reading {
  return {
    value: value < 1 ? formatApart(formatRatio, value, 1) : formatRatio(value),
    note: `at ${formatFrequency(frequency, 3)}`,
    alarming: value >= 1 && !stable,
  };
}
