import { flat } from '../drawing/symbols.js';

/** Long enough for any browser to have started the download. */
const REVOKE_AFTER_MS = 10_000;
const CSV_DIGITS = 12;

export function download(name: string, content: Blob): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(content);
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), REVOKE_AFTER_MS);
}

export type CsvCell = string | number | undefined;

/** The byte-order mark makes Excel read Γ and Ω. */
export function downloadCsv(name: string, columns: string[], rows: CsvCell[][]): void {
  const lines = [columns.map(flat), ...rows].map((row) => `${row.map(csvCell).join(',')}\r\n`);
  download(`${name}.csv`, new Blob(['\uFEFF', ...lines], { type: 'text/csv' }));
}

function csvCell(cell: CsvCell): string {
  if (typeof cell !== 'string') return Number.isFinite(cell) ? String(Number(cell?.toPrecision(CSV_DIGITS))) : '';
  // A spreadsheet would run such text as a formula.
  const text = /^\s*[=+\-@]|^[\t\r]/.test(cell) ? `'${cell}` : cell;
  return `"${text.replaceAll('"', '""')}"`;
}
