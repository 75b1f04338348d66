import { Complex as Cx } from 'complex.js';
import { InputError } from '../errors.js';
import { resample } from '../networks/interpolate.js';
import { checkReference, complexAt, noiseRow, sIndex, type Network } from '../networks/network.js';
import { noiseFault, type NoiseParameters } from '../networks/noise-parameters.js';
import { renormalize } from '../networks/renormalize.js';
import { isFiniteComplex, type Complex } from '../values/complex.js';

/** One two-port at one frequency, with both ports and Γopt referred to `z0`. */
export interface Device {
  s11: Complex;
  s12: Complex;
  s21: Complex;
  s22: Complex;
  z0: number;
  noise?: NoiseParameters;
}

/** The Γs plane or the ΓL plane. */
export type Plane = 'source' | 'load';

/** Interpolates, then renormalises to `z0` (port 1's by default). Outside the noise rows there is no `noise`. */
export function deviceAt(network: Network, frequency: number, { z0 = network.z0[0] }: { z0?: number } = {}): Device {
  checkTwoPort(network);
  const { s, noise } = renormalize(resample(network, [frequency]), z0);
  const at = (i: number, j: number): Complex => complexAt(s, sIndex(2, 0, i, j));
  const device = { s11: at(0, 0), s12: at(0, 1), s21: at(1, 0), s22: at(1, 1), z0 };
  if (!noise) return device;

  const { fminDb, gammaOpt, rnOhms } = noiseRow(noise, 0);
  return { ...device, noise: { fminDb, gammaOpt, rnOhms } };
}

export function checkTwoPort({ ports }: Network): void {
  if (ports !== 2)
    throw new InputError(
      'wrong-port-count',
      `This needs a two-port, such as an .s2p file, but the network is a ${ports}-port.`,
    );
}

export function checkDevice(device: Device): void {
  for (const field of ['s11', 's12', 's21', 's22'] as const) {
    if (!isFiniteComplex(device[field]))
      throw new InputError('bad-value', `${field.toUpperCase()} is not a complex number.`, { field });
  }
  checkReference(device.z0);
  const fault = device.noise && noiseFault(device.noise);
  if (fault) throw new InputError('bad-value', `${fault.message}.`, { field: fault.field });
}

export function cx({ re, im }: Complex): Cx {
  return new Cx(re, im);
}

export function otherPlane(plane: Plane): Plane {
  return plane === 'source' ? 'load' : 'source';
}

/** The device as one plane's termination sees it, so that each formula serves both ports. */
export interface PortView {
  /** The reflection of the port that the termination is on: S11 for the source. */
  near: Cx;
  far: Cx;
  /** S11·S22 − S12·S21. */
  delta: Cx;
  /** S12·S21. */
  feedback: Cx;
  /** |S21|². */
  forward: number;
}

export function seenFrom(device: Device, plane: Plane): PortView {
  if (plane !== 'source' && plane !== 'load') throw new InputError('bad-value', 'A plane is “source” or “load”.');
  checkDevice(device);
  const s11 = cx(device.s11);
  const s22 = cx(device.s22);
  const s21 = cx(device.s21);
  const feedback = cx(device.s12).mul(s21);
  return {
    near: plane === 'source' ? s11 : s22,
    far: plane === 'source' ? s22 : s11,
    delta: s11.mul(s22).sub(feedback),
    feedback,
    forward: s21.abs() ** 2,
  };
}
