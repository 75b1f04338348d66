import type { Device } from '../two-ports/device.js';
import { gainAt, maximumGain, type GainKind } from '../two-ports/gain.js';
import { noiseFigureDb } from '../two-ports/noise.js';
import { isPassive } from '../two-ports/reflections.js';
import { clamp } from '../values/clamp.js';
import { abs2, angleDegrees, fromPolar, magnitude } from '../values/complex.js';
import { toDb } from '../values/decibels.js';
import { roundStep, withoutDust } from '../values/steps.js';

const COUNT = 4;
/** The outermost noise circle should reach about this |Γ|, in a chart centred on Γopt. */
const NOISE_REACH = 0.5;
/** A level closer than this many steps to the optimum would be a dot under the optimum's own mark. */
const CLEARANCE = 0.2;
/** Steps finer than these, in dB, give labels that a reader cannot tell apart. */
const MIN_STEP_DB = { noise: 0.01, unilateralGain: 0.2, gain: 0.5 };
const MAX_GAIN_STEP_DB = 2;
/** For a port with |S| ≥ 1, whose unilateral gain has no maximum. */
const UNBOUNDED_LEVELS_DB = [6, 3, 0];
/** Where the maximum gain is infinite, the levels start this far above |S21|². */
const HEADROOM_DB = 6;

/** Round levels that lead away from an optimum; a negative step leads down. */
function levelsFrom(optimum: number, step: number, count: number): number[] {
  if (!Number.isFinite(optimum) || !Number.isFinite(step)) return [];
  const first = Math.ceil(optimum / step + CLEARANCE);
  return Array.from({ length: count }, (_, index) => withoutDust((first + index) * step));
}

/** Noise figures whose circles spread over the chart, whether the optimum is sharp or flat. */
export function defaultNoiseLevels(device: Device): number[] {
  if (!device.noise) return [];
  const { fminDb, gammaOpt } = device.noise;
  const size = magnitude(gammaOpt);
  const outermost = fromPolar((size - NOISE_REACH) / (1 - size * NOISE_REACH), angleDegrees(gammaOpt));
  const rise = (noiseFigureDb(device, outermost) ?? fminDb) - fminDb;
  return levelsFrom(fminDb, roundStep(Math.max(rise / COUNT, MIN_STEP_DB.noise)), COUNT);
}

/** Gains from the maximum down to about what a Z0 termination gives. */
export function defaultGainLevels(device: Device, kind: GainKind): number[] {
  if (kind === 'source' || kind === 'load') {
    const reflection = kind === 'source' ? device.s11 : device.s22;
    if (!isPassive(reflection)) return UNBOUNDED_LEVELS_DB;
    const top = -toDb(1 - abs2(reflection));
    return levelsFrom(top, -roundStep(Math.max(top / COUNT, MIN_STEP_DB.unilateralGain)), COUNT - 1);
  }
  const { gainDb } = maximumGain(device);
  const top = Number.isFinite(gainDb) ? gainDb : toDb(abs2(device.s21)) + HEADROOM_DB;
  const atCenter = Math.min(
    ...(['available', 'operating'] as const).map((each) => toDb(gainAt(device, each, { re: 0, im: 0 }))),
  );
  const drop = Number.isFinite(atCenter) ? top - atCenter : Infinity;
  return levelsFrom(top, -roundStep(clamp(drop / (COUNT + 1), MIN_STEP_DB.gain, MAX_GAIN_STEP_DB)), COUNT);
}
