import { outsideGaps } from '../networks/gaps.js';
import { chipCircuit, isChip } from './chips.js';
import { gapsOfFiles } from './file-gaps.js';
import { withParasitic } from './lumped.js';
import {
  idOf,
  isComponent,
  isIdealLine,
  isLand,
  isLine,
  isTransistor,
  itemsOf,
  mapItems,
  withIds,
  type Component,
  type Item,
  type Part,
  type Tolerances,
  USUAL_TOLERANCES,
} from './parts.js';
import { Simulator } from './simulator.js';
import type { CircuitModel, Variation } from './sweep.js';

/** A strip's width takes this many values each side of its own, since each needs its dispersion computed. */
const WIDTH_STEPS = 4;

/** An inductor and a capacitor ring sharply if √(L/C) is further than this factor from Z0, either way. */
const SHARP_RATIO = 10;

/** A ladder of parts between ends of `z0`, simulated by its chain matrices. */
export function ladderModel(parts: Part[], z0: number): CircuitModel {
  const files = parts
    .flatMap(itemsOf)
    .filter((item) => item.kind === 'network')
    .map((item) => ({ network: item.network, isTransistor: isTransistor(item) }));
  return {
    z0,
    files,
    sweeper(frequencies, { noise }) {
      const simulator = new Simulator(
        outsideGaps(frequencies, gapsOfFiles(files.map(({ network }) => network))),
        { z0 },
        noise,
      );
      return () => simulator.run(parts);
    },
    sharpResonances: () => sharpResonancesOf(parts, z0),
    withTolerances(tolerances) {
      const copy = mapItems(withIds(parts), (item) => ({ ...item }));
      return { ...ladderModel(copy, z0), variations: variationsOf(copy, tolerances) };
    },
  };
}

/** Where each inductor resonates sharply with a capacitor of the same part or of a neighbour. Lands do not count. */
function sharpResonancesOf(parts: Part[], z0: number): number[] {
  const components = parts
    .map((part) => itemsOf(part).filter(isComponent).flatMap(idealComponentsOf))
    .filter(({ length }) => length > 0);
  return components.flatMap((own, index) => {
    const near = components.slice(Math.max(index - 1, 0), index + 2).flat();
    const capacitors = near.filter(({ kind }) => kind === 'capacitor');
    return own
      .filter(({ kind }) => kind === 'inductor')
      .flatMap(({ value: henries }) =>
        capacitors
          .filter(({ value: farads }) => Math.abs(Math.log(Math.sqrt(henries / farads) / z0)) > Math.log(SHARP_RATIO))
          .map(({ value: farads }) => 1 / (2 * Math.PI * Math.sqrt(henries * farads))),
      );
  });
}

/** A component and its parasitics. A chip's reactances are the same at any frequency, so any will do. */
function idealComponentsOf(component: Component): Component[] {
  return itemsOf(isChip(component) ? chipCircuit(component, 1) : withParasitic(component)).filter(isComponent);
}

/** They change `parts` in place. */
function variationsOf(parts: Part[], tolerances: Partial<Tolerances>): Variation[] {
  return parts.flatMap(itemsOf).flatMap((item) => {
    const set = setterOf(item, tolerances);
    return set ? [{ id: idOf(item), set }] : [];
  });
}

function setterOf(item: Item, tolerances: Partial<Tolerances>): Variation['set'] | undefined {
  if (isComponent(item)) {
    const { value } = item;
    const spread = (tolerances[item.kind] ?? USUAL_TOLERANCES[item.kind]) / 100;
    return (size) => {
      item.value = value * (1 + spread * size);
    };
  }
  if (!isLine(item) || isLand(item)) return undefined;

  const spread = (tolerances.line ?? USUAL_TOLERANCES.line) / 100;
  if (isIdealLine(item)) {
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
