// A stage's bias network: a column over the feeds of each side, and what joins the two.
import type { AddedPart, Point } from '../boards/board.js';
import type { BiasNode, StageWiring } from '../boards/options.js';
import type { Lumped, PartId } from '../circuits/parts.js';
import { SchematicPen, type TextsOf } from './pen.js';
import { Sheet, stacked } from './sheet.js';

/** What a part and its ground take below the node that they hang from. */
export const HANGING_HEIGHT = 11;
/** From a column to the first part that hangs beside it. */
const BESIDE = 5;

/** The feeds of one side of a transistor. */
export interface FeedEnds {
  coldEnds: Point[];
  /** The bypass capacitors that the layout added to the wiring's. */
  bypasses: AddedPart[];
}

export interface SupplyNames {
  supply: string;
  negative: string;
}

export class BiasDrawing {
  private readonly pen: SchematicPen;

  constructor(
    private readonly sheet: Sheet,
    private readonly textsOf: TextsOf,
    private readonly wiring: StageWiring,
    private readonly names: SupplyNames,
  ) {
    this.pen = new SchematicPen(sheet, textsOf);
  }

  /** The cold ends are brought up to `level`. The feeds' own texts reach as far as `right`. */
  draw(inputFeeds: FeedEnds, outputFeeds: FeedEnds, level: number, right: number): void {
    let output = this.joined(outputFeeds, level, 0);
    const outermost = Math.max(...outputFeeds.coldEnds.map(({ x }) => x));
    const isBesideFeeds = level + HANGING_HEIGHT > Math.min(...outputFeeds.coldEnds.map(({ y }) => y));
    const firstX = isBesideFeeds ? right + 2 : outermost + BESIDE;
    this.hang([...outputFeeds.bypasses, ...this.shuntsOf('output')], output, firstX, 1);

    let input = inputFeeds.coldEnds.length > 0 ? this.inputColumn(inputFeeds, level) : undefined;
    const hasDivider = this.between('input', 'divider') !== undefined;
    const inputNode = hasDivider ? 'divider' : 'input';
    const addRung = (node: BiasNode): void => {
      const rung = this.between(inputNode, node);
      if (!input || !rung) return;
      const y = Math.min(input.y, output.y);
      input = this.raised(input, y);
      output = this.raised(output, y);
      this.addRung(rung, input, output);
    };
    addRung('output');
    output = this.climb(output, this.between('output', 'sense'));
    output = this.hangAbove('sense', output, 1);
    addRung('sense');
    if (input && this.wiring.pnp) output = this.addPnp(this.wiring.pnp, input, output);
    const dropper = this.between('sense', 'supply') ?? this.between('output', 'supply');
    this.toSupply(output, dropper, 'supply', 1);
    for (const supply of ['supply', 'negative'] as const) {
      const part = this.between(inputNode, supply);
      if (input && part) this.toSupply(input, part, supply, -1);
    }
  }

  /** Returns the point over the feed at this index, from which the column goes on. */
  private joined({ coldEnds }: FeedEnds, level: number, index: number): Point {
    const tops = coldEnds.map((end) => this.raised(end, level));
    this.sheet.wire(...tops);
    return tops[index];
  }

  private inputColumn(feeds: FeedEnds, level: number): Point {
    const column = this.joined(feeds, level, feeds.coldEnds.length - 1);
    this.hang([...feeds.bypasses, ...this.shuntsOf('input')], column, feeds.coldEnds[0].x - BESIDE, -1);
    return this.hangAbove('divider', this.climb(column, this.between('input', 'divider')), -1, level);
  }

  /** Hangs a node's parts from the column, high enough to clear what is at the level `below`. */
  private hangAbove(node: BiasNode, column: Point, side: 1 | -1, below = column.y): Point {
    const shunts = this.shuntsOf(node);
    if (shunts.length === 0) return column;
    const top = this.raised(column, Math.min(column.y, below - HANGING_HEIGHT));
    this.hang(shunts, top, top.x + side * BESIDE, side);
    return top;
  }

