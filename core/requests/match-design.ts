import { Builder, type Materials } from '../boards/build.js';
import { describeCircuit, type Circuit } from '../boards/circuit.js';
import { checkParts } from '../circuits/check-parts.js';
import { atFrequency, reversed, type Part } from '../circuits/parts.js';
import { InputError } from '../errors.js';
import { merged, spaced } from '../networks/grids.js';
import { resample } from '../networks/interpolate.js';
import { complexAt, rangeOf, type Network } from '../networks/network.js';
import { renormalize } from '../networks/renormalize.js';
import { isPassive } from '../two-ports/reflections.js';
import { conjugate, magnitude, type Complex } from '../values/complex.js';
import { toDb } from '../values/decibels.js';
import { formatFrequency, formatNumber } from '../values/format.js';
import { roundStep } from '../values/steps.js';
import { isLoadFile, MatchEvaluator, type MatchTerminations } from '../matching/evaluator.js';
import { MatchRater, type Rating } from '../matching/rating.js';
import { compareMatches, DEFAULT_RETURN_LOSS_DB, type RatedMatch } from '../matching/compare.js';
import { ReflectionSolver, smithPath } from '../matching/path.js';
import { defaultQ, leastQs } from '../matching/synthesize.js';
import { CENTER } from '../values/reflection.js';

export interface MatchRequest {
  /** The reflection to present. Without it, the conjugate of the load's. */
  gamma?: Complex;
  /** Whether the reader thinks of a load to match, so that the path on the chart starts there. */
  fromLoad: boolean;
  /** Whether the Z0 port is on the right, as at an amplifier's output. */
  mirrored: boolean;
  frequency: number;
  z0: number;
  q?: number;
  returnLossDb?: number;
  topology?: string;
  /** The reader's own, from the Z0 port. They take the place of the chosen match. */
  parts?: Part<number>[];
  materials: Materials;
}

export interface MatchDesign extends Rating {
  /** The reflection that is to be presented: the conjugate of the load's. */
  gamma: Complex;
  frequency: number;
  z0: number;
  matches: RatedMatch[];
  /** That of the match on show. Undefined for the reader's own parts. */
  topology?: string;
  /** The network on show as it is built, lands included, from the Z0 port. `simulate` takes it. */
  parts: Part[];
  /** The reflection that it really presents. */
  presented: Complex;
  /** Return loss at the Z0 port, and transducer loss. Both are NaN in a gap of a load's file. */
  sweep: { frequencies: Float64Array; returnLossDb: Float64Array; lossDb: Float64Array };
  /** From left to right. @internal */
  circuit: Circuit;
  /** @internal */
  request: MatchRequest;
  /** @internal */
  substituted: boolean;
  /** The Q in use for Π and T sections, and what each must exceed. @internal */
  qs: { used: number; pi: number; t: number };
  /** @internal */
  levelDb: number;
  /** One run for each of `parts`, in the order that they are passed. @internal */
  path: Float64Array[];
}

const SWEEP_STEPS = 200;
/** The plots reach this many bandwidths to each side. A match with no band is taken to have the usual one. */
const SWEEP_BANDWIDTHS = 1.2;
const USUAL_BANDWIDTH = 0.1;

/** All that `<matching-network>` shows. */
export function designMatch(request: MatchRequest, load?: Network): MatchDesign {
  const { frequency, z0, q, returnLossDb: levelDb = DEFAULT_RETURN_LOSS_DB } = request;
  const gamma = request.gamma ?? conjugate(loadAt(load as Network, frequency, z0));
  const target = { gamma, frequency, z0, q };
  const terminations: MatchTerminations = {
    frequency,
    z0,
    from: CENTER,
    load: load ?? conjugate(gamma),
    copper: [z0, 'plane'],
  };
  const builder = new Builder(request.materials, frequency);
  const { matches, chosen, substituted } = compareMatches(target, terminations, builder, request.topology, levelDb);

  const drawn = request.parts ? atFrequency(request.parts, frequency) : chosen.snapped;
  checkParts(drawn, () => {
    throw new InputError(
      'bad-value',
      'A matching network holds no transistors or files. Use <lna-designer> for those.',
    );
  });
  const circuit = request.mirrored
    ? describeCircuit(reversed(drawn), builder, frequency, ['plane', z0])
    : describeCircuit(drawn, builder, frequency, terminations.copper);
  // The ids count from the left of the schematic, whichever side the Z0 port is on.
  const fromPort = request.mirrored ? reversed(circuit.drawn) : circuit.drawn;
  const parts = builder.assemble(fromPort, terminations.copper).parts as Part<never>[];
  const solver = new ReflectionSolver(frequency, z0);
  return {
    gamma,
    frequency,
    z0,
    matches,
    topology: request.parts ? undefined : chosen.topology,
    parts,
    presented: solver.through(parts, 'source', CENTER),
    ...new MatchRater(terminations, levelDb).rate(parts),
    sweep: sweep(parts, terminations, chosen),
    circuit,
    request,
    substituted: substituted && !request.parts,
    qs: { used: q ?? defaultQ(target), ...leastQs(target) },
    levelDb,
    path: request.fromLoad
      ? smithPath(parts, solver, 'load', conjugate(gamma))
      : smithPath(parts, solver, 'source', CENTER),
  };
}

function loadAt(load: Network, frequency: number, z0: number): Complex {
  const gamma = complexAt(renormalize(resample(load, [frequency]), z0).s, 0);
  if (isPassive(gamma)) return gamma;
  throw new InputError(
    'not-passive',
    `At ${formatFrequency(frequency)} the load’s |Γ| is ${formatNumber(magnitude(gamma), 4)}, ` +
      'so it takes no power and cannot be matched.',
    { field: 'frequency' },
  );
}

/** The span follows the synthesised match, so that it holds still while the reader tunes. */
function sweep(parts: Part[], terminations: MatchTerminations, { bandwidth }: RatedMatch): MatchDesign['sweep'] {
  const { frequency, load } = terminations;
  const share = bandwidth ? (bandwidth.high - bandwidth.low) / frequency : USUAL_BANDWIDTH;
  const reach = frequency * Math.min(roundStep(SWEEP_BANDWIDTHS * share), 1);
  const [first, last] = isLoadFile(load) ? rangeOf(load) : [0, Infinity];
  const low = Math.max(frequency - reach, first);
  const high = Math.min(frequency + reach, last);
  const frequencies = Float64Array.from(merged([frequency], spaced(low, high, SWEEP_STEPS)));
  const evaluator = new MatchEvaluator(terminations, frequencies);
  const { reflected, delivered } = evaluator.measure(parts);
  const inDb = (shares: Float64Array): Float64Array =>
    frequencies.map((hertz) => {
      const point = evaluator.frequencies.indexOf(hertz);
      return point < 0 ? NaN : -toDb(shares[point]);
    });
  return { frequencies, returnLossDb: inDb(reflected), lossDb: inDb(delivered) };
}
