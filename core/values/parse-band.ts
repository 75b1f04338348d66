import { InputError, quoted } from '../errors.js';
import { checked } from './check.js';
import { formatFrequencyRange } from './format.js';
import { tidyValue } from './numerals.js';
import { isBareNumber, parseQuantity } from './parse-quantity.js';

const EXAMPLE = '3.7 to 4.2 GHz';
/** "to", dots, a semicolon, a tilde, or a dash that is no sign. */
const RANGE_MARK = /\bto\b|\.{2,}|[…;~]|(?<=[\d.,]\s*(?:[kmgt]?hz|[kmgt])?\s*)-/gi;
/** A comma that cannot be decimal: it lacks a digit on one side, or it follows a number that has a point. */
const LIST_COMMA = /(?<!\d),(?!\d)|,(?=\s)|(?<=[a-z]|\.\d+),|,(?=\d+\.)/gi;
/** Two whole numbers, with nothing but a comma or a space between them. */
const TWO_WHOLE_NUMBERS = /^([1-9]\d*)([, ])(\d+) *([a-z]*)$/i;
/** In "144,146 MHz" the second number may be an upper edge. At more than this many times the first, it is not. */
const WIDEST_LIKELY_RATIO = 3;

/** The edges in hertz of "3.7 GHz to 4.2 GHz" or "1,40–1,44 GHz". One frequency is both edges. */
export function parseBand(text: string): [low: number, high: number] {
  const tidy = tidyValue(text, EXAMPLE);
  refuseIfAmbiguous(tidy);
  const edges = tidy
    .replace(RANGE_MARK, ' ')
    .replace(LIST_COMMA, ' ')
    .trim()
    .split(/\s+(?=[-+.\d])/);
  if (edges.length > 2 || !edges[0]) {
    throw new InputError('bad-value', `Expected a band such as ${EXAMPLE}, or one frequency.`);
  }
  const lastEdge = edges[edges.length - 1];
  const sharedUnit = /[a-z]*$/i.exec(lastEdge)?.[0] ?? '';
  const low = parseEdge(isBareNumber(edges[0]) ? edges[0] + sharedUnit : edges[0]);
  const high = parseEdge(lastEdge);
  if (low > high) throw new InputError('bad-value', `The band runs backwards: ${formatFrequencyRange(low, high)}.`);
  return [low, high];
}

function parseEdge(text: string): number {
  return checked(parseQuantity(text, 'Hz'), 'A frequency', { above: 0 });
}

function refuseIfAmbiguous(text: string): void {
  const match = TWO_WHOLE_NUMBERS.exec(text);
  if (!match) return;
  const [, first, between, second, unit] = match;
  const ratio = Number(second) / Number(first);
  const mayBeTwoEdges = between === ',' && first.length > 1 && ratio > 1 && ratio <= WIDEST_LIKELY_RATIO;
  const mayBeThousands = between === ' ' && first.length === 1 && second.length === 3;
  if (!mayBeTwoEdges && !mayBeThousands) return;

  const oneFrequency = `${first}${mayBeThousands ? '' : '.'}${second} ${unit}`.trim();
  const band = `${first} to ${second} ${unit}`.trim();
  throw new InputError(
    'ambiguous-value',
    `${quoted(text)} could be one frequency or two. Write ${oneFrequency} for one, or ${band} for a band.`,
  );
}
