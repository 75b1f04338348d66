// What a data sheet would say of an inductor or a capacitor, at one frequency.
import { isChip, modelOf } from './chips.js';
import { LumpedSweep } from './lumped.js';
import type { Component } from './parts.js';

export interface PartFigures {
  /** |X|/R, with the parasitics counted. */
  q: number;
  /** In hertz. An ideal part has none. */
  selfResonance?: number;
}

export function partFigures(component: Component, frequency: number): PartFigures {
  const [r, x] = new LumpedSweep(Float64Array.of(frequency), 1).of(component, false);
  return { q: Math.abs(x / r), selfResonance: selfResonanceOf(component) };
}

function selfResonanceOf(component: Component): number | undefined {
  if (!isChip(component)) return component.selfResonance;
  const { core, acrossFarads, seriesHenries } = modelOf(component);
  const product = core * (component.kind === 'inductor' ? acrossFarads : seriesHenries);
  return product > 0 ? 1 / (2 * Math.PI * Math.sqrt(product)) : undefined;
}
