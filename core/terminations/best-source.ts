// The searches over Γs behind `chooseTerminations`.
import type { Device } from '../two-ports/device.js';
import { maximumGain } from '../two-ports/gain.js';
import { isPassive } from '../two-ports/reflections.js';
import type { Complex } from '../values/complex.js';
import { fromDb, toDb } from '../values/decibels.js';
import { CENTER } from '../values/reflection.js';
import { searchDisc } from './disc-search.js';
import { MAX_MISMATCH, type LinearLimits, type Limits } from './limits.js';
import type { SourceTrial } from './source-trial.js';

/** Every source that is within the bounds costs less than this, and every other more. */
const INFEASIBLE_COST = 1e4;
/** A limit that is missed by less than this is met: one of VSWR 1, or of NFmin itself, leaves only a point. */
const TOLERANCE = 2e-6;
/** Whatever its limit, a port is not left nearer to oscillation than this mismatch where a load can help it. */
export const COMFORTABLE_MISMATCH = 0.9;
const BISECTIONS = 14;
/** Where limits are broken, this many decibels count as much as a mismatch of 1. */
const DB_PER_MISMATCH = { gain: 20, noise: 5 };

/** The figure that each limit bounds, in a form in which lower is better. */
export const COSTS: Record<keyof Limits, (trial: SourceTrial, bounds: LinearLimits) => number> = {
  maxNfDb: (trial) => toDb(trial.noiseFactor),
  minGainDb: (trial, bounds) => {
    const outputMismatch = Math.min(trial.outputMismatchNeeded(bounds.inputMismatch), MAX_MISMATCH);
    return -toDb(trial.availableGain * (1 - outputMismatch ** 2));
  },
  maxVswrIn: (trial, bounds) => Math.max(trial.inputMismatchWith(trial.outputMismatchAllowed(bounds)), 0),
  maxVswrOut: (trial, bounds) => trial.outputMismatchNeeded(bounds.inputMismatch),
};

/** The source within the bounds that is best by one figure. Undefined where no source is within them. */
export function bestSource(trial: SourceTrial, bounds: LinearLimits, figure: keyof Limits): Complex | undefined {
  const { device } = trial;
  const { kind, gainDb } = maximumGain(device);
  const hasFreePort = Math.max(bounds.inputMismatch, bounds.outputMismatch) === MAX_MISMATCH;
  // Near instability the gain has no bound, so unless both VSWRs give it one, MSG is taken as the most.
  if (figure === 'minGainDb' && kind === 'MSG' && hasFreePort && Number.isFinite(gainDb)) {
    const withMsg = { ...bounds, gain: Math.max(bounds.gain, fromDb(gainDb)) };
    const source = bestSource(trial, withMsg, device.noise ? 'maxNfDb' : 'maxVswrIn');
    if (source) return source;
  }
  const costOf = COSTS[figure];
  const best = searchDisc((re, im) => {
    const violation = trial.at(re, im).violation(bounds);
    return violation > TOLERANCE ? INFEASIBLE_COST + violation : costOf(trial, bounds);
  }, likelySources(device));
  return best.cost < INFEASIBLE_COST ? best : undefined;
}

/** For bounds that cannot all hold: the source, and the mismatch of its load, that break the worst of them least. */
export function nearestMiss(trial: SourceTrial, bounds: LinearLimits): { source: Complex; outputMismatch: number } {
  const source = searchDisc((re, im) => compromise(trial.at(re, im), bounds).cost, likelySources(trial.device));
  const { outputMismatch } = compromise(trial.at(source.re, source.im), bounds);
  return { source, outputMismatch: outputMismatch ?? (Math.min(trial.balancedMismatch(), MAX_MISMATCH) || 0) };
}

/** More mismatch at the output helps the input, and hurts the output and the gain. The best is where the two meet. */
function compromise(trial: SourceTrial, bounds: LinearLimits): { cost: number; outputMismatch?: number } {
  if (!(trial.availableGain > 0)) return { cost: Infinity };
  let low = trial.outputMismatchNeeded(Math.max(bounds.inputMismatch, COMFORTABLE_MISMATCH));
  let high = Math.max(bounds.outputMismatch, COMFORTABLE_MISMATCH);
  if (!(low < high)) return { cost: INFEASIBLE_COST + low };

  const gainShortfallDb = toDb(bounds.gain) - toDb(trial.availableGain);
  const missAtInput = (mismatch: number): number => trial.inputMismatchWith(mismatch) - bounds.inputMismatch;
  const missAtOutput = (mismatch: number): number =>
    Math.max(mismatch - bounds.outputMismatch, (gainShortfallDb - toDb(1 - mismatch ** 2)) / DB_PER_MISMATCH.gain);
  if (missAtInput(low) > missAtOutput(low)) {
    for (let step = 0; step < BISECTIONS; step++) {
      const middle = (low + high) / 2;
      if (missAtInput(middle) > missAtOutput(middle)) low = middle;
      else high = middle;
    }
  }
  const missOfNoise = (toDb(trial.noiseFactor) - toDb(bounds.noiseFactor)) / DB_PER_MISMATCH.noise;
  return { cost: Math.max(missAtInput(low), missAtOutput(low), missOfNoise), outputMismatch: low };
}

/** Γopt, Γms and Z0. An optimum that is one of these is then found exactly. */
function likelySources(device: Device): Complex[] {
  const sources = [device.noise?.gammaOpt, maximumGain(device).gammaS, CENTER];
  return sources.filter((gamma): gamma is Complex => gamma !== undefined && isPassive(gamma));
}
