// Formulas on the layout of `Network.s`, for inner loops. Tests hold them to the readable forms.
import { deltaIm, deltaRe, powerAt, S11, S12, S21 } from '../networks/flat.js';
import { stabilityRatio } from './stability.js';

export function muAt(s: Float64Array, point: number): number {
  const at = 8 * point,
    re = deltaRe(s, at),
    im = deltaIm(s, at);
  const offset = Math.sqrt(
    (s[at + 6] - re * s[at] - im * s[at + 1]) ** 2 + (s[at + 7] - im * s[at] + re * s[at + 1]) ** 2,
  );
  return stabilityRatio(
    1 - powerAt(s, point, S11),
    offset + Math.sqrt(powerAt(s, point, S12) * powerAt(s, point, S21)),
  );
}
