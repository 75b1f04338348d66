// What a board may be designed for. Every aim keeps the goals and stability, and then lowers the noise figure.

export const AIM_NAMES = ['least-noise', 'fewest-parts', 'best-yield'] as const;
export type Aim = (typeof AIM_NAMES)[number];

interface Preferences {
  /** What a part must earn to keep its place, in decibels of noise figure. */
  partCostDb: number;
  /** The multiple of the usual room for tolerances. */
  roomScale: number;
  /** The yield that it works towards, where the reader asks for less. */
  minYield: number;
}

export const AIMS: Record<Aim, Preferences> = {
  'least-noise': { partCostDb: 0.012, roomScale: 1, minYield: 0 },
  'fewest-parts': { partCostDb: 0.2, roomScale: 1, minYield: 0 },
  'best-yield': { partCostDb: 0.012, roomScale: 1.8, minYield: 0.99 },
};
