import {
  designators,
  isComponent,
  isLine,
  isTransistor,
  itemsOf,
  mapItems,
  type Item,
  type Part,
  type Tolerances,
} from './parts.js';
import { Simulator } from './simulator.js';
import type { CircuitModel, Variation } from './sweep.js';

/** A strip's width takes this many values each side of its own, since each needs its dispersion computed. */
const WIDTH_STEPS = 4;

/** A ladder of parts between ends of `z0`, simulated by its chain matrices. */
export function ladderModel(parts: Part[], z0: number): CircuitModel {
  return {
    z0,
    files: parts
      .flatMap(itemsOf)
      .filter((item) => item.kind === 'network')
      .map((item) => ({ network: item.network, isTransistor: isTransistor(item) })),
    sweeper(frequencies, { noise }) {
      const simulator = new Simulator(frequencies, { z0 }, noise);
      return () => simulator.run(parts);
    },
    withTolerances(tolerances) {
      const copy = mapItems(parts, (item) => ({ ...item }));
      return { ...ladderModel(copy, z0), variations: variationsOf(copy, tolerances) };
    },
  };
}

/** They change `parts` in place. */
function variationsOf(parts: Part[], tolerances: Tolerances): Variation[] {
  const names = designators(parts);
  return parts.flatMap(itemsOf).flatMap((item, index) => {
    const set = setterOf(item, tolerances);
    return set ? [{ name: names[index], set }] : [];
  });
}

function setterOf(item: Item, tolerances: Tolerances): Variation['set'] | undefined {
  if (isComponent(item)) {
    const { value } = item;
    const spread = tolerances[item.kind] / 100;
    return (size) => {
      item.value = value * (1 + spread * size);
    };
  }
  if (!isLine(item) || 'land' in item) return undefined;

  const spread = tolerances.line / 100;
  if ('degrees' in item) {
    const nominal = { ...item };
    return (size, width) => {
      item.degrees = nominal.degrees * (1 + spread * size);
      item.z0 = nominal.z0 * (1 + spread * width);
    };
  }
  const nominal = { ...item };
  return (size, width) => {
    item.length = nominal.length * (1 + spread * size);
    item.width = nominal.width * (1 + (spread * Math.round(WIDTH_STEPS * width)) / WIDTH_STEPS);
  };
}
