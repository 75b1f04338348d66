import { BOLTZMANN, ELEMENTARY_CHARGE } from '../values/constants.js';
import { checked } from '../values/check.js';

export interface ThermalNoise {
  /** Open-circuit, rms. */
  volts: number;
  /** Available: what a matched load takes. */
  watts: number;
  voltsPerRootHertz: number;
  wattsPerHertz: number;
}

export interface ShotNoise {
  /** Rms. */
  amperes: number;
  amperesPerRootHertz: number;
}

/** kTB, in watts. */
export function noisePower(temperature: number, bandwidth: number): number {
  return (
    BOLTZMANN * checked(temperature, 'The temperature', { atLeast: 0 }, 'temperature') * checkedBandwidth(bandwidth)
  );
}

/** V = √(4kTBR). */
export function thermalNoise({
  resistance,
  temperature,
  bandwidth,
}: {
  resistance: number;
  temperature: number;
  bandwidth: number;
}): ThermalNoise {
  const voltsFor = (watts: number): number =>
    Math.sqrt(4 * watts * checked(resistance, 'The resistance', { atLeast: 0 }, 'resistance'));
  const watts = noisePower(temperature, bandwidth);
  const wattsPerHertz = noisePower(temperature, 1);
  return { volts: voltsFor(watts), watts, voltsPerRootHertz: voltsFor(wattsPerHertz), wattsPerHertz };
}

/** I = √(2qIB), for a direct current across a junction. */
export function shotNoise({ current, bandwidth }: { current: number; bandwidth: number }): ShotNoise {
  const amperesPerRootHertz = Math.sqrt(
    2 * ELEMENTARY_CHARGE * Math.abs(checked(current, 'The current', {}, 'current')),
  );
  return { amperes: amperesPerRootHertz * Math.sqrt(checkedBandwidth(bandwidth)), amperesPerRootHertz };
}

function checkedBandwidth(bandwidth: number): number {
  return checked(bandwidth, 'The bandwidth', { atLeast: 0 }, 'bandwidth');
}
