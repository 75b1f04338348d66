// Damped Gauss–Newton steps, for a few values that are to move as little as they can.
import { clamp } from '../values/clamp.js';
import { solveLinear } from '../values/linear-system.js';

/** How far a design is from its target, for a move of each value. A move is about the logarithm of a factor. */
export type Miss = (moves: number[]) => number[];

const MOST_ROUNDS = 40;
/** In Γ. */
const CLOSE_ENOUGH = 1e-4;
/** The move for a slope, and the most in one round. */
const NUDGE = 1e-5;
const LONGEST_STEP = 0.5;
/** The damping falls after a step that helps, and rises after one that does not. */
const DAMPING = { first: 1e-3, fall: 3, rise: 8 };

export function sizeOfMiss(miss: number[]): number {
  return Math.hypot(...miss);
}

/** The `count` moves, none larger than `furthest`, that leave the least miss. */
export function leastMiss(missAt: Miss, count: number, furthest: number): number[] {
  let moves = new Array<number>(count).fill(0);
  let miss = missAt(moves);
  let damping = DAMPING.first;
  for (let round = 0; round < MOST_ROUNDS && sizeOfMiss(miss) > CLOSE_ENOUGH; round++) {
    const slopes = moves.map((move, at) =>
      missAt(moves.with(at, move + NUDGE)).map((nudged, row) => (nudged - miss[row]) / NUDGE),
    );
    const steps = shortestSteps(slopes, miss, damping);
    const tried = moves.map((move, at) => clamp(move + steps[at], -furthest, furthest));
    const triedMiss = missAt(tried);
    if (sizeOfMiss(triedMiss) < sizeOfMiss(miss)) {
      moves = tried;
      miss = triedMiss;
      damping /= DAMPING.fall;
    } else damping *= DAMPING.rise;
  }
  return moves;
}

/** −Jᵀ·(J·Jᵀ + damping·I)⁻¹·miss, where `slopes` has the columns of J. */
function shortestSteps(slopes: number[][], miss: number[], damping: number): number[] {
  const matrix = miss.map((_, row) =>
    miss.map((_, column) =>
      slopes.reduce((sum, slope) => sum + slope[row] * slope[column], row === column ? damping : 0),
    ),
  );
  const weights = solveLinear(matrix, miss);
  return slopes.map((slope) => {
    const step = weights.reduce((sum, weight, row) => sum - weight * slope[row], 0);
    return clamp(step, -LONGEST_STEP, LONGEST_STEP);
  });
}
