// The parts list and the placements, in the columns that assembly houses read.
import type { Board } from '../boards/board.js';
import { isReflowed } from './layers/copper.js';
import { byReference, type Purchase } from './parts.js';
import { ascii, linesOf, mm } from './text.js';

const DECIMALS = 4;

/** It is ASCII, so that it reads the same in any encoding. */
function cell(text: string): string {
  const plain = ascii(text).trim();
  // A spreadsheet would run such text as a formula.
  const inert = /^[=+\-@]/.test(plain) ? `'${plain}` : plain;
  return /[",;]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

function csv(rows: string[][]): string {
  return linesOf(
    rows.map((row) => row.map(cell).join(',')),
    '\r\n',
  );
}

export function writePartsList(purchases: Purchase[]): string {
  const rows = purchases.map(({ ids, value, footprint, tolerance, dielectric, description, partNumber }) => {
    // A house may match a part by its comment alone, so that holds all that matters.
    const grade = tolerance.replace(/[± ]/g, '');
    const comment = [tolerance ? value.replace(' ', '') : value, grade && `±${grade}`, dielectric]
      .filter(Boolean)
      .join(' ');
    return [comment, ids.join(','), footprint, `${ids.length}`, grade, dielectric, partNumber, description];
  });
  const head = ['Comment', 'Designator', 'Footprint', 'Quantity', 'Tolerance', 'Dielectric', 'MPN', 'Description'];
  return csv([head, ...rows]);
}

/** From the board's lower left corner, as the Gerbers are. Connectors are soldered by hand, and are left out. */
export function writePlacements({ footprints }: Board): string {
  const length = (metres: number): string => `${mm(metres).toFixed(DECIMALS)}mm`;
  const parts = footprints.filter(isReflowed).sort((a, b) => byReference(a.id, b.id));
  const rows = parts.map(({ id, x, y, rotation }) => [id, length(x), length(y), 'Top', `${rotation}`]);
  return csv([['Designator', 'Mid X', 'Mid Y', 'Layer', 'Rotation'], ...rows]);
}
