// A stage's bias network in standard values, with its capacitors.
import { bypassFarads } from '../boards/lands.js';
import type { BiasNode } from '../boards/options.js';
import type { ChipSize } from '../circuits/parts.js';
import { standardValue } from '../values/standard-values.js';
import type { QuiescentPoint } from './bias-design.js';
import type { CheckedDevice } from './check-device.js';
import { phaseMarginOf } from './loop.js';
import type { PlannedResistor } from './plan.js';
import { stateOf, type BiasElement } from './stage-circuit.js';
import type { StageLadder } from './stage-ladder.js';
import type { BiasOptions } from './stage-rules.js';

/** The gain and the noise follow the current more than the voltage. */
const VOLTS_WEIGHT = 0.5;
const SUPPLY_FARADS = 1e-6;
/** Larger ones are hard to find in 0402, at a useful voltage. */
const MOST_0402_FARADS = 100e-9;
const LOOP_FARADS = [100e-9, 1e-6, 4.7e-6, 10e-6];
const WANTED_PHASE_MARGIN = 65;

function capacitorAt(node: BiasNode, value: number, chip: ChipSize): BiasElement {
  return { kind: 'capacitor', value, chip: value > MOST_0402_FARADS ? '0603' : chip, nodes: [node, 'ground'] };
}

/** Where a supply comes onto the board. */
export function supplyCapacitor(node: 'supply' | 'negative'): BiasElement {
  return capacitorAt(node, SUPPLY_FARADS, '0603');
}

export function networkOf(
  device: CheckedDevice,
  ladder: StageLadder,
  planned: PlannedResistor[],
  { frequency, chip }: Required<BiasOptions>,
): BiasElement[] {
  // Each feed has one capacitor. A second beside it would resonate with the first, so a resistor comes before the next.
  const feedsInput = device.scheme !== 'own' && device.scheme !== 'source-resistor';
  const bypassing = (feedsInput ? (['input', 'output'] as const) : (['output'] as const)).flatMap((side) =>
    Array.from({ length: ladder.feeds[side] }, () => capacitorAt(side, bypassFarads(frequency), chip)),
  );
  const network = [...bypassing, ...closestValues(device, ladder, planned)];
  if (device.scheme !== 'active') return network;
  const withLoopCapacitor = LOOP_FARADS.map((farads) => [...network, capacitorAt('divider', farads, chip)]);
  const isCalm = (parts: BiasElement[]): boolean => {
    const state = stateOf(device, ladder, parts);
    return state !== undefined && phaseMarginOf(state) >= WANTED_PHASE_MARGIN;
  };
  return withLoopCapacitor.find(isCalm) ?? withLoopCapacitor[LOOP_FARADS.length - 1];
}

/** Of all the standard values within each resistor's reach, those that come closest to the bias point. */
function closestValues(device: CheckedDevice, ladder: StageLadder, planned: PlannedResistor[]): BiasElement[] {
  let choices: BiasElement[][] = [[]];
  for (const { nodes, ohms, count, chip, reach } of planned) {
    const values = Array.from({ length: 2 * reach + 1 }, (_, step) => standardValue(ohms, 'E24', step - reach));
    const chipsOf = (value: number): BiasElement[] =>
      Array.from({ length: count }, () => ({ kind: 'resistor', value, chip, nodes }));
    choices = choices.flatMap((others) => values.map((value) => [...others, ...chipsOf(value)]));
  }
  const misses = choices.map((resistors) => missOf(device, stateOf(device, ladder, resistors)));
  return choices[misses.indexOf(Math.min(...misses))];
}

function missOf(wanted: QuiescentPoint, found: QuiescentPoint | undefined): number {
  if (!found) return Infinity;
  return Math.hypot(found.amperes / wanted.amperes - 1, VOLTS_WEIGHT * (found.volts / wanted.volts - 1));
}
