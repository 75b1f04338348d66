// Formulas on the layout of `Network.s`, for inner loops. Tests hold them to the readable forms.
import { deltaIm, deltaRe, powerAt, S11, S12, S21, S22 } from '../networks/flat.js';
import { isUnconditional, maximumAvailableGain, maximumStableGain, stabilityRatio } from './ratios.js';

/** μ = (1 − |S11|²)/(|S22 − Δ·S11*| + |S12·S21|). */
export function muAt(s: Float64Array, point: number): number {
  const at = 8 * point;
  const re = deltaRe(s, at);
  const im = deltaIm(s, at);
  const s11Re = s[at + S11];
  const s11Im = s[at + S11 + 1];
  const offsetRe = s[at + S22] - re * s11Re - im * s11Im;
  const offsetIm = s[at + S22 + 1] - im * s11Re + re * s11Im;
  const offset = Math.sqrt(offsetRe ** 2 + offsetIm ** 2);
  return stabilityRatio(
    1 - powerAt(s, point, S11),
    offset + Math.sqrt(powerAt(s, point, S12) * powerAt(s, point, S21)),
  );
}

/** 1 − |S11|² − |S22|² + |Δ|². */
function rollettNumeratorAt(s: Float64Array, point: number): number {
  const deltaSquared = deltaRe(s, 8 * point) ** 2 + deltaIm(s, 8 * point) ** 2;
  return 1 - powerAt(s, point, S11) - powerAt(s, point, S22) + deltaSquared;
}

/** Rollett's K. */
export function kAt(s: Float64Array, point: number): number {
  const feedback = Math.sqrt(powerAt(s, point, S12) * powerAt(s, point, S21));
  return stabilityRatio(rollettNumeratorAt(s, point), 2 * feedback);
}

/** Linear: MAG where μ > 1, and MSG elsewhere. */
export function maximumGainAt(s: Float64Array, point: number): number {
  const forward = powerAt(s, point, S21);
  const reverse = powerAt(s, point, S12);
  return isUnconditional(muAt(s, point))
    ? maximumAvailableGain(forward, rollettNumeratorAt(s, point), forward * reverse)
    : maximumStableGain(forward, reverse);
}
