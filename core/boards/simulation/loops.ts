// Each part on a board closes a loop with the copper: its current leaves the copper at one pad and enters at another.
// There are about half as many loops as pads, so the copper is swept in terms of them.
import type { PartId } from '../../circuits/parts.js';
import { FEEDS } from '../../copper/copper.js';
import type { CopperModel } from '../../copper/model.js';
import { copperOf } from '../board-copper.js';
import type { Board, Footprint, PinRole } from '../board.js';

/** The terminal at which its current enters the copper, and that at which it leaves, unless that is the ground. */
export type Loop = [enters: number, leaves?: number];

/** Where the parts meet the copper. A loop that is in no port joins two pads inside a package. */
export interface BoardPorts {
  loops: Loop[];
  /**
   * The loops whose currents pass through each port. They are port 1 and port 2, the input and output of each
   * transistor from the last to the first, one port for each of `lumpedIds`, and two for each of `twoPortIds`.
   */
  ports: number[][];
  /** From the input. */
  transistorIds: PartId[];
  lumpedIds: PartId[];
  twoPortIds: PartId[];
}

/** The id of an inductance that may be added to a transistor's common lead, or taken from it, with no new solution. */
export function leadIdOf(transistorId: PartId): PartId {
  return `${transistorId} lead`;
}

/** A chip that is known by a file is a two-port from its pads to ground, as it was measured. */
export function portsOf(board: Board, isFile: (id: PartId) => boolean): BoardPorts {
  const pads = copperOf(board).pads.map((pad, index) => ({ ...pad, terminal: FEEDS + index }));
  const loops: Loop[] = [];
  const addLoop = (...loop: Loop): number => loops.push(loop) - 1;
  const joinedPin = (id: PartId, role: PinRole): number => {
    const [first, ...others] = pads.filter((pad) => pad.id === id && pad.role === role);
    for (const { terminal } of others) addLoop(terminal, first.terminal);
    return first.terminal;
  };
  const deviceLoops = ({ id }: Footprint): number[] => {
    const common = joinedPin(id, 'common');
    return [addLoop(joinedPin(id, 'input'), common), addLoop(joinedPin(id, 'output'), common)];
  };
  const endsOf = ({ id }: Footprint): Loop =>
    ['1', '2'].flatMap((number) => pads.filter((pad) => pad.id === id && pad.number === number)[0].terminal) as Loop;
  const ofKind = (kind: Footprint['kind']): Footprint[] => board.footprints.filter((each) => each.kind === kind);

  const transistors = ofKind('transistor').sort((a, b) => a.x - b.x);
  const chips = ofKind('chip').filter(({ id }) => !isFile(id));
  const chipFiles = ofKind('chip').filter(({ id }) => isFile(id));
  const twoPorts = ofKind('two-port');
  const transistorLoops = transistors.map(deviceLoops);
  const alone = (loop: number): number[] => [loop];
  const ports = [
    [addLoop(0)],
    [addLoop(1)],
    ...transistorLoops.toReversed().flat().map(alone),
    // The common lead carries the currents of both the input and the output.
    ...transistorLoops,
    ...chips.map((chip) => [addLoop(...endsOf(chip))]),
    ...chipFiles.flatMap(endsOf).map((terminal) => [addLoop(terminal as number)]),
    ...twoPorts.flatMap(deviceLoops).map(alone),
  ];
  const transistorIds = transistors.map(({ id }) => id);
  return {
    loops,
    ports,
    transistorIds,
    lumpedIds: [...transistorIds.map(leadIdOf), ...chips.map(({ id }) => id)],
    twoPortIds: [...chipFiles, ...twoPorts].map(({ id }) => id),
  };
}

/** The same copper, with the loops' currents in the place of the terminals'. */
export function inLoops(model: CopperModel, loops: Loop[]): CopperModel {
  const rows = model.terminals + model.modes;
  const unknowns = [...loops, ...Array.from({ length: model.modes }, (_, mode): Loop => [model.terminals + mode])];
  const project = (matrix: Float64Array): Float64Array => {
    const across = (row: number, [enters, leaves]: Loop): number =>
      matrix[row * rows + enters] - (leaves === undefined ? 0 : matrix[row * rows + leaves]);
    const projected = new Float64Array(unknowns.length ** 2);
    unknowns.forEach(([enters, leaves], row) => {
      unknowns.forEach((other, column) => {
        projected[row * unknowns.length + column] =
          across(enters, other) - (leaves === undefined ? 0 : across(leaves, other));
      });
    });
    return projected;
  };
  const { heightSlopes } = model;
  return {
    ...model,
    terminals: loops.length,
    inductance: project(model.inductance),
    squares: project(model.squares),
    elastance: project(model.elastance),
    slabElastance: project(model.slabElastance),
    heightSlopes: heightSlopes && {
      inductance: project(heightSlopes.inductance),
      elastance: project(heightSlopes.elastance),
    },
  };
}
