// What a fit says of each unknown.
import type { PartId } from '../../circuits/parts.js';
import { USUAL_SHIFT, type Fit } from './fitter.js';
import { valueAt, type Unknown } from './unknowns.js';

export interface Finding extends Pick<Unknown, 'id' | 'kind' | 'designed' | 'tolerance'> {
  value: number;
  /** The posterior standard deviation, in the value's unit. */
  uncertainty: number;
  /**
   * `outside` its tolerance, `moved` within it, `as-designed`, or `unknown` where the data adds little to what the
   * tolerance says.
   */
  state: 'outside' | 'moved' | 'as-designed' | 'unknown';
  /** The unknowns whose change would look much the same. */
  confusedWith: PartId[];
}

/** A shift counts from this many standard deviations, and from this share of the tolerance. */
const SIGNIFICANT = { deviations: 2, tolerances: 0.3 };
/** The data does not fix an unknown that keeps this share of its prior spread. */
const UNFIXED_SHARE = 0.8;
const CONFUSING_CORRELATION = 0.7;

export function findingsOf(unknowns: Unknown[], { shifts }: Fit, covariance: Float64Array[], rivals: Fit[]): Finding[] {
  const deviations = unknowns.map((_, index) => Math.sqrt(covariance[index][index]));
  const areConfused = (one: number, other: number): boolean =>
    Math.abs(covariance[one][other]) > CONFUSING_CORRELATION * deviations[one] * deviations[other];
  return unknowns.map((unknown, index) => {
    const { id, kind, designed, tolerance } = unknown;
    const shift = shifts[index];
    const deviation = deviations[index];
    const state = stateOf(Math.abs(shift), deviation);
    const isRival = (other: number): boolean => state === 'outside' && rivals.some(({ suspect }) => suspect === other);
    const confused = unknowns.filter((_, other) => other !== index && (areConfused(index, other) || isRival(other)));
    return {
      id,
      kind,
      designed,
      tolerance,
      value: valueAt(unknown, shift),
      uncertainty: (valueAt(unknown, shift + deviation) - valueAt(unknown, shift - deviation)) / 2,
      state,
      confusedWith: confused.map((other) => other.id),
    };
  });
}

function stateOf(distance: number, deviation: number): Finding['state'] {
  const doubt = SIGNIFICANT.deviations * deviation;
  if (distance > 1 + doubt) return 'outside';
  if (distance > Math.max(doubt, SIGNIFICANT.tolerances)) return 'moved';
  return deviation > UNFIXED_SHARE * USUAL_SHIFT ? 'unknown' : 'as-designed';
}
