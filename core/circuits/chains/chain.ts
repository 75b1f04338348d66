/**
 * A noisy two-port over frequency, as `STRIDE` numbers for each point, normalised to Z0.
 *
 * Its chain matrix is [A B; C D] over FORWARD, and that matrix's determinant is REVERSE over FORWARD. Keeping the
 * divisor apart leaves everything finite where no signal passes. The noise is the chain correlation matrix of Hillbrand
 * and Russer, 1976, in units of 4·k·T0 and times |FORWARD|²: ⟨|e|²⟩ at EE, ⟨e·i*⟩ at EI and ⟨|i|²⟩ at II. NaN there is
 * unknown noise. Each complex number is its real part and then its imaginary part.
 */
export type Chain = Float64Array;

export const A = 0;
export const B = 2;
export const C = 4;
export const D = 6;
export const FORWARD = 8;
export const REVERSE = 10;
export const EE = 12;
export const EI = 13;
export const II = 15;
export const STRIDE = 16;

/** K takes the fourth power of a chain's numbers, which must not overflow. */
const LARGEST_SAFE = 1e70;

export function makeWire(chain: Chain): void {
  makeTransformer(chain, 1);
}

/** Ideal, with `ratio` turns on port 1 for each on port 2. */
export function makeTransformer(chain: Chain, ratio: number): void {
  chain.fill(0);
  for (let at = 0; at < chain.length; at += STRIDE) {
    chain[at + A] = ratio;
    chain[at + D] = 1 / ratio;
    chain[at + FORWARD] = 1;
    chain[at + REVERSE] = 1;
  }
}

/** Adds the noise of one source with this mean square, which shows as e = v·`e` and i = v·`i`. */
export function addSource(
  chain: Chain,
  at: number,
  power: number,
  eRe: number,
  eIm: number,
  iRe: number,
  iIm: number,
): void {
  chain[at + EE] += power * (eRe * eRe + eIm * eIm);
  chain[at + EI] += power * (eRe * iRe + eIm * iIm);
  chain[at + EI + 1] += power * (eIm * iRe - eRe * iIm);
  chain[at + II] += power * (iRe * iRe + iIm * iIm);
}

/** Adds M·N·M† to the noise at `at`. M is the matrix that starts at `m[from]`, and N = [ee ei; ei* ii]. */
export function addTransformed(
  chain: Chain,
  at: number,
  m: Float64Array,
  from: number,
  ee: number,
  eiRe: number,
  eiIm: number,
  ii: number,
): void {
  const aRe = m[from];
  const aIm = m[from + 1];
  const bRe = m[from + 2];
  const bIm = m[from + 3];
  const cRe = m[from + 4];
  const cIm = m[from + 5];
  const dRe = m[from + 6];
  const dIm = m[from + 7];
  // The first row of M·N is (p, q).
  const pRe = aRe * ee + bRe * eiRe + bIm * eiIm;
  const pIm = aIm * ee + bIm * eiRe - bRe * eiIm;
  const qRe = bRe * ii + aRe * eiRe - aIm * eiIm;
  const qIm = bIm * ii + aRe * eiIm + aIm * eiRe;
  chain[at + EE] += pRe * aRe + pIm * aIm + qRe * bRe + qIm * bIm;
  chain[at + EI] += pRe * cRe + pIm * cIm + qRe * dRe + qIm * dIm;
  chain[at + EI + 1] += pIm * cRe - pRe * cIm + qIm * dRe - qRe * dIm;
  chain[at + II] +=
    ee * (cRe * cRe + cIm * cIm) +
    ii * (dRe * dRe + dIm * dIm) +
    2 * (eiRe * (cRe * dRe + cIm * dIm) - eiIm * (cIm * dRe - cRe * dIm));
}

const OPEN_IN_SERIES = new Float64Array(STRIDE).fill(1, B, B + 1);
const SHORT_IN_SHUNT = new Float64Array(STRIDE).fill(1, C, C + 1);

/**
 * Puts an impedance in series, or an admittance in shunt, behind the chain. One that is not finite is an open or a
 * short. `heat` is its temperature over T0; at 0 the noise is left alone.
 */
export function appendImmittance(chain: Chain, values: Float64Array, inShunt: boolean, heat: number): void {
  const from = inShunt ? B : A;
  const to = inShunt ? A : B;
  for (let point = 0, at = 0; point < values.length; point += 2, at += STRIDE) {
    const re = values[point];
    const im = values[point + 1];
    if (!(re * re + im * im < Infinity)) {
      appendAt(chain, at, inShunt ? SHORT_IN_SHUNT : OPEN_IN_SERIES, 0, true);
      continue;
    }
    const eRe = chain[at + from];
    const eIm = chain[at + from + 1];
    const iRe = chain[at + from + C];
    const iIm = chain[at + from + C + 1];
    chain[at + to] += eRe * re - eIm * im;
    chain[at + to + 1] += eRe * im + eIm * re;
    chain[at + to + C] += iRe * re - iIm * im;
    chain[at + to + C + 1] += iRe * im + iIm * re;
    if (heat > 0) addSource(chain, at, heat * re, eRe, eIm, iRe, iIm);
  }
}

