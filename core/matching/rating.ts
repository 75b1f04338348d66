import { propagationAt } from '../circuits/lines.js';
import { isLine, type Part } from '../circuits/parts.js';
import { gapsOf } from '../networks/gaps.js';
import { merged, thin } from '../networks/grids.js';
import { spaced } from '../networks/ranges.js';
import { toDb } from '../values/decibels.js';
import { isLoadFile, MatchEvaluator, type MatchTerminations, type Scattering } from './evaluator.js';

/** Where the return loss at port 1 is above a level. If it is `open`, the sweep ended first, so the band is wider. */
export interface Bandwidth {
  low: number;
  high: number;
  open: boolean;
}

export interface Rating {
  /** At the design frequency. */
  returnLossDb: number;
  /** What the parts dissipate: the inverse of the available gain. Ahead of a transistor it adds to the noise figure. */
  lossDb: number;
  /** Undefined where the return loss is below the level even at the design frequency. */
  bandwidth?: Bandwidth;
}

/** The band is sought this far to each side, as a share of the design frequency. */
const REACH = 0.99;
/** Points crowd round the design frequency, so that a narrow band is measured as well as a wide one. */
const CROWDED = { count: 36, nearest: 1e-4 };
/** Evenly spaced points fill the gaps far out. */
const EVEN = { from: 0.02, to: 1.98, steps: 49 };
const MOST_FILE_ROWS = 2000;
/** A stub is a short circuit once in each half wave. */
const NOTCH_ORDERS = [1, 2, 3, 4];

/** Rates built matches, with their bandwidth at a return loss of `levelDb`. */
export class MatchRater {
  private readonly evaluator: MatchEvaluator;
  private readonly frequency: number;
  /** The design frequency's point in the sweep. */
  private readonly center: number;
  /** |Γ| at the band's edges. */
  private readonly edgeGamma: number;
  private readonly gaps: ReturnType<typeof gapsOf>;

  constructor(terminations: MatchTerminations, levelDb: number) {
    this.frequency = terminations.frequency;
    this.evaluator = new MatchEvaluator(terminations, searchFrequencies(terminations));
    this.center = this.evaluator.frequencies.indexOf(this.frequency);
    this.gaps = isLoadFile(terminations.load) ? gapsOf(terminations.load) : [];
    this.edgeGamma = 10 ** (-levelDb / 20);
  }

  /** `solved` is the same network on its solved board. */
  rate(parts: Part[], solved?: Scattering): Rating {
    const { reflected, available } = this.evaluator.measure(solved ?? parts);
    const rating = {
      returnLossDb: -toDb(reflected[this.center]),
      lossDb: Math.max(-toDb(available[this.center]), 0),
    };
    const gammas = reflected.map(Math.sqrt);
    if (!(gammas[this.center] <= this.edgeGamma)) return rating;
    const notches = stubNotches(parts, this.frequency);
    const low = this.bandEdge(gammas, notches, -1);
    const high = this.bandEdge(gammas, notches, 1);
    return { ...rating, bandwidth: { low: low.frequency, high: high.frequency, open: low.open || high.open } };
  }

  /** Goes down or up from the design frequency, until |Γ| passes the level or a stub shorts the line. */
  private bandEdge(gammas: Float64Array, notches: number[], step: 1 | -1): { frequency: number; open: boolean } {
    const { frequencies } = this.evaluator;
    let inside = this.center;
    // The band is not followed across a gap in a load's file, since the load is unknown there.
    const goesOn = (point: number): boolean => {
      const middle = (frequencies[point] + frequencies[point + step]) / 2;
      return Number.isFinite(middle) && !this.gaps.some(([low, high]) => middle > low && middle < high);
    };
    while (goesOn(inside) && gammas[inside + step] <= this.edgeGamma) inside += step;
    const outside = inside + step;
    const open = !(goesOn(inside) && gammas[outside] > this.edgeGamma);
    let edge = frequencies[inside];
    if (!open) {
      const share = (this.edgeGamma - gammas[inside]) / (gammas[outside] - gammas[inside]);
      edge += share * (frequencies[outside] - frequencies[inside]);
    }
    const passed = notches.filter((notch) => step * (notch - this.frequency) > 0 && step * (edge - notch) > 0);
    if (passed.length === 0) return { frequency: edge, open };
    return { frequency: step > 0 ? Math.min(...passed) : Math.max(...passed), open: false };
  }
}

function searchFrequencies({ frequency, load }: MatchTerminations): ArrayLike<number> {
  const { count, nearest } = CROWDED;
  const offsets = Array.from({ length: count }, (_, step) => REACH * nearest ** (1 - step / (count - 1)));
  const shares = [
    1,
    ...offsets.flatMap((offset) => [1 - offset, 1 + offset]),
    ...spaced(EVEN.from, EVEN.to, EVEN.steps),
  ];
  const isInReach = (row: number): boolean => Math.abs(row / frequency - 1) < REACH;
  const fileRows = isLoadFile(load) ? thin(load.frequencies, MOST_FILE_ROWS).filter(isInReach) : [];
  return merged(
    shares.map((share) => frequency * share),
    fileRows,
  );
}

/** Where each stub is a short circuit. One of high impedance makes a notch too narrow for a sweep to find. */
function stubNotches(parts: Part[], frequency: number): number[] {
  return parts.flatMap((part) => {
    if (!isLine(part) || part.kind === 'line') return [];
    const halfWaves = propagationAt(part, frequency).radians / Math.PI;
    const earlier = part.kind === 'open-stub' ? 0.5 : 0;
    return NOTCH_ORDERS.map((order) => (frequency * (order - earlier)) / halfWaves);
  });
}
