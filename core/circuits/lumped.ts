import { ChipSweep, isChip, type Chip } from './chips.js';
import type { Component, Lumped } from './parts.js';

/** A component with its self-resonance written out as a lossless part of its own. */
export function withParasitic(component: Component): Lumped {
  const { selfResonance, ...main } = component;
  if (selfResonance === undefined) return component;
  const value = 1 / ((2 * Math.PI * selfResonance) ** 2 * main.value);
  return main.kind === 'inductor'
    ? { kind: 'branch', wiring: 'parallel', of: [main, { kind: 'capacitor', value }] }
    : { kind: 'branch', wiring: 'series', of: [main, { kind: 'inductor', value }] };
}

/** Turns impedances into admittances, and back. What is not finite stands for infinity. */
export function invertEach(values: Float64Array): void {
  for (let at = 0; at < values.length; at += 2) {
    const size = values[at] ** 2 + values[at + 1] ** 2;
    if (size < Infinity) {
      values[at] /= size;
      values[at + 1] /= -size;
    } else values.fill(0, at, at + 2);
  }
}

/** A component's impedance goes as ω to this power. */
const POWER_OF_OMEGA = { capacitor: -1, resistor: 0, inductor: 1 };

/** The normalised impedances or admittances of lumped parts, over fixed frequencies. */
export class LumpedSweep {
  /** 1/ω, 1 and ω. */
  private readonly powers: Float64Array[];
  /** One for each depth of branch. */
  private readonly sums: Float64Array[] = [];
  private chips?: ChipSweep;

  constructor(
    private readonly frequencies: Float64Array,
    private readonly z0: number,
  ) {
    const omegas = new Float64Array(frequencies.length);
    const inverses = new Float64Array(frequencies.length);
    for (let point = 0; point < frequencies.length; point++) {
      omegas[point] = 2 * Math.PI * frequencies[point];
      inverses[point] = 1 / omegas[point];
    }
    this.powers = [inverses, new Float64Array(frequencies.length).fill(1), omegas];
  }

  /** Real and imaginary parts in turn. The array is used again by the next call. */
  of(part: Lumped, asAdmittance: boolean, depth = 0): Float64Array {
    this.sums[depth] ??= new Float64Array(2 * this.frequencies.length);
    const sum = this.sums[depth].fill(0);
    if (part.kind !== 'branch') {
      this.add(sum, part, asAdmittance, depth);
      return sum;
    }
    const inParallel = part.wiring === 'parallel';
    for (const inner of part.of) this.add(sum, inner, inParallel, depth);
    if (inParallel !== asAdmittance) invertEach(sum);
    return sum;
  }

  private add(sum: Float64Array, part: Lumped, asAdmittance: boolean, depth: number): void {
    if (part.kind === 'branch') addAll(sum, this.of(part, asAdmittance, depth + 1));
    else if (isChip(part)) addAll(sum, this.ofChip(part, asAdmittance));
    else if (part.selfResonance !== undefined) addAll(sum, this.of(withParasitic(part), asAdmittance, depth + 1));
    else this.addComponent(sum, part, asAdmittance);
  }

  private ofChip(chip: Chip, asAdmittance: boolean): Float64Array {
    this.chips ??= new ChipSweep(this.frequencies, this.z0);
    const values = this.chips.of(chip);
    if (asAdmittance) invertEach(values);
    return values;
  }

  private addComponent(sum: Float64Array, { kind, value, q = Infinity }: Component, asAdmittance: boolean): void {
    // Z = size·(loss + j·power)·ω^power.
    const power = POWER_OF_OMEGA[kind];
    const loss = kind === 'resistor' ? 1 : 1 / q;
    const size = (kind === 'capacitor' ? 1 / value : value) / this.z0;
    const scale = asAdmittance ? 1 / (size * (loss * loss + power * power)) : size;
    const slope = asAdmittance ? -power : power;
    const re = scale * loss;
    const im = scale * slope;
    // A part that adds nothing must do so at 0 Hz too, where 1/ω is infinite.
    const shape = this.powers[scale === 0 ? 1 : slope + 1];
    for (let point = 0; point < shape.length; point++) {
      sum[2 * point] += re * shape[point];
      sum[2 * point + 1] += im * shape[point];
    }
  }
}

function addAll(sum: Float64Array, values: Float64Array): void {
  for (let at = 0; at < sum.length; at++) sum[at] += values[at];
}
