import type { Point, Rotation } from '../boards/board.js';
import { CHARACTER_STEPS, LINE_STEPS } from './schematic.js';
import type { Label, PartTexts, PlacedSymbol, Schematic, Wire } from './schematic.js';
import { placed, SHAPES, type SymbolName } from './symbols.js';

export interface SheetExtent {
  left: number;
  right: number;
  top: number;
  bottom: number;
}

/** How far text reaches above its baseline, and below. */
const ASCENT = 1.4;
const DESCENT = 0.4;
const SHARE_LEFT = { start: 0, middle: 0.5, end: 1 };
const MARGIN = 1;

export function extentOfPoints(points: Point[]): SheetExtent {
  const xs = points.map(({ x }) => x);
  const ys = points.map(({ y }) => y);
  return { left: Math.min(...xs), right: Math.max(...xs), top: Math.min(...ys), bottom: Math.max(...ys) };
}

export function labelCorners({ x, y, text, anchor }: Label): Point[] {
  const width = CHARACTER_STEPS * text.length;
  const left = x - SHARE_LEFT[anchor] * width;
  return [
    { x: left, y: y - ASCENT },
    { x: left + width, y: y + DESCENT },
  ];
}

const shapeExtents = new Map(
  Object.entries(SHAPES).map(([name, { lines, circles }]) => {
    const rims = circles.flatMap(({ x, y, radius }) => [-radius, radius].map((out) => ({ x: x + out, y: y + out })));
    return [name, extentOfPoints([...lines.flat(), ...rims])];
  }),
);

export function shapeCorners(symbol: PlacedSymbol): Point[] {
  const { left, right, top, bottom } = shapeExtents.get(symbol.symbol) as SheetExtent;
  return [placed({ x: left, y: top }, symbol), placed({ x: right, y: bottom }, symbol)];
}

export const symbolCorners = (symbol: PlacedSymbol): Point[] => [
  ...shapeCorners(symbol),
  ...symbol.labels.flatMap(labelCorners),
];

/** The lines of a part's texts, one under the other, with their middle at `at`. */
export function stacked(texts: Partial<PartTexts>, at: Point, anchor: Label['anchor']): Label[] {
  const roles = (['name', 'value', 'size'] as const).filter((role) => texts[role]);
  const first = at.y + (ASCENT - DESCENT - LINE_STEPS * (roles.length - 1)) / 2;
  return roles.map((role, line) => ({ x: at.x, y: first + LINE_STEPS * line, text: texts[role] ?? '', role, anchor }));
}

/** A schematic, or a piece of one, while it is drawn. */
export class Sheet {
  readonly symbols: PlacedSymbol[] = [];
  private readonly wires: Wire[] = [];

  /** Its pins are numbered from 1 if it has an id. */
  put(symbol: SymbolName, { x, y }: Point, more: Partial<PlacedSymbol> = {}): PlacedSymbol {
    const rotation: Rotation = more.rotation ?? 0;
    const pins = SHAPES[symbol].pins.map((pin, index) => ({
      ...placed(pin, { x, y, rotation }),
      numbers: more.id ? [`${index + 1}`] : [],
    }));
    const put = { symbol, x, y, rotation, pins, labels: [], ...more };
    this.symbols.push(put);
    return put;
  }

  supply(at: Point, net: string): void {
    this.put('supply', at, { net, labels: stacked({ name: net }, { x: at.x, y: at.y - 2.4 }, 'middle') });
  }

  /** Through each of the points in turn. */
  wire(...points: Point[]): void {
    const bare = points.map(({ x, y }) => ({ x, y }));
    bare.slice(1).forEach((to, index) => this.wires.push({ from: bare[index], to }));
  }

  /** Copies another sheet, whose 0, 0 comes to `at`. */
  insert({ symbols, wires }: Sheet, at: Point): void {
    const moved = <Placed extends Point>(point: Placed): Placed => ({ ...point, x: point.x + at.x, y: point.y + at.y });
    for (const symbol of symbols) {
      this.symbols.push({ ...moved(symbol), pins: symbol.pins.map(moved), labels: symbol.labels.map(moved) });
    }
    for (const { from, to } of wires) this.wire(moved(from), moved(to));
  }

  /** In whole steps. */
  get extent(): SheetExtent {
    const { left, right, top, bottom } = extentOfPoints(this.outlines.flat());
    return { left: Math.floor(left), right: Math.ceil(right), top: Math.floor(top), bottom: Math.ceil(bottom) };
  }

  isClear(room: SheetExtent): boolean {
    return this.outlines
      .map(extentOfPoints)
      .every(
        ({ left, right, top, bottom }) =>
          left > room.right || right < room.left || top > room.bottom || bottom < room.top,
      );
  }

  finished(): Schematic {
    const { left, right, top, bottom } = this.extent;
    const whole = new Sheet();
    whole.insert(this, { x: MARGIN - left, y: MARGIN - top });
    const { symbols } = whole;
    const pins = symbols.flatMap((symbol) => symbol.pins);
    const wires = splitAtMeetings(whole.wires, pins);
    const ends = [...pins, ...wires.flatMap(({ from, to }) => [from, to])];
    const junctions = distinct(ends).filter(({ x, y }) => ends.filter((end) => end.x === x && end.y === y).length > 2);
    return { width: right - left + 2 * MARGIN, height: bottom - top + 2 * MARGIN, symbols, wires, junctions };
  }

  private get outlines(): Point[][] {
    return [...this.symbols.map(symbolCorners), ...this.wires.map(({ from, to }) => [from, to])];
  }
}

const keyOf = ({ x, y }: Point): string => `${x} ${y}`;

function distinct(points: Point[]): Point[] {
  return [...new Map(points.map(({ x, y }) => [keyOf({ x, y }), { x, y }])).values()];
}

/** Each stretch once, from one meeting to the next. */
function splitAtMeetings(wires: Wire[], pins: Point[]): Wire[] {
  const meetings = distinct([...pins, ...wires.flatMap(({ from, to }) => [from, to])]);
  const stretches = new Map<string, Wire>();
  for (const { from, to } of wires) {
    const { left, right, top, bottom } = extentOfPoints([from, to]);
    const stops = meetings
      .filter(({ x, y }) => x >= left && x <= right && y >= top && y <= bottom)
      .sort((a, b) => a.x - b.x || a.y - b.y);
    stops.slice(1).forEach((stop, index) => {
      stretches.set(`${keyOf(stops[index])}, ${keyOf(stop)}`, { from: stops[index], to: stop });
    });
  }
  return [...stretches.values()];
}
