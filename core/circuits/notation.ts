// A ladder as a line of text: "series 2.2 pF; shunt 47 Ω + 8.2 nH Q 40; line 50 Ω 90° at 4 GHz". docs/circuits.md has the rules.
import { InputError, quoted } from '../errors.js';
import { LIMITS } from '../limits.js';
import { formatNumber, formatQuantity } from '../values/format.js';
import { plainText } from '../values/numerals.js';
import { parseQuantity } from '../values/parse-quantity.js';
import {
  isLine,
  SYMBOLS,
  UNITS,
  type Component,
  type IdealLine,
  type LineKind,
  type Lumped,
  type Part,
  type TransmissionLine,
} from './parts.js';

/** A passive part's `network` is the index of its file. A line may lack its `frequency`, which is then the design's. */
export type WrittenPart = Part<number>;

const LONGEST_PART = 1000;
const DIGITS = 9;
const LOCKED = / locked$/i;
const LINE =
  /^(line|open[- ]stub|short(?:ed)?[- ]stub) (\S+?(?: ?k?(?:ohms?|[Ω\u2126]))?),? (.+?)(?: ?(?:\bat\b|@) ?(.+))?$/i;

export function parseParts(text: string): WrittenPart[] {
  const written = text
    .split(/[;\n]/, 2 * LIMITS.parts + 1)
    .map((part) => plainText(part).replace(/\s+/g, ' ').trim())
    .filter(Boolean);
  if (written.length > LIMITS.parts || text.length > LIMITS.tableCharacters)
    throw new InputError('too-large', `A circuit may have ${LIMITS.parts} parts at most.`);
  if (written.join().toLowerCase() === 'none') return [];
  return written.map((part, index) => {
    try {
      if (part.length > LONGEST_PART) throw new InputError('too-large', `${quoted(part)} is too long for one part.`);
      return parsePart(part);
    } catch (error) {
      throw error instanceof InputError ? new InputError(error.code, `Part ${index + 1}: ${error.message}`) : error;
    }
  });
}

function parsePart(text: string): WrittenPart {
  const [, word, rest] = /^(\S*) ?(.*)$/.exec(text) ?? [];
  const kind = word.toLowerCase();
  if (kind === 'series' || kind === 'shunt') return { ...parseLumped(rest), placement: kind };
  if (kind === 'transformer') return { kind, ratio: parseQuantity(rest.replace(/ ?: ?1$/, ''), '') };
  if (kind === 'file' && /^[1-9]\d*$/.test(rest)) return { kind: 'network', network: Number(rest) - 1, passive: true };
  const transistor = /^transistor(?: lead (.+?))?(?: feedback (.+))?$/i.exec(text);
  if (transistor) {
    const [, lead, feedback] = transistor;
    return {
      kind: 'network',
      network: 0,
      ...(lead && { commonLead: parseLine(lead) ?? parseLumped(lead) }),
      ...(feedback && { feedback: parseLumped(feedback) }),
    };
  }
  const line = parseLine(text);
  if (line) return line;
  throw new InputError(
    'bad-value',
    `${quoted(text)} is not a part. Write it like series 2.2 pF, shunt 8.2 nH, line 50 Ω 90° or open-stub 50 Ω 45°.`,
  );
}

function lockOf(text: string): { locked?: true } {
  return LOCKED.test(text) ? { locked: true } : {};
}

function parseLine(text: string): IdealLine | undefined {
  const [, name, z0, degrees, frequency] = LINE.exec(text.replace(LOCKED, '')) ?? [];
  if (!name) return undefined;
  const kind = name.toLowerCase().replace(/(ed)?[- ]/, '-') as LineKind;
  return {
    kind,
    z0: parseQuantity(z0, 'ohm'),
    degrees: parseQuantity(degrees, 'deg'),
    ...(frequency && { frequency: parseQuantity(frequency, 'Hz') }),
    ...lockOf(text),
  } as IdealLine;
}

