// Draws parts with two terminals, and branches of them.
import type { Point } from '../boards/board.js';
import { arrange, type BranchPlace } from '../circuits/arrange.js';
import { idOf, isComponent, itemsOf, type Item, type ItemOrBranch, type PartId } from '../circuits/parts.js';
import { CHARACTER_STEPS, type Label, type PartTexts } from './schematic.js';
import { stacked, type Sheet } from './sheet.js';
import { HALF_LENGTH, type SymbolName } from './symbols.js';

export type TextsOf = (item: Item<unknown>) => PartTexts;
export type PenDirection = 'right' | 'up' | 'down';

const ROTATIONS = { right: 0, up: 90, down: 270 } as const;
/** The least room for a symbol and its texts. */
const LYING_CELL = { along: 8, across: 9 };
const UPRIGHT_LENGTH = 2 * HALF_LENGTH;
const BRANCH_MARGIN = 1;
/** From a symbol's axis to its texts. */
const TEXT_GAP = 1.8;

function symbolOf(item: Item<unknown>): SymbolName {
  if (isComponent(item)) return item.kind;
  if (item.kind === 'open-stub') return 'open-stub';
  return item.kind === 'network' ? 'file' : 'line';
}

export class SchematicPen {
  constructor(
    readonly sheet: Sheet,
    private readonly textsOf: TextsOf,
    private readonly ladderId?: PartId,
  ) {}

  /** How far a part reaches from its first terminal to its second. */
  lengthOf(part: ItemOrBranch<unknown>, direction: PenDirection): number {
    return arrange(part, this.cellOf(part, direction), BRANCH_MARGIN).size.along;
  }

  /** Returns its second terminal. The texts and the parallel parts of an upright one go to this `side`. */
  draw(part: ItemOrBranch<unknown>, start: Point, direction: PenDirection, side: 1 | -1 = 1): Point {
    const { sheet, ladderId } = this;
    const cell = this.cellOf(part, direction);
    const { size, cells, wires } = arrange(part, cell, BRANCH_MARGIN);
    const at = ({ along, across }: BranchPlace): Point => {
      if (direction === 'right') return { x: start.x + along, y: start.y - across };
      return { x: start.x + side * across, y: start.y + (direction === 'down' ? along : -along) };
    };
    for (const [from, to] of wires) sheet.wire(at(from), at(to));
    for (const { item, along, across } of cells) {
      const middle = at({ along: along + cell.along / 2, across });
      const labels = this.labelsOf(item, middle, direction, side);
      const more = { id: idOf(item), rotation: ROTATIONS[direction], labels, ...(ladderId && { ladderId }) };
      const [first, second] = sheet.put(symbolOf(item), middle, more).pins;
      sheet.wire(at({ along, across }), first);
      if (second) sheet.wire(second, at({ along: along + cell.along, across }));
    }
    return at({ along: size.along, across: 0 });
  }

  /** Down from a node, and then to ground. */
  drawToGround(part: ItemOrBranch<unknown>, node: Point, side: 1 | -1 = 1): void {
    const top = { x: node.x, y: node.y + 1 };
    this.sheet.wire(node, top);
    const end = this.draw(part, top, 'down', side);
    if (part.kind !== 'open-stub') this.sheet.put('ground', end);
  }

  private cellOf(part: ItemOrBranch<unknown>, direction: PenDirection): BranchPlace {
    const texts = itemsOf(part).flatMap((item) => Object.values(this.textsOf(item)));
    const width = CHARACTER_STEPS * Math.max(...texts.map(({ length }) => length));
    if (direction !== 'right') return { along: UPRIGHT_LENGTH, across: Math.ceil(width + 2 * TEXT_GAP) };
    // An even length keeps the symbol's middle on the grid.
    return { ...LYING_CELL, along: Math.max(LYING_CELL.along, 2 * Math.ceil((width + 1) / 2)) };
  }

  private labelsOf(item: Item<unknown>, { x, y }: Point, direction: PenDirection, side: 1 | -1): Label[] {
    const texts = this.textsOf(item);
    if (direction !== 'right') return stacked(texts, { x: x + side * TEXT_GAP, y }, side > 0 ? 'start' : 'end');
    const { name, value, size } = texts;
    const above = stacked({ name, value }, { x, y: y - (value ? 3.6 : 2.6) }, 'middle');
    return [...above, ...stacked({ size }, { x, y: y + 2.2 }, 'middle')];
  }
}
