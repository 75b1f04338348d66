// Between a two-port's noise waves, and the voltage and current at its input that a chain holds.
import { addTransformed, EE, EI, II, STRIDE, type Chain } from '../circuits/chains/chain.js';
import { putWavesToSources } from '../circuits/passivity.js';
import type { SweptFile } from '../circuits/chains/network-chain.js';
import { Matrix, solveInPlace } from './matrix.js';

/** The correlation matrix of a transistor's noise waves at each point, laid out as its S. NaN where it is unknown. */
export function noiseWavesOf({ s, chain }: SweptFile): Float64Array {
  const waves = new Float64Array(s.length);
  const toSources = new Float64Array(8);
  const system = new Matrix(2, 4);
  const toWaves = system.block(0, 2, 2);
  const sources = new Matrix(2);
  const half = new Matrix(2);
  const whole = new Matrix(2);
  for (let from = 0, at = 0; from < s.length; from += 8, at += STRIDE) {
    putWavesToSources(toSources, s, from);
    system.block(0, 0, 2).read(toSources, 0);
    toWaves.reset(1);
    solveInPlace(system);
    const crossRe = chain[at + EI];
    const crossIm = chain[at + EI + 1];
    sources.values.set([chain[at + EE], 0, crossRe, crossIm, crossRe, -crossIm, chain[at + II], 0]);
    half.reset().addProduct(toWaves, sources);
    whole.reset().addProductWithAdjoint(half, toWaves).write(waves, from);
  }
  return waves;
}

const toSources = new Float64Array(8);

/** Gives one point of a chain the noise of these waves. `s` is the same two-port's. */
export function putNoiseWaves(chain: Chain, s: Float64Array, point: number, waves: Matrix): void {
  const { values } = waves;
  const at = STRIDE * point;
  const cross = waves.at(0, 1);
  putWavesToSources(toSources, s, 8 * point);
  chain.fill(0, at + EE, at + STRIDE);
  addTransformed(
    chain,
    at,
    toSources,
    0,
    values[waves.at(0, 0)],
    values[cross],
    values[cross + 1],
    values[waves.at(1, 1)],
  );
}
