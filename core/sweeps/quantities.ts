// Takes each quantity from a network, from noise parameters or from a table.
import type { SweepTable } from '../formats/tables/sweep-table.js';
import { gapsOf, noiseGapsOf, type Gap } from '../networks/gaps.js';
import { interpolateReal, resample, resampleNoise } from '../networks/interpolate.js';
import { placeholdersOf, sIndex, type Network, type NoiseData } from '../networks/network.js';
import { renormalize, renormalizeNoise } from '../networks/renormalize.js';
import { kAt, maximumGainAt, muAt } from '../two-ports/flat.js';
import { angleDegrees } from '../values/complex.js';
import { fromDb, toDb } from '../values/decibels.js';
import { gammaToVswr } from '../values/reflection.js';
import { quantityOfEntry, type QuantityKind, type SweepQuantity } from '../values/sweep-quantities.js';
import { groupDelays } from './group-delay.js';
import type { Doubt, SweepSeries } from './series.js';

/** What a file or a linked element gives. A table's column comes before what the network would give. */
export interface SweepData {
  network?: Network;
  /** Noise parameters that came with no network. */
  noise?: NoiseData;
  table?: SweepTable;
  /** Gaps that the network's rows may not show. */
  gaps?: Gap[];
  doubt?: Doubt;
}

/** From |Sij|². A port that gives back more than it gets is past every VSWR. */
const OF_POWER: Partial<Record<QuantityKind, (power: number) => number>> = {
  magnitude: toDb,
  'return-loss': (power) => -toDb(power),
  vswr: (power) => gammaToVswr({ re: Math.sqrt(power), im: 0 }) ?? Infinity,
};

const OF_TWO_PORT: Partial<Record<QuantityKind, (s: Float64Array, point: number) => number>> = {
  k: kAt,
  mu: muAt,
  'max-gain': (s, point) => toDb(maximumGainAt(s, point)),
};

/** Finding a network's gaps takes longer than plotting it. */
const knownGaps = new WeakMap<Network, Gap[]>();
/** Each quantity at a network's rows, so that a new marker or limit does not compute a whole lot again. */
const knownRows = new WeakMap<Network, Map<string, { z0?: number; values: Float64Array }>>();

/** Undefined if the data has no such quantity. With `z0`, a network is referred to that resistance. */
export function seriesOf(data: SweepData, quantity: SweepQuantity, z0?: number): SweepSeries | undefined {
  const { network, table, noise = network?.noise, gaps = [] } = data;
  const isRenormalized = z0 !== undefined && network !== undefined && network.z0.some((own) => own !== z0);
  const isNoise = quantity.kind === 'nf' || quantity.kind === 'nfmin';
  let series = table && !isRenormalized ? fromTable(table, quantity) : undefined;
  if (isNoise) series ??= noise && fromNoise(noise, quantity, z0 ?? network?.z0[0] ?? noise.z0);
  else series ??= network && fromNetwork(network, quantity, isRenormalized ? z0 : undefined);
  return series && { ...series, gaps: [...series.gaps, ...gaps], doubt: data.doubt ?? series.doubt };
}

function fromTable(
  { frequencies, columns, gaps }: SweepTable,
  { name, kind, ports }: SweepQuantity,
): SweepSeries | undefined {
  const ofPower = OF_POWER[kind];
  const column = columns[ports && ofPower ? quantityOfEntry(ports) : name];
  const first = column?.findIndex((value) => !Number.isNaN(value)) ?? -1;
  if (first < 0) return undefined;
  const end = column.findLastIndex((value) => !Number.isNaN(value)) + 1;
  const rows = frequencies.subarray(first, end);
  const sample = (wanted: Float64Array): Float64Array => {
    const decibels = interpolateReal(rows, column.subarray(first, end), wanted);
    return ofPower && kind !== 'magnitude' ? decibels.map((db) => ofPower(fromDb(db))) : decibels;
  };
  return { rows, gaps, sample };
}

