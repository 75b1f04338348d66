import { isComponent, itemsOf, mapItems, type Component } from '../circuits/parts.js';
import { standardBounds, standardValue, type Series } from '../values/standard-values.js';
import type { DesignSpec, Ladder } from './design-spec.js';
import { isBetter, type CandidateTuner, type Verdict } from './candidate-tuner.js';
import { copyOf, freeItems, rangeOf, type Scored } from './variables.js';
import type { Work } from '../values/work.js';

const BEAM = 5;

/**
 * Fixes one component after another at a standard value above or below, the most sensitive first, and tunes the rest again each time.
 * It keeps the best few ways of having done so.
 */
export function* snap(start: Ladder, series: Series, spec: DesignSpec, tuner: CandidateTuner): Work<Verdict> {
  const retune = tuner.snapTuner(start);
  const items = start.flatMap(itemsOf);
  const fixed = (ladder: Ladder, at: number, value: number): Ladder => {
    const copy = copyOf(ladder);
    Object.assign(copy.flatMap(itemsOf)[at], { value, locked: true });
    return copy;
  };
  const places = freeItems(start)
    .filter(isComponent)
    .map((item) => items.indexOf(item));
  const sensitivity = items.map(() => 0);
  for (const at of places) {
    for (const factor of [0.95, 1.05])
      sensitivity[at] += (yield* retune(fixed(start, at, factor * (items[at] as Component).value), 0)).cost;
    yield;
  }

  let beam: Scored[] = [{ ladder: start, cost: 0 }];
  for (const at of places.toSorted((a, b) => sensitivity[b] - sensitivity[a])) {
    const [low, high] = rangeOf(items[at] as Component, start, spec);
    const branches: Scored[] = [];
    for (const { ladder } of beam) {
      const { value } = ladder.flatMap(itemsOf)[at] as Component;
      const bounds = [...new Set(standardBounds(value, series))];
      const within = bounds.filter((each) => each >= low * 0.999 && each <= high * 1.001);
      for (const standard of within.length > 0 ? within : [standardValue(value, series)])
        branches.push(yield* retune(fixed(ladder, at, standard), 10));
      yield;
    }
    beam = branches.sort((a, b) => a.cost - b.cost).slice(0, BEAM);
  }

  let best: Verdict | undefined;
  for (const { ladder } of beam) {
    // Lines have no standard lengths, and can still take up the slack.
    const verdict = freeItems(ladder).length > 0 ? yield* tuner.polish(ladder) : tuner.examine(ladder).verdict;
    if (!best || isBetter(verdict, best)) best = verdict;
    yield;
  }
  let at = 0;
  const unlocked = mapItems((best as Verdict).ladder, (item) => {
    const { locked, ...free } = item as Component;
    return places.includes(at++) && locked ? free : item;
  });
  return { ...(best as Verdict), ladder: unlocked };
}
