import { html, nothing, type TemplateResult } from 'lit';
import type { AmplifierDesign } from '../../core/requests/amplifier-design.js';
import type { Goals } from '../../core/amplifiers/verify.js';
import { namesByPart } from '../../core/circuits/parts.js';
import { formatFixed, formatFrequency, formatFrequencyRange, formatNumber } from '../../core/values/format.js';
import { DOUBTFUL_NOISE, listRanges } from '../shared/circles/wording.js';
import { formatVswr } from '../shared/controls/figures.js';
import { fileWarnings, message } from '../shared/controls/panels.js';
import { readouts, type Readout } from '../shared/controls/readouts.js';
import { flat } from '../shared/drawing/symbols.js';
import type { LnaDesigner } from './lna-designer.js';

/** The share of stable builds below which the reader is warned. */
const STURDY = 0.98;

export const FIGURES: Record<
  keyof Goals,
  { name: string; label: string; unit?: string; format(value: number | undefined): string }
> = {
  maxNfDb: { name: 'nf', label: 'NF', unit: 'dB', format: (db) => formatFixed(db, 2) },
  minGainDb: { name: 'gain', label: 'Gain', unit: 'dB', format: (db) => formatFixed(db, 2) },
  maxVswrIn: { name: 'vswr-in', label: 'VSWR_in', format: formatVswr },
  maxVswrOut: { name: 'vswr-out', label: 'VSWR_out', format: formatVswr },
  maxRippleDb: { name: 'ripple', label: 'Gain ripple', unit: 'dB', format: (db) => formatFixed(db, 2) },
  minK: { name: 'margin', label: 'K', format: formatRatio },
};

function formatRatio(value: number | undefined): string {
  return formatFixed(value, 3);
}

export function formatGoal(goal: keyof Goals, limit: number): string {
  return `${goal.startsWith('min') ? '≥' : '≤'} ${formatNumber(limit)}`;
}

export function renderReadouts(result: AmplifierDesign | undefined): TemplateResult {
  const figure = (goal: keyof Goals): Readout => {
    const { name, label, unit, format } = FIGURES[goal];
    const [value, limit] = [result?.reached[goal], result?.request.goals[goal]];
    const alarming = result?.missed.includes(goal);
    const lacking = Number.isNaN(value) && (goal === 'maxNfDb' ? 'no noise data' : 'unstable');
    const note =
      lacking ||
      (limit === undefined
        ? result && result.band[0] < result.band[1]
          ? 'worst in band'
          : ''
        : `${alarming ? 'misses' : 'meets'} ${formatGoal(goal, limit)}`);
    return {
      name,
      label,
      unit,
      meaning: `${flat(label)}, the worst across the band`,
      value: alarming ? formatApart(format, value as number, limit as number) : format(value),
      leading: true,
      alarming: alarming || lacking === 'unstable',
      note,
    };
  };
  const { leastMu, mostLoopGain, stable } = result?.stability ?? {};
  const extreme = (
    name: string,
    label: string,
    worst: typeof leastMu,
    isBad: boolean,
    format: (value: number) => string,
  ): Readout => ({
    name,
    label,
    meaning: `${label} over the whole file`,
    value: format(worst?.value ?? NaN),
    note: worst && `at ${formatFrequency(worst.frequency, 3)}`,
    leading: true,
    alarming: isBad && stable === false,
  });
  return readouts(
    [
      ...(['maxNfDb', 'minGainDb', 'maxVswrIn', 'maxVswrOut'] as const).map(figure),
      extreme('mu', 'Least μ', leastMu, (leastMu?.value ?? 1) < 1, formatRatio),
      extreme('loop-gain', 'Most loop gain', mostLoopGain, (mostLoopGain?.value ?? 0) >= 1, (gain) =>
        gain < 1 ? formatApart(formatRatio, gain, 1) : formatRatio(gain),
      ),
    ],
    'amplifier',
  );
}

/** The tone, a short name, and the reason. Nothing is good unless its stability is known beyond the band. */
function verdict(result: AmplifierDesign): ['good' | 'caution' | 'bad', string, string] {
  const {
    stability,
    range,
    transistorRange,
    band,
    missed,
    reached,
    request: { goals },
    circuit,
  } = result;
  const shortfalls = missed
    .map(
      (goal) =>
        `${FIGURES[goal].label} is ${Number.isNaN(reached[goal]) ? 'unknown' : formatShortfall(goal, reached[goal], goals[goal] as number)}, against a goal of ${formatGoal(goal, goals[goal] as number)}.`,
    )
    .join(' ');
  const checked = formatFrequencyRange(...range, 3);
  if (!stability.stable)
    return [
      'bad',
      'May oscillate',
      `μ is below 1, or the loop gain reaches 1, at ${listRanges(stability.doubtful)}. Stabilise it before you build it. ${shortfalls}`,
    ];
  const isBlind = range[0] >= band[0] || range[1] <= band[1];
  const known = !stability.complete
    ? `It is stable at ${checked}, which is all that its files share, but a transistor’s file covers ${formatFrequencyRange(...transistorRange, 3)}.`
    : isBlind
      ? `It is stable at ${checked}, but the data ends at the band, so it may still oscillate beyond.`
      : `It is unconditionally stable over the whole file, ${checked}. Nothing is known beyond that.`;
  if (missed.length > 0)
    return ['caution', missed.length > 1 ? 'Goals missed' : 'Goal missed', `${shortfalls} ${known}`];
  if (!stability.complete || isBlind) return ['caution', 'Stability partly known', known];
  if (circuit.flaws.length > 0 || biasFaults(result).length > 0) return ['caution', 'Not buildable', known];
  return ['good', Object.values(goals).some((goal) => goal !== undefined) ? 'Goals met' : 'Stable', known];
}

