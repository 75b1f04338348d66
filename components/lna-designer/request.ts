import type { Band } from '../../core/amplifiers/coverage.js';
import type { AmplifierRequest } from '../../core/requests/amplifier-design.js';
import { InputError } from '../../core/errors.js';
import { checked } from '../../core/values/check.js';
import { formatFrequencyRange } from '../../core/values/format.js';
import { plainText } from '../../core/values/numerals.js';
import { parseQuantityList } from '../../core/values/parse-quantity.js';
import { complexOr, quantity, refuse, type Codec } from '../shared/input/codecs.js';
import type { LnaDesigner } from './lna-designer.js';

const STAGE_INPUTS = ['firstStage', 'secondStage', 'thirdStage'] as const;
const LEADING_MATCHES = ['inputMatch', 'firstInterstage', 'secondInterstage'] as const;
export const CIRCUIT_INPUTS = [...LEADING_MATCHES, ...STAGE_INPUTS, 'outputMatch'] as const;
export type CircuitInput = (typeof CIRCUIT_INPUTS)[number];

/** The inputs that hold the circuit, from left to right: matches and stages in turn. */
export function sectionInputs(stages: number): CircuitInput[] {
  return [...STAGE_INPUTS.slice(0, stages).flatMap((stage, index) => [LEADING_MATCHES[index], stage]), 'outputMatch'];
}

/** A single value serves every stage. */
export function ofStage<Value>(values: (Value | undefined)[], stage: number): Value | undefined {
  return values[values.length === 1 ? 0 : stage];
}

export function withStage<Value>(
  values: (Value | undefined)[],
  stage: number,
  value: Value | undefined,
): (Value | undefined)[] {
  return STAGE_INPUTS.map((_, index) => (index === stage ? value : ofStage(values, index)));
}

/** "3.7 GHz to 4.2 GHz", "2.4–2.5 GHz", or one frequency. */
export const bandCodec: Codec<Band> = {
  read(raw) {
    const edges =
      typeof raw === 'string'
        ? parseQuantityList(
            plainText(raw).replace(/\bto\b|\.{2,}|…|(?<=[\d.,]\s*(?:[kmgt]?hz|[kmgt])?\s*)-/gi, ' '),
            'Hz',
          )
        : [raw].flat();
    if (edges.length === 0 || edges.length > 2) refuse('a band such as 3.7 to 4.2 GHz, or one frequency');
    const [low, high] = [edges[0], edges.at(-1)].map((edge) => checked(edge, 'A frequency', { above: 0 }));
    if (low > high) throw new InputError('bad-value', `The band runs backwards: ${formatFrequencyRange(low, high)}.`);
    return [low, high];
  },
  write: ([low, high]) => formatFrequencyRange(low, high, 12),
};

export type SourceGoal = 'min-noise' | 'max-gain' | 'min-measure' | 'conjugate';
export const sourceCodec = complexOr<SourceGoal>('min-noise', 'max-gain', 'min-measure', 'conjugate');

export const inductanceCodec = quantity('H', { atLeast: 0, atMost: 1e-3 });

export function wholeNumber(most: number): Codec<number> {
  return {
    read: (raw) =>
      Number.isInteger(Number(raw)) && Number(raw) >= 1 && Number(raw) <= most
        ? Number(raw)
        : refuse(`a whole number from 1 to ${most}`),
    write: String,
  };
}

/** The index of a stage's file. One that has none of its own takes the first stage's. */
export function transistorOf({ transistor }: LnaDesigner, stage: number): number {
  return (ofStage(transistor, stage) ?? transistor[0] ?? 1) - 1;
}

export function amplifierRequest(element: LnaDesigner): AmplifierRequest {
  const {
    shelf,
    stages,
    maxVswr,
    steps: { present },
  } = element;
  const inputs = sectionInputs(stages);
  const first = shelf.transistors[transistorOf(element, 0)] ?? shelf.transistors[0];
  const frequency = element.frequency ?? first.summary.defaultFrequency;
  return {
    band: element.band ?? [frequency, frequency],
    z0: element.z0 ?? 50,
    goals: {
      minGainDb: element.minGain,
      maxNfDb: element.maxNf,
      maxVswrIn: element.maxVswrIn ?? maxVswr,
      maxVswrOut: element.maxVswrOut ?? maxVswr,
      maxRippleDb: element.maxRipple,
      minK: element.minK,
    },
    materials: element.materials,
    bias: element.bias,
    scope: element.stabilizeOver,
    stages: STAGE_INPUTS.slice(0, stages).map((input, stage) => ({
      transistor: transistorOf(element, stage),
      stabilizer: ofStage(element.stabilizer, stage) ?? 'auto',
      sourceInductance: ofStage(element.sourceInductance, stage),
      source: ofStage(element.gammaS, stage),
      parts: element[input],
    })),
    load: element.gammaL,
    matches: inputs.filter((_, index) => index % 2 === 0).map((input) => element[input]),
    compares: present === 'stabilize' ? 'remedies' : present === 'match' ? 'matches' : undefined,
    transistorCount: shelf.transistors.length,
  };
}
