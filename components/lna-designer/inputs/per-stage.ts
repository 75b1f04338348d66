// Inputs that hold a value for each stage. Stages are counted from 0.
import { LIMITS } from '../../../core/limits.js';

type PerStage<Value> = readonly (Value | undefined)[];

/** A single value serves every stage. */
export function ofStage<Value>(values: PerStage<Value>, stage: number): Value | undefined {
  return values[values.length === 1 ? 0 : stage];
}

/** The same values, with another for one stage. The input's codec reads it, so it may be text. */
export function withStage(values: PerStage<unknown>, stage: number, value: unknown): unknown[] {
  return Array.from({ length: LIMITS.amplifierStages }, (_, each) => (each === stage ? value : ofStage(values, each)));
}

/** The index of a stage's file, from the input `transistor`. A stage that names none takes the first stage's. */
export function transistorOf(numbers: PerStage<number>, stage: number): number {
  return (ofStage(numbers, stage) ?? numbers[0] ?? 1) - 1;
}
