import { idOf, itemsOf, type ChipSize, type Part, type PartId } from '../../circuits/parts.js';
import { GROUND_NET, type AddedPart, type CopperLead, type Flaw, type NetName } from '../board.js';
import { bypassFarads, USUAL_CHIP } from '../lands.js';
import type { LayoutOptions } from '../options.js';

/** What the steps of one layout share: its options, its nets, and the parts and notes that it adds. */
export class LayoutDraft {
  readonly chip: ChipSize;
  readonly added: AddedPart[] = [];
  readonly bypassOf: Record<PartId, PartId> = {};
  readonly leads: CopperLead[] = [];
  readonly flaws: Flaw[] = [];
  private readonly ids: Set<PartId>;
  /** For each net that was joined to another, that other. */
  private readonly joined = new Map<NetName, NetName>();
  private netCount = 0;

  constructor(
    ladder: Part<unknown>[],
    readonly options: LayoutOptions,
  ) {
    this.chip = options.chip ?? USUAL_CHIP;
    const biasIds = options.wiring?.stages.flatMap(({ parts }) => parts.map(({ id }) => id)) ?? [];
    this.ids = new Set([...ladder.flatMap(itemsOf).map(idOf), ...biasIds]);
  }

  newNet(): NetName {
    this.netCount++;
    return `N${this.netCount}`;
  }

  /** For copper that runs from one net to another. The name `kept` stays, unless the other is the ground. */
  join(lost: NetName, kept: NetName): void {
    const from = this.finalNet(lost);
    const to = this.finalNet(kept);
    if (from === GROUND_NET && to !== GROUND_NET) this.joined.set(to, from);
    else if (from !== to) this.joined.set(from, to);
  }

  finalNet(net: NetName): NetName {
    const next = this.joined.get(net);
    return next === undefined ? net : this.finalNet(next);
  }

  /** Adds a part of the bias network to the board's own parts. */
  adopt(part: AddedPart & { nodes?: unknown }): AddedPart {
    const adopted = { ...part, chip: part.chip ?? this.chip };
    delete adopted.nodes;
    this.added.push(adopted);
    return adopted;
  }

  newBypass(): AddedPart {
    let number = 1;
    while (this.ids.has(`C${number}`)) number++;
    this.ids.add(`C${number}`);
    return this.adopt({ kind: 'capacitor', value: bypassFarads(this.options.frequency), id: `C${number}` });
  }
}
