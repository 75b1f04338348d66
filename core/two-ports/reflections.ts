import { Complex as Cx } from 'complex.js';
import { InputError } from '../errors.js';
import { conjugate, isFiniteComplex, magnitude, plain, type Complex } from '../values/complex.js';
import { formatNumber } from '../values/format.js';
import { gammaToVswr, vswrToMagnitude } from '../values/reflection.js';
import { cx, seenFrom, type Device, type Plane } from './device.js';
import { combine, distanceForm, toLocus, type Circle } from './locus.js';

/** The reflection at the far port with `gamma` in `plane`: Γout for a source, Γin for a load. */
export function farReflection(device: Device, plane: Plane, gamma: Complex): Complex {
  const { near, far, feedback } = seenFrom(device, plane);
  if (feedback.isZero()) return plain(far);
  return plain(far.add(feedback.mul(gamma).div(Cx.ONE.sub(near.mul(gamma)))));
}

/** The reflection seen outside a lossless network that presents `termination` to a port of reflection `port`. */
export function mismatch(port: Complex, termination: Complex): Complex {
  return cx(port)
    .sub(conjugate(termination))
    .div(Cx.ONE.sub(cx(port).mul(termination)));
}

export function mismatchVswr(port: Complex, termination: Complex): number | undefined {
  return gammaToVswr(mismatch(port, termination));
}

/** The terminations that give `vswr` against a passive port whose reflection is `gamma`. */
export function vswrCircle(gamma: Complex, vswr: number): Circle {
  checkPassive(gamma, 'Γ', 'gamma');
  const form = combine(
    1,
    distanceForm(conjugate(gamma), Cx.ONE),
    -(vswrToMagnitude(vswr) ** 2),
    distanceForm(Cx.ONE, gamma),
  );
  // With both magnitudes at most 1, the form's leading term is positive.
  return toLocus(form) as Circle;
}

export function checkPassive(gamma: Complex, symbol: string, field: string): void {
  if (!isFiniteComplex(gamma)) throw new InputError('bad-value', `${symbol} is not a complex number.`, { field });
  if (isPassive(gamma)) return;
  const size = formatNumber(magnitude(gamma), 4);
  throw new InputError(
    'not-passive',
    `|${symbol}| is ${size}, but must be below 1: a termination needs a resistance above 0 Ω.`,
    { field },
  );
}

/** 1∠θ may come out this far short of the rim. */
const RIM_ROUNDING = 1e-14;

export function isPassive(gamma: Complex): boolean {
  return magnitude(gamma) < 1 - RIM_ROUNDING;
}
