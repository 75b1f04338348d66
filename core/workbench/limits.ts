import { outlines } from '../optimisation/region.js';
import { chooseTerminations, reachable, type Choice } from '../optimisation/terminations.js';
import { boundsOf, Trade, type Limits } from '../optimisation/trade.js';
import type { Device } from '../two-ports/device.js';

/** What the reader's limits leave of a device. */
export interface Freedom {
  limits: Limits;
  /** Undefined without noise data. */
  'best-noise'?: Choice;
  'best-gain': Choice;
  /** For each limit: the best that its figure can be while the others hold. */
  reachable: Limits;
  /** The outlines of the sources that can meet the limits with some load. */
  region: Float64Array[];
}

/** A drag of a termination asks for the same again and again. */
let last: { key: string; freedom: Freedom } | undefined;

export function findFreedom(device: Device, given: Limits): Freedom {
  const key = JSON.stringify([device, given]);
  if (last?.key === key) return last.freedom;
  const limits = device.noise ? given : { ...given, maxNfDb: undefined };
  const strongest = chooseTerminations(device, limits, { prefer: 'gain' });
  const [trade, bounds] = [new Trade(device), boundsOf(limits)];
  const isLimited = Object.values(limits).some((limit) => limit !== undefined);
  const freedom = {
    limits,
    'best-noise': device.noise && chooseTerminations(device, limits),
    'best-gain': strongest,
    reachable: reachable(device, limits),
    region: isLimited && strongest.met ? outlines((re, im) => trade.at(re, im).excess(bounds) === 0, strongest.point.gammaS) : [],
  };
  last = { key, freedom };
  return freedom;
}
