// A board's copper as parts of a ladder, for a search and for figures that cannot wait for the field solver.
// docs/boards.md says how near they come to it.
import { suppliesById } from '../circuits/dc-paths.js';
import {
  idOf,
  isComponent,
  isLumped,
  isPlacedFile,
  isShunt,
  isStrip,
  itemsOf,
  type ChipSize,
  type Component,
  type ItemOrBranch,
  type LadderEnd,
  type Lumped,
  type NetworkPart,
  type Part,
  type PartId,
  type Strip,
} from '../circuits/parts.js';
import type { Substrate } from '../lines/substrate.js';
import { CHIP_LANDS, SPACING, TRACK, USUAL_CHIP } from './lands.js';
import {
  bypassInductance,
  FEEDBACK_TRACK,
  landCapacitance,
  landWidth,
  PACKAGE_REACH,
  padToGround,
  stubExtension,
  trackInductance,
} from './parasitics.js';
import { isCopperLead } from './via.js';

/** The components that stand for copper are numbered from here, clear of the ladder's own. */
const FIRST_COPPER_NUMBER = 9001;

/** Whether an item of an assembled ladder stands for vias and lands, and is not in the schematic. */
export function isCopperModel<Data>(item: ItemOrBranch<Data>): boolean {
  return isComponent(item) && Number(item.id?.slice(1)) >= FIRST_COPPER_NUMBER;
}

/** How far a part's copper reaches along the path, from where its model ends. A line has none beyond itself. */
interface Reach {
  length: number;
  line?: Pick<Strip, 'length' | 'width'>;
  isJunction?: boolean;
}

export class QuickModel<Data> {
  private readonly ladder: Part<Data>[];
  private readonly parts: Part<Data>[] = [];
  private readonly supplyOf: Record<PartId, string | undefined>;
  private readonly chip: ChipSize;
  private lands = 0;
  private components = 0;

  /** Without a `mounting`, parts are ideal and so are their grounds: only the lands along the path count. */
  constructor(
    ladder: Part<Data>[],
    private readonly substrate: Substrate,
    private readonly mounting?: { chip: ChipSize; leastLead: number },
  ) {
    // Chips that follow each other along the path have a land between them, whether or not they are one branch.
    this.ladder = ladder.flatMap((part): Part<Data>[] => {
      if (!mounting || part.kind !== 'branch' || part.wiring === 'parallel' || isShunt(part)) return [part];
      return part.of.map((member) => ({ ...member, placement: 'series' }));
    });
    this.chip = mounting?.chip ?? USUAL_CHIP;
    this.supplyOf = mounting ? suppliesById(ladder) : {};
  }

  /** Each of the ladder's items is in it once, with its id, so a search can change its value in place. */
  assemble([left, right]: [LadderEnd, LadderEnd]): Part<Data>[] {
    const { ladder } = this;
    let before = reachOfEnd(left);
    let at = 0;
    while (at < ladder.length) {
      const group = this.groupAt(at);
      const reach = this.reachOf(group);
      this.addLand(before, reach);
      for (const part of group) this.add(part);
      before = reach;
      at += group.length;
    }
    if (ladder.length > 0) this.addLand(before, reachOfEnd(right));
    return this.parts;
  }

  private add(part: Part<Data>): void {
    if (!this.mounting) return void this.parts.push(part);
    // The tracks that reach a feedback path's chips carry little current, so they act as open stubs.
    const hasFeedback = part.kind === 'network' && part.feedback !== undefined;
    if (hasFeedback) this.addCopper('open-stub', TRACK, FEEDBACK_TRACK);
    this.parts.push(this.mounted(part));
    if (hasFeedback) this.addCopper('open-stub', TRACK, FEEDBACK_TRACK);
  }

  private addCopper(kind: Strip['kind'], width: number, length: number): void {
    this.lands++;
    this.parts.push({ kind, id: `TP${this.lands}`, substrate: this.substrate, width, length, land: true });
  }

  /** Two shunt parts share a junction, unless both are feeds. */
  private groupAt(at: number): Part<Data>[] {
    const pair = this.ladder.slice(at, at + 2);
    const isShared = pair.every(isShunt) && !pair.every((part) => this.supplyOf[idOf(part)]);
    return isShared ? pair : pair.slice(0, 1);
  }

  private reachOf(group: Part<Data>[]): Reach {
    const [part] = group;
    if (isShunt(part)) {
      const halfWidths = group.map((shunt) => (isStrip(shunt) ? shunt.width : this.padOf(shunt)) / 2);
      return { length: Math.max(...halfWidths), isJunction: true };
    }
    if (isStrip(part)) return { length: 0, line: part };
    if (isLumped(part) || isPlacedFile(part)) return { length: this.padOf(part) / 2 };
    const hasFeedback = part.kind === 'network' && part.feedback;
    return { length: PACKAGE_REACH + (hasFeedback ? SPACING + TRACK / 2 : 0) };
  }

