import { rolesOf } from '../boards/packages.js';
import { InputError } from '../errors.js';
import { checked, type Bounds } from '../values/check.js';
import { formatQuantity } from '../values/format.js';
import type { BiasScheme, QuiescentPoint } from './bias-design.js';
import {
  DEVICE_KINDS,
  MOST_VOLTS,
  USUAL_BETA,
  USUAL_VBE,
  type DeviceBias,
  type DeviceKind,
  type StageDevice,
} from './device.js';

/** A device with nothing left unsaid. */
export interface CheckedDevice extends QuiescentPoint {
  kind: DeviceKind;
  scheme: BiasScheme;
  supplyVolts: number;
  negativeVolts?: number;
  /** From the base or gate to the common terminal, and into it, at the bias point. */
  inputVolts: number;
  inputAmperes: number;
  /** Only a FET's means anything. */
  threshold: number;
  /** What was not given, in words. */
  assumed: string[];
  stated?: Partial<QuiescentPoint>;
}

type Control = Pick<CheckedDevice, 'inputVolts' | 'inputAmperes' | 'threshold' | 'assumed'>;

const MOST_GATE_VOLTS = 10;
const AMPERES = { atLeast: 10e-6, atMost: 1 };
const BASE_VOLTS = { atLeast: 0.4, atMost: 1.5 };
const BETAS = { atLeast: 10, atMost: 2000 };
/** Below this a transistor is saturated. */
const LEAST_VOLTS = 0.3;
/** How far a low-noise FET's gate usually is above its threshold. */
const USUAL_OVERDRIVE = { 'enhancement-fet': 0.15, 'depletion-fet': 0.3 };
/** On a higher supply, an error of 0.1 V in the base voltage moves the current by less than 5 %. */
const VBE_MATTERS_BELOW = 3;
const LEAST_OVERDRIVE = 0.02;
/** A gate that needs less than this either way is simply grounded. */
export const GROUNDED_GATE_VOLTS = 0.02;

export const inVolts = (volts: number): string => formatQuantity(volts, 'V', 3);
export const inAmperes = (amperes: number): string => formatQuantity(amperes, 'A', 3);

function checkedVolts(value: unknown, noun: string, bounds: Bounds, field: string): number {
  return checked(value, noun, bounds, field, inVolts);
}

/** Throws an `InputError` that names the field at fault. */
export function checkedDevice(stage: StageDevice): CheckedDevice {
  const { device: kind, bias } = stage;
  if (!DEVICE_KINDS.includes(kind)) {
    throw new InputError('bad-value', `The device must be one of ${DEVICE_KINDS.join(', ')}.`, { field: 'device' });
  }
  rolesOf(stage);
  if (!bias) throw new InputError('missing-value', 'The bias point is missing.', { field: 'bias' });
  const point = {
    volts: checkedVolts(bias.volts, 'The bias voltage', { atLeast: LEAST_VOLTS, atMost: MOST_VOLTS }, 'volts'),
    amperes: checked(bias.amperes, 'The bias current', AMPERES, 'amperes', inAmperes),
    supplyVolts: checkedVolts(bias.supplyVolts, 'The supply', { above: 0, atMost: MOST_VOLTS }, 'supplyVolts'),
    ...(bias.stated && { stated: bias.stated }),
  };
  const control = controlOf(kind, bias);
  const scheme = schemeOf(kind, bias, control.inputVolts);
  if (scheme !== 'negative-gate') return { kind, scheme, ...point, ...control };
  const bounds = { atLeast: -MOST_VOLTS, atMost: -GROUNDED_GATE_VOLTS };
  const negativeVolts = checkedVolts(bias.negativeVolts, 'The negative supply', bounds, 'negativeVolts');
  return { kind, scheme, ...point, ...control, negativeVolts };
}

function controlOf(kind: DeviceKind, bias: DeviceBias): Control {
  if (kind === 'self-biased') return { inputVolts: 0, inputAmperes: 0, threshold: 0, assumed: [] };
  return kind === 'bipolar' ? baseOf(bias) : gateOf(kind, bias);
}

function baseOf({ amperes, supplyVolts, beta, vbe }: DeviceBias): Control {
  const assumed = [];
  if (beta === undefined) assumed.push(`a current gain of ${USUAL_BETA}`);
  if (vbe === undefined && supplyVolts < VBE_MATTERS_BELOW) assumed.push(`a base voltage of ${inVolts(USUAL_VBE)}`);
  return {
    inputVolts: checkedVolts(vbe ?? USUAL_VBE, 'The base voltage', BASE_VOLTS, 'vbe'),
    inputAmperes: amperes / checked(beta ?? USUAL_BETA, 'The current gain', BETAS, 'beta'),
    threshold: 0,
    assumed,
  };
}

function gateOf(kind: keyof typeof USUAL_OVERDRIVE, bias: DeviceBias): Control {
  const isDepletion = kind === 'depletion-fet';
  const thresholdBounds = isDepletion ? { atLeast: -MOST_GATE_VOLTS, atMost: -LEAST_OVERDRIVE } : { atLeast: 0 };
  const given =
    bias.threshold === undefined
      ? undefined
      : checkedVolts(bias.threshold, 'The threshold', thresholdBounds, 'threshold');
  let { gateVolts } = bias;
  if (isDepletion && gateVolts === undefined && given !== undefined && bias.idss !== undefined) {
    gateVolts = given * (1 - Math.sqrt(bias.amperes / checked(bias.idss, 'Idss', AMPERES, 'idss', inAmperes)));
  }
  const lowest = isDepletion ? -MOST_GATE_VOLTS : 2 * GROUNDED_GATE_VOLTS;
  const atLeast = given === undefined ? lowest : Math.max(lowest, given + LEAST_OVERDRIVE);
  const inputVolts = checkedVolts(gateVolts, 'The gate voltage', { atLeast, atMost: MOST_GATE_VOLTS }, 'gateVolts');
  const threshold = given ?? inputVolts - USUAL_OVERDRIVE[kind];
  const assumed = given === undefined ? [`a threshold of ${inVolts(threshold)}`] : [];
  return { inputVolts, inputAmperes: 0, threshold, assumed };
}

function schemeOf(kind: DeviceKind, { active, negativeVolts }: DeviceBias, inputVolts: number): BiasScheme {
  if (kind === 'self-biased') return 'own';
  if (inputVolts > GROUNDED_GATE_VOLTS) {
    if (active) return 'active';
    return kind === 'bipolar' ? 'feedback' : 'divider';
  }
  return negativeVolts !== undefined && inputVolts < -GROUNDED_GATE_VOLTS ? 'negative-gate' : 'source-resistor';
}
