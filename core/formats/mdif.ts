// MDIF: VAR lines give a bias point, and blocks from BEGIN to END give its data. In a block, `#` starts an option line
// and `%` the columns' names. These are either "F n11x n11y …" (ACDATA, NDATA) or "freq(real) S[1,1](complex) …".
import { quoted } from '../errors.js';
import { LIMITS } from '../limits.js';
import { checkBiasPointCount, checkVariableCount, type BiasPoint } from './bias-points.js';
import { assemble } from './columns/assemble.js';
import { hasMatrix, hasNoise, isComplex, PARTS_OF_FORMAT, type ColumnBlock, type Column } from './columns/column.js';
import { readHeading } from './columns/heading.js';
import { numbersIn, textLines, type TextLine } from './text-lines.js';
import { DataLines } from './touchstone/data-lines.js';
import { DEFAULT_OPTIONS, parseOptions, type Options } from './touchstone/options.js';
import { fileError, type Warnings } from './touchstone/warnings.js';

interface MdifBlock {
  /** The bias point in force. */
  point: string;
  begin: TextLine;
  options?: Options;
  names: string[];
  rows: TextLine[];
}

/** With no option line, the second kind of names has hertz, and real and imaginary parts. */
const GENERAL_OPTIONS: Options = { ...DEFAULT_OPTIONS, hertzPerUnit: 1, format: 'RI' };
const MOST_BLOCKS_IN_POINT = 4;
const USUAL_NAMES = {
  network: 'F n11x n11y n21x n21y n12x n12y n22x n22y'.split(' '),
  noise: 'F nfmin n11x n11y rn'.split(' '),
};

export function isMdif(head: string): boolean {
  return /^[ \t]*begin[ \t]+(acdata|ndata)\b/im.test(head) || (/^[ \t]*begin\b/im.test(head) && /^[ \t]*%/m.test(head));
}

export function readMdif(text: string): BiasPoint[] {
  const blocks = blocksIn(textLines(text));
  const noise = new Map(blocks.filter(isNoiseBlock).map((block) => [block.point, block]));
  const networks = blocks.filter((block) => !isNoiseBlock(block) && hasMatrix(columnsOf(block)));
  return (networks.length > 0 ? networks : [...noise.values()]).map((block) => ({
    name: block.point,
    read(warnings) {
      // Where points have the same name, the noise block that follows is the one that belongs.
      const next = blocks[blocks.indexOf(block) + 1];
      const itsNoise = next?.point === block.point && isNoiseBlock(next) ? next : noise.get(block.point);
      const own = itsNoise && itsNoise !== block ? [block, withUnitsOf(block, itsNoise)] : [block];
      return assemble(
        own.map((each) => readBlock(each, warnings)),
        warnings,
      );
    },
  }));
}

function blocksIn(lines: TextLine[]): MdifBlock[] {
  const variables = new Map<string, string>();
  const blocks: MdifBlock[] = [];
  let open: MdifBlock | undefined;
  for (const entry of lines) {
    const { text, line } = entry;
    if (/^rem\b/i.test(text)) continue;
    if (/^var\s/i.test(text)) {
      const [name, value = ''] = text.slice('var'.length).split('=');
      variables.set(
        name.split('(')[0].trim().slice(0, LIMITS.valueCharacters),
        value.replaceAll('"', '').trim().slice(0, LIMITS.valueCharacters),
      );
      checkVariableCount(variables.size, line);
    } else if (/^begin\b/i.test(text)) {
      if (open) break;
      open = { point: [...variables].map((pair) => pair.join(' = ')).join(', '), begin: entry, names: [], rows: [] };
      checkBiasPointCount(blocks.push(open) / MOST_BLOCKS_IN_POINT);
    } else if (/^end\b/i.test(text)) open = undefined;
    else if (open) addLine(open, entry);
  }
  if (open) throw fileError('no-data', 'This block has no END. The file may be cut off.', open.begin.line);
  return blocks;
}

