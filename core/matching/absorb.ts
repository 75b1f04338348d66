import type { Builder } from '../boards/build.js';
import { isComponent, itemsOf, mapItems, type Part } from '../circuits/parts.js';
import { clamp } from '../values/clamp.js';
import type { Complex } from '../values/complex.js';
import type { Ends } from './evaluator.js';
import { ReflectionSolver } from './path.js';

const ROUNDS = 40;
const NUDGE = 1e-5;
const CLOSE = 1e-4;
/** In the logarithm of a value: the most in one step, and in all. */
const LONGEST_STEP = 0.5;
const FURTHEST = Math.log(30);

/**
 * On a board, the lands of a lumped match are lines that turn its reflection. This moves the values as little as it can, by damped Gauss–Newton steps,
 * until the match as built presents `gamma` again, or as nearly as that topology can.
 */
export function absorbLands(
  drawn: Part<never>[],
  gamma: Complex,
  { frequency, z0, from, copper }: Ends,
  builder: Builder,
): Part<never>[] {
  const starts = drawn
    .flatMap(itemsOf)
    .filter(isComponent)
    .map(({ value }) => value);
  if (!builder.materials.substrate || starts.length === 0) return drawn;
  const { parts } = builder.assemble(drawn, copper);
  const [components, probe] = [parts.flatMap(itemsOf).filter(isComponent), new ReflectionSolver(frequency, z0)];
  const missAt = (logs: number[]): [number, number] => {
    components.forEach((component, at) => (component.value = starts[at] * Math.exp(logs[at])));
    const { re, im } = probe.through(parts, 'source', from);
    return [re - gamma.re, im - gamma.im];
  };

  let logs = starts.map(() => 0);
  let miss = missAt(logs);
  for (let round = 0, damping = 1e-3; round < ROUNDS && Math.hypot(...miss) > CLOSE; round++) {
    const slopes = logs.map((log, at) =>
      missAt(logs.with(at, log + NUDGE)).map((moved, axis) => (moved - miss[axis]) / NUDGE),
    );
    const [a, b, d] = [
      [0, 0],
      [0, 1],
      [1, 1],
    ].map(([i, j]) => slopes.reduce((sum, slope) => sum + slope[i] * slope[j], i === j ? damping : 0));
    const pull = [d * miss[0] - b * miss[1], a * miss[1] - b * miss[0]].map((value) => value / (a * d - b * b));
    const tried = logs.map((log, at) =>
      clamp(
        log - clamp(slopes[at][0] * pull[0] + slopes[at][1] * pull[1], -LONGEST_STEP, LONGEST_STEP),
        -FURTHEST,
        FURTHEST,
      ),
    );
    const next = missAt(tried);
    if (Math.hypot(...next) < Math.hypot(...miss)) [logs, miss, damping] = [tried, next, damping / 3];
    else damping *= 8;
  }
  let at = 0;
  return mapItems(drawn, (item) => (isComponent(item) ? { ...item, value: item.value * Math.exp(logs[at++]) } : item));
}
