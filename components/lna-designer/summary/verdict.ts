import type { AmplifierDesign } from '../../../core/requests/amplifier-design.js';
import { formatFrequencyRange } from '../../../core/values/format.js';
import { listRanges } from '../../shared/circles/wording.js';
import { formatVswr } from '../../shared/controls/figures.js';
import { biasFaults } from './bias-faults.js';
import { FIGURES, formatApart, formatDb, formatLimit, goalEntries, withUnit, type Goal } from './figures.js';

export interface Verdict {
  tone: 'good' | 'caution' | 'bad';
  title: string;
  reason: string;
}

const OPTIMISING: Verdict = {
  tone: 'caution',
  title: 'Optimising',
  reason: 'These figures are not final, and its stability is not yet confirmed.',
};

/** A search in progress has only come near its limits, so its design gets no verdict yet. */
export function verdictOnShow(design: AmplifierDesign, isOptimising: boolean): Verdict {
  return isOptimising ? OPTIMISING : verdictOf(design);
}

/** The worst thing that is true of a design. Nothing is good unless its stability is known beyond the band. */
function verdictOf(design: AmplifierDesign): Verdict {
  const { stability, missed, circuit, request } = design;
  const shortfalls = missed.map((goal) => describeShortfall(design, goal)).join(' ');
  if (!stability.stable) {
    const where = `μ is below 1, or the loop gain reaches 1, at ${listRanges(stability.doubtful)}.`;
    return { tone: 'bad', title: 'May oscillate', reason: `${where} Stabilise it before you build it. ${shortfalls}` };
  }

  const limitation = limitOfKnowledge(design);
  const checked = formatFrequencyRange(...design.range, 3);
  const reason = limitation
    ? `It is stable at ${checked}, ${limitation}.`
    : `It is unconditionally stable over the whole file, ${checked}. Nothing is known beyond that.`;
  if (missed.length > 0)
    return {
      tone: 'caution',
      title: missed.length > 1 ? 'Goals missed' : 'Goal missed',
      reason: `${shortfalls} ${reason}`,
    };
  if (limitation) return { tone: 'caution', title: 'Stability partly known', reason };
  if (circuit.flaws.length > 0 || biasFaults(design).length > 0)
    return { tone: 'caution', title: 'Not buildable', reason };
  return { tone: 'good', title: goalEntries(request.goals).length > 0 ? 'Goals met' : 'Stable', reason };
}

/** For a screen reader, and for the head of a saved picture. */
export function describeDesign(design: AmplifierDesign): string {
  const { maxNfDb, minGainDb, maxVswrIn, maxVswrOut } = design.reached;
  return [
    `${verdictOf(design).title}.`,
    `Noise figure ${formatDb(maxNfDb)} dB.`,
    `Gain ${formatDb(minGainDb)} dB.`,
    `VSWR ${formatVswr(maxVswrIn)} in, ${formatVswr(maxVswrOut)} out.`,
  ].join(' ');
}

/** Why the check of stability does not settle the matter, if it does not. */
function limitOfKnowledge({ stability, range, transistorRange, band }: AmplifierDesign): string | undefined {
  if (!stability.complete)
    return `which is all that its files share, but a transistor’s file covers ${formatFrequencyRange(...transistorRange, 3)}`;
  if (range[0] >= band[0] || range[1] <= band[1])
    return 'but the data ends at the band, so it may still oscillate beyond';
  return undefined;
}

function describeShortfall({ reached, request }: AmplifierDesign, goal: Goal): string {
  const { label, format } = FIGURES[goal];
  const limit = request.goals[goal] as number;
  const value = Number.isNaN(reached[goal]) ? 'unknown' : withUnit(goal, formatApart(format, reached[goal], limit));
  return `${label} is ${value}, against a goal of ${formatLimit(goal, limit)}.`;
}
