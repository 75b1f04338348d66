import { Complex as Cx } from 'complex.js';
import { abs2, plain, type Complex } from '../values/complex.js';
import { seenFrom, type Device, type Plane, type PortView } from './device.js';
import { combine, distanceForm, toLocus, type HermitianForm, type Locus } from './locus.js';
import { isUnconditional, stabilityRatio } from './ratios.js';

export { isUnconditional, stabilityRatio };

export interface Stability {
  /** Rollett's factor. Infinite where S12·S21 = 0. */
  k: number;
  /** The distance from the chart's centre to the nearest unstable load; negative if the centre is unstable. */
  mu: number;
  /** The same for the source. */
  muPrime: number;
  delta: Complex;
  unconditional: boolean;
}

export type StabilityLocus = Locus & { stableSide: 'inside' | 'outside' };

export function stability(device: Device): Stability {
  const source = seenFrom(device, 'source');
  const mu = marginOf(seenFrom(device, 'load'));
  const k = stabilityRatio(rollettNumerator(source), 2 * source.feedback.abs());
  return { k, mu, muPrime: marginOf(source), delta: plain(source.delta), unconditional: isUnconditional(mu) };
}

/** 2·K·|S12·S21|, which stays finite for a unilateral device. */
export function rollettNumerator({ near, far, delta }: PortView): number {
  return 1 - abs2(near) - abs2(far) + abs2(delta);
}

/** Edwards and Sinsky's μ, for the terminations of one plane. */
function marginOf(view: PortView): number {
  return stabilityRatio(1 - abs2(view.far), stabilityForm(view).b.abs() + view.feedback.abs());
}

/** |1 − S11·Γs|²·(1 − |Γout|²), or its twin for the load. It is positive where the far port is left passive. */
export function stabilityForm({ near, far, delta }: PortView): HermitianForm {
  return combine(1, distanceForm(Cx.ONE, near), -1, distanceForm(far, delta));
}

/** The terminations that put the other port's reflection on |Γ| = 1. Undefined where S12·S21 = 0. */
export function stabilityCircle(device: Device, plane: Plane): StabilityLocus | undefined {
  const view = seenFrom(device, plane);
  const form = stabilityForm(view);
  const boundary = view.feedback.isZero() ? undefined : stabilityBoundary(form);
  // |b|² − a·c is exactly |S12·S21|², and this way a tiny S12 does not drown in rounding.
  return boundary?.kind === 'circle' ? { ...boundary, radius: view.feedback.abs() / Math.abs(form.a) } : boundary;
}

/** The edge of the region where a form is positive. */
export function stabilityBoundary(form: HermitianForm): StabilityLocus | undefined {
  const locus = toLocus(form);
  return locus && { ...locus, stableSide: locus.kind === 'circle' && form.a < 0 ? 'inside' : 'outside' };
}
