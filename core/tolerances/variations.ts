import { designators, isComponent, isLine, itemsOf, type Part, type Tolerances } from '../circuits/parts.js';

/** A strip's width takes this many values each side of its own, since each needs its dispersion computed. */
const WIDTH_STEPS = 4;

export interface Variation {
  name: string;
  /** Each from −1 to 1: its value or length, and a line's width or impedance. */
  turn(along: number, across: number): void;
}

/** The ways in which a build differs from its design. They change `parts` in place. */
export function variationsOf(parts: Part[], tolerances: Tolerances): Variation[] {
  const names = designators(parts);
  return parts.flatMap(itemsOf).flatMap((item, index) => {
    if ('land' in item || (!isComponent(item) && !isLine(item))) return [];
    const spread = tolerances[isLine(item) ? 'line' : item.kind] / 100;
    const { value, degrees, z0, length, width } = item as unknown as Record<string, number>;
    const turn = (along: number, across: number): void => {
      if ('value' in item) item.value = value * (1 + spread * along);
      else if ('degrees' in item)
        [item.degrees, item.z0] = [degrees * (1 + spread * along), z0 * (1 + spread * across)];
      else
        [item.length, item.width] = [
          length * (1 + spread * along),
          width * (1 + (spread * Math.round(WIDTH_STEPS * across)) / WIDTH_STEPS),
        ];
    };
    return [{ name: names[index], turn }];
  });
}
