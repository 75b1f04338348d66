import { Complex as Cx } from 'complex.js';
import { conjugate } from '../values/complex.js';
import { otherPlane, seenFrom, type Device, type Plane } from './device.js';
import { substitute, toForm, toLocus, type HermitianForm, type Locus } from './locus.js';
import { stabilityBoundary, stabilityForm, type StabilityLocus } from './stability.js';

/** The form's value at Γ*. */
function mirrored(form: HermitianForm): HermitianForm {
  return { ...form, b: form.b.conjugate() };
}

/**
 * Carries a locus from the plane `from` into the other one, by matching the other port at each of its points:
 * sources become the loads ΓL = Γout*, and loads become the sources Γs = Γin*.
 */
export function mapToOtherPlane(device: Device, locus: Locus, from: Plane): Locus | undefined {
  const { near, far, delta, feedback } = seenFrom(device, from);
  if (feedback.isZero()) return { kind: 'circle', center: conjugate(far), radius: 0 };
  // Γout = (S22 − Δ·Γs)/(1 − S11·Γs), so Γs = (S22 − Γout)/(Δ − S11·Γout).
  return toLocus(mirrored(substitute(toForm(locus), far, Cx.ONE, delta, near)));
}

/**
 * The edge of the terminations in `plane` whose conjugate match at the other port is itself a stable termination.
 * A source outside its own unstable region can still call for a load that is inside the load's.
 */
export function matchedStabilityCircle(device: Device, plane: Plane): StabilityLocus | undefined {
  const { near, far, delta, feedback } = seenFrom(device, plane);
  if (feedback.isZero()) return undefined;
  const otherPort = stabilityForm(seenFrom(device, otherPlane(plane)));
  return stabilityBoundary(substitute(mirrored(otherPort), far, delta, Cx.ONE, near));
}
