// Lines up headings with the columns under them. A datasheet puts "S11" over "Mag" and "Ang", and pasting it loses
// the alignment, so the headings are matched by what they say, and accepted only if the count comes out right.
import { hasMatrix, hasNoise, isComplex, type Column, type ComplexPart } from './column.js';
import { hertzPerUnitIn, readHeading } from './heading.js';

const MOST_HEADING_ROWS = 3;
const LAST_PARTS: (ComplexPart | undefined)[] = ['degrees', 'radians', 'imaginary'];

/** The meaning of `width` columns, from the last few rows above them. `isSpaced` says that each cell is one word. */
export function columnsUnder(rows: string[][], width: number, isSpaced: boolean): Column[] | undefined {
  for (let count = Math.min(rows.length, MOST_HEADING_ROWS); count > 0; count--) {
    const readings =
      count === 1
        ? singleRowReadings(rows[rows.length - 1], isSpaced)
        : stackedReadings(rows.slice(-count), width, isSpaced);
    const columns = readings.map((headings) => withOwners(headings.map(readHeading))).find((each) => fits(each, width));
    if (columns) return columns.slice(0, width);
  }
  return undefined;
}

/**
 * The last columns of a datasheet, such as MAG beside MSG, may be empty. But where there are too many headings and an
 * unknown one comes earlier, that may be the one too many.
 */
function fits(columns: Column[], width: number): boolean {
  const firstUnknown = columns.findIndex(({ kind }) => kind === 'other');
  const lastKnown = columns.findLastIndex(({ kind }) => kind !== 'other');
  const endsEmpty = columns.length > width && lastKnown < width && firstUnknown > lastKnown;
  return (
    (columns.length === width || endsEmpty) &&
    columns.some(({ kind }) => kind === 'frequency') &&
    (hasMatrix(columns) || hasNoise(columns))
  );
}

function singleRowReadings(cells: string[], isSpaced: boolean): string[][] {
  const headings = isSpaced ? joinUnits(cells) : cells;
  if (!headings.some(partOf)) {
    // With names alone, each stands over two columns.
    return [headings.filter(Boolean).flatMap((name) => (needsPart(name) ? [name, 'Ang'] : [name])), headings];
  }
  if (!isSpaced) return [headings];
  // "Γopt Ang" may be one heading or two.
  return [
    joinWhere(headings, (name, word) => needsPart(name) && partOf(word) !== undefined),
    joinWhere(headings, (name, word) => needsPart(name) && ![undefined, ...LAST_PARTS].includes(partOf(word))),
  ];
}

function stackedReadings(rows: string[][], width: number, isSpaced: boolean): string[][] {
  const [names, parts, units = []] = rows.map((cells, row) => {
    if (!isSpaced) return cells;
    return row === 0 ? joinUnits(cells) : joinWhere(cells, completesPart);
  });
  const stack = (...lines: string[][]): string[] =>
    Array.from({ length: width }, (_, column) =>
      lines
        .map((cells) => cells[column] ?? '')
        .join(' ')
        .trim(),
    );
  if (!names.some((name) => ['frequency', 'matrix'].includes(readHeading(name).kind))) return [];

  const isFull = (cells: string[]): boolean => cells.filter(Boolean).length === width;
  if (isFull(names) && (!isSpaced || (isFull(parts) && (isFull(units) || units.length === 0))))
    return [stack(names, parts, units)];
  const lineUp = !isSpaced || units.length === parts.length;
  const below = lineUp ? stack(parts, units) : [...parts];
  const frequencyUnit = lineUp ? undefined : units.find(hertzPerUnitIn);
  if (frequencyUnit) below.unshift(frequencyUnit);
  const grouped = groupUnder(names.filter(Boolean), below.filter(Boolean));
  return isSpaced ? [grouped] : [grouped, stack(names, parts, units)];
}

/** Gives each name the words below it, in order. A complex quantity's words end with its angle or imaginary part. */
function groupUnder(names: string[], words: string[]): string[] {
  const isFrequency = (heading: string): boolean => readHeading(heading).kind === 'frequency';
  const frequency = [...names, ...words].filter(isFrequency).join(' ');
  const left = words.filter((word) => !isFrequency(word));
  const headings = frequency ? [frequency] : [];

  names.forEach((name, at) => {
    if (isFrequency(name) || (needsPart(name) && name === names[at - 1])) return;
    if (needsPart(name)) {
      const group = left.splice(0, left.findIndex((word) => LAST_PARTS.includes(partOf(word))) + 1);
      // A name with nothing under it leaves the count wrong, or its quantity incomplete.
      headings.push(...(group.length > 0 ? group : ['']).map((word) => `${name} ${word}`));
    } else headings.push(isUnitOf(name, left[0]) ? `${name} ${left.shift()}` : name);
  });
  return [...headings, ...left.map((word) => `further ${word}`)];
}

/** Rn/50 and K have no unit, so a "dB" that comes next is another column's. */
function isUnitOf(name: string, word: string | undefined): boolean {
  if (word === undefined) return false;
  const hasNoUnit = readHeading(name).kind === 'rn' || /^[kµμ]\b/i.test(name);
  const part = partOf(word);
  if (hasNoUnit) return part === undefined;
  return part === undefined || part === 'dB' || partOf(name) !== undefined;
}

function partOf(heading: string): ComplexPart | undefined {
  const column = readHeading(heading);
  return 'part' in column ? column.part : undefined;
}

function needsPart(heading: string): boolean {
  const column = readHeading(heading);
  return isComplex(column) && !column.part;
}

/** Puts "Freq", "(GHz)" together again, and "S21", "dB" or "Fmin", "dB". */
function joinUnits(words: string[]): string[] {
  return joinWhere(words, (name, word) => {
    if (/^([[(/]|([kmgt]?hz|ohms?|Ω)$)/i.test(word)) return true;
    return /^db$/i.test(word) && ['fmin', 'other'].includes(readHeading(name).kind);
  });
}

/** As in "Mag (dB)", "Ang (deg)" and "Freq (GHz)". */
function completesPart(before: string, word: string): boolean {
  const part = partOf(word);
  const isBracketed = /^[[(]/.test(word);
  if (partOf(before) === 'magnitude') return isBracketed && (part === 'dB' || part === 'magnitude');
  if (partOf(before) === 'degrees') return isBracketed && (part === 'degrees' || part === 'radians');
  return readHeading(before).kind === 'frequency' && hertzPerUnitIn(word) !== undefined;
}

function joinWhere(words: string[], belongs: (before: string, word: string) => boolean): string[] {
  const joined: string[] = [];
  for (const word of words) {
    const last = joined.length - 1;
    if (last >= 0 && belongs(joined[last], word)) joined[last] += ` ${word}`;
    else joined.push(word);
  }
  return joined;
}

/** A bare "Ang" belongs to the quantity before it, and straight after the frequency it is S11's. */
function withOwners(columns: Column[]): Column[] {
  let owner: Column = { kind: 'other', heading: '' };
  return columns.map((column) => {
    if (column.kind !== 'part-only') {
      owner = column;
      return column;
    }
    const { part, heading } = column;
    if (owner.kind === 'frequency') return { kind: 'matrix', parameter: 'S', i: 1, j: 1, part, heading };
    return isComplex(owner) ? { ...owner, part, heading } : { kind: 'other', heading };
  });
}
