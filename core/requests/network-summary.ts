import type { Problem } from '../errors.js';
import { allRows, refine, thin } from '../networks/grids.js';
import { covers } from '../networks/interpolate.js';
import type { Network } from '../networks/network.js';
import { deviceAt } from '../two-ports/device.js';
import { operatingPoint } from '../two-ports/operating-point.js';

/** What a page needs to know about a network whose data stays in the worker. */
export interface NetworkSummary {
  ports: number;
  z0: number[];
  range: [number, number];
  /** Where there are both noise data and S-parameters. */
  noiseRange?: [number, number];
  /** The frequencies that a slider stops at: the rows, thinned or filled in. */
  stops: Float64Array;
  /** A row near the middle of the noise data, on a logarithmic scale: if possible, one where the quietest design is stable. */
  defaultFrequency: number;
  warnings: Problem[];
}

const FEWEST_STOPS = 10;
const MOST_STOPS = 1000;

export function summarize(network: Network): NetworkSummary {
  const { ports, z0, frequencies, noise, warnings = [] } = network;
  const rows = allRows(network);
  const withNoise = rows.filter((frequency) => noise && covers(noise.frequencies, frequency));
  const measured = noise?.frequencies.filter((frequency) => covers(frequencies, frequency));
  const choices = [measured, withNoise].find((candidates) => candidates?.length) ?? frequencies;
  return {
    ports,
    z0,
    range: ends(frequencies),
    ...(withNoise.length > 0 && { noiseRange: ends(withNoise) }),
    stops: thin(refine(rows, FEWEST_STOPS), MOST_STOPS),
    defaultFrequency: firstFrequency(network, thin(choices, MOST_STOPS)),
    warnings,
  };
}

function ends(rows: Float64Array): [number, number] {
  return [rows[0], rows[rows.length - 1]];
}

function firstFrequency(network: Network, rows: Float64Array): number {
  const [low, high] = ends(rows);
  // Sweeps often start near 0 Hz, far below where the part is meant to work.
  const middle = Math.sqrt(Math.max(low, high / 20) * high);
  const nearestFirst = rows.toSorted((a, b) => Math.abs(a - middle) - Math.abs(b - middle));
  const isStable = (frequency: number): boolean => {
    const device = deviceAt(network, frequency);
    return device.noise !== undefined && operatingPoint(device, { gammaS: device.noise.gammaOpt }).stable;
  };
  return (network.noise && nearestFirst.find(isStable)) ?? nearestFirst[0];
}
