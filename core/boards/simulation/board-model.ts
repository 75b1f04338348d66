// A board with its parts on it, as the verdict, the tolerance analysis and the optimiser take a circuit.
import { gapsOfFiles } from '../../circuits/file-gaps.js';
import { ladderModel } from '../../circuits/ladder-model.js';
import {
  idOf,
  isComponent,
  itemsById,
  type Component,
  type Item,
  type Lumped,
  type NetworkPart,
  type Part,
  type PartId,
  type Tolerances,
} from '../../circuits/parts.js';
import type { CircuitModel, Engine, ModelFile, Sweep, VariableModel } from '../../circuits/sweep.js';
import type { CopperModel } from '../../copper/model.js';
import type { Embedding } from '../../netlists/embedding.js';
import { NetlistSimulator } from '../../netlists/netlist-simulator.js';
import { PartlyClosed } from '../../netlists/partly-closed.js';
import { outsideGaps } from '../../networks/gaps.js';
import type { Board } from '../board.js';
import { boardVariations, type BoardTolerances } from './board-variations.js';
import { embeddingOf, type CopperEmbedding, type Slab } from './copper-embedding.js';
import { leadIdOf, portsOf } from './loops.js';

export class BoardModel implements CircuitModel {
  /** The transistors' come first, from the input. */
  readonly files: ModelFile[];
  /**
   * Copies of all its chips, bypass and bias parts included, and an inductor of 0 H in each transistor's common lead:
   * see `leadIdOf`. Their values may be changed, and that inductor's may be negative.
   */
  readonly parts: (Component & { id: PartId })[];

  private readonly bare: CopperEmbedding;
  private readonly twoPorts: Part[];
  /** A tolerance analysis changes it, and so does a fit to a measurement. */
  readonly slab: Slab = { er: 1, height: 1 };
  /** The parts that a sweeper puts in once, and not at each run. */
  private steady: PartId[] = [];

  /** `built` is the ladder that the board was laid out from, and `copper` the board's solution. */
  constructor(
    readonly board: Board,
    readonly copper: CopperModel,
    private readonly built: Part[],
    readonly z0: number,
  ) {
    const items = itemsById(built);
    const itemOf = (id: PartId): Item => items.get(id) as Item;
    const ports = portsOf(board, (id) => items.get(id)?.kind === 'network');
    const leads = ports.transistorIds.map((id): Component => ({ kind: 'inductor', value: 0, id: leadIdOf(id) }));
    const components = [...leads, ...board.added, ...[...items.values()].filter(isComponent)];
    this.parts = ports.lumpedIds.map((id) => ({ ...(components.find((each) => idOf(each) === id) as Component), id }));
    this.twoPorts = ports.twoPortIds.map((id) => betweenPads(itemOf(id)));
    this.files = [
      ...ports.transistorIds.map((id) => ({ network: (itemOf(id) as NetworkPart).network, isTransistor: true })),
      ...ladderModel(this.twoPorts, z0).files,
    ];
    this.bare = embeddingOf(copper, ports, z0);
  }

  /** The board with all but the `variable` ones of its `parts` in place. Those have its last ports, in this order. */
  embedding(variable: PartId[], slab: Slab = this.slab): Embedding {
    const open = variable.map((id) => this.parts.findIndex((part) => part.id === id));
    if (open.includes(-1)) throw new Error(`${variable[open.indexOf(-1)]} is not a chip on this board.`);
    return new PartlyClosed(this.bare.onSlab(slab), { lumped: this.parts, twoPorts: this.twoPorts, open });
  }

  /** For tuning: each run takes a part for each of `variable`. The others keep the values that they have now. */
  engine(variable: PartId[], frequencies: Float64Array, options: { noise: boolean }): Engine<Lumped[]> {
    return new NetlistSimulator(this.embedding(variable), this.files, this.withData(frequencies), options);
  }

  sweeper(frequencies: Float64Array, options: { noise: boolean }): () => Sweep {
    const { slab } = this;
    const parts = this.varying();
    const ids = parts.map(({ id }) => id);
    const simulator = new NetlistSimulator(this.embedding(ids), this.files, this.withData(frequencies), options);
    const slabKey = (): string => `${slab.er} ${slab.height}`;
    const bySlab = new Map([[slabKey(), simulator.embedded]]);
    return () => {
      simulator.embedded = bySlab.get(slabKey()) ?? this.embedding(ids).at(simulator.frequencies);
      bySlab.set(slabKey(), simulator.embedded);
      return simulator.run(parts);
    };
  }

  /** The copper's own resonances are damped by the parts, or else found as dips of K. */
  sharpResonances(): number[] {
    return ladderModel(this.built, this.z0).sharpResonances();
  }

  /** Unless `tolerances.height` is 0, the copper must have been solved with `variableHeight`. */
  withTolerances(tolerances: Partial<Tolerances & BoardTolerances>, { quick = false } = {}): VariableModel {
    const copy = new BoardModel(this.board, this.copper, this.built, this.z0);
    copy.parts.forEach((part, index) => Object.assign(part, this.parts[index]));
    // The rest of the bias network stands behind the bypasses, so its tolerances hardly reach the signal.
    const bypasses = Object.values(this.board.bypassOf);
    if (quick) copy.steady = this.board.added.map(idOf).filter((id) => !bypasses.includes(id));
    return Object.assign(copy, { variations: boardVariations(this.board, copy.varying(), copy.slab, tolerances) });
  }

  private varying(): BoardModel['parts'] {
    return this.parts.filter(({ id }) => !this.steady.includes(id));
  }

  private withData(frequencies: Float64Array): Float64Array {
    return outsideGaps(frequencies, gapsOfFiles(this.files.map(({ network }) => network)));
  }
}

/** A file or a transformer alone. On a board, the copper and its own chips make its place, lead and feedback. */
function betweenPads(item: Item): Part {
  if (item.kind !== 'network') return item as Part;
  return { kind: 'network', network: item.network, passive: true, ...(item.placement && { placement: 'series' }) };
}
