import type { Item, ItemOrBranch } from './parts.js';

/** `along` runs from a branch's first terminal to its second, and `across` to one side. */
export interface BranchPlace {
  along: number;
  across: number;
}

/** A branch laid out flat, with its first terminal at 0, 0. */
export interface Arrangement<Data> {
  size: BranchPlace;
  /** Each item, where its cell starts. */
  cells: (BranchPlace & { item: Item<Data> })[];
  wires: [BranchPlace, BranchPlace][];
}

/** Every item takes a cell of this size. `margin` keeps the bars that join a parallel group clear of its neighbours. */
export function arrange<Data>(part: ItemOrBranch<Data>, cell: BranchPlace, margin: number): Arrangement<Data> {
  if (part.kind !== 'branch') return { size: cell, cells: [{ item: part, along: 0, across: 0 }], wires: [] };
  const members = part.of.map((member) => arrange<Data>(member, cell, margin));
  return part.wiring === 'series' ? endToEnd(members) : sideBySide(members, margin);
}

function endToEnd<Data>(members: Arrangement<Data>[]): Arrangement<Data> {
  const whole: Arrangement<Data> = { size: { along: 0, across: 0 }, cells: [], wires: [] };
  for (const member of members) {
    insert(whole, member, { along: whole.size.along, across: 0 });
    whole.size.along += member.size.along;
    whole.size.across = Math.max(whole.size.across, member.size.across);
  }
  return whole;
}

function sideBySide<Data>(members: Arrangement<Data>[], margin: number): Arrangement<Data> {
  const longest = Math.max(...members.map(({ size }) => size.along));
  const whole: Arrangement<Data> = { size: { along: longest + 2 * margin, across: 0 }, cells: [], wires: [] };
  const wire = (from: BranchPlace, to: BranchPlace): void => void whole.wires.push([from, to]);
  for (const member of members) {
    const { across } = whole.size;
    const start = { along: margin + (longest - member.size.along) / 2, across };
    insert(whole, member, start);
    // The first member reaches the terminals. Each other one reaches the two bars.
    const isFirst = across === 0;
    const left = isFirst ? 0 : margin;
    const right = isFirst ? whole.size.along : margin + longest;
    wire({ along: left, across }, start);
    wire({ along: start.along + member.size.along, across }, { along: right, across });
    if (!isFirst) for (const along of [left, right]) wire({ along, across: 0 }, { along, across });
    whole.size.across += member.size.across;
  }
  return whole;
}

function insert<Data>(whole: Arrangement<Data>, { cells, wires }: Arrangement<Data>, start: BranchPlace): void {
  const moved = ({ along, across }: BranchPlace): BranchPlace => ({
    along: along + start.along,
    across: across + start.across,
  });
  for (const cell of cells) whole.cells.push({ ...cell, ...moved(cell) });
  for (const [from, to] of wires) whole.wires.push([moved(from), moved(to)]);
}
