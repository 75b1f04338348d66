import type { LadderEnd, Part } from '../circuits/parts.js';
import { Simulator } from '../circuits/simulator.js';
import { hasData } from '../networks/has-data.js';
import { resample } from '../networks/interpolate.js';
import type { Network } from '../networks/network.js';
import { renormalize } from '../networks/renormalize.js';
import { deltaIm, deltaRe } from '../networks/flat.js';
import { abs2, type Complex } from '../values/complex.js';

/** What a match works between. A reflection is held at every frequency. */
export interface MatchTerminations {
  frequency: number;
  z0: number;
  /** On port 1. */
  from: Complex;
  /** On port 2. */
  load: Complex | Network;
  /** What the network's copper meets on a substrate. */
  copper: [LadderEnd, LadderEnd];
}

/** Shares of the power that the source has available, at each frequency. */
export interface PowerShares {
  /** What port 1 reflects. */
  reflected: Float64Array;
  /** What the load takes: the transducer gain. */
  delivered: Float64Array;
  /** What a matched load would take: the available gain. */
  available: Float64Array;
}

/** A network's S-parameters at these frequencies, from an engine other than the ladder's. Its Z0 end is port 1. */
export type Scattering = (frequencies: Float64Array) => Float64Array;

export function isLoadFile(load: Complex | Network): load is Network {
  return 'ports' in load;
}

/** Measures matching networks between given terminations, over fixed frequencies. */
export class MatchEvaluator {
  /** Those that were asked for, within a load's file. */
  readonly frequencies: Float64Array;
  private readonly simulator: Simulator;
  private readonly source: Complex;
  /** The load's reflection at each frequency: real and imaginary parts in turn. */
  private readonly loads: Float64Array;

  constructor({ from, load, z0 }: MatchTerminations, frequencies: ArrayLike<number>) {
    this.source = from;
    this.frequencies = Float64Array.from(frequencies).filter(
      (frequency) => !isLoadFile(load) || hasData(load, frequency),
    );
    this.simulator = new Simulator(this.frequencies, { z0 }, false);
    this.loads = isLoadFile(load)
      ? renormalize(resample(load, this.frequencies), z0).s
      : new Float64Array(2 * this.frequencies.length).map((_, at) => (at % 2 ? load.im : load.re));
  }

  /** It works on flat arrays, since it runs for every topology at each step of a drag. */
  measure(network: Part[] | Scattering): PowerShares {
    const s = Array.isArray(network) ? this.simulator.run(network).s : network(this.frequencies);
    const { re: sourceRe, im: sourceIm } = this.source;
    const { length } = this.frequencies;
    const reflected = new Float64Array(length);
    const delivered = new Float64Array(length);
    const available = new Float64Array(length);
    for (let point = 0; point < length; point++) {
      const at = 8 * point;
      const s11Re = s[at];
      const s11Im = s[at + 1];
      const s22Re = s[at + 6];
      const s22Im = s[at + 7];
      const detRe = deltaRe(s, at);
      const detIm = deltaIm(s, at);
      const loadRe = this.loads[2 * point];
      const loadIm = this.loads[2 * point + 1];
      // Γin = top/bottom = (S11 − Δ·ΓL)/(1 − S22·ΓL).
      const topRe = s11Re - (detRe * loadRe - detIm * loadIm);
      const topIm = s11Im - (detRe * loadIm + detIm * loadRe);
      const bottomRe = 1 - (s22Re * loadRe - s22Im * loadIm);
      const bottomIm = -(s22Re * loadIm + s22Im * loadRe);
      // |bottom − Γs·top|² and |top − Γs*·bottom|².
      const denominator =
        (bottomRe - (sourceRe * topRe - sourceIm * topIm)) ** 2 +
        (bottomIm - (sourceRe * topIm + sourceIm * topRe)) ** 2;
      const mismatch =
        (topRe - (sourceRe * bottomRe + sourceIm * bottomIm)) ** 2 +
        (topIm - (sourceRe * bottomIm - sourceIm * bottomRe)) ** 2;
      // |Γout|² = outTop/outBottom = |S22 − Δ·Γs|²/|1 − S11·Γs|².
      const outTop =
        (s22Re - (detRe * sourceRe - detIm * sourceIm)) ** 2 + (s22Im - (detRe * sourceIm + detIm * sourceRe)) ** 2;
      const outBottom = (1 - (s11Re * sourceRe - s11Im * sourceIm)) ** 2 + (s11Re * sourceIm + s11Im * sourceRe) ** 2;
      const forward = (1 - abs2(this.source)) * (s[at + 4] ** 2 + s[at + 5] ** 2);
      reflected[point] = mismatch / denominator;
      delivered[point] = (forward * (1 - loadRe * loadRe - loadIm * loadIm)) / denominator;
      available[point] = forward / (outBottom - outTop);
    }
    return { reflected, delivered, available };
  }
}
