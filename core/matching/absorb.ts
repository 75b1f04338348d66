import { idOf, isComponent, itemsById, itemsOf, mapItems, numbered, withoutIds, type Part } from '../circuits/parts.js';
import { clamp } from '../values/clamp.js';
import { magnitude, type Complex } from '../values/complex.js';
import type { MatchTerminations } from './evaluator.js';
import type { MatchBuilder } from './match-builder.js';
import { ReflectionSolver } from './path.js';

const MOST_ROUNDS = 40;
/** In Γ. */
const CLOSE_ENOUGH = 1e-4;
/** In the logarithm of a value: the step for a slope, the most in one round, and the most in all. */
const NUDGE = 1e-5;
const LONGEST_STEP = 0.5;
const FURTHEST = Math.log(30);
/** The damping falls after a step that helps, and rises after one that does not. */
const DAMPING = { first: 1e-3, fall: 3, rise: 8 };

/**
 * On a board, the lands of a lumped match are lines that turn its reflection. This moves the values as little as it
 * can, by damped Gauss–Newton steps, until the match as built presents `gamma` again, or as nearly as it can.
 */
export function absorbLands(
  exact: Part<never>[],
  gamma: Complex,
  { frequency, z0, from, copper }: MatchTerminations,
  builder: MatchBuilder,
): Part<never>[] {
  if (!builder.materials.substrate || !exact.flatMap(itemsOf).some(isComponent)) return exact;
  const drawn = numbered(exact);
  const { parts } = builder.assemble(drawn, copper);
  const components = parts.flatMap(itemsOf).filter(isComponent);
  const starts = components.map(({ value }) => value);
  const solver = new ReflectionSolver(frequency, z0);
  const setValues = (logs: number[]): void => {
    for (const [at, component] of components.entries()) component.value = starts[at] * Math.exp(logs[at]);
  };
  const missAt = (logs: number[]): Complex => {
    setValues(logs);
    const presented = solver.through(parts, 'source', from);
    return { re: presented.re - gamma.re, im: presented.im - gamma.im };
  };
  setValues(leastMiss(missAt, components.length));

  const built = itemsById(parts);
  const moved = mapItems(drawn, (item) => {
    const tuned = built.get(idOf(item));
    return tuned && isComponent(tuned) ? { ...item, value: tuned.value } : item;
  });
  return withoutIds(moved);
}

/** The logarithms of the factors by which to scale the values. */
function leastMiss(missAt: (logs: number[]) => Complex, count: number): number[] {
  let logs = new Array<number>(count).fill(0);
  let miss = missAt(logs);
  let damping = DAMPING.first;
  for (let round = 0; round < MOST_ROUNDS && magnitude(miss) > CLOSE_ENOUGH; round++) {
    const slopes = logs.map((log, at): Complex => {
      const nudged = missAt(logs.with(at, log + NUDGE));
      return { re: (nudged.re - miss.re) / NUDGE, im: (nudged.im - miss.im) / NUDGE };
    });
    const steps = shortestSteps(slopes, miss, damping);
    const tried = logs.map((log, at) => clamp(log + steps[at], -FURTHEST, FURTHEST));
    const triedMiss = missAt(tried);
    if (magnitude(triedMiss) < magnitude(miss)) {
      logs = tried;
      miss = triedMiss;
      damping /= DAMPING.fall;
    } else damping *= DAMPING.rise;
  }
  return logs;
}

/** −Jᵀ·(J·Jᵀ + damping·I)⁻¹·miss, where the two rows of J are the slopes' real and imaginary parts. */
function shortestSteps(slopes: Complex[], miss: Complex, damping: number): number[] {
  const reRe = slopes.reduce((sum, { re }) => sum + re * re, damping);
  const reIm = slopes.reduce((sum, { re, im }) => sum + re * im, 0);
  const imIm = slopes.reduce((sum, { im }) => sum + im * im, damping);
  const determinant = reRe * imIm - reIm * reIm;
  const weightRe = (imIm * miss.re - reIm * miss.im) / determinant;
  const weightIm = (reRe * miss.im - reIm * miss.re) / determinant;
  return slopes.map(({ re, im }) => -clamp(re * weightRe + im * weightIm, -LONGEST_STEP, LONGEST_STEP));
}
