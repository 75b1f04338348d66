// Whether a circuit oscillates between ends of Z0, by Nyquist's criterion.
//
// It does if det(I − Sd·Se) goes round the origin as frequency rises. That determinant is the product of 1 − λ over
// the return ratios λ, so it goes round once for each time that a ratio crosses the real axis clockwise beyond +1.
// Counting those crossings needs no data from 0 Hz to infinity, as following the determinant's own phase would.
import type { Problem } from '../errors.js';
import { rowBelow } from '../networks/rows.js';
import { formatFrequency } from '../values/format.js';
import type { SweptLocus, Sweep } from './sweep.js';

/** A place where a return ratio is real and above 1: a wave comes back to a transistor in phase, and larger. */
interface Crossing {
  frequency: number;
  /** An anticlockwise crossing undoes a clockwise one. */
  isClockwise: boolean;
}

/** The first and last of some points that have no gap in the data between them. */
interface Run {
  first: number;
  last: number;
}

export interface LoopCheck {
  /** The frequencies near which it oscillates. */
  oscillations: number[];
  /** Where a loop has gain but the data ends before its turn does, so that the test cannot decide. */
  undecided: number[];
}

/** A step of a locus is short enough to be taken as straight if it is below this share of its distance from +1. */
const STRAIGHT_SHARE = 0.5;
/** Inside the unit circle, a step this short is taken to stay there, however near to +1 it is. */
const SHORT_STEP = 0.25;
/** At an end of the data, a ratio this little past +1 is the rounding of an |S11| of 1. */
const END_ROUNDING = 1e-3;

/** Reads the loci as straight between the sweep's points: see `coarseSteps`. */
export function checkLoops(sweep: Sweep, loci = sweep.returnRatios()): LoopCheck {
  const { frequencies } = sweep;
  const runs = unbrokenRuns(sweep);
  const crossings = runs.flatMap((run) => loci.flatMap((locus) => crossingsOf(frequencies, locus, run)));
  const clockwise = crossings.filter(({ isClockwise }) => isClockwise);
  const undecided: number[] = [];
  for (const { frequency, isClockwise } of crossings) {
    if (isClockwise) continue;
    // With none to undo, its partner lies outside the data, and there may be more.
    if (clockwise.length === 0) undecided.push(frequency);
    clockwise.sort((a, b) => Math.abs(a.frequency - frequency) - Math.abs(b.frequency - frequency)).shift();
  }
  for (const end of new Set(runs.flatMap(({ first, last }) => [first, last]))) {
    if (loopRisk(loci, end) > END_ROUNDING) undecided.push(frequencies[end]);
  }
  return {
    oscillations: clockwise.map(({ frequency }) => frequency).sort((a, b) => a - b),
    undecided: undecided.sort((a, b) => a - b),
  };
}

export function isQuiet({ oscillations, undecided }: LoopCheck): boolean {
  return oscillations.length === 0 && undecided.length === 0;
}

/** How far the return ratios reach to the right of +1. With this below 0 everywhere, a circuit cannot oscillate. */
export function loopRisk(loci: SweptLocus[], point: number): number {
  let most = -Infinity;
  for (const locus of loci) if (locus[2 * point] > most) most = locus[2 * point];
  return Math.max(most, 0) - 1;
}

/** The points from which the step to the next is too long to tell on which side of +1 a locus passes. */
export function coarseSteps(sweep: Sweep, loci = sweep.returnRatios()): number[] {
  const points = new Set<number>();
  for (const { first, last } of unbrokenRuns(sweep)) {
    for (const locus of loci) {
      for (let point = first; point < last; point++) if (isCoarse(locus, 2 * point)) points.add(point);
    }
  }
  return [...points].sort((a, b) => a - b);
}

function isCoarse(locus: SweptLocus, at: number): boolean {
  const fromRe = locus[at];
  const fromIm = locus[at + 1];
  const toRe = locus[at + 2];
  const toIm = locus[at + 3];
  const stepSquared = (toRe - fromRe) ** 2 + (toIm - fromIm) ** 2;
  const isInside = fromRe ** 2 + fromIm ** 2 < 1 && toRe ** 2 + toIm ** 2 < 1;
  if (isInside && stepSquared < SHORT_STEP ** 2) return false;
  const distanceSquared = Math.min((fromRe - 1) ** 2 + fromIm ** 2, (toRe - 1) ** 2 + toIm ** 2);
  return stepSquared > STRAIGHT_SHARE ** 2 * distanceSquared;
}

function unbrokenRuns(sweep: Sweep): Run[] {
  const { frequencies } = sweep;
  // 0 Hz is left out: there every ratio is real, and an open gate behind a DC block puts one at +1 exactly.
  let first = frequencies[0] > 0 ? 0 : 1;
  const runs: Run[] = [];
  for (const [low, high] of sweep.gaps()) {
    const last = rowBelow(frequencies, (low + high) / 2);
    if (last < first || frequencies[last] >= high) continue;
    runs.push({ first, last });
    first = last + 1;
  }
  if (first < frequencies.length) runs.push({ first, last: frequencies.length - 1 });
  return runs;
}

function crossingsOf(frequencies: Float64Array, locus: SweptLocus, { first, last }: Run): Crossing[] {
  const crossings: Crossing[] = [];
  for (let point = first; point < last; point++) {
    const at = 2 * point;
    const startsAbove = locus[at + 1] > 0;
    const endsAbove = locus[at + 3] > 0;
    if (startsAbove === endsAbove) continue;
    const share = locus[at + 1] / (locus[at + 1] - locus[at + 3]);
    const gain = locus[at] + share * (locus[at + 2] - locus[at]);
    const frequency = frequencies[point] + share * (frequencies[point + 1] - frequencies[point]);
    if (gain > 1) crossings.push({ frequency, isClockwise: startsAbove });
  }
  return crossings;
}

/** The oscillations that a sweep shows by itself, but for those that its points are too far apart to be sure of. */
export function oscillationsIn(sweep: Sweep): number[] {
  const { frequencies } = sweep;
  const loci = sweep.returnRatios();
  const { oscillations } = checkLoops(sweep, loci);
  if (oscillations.length === 0) return [];
  const unsure = coarseSteps(sweep, loci);
  return oscillations.filter(
    (frequency) => !unsure.some((point) => frequency >= frequencies[point] && frequency <= frequencies[point + 1]),
  );
}

export function oscillationWarning(oscillations: number[]): Problem {
  const places = oscillations.map((frequency) => formatFrequency(frequency, 3)).join(' and ');
  return { code: 'oscillates', message: `The circuit oscillates near ${places}, so it will not have this response.` };
}
