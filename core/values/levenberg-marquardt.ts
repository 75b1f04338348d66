// Levenberg and Marquardt's method, for a few unknowns of about unit size and many residuals.
import { pseudoInverse, fitCoefficients } from './least-squares.js';
import { clamp } from './clamp.js';

const MOST_ROUNDS = 60;
const NUDGE = 1e-6;
const LONGEST_STEP = 1;
/** It stops when a step takes less than this share off the sum of squares. */
const LEAST_GAIN = 1e-3;
/** The damping falls after a step that helps, and rises after one that does not. */
const DAMPING = { first: 0.03, fall: 3, rise: 4, most: 1e3 };

function sumOfSquares(residuals: number[]): number {
  return residuals.reduce((sum, residual) => sum + residual * residual, 0);
}

export function levenbergMarquardt(residualsAt: (unknowns: number[]) => number[], start: number[]): number[] {
  let unknowns = start;
  let residuals = residualsAt(unknowns);
  let damping = DAMPING.first;
  for (let round = 0; round < MOST_ROUNDS && damping < DAMPING.most; round++) {
    const columns = unknowns.map((unknown, at) => [
      ...residualsAt(unknowns.with(at, unknown + NUDGE)).map((nudged, row) => (nudged - residuals[row]) / NUDGE),
      ...unknowns.map((_, other) => (other === at ? damping : 0)),
    ]);
    const steps = fitCoefficients(pseudoInverse(columns), [...residuals, ...unknowns.map(() => 0)]);
    const shortening = clamp(LONGEST_STEP / Math.max(...steps.map(Math.abs)), 0, 1);
    const tried = unknowns.map((unknown, at) => unknown - shortening * steps[at]);
    const triedResiduals = residualsAt(tried);
    const gain = 1 - sumOfSquares(triedResiduals) / sumOfSquares(residuals);
    if (gain > 0) {
      unknowns = tried;
      residuals = triedResiduals;
      if (gain < LEAST_GAIN && damping < DAMPING.first) break;
      damping /= DAMPING.fall;
    } else damping *= DAMPING.rise;
  }
  return unknowns;
}
