// Reads every row of a table of stages, and settles what to do where two columns give one quantity.
import { quoted } from '../../errors.js';
import { isMixer } from '../../values/stage-names.js';
import type { Spreadsheet } from './sheet.js';
import type { StageVerdict } from './stage-columns.js';
import {
  ALTERNATIVES,
  comparable,
  DSB_TO_SSB_DB,
  readFigure,
  type StageFigure,
  type FigureName,
} from './stage-inputs.js';

export interface StageRow {
  name?: string;
  figures: StageFigure[];
}

/** Two figures that are printed to a tenth of a decibel may differ by this much, and still be the same. */
export const PRINTED_TOLERANCE_DB = 0.15;
/** Some take OP1dB as IP1dB + G, and some as 1 dB less. */
const P1DB_TOLERANCE_DB = 1 + PRINTED_TOLERANCE_DB;

export function readStageRows({ headings, rows }: Spreadsheet, verdicts: StageVerdict[]): StageRow[] {
  const nameColumn = verdicts.findIndex(({ role }) => role === 'name');
  // Alone, a column of double-sideband figures also holds those of the amplifiers, which have no sidebands.
  const isDsbForAll = verdicts.some(({ role }) => role === 'nf');
  return rows.map(({ cells }) => {
    const name = cells[nameColumn] || undefined;
    const figures = verdicts.flatMap(({ role }, column) => {
      if (!role || role === 'unused' || role === 'name') return [];
      const offsetDb = role === 'dsbNf' && (isDsbForAll || isMixer(name)) ? DSB_TO_SSB_DB : 0;
      return readFigure(cells[column], role, headings[column], column, offsetDb) ?? [];
    });
    return { name, figures: withoutFillerZero(figures) };
  });
}

/** With a column for gain and one for loss, the one that does not apply often holds a zero. */
function withoutFillerZero(figures: StageFigure[]): StageFigure[] {
  const gain = figures.find(({ name }) => name === 'gain');
  const loss = figures.find(({ name }) => name === 'loss');
  if (!gain || !loss) return figures;
  const filler = [loss, gain].find(({ value }) => value === 0);
  return figures.filter((figure) => figure !== filler);
}

/** The row's figure for a quantity, in the terms of the first of its alternatives. NaN if it has none. */
export function stageFigureOf({ figures }: StageRow, quantity: 'gain' | 'nf'): number {
  const names = ALTERNATIVES.find(([first]) => first === quantity);
  const figure = figures.find(({ name }) => names?.includes(name));
  return figure ? comparable(figure, 0) : NaN;
}

/** Whether a column is the running total of an earlier one with the same role. */
export function isRunningTotal(rows: StageRow[], column: number, earlier: number): boolean {
  const figuresIn = (index: number): StageFigure[] =>
    rows.flatMap(({ figures }) => figures.filter((each) => each.column === index));
  const totals = figuresIn(column);
  const own = figuresIn(earlier).map(({ value = NaN }) => value);
  const values = totals.map(({ value = NaN }) => value);
  if (values.length < 2 || values[0] !== own[0]) return false;

  const follows: Partial<Record<FigureName, (row: number) => boolean>> = {
    gain: (row) => Math.abs(values[row] - values[row - 1] - own[row]) <= PRINTED_TOLERANCE_DB,
    nf: (row) => values[row] >= values[row - 1],
    noiseTemperature: (row) => values[row] >= values[row - 1],
    iip3: (row) => values[row] <= values[row - 1],
    ip1db: (row) => values[row] <= values[row - 1],
  };
  return values.every((_, row) => row === 0 || follows[totals[0].name]?.(row));
}

/**
 * Keeps one figure for each quantity: that of a column that the person chose, or else the first. `doubt` hears of
 * each column that says something else than the figure kept, unless the person's choice has settled it.
 */
export function withoutAlternatives(
  row: StageRow,
  isChosen: (column: number) => boolean,
  doubt: (column: number, kept: number, stage: string) => void,
): StageRow {
  const gainDb = stageFigureOf(row, 'gain');
  const figures = ALTERNATIVES.flatMap((names) => {
    const given = names.flatMap((name) => row.figures.filter((figure) => figure.name === name));
    const kept = given.find(({ column }) => isChosen(column)) ?? given[0];
    for (const other of given) {
      const isSettled = isChosen(kept.column) && !isChosen(other.column);
      if (other === kept || isSettled || agree(kept, other, gainDb)) continue;
      doubt(other.column, kept.column, row.name ? quoted(row.name) : 'a stage');
    }
    return kept ?? [];
  });
  return { name: row.name, figures };
}

function agree(a: StageFigure, b: StageFigure, gainDb: number): boolean {
  const isAcrossP1db = a.name !== b.name && a.name.endsWith('p1db');
  const tolerance = isAcrossP1db ? P1DB_TOLERANCE_DB : PRINTED_TOLERANCE_DB;
  return Math.abs(comparable(a, gainDb) - comparable(b, gainDb)) <= tolerance;
}
