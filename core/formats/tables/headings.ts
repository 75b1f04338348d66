import { plainText } from '../../values/numerals.js';

/** "Typ. gain at 2 GHz (dB)" is the quantity `gain` in the unit `db`. */
export interface Heading {
  /** Its words in lower case, run together, without the unit or words that change nothing. */
  quantity: string;
  /** In lower case, or `''`. Any linear ratio is `linear`, and degrees Celsius are `c`. */
  unit: string;
}

/** No heading is longer, and cutting keeps the patterns quick. */
const MOST_CHARACTERS = 100;
const UNIT = /^(db[a-zµ]*|[mµu]?w|k|c|linear|deg|rad|ohm|[kmg]?hz|[mµu]?a|m?v|%)$/;
const FILLER = /^(typ|typical|nom|nominal|meas|measured|own|of|the|per|value|order|point)$/;

/** Spellings that are brought to one form, in this order. */
const SPELLINGS: [RegExp, string][] = [
  [/(@|\bat\b) *[\d.,]+ *([kmg]?hz|°? ?c|k|v|ma)\b/g, ' '],
  [/p[ _-]?1 ?db|\b1[ -]?db (gain )?compression|\bcp1\b|(?<=\b[io]?)p1\b/g, 'p1db'],
  [/(third|3rd)[ -]order intercept/g, 'ip3'],
  [/(°|\bdeg\.?) ?c\b|℃|celsius/g, ' c '],
  [/° ?k\b|kelvins?/g, ' k '],
  [/°|degrees?/g, ' deg '],
  [/radians?/g, ' rad '],
  [/ω|ohms/g, ' ohm '],
  [/\b(lin|ratio|numeric|w\/w)\b/g, ' linear '],
  [/(?<=gain|loss|nf|figure|ip3|p1db)(?=dbm?$)/g, ' '],
  [/%/g, ' % '],
];

export function parseHeading(text: string): Heading {
  const lowerCase = plainText(text.slice(0, MOST_CHARACTERS)).toLowerCase();
  const spelled = SPELLINGS.reduce((heading, [pattern, form]) => heading.replace(pattern, form), lowerCase);
  const words = (spelled.match(/[\p{L}\d%#]+/gu) ?? []).filter((word) => !FILLER.test(word));
  const unit = words.findLast((word) => UNIT.test(word)) ?? '';
  const rest = words.filter((word) => word !== unit);
  // In "Gain in dB" the word is a preposition, and in "IP3 in (dBm)" it is the port. "IP3 in dBm" could be either.
  if (unit && rest.at(-1) === 'in' && / in +[\p{L}%]+ *\)?$/u.test(spelled)) {
    rest.splice(-1, 1, /ip3|p1db/.test(spelled) ? '?' : '');
  }
  return { quantity: rest.join(''), unit };
}

/** Whether a cell holds nothing but a unit, as in a row of units under the headings. */
export function isUnit(cell: string): boolean {
  const { quantity, unit } = parseHeading(cell);
  return !quantity && Boolean(unit);
}

/** The first key whose pattern matches. */
export function findByPattern<Key extends string>(
  patterns: Partial<Record<Key, RegExp>>,
  text: string,
): Key | undefined {
  return (Object.keys(patterns) as Key[]).find((key) => patterns[key]?.test(text));
}
