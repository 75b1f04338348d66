import { isComponent, isLine, mapItems, type IdealLine, type Item, type Part } from '../circuits/parts.js';
import { InputError } from '../errors.js';
import { synthesizeMicrostrip, type MicrostripLine } from '../microstrip/line.js';
import { checkedSubstrate, type Substrate } from '../microstrip/substrate.js';
import { formatNumber, formatQuantity } from '../values/format.js';
import type { Series } from '../values/standard-values.js';

/** What a circuit is built from. */
export interface Materials {
  /** For the parts that have no Q of their own. Infinite for no loss. */
  inductorQ: number;
  capacitorQ: number;
  /** Synthesised parts take their values from it. */
  series?: Series;
  /** Without one, lines are ideal. */
  substrate?: Substrate;
  /** The narrowest track that can be etched. */
  minWidth: number;
}

/** Why a line cannot be built as drawn. `item` counts in the order of `itemsOf`. */
export interface Flaw {
  item: number;
  message: string;
}

/** Gives components their Q, and turns ideal lines into microstrip. */
export class Builder {
  /** Synthesis is slow, and most lines have one of a few impedances. */
  private readonly lines = new Map<string, MicrostripLine | undefined>();

  constructor(readonly materials: Materials) {
    if (materials.substrate) checkedSubstrate(materials.substrate);
  }

  /** The built ladder has the same items in the same order. A line that has no width on this substrate stays ideal. */
  build<Data>(parts: Part<Data>[]): { parts: Part<Data>[]; flaws: Flaw[] } {
    const flaws: Flaw[] = [];
    let item = -1;
    const built = mapItems(parts, (each): Item<Data> => {
      item++;
      if (isLine(each)) return 'substrate' in each ? each : this.etch(each, (message) => flaws.push({ item, message }));
      if (!isComponent(each) || each.kind === 'resistor') return each;
      const { q = this.materials[`${each.kind}Q`], ...rest } = each;
      return q < Infinity ? { ...rest, q } : rest;
    });
    return { parts: built, flaws };
  }

  lineOf(z0: number, frequency: number): MicrostripLine | undefined {
    const { substrate } = this.materials;
    const key = `${z0} ${frequency}`;
    if (substrate && !this.lines.has(key)) {
      try {
        this.lines.set(key, synthesizeMicrostrip({ substrate, z0, frequency }));
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        this.lines.set(key, undefined);
      }
    }
    return this.lines.get(key);
  }

  private etch(ideal: IdealLine, flag: (message: string) => void): Item<never> {
    const { substrate, minWidth } = this.materials;
    const { kind, z0, degrees, frequency } = ideal;
    const line = this.lineOf(z0, frequency);
    if (!substrate) return ideal;
    if (!line) {
      flag(`No width gives ${formatNumber(z0, 3)} Ω on this substrate, so it is simulated as an ideal line.`);
      return ideal;
    }
    const { width, wavelength, openEndExtension } = line;
    const length = (wavelength * degrees) / 360 - (kind === 'open-stub' ? openEndExtension : 0);
    const size = (metres: number): string => formatQuantity(metres, 'm', 3);
    if (width < minWidth) flag(`It is ${size(width)} wide, and the narrowest track is ${size(minWidth)}.`);
    if (width > wavelength / 4) flag(`It is ${size(width)} wide, which is more than a quarter wave, so it does not act as a line.`);
    if (length < 0) flag(`Its open end alone makes it ${size(-length)} too long.`);
    return { kind, substrate, width, length: Math.max(length, 0), ...(kind === 'open-stub' && { openEnd: true }) };
  }
}

/** Lines that were written without a frequency are `degrees` long at this one. */
export function atFrequency<Data>(parts: Part<Data>[], frequency: number): Part<Data>[] {
  return mapItems(parts, (item) => (isLine(item) && !('substrate' in item) ? { ...item, frequency: item.frequency ?? frequency } : item));
}
