import type { Matrix } from './matrix.js';

/**
 * Ends `port` of an N-port in the normalised impedance re + j·im, in place. The ports after it must be closed already.
 * Each Sij that is left gains Sip·Spj·Γ/(1 − Spp·Γ). Of a reciprocal N-port, only the lower triangle is kept up.
 */
export function closePort(s: Matrix, port: number, re: number, im: number, isReciprocal: boolean): void {
  const { values } = s;
  const size = (re + 1) ** 2 + im ** 2;
  const isOpen = !(size < Infinity);
  const gammaRe = isOpen ? 1 : (re * re + im * im - 1) / size;
  const gammaIm = isOpen ? 0 : (2 * im) / size;

  const own = s.at(port, port);
  const loopRe = 1 - (values[own] * gammaRe - values[own + 1] * gammaIm);
  const loopIm = -(values[own] * gammaIm + values[own + 1] * gammaRe);
  const loopSize = loopRe ** 2 + loopIm ** 2;
  // An open that faces an open, or a short a short, is cut off from the other ports.
  if (loopSize === 0) return;
  const returnRe = (gammaRe * loopRe + gammaIm * loopIm) / loopSize;
  const returnIm = (gammaIm * loopRe - gammaRe * loopIm) / loopSize;

  const portRow = s.at(port, 0);
  for (let row = 0; row < port; row++) {
    const coupling = isReciprocal ? portRow + 2 * row : s.at(row, port);
    const factorRe = values[coupling] * returnRe - values[coupling + 1] * returnIm;
    const factorIm = values[coupling] * returnIm + values[coupling + 1] * returnRe;
    const last = s.at(row, isReciprocal ? row + 1 : port);
    for (let to = s.at(row, 0), from = portRow; to < last; to += 2, from += 2) {
      values[to] += factorRe * values[from] - factorIm * values[from + 1];
      values[to + 1] += factorRe * values[from + 1] + factorIm * values[from];
    }
  }
}

/** Fills the upper triangle from the lower. */
export function mirror(s: Matrix): void {
  for (let row = 1; row < s.rows; row++) {
    for (let column = 0; column < row; column++) {
      s.values[s.at(column, row)] = s.values[s.at(row, column)];
      s.values[s.at(column, row) + 1] = s.values[s.at(row, column) + 1];
    }
  }
}
