// The names and digits that the measurement's verdict, its table and its explanation share.
import type { Goals } from '../../../core/amplifiers/verify.js';
import type { GoalCheck } from '../../../core/measurements/judge-measurement.js';
import { formatFrequencyRange } from '../../../core/values/format.js';
import { FIGURES, type GoalName } from '../summary/figures.js';

/** The figures that are shown whether or not they have a goal. */
export const MAIN_FIGURES: GoalName[] = ['maxNfDb', 'minGainDb', 'maxVswrIn', 'maxVswrOut'];

/** A rejection has the digits, the unit and the sense of a gain. */
export function figureOf(goal: keyof Goals): GoalName {
  return goal === 'rejection' ? 'minGainDb' : goal;
}

export function labelOf({ goal, band }: Pick<GoalCheck, 'goal' | 'band'>): string {
  return goal === 'rejection' ? `Rejection at ${formatFrequencyRange(...band)}` : FIGURES[goal].label;
}
