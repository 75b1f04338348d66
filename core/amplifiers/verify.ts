import { oscillationWarning } from '../circuits/oscillation.js';
import { responseOf, type Response } from '../circuits/simulate.js';
import type { CircuitModel, Sweep } from '../circuits/sweep.js';
import { toDb } from '../values/decibels.js';
import { gammaToVswr } from '../values/reflection.js';
import { closerLook, curveOf, worstRows } from './closer-look.js';
import { coverageOf, type Band, type Coverage } from './coverage.js';
import { checkRejections, rejectionsIn, stopPoints, type Rejection } from './rejection.js';
import { checkStability, gainMarginOf, type GainMargin, type StabilityCheck } from './stability-check.js';

export type { StabilityCheck } from './stability-check.js';

/** Each holds across the band. */
export interface Goals {
  minGainDb?: number;
  maxNfDb?: number;
  maxVswrIn?: number;
  maxVswrOut?: number;
  /** Between the highest and the lowest gain. */
  maxRippleDb?: number;
  /**
   * A margin of stability: the least K, over the whole range and not the band alone.
   * A DC block holds μ near 1 however safe the amplifier is, but leaves K alone.
   */
  minK?: number;
  /** Bands outside its own, in which it must have less gain. */
  rejection?: Rejection[];
}

/** The worst of each figure across the band, under the name of its goal. It is NaN where it does not exist. */
export type Reached = Required<Omit<Goals, 'rejection'>>;

export interface Verification extends Pick<Coverage, 'range' | 'transistorRange'> {
  response: Response;
  mu: Float64Array;
  k: Float64Array;
  reached: Reached;
  /** What it reaches for each of the goals' `rejection`. */
  rejectionsDb: number[];
  /** The goals that it misses. */
  missed: (keyof Goals)[];
  stability: StabilityCheck & { gainMargin?: GainMargin };
  /** Whether it meets its goals and is stable over the whole range of its transistors' files. */
  met: boolean;
}

export interface VerifyOptions {
  /** For a search that asks again and again. It leaves out the gain margin, and takes only a long file's key rows. */
  quick?: boolean;
}

/** A goal that is missed by less than this is met, so that rounding does not decide. */
export const GOAL_TOLERANCE = 1e-6;

/** Simulates a built amplifier over the whole range of its files, and holds it to its goals. */
export function verify(model: CircuitModel, band: Band, goals: Goals, { quick }: VerifyOptions = {}): Verification {
  const coverage = coverageOf(model, band);
  const { range, transistorRange } = coverage;
  checkRejections(
    goals.rejection,
    band,
    model.files.map(({ network }) => network),
  );
  const extra = [...(quick ? [] : worstRows(model, range, band)), ...stopPoints(goals.rejection)];
  const sweep = model.sweeper(closerLook(model, coverage, extra), { noise: true })();
  const response = responseOf(sweep);
  const { reached, rejectionsDb, missed } = holdToGoals(sweep, band, goals);
  const stability = checkStability(model, sweep, coverage);
  const gainMargin = quick ? undefined : gainMarginOf(sweep);
  if (stability.oscillations.length > 0) response.network.warnings.push(oscillationWarning(stability.oscillations));
  return {
    range,
    transistorRange,
    response,
    mu: curveOf(sweep, 'mu'),
    k: curveOf(sweep, 'k'),
    reached,
    rejectionsDb,
    missed,
    stability: { ...stability, ...(gainMargin && { gainMargin }) },
    met: missed.length === 0 && stability.stable && stability.complete,
  };
}

/** The sweep must have the points of the band, and of any that are to be rejected. */
export function holdToGoals(
  sweep: Sweep,
  band: Band,
  goals: Goals,
): Pick<Verification, 'reached' | 'rejectionsDb' | 'missed'> {
  const { rejection = [] } = goals;
  const reached = reachedIn(sweep, band);
  const rejectionsDb = rejectionsIn(sweep, reached.minGainDb, rejection);
  const missed = missedGoals(reached, goals);
  if (!rejection.every(({ minDb }, index) => minDb - rejectionsDb[index] <= GOAL_TOLERANCE)) missed.push('rejection');
  return { reached, rejectionsDb, missed };
}

function missedGoals(reached: Reached, goals: Goals): (keyof Goals)[] {
  return (Object.keys(reached) as (keyof Reached)[]).filter((goal) => {
    const limit = goals[goal];
    if (limit === undefined) return false;
    const shortfall = goal.startsWith('min') ? limit - reached[goal] : reached[goal] - limit;
    // A figure that does not exist is NaN, and misses its goal.
    return !(shortfall <= GOAL_TOLERANCE);
  });
}

export function reachedIn(sweep: Sweep, [low, high]: Band): Reached {
  const { frequencies } = sweep;
  let minK = Infinity;
  let leastGain = Infinity;
  let mostGain = 0;
  let inputReflection = 0;
  let outputReflection = 0;
  let noiseFactor = -Infinity;
  for (let point = 0; point < frequencies.length; point++) {
    minK = Math.min(minK, sweep.k(point));
    if (frequencies[point] < low || frequencies[point] > high) continue;
    leastGain = Math.min(leastGain, sweep.gain(point));
    mostGain = Math.max(mostGain, sweep.gain(point));
    inputReflection = Math.max(inputReflection, sweep.inputReflection(point));
    outputReflection = Math.max(outputReflection, sweep.outputReflection(point));
    noiseFactor = Math.max(noiseFactor, sweep.noiseFactor(point));
  }
  const vswr = (reflection: number): number => gammaToVswr({ re: reflection, im: 0 }) ?? NaN;
  return {
    minGainDb: toDb(leastGain),
    maxNfDb: noiseFactor < Infinity ? toDb(noiseFactor) : NaN,
    maxVswrIn: vswr(inputReflection),
    maxVswrOut: vswr(outputReflection),
    maxRippleDb: toDb(mostGain / leastGain),
    minK,
  };
}
