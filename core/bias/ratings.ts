import type { ChipSize } from '../circuits/parts.js';

/** Of ordinary thick-film chips, up to 70 °C. */
export const RATED_WATTS: Record<ChipSize, number> = { '0402': 1 / 16, '0603': 1 / 10 };
/** A resistor is chosen to run at no more than this share of its rating, which leaves room for the spread. */
export const DERATING = 2 / 3;
const MOST_IN_PARALLEL = 6;

/** The chips, in parallel, that take this power. */
export function chipsFor(watts: number, usual: ChipSize): { chip: ChipSize; count: number } {
  if (watts <= DERATING * RATED_WATTS[usual]) return { chip: usual, count: 1 };
  return { chip: '0603', count: Math.min(Math.ceil(watts / (DERATING * RATED_WATTS['0603'])), MOST_IN_PARALLEL) };
}
