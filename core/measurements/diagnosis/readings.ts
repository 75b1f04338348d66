// The measured S-parameters that a fit must follow, and how far each may be out.
import { surroundings, type Band } from '../../amplifiers/coverage.js';
import { powerAt, S11, S12, S21, S22 } from '../../networks/flat.js';
import { outsideGaps, type Gap } from '../../networks/gaps.js';
import { merged } from '../../networks/grids.js';
import { spaced } from '../../networks/ranges.js';
import { rowBelow } from '../../networks/rows.js';
import { fromDb } from '../../values/decibels.js';
import { ROW } from '../measured-entries.js';
import { reflectionError, type Measurement } from '../measurement.js';

export interface Reading {
  /** Where the entry stands in a sweep's `s`. */
  at: number;
  entry: number;
  hertz: number;
  re: number;
  im: number;
  /** What the analyser and the model together may be out by. */
  error: number;
}

export interface Readings {
  frequencies: Float64Array;
  all: Reading[];
}

/** What lies between the model and the analyser, and is of no interest in itself. */
export interface Nuisances {
  /** Of the connectors, one way, in seconds. */
  inputDelay: number;
  outputDelay: number;
  /** The transistors' spread of gain, and the connectors' loss. */
  gainDb: number;
}

/** The fit reaches this far below and above the band. Further out, the models of the parts are too rough. */
const REACH = { below: 5, above: 2.5 };
const STEPS = { wide: 28, nearBand: 12 };
/** A transmission may be out by this share of itself, and by a floor that the pads raise. */
const TRANSMISSION_ERROR = { forward: 0.03, reverse: 0.06, floor: 1e-3, shareOfPeak: 0.01 };
/** The delay of each connector is looked for between these, in seconds. */
const DELAYS = { least: -0.2e-9, most: 1e-9, stepsInAPeriod: 24 };

export function readingsOf(measurement: Measurement, band: Band, range: Band, gaps: Gap[]): Readings {
  const { frequencies: rows, s, padLossDb } = measurement;
  const low = Math.max(band[0] / REACH.below, range[0]);
  const high = Math.min(band[1] * REACH.above, range[1]);
  const hasReading = (row: number): boolean => !s.subarray(ROW * row, ROW * (row + 1)).every(Number.isNaN);
  const usable = outsideGaps(
    rows.filter((hertz, row) => hertz >= low && hertz <= high && hasReading(row)),
    gaps,
  );
  if (usable.length === 0) return { frequencies: usable, all: [] };
  const wide = spaced(usable[0], usable[usable.length - 1], STEPS.wide);
  const wanted = [...wide, ...spaced(...surroundings(band, range), STEPS.nearBand)];
  const frequencies = merged(wanted.map((hertz) => usable[rowBelow(usable, hertz)]));

  const sizeAt = (hertz: number, entry: number): number => Math.sqrt(powerAt(s, rowBelow(rows, hertz), entry));
  const peak = Math.max(0, ...frequencies.map((hertz) => sizeAt(hertz, S21) || 0));
  const floor = TRANSMISSION_ERROR.floor * Math.sqrt(fromDb(padLossDb.input + padLossDb.output));
  const errorOf = (entry: number, size: number): number => {
    if (entry === S21) return TRANSMISSION_ERROR.forward * size + TRANSMISSION_ERROR.shareOfPeak * peak + floor;
    if (entry === S12) return TRANSMISSION_ERROR.reverse * size + floor;
    return reflectionError(entry === S11 ? padLossDb.input : padLossDb.output);
  };
  const all = Array.from(frequencies).flatMap((hertz, point) =>
    [S11, S12, S21, S22].flatMap((entry) => {
      const size = sizeAt(hertz, entry);
      const from = ROW * rowBelow(rows, hertz) + entry;
      const reading = { at: ROW * point + entry, entry, hertz, re: s[from], im: s[from + 1] };
      return Number.isNaN(size) ? [] : { ...reading, error: errorOf(entry, size) };
    }),
  );
  return { frequencies, all };
}

/** The real and imaginary parts of each reading's distance from the model's `s`, in units of its error. */
export function misfitsOf({ all }: Readings, s: Float64Array, nuisances: Nuisances): Float64Array {
  const { inputDelay, outputDelay, gainDb } = nuisances;
  const gain = Math.sqrt(fromDb(gainDb));
  const misfits = new Float64Array(2 * all.length);
  all.forEach(({ at, entry, hertz, re, im, error }, index) => {
    let delay = inputDelay + outputDelay;
    if (entry === S11) delay = 2 * inputDelay;
    if (entry === S22) delay = 2 * outputDelay;
    const scale = entry === S21 ? gain : 1;
    const cos = scale * Math.cos(2 * Math.PI * hertz * delay);
    const sin = scale * Math.sin(2 * Math.PI * hertz * delay);
    misfits[2 * index] = (s[at] * cos + s[at + 1] * sin - re) / error;
    misfits[2 * index + 1] = (s[at + 1] * cos - s[at] * sin - im) / error;
  });
  return misfits;
}

/** The delays that best line the model's phases up with the readings. A fit from elsewhere could be a turn out. */
export function alignedDelays({ frequencies, all }: Readings, s: Float64Array): Omit<Nuisances, 'gainDb'> {
  const step = 1 / (DELAYS.stepsInAPeriod * frequencies[frequencies.length - 1]);
  const count = Math.ceil((DELAYS.most - DELAYS.least) / step);
  /** For each delay of a whole path, from twice the least in steps of `step`, how well these entries agree. */
  const agreementOf = (...entries: number[]): Float64Array => {
    const agreement = new Float64Array(2 * count);
    for (const { at, entry, hertz, re, im, error } of all) {
      if (!entries.includes(entry)) continue;
      const weight = (Math.hypot(re, im) * Math.hypot(s[at], s[at + 1])) / error ** 2;
      const lead = Math.atan2(s[at + 1], s[at]) - Math.atan2(im, re);
      for (let path = 0; path < agreement.length; path++)
        agreement[path] += weight * Math.cos(lead - 2 * Math.PI * hertz * (2 * DELAYS.least + path * step));
    }
    return agreement;
  };
  const atInput = agreementOf(S11);
  const atOutput = agreementOf(S22);
  const through = agreementOf(S21, S12);
  let best = { agreement: -Infinity, input: 0, output: 0 };
  for (let input = 0; input < count; input++) {
    for (let output = 0; output < count; output++) {
      const agreement = atInput[2 * input] + atOutput[2 * output] + through[input + output];
      if (agreement > best.agreement) best = { agreement, input, output };
    }
  }
  return { inputDelay: DELAYS.least + best.input * step, outputDelay: DELAYS.least + best.output * step };
}
