// Ladders on one solved board. They differ only in their components' values and their common leads.
import { BoardModel } from '../../boards/simulation/board-model.js';
import type { Slab } from '../../boards/simulation/copper-embedding.js';
import { leadIdOf } from '../../boards/simulation/loops.js';
import {
  idOf,
  isComponent,
  itemsById,
  mapItems,
  type Component,
  type Ladder,
  type Part,
  type PartId,
} from '../../circuits/parts.js';
import { NetlistSimulator } from '../../netlists/netlist-simulator.js';
import { clamp } from '../../values/clamp.js';
import type { TunableCircuit, Variable } from '../tuning/design-space.js';
import type { Deviation } from '../tuning/room.js';
import type { BoardSpec } from './board-spec.js';
import { effortOfClosing } from './budget.js';
import { deviationOf, QuickSpace } from './quick-space.js';

/** An inductance that is added to a lead stands for a change in its tracks only within about this factor. */
const MOST_LEAD_CHANGE = 1.6;
/** Each slab costs a sweep of the copper, so a share is rounded to −1, 0 or 1, with the variance of an even spread. */
const NOMINAL_SLAB_SHARE = 2 / 3;

interface SlabSimulator {
  simulator: NetlistSimulator;
  bySlab: Map<number, Float64Array[]>;
}

/** Its lines keep their lengths, and its bias network keeps the values that it was solved with. */
export class SolvedSpace extends QuickSpace {
  /** The ladder's chips, and then the leads' added inductances. */
  private readonly openIds: PartId[];
  private readonly closingEffort: number;
  private readonly drawnLeads = new Map<PartId, number>();
  /** By their frequencies, and whether they find the noise. */
  private readonly slabSimulators = new Map<string, SlabSimulator>();

  /** `model` is the board of `drawn`. */
  constructor(
    spec: BoardSpec,
    private readonly model: BoardModel,
    drawn: Ladder,
  ) {
    super(spec);
    const items = itemsById(drawn);
    const { leads } = model.board;
    const chipIds = model.parts.map(idOf).filter((id) => items.has(id));
    this.openIds = [...chipIds, ...leads.map(({ transistorId }) => leadIdOf(transistorId))];
    this.closingEffort = effortOfClosing(model.embedding(this.openIds).ports);
    for (const { partId, henries } of leads) if (partId) this.drawnLeads.set(partId, henries);
  }

  override build(ladder: Ladder): TunableCircuit {
    const { board, copper, files, z0 } = this.model;
    const built = this.spec.buildBare(ladder);
    const items = itemsById(built);
    const leads = board.leads.map(({ transistorId }): Component => ({
      kind: 'inductor',
      value: 0,
      id: leadIdOf(transistorId),
    }));
    const open = [...this.openIds.flatMap((id) => (items.get(id) as Component | undefined) ?? []), ...leads];
    const slab: Slab = { er: 1, height: 1 };
    const wholeInductanceOf = (added: Component): number => board.leads[leads.indexOf(added)].henries + added.value;
    const leadDeviations = leads.map((lead) =>
      deviationOf(lead, 'lead', () => this.leadTolerance * wholeInductanceOf(lead)),
    );
    const wholeModel = (): BoardModel => new BoardModel(board, copper, built, z0);
    const setLead = (id: PartId, henries: number): void => {
      const index = board.leads.findIndex(({ partId }) => partId === id);
      leads[index].value = henries - board.leads[index].henries;
    };
    const freeLeads = [...this.drawnLeads.keys()]
      .map((id) => items.get(id) as Component)
      .filter(({ locked }) => !locked);
    for (const lead of freeLeads) setLead(idOf(lead), lead.value);

    return {
      z0,
      files,
      sweeper: (frequencies, { noise }) => {
        const known = this.slabSimulatorFor(frequencies, noise);
        return () => {
          this.spec.budget.spend(frequencies.length * this.closingEffort);
          return this.onSlab(known, slab).run(open);
        };
      },
      sharpResonances: () => wholeModel().sharpResonances(),
      withTolerances: (tolerances) => wholeModel().withTolerances(tolerances),
      variables: () => this.componentVariables(ladder, built, setLead),
      constraints: this.feedConstraints(ladder, built),
      tieBreakDb: () => 0,
      deviations: [...leadDeviations, ...this.chipDeviations(built), ...this.slabDeviations(slab)],
    };
  }

  override withLocked(ladder: Ladder, id: PartId, value: number): Ladder {
    return mapItems(ladder, (item) => {
      if (item.id !== id || !isComponent(item)) return item;
      return { ...this.spec.shelf.take(item, value), value, locked: true };
    });
  }

  override flawCount(): number {
    return 0;
  }

  override effortPerPoint(): number {
    return this.spec.room.builds.length * this.closingEffort;
  }

  private componentVariables(ladder: Ladder, built: Part[], setLead: (id: PartId, value: number) => void): Variable[] {
    const items = itemsById(built);
    return this.variablesOf(ladder, built).flatMap((variable): Variable | [] => {
      const { id, range } = variable;
      const drawn = this.drawnLeads.get(id);
      if (drawn === undefined) return isComponent(items.get(id) as Component) ? variable : [];
      const low = clamp(drawn / MOST_LEAD_CHANGE, ...range);
      const high = clamp(drawn * MOST_LEAD_CHANGE, ...range);
      return { ...variable, range: [low, high], set: (henries) => setLead(id, henries) };
    });
  }

  private slabDeviations(slab: Slab): Deviation[] {
    const { percents } = this;
    const names: (keyof Slab)[] = this.model.copper.heightSlopes ? ['er', 'height'] : ['er'];
    return names.map((name) => ({
      id: name,
      kind: 'slab',
      set(share) {
        slab[name] = Math.abs(share) > NOMINAL_SLAB_SHARE ? 1 + (Math.sign(share) * percents[name]) / 100 : 1;
      },
    }));
  }

  private slabSimulatorFor(frequencies: Float64Array, noise: boolean): SlabSimulator {
    const { model, openIds, slabSimulators: known } = this;
    const key = `${noise} ${frequencies.join()}`;
    if (!known.has(key)) {
      const simulator = new NetlistSimulator(model.embedding(openIds), model.files, frequencies, { noise });
      known.set(key, { simulator, bySlab: new Map([[slabKey({ er: 1, height: 1 }), simulator.embedded]]) });
    }
    return known.get(key) as SlabSimulator;
  }

  private onSlab({ simulator, bySlab }: SlabSimulator, slab: Slab): NetlistSimulator {
    const key = slabKey(slab);
    simulator.embedded = bySlab.get(key) ?? this.model.embedding(this.openIds, slab).at(simulator.frequencies);
    bySlab.set(key, simulator.embedded);
    return simulator;
  }
}

/** The nine slabs count from −4 to 4. */
function slabKey({ er, height }: Slab): number {
  return 3 * Math.sign(er - 1) + Math.sign(height - 1);
}
