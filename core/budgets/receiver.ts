import { T0 } from '../values/constants.js';
import { noisePower } from '../noise/sources.js';
import { checked } from '../values/check.js';
import { toDbm } from '../values/decibels.js';
import type { Cascade } from './cascade.js';

export interface Conditions {
  bandwidth?: number;
  /** 290 K by default. */
  sourceTemperature?: number;
  inputPowerDbm?: number;
  requiredSnrDb?: number;
}

/** Each figure is undefined unless the conditions that it needs are given. */
export interface Receiver {
  /** Ts + Te. */
  systemTemperature: number;
  /** k·(Ts + Te)·B, referred to the input. */
  noiseFloorDbm?: number;
  snrInDb?: number;
  snrOutDb?: number;
  /** The input power that gives the required SNR. */
  sensitivityDbm?: number;
  /** ⅔·(IIP3 − noise floor). The required SNR is not taken off. */
  sfdrDb?: number;
  /** Whether the input power reaches the chain's P1dB, so that the linear figures do not hold. */
  compressed: boolean;
  /** At the input, and after each stage. */
  levels: { signalDbm?: number; noiseDbm?: number }[];
}

export function receiver(
  chain: Cascade,
  { bandwidth, sourceTemperature = T0, inputPowerDbm, requiredSnrDb }: Conditions,
): Receiver {
  checked(sourceTemperature, 'The source temperature', { atLeast: 0 }, 'sourceTemperature');
  if (bandwidth !== undefined) checked(bandwidth, 'The bandwidth', { above: 0 }, 'bandwidth');
  if (inputPowerDbm !== undefined) checked(inputPowerDbm, 'The input power', {}, 'inputPowerDbm');
  if (requiredSnrDb !== undefined) checked(requiredSnrDb, 'The required SNR', {}, 'requiredSnrDb');

  const noiseDbm = (added: number): number | undefined =>
    bandwidth === undefined ? undefined : toDbm(noisePower(sourceTemperature + added, bandwidth));
  const noiseFloorDbm = noiseDbm(chain.noiseTemperature);
  const headroomDb = minus(chain.iip3Dbm, noiseFloorDbm);
  return {
    systemTemperature: sourceTemperature + chain.noiseTemperature,
    noiseFloorDbm,
    snrInDb: minus(inputPowerDbm, noiseDbm(0)),
    snrOutDb: minus(inputPowerDbm, noiseFloorDbm),
    sensitivityDbm: plus(noiseFloorDbm, requiredSnrDb),
    sfdrDb: headroomDb === undefined ? undefined : (2 * headroomDb) / 3,
    compressed: (inputPowerDbm ?? -Infinity) >= (chain.ip1dbDbm ?? Infinity),
    levels: [{ gainDb: 0, noiseTemperature: 0 }, ...chain.stages.map(({ cumulative }) => cumulative)].map(
      ({ gainDb, noiseTemperature }) => ({
        signalDbm: plus(inputPowerDbm, gainDb),
        noiseDbm: plus(noiseDbm(noiseTemperature), gainDb),
      }),
    ),
  };
}

function plus(a: number | undefined, b: number | undefined): number | undefined {
  return a === undefined || b === undefined ? undefined : a + b;
}

function minus(a: number | undefined, b: number | undefined): number | undefined {
  return plus(a, b === undefined ? undefined : -b);
}
