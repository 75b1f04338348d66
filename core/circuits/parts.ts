// What a circuit is made of. There are no formulas here, so that the elements may import it.
//
// A ladder is a list of parts from port 1 to port 2. A part holds one or more items: a branch holds its components,
// and a transistor its common lead and feedback. An item is one row of the parts list.
import type { Substrate } from '../lines/substrate.js';
import type { Network } from '../networks/network.js';
import type { VendorPart } from './vendor-part.js';

/** An item's reference designator, such as `L1` or `Q2`. It names the item in every drawing, result and export. */
export type PartId = string;

interface Identifiable {
  /** A ladder that a program writes needs none. */
  id?: PartId;
}

export const CHIP_SIZES = ['0402', '0603'] as const;
export type ChipSize = (typeof CHIP_SIZES)[number];

export type ComponentKind = 'resistor' | 'inductor' | 'capacitor';

export interface Component extends Identifiable {
  kind: ComponentKind;
  value: number;
  /** Constant over frequency: a series resistance of |X|/q. Without it or `chip`, the part has no loss. */
  q?: number;
  /** In hertz. It puts a capacitance across an inductor, or an inductance in series with a capacitor. */
  selfResonance?: number;
  /** Makes it a typical chip of this size. `q` and `selfResonance`, where given, replace the typical ones. */
  chip?: ChipSize;
  /** Makes it a vendor's part, whose model replaces the typical chip's, `q` and `selfResonance`. */
  vendor?: VendorPart;
  /** The optimiser leaves it as it is. */
  locked?: boolean;
}

export interface Branch {
  kind: 'branch';
  wiring: 'series' | 'parallel';
  of: Lumped[];
}

export type Lumped = Component | Branch;
export type Placement = 'series' | 'shunt';
export type LineKind = 'line' | 'open-stub' | 'short-stub';

/** Lossless, and `degrees` long at `frequency`. Stubs are in shunt. */
export interface IdealLine extends Identifiable {
  kind: LineKind;
  z0: number;
  degrees: number;
  frequency: number;
  locked?: boolean;
}

export interface Strip extends Identifiable {
  kind: LineKind;
  substrate: Substrate;
  width: number;
  length: number;
  /** Whether an open stub seems longer than `length`, by the fringing field at its end. */
  openEnd?: boolean;
  /** Marks copper that only joins parts on a board, and is not in the schematic. */
  land?: boolean;
}

export type TransmissionLine = IdealLine | Strip;

/** Ideal, with `ratio` turns on port 1 for each on port 2. */
export interface Transformer extends Identifiable {
  kind: 'transformer';
  ratio: number;
}

/** A transistor or, with `passive`, a part whose noise follows from its S-parameters. */
export interface NetworkPart<Data = Network> extends Identifiable {
  kind: 'network';
  network: Data;
  passive?: boolean;
  /** For a passive part with two terminals: where its impedance stands. Without it, the file is a two-port. */
  placement?: Placement;
  /** From the common terminal to ground: lumped parts, or a stub. */
  commonLead?: Lumped | TransmissionLine;
  /** From output to input, round both the network and its common lead. */
  feedback?: Lumped;
}

/** One rung of a ladder. In a saved design, `Data` is the index of a file. */
export type Part<Data = Network> =
  (Lumped & { placement: Placement }) | TransmissionLine | Transformer | NetworkPart<Data>;

/** A circuit as it is drawn, in which each network is the index of a file. */
export type Ladder = Part<number>[];

/** What has values of its own, and a row in a parts list. */
export type Item<Data = Network> = Component | TransmissionLine | Transformer | NetworkPart<Data>;
export type ItemOrBranch<Data = Network> = Item<Data> | Branch;

/**
 * What a ladder's copper meets at one end: a line of so many ohms, the next part of a larger circuit, or a reference
 * plane at which it stops.
 */
export type LadderEnd = number | 'part' | 'plane';

/** The narrowest track that most board houses etch. */
export const DEFAULT_MIN_WIDTH = 0.15e-3;

export const UNITS = { resistor: 'ohm', inductor: 'H', capacitor: 'F' } as const;
export const SYMBOLS = { resistor: 'Ω', inductor: 'H', capacitor: 'F' } as const;

export function isComponent<Data>(item: ItemOrBranch<Data>): item is Component {
  return item.kind === 'inductor' || item.kind === 'capacitor' || item.kind === 'resistor';
}

export function isLumped<Data>(item: ItemOrBranch<Data>): item is Lumped {
  return item.kind === 'branch' || isComponent(item);
}

export function isLine<Data>(item: ItemOrBranch<Data>): item is TransmissionLine {
  return item.kind === 'line' || item.kind === 'open-stub' || item.kind === 'short-stub';
}

export function isStrip<Data>(item: ItemOrBranch<Data>): item is Strip {
  return isLine(item) && 'substrate' in item;
}

export function isIdealLine<Data>(item: ItemOrBranch<Data>): item is IdealLine {
  return isLine(item) && !isStrip(item);
}

export function isLand<Data>(item: ItemOrBranch<Data>): item is Strip & { land: true } {
  return isStrip(item) && item.land === true;
}

export function isTransistor<Data>(item: ItemOrBranch<Data>): item is NetworkPart<Data> & { passive?: false } {
  return item.kind === 'network' && !item.passive;
}

/** A passive part's file that stands for one impedance, in series or in shunt. */
export function isPlacedFile<Data>(
  item: ItemOrBranch<Data>,
): item is NetworkPart<Data> & { passive: true; placement: Placement } {
  return item.kind === 'network' && Boolean(item.passive) && item.placement !== undefined;
}

