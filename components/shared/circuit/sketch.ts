// One part of a schematic, drawn from x = 0 along the signal's wire at y = 0.
import { arrange, type Arrangement, type BranchPlace } from '../../../core/circuits/arrange.js';
import {
  isComponent,
  isLine,
  isPlacedFile,
  isShunt,
  type Item,
  type ItemOrBranch,
  type NetworkPart,
  type Part,
} from '../../../core/circuits/parts.js';

type CaptionRole = 'name' | 'value' | 'size';

export interface SketchCaption {
  x: number;
  y: number;
  text: string;
  role: CaptionRole;
  centered: boolean;
  flawed?: boolean;
}

/** What is written by an item. The size is a strip's or a chip's. Any text may be empty. */
export interface ItemLabel extends Record<CaptionRole, string> {
  flawed: boolean;
}

/** Writes a step along a symbol and to its side as path data, for the way that the symbol is turned. */
type ToCoordinates = (along: number, across: number) => string;

export const LINE_HEIGHT = 14;
export const CHARACTER_WIDTH = 6.7;
/** A size is in smaller type. */
const SIZE_SCALE = 0.88;
const ROLES = ['name', 'value', 'size'] as const;
/** The cell of a symbol with its captions. */
const HORIZONTAL_CELL = { along: 62, across: 54 };
const VERTICAL_CELL = { along: 44, across: 72 };
const SYMBOL_LENGTH = 30;
const MARGIN = 8;
const STUB_LENGTH = 44;
/** Where a shunt part leaves the wire, and how far its captions are from it. */
const SHUNT_X = 14;
const CAPTION_OFFSET = 13;
const FEEDBACK_Y = -38;

const ZIGZAG = [-10, 10, -10, 10, -10];

/** Each is made of relative moves, so that it can be turned. */
const SYMBOLS = {
  resistor: (to: ToCoordinates) =>
    `l${to(2.5, 5)}${ZIGZAG.map((across) => `l${to(5, across)}`).join('')}l${to(2.5, 5)}`,
  inductor: (to: ToCoordinates) => `c${to(-1, 9)} ${to(8.5, 9)} ${to(7.5, 0)}`.repeat(4),
  capacitor: (to: ToCoordinates) =>
    `l${to(12, 0)}m${to(0, 9)}l${to(0, -18)}m${to(6, 0)}l${to(0, 18)}m${to(0, -9)}l${to(12, 0)}`,
  /** A box with a stroke through it, so that it is not taken for a line. */
  file: (to: ToCoordinates) =>
    `m${to(0, -8)}l${to(0, 16)} ${to(30, 0)} ${to(0, -16)} ${to(-30, 0)} ${to(30, 16)}m${to(0, -8)}`,
};

export class PartSketch {
  /** Paths: open strokes, outlines filled with paper, and solid dots. */
  strokes = '';
  outlines = '';
  dots = '';
  readonly captions: SketchCaption[] = [];
  width = 0;
  above = 12;
  below = 12;

  constructor(
    readonly part: Part<number>,
    supply: string | undefined,
    private readonly labelOf: (item: Item<number>) => ItemLabel,
  ) {
    if (isShunt(part)) {
      this.width = this.drawVertical(part, SHUNT_X, 0, supply);
      this.strokes += `M0 0H${this.width}`;
      this.drawDot(SHUNT_X, 0);
    } else if (isPlacedFile(part)) this.width = this.drawHorizontal(part, 0, 0);
    else if (part.kind === 'network') this.drawNetwork(part);
    else if (part.kind === 'transformer') this.drawTransformer(part);
    else if (isLine(part)) this.drawLine(part);
    else this.width = this.drawHorizontal(part, 0, 0);
  }

  private drawLine(line: Item<number>): void {
    const label = this.labelOf(line);
    this.width = Math.max(72, widthOf(label) + 10);
    this.strokes += `M0 0H${this.width}`;
    this.outlines += `M${this.width / 2 - 26}-6h52v12h-52Z`;
    this.captionAbove(label, this.width / 2, -11, 21);
  }

  /** Returns the length that it takes. */
  private drawHorizontal(part: ItemOrBranch<number>, x: number, y: number): number {
    const { size, cells } = this.drawBranch(
      part,
      HORIZONTAL_CELL,
      ({ along, across }) => `${x + along} ${y - across}`,
      (along, across) => `${along} ${-across}`,
    );
    for (const { item, along, across } of cells) {
      const label = this.labelOf(item);
      const middle = x + along + HORIZONTAL_CELL.along / 2;
      // Under any wire but the signal's there is no room, so there the size joins the name.
      const fitted = y === across ? label : { ...label, name: `${label.name} ${label.size}`.trim(), size: '' };
      this.captionAbove(fitted, middle, y - across - CAPTION_OFFSET, 23);
    }
    return size.along;
  }

  /** From `top` down to ground or to a supply. Returns its right edge. */
  private drawVertical(part: ItemOrBranch<number>, x: number, top: number, supply?: string): number {
    const start = top + MARGIN;
    let right = x + SHUNT_X;
    let bottom: number;
    this.strokes += `M${x} ${top}v${MARGIN}`;
    if (isLine(part)) {
      this.strokes += `v${STUB_LENGTH + (part.kind === 'open-stub' ? 0 : MARGIN)}`;
      this.outlines += `M${x - 6} ${start + MARGIN / 2}h12v${STUB_LENGTH}h-12Z`;
      right = this.captionBeside(part, x, start + (MARGIN + STUB_LENGTH) / 2);
      bottom = start + STUB_LENGTH + MARGIN;
    } else {
      const { size, cells } = this.drawBranch(
        part,
        VERTICAL_CELL,
        ({ along, across }) => `${x + across} ${start + along}`,
        (along, across) => `${across} ${along}`,
      );
      for (const { item, along, across } of cells)
        right = Math.max(right, this.captionBeside(item, x + across, start + along + VERTICAL_CELL.along / 2));
      bottom = start + size.along;
    }
    if (supply) this.drawSupply(supply, x, bottom);
    else if (part.kind !== 'open-stub') this.drawGround(x, bottom);
    this.below = Math.max(this.below, bottom + 18);
    return right;
  }

