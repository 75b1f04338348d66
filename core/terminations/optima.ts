import { InputError } from '../errors.js';
import { otherPlane, type Device, type Plane } from '../two-ports/device.js';
import { maximumGain, type MaximumGain } from '../two-ports/gain.js';
import { leastNoiseMeasure } from '../two-ports/noise-measure.js';
import { operatingPoint, type OperatingPoint } from '../two-ports/operating-point.js';
import { checkPassive, farReflection, isPassive } from '../two-ports/reflections.js';
import { conjugate, magnitude, type Complex } from '../values/complex.js';
import { CENTER, impedanceToGamma } from '../values/reflection.js';

/** A termination that keeps to an optimum as the frequency or the device changes. */
export type Goal = 'min-noise' | 'max-gain' | 'min-measure' | 'best-noise' | 'best-gain';
export type Termination = Complex | Goal | { impedance: Complex };

export interface TerminationRequest {
  source?: Termination;
  load?: Termination;
  /** The plane that is chosen first. The other one, unless given, follows as the conjugate match. */
  startFrom: Plane;
  /** Match and maximise as if S12 were 0. The operating point still counts the real S12. */
  unilateral: boolean;
}

/** The termination that reaches each goal, for the goals that the device has. */
export type Optima = Record<Plane, Partial<Record<Goal, Complex>>>;

const COMPROMISE_STEPS = 20;
const NAMES = { source: { symbol: 'Γs', field: 'gammaS' }, load: { symbol: 'ΓL', field: 'gammaL' } };

export function withoutFeedback(device: Device): Device {
  return { ...device, s12: CENTER };
}

/** `model` is the device, or in a unilateral design the device without its feedback. */
export function findOptima(model: Device): Optima {
  const best = maximumGain(model);
  // At the edge of stability the match may round onto the rim.
  const hasMatch = [best.gammaS, best.gammaL].every((gamma) => gamma && isPassive(gamma));
  const { gammaS, gammaL }: Partial<MaximumGain> = hasMatch ? best : {};
  return {
    source: { 'min-noise': model.noise?.gammaOpt, 'max-gain': gammaS, 'min-measure': leastNoiseMeasure(model)?.gammaS },
    load: { 'max-gain': gammaL },
  };
}

/** The operating point that a request describes. `parked` lists the planes that stand at Z0 for want of their goal. */
export function terminate(
  device: Device,
  model: Device,
  optima: Optima,
  request: TerminationRequest,
): { point: OperatingPoint; parked: Plane[] } {
  const parked: Plane[] = [];
  const park = (plane: Plane): Complex => {
    parked.push(plane);
    return CENTER;
  };
  const given = (plane: Plane): Complex | undefined => {
    const termination = request[plane];
    if (typeof termination === 'string') return optima[plane][termination] ?? park(plane);
    return termination && reflectionOf(termination, plane, device.z0);
  };

  const first = request.startFrom;
  const second = otherPlane(first);
  const leading = given(first) ?? optima[first]['min-noise'] ?? optima[first]['max-gain'] ?? CENTER;
  const match = conjugate(farReflection(model, first, leading));
  const paired = isBest(request.source) && first === 'source' ? optima.load[request.source] : undefined;
  const following = given(second) ?? paired ?? (isPassive(match) ? match : park(second));
  const gammaS = first === 'source' ? leading : following;
  const gammaL = first === 'source' ? following : leading;
  return { point: operatingPoint(device, { gammaS, gammaL }), parked };
}

/** The first termination on the way from `wanted` to Z0 that keeps half of the margin of stability that Z0 has. */
export function stableCompromise(device: Device, plane: Plane, wanted: Complex): Complex | undefined {
  const reflection = (gamma: Complex): number => magnitude(farReflection(device, plane, gamma));
  const most = (1 + reflection(CENTER)) / 2;
  const candidates = Array.from({ length: COMPROMISE_STEPS + 1 }, (_, step) => ({
    re: wanted.re * (1 - step / COMPROMISE_STEPS),
    im: wanted.im * (1 - step / COMPROMISE_STEPS),
  }));
  return most < 1 ? candidates.find((gamma) => reflection(gamma) <= most) : undefined;
}

function reflectionOf(termination: Exclude<Termination, Goal>, plane: Plane, z0: number): Complex {
  if (!('impedance' in termination)) {
    checkPassive(termination, NAMES[plane].symbol, NAMES[plane].field);
    return termination;
  }
  const gamma = termination.impedance.re > 0 && impedanceToGamma(termination.impedance, z0);
  if (gamma && isPassive(gamma)) return gamma;
  throw new InputError('not-passive', `The ${plane} impedance needs a finite resistance above 0 Ω.`, {
    field: `${plane}Impedance`,
  });
}

/** The best within limits is a pair, whose load is seldom the match. */
export function isBest(termination: Termination | undefined): termination is 'best-noise' | 'best-gain' {
  return termination === 'best-noise' || termination === 'best-gain';
}
