// What a device's bias asks of the ladder round it. It is cheap, so that a search can keep to it.
import { bypassFarads, USUAL_CHIP } from '../boards/lands.js';
import type { ChipSize, Component, Lumped } from '../circuits/parts.js';
import { standardValue } from '../values/standard-values.js';
import { checkedDevice, GROUNDED_GATE_VOLTS, type CheckedDevice } from './check-device.js';
import type { StageDevice } from './device.js';
import { LEAST_INPUT_DROP, leastDrop } from './plan.js';
import { chipsFor, DERATING, RATED_WATTS } from './ratings.js';

export interface BiasOptions {
  /** The middle of the band, which sets the bypass capacitors. */
  frequency: number;
  /** Of the parts that state no size. 0402 by default. */
  chip?: ChipSize;
}

export interface StageRules {
  /** An amplifier with its own bias needs no feed at its input. Every other port needs one, and each a DC block. */
  hasOwnBias: boolean;
  /** The most resistance between each port and the bias network. One chip at the output can take that power. */
  maxFeedOhms: { input: number; output: number };
  /** The chips that must stand in the common lead. */
  leadChips?: Lumped;
}

/** Through more, a gate's leakage would move the bias. */
const MOST_INPUT_OHMS = 10e3;
const LEAST_INPUT_OHMS = 100;
/** What a feed drops is not fed back, so it may take only this share of the voltage to spare. */
const FEED_SHARE = 0.4;

export function stageRules(stage: StageDevice, options: BiasOptions): StageRules {
  const device = checkedDevice(stage);
  const { scheme, volts, amperes, supplyVolts, inputVolts, inputAmperes } = device;
  const sourceVolts = scheme === 'source-resistor' ? -inputVolts : 0;
  const spare = Math.max(supplyVolts - volts - sourceVolts - leastDrop(device), 0);
  const isFedBack = scheme === 'feedback' || scheme === 'divider';
  const byVoltage = ((isFedBack ? FEED_SHARE : 1) * spare) / amperes;
  const byPower = (DERATING * RATED_WATTS[options.chip ?? USUAL_CHIP]) / amperes ** 2;
  const byBase = inputAmperes > 0 ? (volts - inputVolts - 2 * LEAST_INPUT_DROP) / inputAmperes : Infinity;
  const leadChips = sourceChips(device, options);
  return {
    hasOwnBias: scheme === 'own',
    maxFeedOhms: {
      input: Math.min(Math.max(byBase, LEAST_INPUT_OHMS), MOST_INPUT_OHMS),
      output: Math.min(byVoltage, byPower),
    },
    ...(leadChips && { leadChips }),
  };
}

/** The resistor that biases a depletion FET, with a bypass capacitor for each source pad. */
export function sourceChips(device: CheckedDevice, { frequency, chip = USUAL_CHIP }: BiasOptions): Lumped | undefined {
  const { scheme, inputVolts, amperes } = device;
  if (scheme !== 'source-resistor' || inputVolts >= -GROUNDED_GATE_VOLTS) return undefined;
  const chips = chipsFor(-inputVolts * amperes, chip);
  const value = standardValue((-inputVolts / amperes) * chips.count, 'E24');
  const resistors = Array.from({ length: chips.count }, (): Component => ({
    kind: 'resistor',
    value,
    chip: chips.chip,
  }));
  const bypass: Component = { kind: 'capacitor', value: bypassFarads(frequency), chip };
  const of = [...resistors, bypass, bypass].map((component) => ({ ...component, locked: true }));
  return { kind: 'branch', wiring: 'parallel', of };
}
