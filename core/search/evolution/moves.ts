// The amplifiers that the search starts from, and the small changes by which it goes from one to another.
import {
  isComponent,
  isLine,
  isLumped,
  isTransistor,
  mapItems,
  numbered,
  type Ladder,
  type Lumped,
  type NetworkPart,
  type Part,
  type Placement,
} from '../../circuits/parts.js';
import type { Random } from '../../values/random.js';
import type { DesignSpec } from '../design-spec.js';
import { RandomParts } from './random-parts.js';
import { isAllowed, isTunable, simplifications, stageCount } from '../topology.js';

/** The chance that a new amplifier has each part that it could do without. */
const START_CHANCE = {
  outerInputMatch: 0.5,
  innerInputMatch: 0.7,
  commonLead: 0.8,
  stabiliser: 0.7,
  outputMatch: 0.4,
};
/** The chance of a resistor in a bias feed. It is lower at the input, where its noise counts in full. */
const FEED_RESISTOR_CHANCE = { input: 0.3, elsewhere: 0.7 };

/** How often each move is made. Inserting leads, since the search starts from plain amplifiers. */
const MOVE_SHARES = { insert: 0.33, remove: 0.1, cross: 0.09, perturb: 0.08, shift: 0.1, replace: 0.15, extend: 0.15 };
type Move = keyof typeof MOVE_SHARES;

/** Enough to take the values out of one local optimum, and not so much as to lose what the topology is good for. */
const PERTURBATION_FACTOR = 3;
const SHIFTS = [-2, -1, 1, 2];
/** The chance that a transistor with a common lead gets feedback, in place of a new lead. */
const FEEDBACK_CHANCE = 0.7;
/** The chance that a line is replaced by the same line at another impedance. */
const NEW_IMPEDANCE_CHANCE = 0.6;

export class Moves {
  /** Whether the search may use a ladder. */
  readonly allows: (ladder: Ladder) => boolean = isAllowed;
  protected readonly parts: RandomParts;

  constructor(
    protected readonly spec: DesignSpec,
    protected readonly random: Random,
  ) {
    this.parts = new RandomParts(spec, random);
  }

  /** A plain amplifier with random values, and `extraParts` more anywhere. A transistor is the index of its file. */
  start(transistors: number[], extraParts: number): Ladder {
    const { parts } = this;
    const input = [...this.maybe(START_CHANCE.outerInputMatch, () => parts.matching()), parts.dcBlock()];
    let ladder = [...input, ...transistors.flatMap((network) => this.stage(network))];
    for (let count = 0; count < extraParts; count++) {
      const larger = this.enlarged(ladder);
      if (this.allows(larger)) ladder = larger;
    }
    return numbered(ladder);
  }

  /** The ladder after one random move, which may leave it not allowed. `mate` has as many stages, to cross with. */
  neighbour(ladder: Ladder, mate: Ladder): Ladder {
    const index = this.random.below(ladder.length);
    return numbered(this.apply(this.pickMove(), ladder, index, mate));
  }

  /** With each value off by up to this factor. A line's effect grows faster than its length, so it moves less. */
  perturbed(ladder: Ladder, factor: number): Ladder {
    return mapItems(ladder, (item) => {
      if (!isTunable(item)) return item;
      const ratio = this.random.between(1 / factor, factor);
      if (isComponent(item)) return { ...item, value: item.value * ratio };
      return { ...item, degrees: item.degrees * ratio ** 0.5 };
    });
  }

  /** From the input's bias feed to the match after the output's DC block. */
  protected stage(network: number): Ladder {
    const { parts } = this;
    return [
      parts.biasFeed(FEED_RESISTOR_CHANCE.input),
      ...this.maybe(START_CHANCE.innerInputMatch, () => parts.matching('series')),
      this.random.chance(START_CHANCE.commonLead)
        ? { kind: 'network', network, commonLead: parts.component('inductor', 'firstLead') }
        : { kind: 'network', network },
      ...this.maybe(START_CHANCE.stabiliser, () => parts.stabiliser()),
      ...this.maybe(START_CHANCE.outputMatch, () => parts.matching('series')),
      parts.biasFeed(FEED_RESISTOR_CHANCE.elsewhere),
      parts.dcBlock(),
      ...this.maybe(START_CHANCE.outputMatch, () => parts.matching()),
    ];
  }

