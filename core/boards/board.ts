import { arrange, type Place } from '../circuits/arrange.js';
import { isLine, itemsOf, type Lumped, type Part, type Strip, type TransmissionLine } from '../circuits/parts.js';
import type { Substrate } from '../lines/substrate.js';
import type { Box, Layout } from './layout.js';
import { VIA_DIAMETER } from './via.js';

/** What meets a junction along the signal's path: a line, or with no width a part. */
export interface Neighbour {
  width: number;
  length: number;
}

/** An 0402 chip with its lands. */
const CELL = { along: 1.6e-3, across: 1.2e-3 };
const CHIP = { along: 1e-3, across: 0.5e-3 };
const LAND = 0.6e-3;
const GAP = 0.5e-3;
const CLEARANCE = 0.1e-3;
/** Room for a small transistor. */
const PACKAGE = 1.6e-3;

/** A layout in the making, from left to right. `names` are the designators of the items that are still to come. */
export class Board<Data> {
  /** The parts so far, with the copper that joins them along the signal's path as short lines. */
  readonly ladder: Part<Data>[] = [];
  /** The designators of shunt parts that run into the one before. */
  readonly collisions: string[] = [];
  private readonly layout: Omit<Layout, 'bounds'> = { copper: [], bodies: [], vias: [], labels: [], notes: [] };
  private x = 0;
  /** The side that the next lone shunt part takes, and the right edge of the last one on each. */
  private side: 1 | -1 = -1;
  private readonly taken = new Map<number, number>();

  constructor(
    private readonly names: string[],
    private readonly substrate: Substrate,
  ) {}

  track(length: number, width: number): Box {
    const box = { x: this.x, y: -width / 2, width: length, height: width };
    if (length > 0) this.layout.copper.push(box);
    this.x += length;
    return box;
  }

  inSeries(part: Part<Data>): void {
    const { bodies, notes } = this.layout;
    if (isLine(part)) {
      this.ladder.push(part);
      return this.label(this.track((part as Strip).length, (part as Strip).width), 1, false);
    }
    if (part.kind !== 'network' && part.kind !== 'transformer') {
      const start = this.x;
      const length = this.chips(part, 1, false, ({ along, across }) => [start + along, across]);
      this.x += length;
      this.addLand(length / 2, LAND);
      this.ladder.push(part);
      return this.addLand(length / 2, LAND);
    }
    const lead = part.kind === 'network' ? part.commonLead : undefined;
    const room = lead ? Math.max(...halvesOf(lead)) + CLEARANCE - PACKAGE / 2 : 0;
    this.land(room, LAND);
    const body = { x: this.x, y: -PACKAGE / 2, width: PACKAGE, height: PACKAGE };
    const [name] = this.names;
    bodies.push(body);
    this.ladder.push(part);
    this.label(body, 1, false);
    if (lead || (part.kind === 'network' && !part.passive)) this.hang(lead, this.x + PACKAGE / 2, GAP, PACKAGE / 2, -1);
    if (part.kind === 'network' && part.feedback)
      notes.push(
        `The feedback round ${name} (${this.names.splice(0, itemsOf(part.feedback).length).join(', ')}) is not drawn.`,
      );
    this.x += PACKAGE;
    this.land(room, LAND);
  }

  /** One or two shunt parts. The lines that meet here reach to the junction's centre. */
  junction(pair: Part<Data>[], supply: (string | undefined)[], before: Neighbour, after: Neighbour): void {
    const pieces = pair as (Lumped | TransmissionLine)[];
    const sizes = pieces.map(halvesOf);
    const [left, right] = [0, 1].map((end) => Math.max(...sizes.map((size) => size[end])));
    const through = Math.max(before.width, after.width) || LAND;
    // Without this room, a wide stub would bridge the gap under the next part.
    const clear = ({ width, length }: Neighbour, half: number): void =>
      this.land(half + CLEARANCE - length, width || through);
    clear(before, left);
    pieces.forEach((piece, index) => {
      const side = pair.length > 1 ? (index ? -1 : 1) : this.side;
      if (this.x - sizes[index][0] < (this.taken.get(side) ?? -Infinity)) this.collisions.push(this.names[0]);
      this.taken.set(side, this.x + sizes[index][1]);
      this.hang(piece, this.x, 0, through / 2, side, supply[index]);
    });
    this.ladder.push(...pair);
    this.side = this.side > 0 ? -1 : 1;
    clear(after, right);
  }

