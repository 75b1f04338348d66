// A wave that grows quickly does not ring where its loop is in phase, but where the return ratio λ is 1 at a complex
// frequency. One step of Halley's method from the first finds the second, and is exact for a single resonance.
import { Complex as Cx } from 'complex.js';
import type { CircuitModel } from './sweep.js';

/** The derivatives are taken over this share of the frequency, to each side. */
const STEP = 0.01;
/** A longer step than this share of the frequency has left the region in which the derivatives hold. */
const LONGEST_SHIFT = 0.25;
/** The most that λ may move in one step, as a share of its size. */
const LARGEST_TURN = 0.5;

/** The frequency at which a loop rings that is in phase at `inPhase`. `hasData` says where the model can be swept. */
export function poleFrequency(model: CircuitModel, inPhase: number, hasData: (frequency: number) => boolean): number {
  const frequencies = Float64Array.of(inPhase * (1 - STEP), inPhase, inPhase * (1 + STEP));
  if (!frequencies.every(hasData)) return inPhase;
  const loci = model.sweeper(frequencies, { noise: false })().returnRatios();
  const angleOf = (locus: ArrayLike<number>): number => Math.abs(Math.atan2(locus[3], locus[2]));
  const [locus] = loci.filter((each) => each[2] > 1).sort((a, b) => angleOf(a) - angleOf(b));
  if (!locus) return inPhase;

  const excessAt = (point: number): Cx => new Cx(locus[2 * point] - 1, locus[2 * point + 1]);
  const excess = excessAt(1);
  // A loop that turns this quickly has a high Q, and rings where it is in phase.
  const turn = Math.max(excessAt(0).sub(excess).abs(), excessAt(2).sub(excess).abs());
  if (turn > LARGEST_TURN * locus[2]) return inPhase;

  const slope = excessAt(2)
    .sub(excessAt(0))
    .div(2 * STEP);
  const curvature = excessAt(2)
    .add(excessAt(0))
    .sub(excess.mul(2))
    .div(STEP ** 2);
  const shift = -excess.mul(slope).div(slope.mul(slope).sub(excess.mul(curvature).div(2))).re;
  const frequency = inPhase * (1 + shift);
  return Math.abs(shift) < LONGEST_SHIFT && hasData(frequency) ? frequency : inPhase;
}
