import { isComponent, isLine, itemsOf, mapItems, type Component, type IdealLine, type Item, type Part, type Strip } from '../circuits/parts.js';
import { clamp } from '../values/clamp.js';
import { LINE_DEGREES, type Brief, type Ladder } from './design-spec.js';
import { descend, type Effort } from '../solver/descend.js';
import type { Gauge } from './objective.js';
import type { Work } from '../values/work.js';

/** One value that the optimiser may turn, in a drawn ladder and in the same ladder as built. */
interface Knob {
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
  return ladder.flatMap(itemsOf).filter((item): item is Component | IdealLine => (isComponent(item) || isLine(item)) && !(item as Component).locked && sizeOf(item as Component) > 0);
}

export function rangeOf(item: Component | IdealLine, ladder: Ladder, { ranges }: Brief): readonly [number, number] {
  if (isLine(item)) return LINE_DEGREES;
  return item.kind === 'inductor' && ladder.some((part) => part.kind === 'network' && part.commonLead === item) ? ranges.lead : ranges[item.kind];
}

/** A copy of the ladder with its free values at a local optimum. With `widens`, a value that starts outside its range may stay there. */
export function* tune(start: Ladder, brief: Brief, gauge: Gauge, effort: Effort, widens = false): Work<Scored & { evaluations: number }> {
  const ladder = copyOf(start);
  const parts = brief.build(ladder);
  const knobs = knobsOf(ladder, parts, brief);
  const x = Float64Array.from(knobs, ({ drawn }) => Math.log(sizeOf(drawn)));
  const [lower, upper] = [Math.min, Math.max].map((outer, end) => x.map((value, at) => outer(Math.log(knobs[at].range[end]), widens ? value : Math.log(knobs[at].range[end]))));
  x.forEach((value, at) => (x[at] = clamp(value, lower[at], upper[at])));

  const present = x.map(() => NaN);
  let evaluations = 0;
  const evaluate = (at: Float64Array, rows: Float64Array): void => {
    for (let knob = 0; knob < at.length; knob++) if (present[knob] !== at[knob]) knobs[knob].set(Math.exp((present[knob] = at[knob])));
    evaluations++;
    gauge.measure(parts, rows);
  };
  const cost = yield* descend({ rows: gauge.rows, peaks: gauge.peaks, lower, upper, evaluate }, x, effort);
  knobs.forEach(({ drawn }, at) => Object.assign(drawn, { [isLine(drawn) ? 'degrees' : 'value']: Math.exp(x[at]) }));
  return { ladder, cost, evaluations };
}

function knobsOf(ladder: Ladder, parts: Part[], brief: Brief): Knob[] {
  const drawnItems: Item<unknown>[] = ladder.flatMap(itemsOf);
  const builtItems = parts.flatMap(itemsOf).filter((item) => !('land' in item));
  return freeItems(ladder).map((drawn) => {
    const built = builtItems[drawnItems.indexOf(drawn)] as Component | IdealLine | Strip;
    const range = rangeOf(drawn, ladder, brief);
    if ('value' in built) return { drawn, range, set: (value) => (built.value = value) };
    if ('degrees' in built) return { drawn, range, set: (value) => (built.degrees = value) };
    const { perDegree, shortening } = brief.builder.cutting(drawn as IdealLine);
    return { drawn, range: [Math.max(range[0], (1.5 * shortening) / perDegree), range[1]], set: (value) => (built.length = perDegree * value - shortening) };
  });
}
