import {
  isComponent,
  isLine,
  itemsOf,
  mapItems,
  type Component,
  type IdealLine,
  type Item,
  type Part,
  type Strip,
} from '../circuits/parts.js';
import { clamp } from '../values/clamp.js';
import { LINE_DEGREES, type DesignSpec, type Ladder } from './design-spec.js';
import { descend, type Effort } from '../solver/descend.js';
import type { Objective } from './objective.js';
import type { Work } from '../values/work.js';

/** One value that the optimiser may turn, in a drawn ladder and in the same ladder as built. */
interface Variable {
  drawn: Component | IdealLine;
  set(value: number): void;
  range: readonly [number, number];
}

export interface Scored {
  ladder: Ladder;
  cost: number;
}

export function sizeOf(item: Component | IdealLine): number {
  return 'value' in item ? item.value : item.degrees;
}

export function copyOf(ladder: Ladder): Ladder {
  return mapItems(ladder, (item) => ({ ...item }));
}

/** The components and lines that are not locked. */
export function freeItems(ladder: Ladder): (Component | IdealLine)[] {
  return ladder
    .flatMap(itemsOf)
    .filter(
      (item): item is Component | IdealLine =>
        (isComponent(item) || isLine(item)) && !(item as Component).locked && sizeOf(item as Component) > 0,
    );
}

export function rangeOf(
  item: Component | IdealLine,
  ladder: Ladder,
  { ranges }: DesignSpec,
): readonly [number, number] {
  if (isLine(item)) return LINE_DEGREES;
  return item.kind === 'inductor' && ladder.some((part) => part.kind === 'network' && part.commonLead === item)
    ? ranges.lead
    : ranges[item.kind];
}

/** A copy of the ladder with its free values at a local optimum. With `widens`, a value that starts outside its range may stay there. */
export function* tune(
  start: Ladder,
  spec: DesignSpec,
  objective: Objective,
  effort: Effort,
  widens = false,
): Work<Scored & { evaluations: number }> {
  const ladder = copyOf(start);
  const parts = spec.build(ladder);
  const variables = variablesOf(ladder, parts, spec);
  const x = Float64Array.from(variables, ({ drawn }) => Math.log(sizeOf(drawn)));
  const [lower, upper] = [Math.min, Math.max].map((outer, end) =>
    x.map((value, at) =>
      outer(Math.log(variables[at].range[end]), widens ? value : Math.log(variables[at].range[end])),
    ),
  );
  x.forEach((value, at) => (x[at] = clamp(value, lower[at], upper[at])));

  const present = x.map(() => NaN);
  let evaluations = 0;
  const evaluate = (at: Float64Array, rows: Float64Array): void => {
    for (let variable = 0; variable < at.length; variable++)
      if (present[variable] !== at[variable]) variables[variable].set(Math.exp((present[variable] = at[variable])));
    evaluations++;
    objective.measure(parts, rows);
  };
  const cost = yield* descend({ rows: objective.rows, peaks: objective.peaks, lower, upper, evaluate }, x, effort);
  variables.forEach(({ drawn }, at) =>
    Object.assign(drawn, { [isLine(drawn) ? 'degrees' : 'value']: Math.exp(x[at]) }),
  );
  return { ladder, cost, evaluations };
}

function variablesOf(ladder: Ladder, parts: Part[], spec: DesignSpec): Variable[] {
  const drawnItems: Item<unknown>[] = ladder.flatMap(itemsOf);
  const builtItems = parts.flatMap(itemsOf).filter((item) => !('land' in item));
  return freeItems(ladder).map((drawn) => {
    const built = builtItems[drawnItems.indexOf(drawn)] as Component | IdealLine | Strip;
    const range = rangeOf(drawn, ladder, spec);
    if ('value' in built) return { drawn, range, set: (value) => (built.value = value) };
    if ('degrees' in built) return { drawn, range, set: (value) => (built.degrees = value) };
    const { perDegree, shortening } = spec.builder.cutting(drawn as IdealLine);
    return {
      drawn,
      range: [Math.max(range[0], (1.5 * shortening) / perDegree), range[1]],
      set: (value) => (built.length = perDegree * value - shortening),
    };
  });
}
