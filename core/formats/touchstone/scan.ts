import { quoted } from '../../errors.js';
import { plainText } from '../../values/numerals.js';
import { readCaveat } from './caveats.js';
import { DataLines } from './data-lines.js';
import { pieceDecoder } from '../decode.js';
import type { KeywordReader } from './keywords.js';
import { parseOptions, type Options } from './options.js';
import { LINE_FEED, readPlainRow, RETURN } from './plain-row.js';
import { PortImpedances } from './port-impedances.js';
import { splitColumns, tokenValue } from './tokens.js';
import { fileError, type Warnings } from './warnings.js';

/** What a file says, before its numbers are given a meaning. */
export interface ScannedFile {
  version: 1 | 2;
  options?: Options;
  ports?: number;
  twoPortOrder?: '12_21' | '21_12';
  matrix: 'full' | 'lower' | 'upper';
  references?: number[];
  frequencyCount?: number;
  noiseCount?: number;
  ended: boolean;
  portImpedances: PortImpedances;
  data: DataLines;
  /** The data line that follows `[Noise Data]`. */
  noiseStart?: number;
}

/** Thrown at the first keyword of a file, if there is no reader for keywords. */
export class KeywordFound extends Error {}

export function scan(bytes: Uint8Array, warnings: Warnings, Keywords?: typeof KeywordReader): ScannedFile {
  const scanner = new Scanner(warnings, bytes.length, Keywords);
  const decode = pieceDecoder();
  // Reading past the end, even once, would slow the whole loop.
  const lastBreak = bytes.lastIndexOf(LINE_FEED);
  let start = 0;
  let bareReturnsEnd = 0;
  for (let line = 1; start < bytes.length; line++) {
    const next = scanner.expectsData && start <= lastBreak ? readPlainRow(bytes, start, scanner.file.data, line) : -1;
    if (next >= 0) {
      start = next;
      continue;
    }
    let end = start;
    while (end < bytes.length && bytes[end] !== LINE_FEED && bytes[end] !== RETURN) end++;
    if (end > start) scanner.read(decode(bytes.subarray(start, end)), line);
    // Any number of returns before a line feed are one line end. Without it, each is its own.
    let after = Math.max(end, bareReturnsEnd);
    while (bytes[after] === RETURN) after++;
    if (end >= bareReturnsEnd && bytes[after] === LINE_FEED) end = after;
    else bareReturnsEnd = after;
    start = end + 1;
  }
  return scanner.file;
}

/** A guess on the low side, so that the store of values seldom has to grow. */
const BYTES_PER_VALUE = 8;

class Scanner {
  readonly file: ScannedFile;
  private keywords?: KeywordReader;

  constructor(
    private readonly warnings: Warnings,
    bytes: number,
    private readonly Keywords?: typeof KeywordReader,
  ) {
    this.file = {
      version: 1,
      matrix: 'full',
      ended: false,
      portImpedances: new PortImpedances(),
      data: new DataLines(bytes / BYTES_PER_VALUE),
    };
  }

  get expectsData(): boolean {
    return (!this.keywords || this.keywords.section === 'data') && !this.file.ended;
  }

  read(raw: string, line: number): void {
    const commentAt = raw.indexOf('!');
    if (commentAt >= 0) this.file.portImpedances.readComment(raw.slice(commentAt), line);
    if (commentAt === 0) readCaveat(raw, this.warnings);
    const content = commentAt < 0 ? raw : raw.slice(0, commentAt);
    // Spreadsheets put quotes round text and separators into empty rows, and DOS ends a file with Ctrl-Z.
    const text = (/[^\t -~]/.test(content) ? plainText(content).replaceAll('\x1a', '') : content)
      .trim()
      .replace(/^"(?=[#[])|^[\s,;"]+$/, '');
    if (!text) return;

    if (this.keywords?.section === 'information') this.keywords.skipInformation(text);
    else if (this.file.ended)
      this.warnings.add('skipped-line', `${quoted(text)} follows [End], and was skipped.`, line);
    else if (text.startsWith('#')) this.readOptions(text.slice(1), line);
    else if (text.startsWith('[')) this.readKeyword(text, line);
    else if (this.keywords?.section === 'references') this.keywords.readReferences(text, line);
    else this.readData(text, line);
  }

  private readOptions(text: string, line: number): void {
    if (this.file.options)
      this.warnings.add('extra-option-line', 'Only the first option line counts, so this one was ignored.', line);
    else this.file.options = parseOptions(text, line);
  }

  private readKeyword(text: string, line: number): void {
    if (!this.Keywords) throw new KeywordFound();
    this.keywords ??= new this.Keywords(this.file, this.warnings);
    this.keywords.readKeyword(text, line);
  }

  private readData(text: string, line: number): void {
    const columns = splitColumns(text);
    const values = columns.map(tokenValue);
    const bad = values.indexOf(undefined);
    if (bad < 0) return this.file.data.add(values as number[], line);

    // A first row with a typing slip is mostly numbers, and must not pass for a title.
    const isTitle = this.file.data.length === 0 && values.filter(Number.isFinite).length <= values.length / 2;
    if (!isTitle) throw fileError('bad-row', `Found ${quoted(columns[bad])} where a number was expected.`, line);
    this.warnings.add('skipped-line', `${quoted(text)} is not data, and was skipped.`, line);
  }
}
