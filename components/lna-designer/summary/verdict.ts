import type { AmplifierDesign } from '../../../core/requests/amplifier-design.js';
import { formatVswr } from '../../shared/controls/figures.js';
import { biasFaults } from './bias-faults.js';
import { FIGURES, formatApart, formatDb, formatLimit, goalEntries, withUnit, type Goal } from './figures.js';
import {
  describeDoubt,
  describeOscillation,
  describePlaceholders,
  describeStable,
  restsOnPlaceholders,
} from './stability-wording.js';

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
  if (restsOnPlaceholders(stability))
    return { tone: 'caution', title: 'Stability unknown', reason: describePlaceholders(stability) };
  if (stability.oscillations.length > 0)
    return { tone: 'bad', title: 'Oscillates', reason: describeOscillation(design) };
  if (!stability.stable)
    return { tone: 'bad', title: 'May oscillate', reason: `${describeDoubt(stability)} ${shortfalls}` };

  const { text: reason, isSettled } = describeStable(design);
  if (missed.length > 0)
    return {
      tone: 'caution',
      title: missed.length > 1 ? 'Goals missed' : 'Goal missed',
      reason: `${shortfalls} ${reason}`,
    };
  if (!isSettled) return { tone: 'caution', title: 'Stability partly known', reason };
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

function describeShortfall({ reached, request }: AmplifierDesign, goal: Goal | 'rejection'): string {
  if (goal === 'rejection') return 'The rejection outside the band is less than its goal.';
  const { label, format } = FIGURES[goal];
  const limit = request.goals[goal] as number;
  const value = Number.isNaN(reached[goal]) ? 'unknown' : withUnit(goal, formatApart(format, reached[goal], limit));
  return `${label} is ${value}, against a goal of ${formatLimit(goal, limit)}.`;
}
