import type { Reached } from '../amplifiers/verify.js';
import type { Variation } from '../circuits/sweep.js';

/** For one part alone at the ends of its tolerance, the most that each figure moves. */
export interface Sensitivity {
  /** The part's id, such as C1. */
  name: string;
  moves: Reached;
}

const CORNERS = [
  { size: 1, width: 1 },
  { size: 1, width: -1 },
  { size: -1, width: 1 },
  { size: -1, width: -1 },
];

/** The parts that matter most come first. A part's weight is the sum of its shares of each figure's variance. */
export function rankParts(variations: Variation[], measure: () => Reached): Sensitivity[] {
  for (const { set } of variations) set(0, 0);
  const nominal = measure();
  const figures = Object.keys(nominal) as (keyof Reached)[];

  const parts = variations.map(({ id, set }): Sensitivity => {
    const corners = CORNERS.map(({ size, width }) => {
      set(size, width);
      return measure();
    });
    set(0, 0);
    const moves = { ...nominal };
    for (const figure of figures) {
      moves[figure] = Math.max(...corners.map((corner) => Math.abs(corner[figure] - nominal[figure])));
    }
    return { name: id, moves };
  });

  const shareOf = ({ moves }: Sensitivity, figure: keyof Reached): number => {
    const variance = parts.reduce((sum, part) => sum + part.moves[figure] ** 2, 0);
    return moves[figure] ** 2 / variance || 0;
  };
  // Ripple would count the gain a second time.
  const counted = figures.filter((figure) => figure !== 'maxRippleDb');
  const weightOf = (part: Sensitivity): number => counted.reduce((sum, figure) => sum + shareOf(part, figure), 0);
  return parts.toSorted((a, b) => weightOf(b) - weightOf(a));
}
