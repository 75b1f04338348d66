import { InputError, type Problem } from '../errors.js';
import { LIMITS } from '../limits.js';
import { isFiniteComplex, type Complex } from '../values/complex.js';
import { formatFrequency } from '../values/format.js';
import { noiseFault, type NoiseParameters } from './noise-parameters.js';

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

/** Builds a network from plain rows, in rising order of frequency. */
export function createNetwork({ rows, z0 = 50, noise }: NetworkRows): Network {
  if (rows.length === 0) throw new InputError('no-data', 'A network needs at least one row.');
  const ports = rows[0].s.length;
  for (const { frequency, s } of rows) {
    if (s.length !== ports || s.some((line) => line.length !== ports || !line.every(isFiniteComplex))) {
      throw new InputError(
        'bad-row',
        `The row at ${formatFrequency(frequency)} is not a ${ports} × ${ports} matrix of complex numbers.`,
      );
    }
  }
  const references = typeof z0 === 'number' ? new Array<number>(ports).fill(z0) : [...z0];
  const network: Network = {
    ports,
    frequencies: Float64Array.from(rows, (row) => row.frequency),
    s: interleave(rows.flatMap((row) => row.s.flat())),
    z0: references,
    ...(noise?.length && { noise: packNoise(noise, references[0]) }),
    warnings: [],
  };
  checkNetwork(network);
  return network;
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

function interleave(values: Complex[]): Float64Array {
  return Float64Array.from(values.flatMap(({ re, im }) => [re, im]));
}

export function checkReference(z0: number): void {
  if (!(z0 > 0 && z0 < Infinity))
    throw new InputError('bad-value', `A reference resistance must be above 0 Ω, not ${z0}.`, { field: 'z0' });
}

/** Refuses an object from outside that breaks the rules of `Network`. */
export function checkNetwork(network: Network): void {
  const { ports, frequencies, s, z0, noise } = network;
  const fits =
    ports >= 1 &&
    frequencies?.length > 0 &&
    z0?.length === ports &&
    s?.length === sIndex(ports, frequencies.length, 0, 0);
  if (!fits) throw new InputError('bad-value', 'This is not a network. Make one with readTouchstone or createNetwork.');
  if (ports > LIMITS.ports)
    throw new InputError('too-large', `The network has ${ports} ports, and the limit is ${LIMITS.ports}.`);
  if (!s.every(Number.isFinite))
    throw new InputError('bad-row', 'The network holds an S-parameter that is not a finite number.');
  z0.forEach(checkReference);
  checkRising(frequencies);
  if (!noise) return;

  if (ports !== 2) throw new InputError('wrong-port-count', `Noise data needs a two-port, not a ${ports}-port.`);
  checkReference(noise.z0);
  checkRising(noise.frequencies);
  noise.frequencies.forEach((frequency, row) => {
    const fault = noiseFault(noiseRow(noise, row));
    if (fault) throw new InputError('bad-row', `In the noise row at ${formatFrequency(frequency)}, ${fault.message}.`);
  });
}

function checkRising(frequencies: Float64Array): void {
  const rises = (frequency: number, at: number): boolean => (at > 0 ? frequency > frequencies[at - 1] : frequency >= 0);
  const row = frequencies.findIndex((frequency, at) => !(frequency < Infinity && rises(frequency, at)));
  if (row < 0) return;
  const found = `row ${row + 1} is at ${formatFrequency(frequencies[row])}`;
  throw new InputError('bad-row', `Frequencies must start at 0 Hz or above and rise, but ${found}.`);
}

/** Which of S11, S12, S21 and S22 the file fills with stand-ins. No verdict on stability or match may rest on them. */
export function placeholdersOf({ warnings = [] }: Pick<Network, 'warnings'>): string[] {
  return warnings.flatMap(({ code, field }) => (code === 'placeholder' && field ? field.split(' ') : []));
}

export function rangeOf({ frequencies }: Network): [low: number, high: number] {
  return [frequencies[0], frequencies[frequencies.length - 1]];
}