export function isShunt<Data>(part: Part<Data>): boolean {
  if (isLine(part)) return part.kind !== 'line';
  return part.kind !== 'transformer' && part.placement === 'shunt';
}

/** In the order of the parts list. */
export function itemsOf<Data>(part: ItemOrBranch<Data>): Item<Data>[] {
  if (part.kind === 'branch') return part.of.flatMap(itemsOf<Data>);
  if (part.kind !== 'network') return [part];
  const inLead = part.commonLead ? itemsOf<Data>(part.commonLead) : [];
  const inFeedback = part.feedback ? itemsOf<Data>(part.feedback) : [];
  return [part, ...inLead, ...inFeedback];
}

type ItemChange<Data> = (item: Item<Data>) => ItemOrBranch<Data> | undefined;

/** The ladder with each item replaced, in the order of `itemsOf`. One that `change` gives nothing for is removed. */
export function mapItems<Data>(parts: Part<Data>[], change: ItemChange<Data>): Part<Data>[] {
  const ladder: Part<Data>[] = [];
  for (const part of parts) {
    const changed = mapWithin(part, change);
    if (!changed) continue;
    // A branch that shrinks to one component hands its placement on.
    ladder.push((isLumped(part) ? { ...changed, placement: part.placement } : changed) as Part<Data>);
  }
  return ladder;
}

function mapWithin<Data>(part: ItemOrBranch<Data>, change: ItemChange<Data>): ItemOrBranch<Data> | undefined {
  if (part.kind === 'branch') {
    const of = part.of.flatMap((inner) => (mapWithin(inner, change) as Lumped | undefined) ?? []);
    return of.length > 1 ? { kind: 'branch', wiring: part.wiring, of } : of[0];
  }
  const changed = change(part);
  if (changed?.kind !== 'network') return changed;
  const { commonLead: oldLead, feedback: oldFeedback, ...bare } = changed;
  const commonLead = oldLead && (mapWithin(oldLead, change) as NetworkPart['commonLead']);
  const feedback = oldFeedback && (mapWithin(oldFeedback, change) as NetworkPart['feedback']);
  return { ...bare, ...(commonLead && { commonLead }), ...(feedback && { feedback }) };
}

/** The same ladder with something else standing for each network. */
export function mapNetworks<From, To>(parts: Part<From>[], change: (network: From) => To): Part<To>[] {
  return parts.map((part) => (part.kind === 'network' ? { ...part, network: change(part.network) } : part));
}

/** A ladder with no networks in it, from its other port. */
export function reversed<Data>(parts: Part<Data>[]): Part<Data>[] {
  return parts.toReversed().map((part) => (part.kind === 'transformer' ? { ...part, ratio: 1 / part.ratio } : part));
}

/** Lines that were written without a frequency are `degrees` long at this one. */
export function atFrequency<Data>(parts: Part<Data>[], frequency: number): Part<Data>[] {
  return mapItems(parts, (item) => (isIdealLine(item) ? { ...item, frequency: item.frequency ?? frequency } : item));
}

const LETTERS = {
  resistor: 'R',
  inductor: 'L',
  capacitor: 'C',
  line: 'TL',
  'open-stub': 'TL',
  'short-stub': 'TL',
  transformer: 'T',
  network: 'Q',
};

/** What an item's id starts with. */
export function letterOf<Data>(item: Item<Data>): string {
  if (item.kind === 'network' && item.passive) return 'X';
  return isLand(item) ? 'TP' : LETTERS[item.kind];
}

/** A copy whose items have fresh ids, counted from port 1: C1, L1, C2, TL1, Q1… */
export function numbered<Data>(parts: Part<Data>[]): Part<Data>[] {
  const counts: Record<string, number> = {};
  return mapItems(parts, (item) => {
    const letter = letterOf(item);
    counts[letter] = (counts[letter] ?? 0) + 1;
    return { ...item, id: letter + counts[letter] };
  });
}

/** A copy for a ladder that is to be stored, or joined to others and numbered then. */
export function withoutIds<Data>(parts: Part<Data>[]): Part<Data>[] {
  return mapItems(parts, (item) => {
    const bare = { ...item };
    delete bare.id;
    return bare;
  });
}

/**
 * The ladder itself if each item has a sound id of its own, or else a `numbered` copy. An id is sound if it is the
 * item's letter and a number, so no other text reaches an export by it.
 */
export function withIds<Data>(parts: Part<Data>[]): Part<Data>[] {
  const seen = new Set<PartId>();
  for (const item of parts.flatMap(itemsOf<Data>)) {
    const { id } = item;
    if (typeof id !== 'string' || seen.has(id) || /^([A-Z]+)\d+$/.exec(id)?.[1] !== letterOf(item))
      return numbered(parts);
    seen.add(id);
  }
  return parts;
}

/** For a ladder that has ids. A branch goes by the id of its first component. */
export function idOf<Data>(part: ItemOrBranch<Data>): PartId {
  if (part.kind === 'branch') return idOf(part.of[0]);
  if (part.id === undefined) throw new Error(`This ${part.kind} has no id.`);
  return part.id;
}

/** The very items of a ladder that has ids, not copies. */
export function itemsById<Data>(parts: Part<Data>[]): Map<PartId, Item<Data>> {
  return new Map(parts.flatMap(itemsOf<Data>).map((item) => [idOf(item), item]));
}

/** Each in percent, either way. A line's is for its length, and for its width or impedance. */
export type Tolerances = Record<Component['kind'] | 'line', number>;

export const USUAL_TOLERANCES: Tolerances = { inductor: 5, capacitor: 5, resistor: 1, line: 1 };
