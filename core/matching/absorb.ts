import { idOf, isComponent, itemsById, itemsOf, mapItems, numbered, withoutIds, type Part } from '../circuits/parts.js';
import type { Complex } from '../values/complex.js';
import type { MatchTerminations } from './evaluator.js';
import { leastMiss } from './least-miss.js';
import type { MatchBuilder } from './match-builder.js';
import { ReflectionSolver } from './path.js';

/** The logarithm of the most by which a value is scaled. */
const FURTHEST = Math.log(30);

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
  const missAt = (logs: number[]): number[] => {
    setValues(logs);
    const presented = solver.through(parts, 'source', from);
    return [presented.re - gamma.re, presented.im - gamma.im];
  };
  setValues(leastMiss(missAt, components.length, FURTHEST));

  const built = itemsById(parts);
  const moved = mapItems(drawn, (item) => {
    const tuned = built.get(idOf(item));
    return tuned && isComponent(tuned) ? { ...item, value: tuned.value } : item;
  });
  return withoutIds(moved);
}
