// Each part of a ladder as a piece of a schematic. The signal comes into a piece at 0, 0.
import type { DeviceKind } from '../circuits/device-kinds.js';
import type { Board, PinRole, Point } from '../boards/board.js';
import { idOf, isPlacedFile, isShunt, type ItemOrBranch, type NetworkPart, type Part } from '../circuits/parts.js';
import type { PartId, Transformer } from '../circuits/parts.js';
import { SchematicPen, type TextsOf } from './pen.js';
import type { Label, PlacedSymbol } from './schematic.js';
import { Sheet, stacked } from './sheet.js';
import type { SymbolName } from './symbols.js';

export interface SchematicPiece {
  sheet: Sheet;
  /** Where the signal leaves it. */
  exit: Point;
  /** Of a feed: its cold end. */
  coldEnd?: Point;
  /** Of a stage: its bias network, which overhangs the pieces beside it. */
  overhangs?: boolean;
}

export const ENTRY: Point = { x: 0, y: 0 };
/** Where a shunt part leaves the signal's wire. */
const TAP: Point = { x: 2, y: 0 };
const FEEDBACK_Y = -11;
const ROLES: PinRole[] = ['input', 'output', 'common'];
const DEVICE_SYMBOLS: Record<DeviceKind, SymbolName> = {
  bipolar: 'npn',
  'enhancement-fet': 'enhancement-fet',
  'depletion-fet': 'depletion-fet',
  'self-biased': 'amplifier',
};

export class Pieces {
  constructor(
    private readonly textsOf: TextsOf,
    private readonly board?: Board,
  ) {}

  /** A shunt part goes down to ground. */
  of(part: Part<unknown>, kind?: DeviceKind): SchematicPiece {
    const pen = this.penFor(part);
    if (isShunt(part)) {
      pen.drawToGround(part, TAP);
      return this.passedBy(pen.sheet);
    }
    const hasThreeTerminals = part.kind === 'transformer' || (part.kind === 'network' && !isPlacedFile(part));
    if (hasThreeTerminals) return this.device(pen, part, kind);
    return { sheet: pen.sheet, exit: pen.draw(part, ENTRY, 'right') };
  }

  /** It goes up to its bias network, or to the supply of this name. */
  feed(part: Part<unknown>, supply?: string): SchematicPiece {
    const pen = this.penFor(part);
    const start = { x: TAP.x, y: -1 };
    pen.sheet.wire(TAP, start);
    const coldEnd = pen.draw(part, start, 'up');
    if (supply) pen.sheet.supply(coldEnd, supply);
    return { ...this.passedBy(pen.sheet), coldEnd };
  }

  /** A shunt part that reaches ground through a capacitor, and carries no bias. */
  bypassed(part: Part<unknown>, bypass: ItemOrBranch<unknown>): SchematicPiece {
    const pen = this.penFor(part);
    const start = { x: TAP.x, y: 1 };
    pen.sheet.wire(TAP, start);
    new SchematicPen(pen.sheet, this.textsOf).drawToGround(bypass, pen.draw(part, start, 'down'));
    return this.passedBy(pen.sheet);
  }

  /** A connector if it has an id, and else a bare port. */
  end(side: 'in' | 'out', text: string, id?: PartId): SchematicPiece {
    const sheet = new Sheet();
    const reach = id ? 3 : 1;
    const at = { x: side === 'in' ? -reach : reach, y: 0 };
    if (id) {
      const labels = stacked({ name: id, value: text }, { x: at.x, y: -3.7 }, 'middle');
      sheet.put('ground', sheet.put(`coaxial-${side}`, at, { id, labels }).pins[1]);
    } else {
      const labels = stacked({ value: text }, { x: at.x, y: -2 }, 'middle');
      sheet.put('port', at, { rotation: side === 'in' ? 0 : 180, labels });
    }
    // Its texts keep clear of its neighbour's.
    const { left, right } = sheet.extent;
    const moved = new Sheet();
    const shift = side === 'in' ? -right : -left;
    moved.insert(sheet, { x: shift, y: 0 });
    moved.wire(ENTRY, { x: shift, y: 0 });
    return { sheet: moved, exit: ENTRY };
  }

