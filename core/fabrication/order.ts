// What the files of one design share, so that they cannot disagree.
import { GROUND_NET, type Board, type NetName } from '../boards/board.js';
import { checkBoard } from '../boards/check-board.js';
import { InputError } from '../errors.js';
import type { BoardDesign } from '../search/board-design.js';
import { fromCorner } from './layers/copper.js';
import { silkscreenOf, type Silkscreen } from './layers/silkscreen.js';
import { oneLine } from './text.js';

export interface Order {
  /** The user's text, on one line. */
  name: string;
  /** For the head of each drawing. */
  remarks: string[];
  /** With its lower left corner at 0, 0. */
  board: Board;
  /** As KiCad has them. */
  netNames: Record<NetName, string>;
  silkscreen: Silkscreen;
}

export function orderOf(design: BoardDesign, givenName = ''): Order {
  if (!design.board.orderable) throw new InputError('missing-value', 'This board has no bias network.');
  const [flaw] = checkBoard(design.board);
  if (flaw) throw new InputError('bad-value', `The board breaks a design rule at ${flaw.id}. ${flaw.message}`);
  const board = fromCorner(design.board);
  const name = oneLine(givenName) || 'LNA';
  const netNames = Object.fromEntries(board.nets.map((net) => [net, net === GROUND_NET ? net : `/${net}`]));
  return { name, remarks: [], board, netNames, silkscreen: silkscreenOf(board, [name]) };
}
