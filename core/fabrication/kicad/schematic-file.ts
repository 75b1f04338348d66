// The schematic as KiCad 6 saves it. Its references, values, footprints and nets are those of the board.
import { GROUND_NET, type Footprint, type NetName, type Point } from '../../boards/board.js';
import type { Label, PlacedSymbol, Schematic, Wire } from '../../schematics/schematic.js';
import { placed, SHAPES } from '../../schematics/symbols.js';
import { schematicOf, type Order } from '../order.js';
import { linesOf, mm, PROJECT, uuidOf } from '../text.js';
import { Connections } from './connections.js';
import { effects, LETTERS, librarySymbol, middleOfLabel, property, STEP, STROKE } from './symbols.js';
import type { LibrarySymbol } from './symbols.js';
import { block, GENERATOR, points, quote, titleBlock } from './syntax.js';

/** In steps: the margins, with room for the title block at the bottom, and an A4 sheet. */
const MARGIN = { side: 14, top: 14, bottom: 38 };
const A4 = { width: 233, height: 165 };
const NET_LETTERS = 0.7;
const OPPOSITE = { start: 'end', middle: 'middle', end: 'start' } as const;
const COPPER_NOTE = 'A box on a wire is copper on the board. It has no footprint, and its two ends are one net.';

/** A symbol that KiCad knows as one. */
interface Instance {
  entry: LibrarySymbol;
  symbol: PlacedSymbol;
  reference: string;
  value: string;
  footprint: string;
}

const lengthOf = ({ from, to }: Wire): number => Math.abs(to.x - from.x) + Math.abs(to.y - from.y);

class SchematicFile {
  private readonly schematic: Schematic;
  private readonly connections: Connections;
  private readonly instances: Instance[];
  private readonly sheet: { width: number; height: number };

  constructor(private readonly order: Order) {
    this.schematic = schematicOf(order);
    const { width, height, symbols } = this.schematic;
    this.connections = new Connections(this.schematic, order.board);
    this.sheet = {
      width: Math.max(width + 2 * MARGIN.side, A4.width),
      height: Math.max(height + MARGIN.top + MARGIN.bottom, A4.height),
    };
    const powers = symbols.filter(({ id }) => id === undefined).map((symbol, index) => this.power(symbol, index));
    const parts = symbols.flatMap((symbol) => {
      const footprint = this.connections.footprintOf(symbol);
      return footprint ? this.part(symbol, footprint) : [];
    });
    this.instances = [...parts, ...powers];
  }

  library(prefix?: string): string[] {
    const entries = new Map(this.instances.map(({ entry }) => [entry.name, entry]));
    return [...entries.values()].map((entry) => librarySymbol(entry, prefix));
  }

  write(): string {
    const { order, schematic, instances, sheet } = this;
    const coppers = schematic.symbols.filter((symbol) => symbol.id && !this.connections.footprintOf(symbol));
    const throughCopper = coppers.flatMap(({ pins: [from, to] }) => (to ? { from, to } : []));
    const note: Label = { x: 0, y: schematic.height + 3, text: COPPER_NOTE, role: 'size', anchor: 'start' };
    const isA4 = sheet.width === A4.width && sheet.height === A4.height;
    return block(`kicad_sch (version 20211123) ${GENERATOR}`, [
      `(uuid ${uuidOf('sheet')})`,
      isA4 ? '(paper "A4")' : `(paper "User" ${mm(sheet.width * STEP)} ${mm(sheet.height * STEP)})`,
      titleBlock(order.name, order.remarks),
      block('lib_symbols', this.library(`${PROJECT}:`)),
      ...schematic.junctions.map((point) => this.item('junction', `(at ${this.place(point)}) (diameter 0)`)),
      ...[...schematic.wires, ...throughCopper].map(({ from, to }) => this.line('wire', from, to)),
      ...coppers.flatMap((symbol) => this.copper(symbol)),
      ...(coppers.length > 0 ? [this.text(note)] : []),
      ...order.board.nets.flatMap((net) => this.netLabel(net)),
      ...instances.flatMap((instance) => this.instance(instance)),
      '(sheet_instances (path "/" (page "1")))',
      block('symbol_instances', instances.map(pathOf)),
    ]);
  }

  private part(symbol: PlacedSymbol, { id, value, name, kind }: Footprint): Instance {
    // Two transistors of one kind may differ in their pins. Only one header may be the source of the ground.
    const order = kind === 'transistor' ? symbol.pins.map(({ numbers }) => numbers.join('')) : [];
    const isFirstHeader = id === this.order.board.footprints.find((part) => part.kind === 'header')?.id;
    const isSecondHeader = kind === 'header' && !isFirstHeader;
    const entry = {
      name: [symbol.symbol, ...order, ...(isSecondHeader ? ['second'] : [])].join('-'),
      letters: id.replace(/\d+$/, ''),
      like: symbol,
      ...(kind === 'header' && { sources: isFirstHeader ? ['1', '2'] : ['1'] }),
    };
    return { entry, symbol, reference: id, value, footprint: `${PROJECT}:${name}` };
  }

  private power(symbol: PlacedSymbol, index: number): Instance {
    const name = symbol.net ?? GROUND_NET;
    const entry = { name, letters: '#PWR', like: symbol, power: name };
    return { entry, symbol, reference: `#PWR0${index + 1}`, value: name, footprint: '' };
  }

