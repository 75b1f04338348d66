import { outlines } from '../optimisation/region.js';
import { chooseTerminations, reachable, type Choice as Found } from '../optimisation/terminations.js';
import { boundsOf, Trade, type Limits } from '../optimisation/trade.js';
import type { Device } from '../two-ports/device.js';

export interface Choice extends Found {
  /** The VSWR that a port with no limit was held to, to keep it from the edge of oscillation. */
  heldVswr?: number;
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

/** A port with no limit is kept within this where it can be, since the last hundredth of a decibel lies on the edge of oscillation. */
const WARY_VSWR = 20;

/** A drag of a termination asks for the same again and again. */
let last: { key: string; freedom: Freedom } | undefined;

export function findFreedom(device: Device, given: Limits): Freedom {
  const key = JSON.stringify([device, given]);
  if (last?.key === key) return last.freedom;
  const limits = device.noise ? given : { ...given, maxNfDb: undefined };
  const wary = { ...limits, maxVswrIn: limits.maxVswrIn ?? WARY_VSWR, maxVswrOut: limits.maxVswrOut ?? WARY_VSWR };
  const choose = (prefer: 'noise' | 'gain'): Choice => {
    const free = chooseTerminations(device, limits, { prefer });
    const { vswrIn = Infinity, vswrOut = Infinity } = free.point;
    if (vswrIn <= wary.maxVswrIn * 1.01 && vswrOut <= wary.maxVswrOut * 1.01) return free;
    const held = chooseTerminations(device, wary, { prefer });
    return held.met || !free.met ? { ...held, heldVswr: WARY_VSWR } : free;
  };
  const strongest = choose('gain');
  const [trade, bounds] = [new Trade(device), boundsOf(limits)];
  const isLimited = Object.values(limits).some((limit) => limit !== undefined);
  const freedom = {
    limits,
    'best-noise': device.noise && choose('noise'),
    'best-gain': strongest,
    reachable: reachable(device, limits),
    region: isLimited && strongest.met ? outlines((re, im) => trade.at(re, im).excess(bounds) === 0, strongest.point.gammaS) : [],
  };
  last = { key, freedom };
  return freedom;
}