  protected maybe(chance: number, make: () => Part<number>): Ladder {
    return this.random.chance(chance) ? [make()] : [];
  }

  private pickMove(): Move {
    let rest = this.random.next();
    for (const [move, share] of Object.entries(MOVE_SHARES)) {
      rest -= share;
      if (rest < 0) return move as Move;
    }
    return 'insert';
  }

  /** The moves that change one part take the one at `index`. */
  private apply(move: Move, ladder: Ladder, index: number, mate: Ladder): Ladder {
    const { random } = this;
    if (move === 'insert') return this.enlarged(ladder);
    if (move === 'remove') return random.pick(simplifications(ladder, this.allows)) ?? ladder;
    if (move === 'cross') return this.crossed(ladder, mate);
    if (move === 'perturb') return this.perturbed(ladder, PERTURBATION_FACTOR);

    const part = ladder[index];
    if (part.kind === 'network') return ladder.with(index, this.withNewFeedback(part));
    if (move === 'shift')
      return ladder.toSpliced(index, 1).toSpliced(Math.max(index + random.pick(SHIFTS), 0), 0, part);
    if (move === 'extend' && isLumped(part)) return ladder.with(index, this.extended(part));
    if (isLine(part) && random.chance(NEW_IMPEDANCE_CHANCE))
      return ladder.with(index, { ...part, z0: this.parts.lineImpedance() });
    return ladder.with(index, this.anyPart());
  }

  /** With one more part, of any kind and in any place. */
  private enlarged(ladder: Ladder): Ladder {
    return ladder.toSpliced(this.random.below(ladder.length + 1), 0, this.anyPart());
  }

  /** Half of them are matching parts. */
  protected anyPart(): Part<number> {
    const job = this.random.pick(['match', 'match', 'stabilise', 'feed']);
    if (job === 'match') return this.parts.matching();
    return job === 'stabilise' ? this.parts.stabiliser() : this.parts.biasFeed(FEED_RESISTOR_CHANCE.elsewhere);
  }

  /** One ladder up to a transistor, and the other from there on. */
  private crossed(ladder: Ladder, mate: Ladder): Ladder {
    const stage = this.random.below(stageCount(ladder));
    const cutIn = (each: Ladder): number => each.indexOf(each.filter(isTransistor)[stage]);
    return [...ladder.slice(0, cutIn(ladder)), ...mate.slice(cutIn(mate))];
  }

  /** With new feedback from its output, or in its common lead. A layout cannot show the first. */
  protected withNewFeedback(transistor: NetworkPart<number>): Part<number> {
    const feedback = this.parts.feedback();
    const canHaveFeedback = transistor.commonLead && !this.spec.builder.materials.substrate;
    if (canHaveFeedback && this.random.chance(FEEDBACK_CHANCE)) return { ...transistor, feedback };
    return { ...transistor, commonLead: this.parts.component('inductor', 'laterLead') };
  }

  /** As a branch with one more component, of a kind that it lacks. */
  private extended({ placement, ...lumped }: Lumped & { placement: Placement }): Part<number> {
    const usualWiring = placement === 'series' ? 'parallel' : 'series';
    const wiring = lumped.kind === 'branch' ? lumped.wiring : usualWiring;
    const members = lumped.kind === 'branch' ? lumped.of : [lumped];
    const kinds = this.spec.lines
      ? (['resistor', 'capacitor'] as const)
      : (['resistor', 'inductor', 'capacitor'] as const);
    const lacking = kinds.filter((kind) => !members.some((member) => member.kind === kind));
    if (lacking.length === 0) return { ...lumped, placement };

    const job = wiring === 'series' ? 'addedInSeries' : 'addedInParallel';
    return {
      kind: 'branch',
      wiring,
      of: [...members, this.parts.component(this.random.pick(lacking), job)],
      placement,
    };
  }
}
