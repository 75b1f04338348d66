// Puts pieces end to end, in as many rows as the width asks for.
import type { Point } from '../boards/board.js';
import { ENTRY, type SchematicPiece } from './pieces.js';
import { Sheet, stacked } from './sheet.js';

const ROW_GAP = 3;
/** What the mark at the end of a row takes. */
const CONTINUATION = 3;
/** The shares of the width that are tried, so that the last row is not left with a part or two. */
const NARROWER = [0.85, 0.7, 0.6];

export class SchematicRow {
  readonly sheet = new Sheet();
  exit = ENTRY;
  /** How far the last bias network overhangs. */
  private overhang = -Infinity;

  /** Returns where the piece's 0, 0 came to. */
  add(piece: SchematicPiece): Point {
    const at = this.placeOf(piece);
    this.sheet.wire(this.exit, at);
    this.sheet.insert(piece.sheet, at);
    this.exit = { x: at.x + piece.exit.x, y: at.y + piece.exit.y };
    if (piece.overhangs) this.overhang = at.x + piece.sheet.extent.right;
    return at;
  }

  widthWith(piece: SchematicPiece): number {
    const { x } = this.placeOf(piece);
    const own = this.sheet.extent;
    const { left, right } = piece.sheet.extent;
    return Math.max(own.right, x + right) - Math.min(own.left, x + left);
  }

  private placeOf({ sheet, overhangs }: SchematicPiece): Point {
    const clear = overhangs ? this.overhang + 1 - sheet.extent.left : -Infinity;
    return { x: Math.max(this.exit.x, clear), y: this.exit.y };
  }
}

function continuation(net: string, reach: number): SchematicPiece {
  const sheet = new Sheet();
  const at = { x: reach, y: 0 };
  sheet.wire(ENTRY, at);
  sheet.put('continuation', at, { net, labels: stacked({ size: net }, { x: reach, y: -1.8 }, 'middle') });
  return { sheet, exit: ENTRY };
}

/** The first and the last piece are the circuit's ends, which never stand alone in a row. */
function filled(pieces: SchematicPiece[], maxWidth: number): SchematicRow[] {
  const rows = [new SchematicRow()];
  pieces.forEach((piece, index) => {
    let row = rows[rows.length - 1];
    const isBeforeEnd = index === pieces.length - 2;
    const after = isBeforeEnd ? pieces[index + 1].sheet.extent.right : CONTINUATION;
    const mayBreak = index > 1 && index < pieces.length - 1;
    if (mayBreak && row.widthWith(piece) + after > maxWidth) {
      const net = String.fromCharCode('A'.charCodeAt(0) + rows.length - 1);
      row.add(continuation(net, 2));
      row = new SchematicRow();
      rows.push(row);
      row.add(continuation(net, -2));
    }
    row.add(piece);
  });
  return rows;
}

/** As few rows as will do, and about as even as they can be. */
export function inRows(pieces: SchematicPiece[], maxWidth: number): Sheet {
  let rows = filled(pieces, maxWidth);
  for (const share of rows.length > 1 ? NARROWER : []) {
    const narrower = filled(pieces, share * maxWidth);
    if (narrower.length > rows.length) break;
    rows = narrower;
  }

  const whole = new Sheet();
  let y = 0;
  for (const { sheet } of rows) {
    const { left, right, top, bottom } = sheet.extent;
    whole.insert(sheet, { x: -Math.round((left + right) / 2), y: y - top });
    y += bottom - top + ROW_GAP;
  }
  return whole;
}
