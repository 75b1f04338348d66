import { outlines } from './region.js';
import { chooseTerminations, reachable, type Choice as Found } from './choose.js';
import { boundsOf, Trade, type Limits } from './trade.js';
import type { Device } from '../two-ports/device.js';

export interface Choice extends Found {
  /** The VSWR that a port with no limit was held to, to keep it from the edge of oscillation. */
  heldVswr?: number;
  /** Whether the limits can be met only close to oscillation. */
  isPrecarious?: boolean;
}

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

/** A port with no limit is kept within the first of these that it can be, since the last hundredth of a decibel lies on the edge of oscillation. */
const WARY_VSWRS = [20, 50, 200];

/** A drag of a termination asks for the same again and again. */
let last: { key: string; freedom: Freedom } | undefined;

export function findFreedom(device: Device, given: Limits): Freedom {
  const key = JSON.stringify([device, given]);
  if (last?.key === key) return last.freedom;
  const limits = device.noise ? given : { ...given, maxNfDb: undefined };
  const strongest = chooseWarily(device, limits, 'gain');
  const [trade, bounds] = [new Trade(device), boundsOf(limits)];
  const isLimited = Object.values(limits).some((limit) => limit !== undefined);
  const freedom = {
    limits,
    'best-noise': device.noise && chooseWarily(device, limits, 'noise'),
    'best-gain': strongest,
    reachable: reachable(device, limits),
    region:
      isLimited && strongest.met
        ? outlines((re, im) => trade.at(re, im).excess(bounds) === 0, strongest.point.gammaS)
        : [],
  };
  last = { key, freedom };
  return freedom;
}

function chooseWarily(device: Device, limits: Limits, prefer: 'noise' | 'gain'): Choice {
  const free = chooseTerminations(device, limits, { prefer });
  const { vswrIn = Infinity, vswrOut = Infinity } = free.point;
  const worst = Math.max(limits.maxVswrIn ? 1 : vswrIn, limits.maxVswrOut ? 1 : vswrOut);
  for (const heldVswr of WARY_VSWRS.filter((vswr) => vswr < worst)) {
    const held = chooseTerminations(
      device,
      { ...limits, maxVswrIn: limits.maxVswrIn ?? heldVswr, maxVswrOut: limits.maxVswrOut ?? heldVswr },
      { prefer },
    );
    if (held.met || !free.met) return { ...held, heldVswr, isPrecarious: heldVswr > WARY_VSWRS[0] };
  }
  return { ...free, isPrecarious: worst > WARY_VSWRS[0] };
}
