import type { Device } from '../two-ports/device.js';
import { chooseTerminations, reachable, type Choice } from './choose.js';
import { linearLimits, type Limits } from './limits.js';
import { outlines } from './region.js';
import { SourceTrial } from './source-trial.js';

/** A choice that keeps clear of the edge of oscillation where it can. */
export interface GuardedChoice extends Choice {
  /** The VSWR that a port with no limit was held to. */
  heldVswr?: number;
  /** Whether the limits can be met only close to oscillation. */
  isPrecarious?: boolean;
}

/** What a device can do within the reader's limits. */
export interface Feasibility {
  limits: Limits;
  /** Undefined without noise data. */
  'best-noise'?: GuardedChoice;
  'best-gain': GuardedChoice;
  /** For each limit: the best that its figure can be while the others hold. */
  reachable: Limits;
  /** The outlines of the sources that can meet the limits with some load. */
  region: Float64Array[];
}

/**
 * The last hundredth of a decibel lies on the edge of oscillation, so a port with no limit is held to the first of
 * these that lets the limits be met.
 */
const GUARD_VSWRS = [20, 50, 200];

/** Dragging a termination asks for the same answer again and again. */
let cached: { key: string; feasibility: Feasibility } | undefined;

export function findFeasibility(device: Device, given: Limits): Feasibility {
  const key = JSON.stringify([device, given]);
  if (cached?.key === key) return cached.feasibility;

  const limits = device.noise ? given : { ...given, maxNfDb: undefined };
  const bestGain = chooseGuarded(device, limits, 'gain');
  const trial = new SourceTrial(device);
  const bounds = linearLimits(limits);
  const isFeasible = (re: number, im: number): boolean => trial.at(re, im).violation(bounds) === 0;
  const isLimited = Object.values(limits).some((limit) => limit !== undefined);
  const feasibility = {
    limits,
    'best-noise': device.noise && chooseGuarded(device, limits, 'noise'),
    'best-gain': bestGain,
    reachable: reachable(device, limits),
    region: isLimited && bestGain.met ? outlines(isFeasible, bestGain.point.gammaS) : [],
  };
  cached = { key, feasibility };
  return feasibility;
}

function chooseGuarded(device: Device, limits: Limits, prefer: 'noise' | 'gain'): GuardedChoice {
  const unguarded = chooseTerminations(device, limits, { prefer });
  const { vswrIn = Infinity, vswrOut = Infinity } = unguarded.point;
  const worstFreeVswr = Math.max(limits.maxVswrIn ? 1 : vswrIn, limits.maxVswrOut ? 1 : vswrOut);
  for (const heldVswr of GUARD_VSWRS.filter((vswr) => vswr < worstFreeVswr)) {
    const guards = { maxVswrIn: limits.maxVswrIn ?? heldVswr, maxVswrOut: limits.maxVswrOut ?? heldVswr };
    const guarded = chooseTerminations(device, { ...limits, ...guards }, { prefer });
    if (guarded.met || !unguarded.met) return { ...guarded, heldVswr, isPrecarious: heldVswr > GUARD_VSWRS[0] };
  }
  return { ...unguarded, isPrecarious: worstFreeVswr > GUARD_VSWRS[0] };
}
