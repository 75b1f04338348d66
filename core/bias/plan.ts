// Where a stage's bias resistors stand, and the exact values that would give the bias point.
import type { BiasNode } from '../boards/options.js';
import type { ChipSize } from '../circuits/parts.js';
import { ROUNDING } from '../values/constants.js';
import { standardValue } from '../values/standard-values.js';
import type { CheckedDevice } from './check-device.js';
import { PNP, ROOM_CELSIUS, thermalVolts } from './device-models.js';
import { chipsFor } from './ratings.js';
import type { FeedOhms } from './stage-ladder.js';

export interface PlannedResistor {
  nodes: [BiasNode, BiasNode];
  /** Of each of `count` chips in parallel. */
  ohms: number;
  count: number;
  chip: ChipSize;
  /** How many standard values to try on each side of the nearest. */
  reach: number;
}

/** Across the dropping resistor. With less, it could not hold the current. */
const LEAST_DROP = 0.3;
/** Across the resistor that leads to the base or the gate, and across the PNP transistor. */
export const LEAST_INPUT_DROP = 0.1;
const LEAST_PNP_VOLTS = 0.5;
/** Across the lower half of the PNP transistor's divider. */
const LEAST_BASE_VOLTS = 0.2;
/** Where nothing depends on the drop, a supply may be this share short of the bias voltage. */
const SHORTFALL_SHARE = 0.05;
const LEAST_DROPPING_OHMS = 1;
/**
 * Even with no voltage to spare, a resistor drops this share of the bias voltage. Without it a feed's bypass capacitor
 * would ring with the supply's, and the stages would feed back through their rail.
 */
const DAMPING_SHARE = 0.03;
/** Well above a gate's leakage, and the base current of the PNP transistor. */
const DIVIDER_AMPERES = 0.5e-3;
/** So many standard values span half to twice that current. */
const DIVIDER_SIZES = 14;
/** It parts the loop's capacitor from the bypass capacitor, and ends the input at low frequencies. */
const DAMPING_OHMS = 51;

const holdsCurrent = ({ scheme }: CheckedDevice): boolean => ['feedback', 'divider', 'active'].includes(scheme);

export function leastDrop(device: CheckedDevice): number {
  return holdsCurrent(device) ? LEAST_DROP : 0;
}

export class StagePlan {
  /** At the cold ends of the feeds. */
  readonly inputVolts: number;
  private readonly outputVolts: number;
  /** Where the input's bias is taken from. It is above the output's where the device runs at a very low voltage. */
  private readonly senseVolts: number;

  constructor(
    private readonly device: CheckedDevice,
    ohms: FeedOhms,
    private readonly chip: ChipSize,
  ) {
    const { volts, amperes, inputVolts, inputAmperes, scheme } = device;
    const commonVolts = (amperes + inputAmperes) * ohms.common;
    this.inputVolts = commonVolts + inputVolts + (inputAmperes > 0 ? inputAmperes * ohms.input : 0);
    this.outputVolts = commonVolts + volts + amperes * ohms.output;
    const leastSense =
      scheme === 'active'
        ? Math.max(this.inputVolts + LEAST_PNP_VOLTS, PNP.vbe + LEAST_BASE_VOLTS)
        : this.inputVolts + LEAST_INPUT_DROP;
    const isTapped = holdsCurrent(device) && leastSense > this.outputVolts;
    const tappedVolts = Math.max(leastSense, this.outputVolts + LEAST_DROPPING_OHMS * amperes);
    this.senseVolts = isTapped ? tappedVolts : this.outputVolts;
  }

  /** The lowest supply that gives the bias point. */
  get neededVolts(): number {
    return this.senseVolts + leastDrop(this.device);
  }

  get isSupplyEnough(): boolean {
    const { device } = this;
    const allowance = holdsCurrent(device) ? 0 : SHORTFALL_SHARE * device.volts;
    return device.supplyVolts >= this.neededVolts - allowance - ROUNDING;
  }

  get neededNegativeVolts(): number {
    return this.inputVolts - LEAST_INPUT_DROP;
  }

