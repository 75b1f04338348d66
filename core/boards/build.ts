import {
  designators,
  isComponent,
  isLine,
  mapItems,
  type Component,
  type IdealLine,
  type Item,
  type Part,
} from '../circuits/parts.js';
import { InputError } from '../errors.js';
import { synthesizeMicrostrip, type MicrostripLine } from '../lines/line.js';
import { checkedSubstrate, type Substrate } from '../lines/substrate.js';
import { formatNumber, formatQuantity } from '../values/format.js';
import type { Series } from '../values/standard-values.js';
import type { Board, Neighbour } from './board.js';
import { A_PART, A_PLANE, layOut } from './layout.js';
import { viaInductance } from './via.js';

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

/** Why a part cannot be built as drawn. `item` counts in the order of `itemsOf`. */
export interface Flaw {
  item: number;
  message: string;
}

/** What is at one end of a ladder: a line of so many ohms, the next part of a larger circuit, or a plane at which the copper stops. */
export type End = number | 'part' | 'plane';

export interface Assembly<Data> {
  /** The same items as were drawn, in the same order. */
  built: Part<Data>[];
  /** What to simulate: `built` and, on a substrate, the copper between its parts. */
  parts: Part<Data>[];
  flaws: Flaw[];
  board?: Board<Data>;
}

/** The smallest chips that are sold, and the least capacitance that a wound inductor has. */
const SMALLEST = { inductor: 0.1e-9, capacitor: 0.05e-12, resistor: 0 };
const WINDING_FARADS = 0.02e-12;

/** Gives components their Q, and turns ideal lines into microstrip. */
export class Builder {
  /** Synthesis is slow, and most lines have one of a few impedances. */
  private readonly lines = new Map<string, MicrostripLine | undefined>();

  constructor(
    readonly materials: Materials,
    private readonly frequency: number,
  ) {
    if (materials.substrate) checkedSubstrate(materials.substrate);
  }

  assemble<Data>(drawn: Part<Data>[], ends: [End, End]): Assembly<Data> {
    const { substrate } = this.materials;
    const { parts: built, flaws } = this.build(drawn);
    const neighbour = (end: End): Neighbour =>
      end === 'part'
        ? A_PART
        : end === 'plane'
          ? A_PLANE
          : { ...A_PLANE, width: this.lineOf(end, this.frequency)?.width ?? 0 };
    const board = substrate && layOut(built, substrate, [neighbour(ends[0]), neighbour(ends[1])]);
    for (const name of board?.collisions ?? [])
      flaws.push({
        item: designators(built).indexOf(name),
        message: 'It runs into the part before it. Choose a thinner substrate, or another match.',
      });
    return { built, parts: board?.ladder ?? built, flaws, board };
  }

  /** Why no such part can be had, if so. */
  shortage({ kind, value, selfResonance }: Component): string | undefined {
    if (value > 0 && value < SMALLEST[kind] * 0.999) return `No ${kind} as small as this is sold.`;
    const isPastResonance =
      kind === 'inductor' &&
      selfResonance === undefined &&
      (2 * Math.PI * this.frequency) ** 2 * value * WINDING_FARADS > 1;
    return isPastResonance ? 'A real inductor as large as this is past its self-resonance here.' : undefined;
  }

  /** The built ladder has the same items in the same order. A line that has no width on this substrate stays ideal. */
  build<Data>(parts: Part<Data>[]): { parts: Part<Data>[]; flaws: Flaw[] } {
    const flaws: Flaw[] = [];
    let item = -1;
    const built = mapItems(parts, (each): Item<Data> => {
      item++;
      if (isLine(each)) return 'substrate' in each ? each : this.etch(each, (message) => flaws.push({ item, message }));
      if (!isComponent(each)) return each;
      const message = parts.some((part) => part.kind === 'network' && part.commonLead === each)
        ? this.leadShortage(each)
        : this.shortage(each);
      if (message) flaws.push({ item, message });
      const { kind, value, selfResonance, q = kind === 'resistor' ? Infinity : this.materials[`${kind}Q`] } = each;
      return { kind, value, ...(q < Infinity && { q }), ...(selfResonance !== undefined && { selfResonance }) };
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

  /** A line's length is `perDegree` times its angle, less the `shortening` for an open end. */
  cutting({ kind, z0, frequency }: IdealLine): { perDegree: number; shortening: number } {
    const { wavelength, openEndExtension } = this.lineOf(z0, frequency) as MicrostripLine;
    return { perDegree: wavelength / 360, shortening: kind === 'open-stub' ? openEndExtension : 0 };
  }

  /** An inductance in a common lead is a via and a scrap of track, so it may be smaller than any part that is sold. */
  private leadShortage({ kind, value }: Component): string | undefined {
    const { substrate } = this.materials;
    const least = substrate && kind === 'inductor' ? viaInductance(substrate.height) : 0;
    return value > 0 && value < 0.999 * least
      ? `The via to ground alone has ${formatQuantity(least, 'H', 2)}.`
      : undefined;
  }

  private etch(ideal: IdealLine, flag: (message: string) => void): Item<never> {
    const { substrate, minWidth } = this.materials;
    const { kind, z0, degrees, frequency } = ideal;
    const line = this.lineOf(z0, frequency);
    if (!substrate) return { kind, z0, degrees, frequency };
    if (!line) {
      flag(`No width gives ${formatNumber(z0, 3)} Ω on this substrate, so it is simulated as an ideal line.`);
      return { kind, z0, degrees, frequency };
    }
    const { width, wavelength } = line;
    const { perDegree, shortening } = this.cutting(ideal);
    const length = perDegree * degrees - shortening;
    const size = (metres: number): string => formatQuantity(metres, 'm', 3);
    if (width < minWidth) flag(`It is ${size(width)} wide, and the narrowest track is ${size(minWidth)}.`);
    if (width > wavelength / 4)
      flag(`It is ${size(width)} wide, which is more than a quarter wave, so it does not act as a line.`);
    if (length < 0) flag(`Its open end alone makes it ${size(-length)} too long.`);
    return { kind, substrate, width, length: Math.max(length, 0), ...(kind === 'open-stub' && { openEnd: true }) };
  }
}

/** Lines that were written without a frequency are `degrees` long at this one. */
export function atFrequency<Data>(parts: Part<Data>[], frequency: number): Part<Data>[] {
  return mapItems(parts, (item) =>
    isLine(item) && !('substrate' in item) ? { ...item, frequency: item.frequency ?? frequency } : item,
  );
}
