// The built amplifier alone, from the files of a bench.
import type { Band } from '../amplifiers/coverage.js';
import { InputError } from '../errors.js';
import { powerAt, S11, S21, S22 } from '../networks/flat.js';
import type { Network } from '../networks/network.js';
import { seriesOf, type SweepData } from '../sweeps/quantities.js';
import { valuesAt, type SweepSeries } from '../sweeps/series.js';
import { kAt, muAt } from '../two-ports/flat.js';
import { fromDb, toDb } from '../values/decibels.js';
import { parseSweepQuantity } from '../values/sweep-quantities.js';
import type { Bench, BenchFile } from './bench.js';
import { joinSweeps, type Direction, type MeasuredTwoPort } from './join-sweeps.js';
import { partialTwoPort, ROW } from './measured-entries.js';
import { lossesOf, NO_PAD, padAt, type PadSweep, type Port } from './pads.js';

export type Level = 's11' | 's21' | 's22' | 'nf' | 'k' | 'mu';

export interface Measurement extends MeasuredTwoPort {
  /** In dB, but for K and μ. One that no file gives is undefined. */
  levels: Partial<Record<Level, SweepSeries>>;
  /** The loss in front of each port when its reflection was read, in the band. It magnifies the analyser's errors. */
  padLossDb: Record<Port, number>;
  /** Whether the output pad's noise is still in the noise figure, for want of the amplifier's gain. */
  hasOutputPadNoise: boolean;
}

type Pads = Record<Port, PadSweep>;

/** The error of an analyser's reflection: this much from its tracking, and as much from its directivity. */
const REFLECTION_ERROR = 0.01;
/** Pads that were not really there can take off more noise than was read. The result must stay a number. */
const LEAST_NOISE_FACTOR = 1e-3;

/** How far a reflection may be out that was read through a pad. Only the directivity's share grows. */
export function reflectionError(padLossDb: number): number {
  return REFLECTION_ERROR * (1 + fromDb(padLossDb));
}

/** `edges` are further frequencies at which it will be judged. */
export function measurementOf(bench: Bench, z0: number, band: Band, edges: number[] = []): Measurement {
  const pads = { input: padAt(bench, 'input', z0), output: padAt(bench, 'output', z0) };
  const { forward, reverse } = directionsOf(bench, pads, z0);
  const twoPort = joinSweeps(forward, reverse, [...band, ...edges]);
  if ((forward || reverse) && twoPort.s.every(Number.isNaN))
    throw new InputError('out-of-range', 'The pad’s file and the sweep have no frequencies in common.');

  const swept = sweptLevels(twoPort);
  const noisePads = bench.noisePads === 'none' ? { input: NO_PAD, output: NO_PAD } : pads;
  const read = (level: Level): SweepSeries | undefined => tabled(bench, level, z0);
  // A table's other columns were read in the same setup as its noise figures.
  const tablePads = read('nf') ? noisePads : pads;
  const levels = {
    ...swept,
    s21: swept.s21 ?? withLossesAdded(read('s21'), tablePads.input, tablePads.output),
    s11: swept.s11 ?? withLossesAdded(read('s11'), tablePads.input, tablePads.input),
    s22: swept.s22 ?? withLossesAdded(read('s22'), tablePads.output, tablePads.output),
  };
  const edgesOfBand = Float64Array.from(new Set(band));
  const lossDb = (pad: PadSweep): number => toDb(Math.max(1, ...lossesOf(pad, edgesOfBand).filter(Number.isFinite)));
  const noise = read('nf');
  const lacksGain = !levels.s21 || valuesAt(levels.s21, edgesOfBand).some(Number.isNaN);
  return {
    ...twoPort,
    levels: { ...levels, nf: noise && ownNoise(noise, noisePads, levels.s21) },
    padLossDb: { input: lossDb(forward?.near ?? tablePads.input), output: lossDb(reverse?.near ?? tablePads.output) },
    hasOutputPadNoise: noise !== undefined && lacksGain && lossDb(noisePads.output) > 0,
  };
}

