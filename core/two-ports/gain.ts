import { Complex as Cx } from 'complex.js';
import { InputError, quoted } from '../errors.js';
import { abs2, conjugate, plain, type Complex } from '../values/complex.js';
import { fromDb, toDb } from '../values/decibels.js';
import { cx, seenFrom, type Device, type Plane } from './device.js';
import { combine, distanceForm, evaluate, passiveLocus, PASSIVITY, type HermitianForm, type Locus } from './locus.js';
import { maximumAvailableGain, maximumStableGain } from './ratios.js';
import { farReflection } from './reflections.js';
import { rollettNumerator, stability, stabilityForm } from './stability.js';

/** GA and GP, and the unilateral Gs and GL. */
export type GainKind = 'available' | 'operating' | 'source' | 'load';

export interface MaximumGain {
  /** The maximum available gain, or for a potentially unstable device the maximum stable gain. */
  kind: 'MAG' | 'MSG';
  gainDb: number;
  /** The simultaneous conjugate match, Γms and Γml, which exists only with `MAG`. */
  gammaS?: Complex;
  gammaL?: Complex;
}

const PLANE_OF: Record<GainKind, Plane> = { available: 'source', operating: 'load', source: 'source', load: 'load' };

/** Each gain is scale·(1 − |Γ|²)/divisor(Γ) in its own plane. Gonzalez, chapter 3. */
export function gainRatio(device: Device, kind: GainKind): { scale: number; divisor: HermitianForm } {
  if (!Object.hasOwn(PLANE_OF, kind))
    throw new InputError(
      'bad-value',
      `${quoted(String(kind))} is not a kind of gain. Use available, operating, source or load.`,
    );
  const view = seenFrom(device, PLANE_OF[kind]);
  const isUnilateral = kind === PLANE_OF[kind];
  return isUnilateral
    ? { scale: 1, divisor: distanceForm(Cx.ONE, view.near) }
    : { scale: view.forward, divisor: stabilityForm(view) };
}

/** Linear. */
export function gainAt(device: Device, kind: GainKind, gamma: Complex): number {
  const { scale, divisor } = gainRatio(device, kind);
  return (scale * evaluate(PASSIVITY, gamma)) / evaluate(divisor, gamma);
}

/** Linear: GT = Gs·|S21|²·(1 − |ΓL|²)/|1 − Γout·ΓL|². */
export function transducerGain(device: Device, gammaS: Complex, gammaL: Complex): number {
  const output = Cx.ONE.sub(cx(farReflection(device, 'source', gammaS)).mul(gammaL));
  return (gainAt(device, 'source', gammaS) * abs2(device.s21) * (1 - abs2(gammaL))) / abs2(output);
}

/** Undefined where no passive termination gives that gain. */
export function gainCircle(device: Device, kind: GainKind, gainDb: number): Locus | undefined {
  checkLevel(gainDb, 'gain');
  const { scale, divisor } = gainRatio(device, kind);
  return scale > 0 ? passiveLocus(combine(fromDb(gainDb), divisor, -scale, PASSIVITY)) : undefined;
}

export function checkLevel(level: number, noun: string): void {
  if (!Number.isFinite(level)) throw new InputError('bad-value', `The ${noun} of a circle must be a finite number.`);
}

export function maximumGain(device: Device): MaximumGain {
  const view = seenFrom(device, 'source');
  if (!stability(device).unconditional)
    return { kind: 'MSG', gainDb: toDb(maximumStableGain(view.forward, abs2(device.s12))) };

  const gain = maximumAvailableGain(view.forward, rollettNumerator(view), abs2(view.feedback));
  return {
    kind: 'MAG',
    gainDb: toDb(gain),
    gammaS: simultaneousMatch(device, 'source'),
    gammaL: simultaneousMatch(device, 'load'),
  };
}

/** (B − √(B² − 4|C|²))/2C in the books, rearranged so that C = 0 is no special case. */
function simultaneousMatch(device: Device, plane: Plane): Complex {
  const view = seenFrom(device, plane);
  if (view.feedback.isZero()) return conjugate(view.near);
  const { a, b, c } = stabilityForm(view);
  const sum = a + c;
  return plain(b.mul(2 / (sum + Math.sqrt(Math.max(sum * sum - 4 * abs2(b), 0)))));
}
