import {
  A,
  addSource,
  addTransformed,
  B,
  C,
  D,
  EE,
  EI,
  FORWARD,
  II,
  putProduct,
  REVERSE,
  STRIDE,
  type Chain,
} from './chain.js';

/** The matrix that takes the noise sources at the input to those of the two-port with its feedback. */
const noiseMap = new Float64Array(8);

/**
 * Adds an impedance to all four Z-parameters, which puts it in the common lead, or by duality an admittance from output
 * to input. It is written for the chain matrix, which exists even where the Z or Y matrix does not.
 */
export function applyFeedback(
  chain: Chain,
  values: Float64Array,
  inShunt: boolean,
  heat: number,
  withNoise: boolean,
): void {
  // For a common lead Z, with C kept: A, D, FORWARD and REVERSE each gain Z·C, and B gains
  // Z·(A + D − FORWARD − REVERSE). For shunt feedback, A swaps with D and B with C.
  const near = inShunt ? D : A;
  const far = inShunt ? A : D;
  const kept = inShunt ? B : C;
  const grown = inShunt ? C : B;
  for (let point = 0, at = 0; point < values.length; point += 2, at += STRIDE) {
    // The value is (re + j·im)/weight, so that it may be infinite.
    const weight = values[point] ** 2 + values[point + 1] ** 2 < Infinity ? 1 : 0;
    const re = weight ? values[point] : 1;
    const im = weight ? values[point + 1] : 0;
    const keptRe = chain[at + kept];
    const keptIm = chain[at + kept + 1];
    const forwardRe = chain[at + FORWARD];
    const forwardIm = chain[at + FORWARD + 1];
    const gapRe = forwardRe - chain[at + near];
    const gapIm = forwardIm - chain[at + near + 1];
    const sumRe = chain[at + far] - chain[at + REVERSE] - gapRe;
    const sumIm = chain[at + far + 1] - chain[at + REVERSE + 1] - gapIm;
    // An open lead does nothing to a part with no path to it, nor a short across one that is a short already.
    if (!weight && !keptRe && !keptIm && !sumRe && !sumIm) continue;
    const stepRe = re * keptRe - im * keptIm;
    const stepIm = re * keptIm + im * keptRe;

    addTo(chain, at + A, weight, stepRe, stepIm);
    addTo(chain, at + D, weight, stepRe, stepIm);
    addTo(chain, at + FORWARD, weight, stepRe, stepIm);
    addTo(chain, at + REVERSE, weight, stepRe, stepIm);
    addTo(chain, at + grown, weight, re * sumRe - im * sumIm, re * sumIm + im * sumRe);
    addTo(chain, at + kept, weight, 0, 0);
    if (!withNoise) continue;

    const size = forwardRe * forwardRe + forwardIm * forwardIm;
    noiseMap.fill(0);
    noiseMap[far] = weight;
    putProduct(noiseMap, near, chain[at + FORWARD], chain[at + FORWARD + 1], forwardRe / size, -forwardIm / size);
    putProduct(noiseMap, grown, re * gapRe - im * gapIm, re * gapIm + im * gapRe, forwardRe / size, -forwardIm / size);
    const ee = chain[at + EE];
    const eiRe = chain[at + EI];
    const eiIm = chain[at + EI + 1];
    const ii = chain[at + II];
    chain.fill(0, at + EE, at + STRIDE);
    addTransformed(chain, at, noiseMap, 0, ee, eiRe, eiIm, ii);
    if (inShunt) addSource(chain, at, heat * re * weight, -keptRe, -keptIm, gapRe, gapIm);
    else addSource(chain, at, heat * re * weight, gapRe, gapIm, -keptRe, -keptIm);
  }
}

function addTo(chain: Chain, at: number, weight: number, re: number, im: number): void {
  chain[at] = weight * chain[at] + re;
  chain[at + 1] = weight * chain[at + 1] + im;
}
