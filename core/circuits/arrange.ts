import type { Component, Lumped } from './parts.js';

/** `along` runs from a branch's first terminal to its second, and `across` to one side. */
export interface Place {
  along: number;
  across: number;
}

/** A branch laid out flat, with its first terminal at 0, 0. */
export interface Arrangement {
  size: Place;
  /** Each where its cell starts, in the order of `itemsOf`. */
  components: (Place & { component: Component })[];
  wires: [Place, Place][];
}

/** Every component takes a cell of this size. `margin` keeps the bars that join a parallel group clear of its neighbours. */
export function arrange(piece: Lumped, cell: Place, margin: number): Arrangement {
  if (piece.kind !== 'branch')
    return { size: cell, components: [{ component: piece, along: 0, across: 0 }], wires: [] };
  const inner = piece.of.map((each) => arrange(each, cell, margin));
  const inSeries = piece.wiring === 'series';
  const longest = Math.max(...inner.map(({ size }) => size.along));
  const whole: Arrangement = {
    size: { along: inSeries ? 0 : longest + 2 * margin, across: 0 },
    components: [],
    wires: [],
  };
  const wire = (fromAlong: number, fromAcross: number, along: number, across: number): number =>
    whole.wires.push([
      { along: fromAlong, across: fromAcross },
      { along, across },
    ]);

  for (const { size, components, wires } of inner) {
    const start = inSeries
      ? { along: whole.size.along, across: 0 }
      : { along: margin + (longest - size.along) / 2, across: whole.size.across };
    const moved = <Thing extends Place>(thing: Thing): Thing => ({
      ...thing,
      along: thing.along + start.along,
      across: thing.across + start.across,
    });
    whole.components.push(...components.map(moved));
    whole.wires.push(...wires.map(([from, to]): [Place, Place] => [moved(from), moved(to)]));
    if (inSeries) whole.size = { along: start.along + size.along, across: Math.max(whole.size.across, size.across) };
    else {
      const [first, last] = start.across === 0 ? [0, whole.size.along] : [margin, margin + longest];
      wire(first, start.across, start.along, start.across);
      wire(start.along + size.along, start.across, last, start.across);
      for (const bar of start.across === 0 ? [] : [first, last]) wire(bar, 0, bar, start.across);
      whole.size.across += size.across;
    }
  }
  return whole;
}
