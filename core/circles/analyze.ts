import type { Network } from '../networks/network.js';
import { isPhysicalNoise } from '../networks/noise-parameters.js';
import { noiseGainFront, type FrontPoint } from '../terminations/front.js';
import type { Limits } from '../terminations/limits.js';
import { deviceAt, otherPlane, type Device, type Plane } from '../two-ports/device.js';
import { maximumGain, type MaximumGain } from '../two-ports/gain.js';
import { matchedStabilityCircle } from '../two-ports/mapping.js';
import { leastNoiseMeasure } from '../two-ports/noise-measure.js';
import { pointsAlong, type OperatingPoint } from '../two-ports/operating-point.js';
import { stability, stabilityCircle, type Stability, type StabilityLocus } from '../two-ports/stability.js';
import {
  unilateralGains,
  unilateralMerit,
  type UnilateralGains,
  type UnilateralMerit,
} from '../two-ports/unilateral.js';
import type { Complex } from '../values/complex.js';
import { findContours, type Contour, type ContourRequest } from './contours.js';
import { findFeasibility, type Feasibility } from '../terminations/feasibility.js';
import {
  findOptima,
  isBest,
  stableCompromise,
  terminate,
  withoutFeedback,
  type Optima,
  type TerminationRequest,
} from '../terminations/optima.js';

export type AnalysisRequest = TerminationRequest & ContourRequest & { limits?: Limits };

/** All that `<noise-circles>` shows of one device with one pair of terminations. */
export interface Analysis {
  device: Device;
  point: OperatingPoint;
  /** The terminations that could not be had, and stand at Z0. @internal */
  parked: Plane[];
  /** The plane whose termination follows the other as its conjugate match. @internal */
  following?: Plane;
  /** @internal */
  startFrom: Plane;
  stability: Stability;
  stabilityCircles: Partial<Record<Plane, StabilityLocus>>;
  /** In the starting plane, while the other follows: the edge of the region where that match is stable. @internal */
  matchedStability?: StabilityLocus;
  /** For an unstable point: a stable termination to take in place of the match. @internal */
  stableMatch?: Complex;
  maximumGain: MaximumGain;
  /** @internal */
  leastNoiseMeasure?: number;
  /** Whether the noise parameters break Fmin − 1 ≤ 4·Rn·Re(Yopt). @internal */
  unphysicalNoise: boolean;
  /** @internal */
  optima: Optima;
  contours: Contour[];
  /** Present in a unilateral design. An unstable point has no `gains`. */
  unilateral?: { merit?: UnilateralMerit; gains?: UnilateralGains };
  /** Equal steps along the straight line from Γopt to Γms, where the device has both. */
  tradeOff?: OperatingPoint[];
  /** The quietest source for each available gain. */
  front?: FrontPoint[];
  /** Present where there are limits. */
  freedom?: Feasibility;
}

const TRADE_OFF_STEPS = 40;

export function analyzeAt(
  network: Network,
  at: { frequency: number; z0?: number },
  request: AnalysisRequest,
): Analysis {
  return analyze(deviceAt(network, at.frequency, at), request);
}

export function analyze(device: Device, request: AnalysisRequest): Analysis {
  const analysis = analyzePoint(device, request);
  const gammaMs = (request.unilateral ? findOptima(device) : analysis.optima).source['max-gain'];
  return {
    ...analysis,
    tradeOff: device.noise && gammaMs && pointsAlong(device, device.noise.gammaOpt, gammaMs, TRADE_OFF_STEPS),
    front: noiseGainFront(device),
  };
}

/** Without the curves of noise against gain. */
export function analyzePoint(device: Device, request: AnalysisRequest): Analysis {
  const { startFrom, unilateral } = request;
  const model = unilateral ? withoutFeedback(device) : device;
  const optima = findOptima(model);
  const feasibility = request.limits && findFeasibility(device, request.limits);
  for (const goal of ['best-noise', 'best-gain'] as const) {
    optima.source[goal] = feasibility?.[goal]?.point.gammaS;
    optima.load[goal] = feasibility?.[goal]?.point.gammaL;
  }
  const { point, parked } = terminate(device, model, optima, request);
  const { gammaS, gammaL } = point;
  const best = maximumGain(device);
  const isFollowed = request[otherPlane(startFrom)] === undefined && !isBest(request[startFrom]);
  const following = isFollowed ? otherPlane(startFrom) : undefined;
  const match = following === 'load' ? (gammaL ?? gammaS) : gammaS;

  return {
    device,
    point,
    parked,
    following,
    startFrom,
    stability: stability(device),
    stabilityCircles: { source: stabilityCircle(device, 'source'), load: stabilityCircle(device, 'load') },
    matchedStability: following && best.kind === 'MSG' ? matchedStabilityCircle(model, startFrom) : undefined,
    stableMatch: following && !point.stable ? stableCompromise(device, following, match) : undefined,
    maximumGain: best,
    leastNoiseMeasure: leastNoiseMeasure(device)?.noiseMeasure,
    unphysicalNoise: device.noise !== undefined && !isPhysicalNoise(device.noise, device.z0),
    optima,
    contours: findContours(model, point, request),
    unilateral: unilateral
      ? {
          merit: unilateralMerit(device),
          gains: point.stable && gammaL ? unilateralGains(device, { gammaS, gammaL }) : undefined,
        }
      : undefined,
    freedom: feasibility,
  };
}
