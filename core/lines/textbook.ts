// The quasi-static hand formulas for a strip of no thickness, as in Gonzalez 2.5 and Pozar 3.8. Here u is W/h.
import type { Wave } from './accurate.js';

const { exp, log, PI, sqrt } = Math;

export function textbookWave(er: number, u: number): Wave {
  const effectivePermittivity =
    (er + 1) / 2 + ((er - 1) / 2) * (1 / sqrt(1 + 12 / u) + (u < 1 ? 0.04 * (1 - u) ** 2 : 0));
  const inAir = u <= 1 ? 60 * log(8 / u + u / 4) : (120 * PI) / (u + 1.393 + 0.667 * log(u + 1.444));
  return { z0: inAir / sqrt(effectivePermittivity), effectivePermittivity };
}

/** The steps of a synthesis by hand. */
export interface HandSynthesis {
  a: number;
  b: number;
  /** The expression that holds: A for W/h below 2, and B above. */
  uses: 'A' | 'B';
  widthOverHeight: number;
}

export function handSynthesis(er: number, z0: number): HandSynthesis {
  const a = (z0 / 60) * sqrt((er + 1) / 2) + ((er - 1) / (er + 1)) * (0.23 + 0.11 / er);
  const b = (377 * PI) / (2 * z0 * sqrt(er));
  const narrow = (8 * exp(a)) / (exp(2 * a) - 2);
  if (narrow > 0 && narrow < 2) return { a, b, uses: 'A', widthOverHeight: narrow };
  return {
    a,
    b,
    uses: 'B',
    widthOverHeight: (2 / PI) * (b - 1 - log(2 * b - 1) + ((er - 1) / (2 * er)) * (log(b - 1) + 0.39 - 0.61 / er)),
  };
}
