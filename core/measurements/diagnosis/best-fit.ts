// Chooses between a board that is within its tolerances and one that has a single fault.
import type { Solving } from '../../boards/simulation/solve-board.js';
import { reporting, type Work } from '../../values/work.js';
import type { Fit, Fitter } from './fitter.js';
import { isPart, shiftTo, valueAt, type Unknown } from './unknowns.js';

export interface BestFit {
  fit: Fit;
  isPlausible: boolean;
  /** Other single faults that fit about as well. */
  rivals: Fit[];
}

/** A fault must take this much off the cost. A wrong part is one chance in 400, and a wrong lead or εr one in 7. */
const FAULT_COSTS = { part: 12, board: 4 };
/** It must also leave no more than this share of the cost, or it only soaks up some of the model's own error. */
const MOST_COST_LEFT = 0.7;
/** A fault whose cost is within this of the best is at least one twentieth as likely. */
const RIVAL_COST = 6;
/** Each part is tried at these ratios to its value, and the likeliest few are then fitted. */
const TRIAL_RATIOS = [1.2, 1.5, 2, 3, 5, 10, 100].flatMap((ratio) => [ratio, 1 / ratio]);
const FITTED_PARTS = { fromTrials: 4, fromStrain: 2 };
/** Past any of these, a fit explains nothing. */
const PLAUSIBLE = {
  misfit: 2,
  partShift: 2,
  gainDb: 2,
  share: 0.16,
  leadHenries: { least: -0.1e-9, mostAdded: 3e-9 },
};
const SHARES = { sound: 0.15, trials: 0.3 };

export function* bestFit(fitter: Fitter): Solving<BestFit> {
  const sound = yield* reporting({ share: 0 }, fitter.refine(fitter.start()));
  const starts =
    sound.cost > FAULT_COSTS.board ? yield* reporting({ share: SHARES.sound }, faultsToTry(fitter, sound)) : [];
  const faults: Fit[] = [];
  for (const [index, start] of starts.entries()) {
    const share = SHARES.trials + ((1 - SHARES.trials) * index) / starts.length;
    faults.push(yield* reporting({ share }, fitter.refine(start)));
  }

  // Where the model itself is off, any freedom takes something off the cost, so every cost counts for less.
  const scatter = Math.max(Math.min(...[sound, ...faults].map(({ misfit }) => misfit || Infinity)), 1) ** 2;
  const priceOf = ({ cost, suspect }: Fit): number =>
    cost + scatter * (isPart(fitter.unknowns[suspect as number]) ? FAULT_COSTS.part : FAULT_COSTS.board);
  const [fault, ...others] = faults
    .filter((fit) => isPlausibleFit(fitter, fit))
    .sort((a, b) => priceOf(a) - priceOf(b));
  const isFaulty = fault && priceOf(fault) < sound.cost && fault.cost < MOST_COST_LEFT * sound.cost;
  if (!isFaulty) return { fit: sound, isPlausible: isPlausibleFit(fitter, sound), rivals: [] };
  const rivals = others.filter((other) => priceOf(other) < priceOf(fault) + RIVAL_COST * scatter);
  return { fit: fault, isPlausible: true, rivals };
}

/** The leads and εr, the parts that help most when they alone are changed, and those that `sound` strains most. */
function* faultsToTry(fitter: Fitter, sound: Fit): Work<Fit[]> {
  const { unknowns } = fitter;
  const parts = [...unknowns.keys()].filter((index) => isPart(unknowns[index]));
  const trials: Fit[] = [];
  for (const index of parts) {
    const unknown = unknowns[index];
    let best: Fit | undefined;
    for (const ratio of TRIAL_RATIOS) {
      const trial = fitter.start(index, shiftTo(unknown, ratio * unknown.designed));
      if (!best || trial.cost < best.cost) best = trial;
      yield;
    }
    trials.push(best as Fit);
  }
  const others = [...unknowns.keys()].filter((index) => !parts.includes(index));
  const strained = parts.sort((a, b) => Math.abs(sound.shifts[b]) - Math.abs(sound.shifts[a]));
  const freed = [...others, ...strained.slice(0, FITTED_PARTS.fromStrain)];
  return [
    ...freed.map((index) => fitter.fitAt(sound.shifts, index)),
    ...trials.sort((a, b) => a.cost - b.cost).slice(0, FITTED_PARTS.fromTrials),
  ];
}

function isPlausibleFit(fitter: Fitter, { shifts, suspect, misfit }: Fit): boolean {
  const isPossible = (unknown: Unknown, index: number): boolean => {
    if (isPart(unknown)) return index === suspect || Math.abs(shifts[index]) <= PLAUSIBLE.partShift;
    const value = valueAt(unknown, shifts[index]);
    if (unknown.kind !== 'lead') return Math.abs(value / unknown.designed - 1) <= PLAUSIBLE.share;
    return value >= PLAUSIBLE.leadHenries.least && value <= unknown.designed + PLAUSIBLE.leadHenries.mostAdded;
  };
  const { gainDb } = fitter.nuisancesOf(shifts);
  return misfit <= PLAUSIBLE.misfit && Math.abs(gainDb) <= PLAUSIBLE.gainDb && fitter.unknowns.every(isPossible);
}
