import { InputError, quoted } from '../errors.js';
import type { Complex } from '../values/complex.js';
import { checkNoGap, gapsOf, noiseGapsOf, outsideGaps } from './gaps.js';
import { merged, refine } from './grids.js';
import { resample, resampleNoise } from './interpolate.js';
import { complexAt, sIndex, type Network } from './network.js';
import { renormalize, renormalizeNoise } from './renormalize.js';
import { checkCovered, covers, rowBelow } from './rows.js';

export interface TraceRequest {
  /** `s11`, `s22`… or `gamma-opt`. */
  parameter: string;
  /** The chart's reference. Every port is renormalised to it. */
  z0: number;
  /** Those outside the data are left out. */
  markers?: number[];
  from?: number;
  to?: number;
}

/** A reflection coefficient over frequency. */
export interface Trace {
  /** The port, counted from 1. Undefined for Γopt. */
  port?: number;
  frequencies: Float64Array;
  /** Real and imaginary parts in turn. */
  gamma: Float64Array;
  /** The points that follow a gap in the data. No line leads to them. */
  breaks: number[];
  markers: { frequency: number; gamma: Complex }[];
}

/** Enough points that straight lines between them follow the interpolated curve. */
const SMOOTH_POINTS = 200;

export function reflectionTrace(network: Network, { parameter, z0, markers = [], from, to }: TraceRequest): Trace {
  const port = portOf(parameter, network);
  const noise = port ? undefined : network.noise;
  const rows = (noise ?? network).frequencies;
  const low = from ?? rows[0];
  const high = to ?? rows[rows.length - 1];
  for (const frequency of [low, high]) checkCovered(rows, frequency, noise && 'noise data');
  if (low > high) throw new InputError('bad-value', 'The trace must not start above the frequency at which it ends.');

  const sample = (frequencies: Float64Array): Float64Array => {
    if (noise) return renormalizeNoise(resampleNoise(noise, frequencies), z0).gammaOpt;
    const { ports, s } = renormalize(resample(network, frequencies), z0);
    const diagonal = (port ?? 1) - 1;
    return new Float64Array(2 * frequencies.length).map(
      (_, at) => s[sIndex(ports, at >> 1, diagonal, diagonal) + (at & 1)],
    );
  };
  const gaps = noise ? noiseGapsOf(noise) : gapsOf(network);
  const inside = rows.filter((frequency) => frequency > low && frequency < high);
  const frequencies = outsideGaps(refine(merged([low, high], inside), SMOOTH_POINTS), gaps);
  if (frequencies.length === 0) checkNoGap(gaps, [low, high], noise && 'noise data');
  const isDrawn = (frequency: number): boolean =>
    covers(frequencies, frequency) && outsideGaps(Float64Array.of(frequency), gaps).length > 0;
  return {
    port,
    frequencies,
    gamma: sample(frequencies),
    breaks: gaps
      .filter((gap) => gap.every((edge) => covers(frequencies, edge)))
      .map(([, end]) => rowBelow(frequencies, end)),
    markers: [...new Set(markers)]
      .filter(isDrawn)
      .map((frequency) => ({ frequency, gamma: complexAt(sample(Float64Array.of(frequency)), 0) })),
  };
}

function portOf(parameter: string, { ports, noise }: Network): number | undefined {
  const name = parameter.trim().toLowerCase();
  if (/^(gamma|γ|g|s)[-_ ]?opt$/.test(name)) {
    if (!noise) throw new InputError('no-data', 'There is no Γopt to draw: the file has no noise data.');
    return undefined;
  }
  const port = Number(/^s(\d+)[,_]?\1$/.exec(name)?.[1]);
  if (!port)
    throw new InputError(
      'bad-value',
      `${quoted(parameter)} is not a reflection coefficient. A Smith chart shows s11, s22… or gamma-opt.`,
    );
  if (port > ports)
    throw new InputError('wrong-port-count', `There is no ${name.toUpperCase()}: the network is a ${ports}-port.`);
  return port;
}
