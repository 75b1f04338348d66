import { arrange, type Place } from '../circuits/arrange.js';
import {
  idOf,
  isComponent,
  isLand,
  isLumped,
  isPlacedFile,
  isStrip,
  isTransistor,
  itemsOf,
  type ItemOrBranch,
  type Part,
  type PartId,
} from '../circuits/parts.js';
import type { Substrate } from '../lines/substrate.js';
import type { Box, Layout, Side } from './layout.js';

const VIA_DIAMETER = 0.3e-3;

/** What meets a junction along the signal's path: a line, or with no width a part. */
export interface Neighbour {
  width: number;
  length: number;
}

type Point = [x: number, y: number];

/** `cell` is the room that a chip takes with its lands, and `gap` lies between them. */
const FOOTPRINTS = {
  '0402': { cell: { along: 1.6e-3, across: 1.2e-3 }, body: { along: 1e-3, across: 0.5e-3 }, land: 0.6e-3, gap: 0.5e-3 },
  '0603': {
    cell: { along: 2.4e-3, across: 1.6e-3 },
    body: { along: 1.6e-3, across: 0.8e-3 },
    land: 0.9e-3,
    gap: 0.7e-3,
  },
};
/** The width of the copper that joins parts. */
const TRACK = FOOTPRINTS['0402'].land;
const CLEARANCE = 0.1e-3;
/** Room for a small transistor, and how far from its middle its common lead starts. */
const PACKAGE = 1.6e-3;
const COMMON_PIN = 0.5e-3;
const SUPPLY_PAD = 2 * TRACK;
const BYPASS = { kind: 'capacitor', value: 0, id: 'bypass' } as const;

/** A layout in the making, from left to right. */
export class LayoutDraft<Data> {
  /** The parts so far, with the copper that joins them along the signal's path as short lines. */
  readonly ladder: Part<Data>[] = [];
  /** The shunt parts that run into the one before. */
  readonly collisions: PartId[] = [];
  private readonly layout: Omit<Layout, 'bounds'> = { copper: [], bodies: [], vias: [], labels: [], notes: [] };
  private x = 0;
  private lands = 0;
  /** The side that the next lone shunt part takes, and the right edge of the last one on each. */
  private nextSide: Side = -1;
  private readonly rightEdges = new Map<Side, number>();

  constructor(
    private readonly substrate: Substrate,
    private readonly supplyOf: Record<PartId, string | undefined>,
  ) {}

  addTrack(length: number, width: number): Box {
    const box = { x: this.x, y: -width / 2, width: length, height: width };
    if (length > 0) this.layout.copper.push(box);
    this.x += length;
    return box;
  }

  addInSeries(part: Part<Data>): void {
    if (isStrip(part)) {
      this.ladder.push(part);
      this.addLabel(this.addTrack(part.length, part.width), idOf(part), 1, false);
    } else if (isLumped(part) || isPlacedFile(part)) {
      const start = this.x;
      const length = this.addChips(part, 1, false, ({ along, across }) => [start + along, across]);
      this.x += length;
      this.simulateLand(length / 2, footprintOf(part).land);
      this.ladder.push(part);
      this.simulateLand(length / 2, footprintOf(part).land);
    } else this.addPackage(part);
  }

  /** One or two shunt parts. The lines that meet here reach to the junction's centre. */
  addJunction(pair: Part<Data>[], before: Neighbour, after: Neighbour): void {
    const throughWidth = Math.max(before.width, after.width) || TRACK;
    // Without this room, a wide stub would bridge the gap under the next part.
    const keepClear = ({ width, length }: Neighbour, edge: 'left' | 'right'): void => {
      const reach = Math.max(...pair.map((part) => reachOf(part)[edge]));
      this.addLand(reach + CLEARANCE - length, width || throughWidth);
    };
    keepClear(before, 'left');
    const sides: Side[] = pair.length > 1 ? [1, -1] : [this.nextSide];
    pair.forEach((part, index) => {
      const side = sides[index];
      const { left, right } = reachOf(part);
      if (this.x - left < (this.rightEdges.get(side) ?? -Infinity)) this.collisions.push(idOf(part));
      this.rightEdges.set(side, this.x + right);
      this.addShunt(part, this.x, 0, throughWidth / 2, side, this.supplyOf[idOf(part)]);
    });
    this.ladder.push(...pair);
    this.nextSide = this.nextSide > 0 ? -1 : 1;
    keepClear(after, 'right');
  }

  finish(): Layout {
    const boxes = [...this.layout.copper, ...this.layout.bodies];
    const left = Math.min(...boxes.map(({ x }) => x));
    const right = Math.max(...boxes.map(({ x, width }) => x + width));
    const bottom = Math.min(...boxes.map(({ y }) => y));
    const top = Math.max(...boxes.map(({ y, height }) => y + height));
    return { ...this.layout, bounds: { x: left, y: bottom, width: right - left, height: top - bottom } };
  }

