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
export function invert(values: Float64Array): void {
  for (let at = 0; at < values.length; at += 2) {
    const size = values[at] ** 2 + values[at + 1] ** 2;
    if (size < Infinity) {
      values[at] /= size;
      values[at + 1] /= -size;
    } else values[at] = values[at + 1] = 0;
  }
}

/** The normalised impedances or admittances of lumped parts, over fixed frequencies. */
export class LumpedSweep {
  /** ω⁻¹, 1 and ω. */
  private readonly powers: Float64Array[];
  /** One for each depth of branch. */
  private readonly sums: Float64Array[] = [];

  constructor(
    frequencies: Float64Array,
    private readonly z0: number,
  ) {
    this.powers = [-1, 0, 1].map((power) => frequencies.map((frequency) => (2 * Math.PI * frequency) ** power));
  }

  /** Real and imaginary parts in turn. The array is used again by the next call. */
  of(part: Lumped, asAdmittance: boolean, depth = 0): Float64Array {
    const sum = (this.sums[depth] ??= new Float64Array(2 * this.powers[0].length)).fill(0);
    if (part.kind !== 'branch') {
      this.add(sum, part, asAdmittance, depth);
      return sum;
    }
    const inParallel = part.wiring === 'parallel';
    for (const inner of part.of) this.add(sum, inner, inParallel, depth);
    if (inParallel !== asAdmittance) invert(sum);
    return sum;
  }

  private add(sum: Float64Array, part: Lumped, asAdmittance: boolean, depth: number): void {
    if (part.kind === 'branch' || part.selfResonance !== undefined) {
      const values = this.of(part.kind === 'branch' ? part : withParasitic(part), asAdmittance, depth + 1);
      for (let at = 0; at < sum.length; at++) sum[at] += values[at];
      return;
    }
    // Z = size·(loss + j·power)·ω^power.
    const power = part.kind === 'resistor' ? 0 : part.kind === 'inductor' ? 1 : -1;
    const loss = power === 0 ? 1 : 1 / (part.q ?? Infinity);
    const size = (power < 0 ? 1 / part.value : part.value) / this.z0;
    const scale = asAdmittance ? 1 / (size * (loss * loss + power * power)) : size;
    const slope = asAdmittance ? -power : power;
    const re = scale * loss,
      im = scale * slope;
    const omega = this.powers[scale === 0 ? 1 : slope + 1];
    for (let point = 0; point < omega.length; point++) {
      sum[2 * point] += re * omega[point];
      sum[2 * point + 1] += im * omega[point];
    }
  }
}
