import type { Problem } from '../errors.js';
import { powerAt, S11, S21, S22 } from '../networks/flat.js';
import type { Network, NoiseData } from '../networks/network.js';
import { muAt } from '../two-ports/flat.js';
import { T0 } from '../values/constants.js';
import {
  A,
  append,
  appendImmittance,
  D,
  isInRange,
  makeWire,
  noiseFactor,
  reflectedPower,
  rescale,
  rollettFactor,
  STRIDE,
  toScattering,
  type Chain,
} from './chain.js';
import { applyFeedback } from './feedback.js';
import { LineSweep } from './lines.js';
import { LumpedSweep } from './lumped.js';
import { chainOf, noiseParametersOf } from './network-chain.js';
import { isLine, type Lumped, type NetworkPart, type Part, type TransmissionLine } from './parts.js';
import type { Engine, Sweep } from './sweep.js';

export interface SimulationOptions {
  /** The resistance of the source and the load. 50 Ω by default. */
  z0?: number;
  /** The physical temperature of the passive parts, in kelvin. 290 K by default. */
  temperature?: number;
}

/** Runs ladder after ladder over fixed frequencies, in arrays that it keeps. It trusts its input. */
export class Simulator implements Engine<Part[]>, Sweep {
  /** The last ladder's S-parameters, in the layout of `Network.s`. */
  readonly s: Float64Array;
  readonly loopGain: Float64Array;
  /** The last ladder as a whole. */
  readonly chain: Chain;
  /** About the networks that it has met. */
  readonly warnings: Problem[] = [];

  readonly z0: number;
  private readonly heat: number;
  private readonly lumped: LumpedSweep;
  private readonly lines: LineSweep;
  private readonly networks = { active: new Map<Network, Chain>(), passive: new Map<Network, Chain>() };
  /** The ladder cut at its transistors: passive parts at even indices, and transistors at odd ones. */
  private readonly segments: Chain[] = [];
  /** For each cut, |Γ|² looking towards port 2. */
  private readonly ahead: Float64Array[] = [];
  private readonly spares: [Chain, Chain];

  constructor(
    readonly frequencies: Float64Array,
    { z0 = 50, temperature = T0 }: SimulationOptions = {},
    private readonly withNoise = true,
  ) {
    this.z0 = z0;
    this.heat = withNoise ? temperature / T0 : 0;
    this.lumped = new LumpedSweep(frequencies, z0);
    this.lines = new LineSweep(frequencies, z0);
    this.s = new Float64Array(8 * frequencies.length);
    this.loopGain = new Float64Array(frequencies.length);
    this.chain = this.segment(0);
    this.spares = [this.chain.slice(), this.chain.slice()];
  }

  run(parts: Part[]): this {
    this.cascade(parts, false);
    if (!isInRange(this.chain)) this.cascade(parts, true);
    toScattering(this.chain, this.s);
    return this;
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

  portLoopGain(point: number): number {
    return this.loopGain[point];
  }

  noiseParameters(): NoiseData | undefined {
    return noiseParametersOf(this.chain, this.frequencies, this.z0);
  }

  private cascade(parts: Part[], rescales: boolean): void {
    let last = 0;
    makeWire(this.chain);
    for (const part of parts) {
      if (part.kind !== 'network' || part.passive) this.appendPassive(this.segments[last], part);
      else {
        this.fillNetwork(this.segment(++last), part);
        makeWire(this.segment(++last));
      }
      if (rescales) rescale(this.segments[last]);
    }
    this.lookAhead(last);
    this.join(last);
  }

  private segment(index: number): Chain {
    return (this.segments[index] ??= new Float64Array(STRIDE * this.frequencies.length));
  }

  private immittance(part: Lumped | TransmissionLine, asAdmittance: boolean): Float64Array {
    return isLine(part) ? this.lines.stub(part, asAdmittance) : this.lumped.of(part, asAdmittance);
  }

  private appendPassive(chain: Chain, part: Part): void {
    const next = this.spares[0];
    if (part.kind === 'network') this.fillNetwork(next, part);
    else if (part.kind === 'line') this.lines.fill(next, part, this.heat);
    else if (part.kind === 'transformer') {
      makeWire(next);
      for (let at = 0; at < next.length; at += STRIDE) next[at + D] = 1 / (next[at + A] = part.ratio);
    } else {
      const inShunt = isLine(part) || part.placement === 'shunt';
      return appendImmittance(chain, this.immittance(part, inShunt), inShunt, this.heat);
    }
    append(chain, next, this.withNoise);
  }

  private fillNetwork(chain: Chain, { network, passive, commonLead, feedback }: NetworkPart): void {
    const known = passive ? this.networks.passive : this.networks.active;
    if (!known.has(network)) {
      const made = chainOf(network, this.frequencies, this.z0, passive ? this.heat : undefined);
      known.set(network, made.chain);
      this.warnings.push(...made.warnings);
    }
    chain.set(known.get(network) as Chain);
    if (commonLead) applyFeedback(chain, this.immittance(commonLead, false), false, this.heat, this.withNoise);
    if (feedback) applyFeedback(chain, this.immittance(feedback, true), true, this.heat, this.withNoise);
  }

  private lookAhead(last: number): void {
    let rest = this.segments[last];
    for (let cut = last; cut > 0; cut--) {
      if (cut < last) {
        const longer = this.spares[cut % 2];
        longer.set(this.segments[cut]);
        append(longer, rest, false);
        rest = longer;
      }
      const powers = (this.ahead[cut] ??= new Float64Array(this.frequencies.length));
      for (let point = 0; point < powers.length; point++) powers[point] = reflectedPower(rest, STRIDE * point, 1);
    }
  }

  private join(last: number): void {
    const { chain, loopGain } = this;
    loopGain.fill(0);
    for (let cut = 1; cut <= last; cut++) {
      const powers = this.ahead[cut];
      for (let point = 0; point < powers.length; point++) {
        const gain = Math.sqrt(powers[point] * reflectedPower(chain, STRIDE * point, -1));
        if (!(gain <= loopGain[point])) loopGain[point] = gain;
      }
      append(chain, this.segments[cut], this.withNoise);
    }
  }
}
