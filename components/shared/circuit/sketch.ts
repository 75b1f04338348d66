// One part of a schematic, drawn from x = 0 along the signal's wire at y = 0.
import { arrange, type Place } from '../../../core/circuits/arrange.js';
import {
  isLine,
  isShunt,
  type Component,
  type Item,
  type Lumped,
  type NetworkPart,
  type Part,
  type TransmissionLine,
} from '../../../core/circuits/parts.js';

export interface Caption {
  x: number;
  y: number;
  text: string;
  role: 'name' | 'value' | 'size';
  centered: boolean;
  flawed?: boolean;
}

/** The name, the value and, for a built line, the size of the next item. */
export type Describe = (item: Item<number>) => { texts: [string, string, string]; flawed: boolean };

export const LINE_HEIGHT = 14;
export const CHARACTER_WIDTH = 6.7;
const LYING = { along: 62, across: 54 };
const STANDING = { along: 44, across: 72 };
const MARGIN = 8;
const STUB_LENGTH = 44;

/** Each is 30 long, and made of relative moves so that it can be turned. */
const SYMBOLS: Record<Component['kind'], (to: (along: number, across: number) => string) => string> = {
  resistor: (to) =>
    [
      [2.5, 5],
      [5, -10],
      [5, 10],
      [5, -10],
      [5, 10],
      [5, -10],
      [2.5, 5],
    ]
      .map(([along, across]) => `l${to(along, across)}`)
      .join(''),
  inductor: (to) => `c${to(-1, 9)} ${to(8.5, 9)} ${to(7.5, 0)}`.repeat(4),
  capacitor: (to) => `l${to(12, 0)}m${to(0, 9)}l${to(0, -18)}m${to(6, 0)}l${to(0, 18)}m${to(0, -9)}l${to(12, 0)}`,
};

export class Sketch {
  /** Paths: open strokes, outlines filled with paper, and solid dots. */
  strokes = '';
  outlines = '';
  dots = '';
  readonly captions: Caption[] = [];
  width = 0;
  above = 12;
  below = 12;

  constructor(
    part: Part<number>,
    private readonly supply: string | undefined,
    private readonly describe: Describe,
  ) {
    if (part.kind === 'network') this.network(part);
    else if (part.kind === 'transformer') this.transformer(part);
    else if (isShunt(part)) {
      this.width = this.hang(part as Lumped, 14, 0, this.supply);
      this.strokes += `M0 0H${this.width}`;
      this.dot(14, 0);
    } else if (isLine(part)) {
      const { texts, flawed } = describe(part);
      this.width = Math.max(72, widthOf(texts) + 10);
      this.strokes += `M0 0H${this.width}`;
      this.outlines += `M${this.width / 2 - 26}-6h52v12h-52Z`;
      this.over(texts, this.width / 2, -11, flawed);
    } else this.width = this.lying(part, 0, 0);
  }

  /** Returns the length that it takes. */
  private lying(piece: Lumped, x: number, y: number): number {
    const { size, cells } = this.branch(
      piece,
      LYING,
      ({ along, across }) => `${x + along} ${y - across}`,
      (along, across) => `${along} ${-across}`,
    );
    for (const { item: component, along, across } of cells)
      this.over(this.describe(component).texts, x + along + LYING.along / 2, y - across - 13);
    return size.along;
  }

  /** From `top` down to ground or to a supply. Returns its right edge. */
  private hang(piece: Lumped | TransmissionLine, x: number, top: number, supply?: string): number {
    let [right, bottom] = [x + 14, top + MARGIN + STUB_LENGTH];
    const beside = (item: Item<number>, atX: number, middle: number): void => {
      const { texts, flawed } = this.describe(item);
      const lines = texts.filter(Boolean).length;
      texts.forEach((text, line) =>
        this.caption(text, line, atX + 13, middle + 4 + LINE_HEIGHT * (line - (lines - 1) / 2), false, flawed),
      );
      right = Math.max(right, atX + 15 + widthOf(texts));
    };
    this.strokes += `M${x} ${top}v${MARGIN}`;
    if (isLine(piece)) {
      this.strokes += `v${STUB_LENGTH + (piece.kind === 'open-stub' ? 0 : 8)}`;
      this.outlines += `M${x - 6} ${top + MARGIN + 4}h12v${STUB_LENGTH}h-12Z`;
      beside(piece, x, top + MARGIN + 4 + STUB_LENGTH / 2);
      bottom += 8;
    } else {
      const { size, cells } = this.branch(
        piece,
        STANDING,
        ({ along, across }) => `${x + across} ${top + MARGIN + along}`,
        (along, across) => `${across} ${along}`,
      );
      for (const { item: component, along, across } of cells)
        beside(component, x + across, top + MARGIN + along + STANDING.along / 2);
      bottom = top + MARGIN + size.along;
    }
    if (supply) {
      this.strokes += `M${x} ${bottom}v4`;
      this.outlines += `M${x} ${bottom + 4}a3.5 3.5 0 1 0 0 7a3.5 3.5 0 1 0 0-7`;
      this.caption(supply, 1, x + 9, bottom + 12, false);
    } else if (piece.kind !== 'open-stub') this.ground(x, bottom);
    this.below = Math.max(this.below, bottom + 18);
    return right;
  }

