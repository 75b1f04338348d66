// The figures that the fitted model promises for the board on the bench.
import type { Goals, Reached } from '../../amplifiers/verify.js';
import { gammaToVswr, vswrToMagnitude } from '../../values/reflection.js';

export interface Figures {
  reached: Reached;
  rejectionsDb: number[];
}

/** What counts as one unit of shortfall in each figure. A VSWR's is in |Γ|. */
const SCALES = { minGainDb: 1, maxNfDb: 0.1, maxVswrIn: 0.05, maxVswrOut: 0.05, maxRippleDb: 0.5, minK: 0.1 };
const REJECTION_SCALE_DB = 2;

/** A port that gives out power has no VSWR. */
function reflectionOf(vswr: number): number {
  return Number.isNaN(vswr) ? 1 : vswrToMagnitude(vswr);
}

/**
 * Gives a function that adds to the model's figures whatever the fit left unexplained, so that the board as it stands
 * has the figures that were measured. `gainDb` is the fit's own offset, for a gain that was not measured in the band.
 */
export function forecaster(fitted: Figures, measured: Figures, gainDb: number): (figures: Figures) => Figures {
  const offset = (goal: keyof Reached, otherwise = 0): number => {
    const difference = measured.reached[goal] - fitted.reached[goal];
    return Number.isFinite(difference) ? difference : otherwise;
  };
  const vswr = (goal: 'maxVswrIn' | 'maxVswrOut', value: number): number => {
    if (Number.isNaN(value + measured.reached[goal] + fitted.reached[goal])) return value;
    const reflection = reflectionOf(value) + reflectionOf(measured.reached[goal]) - reflectionOf(fitted.reached[goal]);
    return gammaToVswr({ re: Math.max(reflection, 0), im: 0 }) ?? NaN;
  };
  return ({ reached, rejectionsDb }) => ({
    reached: {
      minGainDb: reached.minGainDb + offset('minGainDb', gainDb),
      maxNfDb: reached.maxNfDb + offset('maxNfDb'),
      maxVswrIn: vswr('maxVswrIn', reached.maxVswrIn),
      maxVswrOut: vswr('maxVswrOut', reached.maxVswrOut),
      maxRippleDb: Math.max(reached.maxRippleDb + offset('maxRippleDb'), 0),
      minK: reached.minK,
    },
    rejectionsDb: rejectionsDb.map(
      (db, index) => db + (measured.rejectionsDb[index] - fitted.rejectionsDb[index] || 0),
    ),
  });
}

/** For each goal, how far the figures fall short of it, in its own scale. It is NaN for a figure that is not known. */
export function shortfallsOf({ reached, rejectionsDb }: Figures, goals: Goals): { goal: keyof Goals; by: number }[] {
  const ofFigures = (Object.keys(SCALES) as (keyof Reached)[]).flatMap((goal) => {
    const limit = goals[goal];
    if (limit === undefined) return [];
    const excess = goal.startsWith('maxVswr')
      ? reflectionOf(reached[goal]) - reflectionOf(limit)
      : reached[goal] - limit;
    return { goal, by: (goal.startsWith('max') ? excess : -excess) / SCALES[goal] };
  });
  const ofRejections = (goals.rejection ?? []).map(({ minDb }, index) => ({
    goal: 'rejection' as const,
    by: (minDb - rejectionsDb[index]) / REJECTION_SCALE_DB,
  }));
  return [...ofFigures, ...ofRejections];
}
