// Tables with headings: an instrument's CSV file, or rows pasted from a datasheet or a spreadsheet.
import { InputError, quoted } from '../errors.js';
import { LIMITS } from '../limits.js';
import { plainText } from '../values/numerals.js';
import { checkBiasPointCount, type BiasPoint } from './bias-points.js';
import { assemble } from './columns/assemble.js';
import { hasMatrix, hasNoise, type ColumnBlock, type Column } from './columns/column.js';
import { columnsUnder } from './columns/heading-rows.js';
import { readHeading } from './columns/heading.js';
import { cellNumber, hasDecimalCommas, readCells, type TableRow } from './tables/cells.js';
import { findSeparator } from './tables/separator.js';
import { DataLines } from './touchstone/data-lines.js';
import { isOptionLine, parseOptions, type Options } from './touchstone/options.js';
import { tokenValue } from './touchstone/tokens.js';
import { fileError, type Warnings } from './touchstone/warnings.js';

/** A run of rows of numbers, with the lines of words above it. */
interface Section {
  above: TableRow[];
  rows: TableRow[];
  /** Undefined if the words are not headings that fit the rows. */
  columns?: Column[];
}

export interface HeadedTable {
  /** The lines above the first numbers, but for an option line. */
  preamble: TableRow[];
  /** Empty if no headings were understood. */
  points: BiasPoint[];
}

interface TableLayout {
  isSpaced: boolean;
  decimalComma: boolean;
  options?: Options;
}

