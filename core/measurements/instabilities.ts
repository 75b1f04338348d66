// What a measurement shows of an amplifier's stability.
import { powerAt, S11, S22 } from '../networks/flat.js';
import { muAt } from '../two-ports/flat.js';
import { STABILITY_EDGE } from '../values/constants.js';
import { ROW } from './measured-entries.js';
import { isWholeAt, reflectionError, type Measurement } from './measurement.js';

/** The worst point of a reflection that is above 1, or of a μ that is below it. */
export interface Instability {
  figure: 's11' | 's22' | 'mu';
  value: number;
  frequency: number;
  /** Whether the analyser's error could account for it, as it often does where a DC block reflects everything. */
  isWithinError: boolean;
}

export function instabilitiesOf({ frequencies, s, padLossDb }: Measurement): Instability[] {
  const errors = { [S11]: reflectionError(padLossDb.input), [S22]: reflectionError(padLossDb.output) };
  /** The same, with each reflection as small as its error allows. */
  const mildest = s.slice();
  for (const entry of [S11, S22] as const) {
    frequencies.forEach((_, point) => {
      const scale = Math.max(1 - errors[entry] / Math.sqrt(powerAt(s, point, entry)), 0);
      mildest[ROW * point + entry] *= scale;
      mildest[ROW * point + entry + 1] *= scale;
    });
  }

  const figures = {
    s11: (values: Float64Array, point: number) => Math.sqrt(powerAt(values, point, S11)),
    s22: (values: Float64Array, point: number) => Math.sqrt(powerAt(values, point, S22)),
    mu: (values: Float64Array, point: number) => (isWholeAt(values, point) ? muAt(values, point) : NaN),
  };
  return (['s11', 's22', 'mu'] as const).flatMap((figure) => {
    const valueAt = figures[figure];
    const worstPoint = (values: Float64Array): number | undefined => {
      let worst: number | undefined;
      let largestExcess = STABILITY_EDGE;
      frequencies.forEach((_, point) => {
        const excess = (valueAt(values, point) - 1) * (figure === 'mu' ? -1 : 1);
        if (!(excess > largestExcess)) return;
        worst = point;
        largestExcess = excess;
      });
      return worst;
    };
    const asRead = worstPoint(s);
    if (asRead === undefined) return [];
    const certain = worstPoint(mildest);
    const point = certain ?? asRead;
    return { figure, value: valueAt(s, point), frequency: frequencies[point], isWithinError: certain === undefined };
  });
}
