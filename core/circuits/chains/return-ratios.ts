// The return ratios of a ladder's transistors, from chain matrices.
//
// Between ends of Z0, the sum A + B + C + D of the whole ladder's chain is det(I − Sd·Se) times a factor that the
// transistors do not change. With one transistor's S matrix scaled by t, that sum is therefore proportional to
// (1 − t·λ1)·(1 − t·λ2), where λ1 and λ2 are its return ratios. Its values at t = 1, 0 and −1 give both.
import { A, B, C, D, putQuotient, STRIDE, type Chain } from './chain.js';
import type { SweptLocus } from '../sweep.js';

/** A transistor with its common lead and its feedback, for three scalings of the transistor's S matrix. */
export interface ScaledStage {
  live: Chain;
  /** With S = 0, the transistor is a load of Z0 on each port. */
  dead: Chain;
  negated: Chain;
}

/** Where each of the three sums stands. */
const LIVE = 0;
const DEAD = 2;
const NEGATED = 4;

/**
 * Two loci for each stage. `passives` has the parts before, between and after the stages.
 * As in Bode's sequence of return differences, each stage sees the earlier ones live and the later ones dead.
 */
export function ladderReturnRatios(passives: Chain[], stages: ScaledStage[]): SweptLocus[] {
  const points = passives[0].length / STRIDE;
  const loci = Array.from({ length: 2 * stages.length }, () => new Float64Array(2 * points));
  // The voltage and current that a load of Z0 gives at each stage's output.
  const ahead = stages.map(() => new Float64Array(4));
  // The weights of voltage and current that give the source's voltage, at a stage's input.
  const behind = new Float64Array(4);
  const column = new Float64Array(4);
  const sums = new Float64Array(6);

  for (let point = 0, at = 0; point < points; point++, at += STRIDE) {
    setToOnes(column);
    for (let stage = stages.length - 1; stage >= 0; stage--) {
      multiplyVector(column, passives[stage + 1], at, B, C);
      for (let entry = 0; entry < 4; entry++) ahead[stage][entry] = column[entry];
      if (stage > 0) multiplyVector(column, stages[stage].dead, at, B, C);
    }
    setToOnes(behind);
    for (let stage = 0; stage < stages.length; stage++) {
      const { live, dead, negated } = stages[stage];
      if (stage > 0) multiplyVector(behind, stages[stage - 1].live, at, C, B);
      multiplyVector(behind, passives[stage], at, C, B);
      putSum(sums, LIVE, behind, live, at, ahead[stage]);
      putSum(sums, DEAD, behind, dead, at, ahead[stage]);
      putSum(sums, NEGATED, behind, negated, at, ahead[stage]);
      putRoots(loci[2 * stage], loci[2 * stage + 1], point, sums);
    }
  }
  return loci;
}

function setToOnes(vector: Float64Array): void {
  vector[0] = 1;
  vector[1] = 0;
  vector[2] = 1;
  vector[3] = 0;
}

/**
 * Multiplies a column by the chain matrix where `upper` is B and `lower` is C, and a row where they are swapped.
 * Only ratios are wanted, so the result is scaled to keep a long ladder in range.
 */
function multiplyVector(vector: Float64Array, chain: Chain, at: number, upper: number, lower: number): void {
  const firstRe = dotRe(chain, at + A, at + upper, vector);
  const firstIm = dotIm(chain, at + A, at + upper, vector);
  const secondRe = dotRe(chain, at + lower, at + D, vector);
  const secondIm = dotIm(chain, at + lower, at + D, vector);
  const scale = 1 / (Math.abs(firstRe) + Math.abs(firstIm) + Math.abs(secondRe) + Math.abs(secondIm));
  vector[0] = scale * firstRe;
  vector[1] = scale * firstIm;
  vector[2] = scale * secondRe;
  vector[3] = scale * secondIm;
}

function dotRe(chain: Chain, first: number, second: number, vector: Float64Array): number {
  return (
    chain[first] * vector[0] - chain[first + 1] * vector[1] + chain[second] * vector[2] - chain[second + 1] * vector[3]
  );
}

function dotIm(chain: Chain, first: number, second: number, vector: Float64Array): number {
  return (
    chain[first] * vector[1] + chain[first + 1] * vector[0] + chain[second] * vector[3] + chain[second + 1] * vector[2]
  );
}

/** row · chain · column. */
function putSum(
  sums: Float64Array,
  to: number,
  row: Float64Array,
  chain: Chain,
  at: number,
  column: Float64Array,
): void {
  const voltageRe = dotRe(chain, at + A, at + B, column);
  const voltageIm = dotIm(chain, at + A, at + B, column);
  const currentRe = dotRe(chain, at + C, at + D, column);
  const currentIm = dotIm(chain, at + C, at + D, column);
  sums[to] = row[0] * voltageRe - row[1] * voltageIm + row[2] * currentRe - row[3] * currentIm;
  sums[to + 1] = row[0] * voltageIm + row[1] * voltageRe + row[2] * currentIm + row[3] * currentRe;
}

/** Solves the three sums for λ1 and λ2. */
function putRoots(first: SweptLocus, second: SweptLocus, point: number, sums: Float64Array): void {
  putQuotient(sums, LIVE, sums, LIVE, DEAD);
  putQuotient(sums, NEGATED, sums, NEGATED, DEAD);
  const meanRe = (sums[NEGATED] - sums[LIVE]) / 4;
  const meanIm = (sums[NEGATED + 1] - sums[LIVE + 1]) / 4;
  const productRe = (sums[NEGATED] + sums[LIVE]) / 2 - 1;
  const productIm = (sums[NEGATED + 1] + sums[LIVE + 1]) / 2;
  putEigenvalues(first, second, point, meanRe, meanIm, productRe, productIm);
}

/** From the mean and the product of two eigenvalues, puts each on the locus that it continues. */
export function putEigenvalues(
  first: SweptLocus,
  second: SweptLocus,
  point: number,
  meanRe: number,
  meanIm: number,
  productRe: number,
  productIm: number,
): void {
  const to = 2 * point;
  // They are mean ± √(mean² − product).
  const squareRe = meanRe * meanRe - meanIm * meanIm - productRe;
  const squareIm = 2 * meanRe * meanIm - productIm;
  const larger = Math.sqrt((Math.sqrt(squareRe * squareRe + squareIm * squareIm) + Math.abs(squareRe)) / 2);
  const smaller = larger === 0 ? 0 : squareIm / (2 * larger);
  const rootRe = squareRe >= 0 ? larger : smaller;
  const rootIm = squareRe >= 0 ? smaller : larger;

  const isSwapped = to > 0 && rootRe * (first[to - 2] - second[to - 2]) + rootIm * (first[to - 1] - second[to - 1]) < 0;
  const sign = isSwapped ? -1 : 1;
  first[to] = meanRe + sign * rootRe;
  first[to + 1] = meanIm + sign * rootIm;
  second[to] = meanRe - sign * rootRe;
  second[to + 1] = meanIm - sign * rootIm;
}