function directionsOf(bench: Bench, { input, output }: Pads, z0: number): { forward?: Direction; reverse?: Direction } {
  const padsOf = {
    same: { near: output, far: input },
    swapped: { near: input, far: output },
    none: { near: NO_PAD, far: NO_PAD },
  };
  const asSwept = { reflection: 'S11', transmission: 'S21' } as const;
  const fromOtherEnd = { reflection: 'S22', transmission: 'S12' } as const;
  const [ahead, turned] = (['forward', 'reverse'] as const).map((role) => {
    const network = sweepOf(bench.files.filter((file) => file.role === role));
    return network && partialTwoPort(network, z0);
  });
  const turnedPads = padsOf[bench.reversePads ?? 'same'];

  let forward: Direction | undefined = ahead && { file: ahead, ...asSwept, near: input, far: output };
  let reverse: Direction | undefined = turned && { file: turned, ...asSwept, ...turnedPads };
  // A full two-port has both directions.
  if (ahead) reverse ??= { file: ahead, ...fromOtherEnd, ...padsOf.same };
  if (turned) forward ??= { file: turned, ...fromOtherEnd, near: turnedPads.far, far: turnedPads.near };
  return { forward, reverse };
}

function sweepOf(files: BenchFile[]): Network | undefined {
  const [first, second] = files.filter(({ network }) => network);
  if (second) {
    const names = [first, second].map(({ name }) => name ?? 'a file').join(' and ');
    throw new InputError('bad-value', `A measurement has one sweep each way, but ${names} go the same way. Keep one.`);
  }
  const ports = first?.network?.ports ?? 0;
  if (ports <= 2) return first?.network;
  const message = `This is a ${ports}-port. A measurement of an amplifier has one port or two.`;
  throw new InputError('wrong-port-count', `${first.name ?? 'The measurement'}: ${message}`);
}

function sweptLevels({ frequencies, s }: MeasuredTwoPort): Measurement['levels'] {
  const decibels = (entry: number): Float64Array => frequencies.map((_, point) => toDb(powerAt(s, point, entry)));
  const whereWhole = (figureAt: typeof kAt): Float64Array =>
    frequencies.map((_, point) => (isWholeAt(s, point) ? figureAt(s, point) : NaN));
  const columns = {
    s11: decibels(S11),
    s21: decibels(S21),
    s22: decibels(S22),
    k: whereWhole(kAt),
    mu: whereWhole(muAt),
  };
  const table = { frequencies, columns, gaps: [] };
  return Object.fromEntries(Object.keys(columns).map((name) => [name, seriesOf({ table }, parseSweepQuantity(name))]));
}

/** Whether all four S-parameters were measured there. */
export function isWholeAt(s: Float64Array, point: number): boolean {
  return !s.subarray(ROW * point, ROW * (point + 1)).some(Number.isNaN);
}

/** What a table gives, or for the noise figure also a file's noise parameters. */
function tabled({ files }: Bench, level: Level, z0: number): SweepSeries | undefined {
  const sources = files.filter(({ role }) => role === 'forward');
  const tables: SweepData[] = sources.map(({ table, noise }) => ({ table, noise }));
  const ofNetworks: SweepData[] = sources.map(({ network }) => ({ noise: network?.noise }));
  const seriesIn = (all: SweepData[]): SweepSeries[] =>
    all.flatMap((data) => seriesOf(data, parseSweepQuantity(level), z0) ?? []);
  const [first, second] = seriesIn(tables);
  if (second) throw new InputError('bad-value', `Two tables of the measurement give ${level.toUpperCase()}. Keep one.`);
  return first ?? seriesIn(ofNetworks)[0];
}

/** A level that was read through these two pads, without them. */
function withLossesAdded(series: SweepSeries | undefined, first: PadSweep, second: PadSweep): SweepSeries | undefined {
  if (!series) return undefined;
  const sample = (frequencies: Float64Array): Float64Array => {
    const [before, after] = [first, second].map((pad) => lossesOf(pad, frequencies));
    return series.sample(frequencies).map((db, point) => db + toDb(before[point] * after[point]));
  };
  return { ...series, sample };
}

/** Friis's formula for matched pads at 290 K, F = Lin·(Famp + (Lout − 1)/G), solved for Famp. */
function ownNoise(noise: SweepSeries, pads: Pads, gain?: SweepSeries): SweepSeries {
  const sample = (frequencies: Float64Array): Float64Array => {
    const before = lossesOf(pads.input, frequencies);
    const after = lossesOf(pads.output, frequencies);
    const gainDb = gain && valuesAt(gain, frequencies);
    return noise.sample(frequencies).map((db, point) => {
      const fromOutputPad = (after[point] - 1) / fromDb(gainDb?.[point] ?? NaN);
      const factor = fromDb(db) / before[point] - (fromOutputPad || 0);
      return toDb(Math.max(factor, LEAST_NOISE_FACTOR));
    });
  };
  return { ...noise, sample };
}
