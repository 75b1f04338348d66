// What the reader says about a transistor. There are no formulas here, so that the elements may import it.
import type { Pinout } from '../boards/packages.js';
import { DEVICE_KINDS, type DeviceKind } from '../circuits/device-kinds.js';

export { DEVICE_KINDS, type DeviceKind };

export interface DeviceBias {
  /** At the device's output, as its file was measured. */
  volts: number;
  amperes: number;
  supplyVolts: number;
  /** A bipolar transistor's current gain and base voltage at that point. Without them, usual ones are assumed. */
  beta?: number;
  vbe?: number;
  /** A FET's gate voltage at that point. For a depletion FET, `threshold` and `idss` will do instead. */
  gateVolts?: number;
  /** The gate voltage at which a FET stops conducting. */
  threshold?: number;
  /** A depletion FET's current with no voltage on its gate. */
  idss?: number;
  /** A second supply, below zero, for a depletion FET's gate. Without it a resistor in the source gives the bias. */
  negativeVolts?: number;
  /** Whether a PNP transistor holds the current of a bipolar transistor or an enhancement FET. */
  active?: boolean;
  /** What the file itself states, where the reader has given another point. If they differ, there is a warning. */
  stated?: { volts?: number; amperes?: number };
}

export interface StageDevice extends Pinout {
  device: DeviceKind;
  bias: DeviceBias;
}

/** No supply or bias voltage may be further from 0. */
export const MOST_VOLTS = 50;

export const USUAL_BETA = 150;
export const USUAL_VBE = 0.8;