/** Puts `next` behind `chain`. */
export function append(chain: Chain, next: Chain, withNoise: boolean): void {
  for (let at = 0; at < chain.length; at += STRIDE) appendAt(chain, at, next, at, withNoise);
}

function appendAt(chain: Chain, at: number, next: Chain, from: number, withNoise: boolean): void {
  if (withNoise) {
    const scale = next[from + FORWARD] ** 2 + next[from + FORWARD + 1] ** 2;
    for (let entry = at + EE; entry < at + STRIDE; entry++) chain[entry] *= scale;
    addTransformed(chain, at, chain, at, next[from + EE], next[from + EI], next[from + EI + 1], next[from + II]);
  }
  const aRe = chain[at];
  const aIm = chain[at + 1];
  const bRe = chain[at + 2];
  const bIm = chain[at + 3];
  const cRe = chain[at + 4];
  const cIm = chain[at + 5];
  const dRe = chain[at + 6];
  const dIm = chain[at + 7];
  let size = 0;
  for (let column = A; column <= B; column += 2) {
    const topRe = next[from + column];
    const topIm = next[from + column + 1];
    const lowRe = next[from + column + C];
    const lowIm = next[from + column + C + 1];
    const re = aRe * topRe - aIm * topIm + bRe * lowRe - bIm * lowIm;
    const im = aRe * topIm + aIm * topRe + bRe * lowIm + bIm * lowRe;
    const belowRe = cRe * topRe - cIm * topIm + dRe * lowRe - dIm * lowIm;
    const belowIm = cRe * topIm + cIm * topRe + dRe * lowIm + dIm * lowRe;
    chain[at + column] = re;
    chain[at + column + 1] = im;
    chain[at + column + C] = belowRe;
    chain[at + column + C + 1] = belowIm;
    size += re * re + im * im + belowRe * belowRe + belowIm * belowIm;
  }
  if (size === 0) {
    const hasFirstColumn = aRe !== 0 || aIm !== 0 || cRe !== 0 || cIm !== 0;
    joinBlocked(chain, at, hasFirstColumn ? [aRe, aIm, cRe, cIm] : [bRe, bIm, dRe, dIm], next, from);
  }
  multiply(chain, at + FORWARD, next, from + FORWARD);
  multiply(chain, at + REVERSE, next, from + REVERSE);
}

/**
 * Where an open faces an open, or a short a short, the product is all zeros. Each port still sees what it saw before,
 * so the result is a column of the first matrix times a row of the next, neither of them zero.
 */
function joinBlocked(chain: Chain, at: number, column: number[], next: Chain, from: number): void {
  const [topRe, topIm, lowRe, lowIm] = column;
  const row = next.subarray(from, from + C).some(Boolean) ? from : from + C;
  for (const entry of [A, B]) {
    putProduct(chain, at + entry, topRe, topIm, next[row + entry], next[row + entry + 1]);
    putProduct(chain, at + entry + C, lowRe, lowIm, next[row + entry], next[row + entry + 1]);
  }
}

/** Keeps a long chain's numbers in range, which changes nothing that it stands for. */
export function rescale(chain: Chain): void {
  for (let at = 0; at < chain.length; at += STRIDE) {
    const scale = 1 / (Math.hypot(...chain.subarray(at, at + FORWARD)) || 1);
    for (let entry = 0; entry < STRIDE; entry++) chain[at + entry] *= entry < EE ? scale : scale * scale;
  }
}

/** Whether squares of its numbers are safe from overflow. */
export function isInRange(chain: Chain): boolean {
  for (let at = 0; at < chain.length; at += STRIDE) {
    let size = 0;
    for (let entry = at; entry < at + FORWARD; entry++) size += Math.abs(chain[entry]);
    if (!(size < LARGEST_SAFE)) return false;
  }
  return true;
}

function multiply(values: Float64Array, at: number, by: Float64Array, from: number): void {
  putProduct(values, at, values[at], values[at + 1], by[from], by[from + 1]);
}

export function putProduct(values: Float64Array, at: number, aRe: number, aIm: number, bRe: number, bIm: number): void {
  values[at] = aRe * bRe - aIm * bIm;
  values[at + 1] = aRe * bIm + aIm * bRe;
}

/** Divides the complex number at `source[numerator]` by the one at `source[divisor]`. */
export function putQuotient(
  values: Float64Array,
  at: number,
  source: Float64Array,
  numerator: number,
  divisor: number,
): void {
  const scale = 1 / (source[divisor] ** 2 + source[divisor + 1] ** 2);
  putProduct(
    values,
    at,
    source[numerator],
    source[numerator + 1],
    scale * source[divisor],
    -scale * source[divisor + 1],
  );
}
