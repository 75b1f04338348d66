import type { AddedPart, Board } from '../boards/board.js';
import type { BoardWiring, StageWiring } from '../boards/options.js';
import { biasPaths, type BiasPath } from '../circuits/dc-paths.js';
import { SUPPLY_NAMES, type DeviceKind } from '../circuits/device-kinds.js';
import { idOf, isTransistor, withIds, type Item, type Part, type PartId } from '../circuits/parts.js';
import { formatQuantity } from '../values/format.js';
import { BiasDrawing, HANGING_HEIGHT, supplySheet, type FeedEnds, type SupplyNames } from './bias-drawing.js';
import type { TextsOf } from './pen.js';
import { Pieces, type SchematicPiece } from './pieces.js';
import { inRows, SchematicRow } from './rows.js';
import type { PartTexts, Schematic } from './schematic.js';
import type { Sheet } from './sheet.js';
import { usualTexts } from './texts.js';

export interface SchematicOptions {
  /** One for each transistor, from the input. One of no known kind is a triangle. */
  kinds?: (DeviceKind | undefined)[];
  /** The ladder's board, for its pin numbers, its chips' sizes and the capacitors that the layout added. */
  board?: Board;
  /** With it the schematic has connectors and the bias network. Without it each feed ends at a supply. */
  wiring?: BoardWiring;
  /** Changes what is written by an item, as to name a transistor. */
  relabel?: (item: Item<unknown>, usual: PartTexts) => PartTexts;
  /** In grid steps. The signal goes on in another row where it can. One row by default. */
  maxWidth?: number;
}

/** Over the transistor, for the resistor between the two columns. */
const RUNG_CLEARANCE = 4;
const SUPPLY_MARGIN = 2;

/** Where each symbol, wire and junction of a ladder stands. Its lines may be ideal or microstrip. */
export function placeSchematic<Data>(parts: Part<Data>[], options: SchematicOptions = {}): Schematic {
  return new Placer(withIds(parts), options).place();
}

class Placer {
  private readonly textsOf: TextsOf;
  private readonly pieces: Pieces;
  private readonly paths: BiasPath[];
  private readonly transistorIds: PartId[];
  private readonly names: SupplyNames;

  constructor(
    private readonly ladder: Part<unknown>[],
    private readonly options: SchematicOptions,
  ) {
    const { board, kinds = [], relabel = (_, usual) => usual } = options;
    this.textsOf = (item) => relabel(item, usualTexts(item, board));
    this.pieces = new Pieces(this.textsOf, board);
    this.paths = biasPaths(ladder, kinds);
    this.transistorIds = ladder.filter(isTransistor).map(idOf);
    const supply = SUPPLY_NAMES[kinds[0] ?? 'bipolar'].output;
    this.names = { supply, negative: SUPPLY_NAMES['depletion-fet'].input };
  }

  place(): Schematic {
    const { wiring, maxWidth = Infinity } = this.options;
    let pieces = this.ladder.map((part) => this.pieceOf(part));
    if (wiring) pieces = this.withBias(pieces, wiring);
    const first = this.pieces.end('in', 'RF in', wiring && 'J1');
    const last = this.pieces.end('out', 'RF out', wiring && 'J2');
    const sheet = inRows([first, ...pieces, last], maxWidth);
    if (wiring) this.addSupplies(sheet, wiring, maxWidth);
    return sheet.finished();
  }

  private pieceOf(part: Part<unknown>): SchematicPiece {
    const { pieces, options } = this;
    const id = idOf(part);
    const path = this.paths.find(({ feedIds }) => feedIds.includes(id));
    if (!path) return pieces.of(part, options.kinds?.[this.transistorIds.indexOf(id)]);
    const stage = options.wiring?.stages[this.transistorIds.indexOf(path.transistorId)];
    const isFed = stage ? path.side === 'output' || feedsInput(stage) : path.supply !== '';
    if (isFed) return pieces.feed(part, stage ? undefined : path.supply);
    const [bypass] = this.addedBypasses([id]);
    return bypass ? pieces.bypassed(part, bypass) : pieces.of(part);
  }

