import { InputError, quoted } from '../../core/errors.js';
import { LIMITS } from '../../core/limits.js';
import { isBareNumber } from '../../core/values/parse-quantity.js';
import { parseTable } from '../../core/values/parse-table.js';

/** The headings that each input of a stage goes by, with case, spaces and any unit in brackets taken off. */
const HEADINGS: Record<string, RegExp> = {
  name: /^(name|stage|part|component|block|device|description)$/,
  gain: /^(gain|g|ga|availablegain)(db)?$/,
  loss: /^(loss|il|insertionloss|attenuation)(db)?$/,
  nf: /^(nf|noisefigure)(db)?$/,
  noiseTemperature: /^(te|tn|noisetemp(erature)?)k?$/,
  temperature: /^(temp(erature)?|physicaltemp(erature)?)k?$/,
  iip3: /^(iip3|inputip3|ip3in)(dbm)?$/,
  oip3: /^(oip3|outputip3|ip3out)(dbm)?$/,
  ip1db: /^(ip1db|inputp1db|p1dbin)(dbm)?$/,
  op1db: /^(o?p1db|outputp1db|p1dbout)(dbm)?$/,
};
const WITHOUT_HEADINGS = ['name', 'gain', 'nf', 'iip3', 'op1db'];
/** Ways to give one thing. Of those that a row fills, the first here counts. */
const RIVALS = [
  ['gain', 'loss'],
  ['nf', 'noiseTemperature', 'temperature'],
  ['iip3', 'oip3'],
  ['ip1db', 'op1db'],
];
const SUMMARY = /\b(totals?|sum|cum|cumul\w*|cascaded?|overall)\b/i;
const SUMMARY_ROW = /^(totals?|sum|cumulative|cascaded?|overall|system)\W*$/i;

export const PASTE_ADVICE =
  'Without headings, the columns are name, gain, NF, IIP3 and output P1dB. With headings they may come in any order, and may also be Loss, Te, Temperature, OIP3 or IP1dB.';

export interface PastedRows {
  /** Each stage's inputs, as text. A cell that is no value is kept, and its error shows beside it. */
  stages: Record<string, string>[];
  /** What was made of the rows and columns, in words. */
  report: string;
}

const withoutDb = (cell: string): string => cell.replace(/ *dbm?$/i, '');
const isLevel = (cell = ''): boolean => isBareNumber(withoutDb(cell));
const isZero = (cell = ''): boolean => /^[-+−]?[0.,]+$/.test(withoutDb(cell));

function inputFor(heading: string): string | undefined {
  const bare = heading.replace(/[([].*|[\s_]/g, '').toLowerCase();
  return SUMMARY.test(heading) ? undefined : Object.keys(HEADINGS).find((name) => HEADINGS[name].test(bare));
}

export function readPastedRows(text: string): PastedRows {
  const rows = parseTable(text);
  if (rows.filter(([first]) => /^(gain|nf)$/.test(inputFor(first) ?? '')).length > 1) {
    throw new InputError('bad-row', 'These stages stand side by side. Transpose them, so that each has a row.');
  }
  const headingRow = rows.findIndex(
    (row) => !row.some(isLevel) && row.some((cell) => (inputFor(cell) ?? 'name') !== 'name'),
  );
  const headings = rows[headingRow];
  const below = rows.slice(headingRow + 1);
  const body = below.filter(
    (row) => row.some((cell) => /^[-+−–]?[.,]?\d/.test(cell)) && !row.some((cell) => SUMMARY_ROW.test(cell)),
  );
  // A heading that comes again is most often the cumulative figure.
  const columns =
    headings?.map(inputFor).map((name, at, all) => (all.indexOf(name) === at ? name : undefined)) ?? guessColumns(body);

  if (body.length === 0 || !columns.some((name) => name === 'gain' || name === 'loss'))
    throw new InputError('no-data', `No rows with a gain or a loss were found. ${PASTE_ADVICE}`);
  if (body.length > LIMITS.stages)
    throw new InputError('too-large', `There are ${body.length} rows, and the limit is ${LIMITS.stages} stages.`);

  const outranked = new Set<string>();
  const stages = body.map((row) => withoutRivals(inputsOf(row, columns, headings), outranked));
  const unused = headings?.filter((heading, at) => heading && !columns[at]).map(quoted) ?? [];
  const overruled = headings?.filter((_, at) => outranked.has(columns[at] ?? '')).map(quoted) ?? [];
  const skipped = below.filter((row) => !body.includes(row)).map((row) => quoted(row.filter(Boolean).join(' ')));
  const report = [
    `Added ${stages.length} ${stages.length === 1 ? 'stage' : 'stages'}.`,
    !headings &&
      `There were no headings, so the columns were taken as ${columns.includes('name') ? 'name, ' : ''}gain, NF, IIP3 and output P1dB.`,
    unused.length > 0 && `Not used: ${unused.join(', ')}.`,
    overruled.length > 0 && `Where a row gave one quantity twice, ${overruled.join(', ')} was not used.`,
    skipped.length > 0 && `Skipped: ${skipped.slice(0, 5).join(', ')}${skipped.length > 5 ? ' and more' : ''}.`,
  ];
  return { stages, report: report.filter(Boolean).join(' ') };
}

function guessColumns(body: string[][]): (string | undefined)[] {
  if (!body.every(([first]) => isLevel(first))) return WITHOUT_HEADINGS;
  const isNumbered = body.every(([, second]) => /^\p{L}/u.test(second ?? ''));
  return isNumbered ? [undefined, ...WITHOUT_HEADINGS] : WITHOUT_HEADINGS.slice(1);
}

function inputsOf(row: string[], columns: (string | undefined)[], headings: string[] = []): Record<string, string> {
  const inputs: Record<string, string> = {};
  columns.forEach((name, at) => {
    const cell = row[at];
    const unit = name !== 'name' && /[([](.+)[)\]]/.exec(headings[at] ?? '')?.[1];
    if (name && cell && !/^([-–—]|n\/?a)$/i.test(cell))
      inputs[name] = unit && isBareNumber(cell) ? `${cell} ${unit}` : cell;
  });
  return inputs;
}

function withoutRivals(given: Record<string, string>, outranked: Set<string>): Record<string, string> {
  const inputs = { ...given };
  // With a column for each, the one that does not apply holds a zero.
  if (inputs.gain && inputs.loss && [inputs.gain, inputs.loss].some(isZero))
    delete inputs[isZero(inputs.loss) ? 'loss' : 'gain'];
  for (const name of RIVALS.flatMap((rivals) => rivals.filter((each) => each in inputs).slice(1))) {
    outranked.add(name);
    delete inputs[name];
  }
  // Spreadsheets give a cable a negative gain and no noise figure.
  const { gain = '', ...rest } = inputs;
  return /^[-−–]/.test(gain) && !('nf' in rest || 'noiseTemperature' in rest)
    ? { ...rest, loss: gain.slice(1) }
    : inputs;
}