  finish(): Layout {
    const boxes = [...this.layout.copper, ...this.layout.bodies];
    const [bottom, top] = [Math.min(...boxes.map(({ y }) => y)), Math.max(...boxes.map(({ y, height }) => y + height))];
    const [left, right] = [Math.min(...boxes.map(({ x }) => x)), Math.max(...boxes.map(({ x, width }) => x + width))];
    return { ...this.layout, bounds: { x: left, y: bottom, width: right - left, height: top - bottom } };
  }

  private land(length: number, width: number): void {
    if (length > 0) this.addLand(this.track(length, width).width, width);
  }

  private addLand(length: number, width: number): void {
    const last = this.ladder.at(-1) as Strip | undefined;
    if (last?.land && last.width === width) last.length += length;
    else this.ladder.push({ kind: 'line', substrate: this.substrate, width, length, land: true });
  }

  /** A shunt part, whose copper starts at `root` and whose length counts from `edge`, with its way to ground or to a supply. */
  private hang(
    piece: Lumped | TransmissionLine | undefined,
    x: number,
    root: number,
    edge: number,
    side: 1 | -1,
    supply?: string,
  ): void {
    const place =
      (start: number) =>
      ({ along, across }: Place): [number, number] => [x + across, side * (start + along)];
    const strip = (from: number, to: number, width: number): Box =>
      this.copper(place(from)({ along: 0, across: -width / 2 }), place(to)({ along: 0, across: width / 2 }));
    let end = edge;
    if (piece && isLine(piece))
      this.label(strip(root, (end += (piece as Strip).length), (piece as Strip).width), side, true);
    else strip(root, edge, LAND);
    if (piece && !isLine(piece)) end += this.chips(piece, side, true, place(edge));
    if (piece?.kind === 'open-stub') return;
    if (supply) {
      const pad = strip(end, end + 2 * LAND, 2 * LAND);
      this.layout.labels.push({ ...pad, text: supply, side, upright: true });
      end += 2 * LAND;
      this.names.unshift('bypass');
      end += this.chips({ kind: 'capacitor', value: 0 }, side, true, place(end));
    }
    const width = piece && isLine(piece) && !supply ? (piece as Strip).width : LAND;
    strip(end, end + LAND, Math.max(width, LAND));
    this.layout.vias.push({ x, y: side * (end + VIA_DIAMETER / 2), diameter: VIA_DIAMETER });
  }

  /** Returns the length that the branch takes. */
  private chips(piece: Lumped, side: 1 | -1, upright: boolean, toBoard: (place: Place) => [number, number]): number {
    const { size, components, wires } = arrange(piece, CELL, LAND);
    const corners = (
      from: Place,
      to: Place,
      halfAlong: number,
      halfAcross: number,
    ): [[number, number], [number, number]] => [
      toBoard({ along: from.along - halfAlong, across: from.across - halfAcross }),
      toBoard({ along: to.along + halfAlong, across: to.across + halfAcross }),
    ];
    for (const [from, to] of wires) this.copper(...corners(from, to, from.along === to.along ? LAND / 2 : 0, LAND / 2));
    for (const start of components) {
      const at = (along: number): Place => ({ along: start.along + along, across: start.across });
      this.copper(...corners(at(0), at((CELL.along - GAP) / 2), 0, LAND / 2));
      this.copper(...corners(at((CELL.along + GAP) / 2), at(CELL.along), 0, LAND / 2));
      const body = boxOf(...corners(at(CELL.along / 2), at(CELL.along / 2), CHIP.along / 2, CHIP.across / 2));
      this.layout.bodies.push(body);
      this.label(body, side, upright);
    }
    return size.along;
  }

  private copper(corner: [number, number], opposite: [number, number]): Box {
    const box = boxOf(corner, opposite);
    if (box.width > 0 && box.height > 0) this.layout.copper.push(box);
    return box;
  }

  private label(box: Box, side: 1 | -1, upright: boolean): void {
    this.layout.labels.push({ ...box, text: this.names.shift() as string, side, upright });
  }
}

/** How far a shunt part reaches to the left and to the right of where it joins. */
function halvesOf(piece: Lumped | TransmissionLine): number[] {
  return isLine(piece)
    ? [(piece as Strip).width / 2, (piece as Strip).width / 2]
    : [CELL.across / 2, arrange(piece, CELL, LAND).size.across - CELL.across / 2];
}

function boxOf([x, y]: [number, number], [otherX, otherY]: [number, number]): Box {
  return { x: Math.min(x, otherX), y: Math.min(y, otherY), width: Math.abs(x - otherX), height: Math.abs(y - otherY) };
}
