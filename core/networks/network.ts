import { InputError, type Problem } from '../errors.js';
import type { Complex } from '../values/complex.js';
import type { NoiseParameters } from './noise-parameters.js';

/** S-parameters over frequency, as plain data. */
export interface Network {
  ports: number;
  /** Strictly rising, in hertz. */
  frequencies: Float64Array;
  /** Real and imaginary parts in turn, matrix after matrix, row by row: see `sIndex`. */
  s: Float64Array;
  /** Reference resistance of each port. */
  z0: number[];
  noise?: NoiseData;
  warnings: Problem[];
  /** For a file that holds several networks: the name of each, and the number of this one, counted from 1. */
  biasPoints?: { names: string[]; chosen: number };
}

/** A two-port's noise parameters, on a frequency grid of their own. */
export interface NoiseData {
  frequencies: Float64Array;
  fminDb: Float64Array;
  /** Real and imaginary parts in turn. */
  gammaOpt: Float64Array;
  rnOhms: Float64Array;
  /** The resistance that Γopt refers to. A version 2 file may give port 1 another. */
  z0: number;
}

export type NoiseRow = NoiseParameters & { frequency: number };

export interface NetworkRows {
  /** `s[i][j]` is S(i+1)(j+1). */
  rows: { frequency: number; s: Complex[][] }[];
  /** One resistance, or one for each port. 50 Ω by default. */
  z0?: number | number[];
  /** Γopt refers to port 1's resistance. */
  noise?: NoiseRow[];
}

/** Where the real part of S(i+1)(j+1) at a row stands in `Network.s`. */
export function sIndex(ports: number, row: number, i: number, j: number): number {
  return 2 * ((row * ports + i) * ports + j);
}

export function packNoise(rows: NoiseRow[], z0: number): NoiseData {
  return {
    frequencies: Float64Array.from(rows, (row) => row.frequency),
    fminDb: Float64Array.from(rows, (row) => row.fminDb),
    gammaOpt: interleave(rows.map((row) => row.gammaOpt)),
    rnOhms: Float64Array.from(rows, (row) => row.rnOhms),
    z0,
  };
}

export function noiseRow({ frequencies, fminDb, gammaOpt, rnOhms }: NoiseData, row: number): NoiseRow {
  return {
    frequency: frequencies[row],
    fminDb: fminDb[row],
    gammaOpt: complexAt(gammaOpt, 2 * row),
    rnOhms: rnOhms[row],
  };
}

export function complexAt(values: Float64Array, index: number): Complex {
  return { re: values[index], im: values[index + 1] };
}

export function interleave(values: Complex[]): Float64Array {
  return Float64Array.from(values.flatMap(({ re, im }) => [re, im]));
}

export function checkReference(z0: number): void {
  if (!(z0 > 0 && z0 < Infinity))
    throw new InputError('bad-value', `A reference resistance must be above 0 Ω, not ${z0}.`, { field: 'z0' });
}

/** Which of S11, S12, S21 and S22 the file fills with stand-ins. No verdict on stability or match may rest on them. */
export function placeholdersOf({ warnings = [] }: Pick<Network, 'warnings'>): string[] {
  return warnings.flatMap(({ code, field }) => (code === 'placeholder' && field ? field.split(' ') : []));
}

export function rangeOf({ frequencies }: Network): [low: number, high: number] {
  return [frequencies[0], frequencies[frequencies.length - 1]];
}