  private penFor(part: Part<unknown>): SchematicPen {
    return new SchematicPen(new Sheet(), this.textsOf, idOf(part));
  }

  /** The signal's wire runs past all that is on the sheet. */
  private passedBy(sheet: Sheet): SchematicPiece {
    const exit = { x: sheet.extent.right + 1, y: 0 };
    sheet.wire(ENTRY, exit);
    return { sheet, exit };
  }

  private device(pen: SchematicPen, part: NetworkPart<unknown> | Transformer, kind?: DeviceKind): SchematicPiece {
    const { sheet } = pen;
    const { commonLead, feedback }: Partial<NetworkPart<unknown>> = part.kind === 'network' ? part : {};
    const symbol = this.putDevice(sheet, part, { x: feedback ? 6 : 4, y: 0 }, kind);
    const [input, output, common] = symbol.pins;
    if (commonLead) pen.drawToGround(commonLead, common);
    else {
      const below = { x: common.x, y: common.y + 1 };
      sheet.wire(common, below);
      sheet.put('ground', below);
    }
    sheet.wire(ENTRY, input);
    let right = sheet.extent.right + 1;
    if (feedback) {
      const start = { x: 1, y: FEEDBACK_Y };
      const end = pen.draw(feedback, start, 'right');
      right = Math.max(right, end.x);
      sheet.wire({ x: 1, y: 0 }, start);
      sheet.wire(end, { x: right, y: end.y }, { x: right, y: output.y });
      right++;
    }
    const exit = { x: right, y: output.y };
    sheet.wire(output, exit);
    return { sheet, exit };
  }

  private putDevice(
    sheet: Sheet,
    part: NetworkPart<unknown> | Transformer,
    at: Point,
    kind?: DeviceKind,
  ): PlacedSymbol {
    const id = idOf(part);
    const texts = this.textsOf(part);
    const own = { id, ladderId: id };
    const above = (rise: number): Label[] => stacked(texts, { x: at.x, y: -rise - (texts.value ? 1 : 0) }, 'middle');
    if (part.kind === 'transformer') return sheet.put('transformer', at, { ...own, labels: above(1.5) });
    if (part.passive) return sheet.put('two-port', at, { ...own, labels: above(3.3) });

    const name = kind ? DEVICE_SYMBOLS[kind] : 'amplifier';
    const isTriangle = name === 'amplifier';
    const labels = isTriangle ? above(4.2) : stacked(texts, { x: at.x + 3.2, y: 0 }, 'start');
    const symbol = sheet.put(name, at, { ...own, labels });
    const pads = this.board?.footprints.find((footprint) => footprint.id === id)?.pads;
    if (!pads) return symbol;
    symbol.pins.forEach((pin, index) => {
      pin.numbers = [...new Set(pads.filter(({ role }) => role === ROLES[index]).map(({ number }) => number))].sort();
    });
    // Pins are numbered on the page only once the reader has confirmed them.
    if (this.board?.orderable) symbol.labels.push(...pinLabels(symbol, isTriangle));
    return symbol;
  }
}

function pinLabels({ pins: [input, output, common] }: PlacedSymbol, isTriangle: boolean): Label[] {
  const places: Point[] = [
    { x: input.x + 0.2, y: input.y - 0.5 },
    isTriangle ? { x: output.x - 0.6, y: output.y - 0.6 } : { x: output.x - 1.5, y: output.y + 0.9 },
    { x: common.x + 0.6, y: common.y - (isTriangle ? 0.5 : 0) },
  ];
  return [input, output, common].map(({ numbers }, index) => ({
    ...places[index],
    text: numbers.join(','),
    role: 'pin',
    anchor: 'start',
  }));
}
