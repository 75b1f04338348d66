import { EE, STRIDE } from '../circuits/chains/chain.js';
import { ChainSweep } from '../circuits/chains/chain-sweep.js';
import { gapsOfFiles } from '../circuits/file-gaps.js';
import { LumpedSweep } from '../circuits/lumped.js';
import { putScattering, sweepTransistor } from '../circuits/chains/network-chain.js';
import { loopRisk } from '../circuits/oscillation.js';
import type { Lumped } from '../circuits/parts.js';
import { putEigenvalues } from '../circuits/chains/return-ratios.js';
import type { Engine, SweptLocus, ModelFile, Sweep } from '../circuits/sweep.js';
import type { Gap } from '../networks/gaps.js';
import { deltaIm, deltaRe, S11, S21, S22 } from '../networks/flat.js';
import { T0 } from '../values/constants.js';
import { closePort, mirror } from './close-port.js';
import type { Embedding } from './embedding.js';
import { Matrix } from './matrix.js';
import { noiseWavesOf, putNoiseWaves } from './noise-waves.js';
import { Socket } from './socket.js';

export interface NetlistSweepOptions {
  noise: boolean;
  /** Of all the passive parts, in kelvin. 290 K by default. */
  temperature?: number;
}

/** A transistor over the sweep. */
interface Stage {
  socket: Socket;
  s: Float64Array;
  noiseWaves?: Float64Array;
}

/** Simulates a netlist over fixed frequencies, again and again, with other values for its variable parts. */
export class NetlistSimulator extends ChainSweep implements Engine<Lumped[]>, Sweep {
  /** The embedding's S matrix at each point. A tolerance analysis may put in those of slightly different copper. */
  embedded: Float64Array[];

  private readonly lumped: LumpedSweep;
  private readonly impedances: Float64Array[] = [];
  private readonly stages: Stage[];
  /** The N-port whose ports are being closed, and the block of it that is left for the transistors. */
  private readonly work: Matrix;
  private readonly passive: Matrix;
  private readonly noise: Matrix;
  /** `passive` at each point, kept for the return ratios. */
  private readonly passives: Float64Array;
  private readonly transistor = new Matrix(2);
  private readonly loci: SweptLocus[];

  /** `files` has the transistors in the netlist's order. */
  constructor(
    private readonly embedding: Embedding,
    private readonly files: ModelFile[],
    frequencies: Float64Array,
    private readonly options: NetlistSweepOptions,
  ) {
    super(frequencies, embedding.z0);
    const transistors = files.filter(({ isTransistor }) => isTransistor);
    this.embedded = embedding.at(frequencies);
    this.warnings.push(...embedding.warnings);
    this.lumped = new LumpedSweep(frequencies, this.z0);
    this.work = new Matrix(embedding.ports);
    this.passive = this.work.block(0, 0, 2 + 2 * transistors.length);
    this.noise = new Matrix(this.passive.rows);
    this.passives = new Float64Array(this.noise.values.length * frequencies.length);
    this.stages = transistors.map(({ network }, index) => {
      const file = sweepTransistor(network, frequencies, this.z0, options.noise);
      this.warnings.push(...file.warnings);
      const socket = new Socket(this.work, this.noise, 2 * (transistors.length - index));
      return { socket, s: file.s, noiseWaves: options.noise ? noiseWavesOf(file) : undefined };
    });
    this.loci = this.newLoci();
    for (let at = 0; at < this.chain.length; at += STRIDE) this.chain.fill(NaN, at + EE, at + STRIDE);
  }

  /** `parts` are the variable ones, in the order that the embedding was given them. */
  run(parts: Lumped[]): this {
    const { work, passive, noise, impedances, embedding } = this;
    const { noise: withNoise, temperature = T0 } = this.options;
    const twoPort = work.block(0, 0, 2);
    parts.forEach((part, index) => {
      impedances[index] ??= new Float64Array(2 * this.frequencies.length);
      impedances[index].set(this.lumped.of(part, false));
    });

    for (let point = 0; point < this.frequencies.length; point++) {
      work.values.set(this.embedded[point]);
      for (let index = parts.length - 1; index >= 0; index--) {
        const z = impedances[index];
        closePort(work, passive.rows + index, z[2 * point], z[2 * point + 1], embedding.isReciprocal);
      }
      if (embedding.isReciprocal) mirror(passive);
      passive.write(this.passives, noise.values.length * point);
      // Bosma's theorem: a passive N-port's noise waves have the correlation I − S·S†, times its temperature.
      if (withNoise) noise.reset(temperature / T0).addProductWithAdjoint(passive, passive, -temperature / T0);
      this.connectTransistors(point, this.loci, 1, withNoise);
      twoPort.write(this.s, 8 * point);
      if (withNoise) putNoiseWaves(this.chain, this.s, point, noise);
    }
    putScattering(this.chain, this.s);
    return this;
  }

  gaps(): Gap[] {
    return gapsOfFiles(this.files.map(({ network }) => network));
  }

  /**
   * A netlist cannot be cut in two at a transistor's port. The largest real part of a return ratio stands in, and
   * says the same: below 1 rules out oscillation there, and above 1 it is only possible.
   */
  portLoopGain(point: number): number {
    return loopRisk(this.loci, point) + 1;
  }

  returnRatios(extraGain = 1): SweptLocus[] {
    if (extraGain === 1) return this.loci;
    const loci = this.newLoci();
    for (let point = 0; point < this.frequencies.length; point++) {
      this.passive.read(this.passives, this.noise.values.length * point);
      this.connectTransistors(point, loci, extraGain, false);
    }
    return loci;
  }

  private newLoci(): SweptLocus[] {
    return Array.from({ length: 2 * this.stages.length }, () => new Float64Array(2 * this.frequencies.length));
  }

  /** The ports that are still open end in Z0, so each transistor sees the earlier ones live and the later ones dead. */
  private connectTransistors(point: number, loci: SweptLocus[], extraGain: number, withNoise: boolean): void {
    const { transistor } = this;
    for (let index = 0; index < this.stages.length; index++) {
      const { socket, s, noiseWaves } = this.stages[index];
      transistor.read(s, 8 * point);
      transistor.values[S21] *= extraGain;
      transistor.values[S21 + 1] *= extraGain;
      socket.connect(transistor);
      if (withNoise && noiseWaves) socket.connectNoise(transistor.read(noiseWaves, 8 * point));

      const loop = socket.loop.values;
      const meanRe = (loop[S11] + loop[S22]) / 2;
      const meanIm = (loop[S11 + 1] + loop[S22 + 1]) / 2;
      putEigenvalues(loci[2 * index], loci[2 * index + 1], point, meanRe, meanIm, deltaRe(loop, 0), deltaIm(loop, 0));
    }
  }
}