  private addLand(left: Reach, right: Reach): void {
    const { substrate } = this;
    const line = left.line ?? right.line;
    const other = left.line ? right : left;
    let length = left.length + right.length;
    let width = landWidth(substrate);
    if (!line) length += SPACING;
    else if (other.isJunction) {
      // Lines run to a junction's middle, so only one that is too short needs more.
      length += SPACING - line.length;
      width = line.width;
    } else width = landWidth(substrate, true);
    if (length > 0) this.addCopper('line', width, length);
  }

  /** The part with the copper that is in series with it. */
  private mounted(part: Part<Data>): Part<Data> {
    if (isStrip(part)) return this.extended(part);
    if (isLumped(part)) return isShunt(part) ? { ...this.grounded(part), placement: 'shunt' } : part;
    if (part.kind !== 'network' || isPlacedFile(part)) return part;
    const { commonLead, feedback } = part;
    return {
      ...part,
      commonLead: commonLead && isStrip(commonLead) ? this.extended(commonLead) : this.leadOf(commonLead as Lumped),
      ...(feedback && { feedback: this.inSeries(feedback, trackInductance(this.substrate, FEEDBACK_TRACK)) }),
    };
  }

  private extended(strip: Strip): Strip {
    if (strip.kind !== 'short-stub') return strip;
    const extension = stubExtension(this.substrate, strip.width, this.chip, idOf(strip) in this.supplyOf);
    return { ...strip, length: strip.length + extension };
  }

  private leadOf(lead: Lumped | undefined): NetworkPart['commonLead'] {
    const least = this.mounting?.leastLead ?? 0;
    if (!lead) return this.component('inductor', least);
    if (isCopperLead(lead)) return lead.value < least ? { ...lead, value: least } : lead;
    const size = this.sizeOf(lead);
    const toChips = trackInductance(this.substrate, PACKAGE_REACH + SPACING + CHIP_LANDS[size].pad / 2);
    const henries = toChips + padToGround(this.substrate, size);
    // Parts in parallel are shared out between the two common pads, and each has a via.
    if (lead.kind !== 'branch' || lead.wiring === 'series') return this.inSeries(lead, henries);
    return { ...lead, of: lead.of.map((member) => this.inSeries(member, henries)) };
  }

  /** The pads between chips in series have a capacitance to ground, with which an inductor resonates. */
  private grounded(part: Lumped): Lumped {
    const { substrate } = this;
    const size = this.sizeOf(part);
    const { pad } = CHIP_LANDS[size];
    const toGround = this.supplyOf[idOf(part)]
      ? trackInductance(substrate, pad / 2 + SPACING) + bypassInductance(substrate, this.chip)
      : padToGround(substrate, size);
    const [last, ...earlier] = membersOf(part).toReversed();
    let rest = this.inSeries(last, toGround + earlier.length * trackInductance(substrate, pad + SPACING));
    for (const member of earlier) {
      const pads = this.component('capacitor', (pad + SPACING) * landCapacitance(substrate));
      rest = {
        kind: 'branch',
        wiring: 'series',
        of: [member, { kind: 'branch', wiring: 'parallel', of: [rest, pads] }],
      };
    }
    return rest;
  }

  private inSeries(part: Lumped, henries: number): Lumped {
    return { kind: 'branch', wiring: 'series', of: [part, this.component('inductor', henries)] };
  }

  private component(kind: 'inductor' | 'capacitor', value: number): Component {
    const id = `${kind === 'inductor' ? 'L' : 'C'}${FIRST_COPPER_NUMBER + this.components}`;
    this.components++;
    return { kind, id, value, locked: true };
  }

  private sizeOf(part: ItemOrBranch<Data>): ChipSize {
    const [first] = itemsOf(part);
    return (isComponent(first) && first.chip) || this.chip;
  }

  private padOf(part: ItemOrBranch<Data>): number {
    return CHIP_LANDS[this.sizeOf(part)].pad;
  }
}

/** A feed or a plane acts as a long line. The next part of a larger circuit draws its own half of the land. */
function reachOfEnd(end: LadderEnd): Reach {
  if (end === 'part') return { length: -SPACING / 2 };
  return { length: 0, line: { length: Infinity, width: 0 } };
}

function membersOf(part: Lumped): Lumped[] {
  return part.kind === 'branch' && part.wiring === 'series' ? part.of : [part];
}
