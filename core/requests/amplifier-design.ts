// The textbook method from end to end: stabilise each stage, choose its terminations, match, and verify.
import { atFrequency, Builder, type End, type Materials } from '../boards/build.js';
import { describeCircuit, type Circuit } from '../boards/circuit.js';
import { biasPaths, type BiasPath } from '../circuits/bias.js';
import { checkParts } from '../circuits/check-parts.js';
import { isTransistor, type Part } from '../circuits/parts.js';
import { InputError } from '../errors.js';
import type { Ends } from '../matching/evaluator.js';
import { compareMatches, type Comparison } from '../matching/compare.js';
import { ReflectionSolver } from '../matching/path.js';
import { covers, resampleNoise } from '../networks/interpolate.js';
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
import { bandPoints, checkBand, surroundings, type Band } from '../amplifiers/coverage.js';
import { deviceOf, findRemedies, gentlest, type Remedies, type Remedy, type Scope } from '../amplifiers/stabilize.js';
import { stageParts, type BiasStyle, type RemedyKind, type StageRecipe } from '../amplifiers/stage.js';
import { verify, type Goals, type Verification } from '../amplifiers/verify.js';
import { CENTER } from '../values/reflection.js';

export interface StageRequest {
  /** The index of its file. */
  transistor: number;
  stabilizer: RemedyKind | 'auto' | 'none';
  sourceInductance?: number;
  /** `conjugate` matches the input, as the load leaves it. */
  source?: Termination | 'conjugate';
  /** The reader's own, which take the place of the bias tees and the remedy. */
  parts?: Part<number>[];
}

export interface AmplifierRequest {
  band: Band;
  z0: number;
  goals: Goals;
  materials: Materials;
  bias: BiasStyle;
  scope: Scope;
  stages: StageRequest[];
  /** The last stage's load. Each other stage's follows from the next one's source. */
  load?: Complex;
  /** One more than there are stages. Each is a topology, or the reader's own parts from left to right. */
  matches: (string | Part<number>[] | undefined)[];
  /** The networks that follow the request are this many transistors, and then the passive parts' files. */
  transistorCount: number;
  /** Whether to compare the remedies, or the matches, even for the reader's own parts. */
  compares?: 'remedies' | 'matches';
}

export interface StageDesign {
  /** The stage with its bias tees and remedy, between the terminations that it is meant to see, or with the reader's own matches does see. */
  analysis: Analysis;
  remedies?: Remedies;
  /** The remedy in use, and the scope that it was sized for. */
  remedy?: Remedy & { scope: Scope };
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

/** What the steps of one design share. */
export class DesignContext {
  readonly builder: Builder;
  readonly frequency: number;

  constructor(
    readonly request: AmplifierRequest,
    readonly networks: Network[],
  ) {
    this.frequency = (request.band[0] + request.band[1]) / 2;
    this.builder = new Builder(request.materials, this.frequency);
  }

  /** Takes a drawn ladder to one that can be simulated. */
  build(parts: Part<number>[], ends: [End, End] = ['part', 'part']): Part[] {
    return this.withNetworks(this.builder.assemble(parts, ends).parts);
  }

  withNetworks(parts: Part<number>[]): Part[] {
    return parts.map((part) =>
      part.kind === 'network'
        ? { ...part, network: this.networks[part.network + (part.passive ? this.request.transistorCount : 0)] }
        : part,
    );
  }

  transistor(index: number): Network {
    const { transistorCount } = this.request;
    if (index < transistorCount) return this.networks[index];
    throw new InputError('bad-value', `There is no transistor ${index + 1}: the design has ${transistorCount}.`, {
      field: 'transistor',
    });
  }

  /** Checks the reader's parts for a stage with this transistor, or for a match. */
  own(parts: Part<number>[], transistor?: number): Part<number>[] {
    const { request, networks } = this;
    const drawn = atFrequency(parts, this.frequency).map((part) =>
      isTransistor(part) ? { ...part, network: transistor ?? 0 } : part,
    );
    checkParts(this.withNetworks(drawn), (network) => {
      if (!network)
        throw new InputError(
          'missing-value',
          `There is no such file: the design has ${networks.length - request.transistorCount} for passive parts.`,
        );
      checkBand(request.band, [network]);
    });
    if (drawn.filter(isTransistor).length === (transistor === undefined ? 0 : 1)) return drawn;
    throw new InputError(
      'bad-value',
      transistor === undefined ? 'A match holds no transistor.' : 'A stage holds exactly one transistor.',
    );
  }

  stage({
    transistor,
    stabilizer,
    sourceInductance,
    parts,
  }: StageRequest): Omit<StageDesign, 'analysis'> & { drawn: Part<number>[]; device: Device } {
    const {
      request: { band, z0, bias, scope },
      frequency,
    } = this;
    checkBand(band, [this.transistor(transistor)]);
    const recipe: StageRecipe = { bias, sourceInductance, frequency, z0, series: this.request.materials.series };
    const within = (where: Scope): Remedies =>
      findRemedies(this.networks[transistor], recipe, band, where, this.builder);
    const remedies = parts && this.request.compares !== 'remedies' ? undefined : within(scope);
    const chosenIn = (where: Scope): StageDesign['remedy'] => {
      const chosen =
        stabilizer === 'auto'
          ? gentlest(within(where))
          : within(where).remedies.find(({ kind }) => kind === stabilizer);
      return chosen && { ...chosen, scope: where };
    };
    const remedy = parts
      ? undefined
      : (chosenIn(scope) ?? (stabilizer === 'auto' && !remedies?.stable ? chosenIn('band') : undefined));
    const drawn = parts ? this.own(parts, transistor) : stageParts(transistor, recipe, remedy);
    return { remedies, remedy, drawn, device: deviceOf(this.build(drawn), frequency, z0) };
  }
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
    const ends: Ends = {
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
  const verification = verify(parts, band, goals, z0);
  const transistors = request.stages.map(({ transistor }) => networks[transistor]);
  return {
    ...verification,
    parts,
    band,
    frequency,
    fminDb: ownNoise(transistors[0], verification.response.network.frequencies),
    point: operatingPoint(deviceOf(parts, frequency, z0), { gammaS: CENTER, gammaL: CENTER }),
    stableShare: stableShare(parts, verification, z0),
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
  return frequencies.map((frequency, point) => (fminDb && covers(noise.frequencies, frequency) ? fminDb[point] : NaN));
}

function hasUnphysicalNoise(network: Network, band: Band): boolean {
  return bandPoints(band, 4).some((frequency) => {
    const { noise, z0 } = deviceAt(network, frequency);
    return noise !== undefined && !isPhysicalNoise(noise, z0);
  });
}
