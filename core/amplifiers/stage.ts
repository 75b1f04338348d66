import type { Component, Lumped, Part } from '../circuits/parts.js';
import { standardBounds, standardOfSize, type Series } from '../values/standard-values.js';

/** How the supplies reach a transistor: through chokes, through quarter-wave lines, or in a way that is left out. */
export type BiasStyle = 'chokes' | 'lines' | 'none';
export type RemedyKind = 'series-input' | 'shunt-input' | 'series-output' | 'shunt-output' | 'source-inductance';

export interface StageRecipe {
  bias: BiasStyle;
  /** An amplifier with its own bias gets no feed at its input. */
  hasOwnBias?: boolean;
  /** The most resistance that the supply allows in the output's feed. */
  maxOutputOhms?: number;
  sourceInductance?: number;
  frequency: number;
  z0: number;
  series?: Series;
}

/**
 * All over Z0. The feeds' resistors load the transistor far below the band, where it has the most gain and the chokes
 * have no reactance.
 */
const CHOKE_REACTANCE = 12;
const BLOCK_REACTANCE = 0.1;
const FEED_RESISTANCE = { input: 1, output: 0.4 };
const FEED_LINE = 1.8;
/** A supply that allows less gets a bare choke. */
const LEAST_FEED_OHMS = 1;

/** A transistor with its DC blocks, its bias feeds and at most one remedy for instability. */
export function stageParts<Data>(
  network: Data,
  recipe: StageRecipe,
  remedy?: { kind: RemedyKind; value: number },
): Part<Data>[] {
  const inductance = remedy?.kind === 'source-inductance' ? remedy.value : recipe.sourceInductance;
  const resistor = (side: 'input' | 'output'): Part<Data>[] => {
    if (!remedy?.kind.endsWith(side)) return [];
    return [
      { kind: 'resistor', value: remedy.value, placement: remedy.kind.startsWith('series') ? 'series' : 'shunt' },
    ];
  };
  return [
    ...biasTee(recipe, 'input'),
    ...resistor('input'),
    { kind: 'network', network, ...(inductance && { commonLead: { kind: 'inductor', value: inductance } }) },
    ...resistor('output'),
    ...biasTee(recipe, 'output').reverse(),
  ];
}

/** From the outside in: the DC block, and then the feed. */
export function biasTee(recipe: StageRecipe, side: 'input' | 'output'): Part<never>[] {
  const { bias, hasOwnBias, frequency, z0, series } = recipe;
  if (bias === 'none') return [];
  const standard = (kind: Component['kind'], ratio: number): Component => ({
    kind,
    value: standardOfSize(kind, ratio * z0, frequency, series),
  });
  const coil = standard('inductor', CHOKE_REACTANCE);
  const usual = standard('resistor', FEED_RESISTANCE[side]);
  const mostOhms = side === 'output' ? (recipe.maxOutputOhms ?? Infinity) : Infinity;
  const resistor = usual.value > mostOhms ? { ...usual, value: standardBounds(mostOhms, 'E12')[0] } : usual;
  const choke: Lumped = mostOhms < LEAST_FEED_OHMS ? coil : { kind: 'branch', wiring: 'series', of: [coil, resistor] };
  const block: Part<never> = { ...standard('capacitor', BLOCK_REACTANCE), placement: 'series' };
  if (hasOwnBias && side === 'input') return [block];
  return [
    block,
    bias === 'lines'
      ? { kind: 'short-stub', z0: FEED_LINE * z0, degrees: 90, frequency }
      : { ...choke, placement: 'shunt' },
  ];
}