  /** Side by side under a bar, from `firstX` outwards. */
  private hang(parts: AddedPart[], node: Point, firstX: number, side: 1 | -1): void {
    let x = firstX;
    for (const part of parts) {
      const hung = new Sheet();
      new SchematicPen(hung, this.textsOf).drawToGround(part, { x: 0, y: 0 }, side);
      this.sheet.insert(hung, { x, y: node.y });
      this.sheet.wire(node, { x, y: node.y });
      const { left, right } = hung.extent;
      x += side * (right - left);
    }
  }

  private addRung(part: Lumped, input: Point, output: Point): void {
    const spare = output.x - input.x - this.pen.lengthOf(part, 'right');
    const start = { x: input.x + Math.floor(spare / 2), y: input.y };
    this.sheet.wire(input, start);
    this.sheet.wire(this.pen.draw(part, start, 'right'), output);
  }

  /** It stands on the input's column, with its base's divider to the left. Returns the top of the output's column. */
  private addPnp({ id, value }: { id: PartId; value: string }, input: Point, output: Point): Point {
    const { sheet } = this;
    const at = { x: input.x - 1, y: Math.min(input.y, output.y) - HANGING_HEIGHT };
    const labels = stacked({ name: id, value }, { x: at.x + 3.2, y: at.y }, 'start');
    const [base, collector, emitter] = sheet.put('pnp', at, { id, labels }).pins;
    // A SOT-23 has its base on pin 1, its emitter on pin 2 and its collector on pin 3.
    emitter.numbers = ['2'];
    collector.numbers = ['3'];
    sheet.wire(input, collector);
    const sense = this.raised(output, emitter.y);
    sheet.wire(emitter, sense);
    const node = { x: base.x - 2, y: base.y };
    sheet.wire(base, node);
    this.hang(this.shuntsOf('base'), node, node.x, -1);
    const upper = this.between('base', 'supply');
    if (upper) this.toSupply(this.raised(node, sense.y), upper, 'supply', -1);
    return sense;
  }

  private toSupply(column: Point, part: Lumped | undefined, supply: keyof SupplyNames, side: 1 | -1): void {
    this.sheet.supply(part ? this.climb(column, part, side) : this.raised(column, column.y - 2), this.names[supply]);
  }

  /** Returns the top of the part, or the same point if there is none. */
  private climb(column: Point, part: Lumped | undefined, side: 1 | -1 = 1): Point {
    if (!part) return column;
    const end = this.pen.draw(part, this.raised(column, column.y - 1), 'up', side);
    return this.raised(end, end.y - 1);
  }

  private raised(point: Point, y: number): Point {
    const top = { x: point.x, y };
    this.sheet.wire(point, top);
    return top;
  }

  private shuntsOf(node: BiasNode): AddedPart[] {
    return this.partsBetween(node, 'ground');
  }

  private between(a: BiasNode, b: BiasNode): Lumped | undefined {
    const of = this.partsBetween(a, b);
    return of.length > 1 ? { kind: 'branch', wiring: 'parallel', of } : of[0];
  }

  private partsBetween(a: BiasNode, b: BiasNode): AddedPart[] {
    return this.wiring.parts.filter(({ nodes }) => nodes.includes(a) && nodes.includes(b));
  }
}

/** A supply's header, with the capacitors that stand across it. */
export function supplySheet(id: PartId, net: string, volts: string, shunts: AddedPart[], textsOf: TextsOf): Sheet {
  const sheet = new Sheet();
  const start = { x: 0, y: 0 };
  sheet.supply(start, net);
  let x = 0;
  for (const shunt of shunts) {
    new SchematicPen(sheet, textsOf).drawToGround(shunt, { x, y: 0 });
    x = sheet.extent.right + 2;
  }
  x = Math.max(x, BESIDE);
  const labels = stacked({ name: id, value: volts }, { x: x + 4.8, y: 1 }, 'start');
  const [live, ground] = sheet.put('header', { x: x + 3, y: 1 }, { id, labels }).pins;
  sheet.wire(start, live);
  const below = { x: ground.x, y: ground.y + 1 };
  sheet.wire(ground, below);
  sheet.put('ground', below);
  return sheet;
}