/** Headings are looked for only in this many lines above the numbers. */
const NEAREST_LINES = 10;
const FEWEST_COLUMNS = 3;
const SAMPLE_CHARACTERS = 100_000;
const NUMERIC_LINE = /^[ \t"|,;]{0,99}[-+−]?[.,]?\d.*/gm;
/** A spreadsheet's errors also start with `#`. */
const COMMENT_MARK = /^(?!#(?:N\/A|DIV|VALUE|REF|NUM|NAME|NULL)\b\S*$)[!#%]+\s*/;
/** A stated reference, as in "Z0 = 75" or "Reference impedance: 75 Ω". */
const REFERENCE = /(?:\bz[o0₀]|(?:reference|system|port) impedance)[\s=:]+(\d+(?:\.\d+)?)/i;

export function readHeadedTable(text: string): HeadedTable {
  // Titles and comments have commas of their own, so only the rows of numbers show the separator.
  const separator = findSeparator(text.slice(-SAMPLE_CHARACTERS).match(NUMERIC_LINE) ?? []);
  const { rows } = readCells(text, { separator, maxCharacters: LIMITS.fileBytes });
  const sections = sectionsOf(rows);
  checkBiasPointCount(sections.length);
  const optionRow = sections[0]?.above.find(({ cells }) => cells.join('') !== '#' && isOptionLine(cells.join(' ')));
  const options = optionRow && parseOptions(optionRow.cells.join(' ').slice(1), optionRow.line);
  const layout = { isSpaced: separator === ' ', decimalComma: hasDecimalCommas(rows), options };
  for (const section of sections) {
    section.above = section.above.filter((row) => row !== optionRow);
    section.columns = columnsOf(section, layout);
  }
  const points = networksIn(sections).map((group) => ({
    name: `The table at line ${group[0].rows[0].line}`,
    read: (warnings: Warnings) => {
      for (const { rows: skipped } of sections.slice(
        0,
        sections.findIndex(({ columns }) => columns),
      ))
        warnings.add('skipped-line', 'These numbers have no headings, and were skipped.', skipped[0].line);
      for (const row of rows.slice(rows.findLastIndex(isData) + 1))
        if (!isComment(row) && !/^end$/i.test(row.cells[0])) warnSkipped(row, warnings);
      return assemble(blocksOf(group, layout, warnings), warnings, { describe: true });
    },
  }));
  return { preamble: sections[0]?.above ?? [], points };
}

export function isComment({ cells }: TableRow): boolean {
  return COMMENT_MARK.test(cells[0]);
}

export function namesFrequency(row: TableRow): boolean {
  return readHeading(headingsOf(row).find(Boolean) ?? '').kind === 'frequency';
}

function sectionsOf(rows: TableRow[]): Section[] {
  const sections: Section[] = [];
  let above: TableRow[] = [];
  for (const row of rows) {
    if (!isData(row)) above.push(row);
    else {
      if (above.length > 0 || sections.length === 0) sections.push({ above, rows: [] });
      sections[sections.length - 1].rows.push(withoutTail(row));
      above = [];
    }
  }
  return sections;
}

/** A row with a typing slip is still mostly numbers, and must not pass for a title. */
function isData(row: TableRow): boolean {
  if (isComment(row)) return false;
  const filled = withoutTail(row).cells.filter((cell) => /[\p{L}\d]/u.test(cell));
  const isNumeric = (cell = ''): boolean => /^[-+−–]?[.,]?\d[\d.,eE+-]*°?$/.test(cell);
  const numbers = filled.filter(isNumeric).length;
  return numbers > filled.length / 2 || (isNumeric(filled[0]) && numbers >= filled.length / FEWEST_COLUMNS);
}

/** Without a comment at its end, or the empty cells that a separator at the end leaves. */
function withoutTail({ cells, line }: TableRow): TableRow {
  // A spreadsheet's error, such as "#DIV/0!", is no comment.
  const comment = cells.findIndex((cell) => cell.includes('!') && !cell.startsWith('#'));
  const kept = comment < 0 ? cells : [...cells.slice(0, comment), cells[comment].split('!')[0].trim()];
  return { cells: kept.slice(0, kept.findLastIndex(Boolean) + 1), line };
}

function headingsOf({ cells: [first, ...rest] }: TableRow): string[] {
  return [first.replace(COMMENT_MARK, ''), ...rest];
}

function columnsOf({ above, rows }: Section, { isSpaced, options }: TableLayout): Column[] | undefined {
  const width = rows.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  const lines = above
    .slice(-NEAREST_LINES)
    // A line such as "Z0 = 75" would pass for the heading of an impedance.
    .filter((row) => namesFrequency(row) || !REFERENCE.test(row.cells.join(' ')))
    .map(headingsOf)
    .filter((cells) => cells.some((cell) => /[\p{L}\d]/u.test(cell)));
  const words = lines.map((cells) => cells.join(' ').split(/\s+/).filter(Boolean));
  // Headings may be parted otherwise than the numbers: by semicolons over commas, say, or by spaces.
  const repartedLines = lines.map((cells) => cells.join(isSpaced ? ' ' : ';').split(/\s*[;,\t]\s*/));
  const columns =
    (isSpaced ? undefined : columnsUnder(lines, width, false)) ??
    columnsUnder(repartedLines, width, false) ??
    columnsUnder(words, width, true);
  return columns?.map((column) =>
    column.kind === 'frequency' ? { ...column, hertzPerUnit: column.hertzPerUnit ?? options?.hertzPerUnit } : column,
  );
}

/** The sections that make each network. A table may go on after a page break, and its noise data may follow. */
function networksIn(sections: Section[]): Section[][] {
  const groups: Section[][] = [];
  for (const section of sections) {
    const group = groups.at(-1);
    const { columns } = section;
    const has = (test: (columns: Column[]) => boolean): boolean =>
      columns !== undefined && test(columns) && group !== undefined && group.some((each) => test(each.columns ?? []));
    const previous = group?.at(-1);
    const isRepeat = has(hasMatrix) || has(hasNoise);
    if (group && previous && (!isRepeat || goesOn(previous, section))) group.push(section);
    else if (columns) groups.push([section]);
  }
  return groups;
}

function goesOn(before: Section, after: Section): boolean {
  const frequencyOf = ({ cells }: TableRow): number => Number(cells[0].replace(',', '.'));
  const headings = ({ columns }: Section): string => String(columns?.map(({ heading }) => heading));
  return (
    headings(before) === headings(after) &&
    frequencyOf(after.rows[0]) > frequencyOf(before.rows[before.rows.length - 1])
  );
}

function blocksOf(sections: Section[], layout: TableLayout, warnings: Warnings): ColumnBlock[] {
  const blocks: ColumnBlock[] = [];
  const stated = sections[0].above.map(({ cells }) => REFERENCE.exec(cells.join(' '))?.[1]).findLast(Boolean);
  const z0 = layout.options?.references[0] ?? (Number(stated) || undefined);
  sections.forEach((section, at) => {
    const { columns, above, rows } = section;
    if (columns && !(at > 0 && goesOn(sections[at - 1], section))) blocks.push({ columns, data: new DataLines(0), z0 });
    for (const row of columns ? [] : above.filter((each) => !isComment(each))) {
      if (namesFrequency(row)) throw notUnderstood(row);
      warnSkipped(row, warnings);
    }
    const block = blocks[blocks.length - 1];
    for (const row of rows) {
      block.data.add(valuesOf(row, block.columns, layout), row.line);
      if (layout.isSpaced && row.cells.length < block.columns.length)
        warnings.add('assumed', 'This row is short, so its last columns were assumed to be the empty ones.', row.line);
    }
  });
  return blocks;
}

function warnSkipped({ cells, line }: TableRow, warnings: Warnings): void {
  warnings.add('skipped-line', `${quoted(cells.join(' ').trim())} is not data, and was skipped.`, line);
}

export function notUnderstood({ cells, line }: TableRow): Error {
  return fileError(
    'bad-header',
    `The headings ${quoted(cells.filter(Boolean).join(', '))} do not say what each column holds. ` +
      'Give each column one, such as “Freq (MHz), S11 dB, S11 deg” or “Freq (MHz), R, X”.',
    line,
  );
}

function valuesOf({ cells, line }: TableRow, columns: Column[], { isSpaced, decimalComma }: TableLayout): number[] {
  const used = columns.slice(0, columns.findLastIndex(({ kind }) => kind !== 'other') + 1);
  // Noise columns may be left empty. Between spaces, though, nothing shows which cell is the empty one.
  const fewest = isSpaced ? used.length : used.length / 2;
  if (cells.length > columns.length || cells.length < fewest)
    throw fileError('bad-row', `Found ${cells.length} values under ${columns.length} headings.`, line);
  return used.map(({ kind }, place) => {
    const text = plainText(cells[place] ?? '').replace(/[°º]$/, '');
    if (kind === 'other' || !text) return NaN;
    const value = text.includes(',') ? commaNumber(text, decimalComma, line) : tokenValue(text);
    if (value === undefined) throw fileError('bad-row', `Found ${quoted(text)} where a number was expected.`, line);
    return value;
  });
}

function commaNumber(text: string, decimalComma: boolean, line: number): number | undefined {
  try {
    return cellNumber(text, decimalComma);
  } catch (error) {
    throw error instanceof InputError ? fileError(error.code, error.message, line) : error;
  }
}