function addLine(block: MdifBlock, entry: TextLine): void {
  const { text, line } = entry;
  if (text.startsWith('%')) for (const [name] of text.slice(1).matchAll(/\S+/g)) block.names.push(name);
  else if (!text.startsWith('#')) block.rows.push(entry);
  // Blocks of other data, such as a mixer's, have option lines of their own kind.
  else if (!/^begin\s+(imt|gcomp)/i.test(block.begin.text)) {
    // The older form is "# AC ( GHz S MA R 50 FC 1 0 )", where "FC 1 0" says that no frequency is converted.
    const words = text.slice(1).replace(/\bAC\b|[()]|\bFC\s+1(\.0*)?\s+0(\.0*)?(?![\d.])/gi, ' ');
    block.options ??= parseOptions(words, line);
  }
}

function isNoiseBlock(block: MdifBlock): boolean {
  if (/^begin\s+ndata/i.test(block.begin.text)) return true;
  const columns = block.names.map(readHeading);
  return hasNoise(columns) && !hasMatrix(columns) && !/^begin\s+acdata/i.test(block.begin.text);
}

/** A noise block with no option line has its network's unit and reference. */
function withUnitsOf(network: MdifBlock, noise: MdifBlock): MdifBlock {
  return noise.options || !network.options ? noise : { ...noise, options: { ...network.options, format: 'MA' } };
}

function isGeneral({ names }: MdifBlock): boolean {
  return names.some((name) => name.endsWith(')'));
}

function optionsOf(block: MdifBlock): Options {
  return block.options ?? (isGeneral(block) ? GENERAL_OPTIONS : DEFAULT_OPTIONS);
}

function columnsOf(block: MdifBlock): Column[] {
  const { hertzPerUnit, parameter, format } = optionsOf(block);
  const parts = PARTS_OF_FORMAT[format];
  const isNoise = isNoiseBlock(block);
  const usual = isNoise ? USUAL_NAMES.noise : USUAL_NAMES.network;
  const isUsual = block.names.length === 0 && /^begin\s+(ac|n)data/i.test(block.begin.text);

  return (isUsual ? usual : block.names).flatMap((heading): Column[] => {
    const half = /^n(?:(\d)(\d)|(\d+)_(\d+))([xy])$/i.exec(heading);
    if (half) {
      const part = parts[half[5].toLowerCase() === 'x' ? 0 : 1];
      if (isNoise) return [{ kind: 'gamma-opt', part, heading }];
      return [
        { kind: 'matrix', parameter, i: Number(half[1] ?? half[3]), j: Number(half[2] ?? half[4]), part, heading },
      ];
    }
    const column = readHeading(heading.replace(/\(\w+\)$/, ''));
    if (/\((complex|3)\)$/i.test(heading))
      return parts.map((part) => (isComplex(column) ? { ...column, part } : column));
    if (column.kind === 'frequency') return [{ ...column, hertzPerUnit: column.hertzPerUnit ?? hertzPerUnit }];
    return [column.kind === 'rn' ? { ...column, inOhms: !block.options && isGeneral(block) } : column];
  });
}

function readBlock(block: MdifBlock, warnings: Warnings): ColumnBlock {
  const { begin, options, rows } = block;
  if (!options && !isGeneral(block)) {
    const message = 'This block has no option line, so GHz, S-parameters, magnitude and angle, and 50 Ω were assumed.';
    warnings.add('no-option-line', message, begin.line);
  }
  if (rows.length === 0) throw fileError('no-data', `The block ${quoted(begin.text)} has no rows.`, begin.line);
  const columns = columnsOf(block);
  const data = new DataLines(0);
  // A row may go on over several lines, but each starts on a new one.
  let values: number[] = [];
  let start = 0;
  for (const row of rows) {
    if (values.length === 0) start = row.line;
    for (const value of numbersIn(row)) values.push(value);
    if (values.length > columns.length) break;
    if (values.length < columns.length) continue;
    data.add(values, start);
    values = [];
  }
  if (values.length > 0)
    throw fileError('bad-row', `This row does not have the ${columns.length} values that the block names.`, start);
  return { columns, data, z0: options?.references[0], isNormalised: !isGeneral(block) };
}