  /** The drawing stands in the middle of the sheet. */
  private place({ x, y }: Point): string {
    const { sheet, schematic } = this;
    const left = Math.round((sheet.width - schematic.width) / 2);
    const top = Math.round((sheet.height - schematic.height + MARGIN.top - MARGIN.bottom) / 2);
    return `${mm((left + x) * STEP)} ${mm((top + y) * STEP)}`;
  }

  private item(kind: string, content: string): string {
    return `(${kind} ${content} (uuid ${uuidOf(kind + content)}))`;
  }

  private line(kind: 'wire' | 'polyline', from: Point, to: Point): string {
    const stroke = kind === 'wire' ? STROKE : STROKE.replace('default', 'solid');
    return this.item(kind, `${points([this.place(from), this.place(to)])} ${stroke}`);
  }

  /** KiCad's loose texts start or end at their point, and have their baseline just above it. */
  private text({ x, y, text, anchor, role }: Label): string {
    const size = role === 'size' ? LETTERS.small : LETTERS.usual;
    const at = this.place({ x: anchor === 'middle' ? x - (size * text.length) / 2 : x, y: y + size / 3 });
    const [angle, side] = anchor === 'end' ? [180, 'right'] : [0, 'left'];
    return this.item('text', `${quote(text)} (at ${at} ${angle}) ${lettering(size, side)}`);
  }

  private copper(symbol: PlacedSymbol): string[] {
    const box = (SHAPES.line.lines.find((line) => line.length > 2) ?? []).map((corner) => placed(corner, symbol));
    const sides = box.slice(1).map((corner, index) => this.line('polyline', box[index], corner));
    return [...sides, ...symbol.labels.map((label) => this.text(label))];
  }

  /** On the net's longest wire, so that the board's name for the net stays when KiCad updates it. */
  private netLabel(net: NetName): string[] {
    const { schematic, connections, order } = this;
    const name = order.netNames[net];
    if (!name.startsWith('/')) return [];
    const atPins = schematic.symbols.flatMap(({ pins }) => pins.map((pin) => ({ from: pin, to: pin })));
    const wires = [...schematic.wires, ...atPins].filter(({ from }) => connections.netAt(from) === net);
    const { from, to } = wires.reduce((best, wire) => (lengthOf(wire) > lengthOf(best) ? wire : best));
    const isUpright = from.y !== to.y;
    const at = this.place({ x: Math.floor((from.x + to.x) / 2), y: Math.ceil((from.y + to.y) / 2) });
    return [this.item('label', `${quote(name.slice(1))} (at ${at} ${isUpright ? 90 : 0}) ${lettering(NET_LETTERS)}`)];
  }

  private instance({ entry, symbol, reference, value, footprint }: Instance): string[] {
    const rotation = (symbol.rotation + (this.connections.isReversed(symbol) ? 180 : 0)) % 360;
    // A field turns with its symbol, so it is turned back.
    const look = (label?: Label): string => {
      const at = `(at ${this.place(label ? middleOfLabel(label) : symbol)} ${rotation % 180})`;
      const anchor = label?.anchor ?? 'middle';
      return `${at} ${effects(LETTERS.usual, rotation === 90 || rotation === 180 ? OPPOSITE[anchor] : anchor, !label)}`;
    };
    const labelOf = (role: Label['role']): Label | undefined => symbol.labels.find((label) => label.role === role);
    // A connector's label says what it is for, and its value what to buy.
    const isConnector = entry.letters === 'J';
    const fields = entry.power
      ? [undefined, labelOf('name')]
      : [labelOf('name'), isConnector ? undefined : labelOf('value')];
    const notes = symbol.labels.filter((label) => label.role !== 'pin' && !fields.includes(label));
    const head = `symbol (lib_id ${quote(`${PROJECT}:${entry.name}`)}) (at ${this.place(symbol)} ${rotation}) (unit 1)`;
    const members = [
      `(in_bom yes) (on_board yes) (uuid ${uuidOf(`symbol ${reference}`)})`,
      property('Reference', reference, look(fields[0])),
      property('Value', value, look(fields[1])),
      property('Footprint', footprint, look()),
      property('Datasheet', '', look()),
    ];
    return [block(head, members), ...notes.map((label) => this.text(label))];
  }
}

function lettering(steps: number, side = 'left'): string {
  return `(effects (font (size ${mm(steps * STEP)} ${mm(steps * STEP)})) (justify ${side} bottom))`;
}

function pathOf({ reference, value, footprint }: Instance): string {
  const fields = `(reference ${quote(reference)}) (unit 1) (value ${quote(value)}) (footprint ${quote(footprint)})`;
  return `(path "/${uuidOf(`symbol ${reference}`)}" ${fields})`;
}

/** The schematic holds its own symbols. The library has them too, for KiCad to compare them with. */
export function schematicFiles(order: Order): Record<string, string> {
  const file = new SchematicFile(order);
  return {
    [`${PROJECT}.kicad_sch`]: linesOf([file.write()]),
    [`${PROJECT}.kicad_sym`]: linesOf([block(`kicad_symbol_lib (version 20211014) ${GENERATOR}`, file.library())]),
  };
}
