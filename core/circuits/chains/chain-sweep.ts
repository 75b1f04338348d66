import type { Problem } from '../../errors.js';
import { powerAt, S11, S21, S22 } from '../../networks/flat.js';
import type { NoiseData } from '../../networks/network.js';
import { muAt } from '../../two-ports/flat.js';
import { noiseFactor, rollettFactor } from './chain-figures.js';
import { newChain } from './chain-pool.js';
import { STRIDE, type Chain } from './chain.js';
import { noiseParametersOf } from './network-chain.js';

/** The figures of a `Sweep` that follow from the whole circuit's chain. An engine fills `chain` and `s` on each run. */
export abstract class ChainSweep {
  /** In the layout of `Network.s`. */
  readonly s: Float64Array;
  /** About the files that it has met. */
  readonly warnings: Problem[] = [];
  protected readonly chain: Chain;

  constructor(
    readonly frequencies: Float64Array,
    readonly z0: number,
  ) {
    this.s = new Float64Array(8 * frequencies.length);
    this.chain = newChain(frequencies.length).fill(0);
  }

  gain(point: number): number {
    return powerAt(this.s, point, S21);
  }

  inputReflection(point: number): number {
    return Math.sqrt(powerAt(this.s, point, S11));
  }

  outputReflection(point: number): number {
    return Math.sqrt(powerAt(this.s, point, S22));
  }

  noiseFactor(point: number): number {
    return noiseFactor(this.chain, STRIDE * point);
  }

  k(point: number): number {
    return rollettFactor(this.chain, STRIDE * point);
  }

  mu(point: number): number {
    return muAt(this.s, point);
  }

  noiseParameters(): NoiseData | undefined {
    return noiseParametersOf(this.chain, this.frequencies, this.z0);
  }
}
