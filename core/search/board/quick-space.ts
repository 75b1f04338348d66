// Ladders on a board, with quick models of their copper and the tolerances of real parts.
import { stubExtension } from '../../boards/parasitics.js';
import { USUAL_CHIP } from '../../boards/lands.js';
import type { BoardTolerances } from '../../boards/simulation/board-variations.js';
import { isCopperLead } from '../../boards/via.js';
import {
  idOf,
  isComponent,
  isIdealLine,
  isTransistor,
  itemsById,
  itemsOf,
  withIds,
  type Component,
  type IdealLine,
  type Item,
  type Ladder,
  type Part,
  type Tolerances,
} from '../../circuits/parts.js';
import { toleranceOf } from '../../parts/on-sale.js';
import { tolerancesOn } from '../board-design.js';
import { feedConstraint, LadderSpace } from '../ladder-space.js';
import { partCount } from '../topology.js';
import type { TunableCircuit, Variable } from '../tuning/design-space.js';
import type { Deviation } from '../tuning/room.js';
import type { BoardSpec } from './board-spec.js';

/** 0.02 dB a nanohenry. A long lead couples to its neighbours, so of two equally quiet designs the shorter is safer. */
const LEAD_COST_DB_PER_HENRY = 0.02e9;

/** A line that is wider than it is long does not act as a line. The excess leaves room for rounding. */
const LEAST_LENGTH_TO_WIDTH = 1.02;

export class QuickSpace extends LadderSpace {
  protected readonly percents: BoardTolerances & Partial<Tolerances>;
  /** A common lead's tolerance, as a share. */
  protected readonly leadTolerance: number;

  constructor(protected override readonly spec: BoardSpec) {
    super(spec, spec.own && withIds(spec.own));
    this.percents = tolerancesOn(spec.substrate, spec.judging?.tolerances);
    this.leadTolerance = this.percents.lead / 100;
  }

  override build(ladder: Ladder): TunableCircuit {
    const parts = this.spec.build(ladder);
    const built = itemsById(parts);
    const leads = copperLeadsOf(ladder).map((lead) => built.get(idOf(lead)) as Component);
    const leadDeviations = leads.map((lead) => deviationOf(lead, 'lead', ({ value }) => this.leadTolerance * value));
    const circuit = super.build(ladder, parts);
    return {
      ...circuit,
      constraints: this.feedConstraints(ladder, parts),
      deviations: [...leadDeviations, ...this.chipDeviations(parts)],
      tieBreakDb: () => circuit.tieBreakDb() + this.leadCostDb(leads.map(({ value }) => value)),
    };
  }

  override partsCost(ladder: Ladder): number {
    return this.spec.partCostDb * partCount(ladder);
  }

  /** Stability is tuned in several builds. */
  override effortPerPoint(ladder: Ladder): number {
    return this.spec.room.builds.length * super.effortPerPoint(ladder);
  }

  override flawCount(ladder: Ladder): number {
    return ladder.some(isIdealLine) ? super.flawCount(ladder) : 0;
  }

  private leadCostDb(henries: number[]): number {
    const [least] = this.spec.ranges.lead;
    return henries.reduce((sum, each) => sum + LEAD_COST_DB_PER_HENRY * (each - least), 0);
  }

  protected chipDeviations(parts: Part[]): Deviation[] {
    const chips = parts.flatMap(itemsOf).filter(isComponent);
    return chips.flatMap((part) =>
      part.chip ? deviationOf(part, part.kind, (chip) => toleranceOf(chip, this.percents[chip.kind])) : [],
    );
  }

  protected feedConstraints(ladder: Ladder, parts: Part[]): TunableCircuit['constraints'] {
    const fromOutput = parts.toReversed();
    const built = parts.filter(isTransistor);
    return ladder.filter(isTransistor).flatMap(({ network }, stage) => {
      const { hasOwnBias, maxFeedOhms } = this.spec.rulesOf(network);
      const atOutput = feedConstraint(parts, parts.indexOf(built[stage]), maxFeedOhms.output);
      const atInput = feedConstraint(fromOutput, fromOutput.indexOf(built[stage]), maxFeedOhms.input);
      const constraints = hasOwnBias ? [atOutput] : [atInput, atOutput];
      return constraints.filter((excess) => Number.isFinite(excess()));
    });
  }

  protected override variableOf(drawn: Component | IdealLine, built: Item, ladder: Ladder): Variable {
    const variable = super.variableOf(drawn, built, ladder);
    const { builder, substrate } = this.spec;
    if (isComponent(drawn) && drawn.chip) return { ...variable, range: this.spec.ranges[drawn.kind] };
    const line = isIdealLine(drawn) && builder.lineOf(drawn.z0, drawn.frequency);
    if (!line) return variable;
    const { perDegree, shortening } = builder.cutting(drawn);
    const chip = builder.materials.chip ?? USUAL_CHIP;
    const forGround = drawn.kind === 'short-stub' ? stubExtension(substrate, line.width, chip, true) : 0;
    const [low, high] = variable.range;
    const shortest = Math.max(low, (LEAST_LENGTH_TO_WIDTH * line.width + shortening + forGround) / perDegree);
    return { ...variable, range: [shortest, Math.max(high, shortest)] };
  }
}

function copperLeadsOf(ladder: Ladder): Component[] {
  return ladder
    .filter(isTransistor)
    .flatMap(({ commonLead }) => (commonLead && isCopperLead(commonLead) ? commonLead : []));
}

/** It moves the part's value in place, and puts it back at a share of 0. */
export function deviationOf(
  part: Component,
  kind: Deviation['kind'],
  spreadOf: (part: Component) => number,
): Deviation {
  let nominal = NaN;
  let spread = 0;
  let present = 0;
  return {
    id: idOf(part),
    kind,
    set(share) {
      if (share === present) return;
      if (present === 0 && part.value !== nominal) {
        nominal = part.value;
        spread = spreadOf(part);
      }
      present = share;
      part.value = nominal + share * spread;
    },
  };
}
