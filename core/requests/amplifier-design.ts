// The textbook method from end to end: stabilise each stage, choose its terminations, match, and verify.
import { describeCircuit, type Circuit } from '../boards/circuit.js';
import { biasPaths, type BiasPath } from '../circuits/bias.js';
import { ladderModel } from '../circuits/ladder-model.js';
import type { Part } from '../circuits/parts.js';
import type { MatchTerminations } from '../matching/evaluator.js';
import { compareMatches, type Comparison } from '../matching/compare.js';
import { ReflectionSolver } from '../matching/path.js';
import { hasNoiseData } from '../networks/gaps.js';
import { resampleNoise } from '../networks/interpolate.js';
import type { Network } from '../networks/network.js';
import { isPhysicalNoise } from '../networks/noise-parameters.js';
import { stableShare, weakPoints } from '../tolerances/margin.js';
import type { ToleranceResult } from '../tolerances/monte-carlo.js';
import { deviceAt, type Device } from '../two-ports/device.js';
import { operatingPoint, type OperatingPoint } from '../two-ports/operating-point.js';
import { farReflection, isPassive } from '../two-ports/reflections.js';
import { conjugate, type Complex } from '../values/complex.js';
import { analyzePoint, type Analysis } from '../circles/analyze.js';
import type { Termination } from '../terminations/optima.js';
import { bandPoints, surroundings, type Band } from '../amplifiers/coverage.js';
import { deviceOf } from '../amplifiers/stabilize.js';
import { verify, type Verification } from '../amplifiers/verify.js';
import { CENTER } from '../values/reflection.js';
import { DesignContext, type AmplifierRequest, type PreparedStage } from './design-context.js';

export { DesignContext, type AmplifierRequest, type StageRequest } from './design-context.js';

export interface StageDesign extends Pick<PreparedStage, 'remedies' | 'remedy'> {
  /**
   * The stage with its bias tees and remedy, between the terminations that it is meant to see. With the reader's own
   * matches, they are those that it does see.
   */
  analysis: Analysis;
}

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
  /** An estimate of the share of builds that are stable, with inductors and capacitors of ±5 %, and resistors and lines of ±1 %. */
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

/** All that `<lna-designer>` shows. */
export function designByHand(request: AmplifierRequest, ...networks: Network[]): AmplifierDesign {
  const { band, z0, goals } = request;
  const context = new DesignContext(request, networks);
  const { frequency, builder } = context;
  const probe = new ReflectionSolver(frequency, z0);
  const prepared = request.stages.map((stage) => context.stage(stage));
  const last = prepared.length - 1;
  const inspect = (device: Device, source?: Termination, load?: Termination): Analysis =>
    analyzePoint(device, { source, load, startFrom: 'source', unilateral: false, mapped: false, levels: {} });

  const wanted = request.stages.map(({ source }, index): Termination | undefined => {
    if (source !== 'conjugate') return source;
    const matched =
      request.load && index === last
        ? conjugate(farReflection(prepared[index].device, 'load', request.load))
        : undefined;
    return matched && isPassive(matched) ? matched : 'max-gain';
  });

  const sections: Part<number>[][] = [];
  const matches: AmplifierDesign['matches'] = [];
  const lookingBack = (): Complex => probe.through(context.build(sections.flat(), [z0, 'part']), 'source', CENTER);
  const match = (gamma: Complex, from: Complex, isOutput: boolean): void => {
    const asked = request.matches[matches.length];
    const topology = typeof asked === 'string' ? asked : undefined;
    const ends: MatchTerminations = {
      frequency,
      z0,
      from,
      load: conjugate(gamma),
      copper: [isOutput || matches.length === 0 ? z0 : 'part', 'part'],
    };
    const comparison =
      isPassive(from) && (!Array.isArray(asked) || request.compares === 'matches')
        ? compareMatches({ gamma, from, frequency, z0 }, ends, builder, topology)
        : undefined;
    const synthesised = comparison?.chosen.snapped ?? [];
    matches.push(comparison);
    sections.push(Array.isArray(asked) ? context.own(asked) : isOutput ? synthesised.toReversed() : synthesised);
  };

  // Each match starts from what the parts before it really show, so their losses and rounding do not add up.
  const sources = prepared.map(({ device, drawn }, index) => {
    const { gammaS } = inspect(device, wanted[index]).point;
    match(gammaS, lookingBack(), false);
    const actual = lookingBack();
    sections.push(drawn);
    return { actual: isPassive(actual) ? actual : CENTER, isOwn: Array.isArray(request.matches[index]) };
  });
  match(inspect(prepared[last].device, sources[last].actual, request.load).point.gammaL ?? CENTER, CENTER, true);

  const stages = prepared.map(({ device, remedies, remedy }, index): StageDesign => {
    const ahead = probe.through(context.build(sections.slice(2 * index + 2).flat(), ['part', z0]), 'load', CENTER);
    const load =
      index === last && !Array.isArray(request.matches[index + 1]) ? request.load : isPassive(ahead) ? ahead : CENTER;
    return {
      remedies,
      remedy,
      analysis: inspect(device, sources[index].isOwn ? sources[index].actual : wanted[index], load),
    };
  });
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
  return bandPoints(band, 4).some((frequency) => {
    const { noise, z0 } = deviceAt(network, frequency);
    return noise !== undefined && !isPhysicalNoise(noise, z0);
  });
}