/** With just enough digits to differ from the limit. */
function formatApart(format: (value: number) => string, value: number, limit: number): string {
  if (format(value) !== format(limit)) return format(value);
  return formatFixed(value, [3, 4, 5].find((digits) => formatFixed(value, digits) !== formatFixed(limit, digits)) ?? 6);
}

function formatShortfall(goal: keyof Goals, value: number, limit: number): string {
  const { format, unit } = FIGURES[goal];
  return `${formatApart(format, value, limit)}${unit ? ` ${unit}` : ''}`;
}

/** A search in progress has only come near its limits, so its design gets no verdict yet. */
function verdictOf({ result, optimiser }: LnaDesigner): ReturnType<typeof verdict> {
  return optimiser.run?.pending
    ? ['caution', 'Optimising', 'These figures are not final, and its stability is not yet confirmed.']
    : verdict(result as AmplifierDesign);
}

export function verdictBadge(host: LnaDesigner): TemplateResult | typeof nothing {
  if (!host.result) return nothing;
  const [tone, name] = verdictOf(host);
  return html`<span class="badge dims ${tone}">${name}</span>`;
}

export function renderMessages(host: LnaDesigner): TemplateResult | typeof nothing {
  const { result, shelf } = host;
  if (!result) return nothing;
  const [tone, name, reason] = verdictOf(host);
  // Datasheet values have no lines to name, and the doubt about them is told already.
  const isOneRow = result.unphysicalNoise && result.range[0] === result.range[1];
  const used = new Set(
    result.circuit.drawn.flatMap((part) =>
      part.kind === 'network' ? ((part.passive ? shelf.passives : shelf.transistors)[part.network] ?? []) : [],
    ),
  );
  return html`<div class="messages dims">
    <div part="verdict">${message(tone, `${name}.`, reason)}</div>
    ${result.stability.stable && result.stableShare < STURDY && !host.optimiser.run?.pending ? renderThinMargin(result.stableShare) : nothing}
    ${shelf.displacedBand ? message('caution', 'The band was moved.', `This file’s data does not cover ${formatFrequencyRange(...shelf.displacedBand)}. Type the band that you want.`) : nothing}
    ${host.view.renderFlaws()}
    ${biasFaults(result).map((fault) => message('caution', 'It cannot be biased as drawn.', fault))}
    ${result.bias.some(({ unknown }) => unknown) && result.request.bias !== 'none' ? message('caution', 'Check the bias.', 'It relies on a passive part’s file for a DC block or a feed, and the file does not tell.') : nothing}
    ${result.unphysicalNoise ? message('caution', ...DOUBTFUL_NOISE) : nothing}
    ${result.response.network.warnings.filter(({ code }) => code !== 'noise-unphysical').map((warning) => message('caution', '', warning.message))}
    ${[...used].map(({ name: file, summary }) =>
      fileWarnings(
        summary.warnings.filter(({ code }) => !(code === 'noise-unphysical' && isOneRow)),
        file,
      ),
    )}
  </div>`;
}

function renderThinMargin(share: number): TemplateResult {
  return message(
    'caution',
    'Its margin of stability is thin.',
    `With inductors and capacitors of ±5 %, about ${Math.round(100 * (1 - share))} builds in 100 would fail that check. Add loss, or optimise for a higher K.`,
  );
}

function biasFaults({ bias, circuit, request }: AmplifierDesign): string[] {
  const nameOf = (part: number): string => namesByPart(circuit.drawn)[part][0];
  const faults = bias.flatMap(({ transistor, side, fault }) =>
    fault ? [`The ${side} of ${nameOf(transistor)} ${BIAS_FAULTS[fault]}.`] : [],
  );
  return request.bias === 'none' || faults.length === 0 ? [] : [faults.join(' ')];
}

const BIAS_FAULTS = {
  block: 'has no DC block',
  feed: 'has no bias feed',
  feedback: 'is joined to its input by a feedback path with no DC block',
  lead: 'has no DC return through the common lead',
};

/** For a screen reader, and for the head of a saved picture. */
export function describeDesign(result: AmplifierDesign): string {
  const { maxNfDb, minGainDb, maxVswrIn, maxVswrOut } = result.reached;
  return `${verdict(result)[1]}. Noise figure ${formatFixed(maxNfDb, 2)} dB. Gain ${formatFixed(minGainDb, 2)} dB. VSWR ${formatVswr(maxVswrIn)} in, ${formatVswr(maxVswrOut)} out.`;
}
