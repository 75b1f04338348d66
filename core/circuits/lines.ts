import { stripWave } from '../lines/line.js';
import { checkedSubstrate, type Substrate } from '../lines/substrate.js';
import { RADIANS_PER_DEGREE } from '../values/complex.js';
import { A, B, C, D, EE, EI, FORWARD, II, putProduct, REVERSE, STRIDE, type Chain } from './chains/chain.js';
import { invertEach } from './lumped.js';
import { isStrip, type Strip, type TransmissionLine } from './parts.js';

/** A line at one frequency: its impedance, and its whole loss and phase. */
export interface Propagation {
  z0: number;
  nepers: number;
  radians: number;
}

/** For each point: Z0, α, β and the open end's extension. */
const WAVE = 4;

/** Transmission lines over fixed frequencies. */
export class LineSweep {
  /** Dispersion is slow to compute, and many lines share a width. */
  private readonly tables = new Map<Substrate, Map<number, Float64Array>>();
  private readonly waves: Float64Array;
  private readonly values: Float64Array;

  constructor(
    private readonly frequencies: Float64Array,
    private readonly z0: number,
  ) {
    this.waves = new Float64Array(WAVE * frequencies.length);
    this.values = new Float64Array(2 * frequencies.length);
  }

  /** The line at the first frequency. */
  first(line: TransmissionLine): Propagation {
    const [z, nepers, radians] = this.propagate(line);
    return { z0: z * this.z0, nepers, radians };
  }

  /** Makes `chain` the line in series. */
  fill(chain: Chain, line: TransmissionLine, heat: number): void {
    const waves = this.propagate(line);
    chain.fill(0);
    for (let at = 0, from = 0; at < chain.length; at += STRIDE, from += WAVE) {
      const z = waves[from];
      const nepers = waves[from + 1];
      const sinh = nepers === 0 ? 0 : Math.sinh(nepers);
      const cosh = Math.sqrt(1 + sinh * sinh);
      const cos = Math.cos(waves[from + 2]);
      const sin = Math.sin(waves[from + 2]);
      putProduct(chain, at + A, cosh * cos, sinh * sin, 1, 0);
      putProduct(chain, at + D, cosh * cos, sinh * sin, 1, 0);
      putProduct(chain, at + B, sinh * cos, cosh * sin, z, 0);
      putProduct(chain, at + C, sinh * cos, cosh * sin, 1 / z, 0);
      chain[at + FORWARD] = 1;
      chain[at + REVERSE] = 1;
      // The noise of a matched attenuator of the same loss.
      chain[at + EE] = heat * sinh * cosh * z;
      chain[at + EI] = heat * sinh * sinh;
      chain[at + II] = (heat * sinh * cosh) / z;
    }
  }

  /** As `LumpedSweep.of`. Shorted, Z = Z0·tanh γl; open, Y = Y0·tanh γl. */
  stub(line: TransmissionLine, asAdmittance: boolean): Float64Array {
    const { values } = this;
    const waves = this.propagate(line);
    const isOpen = line.kind === 'open-stub';
    for (let at = 0, from = 0; at < values.length; at += 2, from += WAVE) {
      const nepers = waves[from + 1];
      const loss = nepers === 0 ? 0 : Math.tanh(nepers);
      const tan = Math.tan(waves[from + 2]);
      const scale = (isOpen ? 1 / waves[from] : waves[from]) / (1 + (loss * tan) ** 2);
      putProduct(values, at, loss, tan, scale, -scale * loss * tan);
    }
    if (isOpen !== asAdmittance) invertEach(values);
    return values;
  }

  /** For each point: the normalised impedance, αl and βl. */
  private propagate(line: TransmissionLine): Float64Array {
    const { waves, frequencies } = this;
    if (isStrip(line)) {
      const table = this.tableOf(line);
      const fringe = line.openEnd && line.kind === 'open-stub' ? 1 : 0;
      for (let at = 0; at < waves.length; at += WAVE) {
        waves[at] = table[at] / this.z0;
        waves[at + 1] = table[at + 1] * line.length;
        waves[at + 2] = table[at + 2] * (line.length + fringe * table[at + 3]);
      }
    } else {
      for (let point = 0; point < frequencies.length; point++) {
        waves[WAVE * point] = line.z0 / this.z0;
        waves[WAVE * point + 1] = 0;
        waves[WAVE * point + 2] = line.degrees * RADIANS_PER_DEGREE * (frequencies[point] / line.frequency);
      }
    }
    return waves;
  }

  private tableOf({ substrate, width }: Strip): Float64Array {
    const widths = this.tables.get(substrate) ?? new Map<number, Float64Array>();
    const known = widths.get(width);
    if (known) return known;
    const board = checkedSubstrate(substrate);
    const table = new Float64Array(this.waves.length);
    this.frequencies.forEach((frequency, point) => {
      const { z0, nepersPerMetre, radiansPerMetre, openEndExtension } = stripWave(board, width, frequency);
      table.set([z0, nepersPerMetre, radiansPerMetre, openEndExtension], WAVE * point);
    });
    this.tables.set(substrate, widths.set(width, table));
    return table;
  }
}

export function propagationAt(line: TransmissionLine, frequency: number): Propagation {
  return new LineSweep(Float64Array.of(frequency), 1).first(line);
}
