// From the cells of one row to the inputs of one stage.
import { LARGEST_DB } from '../../limits.js';
import { unlessRefused } from '../../values/check.js';
import { toDb } from '../../values/decibels.js';
import { formatNumber } from '../../values/format.js';
import { noiseFigureOfTemperature } from '../../values/noise-temperature.js';
import { plainText } from '../../values/numerals.js';
import { isBareNumber, parseQuantity, type Unit } from '../../values/parse-quantity.js';
import { parseHeading } from './headings.js';
import type { StageRole } from './stage-columns.js';

const INPUT_UNITS = {
  gain: 'dB',
  loss: 'dB',
  nf: 'dB',
  noiseTemperature: 'K',
  temperature: 'K',
  iip3: 'dBm',
  oip3: 'dBm',
  ip1db: 'dBm',
  op1db: 'dBm',
} satisfies Record<string, Unit>;

export type FigureName = keyof typeof INPUT_UNITS;
/** A stage's inputs, as text. A cell that is no value is kept, so that its error can show beside it. */
export type StageInputs = Partial<Record<FigureName | 'name', string>>;

/** What one cell says of its stage. */
export interface StageFigure {
  name: FigureName;
  text: string;
  /** Undefined if the text is no value. */
  value?: number;
  column: number;
}

const INPUT_OF_ROLE: Partial<Record<StageRole, FigureName>> = {
  linearGain: 'gain',
  noiseFactor: 'nf',
  dsbNf: 'nf',
  celsius: 'temperature',
};
const POWER_SYMBOLS: Record<string, string> = { dbw: 'dBW', w: 'W', mw: 'mW', µw: 'µW', uw: 'µW' };
const BLANK = /^(-*|n\.?\/?a\.?|none)$/i;
const INFINITE = /^\+?(∞|inf\.?|infinite|infinity|linear|ideal)( ?dbm)?$/i;
/** With equal gain in both sidebands, the single-sideband noise factor is twice the double-sideband one. */
export const DSB_TO_SSB_DB = toDb(2);

/** Undefined for a cell that gives nothing. `offsetDb` is added to its value. */
export function readFigure(
  cell: string,
  role: Exclude<StageRole, 'unused' | 'name'>,
  heading: string,
  column: number,
  offsetDb = 0,
): StageFigure | undefined {
  const name = INPUT_OF_ROLE[role] ?? (role as FigureName);
  const unit = INPUT_UNITS[name];
  const plain = plainText(cell).replace(/ *\(?SSB\)?$/i, '');
  if (BLANK.test(plain) || (unit === 'dBm' && INFINITE.test(plain))) return undefined;

  const isBare = isBareNumber(plain);
  if (isBare && (role === 'linearGain' || role === 'noiseFactor')) {
    const ratio = unlessRefused(() => parseQuantity(plain, '')) ?? 0;
    return ratio > 0 ? inDecibels(name, toDb(ratio), column) : { name, text: `ratio ${plain}`, column };
  }
  const text = isBare ? `${plain} ${symbolOf(role, unit, heading)}` : plain;
  const value = unlessRefused(() => parseQuantity(text, unit));
  if (value === undefined) return { name, text: isBare ? text : cell, column };
  // Spreadsheets have no infinity, so they give a linear stage an intercept such as 999.
  if (unit === 'dBm' && value > LARGEST_DB) return undefined;
  return offsetDb === 0 ? { name, text, value, column } : inDecibels(name, value + offsetDb, column);
}

function inDecibels(name: FigureName, value: number, column: number): StageFigure {
  return { name, text: `${formatNumber(value)} dB`, value, column };
}

function symbolOf(role: StageRole, unit: Unit, heading: string): string {
  if (role === 'celsius') return '°C';
  return (unit === 'dBm' && POWER_SYMBOLS[parseHeading(heading).unit]) || unit;
}

/** Ways to give one thing. Where a row's figures agree, the way that is listed first is kept. */
export const ALTERNATIVES: FigureName[][] = [
  ['gain', 'loss'],
  ['nf', 'noiseTemperature'],
  ['temperature'],
  ['iip3', 'oip3'],
  ['ip1db', 'op1db'],
];

/** A figure in the terms of the first of its alternatives, for a stage of this gain. NaN if it is no value. */
export function comparable({ name, value = NaN }: StageFigure, gainDb: number): number {
  if (name === 'loss') return -value;
  if (name === 'noiseTemperature') return noiseFigureOfTemperature(value);
  return name === 'oip3' || name === 'op1db' ? value - gainDb : value;
}

export function stageInputs(name: string | undefined, figures: StageFigure[]): StageInputs {
  const inputs: StageInputs = name ? { name } : {};
  for (const figure of figures) inputs[figure.name] = figure.text;
  // A noise figure already counts the part's temperature.
  if (inputs.nf ?? inputs.noiseTemperature) {
    delete inputs.temperature;
    return inputs;
  }
  // Spreadsheets give a cable a negative gain and no noise figure.
  const gainDb = figures.find((figure) => figure.name === 'gain')?.value;
  if (gainDb !== undefined && gainDb <= 0) {
    inputs.loss = `${formatNumber(-gainDb, 12)} dB`;
    delete inputs.gain;
  }
  return inputs;
}
