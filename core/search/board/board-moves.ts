// The amplifiers that the search for a board starts from, and the rules that each must keep.
import { isCopperLead } from '../../boards/via.js';
import { biasPaths } from '../../circuits/dc-paths.js';
import {
  isComponent,
  isIdealLine,
  isTransistor,
  numbered,
  type Component,
  type Ladder,
  type NetworkPart,
  type Part,
  type Placement,
} from '../../circuits/parts.js';
import { clamp } from '../../values/clamp.js';
import type { Random } from '../../values/random.js';
import { valueOfSize } from '../../values/standard-values.js';
import { Moves } from '../evolution/moves.js';
import { isSmallEnough, topologyKey } from '../topology.js';
import type { BoardSpec } from './board-spec.js';

/** A wider stub would need more than the one via of a feed's bypass capacitor. */
const WIDEST_SHORTED_STUB = 1.2e-3;
/** Each band that is to be rejected allows this many more parts. */
const PARTS_PER_REJECTION = 4;
/** The chance that the input is fed by a large resistor, which has less noise than a choke's loss. */
const RESISTOR_FEED_CHANCE = 0.2;
/** The chance that a start has the usual output network, and that this has each part that it could do without. */
const USUAL_OUTPUT_CHANCE = 0.7;
const OUTPUT_CHANCE = {
  seriesResistor: 0.8,
  match: 0.25,
  feedResistor: 0.8,
  resistorPastBlock: 0.2,
  shuntResistor: 0.45,
};
/** Where there is something to reject, the chance that a new part is a trap, and that a start has one for it. */
const TRAP_CHANCE = { move: 0.25, start: 0.6 };
/** In the band, over Z0: a shunt trap's reactance, or the inverse of a series trap's. */
const TRAP_REACTANCE = [1, 6] as const;
/** The tracks of a feedback path resonate far above the band, so it is tried only for bands of this ratio or more. */
const FEEDBACK_BAND_RATIO = 1.3;
const FEEDBACK_CHANCE = 0.6;

export class BoardMoves extends Moves {
  constructor(
    protected override readonly spec: BoardSpec,
    random: Random,
    /** Topologies that it may not use, by `topologyKey`. */
    private readonly barred = new Set<string>(),
  ) {
    super(spec, random);
  }

  /** Each side has a DC block and exactly one feed, but for the input of an amplifier with its own bias. */
  override readonly allows = (ladder: Ladder): boolean => {
    const { spec } = this;
    const transistors = ladder.filter(isTransistor);
    const isBiased = biasPaths(ladder).every(({ side, fault, feedIds }, path) => {
      const isUnfed = side === 'input' && spec.rulesOf(transistors[Math.floor(path / 2)].network).hasOwnBias;
      return isUnfed ? fault === 'feed' : !fault && feedIds.length === 1;
    });
    const extraParts = PARTS_PER_REJECTION * (spec.goals.rejection?.length ?? 0);
    return (
      isBiased &&
      !this.barred.has(topologyKey(ladder)) &&
      isSmallEnough(ladder, extraParts) &&
      transistors.every((transistor) => this.hasItsLead(transistor)) &&
      !ladder.some((part, index) => isTwinOf(part, ladder[index - 1])) &&
      !ladder.some((part) => this.isWideShortedStub(part))
    );
  };

  /** Filters stand at the output, where their loss adds no noise. */
  override start(transistors: number[], extraParts: number): Ladder {
    const filters = (this.spec.goals.rejection ?? []).flatMap(({ band }) => {
      const frequency = this.random.between(...band);
      if (this.random.chance(TRAP_CHANCE.start)) return [this.trap(frequency)];
      return this.filterSection(frequency);
    });
    return numbered([...super.start(transistors, extraParts), ...filters]);
  }

  /** A lead of copper stays copper. */
  override perturbed(ladder: Ladder, factor: number): Ladder {
    return super.perturbed(ladder, factor).map((part, index) => {
      const before = ladder[index];
      const hasCopperLead = isTransistor(before) && before.commonLead && isCopperLead(before.commonLead);
      if (!hasCopperLead || !isTransistor(part)) return part;
      const lead = part.commonLead as Component;
      return lead.locked
        ? part
        : { ...part, commonLead: { ...lead, value: clamp(lead.value, ...this.spec.ranges.lead) } };
    });
  }

  protected override stage(network: number): Ladder {
    const { hasOwnBias, leadChips, maxFeedOhms } = this.spec.rulesOf(network);
    const plain = super.stage(network);
    const at = plain.findIndex(isTransistor);
    const [choke, ...inputMatch] = plain.slice(0, at);
    const output =
      !this.spec.lines && this.random.chance(USUAL_OUTPUT_CHANCE) ? this.usualOutput() : plain.slice(at + 1);
    if (hasOwnBias) return [...inputMatch, { kind: 'network', network }, ...output];

    const value = Math.min(maxFeedOhms.input, this.spec.ranges.resistor[1]);
    const resistor: Part<number> = { kind: 'resistor', value, placement: 'shunt' };
    const feed = this.random.chance(RESISTOR_FEED_CHANCE) ? resistor : choke;
    return [feed, ...inputMatch, { kind: 'network', network, commonLead: leadChips ?? this.copperLead() }, ...output];
  }

