// The textbook method from end to end: stabilise each stage, choose its terminations, match, and verify.
import { describeCircuit, type Circuit } from '../boards/circuit.js';
import { biasPaths, type BiasPath } from '../circuits/bias.js';
import { ladderModel } from '../circuits/ladder-model.js';
import type { Part } from '../circuits/parts.js';
import type { Comparison } from '../matching/compare.js';
import { hasNoiseData } from '../networks/gaps.js';
import { resampleNoise } from '../networks/interpolate.js';
import type { Network } from '../networks/network.js';
import { isPhysicalNoise } from '../networks/noise-parameters.js';
import { stableShare, weakPoints } from '../tolerances/margin.js';
import type { ToleranceResult } from '../tolerances/monte-carlo.js';
import { deviceAt } from '../two-ports/device.js';
import { operatingPoint, type OperatingPoint } from '../two-ports/operating-point.js';
import { bandPoints, surroundings, type Band } from '../amplifiers/coverage.js';
import { deviceOf } from '../amplifiers/stabilize.js';
import { verify, type Verification } from '../amplifiers/verify.js';
import { CENTER } from '../values/reflection.js';
import { DesignContext, type AmplifierRequest } from './design-context.js';
import { matchStages, type StageDesign } from './match-stages.js';

export type { StageDesign } from './match-stages.js';
export type { AmplifierRequest, StageRequest } from './design-context.js';

export interface AmplifierDesign extends Verification {
  /** The amplifier as it is built, lands included. `simulate` takes it. */
  parts: Part[];
  band: Band;
  /** The middle of the band, at which the matches are designed. */
  frequency: number;
  /** The first transistor's own NFmin at the response's frequencies. NaN where it has none. */
  fminDb: Float64Array;
  /** The whole amplifier at `frequency`, between ends of Z0. */
  point: OperatingPoint;
  /**
   * An estimate of the share of builds that are stable, with inductors and capacitors of ±5 %, and resistors and lines
   * of ±1 %.
   */
  stableShare: number;
  /** The tolerance analysis, which `<lna-designer>` adds while that section is open. */
  spread?: ToleranceResult;
  /** @internal */
  weakPoints: number[];
  /** @internal */
  surroundings: Band;
  /** Matches and stages in turn, as drawn. @internal */
  sections: Part<number>[][];
  /** @internal */
  circuit: Circuit;
  /** @internal */
  stages: StageDesign[];
  /** Undefined where an unstable port leaves nothing to match, or where none were compared. @internal */
  matches: (Comparison | undefined)[];
  /** @internal */
  bias: BiasPath[];
  /** @internal */
  unphysicalNoise: boolean;
  /** @internal */
  request: AmplifierRequest;
}

const NOISE_CHECK_STEPS = 4;

/** All that `<lna-designer>` shows. */
export function designByHand(request: AmplifierRequest, ...networks: Network[]): AmplifierDesign {
  const { band, z0, goals } = request;
  const context = new DesignContext(request, networks);
  const { frequency, builder } = context;
  const { sections, stages, matches } = matchStages(context);
  const circuit = describeCircuit(sections.flat(), builder, frequency, [z0, z0]);
  const parts = context.withNetworks(circuit.simulated);
  const model = ladderModel(parts, z0);
  const verification = verify(model, band, goals);
  const transistors = request.stages.map(({ transistor }) => networks[transistor]);
  return {
    ...verification,
    parts,
    band,
    frequency,
    fminDb: ownNoise(transistors[0], verification.response.network.frequencies),
    point: operatingPoint(deviceOf(parts, frequency, z0), { gammaS: CENTER, gammaL: CENTER }),
    stableShare: stableShare(model, verification),
    weakPoints: weakPoints(verification),
    surroundings: surroundings(band, verification.range),
    sections,
    circuit,
    stages,
    matches,
    bias: biasPaths(circuit.drawn),
    unphysicalNoise: transistors.some((network) => hasUnphysicalNoise(network, band)),
    request,
  };
}

function ownNoise({ noise }: Network, frequencies: Float64Array): Float64Array {
  const fminDb = noise && resampleNoise(noise, frequencies).fminDb;
  return frequencies.map((frequency, point) => (fminDb && hasNoiseData(noise, frequency) ? fminDb[point] : NaN));
}

function hasUnphysicalNoise(network: Network, band: Band): boolean {
  return bandPoints(band, NOISE_CHECK_STEPS).some((frequency) => {
    const { noise, z0 } = deviceAt(network, frequency);
    return noise !== undefined && !isPhysicalNoise(noise, z0);
  });
}