  /** Each stage, from its first feed to its last, becomes one piece with its bias network on top. */
  private withBias(pieces: SchematicPiece[], wiring: BoardWiring): SchematicPiece[] {
    const { ladder, paths } = this;
    const isPlain = (index: number): boolean => !pieces[index].coldEnd && !isTransistor(ladder[index]);
    const plainTop = Math.min(0, ...pieces.filter((_, index) => isPlain(index)).map(({ sheet }) => sheet.extent.top));
    const indexOf = (id: PartId): number => ladder.findIndex((part) => idOf(part) === id);
    const whole = [...pieces];
    for (const [stage, id] of [...this.transistorIds.entries()].toReversed()) {
      const feeds = paths.flatMap((path) => (path.transistorId === id ? path.feedIds.map(indexOf) : []));
      const span = [indexOf(id), ...feeds.filter((index) => pieces[index].coldEnd)];
      const from = Math.min(...span);
      const to = Math.max(...span) + 1;
      const piece = this.stagePiece(ladder.slice(from, to), pieces.slice(from, to), wiring.stages[stage], plainTop);
      whole.splice(from, to - from, piece);
    }
    return whole;
  }

  private stagePiece(
    parts: Part<unknown>[],
    pieces: SchematicPiece[],
    wiring: StageWiring,
    plainTop: number,
  ): SchematicPiece {
    const row = new SchematicRow();
    const input: FeedEnds = { coldEnds: [], bypasses: [] };
    const output: FeedEnds = { coldEnds: [], bypasses: [] };
    let feeds = input;
    let level = 0;
    pieces.forEach((piece, index) => {
      const at = row.add(piece);
      if (isTransistor(parts[index])) {
        feeds = output;
        level = Math.min(level, at.y + piece.sheet.extent.top - RUNG_CLEARANCE);
      } else if (piece.coldEnd) {
        feeds.coldEnds.push({ x: at.x + piece.coldEnd.x, y: at.y + piece.coldEnd.y });
        feeds.bypasses.push(...this.addedBypasses([idOf(parts[index])]));
        level = Math.min(level, at.y + piece.coldEnd.y - 1);
      }
    });
    level = Math.min(level, row.exit.y + plainTop - HANGING_HEIGHT);
    new BiasDrawing(row.sheet, this.textsOf, wiring, this.names).draw(input, output, level, row.exit.x);
    return { sheet: row.sheet, exit: row.exit, overhangs: true };
  }

  /** Those at these feeds that the wiring does not hold. */
  private addedBypasses(feedIds: PartId[]): AddedPart[] {
    const { board, wiring } = this.options;
    const wired = wiring?.stages.flatMap(({ parts }) => parts.map(({ id }) => id)) ?? [];
    const isWanted = ({ id }: AddedPart): boolean =>
      !wired.includes(id) && feedIds.some((feed) => board?.bypassOf[feed] === id);
    return board?.added.filter(isWanted) ?? [];
  }

  private addSupplies(sheet: Sheet, { stages, supplyVolts, negativeVolts }: BoardWiring, maxWidth: number): void {
    const parts = stages.flatMap((stage) => stage.parts);
    const add = (id: PartId, node: keyof SupplyNames, volts: string): void => {
      const shunts = parts.filter(({ nodes }) => nodes.includes(node) && nodes.includes('ground'));
      putInFreeCorner(sheet, supplySheet(id, this.names[node], volts, shunts, this.textsOf), maxWidth);
    };
    add('J3', 'supply', `+${formatQuantity(supplyVolts, 'V', 3)}`);
    if (negativeVolts !== undefined && parts.some(({ nodes }) => nodes.includes('negative'))) {
      add('J4', 'negative', formatQuantity(negativeVolts, 'V', 3));
    }
  }
}

function feedsInput({ parts, groundedInput }: StageWiring): boolean {
  return !groundedInput && parts.some(({ nodes }) => nodes.includes('input') || nodes.includes('divider'));
}

/** At the top if there is room, and else at the bottom. It makes the sheet as little larger as will do. */
function putInFreeCorner(sheet: Sheet, block: Sheet, maxWidth: number): void {
  const whole = sheet.extent;
  const own = block.extent;
  const xs = [whole.right - own.right, whole.left - own.left];
  const isFree = (x: number, y: number): boolean =>
    sheet.isClear({
      left: x + own.left - SUPPLY_MARGIN,
      right: x + own.right + SUPPLY_MARGIN,
      top: y + own.top - SUPPLY_MARGIN,
      bottom: y + own.bottom + SUPPLY_MARGIN,
    });
  const lowest = whole.bottom + SUPPLY_MARGIN + 1 - own.top;
  const top = whole.top - own.top;
  const places = xs.map((x) => ({ x, y: top }));
  const rightmost = Math.min(whole.right + SUPPLY_MARGIN + 1 - own.left, whole.left + maxWidth - own.right);
  for (let x = xs[0] + 1; x <= rightmost; x++) places.push({ x, y: top });
  for (let y = whole.bottom - own.bottom; y <= lowest; y++) places.push(...xs.map((x) => ({ x, y })));
  sheet.insert(block, places.find(({ x, y }) => isFree(x, y)) ?? { x: xs[0], y: lowest });
}
