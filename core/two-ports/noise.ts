import { Complex as Cx } from 'complex.js';
import { abs2, type Complex } from '../values/complex.js';
import { fromDb, toDb } from '../values/decibels.js';
import { checkDevice, cx, type Device } from './device.js';
import { checkLevel } from './gain.js';
import { combine, distanceForm, evaluate, PASSIVITY, toLocus, type Circle, type HermitianForm } from './locus.js';
import { checkPassive } from './reflections.js';

/** (F − level)·(1 − |Γs|²), from F = Fmin + 4·rn·|Γs − Γopt|²/((1 − |Γs|²)·|1 + Γopt|²). Gonzalez, section 4.3. */
export function excessNoiseForm(device: Device, level: number): HermitianForm | undefined {
  checkDevice(device);
  if (!device.noise) return undefined;
  const { fminDb, gammaOpt, rnOhms } = device.noise;
  const slope = (4 * rnOhms) / device.z0 / abs2(cx(gammaOpt).add(1));
  return combine(fromDb(fminDb) - level, PASSIVITY, slope, distanceForm(gammaOpt, Cx.ONE));
}

/** Undefined for a device without noise data. */
export function noiseFigureDb(device: Device, gammaS: Complex): number | undefined {
  checkPassive(gammaS, 'Γs', 'gammaS');
  const form = excessNoiseForm(device, 0);
  return form && toDb(evaluate(form, gammaS) / evaluate(PASSIVITY, gammaS));
}

/** The sources that give noise figure `nfDb`. Undefined below Fmin, and without noise data. */
export function noiseCircle(device: Device, nfDb: number): Circle | undefined {
  checkLevel(nfDb, 'noise figure');
  const form = excessNoiseForm(device, fromDb(nfDb));
  // From Fmin up, the form's leading term is positive.
  return form && nfDb >= (device.noise?.fminDb ?? Infinity) ? (toLocus(form) as Circle | undefined) : undefined;
}