  private drawBranch(
    part: ItemOrBranch<number>,
    cell: BranchPlace,
    at: (place: BranchPlace) => string,
    turn: ToCoordinates,
  ): Arrangement<number> {
    const arranged = arrange(part, cell, MARGIN);
    const lead = `l${turn((cell.along - SYMBOL_LENGTH) / 2, 0)}`;
    for (const [from, to] of arranged.wires) this.strokes += `M${at(from)}L${at(to)}`;
    for (const { item, ...place } of arranged.cells) {
      const symbol = SYMBOLS[isComponent(item) ? item.kind : 'file'];
      this.strokes += `M${at(place)}${lead}${symbol(turn)}${lead}`;
    }
    return arranged;
  }

  private drawNetwork(part: NetworkPart<number>): void {
    const { commonLead, feedback, passive } = part;
    const loop = feedback ? arrange(feedback, HORIZONTAL_CELL, MARGIN).size.along : 0;
    const span = Math.max(76, loop + 2 * MARGIN);
    const x = span / 2;
    this.outlines += passive ? `M${x - 20}-14h40v28h-40Z` : `M${x - 19}-21L${x + 23} 0L${x - 19} 21Z`;
    this.captions.push({ x: passive ? x : x - 4, y: 4, text: this.labelOf(part).name, role: 'name', centered: true });
    this.above = 24;
    this.below = 40;
    this.width = span;
    this.strokes += `M${x} 11V22`;
    if (commonLead) this.width = Math.max(span, this.drawVertical(commonLead, x, 14));
    else this.drawGround(x, 22);
    if (feedback) {
      this.strokes += `M${MARGIN / 2} 0V${FEEDBACK_Y}H${x - loop / 2}m${loop} 0H${span - MARGIN / 2}V0`;
      this.drawHorizontal(feedback, x - loop / 2, FEEDBACK_Y);
      this.drawDot(MARGIN / 2, 0);
      this.drawDot(span - MARGIN / 2, 0);
    }
    this.strokes += `M0 0H${this.width}`;
  }

  private drawTransformer(part: Item<number>): void {
    const coil = (x: number, side: number): string =>
      `M${x} 0v6${SYMBOLS.inductor((along, across) => `${side * across} ${along}`)}`;
    this.width = 68;
    this.below = 54;
    this.strokes += `M0 0H22${coil(22, 1)}M68 0H46${coil(46, -1)}M32.5 6v30M35.5 6v30`;
    this.drawGround(22, 36);
    this.drawGround(46, 36);
    this.captionAbove(this.labelOf(part), this.width / 2, -8, 0);
  }

  private drawSupply(name: string, x: number, y: number): void {
    this.strokes += `M${x} ${y}v4`;
    this.outlines += `M${x} ${y + 4}a3.5 3.5 0 1 0 0 7a3.5 3.5 0 1 0 0-7`;
    this.captions.push({ x: x + 9, y: y + 12, text: name, role: 'value', centered: false });
  }

  private drawGround(x: number, y: number): void {
    this.strokes += `M${x} ${y}v5m-8 0h16m-13 3.5h10m-7 3.5h4`;
  }

  private drawDot(x: number, y: number): void {
    this.dots += `M${x - 2.2} ${y}a2.2 2.2 0 1 0 4.4 0a2.2 2.2 0 1 0-4.4 0`;
  }

  /** The name and the value stand on `y`, and the size on `sizeY` below the wire. */
  private captionAbove(label: ItemLabel, x: number, y: number, sizeY: number): void {
    const baselines = { name: label.value ? y - LINE_HEIGHT : y, value: y, size: sizeY };
    for (const role of ROLES) this.addCaption(label, role, x, baselines[role], true);
    this.above = Math.max(this.above, 2 * LINE_HEIGHT - y);
    if (label.size) this.below = Math.max(this.below, sizeY + 5);
  }

  /** Returns the captions' right edge. */
  private captionBeside(item: Item<number>, x: number, middle: number): number {
    const label = this.labelOf(item);
    const roles = ROLES.filter((role) => label[role]);
    const first = middle + 4 - (LINE_HEIGHT * (roles.length - 1)) / 2;
    roles.forEach((role, line) => this.addCaption(label, role, x + CAPTION_OFFSET, first + LINE_HEIGHT * line, false));
    return x + CAPTION_OFFSET + widthOf(label) + 2;
  }

  private addCaption(label: ItemLabel, role: CaptionRole, x: number, y: number, centered: boolean): void {
    const { flawed } = label;
    const text = flawed && role === 'name' ? `${label.name} !` : label[role];
    if (text) this.captions.push({ x, y, text, role, centered, flawed });
  }
}

function widthOf({ name, value, size }: ItemLabel): number {
  return Math.ceil(CHARACTER_WIDTH * Math.max(name.length, value.length, SIZE_SCALE * size.length));
}