  get isNegativeEnough(): boolean {
    return (this.device.negativeVolts ?? -Infinity) <= this.neededNegativeVolts + ROUNDING;
  }

  resistors(): PlannedResistor[] {
    const { scheme, inputAmperes, negativeVolts = 0 } = this.device;
    const { inputVolts, senseVolts } = this;
    if (scheme === 'active') return this.activeResistors();
    if (scheme === 'feedback') {
      const toBase = this.resistor('input', this.senseNode, (senseVolts - inputVolts) / inputAmperes, 1);
      return [...this.dropping(inputAmperes), toBase];
    }
    if (scheme === 'divider') {
      const divider = this.divider('input', inputVolts, this.senseNode, senseVolts);
      return [...this.dropping(inputVolts / divider[1].ohms), ...divider];
    }
    const toGate = scheme === 'negative-gate' ? this.divider('input', inputVolts, 'negative', negativeVolts) : [];
    return [...this.dropping(0), ...toGate];
  }

  private get senseNode(): BiasNode {
    return this.senseVolts > this.outputVolts ? 'sense' : 'output';
  }

  private activeResistors(): PlannedResistor[] {
    const { inputAmperes, supplyVolts } = this.device;
    // The bleed keeps the PNP transistor conducting when the base takes less than usual.
    const bleedAmperes = Math.max(DIVIDER_AMPERES, 2 * inputAmperes);
    const pnpAmperes = bleedAmperes + inputAmperes;
    const pnpVbe = PNP.vbe + thermalVolts(ROOM_CELSIUS) * Math.log(pnpAmperes / PNP.amperes);
    return [
      ...this.dropping(pnpAmperes),
      this.resistor('input', 'divider', DAMPING_OHMS, 0),
      this.resistor('divider', 'ground', this.inputVolts / bleedAmperes, 0),
      ...this.divider('base', this.senseVolts - pnpVbe, 'supply', supplyVolts),
    ];
  }

  /** From the output's feeds to the supply. The input's bias takes `tappedAmperes` from it. */
  private dropping(tappedAmperes: number): PlannedResistor[] {
    const { volts, amperes, supplyVolts } = this.device;
    const { senseVolts, senseNode } = this;
    const dampingVolts = holdsCurrent(this.device) ? 0 : DAMPING_SHARE * volts;
    const ohms = Math.max(supplyVolts - senseVolts, dampingVolts) / (amperes + tappedAmperes);
    if (!holdsCurrent(this.device) && ohms < LEAST_DROPPING_OHMS) return [];
    // Sized for all the voltage to spare, so that the board stays the same when a feed's resistor changes.
    const spareVolts = Math.max(supplyVolts - volts, dampingVolts);
    const { chip, count } = chipsFor(spareVolts * (amperes + tappedAmperes), this.chip);
    const dropper = { ...this.resistor(senseNode, 'supply', ohms * count, 1), chip, count };
    if (senseNode === 'output') return [dropper];
    const tapVolts = senseVolts - this.outputVolts;
    const tapChip = chipsFor(tapVolts * amperes, this.chip).chip;
    return [{ ...this.resistor('output', 'sense', tapVolts / amperes, 0), chip: tapChip }, dropper];
  }

  /** Its ratio matters and its size does not, so its size is chosen for a ratio that standard values have. */
  private divider(middle: BiasNode, middleVolts: number, top: BiasNode, topVolts: number): PlannedResistor[] {
    const ratio = topVolts / middleVolts - 1;
    const missOf = (lower: number): number => Math.abs(standardValue(ratio * lower, 'E24') / (ratio * lower) - 1);
    const lower = Array.from({ length: DIVIDER_SIZES }, (_, step) =>
      standardValue(Math.abs(middleVolts) / DIVIDER_AMPERES, 'E24', step - DIVIDER_SIZES / 2),
    ).reduce((best, next) => (missOf(next) < missOf(best) ? next : best));
    return [this.resistor(middle, top, ratio * lower, 1), this.resistor(middle, 'ground', lower, 0)];
  }

  private resistor(from: BiasNode, to: BiasNode, ohms: number, reach: number): PlannedResistor {
    return { nodes: [from, to], ohms, count: 1, chip: this.chip, reach };
  }
}