function fromNoise(noise: NoiseData, { kind }: SweepQuantity, z0: number): SweepSeries {
  const sample = (wanted: Float64Array): Float64Array => {
    const { fminDb, gammaOpt, rnOhms } = renormalizeNoise(resampleNoise(noise, wanted), z0);
    if (kind === 'nfmin') return fminDb;
    // F = Fmin + 4·rn·|Γopt|²/|1 + Γopt|², which is `noiseFigureDb` at Γs = 0. A test holds it to that.
    return fminDb.map((db, point) => {
      const re = gammaOpt[2 * point];
      const im = gammaOpt[2 * point + 1];
      return toDb(fromDb(db) + ((4 * rnOhms[point]) / z0) * ((re * re + im * im) / ((1 + re) ** 2 + im * im)));
    });
  };
  return { rows: noise.frequencies, gaps: noiseGapsOf(noise), z0: [z0], sample };
}

function fromNetwork(
  whole: Network,
  { name: quantity, kind, ports }: SweepQuantity,
  z0?: number,
): SweepSeries | undefined {
  if (ports ? Math.max(...ports) > whole.ports : whole.ports !== 2) return undefined;
  const gaps = knownGaps.get(whole) ?? gapsOf(whole);
  knownGaps.set(whole, gaps);
  const network = { ...whole, noise: undefined };
  const rows = network.frequencies;
  const referred = (each: Network): Network => (z0 === undefined ? each : renormalize(each, z0));

  // A figure of the whole two-port draws on all four parameters, and so does a change of reference.
  const usesAll = !ports || z0 !== undefined;
  const isStandIn = placeholdersOf(network).some((name) => usesAll || name.toLowerCase() === quantityOfEntry(ports));
  const common = {
    rows,
    gaps,
    z0: z0 === undefined ? network.z0 : [z0],
    ...(isStandIn && { doubt: 'placeholder' as const }),
  };

  const [i, j] = (ports ?? []).map((port) => port - 1);
  if (kind === 'delay') {
    const delays = groupDelays(referred(network), i, j, gaps);
    return { ...common, sample: (wanted) => interpolateReal(rows, delays, wanted) };
  }
  const ofPower = OF_POWER[kind];
  const ofEntry = (s: Float64Array, point: number): number => {
    const at = sIndex(network.ports, point, i, j);
    const power = s[at] * s[at] + s[at + 1] * s[at + 1];
    if (ofPower) return ofPower(power);
    return power === 0 ? NaN : angleDegrees({ re: s[at], im: s[at + 1] });
  };
  const valueAt = OF_TWO_PORT[kind] ?? ofEntry;
  const sample = (wanted: Float64Array): Float64Array => {
    const { s } = referred(resample(network, wanted));
    const values = new Float64Array(wanted.length);
    for (let point = 0; point < values.length; point++) values[point] = valueAt(s, point);
    return values;
  };
  const byQuantity = knownRows.get(whole) ?? new Map();
  knownRows.set(whole, byQuantity);
  if (!byQuantity.has(quantity) || byQuantity.get(quantity).z0 !== z0)
    byQuantity.set(quantity, { z0, values: sample(rows) });
  const atRows = byQuantity.get(quantity).values;
  return { ...common, sample: (wanted) => lookUp(wanted, rows, atRows, sample) };
}

/** Most frequencies are rows, whose values are known. Only the others go to `sample`. */
function lookUp(
  wanted: Float64Array,
  rows: Float64Array,
  atRows: Float64Array,
  sample: SweepSeries['sample'],
): Float64Array {
  const values = new Float64Array(wanted.length);
  const between: number[] = [];
  let row = 0;
  for (let point = 0; point < wanted.length; point++) {
    while (row < rows.length - 1 && rows[row] < wanted[point]) row++;
    if (rows[row] === wanted[point]) values[point] = atRows[row];
    else between.push(point);
  }
  if (between.length === 0) return values;
  const sampled = sample(Float64Array.from(between, (point) => wanted[point]));
  for (const [at, point] of between.entries()) values[point] = sampled[at];
  return values;
}
