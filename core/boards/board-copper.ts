// From a board to what the field solver takes.
import type { PartId } from '../circuits/parts.js';
import type { Copper } from '../copper/copper.js';
import { GROUND_NET, type Board, type FootprintKind, type PinRole } from './board.js';
import { bareBox, middleOf } from './boxes.js';

/** The pad that a terminal of the copper is. */
export interface TerminalPad {
  id: PartId;
  number: string;
  role?: PinRole;
}

export interface BoardCopper {
  /** Its first two terminals are port 1 and port 2. */
  copper: Copper;
  /** The others, so `pads[0]` is terminal 2. The pads of one part that have one role are joined inside it. */
  pads: TerminalPad[];
}

/** The rest are open at radio frequencies, or are the ports. */
const SIMULATED: FootprintKind[] = ['chip', 'transistor', 'two-port'];

export function copperOf({ substrate, footprints, tracks, vias, ports }: Board): BoardCopper {
  const allPads = footprints.flatMap(({ pads }) => pads);
  const groundPins = allPads.flatMap((pad) =>
    pad.drill && pad.net === GROUND_NET ? { ...middleOf(pad), diameter: pad.drill } : [],
  );
  const terminals = footprints
    .filter(({ kind }) => SIMULATED.includes(kind))
    .flatMap(({ id, pads }) => pads.map((pad) => ({ ...pad, id })));
  return {
    copper: {
      substrate,
      rectangles: [...allPads, ...tracks].map(bareBox),
      vias: [...vias, ...groundPins],
      terminals: [...ports, ...terminals].map(bareBox),
    },
    pads: terminals.map(({ id, number, role }) => ({ id, number, ...(role && { role }) })),
  };
}

/** Boards with the same key have the same solution. It holds no part's id or value. */
export function copperKey(board: Board): string {
  const { substrate, rectangles, vias, terminals } = copperOf(board).copper;
  const inMicrons = (shapes: object[]): string =>
    shapes.flatMap((shape) => Object.values(shape).map((metres) => Math.round(metres * 1e6))).join();
  return [JSON.stringify(substrate), inMicrons(rectangles), inMicrons(vias), inMicrons(terminals)].join(';');
}
