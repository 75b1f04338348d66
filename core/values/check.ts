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
  if (typeof value !== 'number' || !Number.isFinite(value)) {
    throw new InputError(
      value === undefined ? 'missing-value' : 'bad-value',
      `${noun} ${value === undefined ? 'is missing' : 'must be a finite number'}.`,
      { field },
    );
  }
  const { above = -Infinity, atLeast = -Infinity, atMost = Infinity } = bounds;
  if (value > above && value >= atLeast && value <= atMost) return value;
  const limit =
    value > atMost
      ? `at most ${write(atMost)}`
      : value > above
        ? `at least ${write(atLeast)}`
        : `above ${write(above)}`;
  throw new InputError('bad-value', `${noun} must be ${limit}, not ${write(value)}.`, { field });
}