  /** A transistor, a two-port's file or a transformer. */
  private addPackage(part: Part<Data>): void {
    const { commonLead, feedback } = part.kind === 'network' ? part : {};
    const reach = commonLead && reachOf(commonLead);
    const room = reach ? Math.max(reach.left, reach.right) + CLEARANCE - PACKAGE / 2 : 0;
    this.addLand(room, TRACK);
    const body = { x: this.x, y: -PACKAGE / 2, width: PACKAGE, height: PACKAGE };
    this.layout.bodies.push(body);
    this.ladder.push(part);
    this.addLabel(body, idOf(part), 1, false);
    if (commonLead || isTransistor(part)) this.addShunt(commonLead, this.x + PACKAGE / 2, COMMON_PIN, PACKAGE / 2, -1);
    if (feedback) {
      const ids = itemsOf(feedback).map(idOf).join(', ');
      this.layout.notes.push(`The feedback round ${idOf(part)} (${ids}) is not drawn.`);
    }
    this.x += PACKAGE;
    this.addLand(room, TRACK);
  }

  private addLand(length: number, width: number): void {
    if (!(length > 0)) return;
    this.addTrack(length, width);
    this.simulateLand(length, width);
  }

  private simulateLand(length: number, width: number): void {
    const { ladder, substrate } = this;
    const last = ladder.at(-1);
    if (last && isLand(last) && last.width === width) last.length += length;
    else ladder.push({ kind: 'line', id: `TP${++this.lands}`, substrate, width, length, land: true });
  }

  /** A part and its way to ground or to a supply. Its copper starts at `root`, and its length counts from `edge`. */
  private addShunt(
    part: ItemOrBranch<Data> | undefined,
    x: number,
    root: number,
    edge: number,
    side: Side,
    supply?: string,
  ): void {
    const addStrip = (from: number, to: number, width: number): Box =>
      this.addCopper(boxOf([x - width / 2, side * from], [x + width / 2, side * to]));
    const addChips = (chips: ItemOrBranch<Data>, start: number): number =>
      this.addChips(chips, side, true, ({ along, across }) => [x + across, side * (start + along)]);
    let end = edge;
    let viaPadWidth = TRACK;
    if (part && isStrip(part)) {
      end += part.length;
      this.addLabel(addStrip(root, end, part.width), idOf(part), side, true);
      if (part.kind === 'open-stub') return;
      if (!supply) viaPadWidth = Math.max(part.width, TRACK);
    } else {
      addStrip(root, edge, TRACK);
      if (part) end += addChips(part, edge);
    }
    if (supply) {
      this.addLabel(addStrip(end, end + SUPPLY_PAD, SUPPLY_PAD), supply, side, true);
      end += SUPPLY_PAD;
      end += addChips(BYPASS, end);
    }
    addStrip(end, end + TRACK, viaPadWidth);
    this.layout.vias.push({ x, y: side * (end + VIA_DIAMETER / 2), diameter: VIA_DIAMETER });
  }

  /** Returns the length that the chips take. */
  private addChips(part: ItemOrBranch<Data>, side: Side, upright: boolean, toBoard: (place: Place) => Point): number {
    const { cell } = footprintOf(part);
    const { size, cells, wires } = arrange(part, cell, TRACK);
    const boxRound = (from: Place, to: Place, extraLength: number, width: number): Box =>
      boxOf(
        toBoard({ along: from.along - extraLength / 2, across: from.across - width / 2 }),
        toBoard({ along: to.along + extraLength / 2, across: to.across + width / 2 }),
      );
    for (const [from, to] of wires) this.addCopper(boxRound(from, to, from.along === to.along ? TRACK : 0, TRACK));
    for (const { item, along, across } of cells) {
      const { body, land, gap } = footprintOf(item);
      const at = (distance: number): Place => ({ along: along + distance, across });
      this.addCopper(boxRound(at(0), at((cell.along - gap) / 2), 0, land));
      this.addCopper(boxRound(at((cell.along + gap) / 2), at(cell.along), 0, land));
      const outline = boxRound(at(cell.along / 2), at(cell.along / 2), body.along, body.across);
      this.layout.bodies.push(outline);
      this.addLabel(outline, idOf(item), side, upright);
    }
    return size.along;
  }

  private addCopper(box: Box): Box {
    if (box.width > 0 && box.height > 0) this.layout.copper.push(box);
    return box;
  }

  private addLabel(box: Box, text: string, side: Side, upright: boolean): void {
    this.layout.labels.push({ ...box, text, side, upright });
  }
}

/** That of its largest chip. A part that states no size is an 0402. */
function footprintOf<Data>(part: ItemOrBranch<Data>): (typeof FOOTPRINTS)['0402'] {
  return FOOTPRINTS[itemsOf(part).some((item) => isComponent(item) && item.chip === '0603') ? '0603' : '0402'];
}

/** How far a shunt part reaches to the left and to the right of where it joins. */
function reachOf<Data>(part: ItemOrBranch<Data>): { left: number; right: number } {
  if (isStrip(part)) return { left: part.width / 2, right: part.width / 2 };
  const { cell } = footprintOf(part);
  return { left: cell.across / 2, right: arrange(part, cell, TRACK).size.across - cell.across / 2 };
}

function boxOf([x, y]: Point, [otherX, otherY]: Point): Box {
  return { x: Math.min(x, otherX), y: Math.min(y, otherY), width: Math.abs(x - otherX), height: Math.abs(y - otherY) };
}
