import { quoted } from '../../errors.js';
import { LIMITS } from '../../limits.js';
import { plainText } from '../../values/numerals.js';
import { readCaveat } from './caveats.js';
import { DataLines } from './data-lines.js';
import { pieceDecoder } from '../decode.js';
import { parseOptions, parseReferences, type Options } from './options.js';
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

export function scan(bytes: Uint8Array, warnings: Warnings): ScannedFile {
  const scanner = new Scanner(warnings, bytes.length);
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
  private section: 'data' | 'references' | 'information' = 'data';

  constructor(
    private readonly warnings: Warnings,
    bytes: number,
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
    return this.section === 'data' && !this.file.ended;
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

    if (this.section === 'information') {
      if (/^\[end information\]/i.test(text)) this.section = 'data';
    } else if (this.file.ended)
      this.warnings.add('skipped-line', `${quoted(text)} follows [End], and was skipped.`, line);
    else if (text.startsWith('#')) this.readOptions(text.slice(1), line);
    else if (text.startsWith('[')) this.readKeyword(text, line);
    else if (this.section === 'references') this.readReferences(text, line);
    else this.readData(text, line);
  }

  private readOptions(text: string, line: number): void {
    if (this.file.options)
      this.warnings.add('extra-option-line', 'Only the first option line counts, so this one was ignored.', line);
    else this.file.options = parseOptions(text, line);
  }

  private readKeyword(text: string, line: number): void {
    const { file } = this;
    const close = text.indexOf(']');
    if (close < 0) throw fileError('bad-header', `The keyword ${quoted(text)} lacks its closing bracket.`, line);
    const keyword = text.slice(0, close + 1);
    const argument =
      text
        .slice(close + 1)
        .match(/[^\s,;"]+(?:,\d+)?/g)
        ?.join(' ') ?? '';
    const expect = (pattern: RegExp, expected: string): string => {
      if (pattern.test(argument)) return argument.toLowerCase();
      throw fileError('bad-header', `${keyword} is followed by ${quoted(argument)}. Expected ${expected}.`, line);
    };
    const count = (): number => Number(expect(/^\d+$/, 'a whole number'));

    this.section = 'data';
    switch (keyword.toLowerCase().replace(/[^a-z]/g, '')) {
      case 'version':
        file.version = expect(/^[12]([.,]\d+)?$/, '2.0 or 2.1').startsWith('2') ? 2 : 1;
        break;
      case 'numberofports':
        file.ports = Number(expect(/^0*[1-9]\d*$/, 'a whole number above 0'));
        if (file.ports > LIMITS.ports)
          throw fileError('too-large', `The file has ${argument} ports, and the limit is ${LIMITS.ports}.`, line);
        break;
      case 'twoportdataorder':
        file.twoPortOrder = expect(/^(12_21|21_12)$/, '12_21 or 21_12') as ScannedFile['twoPortOrder'];
        break;
      case 'numberoffrequencies':
        file.frequencyCount = count();
        break;
      case 'numberofnoisefrequencies':
        file.noiseCount = count();
        break;
      case 'matrixformat':
        file.matrix = expect(/^(full|lower|upper)$/i, 'Full, Lower or Upper') as ScannedFile['matrix'];
        break;
      case 'reference':
        file.references = [];
        this.readReferences(argument, line);
        break;
      case 'mixedmodeorder':
        throw fileError(
          'mixed-mode',
          'The file holds mixed-mode data, which cannot be read. Export single-ended S-parameters.',
          line,
        );
      case 'begininformation':
        this.section = 'information';
        break;
      case 'noisedata':
        file.noiseStart = file.data.length;
        break;
      case 'end':
        file.ended = true;
        break;
      case 'networkdata':
        break;
      default:
        this.warnings.add('skipped-line', `The unknown keyword ${quoted(keyword)} was skipped.`, line);
    }
  }

  private readReferences(text: string, line: number): void {
    const references = (this.file.references ?? []).concat(parseReferences(text ? splitColumns(text) : [], line));
    this.file.references = references;
    this.section = references.length < (this.file.ports ?? LIMITS.ports) ? 'references' : 'data';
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
