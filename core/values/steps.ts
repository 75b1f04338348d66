import { ROUNDING } from './constants.js';

/** The smallest of 1, 2, 5, 10, 20… times a power of ten that is at least `size`. */
export function roundStep(size: number): number {
  const decade = 10 ** Math.floor(Math.log10(size));
  return withoutDust(decade * ([1, 2, 5].find((step) => decade * step >= size * (1 - ROUNDING)) ?? 10));
}

/** Turns 0.30000000000000004 into 0.3. */
export function withoutDust(value: number): number {
  return Number.isInteger(value) && Math.abs(value) < 1e14 ? value : Number(value.toPrecision(14));
}