/** `||` binds more tightly than `+`. */
function parseLumped(text: string): Lumped {
  const tokens = text
    .split(/(\(|\)|\|\||∥|(?<!\de)\+)/i)
    .map((token) => token.trim().replace('∥', '||'))
    .filter(Boolean);
  const joined = (sign: string, wiring: 'series' | 'parallel', next: () => Lumped): Lumped => {
    const of = [next()];
    while (tokens[0] === sign && tokens.shift()) of.push(next());
    return of.length > 1 ? { kind: 'branch', wiring, of } : of[0];
  };
  const sum = (depth: number): Lumped => joined('+', 'series', () => joined('||', 'parallel', () => atom(depth)));
  const atom = (depth: number): Lumped => {
    const token = tokens.shift() ?? '';
    if (token !== '(') return parseComponent(token);
    if (depth >= LIMITS.nesting)
      throw new InputError('too-large', `Brackets may be nested ${LIMITS.nesting} deep at most.`);
    const inner = sum(depth + 1);
    if (tokens.shift() !== ')') throw new InputError('bad-value', `A bracket in ${quoted(text)} is not closed.`);
    return inner;
  };
  const whole = sum(0);
  if (tokens.length > 0) throw new InputError('bad-value', `${quoted(tokens[0])} is out of place in ${quoted(text)}.`);
  return whole;
}

function parseComponent(text: string): Component {
  const [, value, ...options] =
    /^(.*?)(?: (q|srf) ?=? ?(.+?))?(?: (q|srf) ?=? ?(.+))?$/i.exec(text.replace(LOCKED, '')) ?? [];
  const kind = /h$/i.test(value)
    ? 'inductor'
    : /f$/i.test(value)
      ? 'capacitor'
      : /(ohms?|[Ω\u2126]|\dr\d*|\d ?k\d*)$/i.test(value)
        ? 'resistor'
        : undefined;
  if (!kind)
    throw new InputError(
      'bad-value',
      `${quoted(text)} needs a unit that says what it is, as in 47 Ω, 8.2 nH or 2.2 pF.`,
    );
  const component: Component = { kind, value: parseQuantity(value, UNITS[kind]), ...lockOf(text) };
  for (let at = 0; options[at]; at += 2) {
    if (options[at].toLowerCase() === 'q') component.q = parseQ(options[at + 1]);
    else component.selfResonance = parseQuantity(options[at + 1], 'Hz');
  }
  return component;
}

/** A part with no loss has an infinite Q. */
export function parseQ(text: string): number {
  return /^\s*(ideal|inf(inite|inity)?|∞)\s*$/i.test(text) ? Infinity : parseQuantity(text, '');
}

export function formatQ(q: number): string {
  return q === Infinity ? 'ideal' : formatNumber(q, DIGITS);
}

export function formatParts(parts: WrittenPart[]): string {
  return parts.map(formatPart).join('; ') || 'none';
}

function formatPart(part: WrittenPart): string {
  if (part.kind === 'transformer') return `transformer ${formatNumber(part.ratio, DIGITS)}`;
  if (part.kind !== 'network') return isLine(part) ? formatPiece(part) : `${part.placement} ${formatPiece(part)}`;
  if (part.passive) return `file ${part.network + 1}`;
  return `transistor${part.commonLead ? ` lead ${formatPiece(part.commonLead)}` : ''}${part.feedback ? ` feedback ${formatPiece(part.feedback)}` : ''}`;
}

function formatPiece(piece: Lumped | TransmissionLine): string {
  if (piece.kind === 'branch')
    return piece.of
      .map((inner) => (inner.kind === 'branch' ? `(${formatPiece(inner)})` : formatPiece(inner)))
      .join(piece.wiring === 'series' ? ' + ' : ' || ');
  const lock = (piece as Component).locked ? ' locked' : '';
  if (isLine(piece)) {
    const { kind, z0, degrees, frequency } = piece as IdealLine;
    return `${kind} ${formatNumber(z0, DIGITS)} Ω ${formatNumber(degrees, DIGITS)}°${frequency ? ` at ${formatQuantity(frequency, 'Hz', 12)}` : ''}${lock}`;
  }
  const { kind, value, q, selfResonance } = piece;
  // Larger prefixes than these are not read back for every unit.
  const size =
    value < (kind === 'resistor' ? 1e12 : 1e3) && (kind !== 'resistor' || value >= 1)
      ? formatQuantity(value, SYMBOLS[kind], DIGITS)
      : `${formatNumber(value, DIGITS)} ${SYMBOLS[kind]}`;
  return (
    size +
    (q === undefined ? '' : ` Q ${formatQ(q)}`) +
    (selfResonance ? ` SRF ${formatQuantity(selfResonance, 'Hz', DIGITS)}` : '') +
    lock
  );
}
