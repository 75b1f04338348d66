// What a circuit is made of. There are no formulas here, so that the elements may import it.
import type { Substrate } from '../lines/substrate.js';
import type { Network } from '../networks/network.js';

export interface Component {
  kind: 'resistor' | 'inductor' | 'capacitor';
  value: number;
  /** Constant over frequency: a series resistance of |X|/q. Without it the part has no loss. */
  q?: number;
  /** In hertz. It puts a capacitance across an inductor, or an inductance in series with a capacitor. */
  selfResonance?: number;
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
export interface IdealLine {
  kind: LineKind;
  z0: number;
  degrees: number;
  frequency: number;
  locked?: boolean;
}

export interface Strip {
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
export interface Transformer {
  kind: 'transformer';
  ratio: number;
}

/** A transistor or, with `passive`, a part whose noise follows from its S-parameters. */
export interface NetworkPart<Data = Network> {
  kind: 'network';
  network: Data;
  passive?: boolean;
  /** From the common terminal to ground: lumped parts, or a stub. */
  commonLead?: Lumped | TransmissionLine;
  /** From output to input, round both the network and its common lead. */
  feedback?: Lumped;
}

/** One rung of a ladder. In a saved design, `Data` is the index of a file. */
export type Part<Data = Network> =
  (Lumped & { placement: Placement }) | TransmissionLine | Transformer | NetworkPart<Data>;

/** What has values of its own, and a name in a parts list. */
export type Item<Data = Network> = Component | TransmissionLine | Transformer | NetworkPart<Data>;
export type Piece<Data = Network> = Item<Data> | Branch;

/** The narrowest track that most board houses etch. */
export const DEFAULT_MIN_WIDTH = 0.15e-3;

export const UNITS = { resistor: 'ohm', inductor: 'H', capacitor: 'F' } as const;
export const SYMBOLS = { resistor: 'Ω', inductor: 'H', capacitor: 'F' } as const;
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

export function isComponent<Data>(piece: Piece<Data>): piece is Component {
  return Object.hasOwn(UNITS, piece.kind);
}

export function isLine<Data>(piece: Piece<Data>): piece is TransmissionLine {
  return piece.kind === 'line' || piece.kind === 'open-stub' || piece.kind === 'short-stub';
}

export function isTransistor<Data>(piece: Piece<Data>): piece is NetworkPart<Data> & { passive?: false } {
  return piece.kind === 'network' && !piece.passive;
}

export function isShunt<Data>(part: Part<Data>): boolean {
  return 'placement' in part ? part.placement === 'shunt' : isLine(part) && part.kind !== 'line';
}

/** In the order of the parts list. */
export function itemsOf<Data>(piece: Piece<Data>): Item<Data>[] {
  if (piece.kind === 'branch') return piece.of.flatMap(itemsOf<Data>);
  return piece.kind === 'network'
    ? [piece, ...[piece.commonLead, piece.feedback].flatMap((inner) => (inner ? itemsOf<Data>(inner) : []))]
    : [piece];
}

/** The ladder with each item replaced. A component or a line that `change` gives nothing for is taken out. */
export function mapItems<Data>(
  parts: Part<Data>[],
  change: (item: Item<Data>) => Piece<Data> | undefined,
): Part<Data>[] {
  const map = (piece: Piece<Data> | undefined): Piece<Data> | undefined => {
    if (piece?.kind === 'branch') {
      const of = piece.of.flatMap((inner) => (map(inner) as Lumped | undefined) ?? []);
      return of.length > 1 ? { kind: 'branch', wiring: piece.wiring, of } : of[0];
    }
    const changed = piece && change(piece);
    if (changed?.kind !== 'network') return changed;
    const { commonLead, feedback, ...bare } = changed;
    const [lead, loop] = [map(commonLead), map(feedback)];
    return { ...bare, ...(lead && { commonLead: lead as Lumped }), ...(loop && { feedback: loop as Lumped }) };
  };
  return parts.flatMap((part) => {
    const changed = map(part);
    return changed ? [('placement' in part ? { ...changed, placement: part.placement } : changed) as Part<Data>] : [];
  });
}

/** The same ladder with something else standing for each network. */
export function mapNetworks<From, To>(parts: Part<From>[], change: (network: From) => To): Part<To>[] {
  return parts.map((part) => (part.kind === 'network' ? { ...part, network: change(part.network) } : part));
}

/** C1, L1, TL1, Q1…, in the order of `itemsOf`. */
export function designators<Data>(parts: Part<Data>[]): string[] {
  const counts: Record<string, number> = {};
  return parts.flatMap(itemsOf<Data>).map((item) => {
    const letter = item.kind === 'network' && item.passive ? 'X' : 'land' in item ? 'TP' : LETTERS[item.kind];
    return letter + (counts[letter] = (counts[letter] ?? 0) + 1);
  });
}

/** The designators of each part's items. */
export function namesByPart<Data>(parts: Part<Data>[]): string[][] {
  const names = designators(parts);
  return parts.map((part) => names.splice(0, itemsOf(part).length));
}

/** A ladder with no networks in it, from its other port. */
export function reversed<Data>(parts: Part<Data>[]): Part<Data>[] {
  return parts.toReversed().map((part) => (part.kind === 'transformer' ? { ...part, ratio: 1 / part.ratio } : part));
}

/** Each in percent, either way. A line's is for its length, and for its width or impedance. */
export type Tolerances = Record<Component['kind'] | 'line', number>;

export const USUAL_TOLERANCES: Tolerances = { inductor: 5, capacitor: 5, resistor: 1, line: 1 };
