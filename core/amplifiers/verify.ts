import { ladderModel } from '../circuits/ladder-model.js';
import type { Part } from '../circuits/parts.js';
import { responseOf, type Response } from '../circuits/simulate.js';
import type { CircuitModel, Sweep } from '../circuits/sweep.js';
import { merged, runsWhere, spaced } from '../networks/grids.js';
import { STABILITY_EDGE } from '../values/constants.js';
import { toDb } from '../values/decibels.js';
import { gammaToVswr } from '../values/reflection.js';
import { coverageOf, type Band, type Coverage } from './coverage.js';

/** Each holds across the band. */
export interface Goals {
  minGainDb?: number;
  maxNfDb?: number;
  maxVswrIn?: number;
  maxVswrOut?: number;
  /** Between the highest and the lowest gain. */
  maxRippleDb?: number;
  /** A margin of stability: the least K, over the whole range and not the band alone. A DC block holds μ near 1 however safe the amplifier is, but leaves K alone. */
  minK?: number;
}

/** The worst of each figure across the band, under the name of its goal. It is NaN where it does not exist. */
export type Reached = Required<Goals>;

export interface StabilityCheck {
  /** μ ≥ 1 and loop gain < 1 wherever it was simulated. */
  stable: boolean;
  /** Whether that covers the whole range of every transistor's file. */
  complete: boolean;
  leastMu: { value: number; frequency: number };
  mostLoopGain: { value: number; frequency: number };
  /** Where it may oscillate. */
  doubtful: Band[];
}

export interface Verification extends Omit<Coverage, 'frequencies'> {
  response: Response;
  mu: Float64Array;
  k: Float64Array;
  reached: Reached;
  /** The goals that it misses. */
  missed: (keyof Goals)[];
  stability: StabilityCheck;
  /** Whether it meets its goals and is stable over the whole range of its transistors' files. */
  met: boolean;
}

/** Each round looks more closely at this many of the worst dips of K and peaks of loop gain. */
const SUSPECTS = 8;
const ROUNDS = 3;
/** A goal that is missed by less than this is met, so that rounding does not decide. */
const GOAL_TOLERANCE = 1e-6;

export function isSafe(mu: number, loopGain: number): boolean {
  return mu >= 1 - STABILITY_EDGE && loopGain < 1;
}

export function missedGoals(reached: Reached, goals: Goals): (keyof Goals)[] {
  return (Object.keys(reached) as (keyof Goals)[]).filter((goal) => {
    const limit = goals[goal];
    return (
      limit !== undefined &&
      !((goal.startsWith('min') ? limit - reached[goal] : reached[goal] - limit) <= GOAL_TOLERANCE)
    );
  });
}

/** Simulates a built amplifier over the whole range of its files, and holds it to its goals. */
export function verify(circuit: CircuitModel | Part[], band: Band, goals: Goals, z0 = 50): Verification {
  const model = Array.isArray(circuit) ? ladderModel(circuit, z0) : circuit;
  const { frequencies: coarse, ...coverage } = coverageOf(model, band);
  const frequencies = closerLook(model, coarse);
  const sweep = model.sweeper(frequencies, { noise: true })();
  const response = responseOf(sweep);
  const { loopGain } = response;
  const mu = frequencies.map((_, point) => sweep.mu(point));
  const k = rollettFactors(sweep);
  const reached = reachedIn(sweep, band);
  const missed = missedGoals(reached, goals);
  const doubtful = runsWhere(frequencies, (point) => !isSafe(mu[point], loopGain[point]));
  const extreme = (values: Float64Array, sign: number): { value: number; frequency: number } => {
    const at = values.reduce((best, value, point) => (sign * value > sign * values[best] ? point : best), 0);
    return { value: values[at], frequency: frequencies[at] };
  };
  const complete = coverage.range.every((edge, index) => edge === coverage.transistorRange[index]);
  const stability = {
    stable: doubtful.length === 0,
    complete,
    leastMu: extreme(mu, -1),
    mostLoopGain: extreme(loopGain, 1),
    doubtful,
  };
  return {
    ...coverage,
    response,
    mu,
    k,
    reached,
    missed,
    stability,
    met: missed.length === 0 && stability.stable && complete,
  };
}

export function reachedIn(sweep: Sweep, band: Band): Reached {
  let [least, most, input, output, noise, minK] = [Infinity, 0, 0, 0, -Infinity, Infinity];
  sweep.frequencies.forEach((frequency, point) => {
    minK = Math.min(minK, sweep.k(point));
    if (frequency < band[0] || frequency > band[1]) return;
    least = Math.min(least, sweep.gain(point));
    most = Math.max(most, sweep.gain(point));
    input = Math.max(input, sweep.inputReflection(point));
    output = Math.max(output, sweep.outputReflection(point));
    noise = Math.max(noise, sweep.noiseFactor(point));
  });
  const vswr = (re: number): number => gammaToVswr({ re, im: 0 }) ?? NaN;
  return {
    minGainDb: toDb(least),
    maxNfDb: noise < Infinity ? toDb(noise) : NaN,
    maxVswrIn: vswr(input),
    maxVswrOut: vswr(output),
    maxRippleDb: toDb(most / least),
    minK,
  };
}

function rollettFactors(sweep: Sweep): Float64Array {
  return sweep.frequencies.map((_, point) => sweep.k(point));
}

/** Whether a value tops its neighbours, which are `stride` away. An end can be a peak, and of a plateau only the first value is. */
export function isPeak(values: Float64Array, at: number, stride = 1): boolean {
  return !(values[at - stride] >= values[at]) && !(values[at + stride] > values[at]);
}

/** The points of the deepest dips of K and of the highest peaks of loop gain, `count` of each at most. The ends of the range count too. */
export function dangers(k: Float64Array, loopGain: Float64Array, count: number): number[] {
  return [k.map((value) => -value), loopGain].flatMap((danger) =>
    [...danger.keys()]
      .filter((point) => Number.isFinite(danger[point]) && isPeak(danger, point))
      .sort((a, b) => danger[b] - danger[a])
      .slice(0, count),
  );
}

/** The frequencies, with more round the places where a narrow resonance could hide between two of them. */
function closerLook(model: CircuitModel, coarse: Float64Array): Float64Array {
  const found = [coarse];
  for (let round = 0; round < ROUNDS; round++) {
    const frequencies = found[round];
    const sweep = model.sweeper(frequencies, { noise: false })();
    const loopGain = frequencies.map((_, point) => sweep.portLoopGain(point));
    const gaps = dangers(rollettFactors(sweep), loopGain, 2 + (SUSPECTS >> round)).map((point) =>
      spaced(frequencies[point - 1] ?? frequencies[point], frequencies[point + 1] ?? frequencies[point], 10),
    );
    found.push(merged(...gaps));
  }
  return merged(...found);
}
