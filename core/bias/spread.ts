// How far a stage's bias moves from one device to the next, and with temperature.
import type { Range, QuiescentSpread, StageSpread } from './bias-design.js';
import type { CheckedDevice } from './check-device.js';
import { temperatureRatio, TYPICAL, type Corner } from './device-models.js';
import type { StageState } from './stage-circuit.js';

/** About what datasheets allow. */
const BETA_FACTORS: Range = [0.6, 1.6];
const THRESHOLD_SPREAD = { share: 0.25, leastVolts: 0.1 };
const CELSIUS: Range = [-40, 85];
/** The current gain of silicon rises with temperature and that of silicon–germanium falls, so both are tried. */
const BETA_POWERS = [1.5, -1.5];
/** A current that moves by more than this share is no longer the one that the file was measured at. */
const POOR_SHARE = 0.3;

/** Also returns the state at each corner. Undefined if one of them has none. */
export function spreadOf(
  device: CheckedDevice,
  typical: StageState,
  stateAt: (corner: Corner) => StageState | undefined,
): { spread: StageSpread; states: StageState[] } | undefined {
  const isBipolar = device.kind === 'bipolar';
  const shift = Math.max(THRESHOLD_SPREAD.share * Math.abs(device.threshold), THRESHOLD_SPREAD.leastVolts);
  const devices = isBipolar
    ? BETA_FACTORS.map((betaFactor) => ({ ...TYPICAL, betaFactor }))
    : [-shift, shift].map((thresholdShift) => ({ ...TYPICAL, thresholdShift }));
  const temperatures = CELSIUS.flatMap((celsius) =>
    BETA_POWERS.map((power) => ({ ...TYPICAL, celsius, betaFactor: temperatureRatio(celsius) ** power })),
  );
  const corners = [...devices, ...temperatures];
  const states = corners.flatMap((corner) => stateAt(corner) ?? []);
  if (states.length < corners.length) return undefined;

  const [lowest, highest] = devices.map(({ betaFactor, thresholdShift }) =>
    isBipolar ? (betaFactor * device.amperes) / device.inputAmperes : device.threshold + thresholdShift,
  );
  const worstShare = Math.max(...states.map(({ amperes }) => Math.abs(amperes / typical.amperes - 1)));
  const spread: StageSpread = {
    deviceRange: [lowest, highest],
    overDevice: extremesOf([typical, ...states.slice(0, devices.length)]),
    celsius: [...CELSIUS],
    overTemperature: extremesOf([typical, ...states.slice(devices.length)]),
    worstShare,
    isPoor: worstShare > POOR_SHARE,
  };
  return { spread, states };
}

function extremesOf(states: StageState[]): QuiescentSpread {
  const rangeOf = (values: number[]): Range => [Math.min(...values), Math.max(...values)];
  return { volts: rangeOf(states.map(({ volts }) => volts)), amperes: rangeOf(states.map(({ amperes }) => amperes)) };
}
