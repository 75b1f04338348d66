import { InputError } from '../errors.js';
import { formatNumber } from './format.js';

/** `above` excludes its limit, and the other two include theirs. */
export interface Bounds {
  above?: number;
  atLeast?: number;
  atMost?: number;
}

/** Returns `value` if it is a finite number within the bounds. `write` gives a number its unit. */
export function checked(
  value: unknown,
  noun: string,
  bounds: Bounds = {},
  field?: string,
  write: (value: number) => string = formatNumber,
): number {
  if (value === undefined) throw new InputError('missing-value', `${noun} is missing.`, { field });
  if (typeof value !== 'number' || !Number.isFinite(value)) {
    throw new InputError('bad-value', `${noun} must be a finite number.`, { field });
  }
  const { above = -Infinity, atLeast = -Infinity, atMost = Infinity } = bounds;
  const refusal = (limit: string): InputError =>
    new InputError('bad-value', `${noun} must be ${limit}, not ${write(value)}.`, { field });
  if (value > atMost) throw refusal(`at most ${write(atMost)}`);
  if (value <= above) throw refusal(`above ${write(above)}`);
  if (value < atLeast) throw refusal(`at least ${write(atLeast)}`);
  return value;
}

/** What `compute` gives, or undefined if it refuses its input. */
export function unlessRefused<Value>(compute: () => Value): Value | undefined {
  try {
    return compute();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
