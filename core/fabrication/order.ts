// What the files of one design share, so that they cannot disagree.
import type { BiasDesign } from '../bias/bias-design.js';
import { GROUND_NET, type Board, type Footprint, type NetName } from '../boards/board.js';
import { checkBoard } from '../boards/check-board.js';
import { SUPPLY_NAMES } from '../circuits/device-kinds.js';
import { idOf, isTransistor } from '../circuits/parts.js';
import { InputError } from '../errors.js';
import { placeSchematic } from '../schematics/place-schematic.js';
import type { Schematic } from '../schematics/schematic.js';
import type { BoardDesign } from '../search/board-design.js';
import { fromCorner } from './layers/copper.js';
import { silkscreenOf, type Silkscreen } from './layers/silkscreen.js';
import { labelOfFile, purchasesOf, type Purchase } from './parts.js';
import { oneLine } from './text.js';
import { formatBand, orderVerdictOf, type OrderVerdict } from './verdict.js';

export interface Order {
  design: BoardDesign;
  bias: BiasDesign;
  /** The user's text, on one line. */
  name: string;
  verdict: OrderVerdict;
  /** For the head of each drawing and of the prediction. */
  remarks: string[];
  /** With its lower left corner at 0, 0, and a value for every part. */
  board: Board;
  /** As KiCad has them. */
  netNames: Record<NetName, string>;
  silkscreen: Silkscreen;
  purchases: Purchase[];
}

/** It refuses a board that no house could make work. One that only misses its goals is the user's to order. */
export function orderOf(design: BoardDesign, givenName?: string): Order {
  const bias = checkedBias(design);
  const [flaw] = checkBoard(design.board);
  if (flaw) throw new InputError('bad-value', `The board breaks a design rule at ${flaw.id}. ${flaw.message}`);
  const withValue = (part: Footprint): Footprint => ({ ...part, value: part.value || labelOfFile(design, part.id) });
  const board = fromCorner({ ...design.board, footprints: design.board.footprints.map(withValue) });
  const name = boardName(design, givenName);
  const verdict = orderVerdictOf(design);
  return {
    design,
    bias,
    name,
    verdict,
    remarks: [`${verdict.headline}.`, 'Its figures are simulated, not measured.'],
    board,
    netNames: netNamesOf(board, bias),
    silkscreen: silkscreenOf(board, [name, formatBand(design.band).replace(/ (?=.?Hz)/g, '')]),
    purchases: purchasesOf(design, board.footprints),
  };
}

function checkedBias(design: BoardDesign): BiasDesign {
  if (!design?.board) throw new InputError('bad-value', 'This is not a board’s design. Make one with designBoard.');
  const { bias, board } = design;
  if (bias && board.orderable) return bias;
  const error = bias?.problems.find(({ severity }) => severity === 'error');
  const remedy = error?.message ?? 'Give the kind of device, its package, its pins and a supply.';
  throw new InputError('missing-value', `The board has no bias network, so it cannot be ordered. ${remedy}`);
}

/** The user's, or else one from the first transistor's file. */
export function boardName(design: BoardDesign, givenName?: string): string {
  const [id] = design.drawn.filter(isTransistor).map(idOf);
  return oneLine(String(givenName ?? '')) || (design.files[id].name ? `${labelOfFile(design, id)} LNA` : 'LNA');
}

/** A ground or a supply goes by its symbol. Any other net has a label on the schematic's sheet, and so a slash. */
function netNamesOf({ nets, footprints }: Board, { stages }: BiasDesign): Record<NetName, string> {
  const names: Record<NetName, string> = { [GROUND_NET]: GROUND_NET };
  const atConnectors = {
    J3: SUPPLY_NAMES[stages[0].device].output,
    J4: SUPPLY_NAMES['depletion-fet'].input,
    J1: '/IN',
    J2: '/OUT',
  };
  for (const [id, name] of Object.entries(atConnectors)) {
    const pin = footprints.find((part) => part.id === id)?.pads.find(({ number }) => number === '1');
    if (pin) names[pin.net] ??= name;
  }
  for (const [index, net] of nets.filter((each) => !names[each]).entries()) names[net] = `/N${index + 1}`;
  return names;
}

/** `maxWidth` is in steps of its grid. */
export function schematicOf({ design, bias, board }: Order, maxWidth?: number): Schematic {
  return placeSchematic(design.built, {
    kinds: bias.stages.map(({ device }) => device),
    board,
    wiring: bias.wiring,
    relabel: (item, usual) => (item.kind === 'network' ? { ...usual, value: labelOfFile(design, idOf(item)) } : usual),
    maxWidth,
  });
}
