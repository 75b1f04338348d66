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

export const PASTE_ADVICE = 'Without headings, the columns are name, gain, NF, IIP3 and output P1dB. With headings they may come in any order, and may also be Loss, Te, Temperature, OIP3 or IP1dB.';

export interface PastedRows {
  /** Each stage's inputs, as text. A cell that is no value is kept, and its error shows beside it. */
  stages: Record<string, string>[];
  /** What was made of the columns, in words. */
  report: string;
}

const isLevel = (cell: string): boolean => isBareNumber(cell.replace(/ *dbm?$/i, ''));

export function readPastedRows(text: string): PastedRows {
  const rows = parseTable(text);
  const [first = []] = rows;
  const named = first.map((heading) => Object.keys(HEADINGS).find((name) => HEADINGS[name].test(heading.replace(/[([].*|[\s_]/g, '').toLowerCase())));
  const hasHeadings = named.some(Boolean) && !first.some(isLevel);
  const body = hasHeadings ? rows.slice(1) : rows;
  const columns = hasHeadings ? named : WITHOUT_HEADINGS.slice(body.every(([cell]) => isLevel(cell)) ? 1 : 0);

  if (!body.some((row) => row.some(isLevel)) || !columns.some((name) => name === 'gain' || name === 'loss')) {
    throw new InputError('no-data', `No rows with a gain or a loss were found. ${PASTE_ADVICE}`);
  }
  if (body.length > LIMITS.stages) throw new InputError('too-large', `There are ${body.length} rows, and the limit is ${LIMITS.stages} stages.`);

  const units = first.map((heading) => (hasHeadings ? /[([](.+)[)\]]/.exec(heading)?.[1] : undefined));
  const stages = body.map((row) => {
    const cells = columns.flatMap((name, at) => {
      const cell = row[at];
      const isBlank = !cell || /^([-–—]|n\/?a)$/i.test(cell);
      return name && !isBlank ? [[name, name !== 'name' && units[at] && isBareNumber(cell) ? `${cell} ${units[at]}` : cell]] : [];
    });
    return asLossIfPassive(Object.fromEntries(cells));
  });

  const ignored = first.filter((heading, at) => heading && !columns[at]).map(quoted);
  const understood = hasHeadings ? '' : ` There were no headings, so the columns were taken as ${columns[0] === 'name' ? 'name, ' : ''}gain, NF, IIP3 and output P1dB.`;
  const left = hasHeadings && ignored.length > 0 ? ` Not used: ${ignored.join(', ')}. ${PASTE_ADVICE}` : '';
  return { stages, report: `Added ${stages.length} ${stages.length === 1 ? 'stage' : 'stages'}.${understood}${left}` };
}

/** Spreadsheets give a cable a negative gain and no noise figure. */
function asLossIfPassive({ gain, ...rest }: Record<string, string>): Record<string, string> {
  const { temperature, ...noisy } = rest;
  const hasNoise = rest.nf !== undefined || rest.noiseTemperature !== undefined;
  const inputs = hasNoise || temperature === undefined ? noisy : rest;
  if (gain === undefined) return inputs;
  return !hasNoise && /^[-−–]/.test(gain) ? { ...inputs, loss: gain.slice(1) } : { ...inputs, gain };
}
