// The direct currents of each kind of device. The equations are SPICE's simplest, fitted through the bias point.
import { BOLTZMANN, ELEMENTARY_CHARGE, ZERO_CELSIUS } from '../values/constants.js';
import type { CheckedDevice } from './check-device.js';

/** At the input and at the output: volts against the common terminal, or amperes into the device. */
export interface PortValues {
  input: number;
  output: number;
}

export interface DeviceModel {
  currents(volts: PortValues): PortValues;
  /** The voltages near which it should work. */
  start: PortValues;
}

/** How one device differs from the typical one, at one temperature. */
export interface Corner {
  celsius: number;
  betaFactor: number;
  thresholdShift: number;
}

export const ROOM_CELSIUS = 25;
export const TYPICAL: Corner = { celsius: ROOM_CELSIUS, betaFactor: 1, thresholdShift: 0 };

const SILICON_GAP_VOLTS = 1.11;
/** Each of these goes by a power of the absolute temperature. */
const SATURATION_POWER = 3;
const MOBILITY_POWER = -1.5;
const THRESHOLD_VOLTS_PER_KELVIN = -1e-3;

interface BipolarPoint {
  volts: number;
  amperes: number;
  vbe: number;
  beta: number;
}

/** The transistor of active bias, by its datasheet's typical figures. */
export const PNP = { name: 'BC857B', volts: 2, amperes: 2e-3, vbe: 0.65, beta: 290, transitHertz: 100e6 };

export const temperatureRatio = (celsius: number): number => (celsius + ZERO_CELSIUS) / (ROOM_CELSIUS + ZERO_CELSIUS);

export const thermalVolts = (celsius: number): number => (BOLTZMANN * (celsius + ZERO_CELSIUS)) / ELEMENTARY_CHARGE;

export function deviceModelOf(device: CheckedDevice, corner: Corner): DeviceModel {
  const { kind, volts, amperes, inputVolts, inputAmperes } = device;
  if (kind === 'bipolar') return npnModel({ volts, amperes, vbe: inputVolts, beta: amperes / inputAmperes }, corner);
  if (kind !== 'self-biased') return fetModel(device, corner);
  // Some hold their current and some their voltage. A resistance lies between the two.
  return {
    currents: ({ output }) => ({ input: 0, output: (amperes * output) / volts }),
    start: { input: 0, output: volts },
  };
}

export function pnpModel(celsius: number): DeviceModel {
  const npn = npnModel(PNP, { ...TYPICAL, celsius });
  const negated = ({ input, output }: PortValues): PortValues => ({ input: -input, output: -output });
  return { currents: (volts) => negated(npn.currents(negated(volts))), start: negated(npn.start) };
}

/** Ebers and Moll's, with a reverse gain of 1. */
function npnModel({ volts, amperes, vbe, beta }: BipolarPoint, { celsius, betaFactor }: Corner): DeviceModel {
  const thermal = thermalVolts(celsius);
  const ratio = temperatureRatio(celsius);
  const warming = ratio ** SATURATION_POWER * Math.exp(((ratio - 1) * SILICON_GAP_VOLTS) / thermal);
  const saturation = amperes * Math.exp(-vbe / thermalVolts(ROOM_CELSIUS)) * warming;
  return {
    start: { input: thermal * Math.log(amperes / saturation), output: volts },
    currents({ input, output }) {
      const forward = saturation * Math.expm1(input / thermal);
      const reverse = saturation * Math.expm1((input - output) / thermal);
      return { input: forward / (beta * betaFactor) + reverse, output: forward - 2 * reverse };
    },
  };
}

/** Shichman and Hodges's square law. */
function fetModel(device: CheckedDevice, { celsius, thresholdShift }: Corner): DeviceModel {
  const squareLaw = (overdrive: number, drainVolts: number): number => {
    if (overdrive <= 0) return 0;
    return drainVolts >= overdrive ? overdrive ** 2 : drainVolts * (2 * overdrive - drainVolts);
  };
  const overdrive = device.inputVolts - device.threshold;
  const scale = (device.amperes / squareLaw(overdrive, device.volts)) * temperatureRatio(celsius) ** MOBILITY_POWER;
  const threshold = device.threshold + thresholdShift + THRESHOLD_VOLTS_PER_KELVIN * (celsius - ROOM_CELSIUS);
  return {
    start: { input: threshold + overdrive, output: device.volts },
    currents: ({ input, output }) => ({ input: 0, output: scale * squareLaw(input - threshold, output) }),
  };
}
