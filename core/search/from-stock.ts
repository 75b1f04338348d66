// How the search for a schematic keeps to the reader's stock. On a board, board/shelf.ts does that.
import type { Component, ComponentKind } from '../circuits/parts.js';
import { isSameValue } from '../circuits/vendor-part.js';
import { neighbouringChoices, stockedChoices, withChoice, type Supply } from '../parts/stock.js';
import type { DesignSpec, Ranges } from './design-spec.js';
import { nearbyInSeries, type NearbyValues } from './tuning/snap.js';

function stockedFor({ builder, band }: DesignSpec, kind: ComponentKind): Component[] {
  return stockedChoices(kind, builder.materials, band[1]);
}

/** Each kind's range, cut down to the values in stock where some of those are in it. */
export function rangesInStock(ranges: Ranges, supply: Supply, frequency: number): Ranges {
  const narrowed = { ...ranges };
  for (const kind of ['inductor', 'capacitor', 'resistor'] as const) {
    const [low, high] = ranges[kind];
    const values = stockedChoices(kind, supply, frequency).map(({ value }) => value);
    const inRange = values.filter((value) => value >= low && value <= high);
    if (inRange.length > 1) narrowed[kind] = [inRange[0], inRange[inRange.length - 1]];
  }
  return narrowed;
}

/** The values that a finished design takes. It is undefined where any value will do. */
export function valuesToTake(spec: DesignSpec): NearbyValues | undefined {
  const { series, stock } = spec.builder.materials;
  const inSeries = series && nearbyInSeries(series);
  if (!stock) return inSeries;
  return (variable) => {
    const stocked = stockedFor(spec, variable.kind as ComponentKind);
    // A common lead that is less than any inductor is copper.
    const isCopper = variable.range[0] === spec.ranges.lead[0] && variable.value < stocked[0]?.value;
    if (stocked.length === 0 || isCopper) return inSeries?.(variable) ?? [variable.value];
    return neighbouringChoices(stocked, variable.value).map(({ value }) => value);
  };
}

/** The component as the part in stock that has its value, if there is one. */
export function asStocked(spec: DesignSpec, component: Component): Component {
  const part = stockedFor(spec, component.kind).find(({ value }) => isSameValue(value, component.value));
  return part ? withChoice(component, part) : component;
}
