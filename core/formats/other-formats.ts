// Every file that does not start as plain Touchstone comes here, to be told apart by what it holds.
import { InputError } from '../errors.js';
import { readBiasPoint } from './bias-points.js';
import { isCiti, readCiti } from './citi.js';
import type { FileContents, ReadOptions } from './contents.js';
import { decodeText } from './decode.js';
import { isComment, namesFrequency, notUnderstood, readHeadedTable } from './headed-table.js';
import { isMdif, readMdif } from './mdif.js';
import { KeywordReader } from './touchstone/keywords.js';
import { isOptionLine } from './touchstone/options.js';
import { readPlainTouchstone } from './touchstone/plain.js';

const HEAD_CHARACTERS = 100_000;
const HEADING_ROWS = 3;
/** Words that go against Touchstone's defaults of GHz, magnitude and angle. */
const NOT_DEFAULT = /(?<!g)hz|(?<![a-z])(db|re|real|x)(?![a-z])|(db|re)s\d/i;

export function readOtherFormats(bytes: Uint8Array, options: ReadOptions): FileContents {
  const text = decodeText(bytes);
  const head = text.slice(0, HEAD_CHARACTERS);
  if (isCiti(head)) return readBiasPoint(readCiti(text), options);
  if (isMdif(head)) return readBiasPoint(readMdif(text), options);

  const asTouchstone = (): FileContents => readPlainTouchstone(bytes, options, KeywordReader);
  if (head.split(/[\r\n]+/).some(givesOptions)) {
    // Under an option line, words are only a title, unless the rows cannot be read as Touchstone.
    return eitherOf(asTouchstone, () => readBiasPoint(readHeadedTable(text).points, options));
  }

  const { preamble, points } = readHeadedTable(text);
  const asTable = (): FileContents => readBiasPoint(points, options);
  const lastRows = preamble.slice(-HEADING_ROWS);
  const frequencyRow = lastRows.findLastIndex(namesFrequency);
  const headings = lastRows.slice(Math.max(frequencyRow, 0));
  const saysMore = headings.some(({ cells }) => NOT_DEFAULT.test(cells.join(' ')));
  // Vendors' Touchstone files that lack an option line often have the usual headings in a comment.
  const isCommented = headings.every(isComment);
  if (points.length > 0) return saysMore || !isCommented ? asTable() : eitherOf(asTouchstone, asTable);
  if (frequencyRow >= 0 && (saysMore || !isCommented)) throw notUnderstood(headings[0]);
  return asTouchstone();
}

function givesOptions(line: string): boolean {
  const text = line.split('!', 1)[0].trim().replace(/^"/, '');
  return /[a-z]/i.test(text) && isOptionLine(text);
}

/** The first reading that works. If neither does, the first one's error stands. */
function eitherOf(first: () => FileContents, second: () => FileContents): FileContents {
  try {
    return first();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    try {
      return second();
    } catch (secondError) {
      throw secondError instanceof InputError ? error : secondError;
    }
  }
}