  private branch(
    piece: Lumped,
    cell: Place,
    at: (place: Place) => string,
    to: (along: number, across: number) => string,
  ): ReturnType<typeof arrange<number>> {
    const arranged = arrange<number>(piece, cell, MARGIN);
    const lead = `l${to((cell.along - 30) / 2, 0)}`;
    for (const [from, end] of arranged.wires) this.strokes += `M${at(from)}L${at(end)}`;
    for (const place of arranged.cells)
      this.strokes += `M${at(place)}${lead}${SYMBOLS[place.item.kind as Component['kind']](to)}${lead}`;
    return arranged;
  }

  private network(part: NetworkPart<number>): void {
    const { commonLead, feedback, passive } = part;
    const loop = feedback ? arrange(feedback, LYING, MARGIN).size.along : 0;
    const span = Math.max(76, loop + 2 * MARGIN);
    const x = span / 2;
    this.outlines += passive ? `M${x - 20}-14h40v28h-40Z` : `M${x - 19}-21L${x + 23} 0L${x - 19} 21Z`;
    this.captions.push({
      x: passive ? x : x - 4,
      y: 4,
      text: this.describe(part).texts[0],
      role: 'name',
      centered: true,
    });
    [this.above, this.below, this.width] = [24, 40, span];
    this.strokes += `M${x} 11V22`;
    if (commonLead) this.width = Math.max(span, this.hang(commonLead, x, 14));
    else this.ground(x, 22);
    if (feedback) {
      this.strokes += `M${MARGIN / 2} 0V-38H${x - loop / 2}m${loop} 0H${span - MARGIN / 2}V0`;
      this.lying(feedback, x - loop / 2, -38);
      for (const end of [MARGIN / 2, span - MARGIN / 2]) this.dot(end, 0);
    }
    this.strokes += `M0 0H${this.width}`;
  }

  private transformer(part: Item<number>): void {
    const coil = (x: number, side: number): string =>
      `M${x} 0v6${SYMBOLS.inductor((along, across) => `${side * across} ${along}`)}`;
    [this.width, this.below] = [68, 54];
    this.strokes += `M0 0H22${coil(22, 1)}M68 0H46${coil(46, -1)}M32.5 6v30M35.5 6v30`;
    for (const x of [22, 46]) this.ground(x, 36);
    this.over(this.describe(part).texts, 34, -8);
  }

  private ground(x: number, y: number): void {
    this.strokes += `M${x} ${y}v5m-8 0h16m-13 3.5h10m-7 3.5h4`;
  }

  private dot(x: number, y: number): void {
    this.dots += `M${x - 2.2} ${y}a2.2 2.2 0 1 0 4.4 0a2.2 2.2 0 1 0-4.4 0`;
  }

  /** The name and the value stand above `y`, and a size below the wire. */
  private over(texts: string[], x: number, y: number, flawed = false): void {
    texts.forEach((text, line) =>
      this.caption(text, line, x, line < 2 ? y - LINE_HEIGHT * (1 - line) : 21, true, flawed),
    );
    this.above = Math.max(this.above, 2 * LINE_HEIGHT - y);
    if (texts[2]) this.below = Math.max(this.below, 26);
  }

  private caption(text: string, line: number, x: number, y: number, centered: boolean, flawed = false): void {
    if (text)
      this.captions.push({
        x,
        y,
        text: flawed && line === 0 ? `${text} !` : text,
        role: (['name', 'value', 'size'] as const)[line],
        centered,
        flawed,
      });
  }
}

function widthOf(texts: string[]): number {
  return Math.ceil(CHARACTER_WIDTH * Math.max(...texts.map(({ length }, line) => length * (line === 2 ? 0.88 : 1))));
}