  protected override anyPart(): Part<number> {
    const { rejection = [] } = this.spec.goals;
    if (rejection.length === 0 || !this.random.chance(TRAP_CHANCE.move)) return super.anyPart();
    return this.trap(this.random.between(...this.random.pick(rejection).band));
  }

  protected override withNewFeedback(transistor: NetworkPart<number>): Part<number> {
    const { band } = this.spec;
    const isWide = band[1] >= FEEDBACK_BAND_RATIO * band[0];
    if (isWide && this.random.chance(FEEDBACK_CHANCE)) return { ...transistor, feedback: this.parts.feedback() };
    const { hasOwnBias, leadChips } = this.spec.rulesOf(transistor.network);
    if (hasOwnBias || leadChips) return transistor;
    return { ...transistor, commonLead: this.copperLead() };
  }

  /**
   * As application notes have it: a series resistor for stability far above the band, a choke behind a resistor for
   * stability below it, and a DC block that is part of the match. Resistors past the block drop none of the
   * supply, and may spend the gain that is to spare.
   */
  private usualOutput(): Ladder {
    const { parts } = this;
    const resistor = (job: 'seriesResistor' | 'shuntResistor', placement: Placement): Part<number> => ({
      ...parts.component('resistor', job),
      placement,
    });
    return [
      ...this.maybe(OUTPUT_CHANCE.seriesResistor, () => resistor('seriesResistor', 'series')),
      ...this.maybe(OUTPUT_CHANCE.match, () => parts.matching()),
      parts.biasFeed(OUTPUT_CHANCE.feedResistor),
      parts.dcBlock(),
      ...this.maybe(OUTPUT_CHANCE.resistorPastBlock, () => resistor('seriesResistor', 'series')),
      ...this.maybe(OUTPUT_CHANCE.shuntResistor, () => resistor('shuntResistor', 'shunt')),
    ];
  }

  private copperLead(): Component {
    return { kind: 'inductor', value: this.random.between(...this.spec.ranges.lead) };
  }

  /** A lead of copper keeps its inductor even at its shortest, so that the solved board can lengthen it. */
  private hasItsLead({ network, commonLead }: NetworkPart<number>): boolean {
    const { hasOwnBias, leadChips } = this.spec.rulesOf(network);
    if (hasOwnBias) return true;
    if (leadChips?.kind !== 'branch') return commonLead !== undefined;
    return commonLead?.kind === 'branch' && commonLead.of.length === leadChips.of.length;
  }

  private isWideShortedStub(part: Part<number>): boolean {
    if (!isIdealLine(part) || part.kind !== 'short-stub') return false;
    return (this.spec.builder.lineOf(part.z0, part.frequency)?.width ?? Infinity) > WIDEST_SHORTED_STUB;
  }

  /** A resonator that stops this frequency, and disturbs the band only a little. */
  private trap(stopFrequency: number): Part<number> {
    const { frequency, z0, lines } = this.spec;
    if (lines) {
      const degrees = (90 * frequency) / stopFrequency;
      return { kind: 'open-stub', z0: this.parts.lineImpedance(), degrees, frequency };
    }
    const detuning = Math.abs(frequency / stopFrequency - stopFrequency / frequency);
    const ratio = this.random.between(...TRAP_REACTANCE) / detuning;
    const inShunt = this.random.chance(0.5);
    const ohms = inShunt ? z0 * ratio : z0 / ratio;
    const of = (['inductor', 'capacitor'] as const).map((kind): Component => ({
      kind,
      value: valueOfSize(kind, ohms, stopFrequency),
    }));
    if (inShunt) return { kind: 'branch', wiring: 'series', of, placement: 'shunt' };
    return { kind: 'branch', wiring: 'parallel', of, placement: 'series' };
  }

  /** A π of three parts: low-pass for a frequency above the band, and high-pass for one below it. */
  private filterSection(stopFrequency: number): Ladder {
    const { frequency, z0, lines } = this.spec;
    if (lines) return [this.parts.matching('series'), this.trap(stopFrequency)];
    const isAbove = stopFrequency > frequency;
    const ofZ0 = (kind: Component['kind']): Component => ({ kind, value: valueOfSize(kind, z0, frequency) });
    const shunt = ofZ0(isAbove ? 'capacitor' : 'inductor');
    return [
      { ...shunt, placement: 'shunt' },
      { ...ofZ0(isAbove ? 'inductor' : 'capacitor'), placement: 'series' },
      { ...shunt, placement: 'shunt' },
    ];
  }
}

/** Two like components side by side do the work of one. */
function isTwinOf(part: Part<number>, before: Part<number> | undefined): boolean {
  return isComponent(part) && before?.kind === part.kind && before.placement === part.placement;
}
