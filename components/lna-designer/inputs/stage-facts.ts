// What is known of each stage's transistor. It is true of one file, so it lapses when the stage takes another.
import { LIMITS } from '../../../core/limits.js';
import type { Host } from './host.js';
import { ofStage, transistorOf } from './per-stage.js';

export const BIAS_POINT_INPUTS = ['biasVoltage', 'biasCurrent', 'gateVoltage'] as const;
export const STAGE_FACTS = [
  'device',
  'package',
  'pins',
  'beta',
  'vbe',
  'threshold',
  'idss',
  ...BIAS_POINT_INPUTS,
] as const;
export type StageFact = (typeof STAGE_FACTS)[number];
export type FactsHost = Host<StageFact | 'transistor' | 'setByReader'>;

const ALL_STAGES = Array.from({ length: LIMITS.amplifierStages }, (_, stage) => stage);

/** Sets a fact for every stage that has this stage's file, with no event. */
export function setForStage(host: FactsHost, fact: StageFact, stage: number, value: unknown): void {
  const file = transistorOf(host.transistor, stage);
  const isNewPart = (fact === 'device' || fact === 'package') && value !== ofStage<unknown>(host[fact], stage);
  if (isNewPart) setForFile(host, 'pins', file, undefined);
  setForFile(host, fact, file, value);
}

/** For a file that another has replaced. */
export function forgetFacts(host: FactsHost, file: number, facts: readonly StageFact[] = STAGE_FACTS): void {
  for (const fact of facts) setForFile(host, fact, file, undefined);
}

/**
 * Call it before the stages take other files. `files` has the present index of each stage's next one. A stage is then
 * told what is known of that file from any stage that has it now.
 */
export function carryFacts(host: FactsHost, files: number[]): void {
  const sources = files.map((file, stage) =>
    [stage, ...ALL_STAGES].find((each) => transistorOf(host.transistor, each) === file),
  );
  for (const fact of STAGE_FACTS) {
    const values = sources.map((source) => (source === undefined ? undefined : ofStage<unknown>(host[fact], source)));
    setAll(host, fact, values);
  }
}

/** The index of each stage's file, from values of the input `transistor`. */
export function filesOfStages(numbers: readonly (number | undefined)[]): number[] {
  return ALL_STAGES.map((stage) => transistorOf(numbers, stage));
}

/** A fact's values, with this one for every stage that has this file. One value stands for all that are the same. */
export function withFact(host: FactsHost, fact: StageFact, file: number, value: unknown): unknown[] {
  const values = filesOfStages(host.transistor).map((each, stage) =>
    each === file ? value : ofStage<unknown>(host[fact], stage),
  );
  return values.every((each) => each === value) ? [value] : values;
}

function setForFile(host: FactsHost, fact: StageFact, file: number, value: unknown): void {
  const values = withFact(host, fact, file, value);
  setAll(
    host,
    fact,
    ALL_STAGES.map((stage) => ofStage(values, stage)),
  );
}

function setAll(host: FactsHost, fact: StageFact, values: unknown[]): void {
  if (values.every((value, stage) => value === ofStage<unknown>(host[fact], stage))) return;
  const [first] = values;
  host.setByReader(fact, values.every((value) => value === first) ? first : values);
}
