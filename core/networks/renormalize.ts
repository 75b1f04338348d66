import { InputError } from '../errors.js';
import { formatFrequency } from '../values/format.js';
import { applyBilinear } from './bilinear.js';
import { checkReference, type Network, type NoiseData } from './network.js';

/** The same network between other reference resistances: one for all ports, or one each. Γopt follows port 1. */
export function renormalize(network: Network, z0: number | number[]): Network {
  const references = typeof z0 === 'number' ? network.z0.map(() => z0) : [...z0];
  if (references.length !== network.ports) {
    throw new InputError(
      'wrong-port-count',
      `A ${network.ports}-port needs one reference for each port, not ${references.length}.`,
    );
  }
  references.forEach(checkReference);
  const { frequencies, s, noise } = network;
  return {
    ...network,
    z0: references,
    s: changeReference(s, frequencies, network.z0, references),
    ...(noise && { noise: renormalizeNoise(noise, references[0]) }),
  };
}

export function renormalizeNoise(noise: NoiseData, z0: number): NoiseData {
  return { ...noise, z0, gammaOpt: changeReference(noise.gammaOpt, noise.frequencies, [noise.z0], [z0]) };
}

/** S′ = T·(S − Γ)·(I − Γ·S)⁻¹·T⁻¹, with Γ the new reference's reflection in the old and T = (I − Γ²)^−½. */
function changeReference(s: Float64Array, frequencies: Float64Array, from: number[], to: number[]): Float64Array {
  const gamma = to.map((z0, port) => (z0 - from[port]) / (z0 + from[port]));
  const changed = Float64Array.from(s);
  if (gamma.every((value) => value === 0)) return changed;

  const right = gamma.map((value) => Math.sqrt(1 - value * value));
  const singular = applyBilinear(changed, {
    left: right.map((value) => 1 / value),
    p: gamma,
    q: gamma.map((value) => -value),
    right,
  });
  if (singular >= 0) {
    const where = formatFrequency(frequencies[singular]);
    const message = `At ${where} the S-parameters are infinite in that reference. Choose another Z0.`;
    throw new InputError('bad-value', message, { field: 'z0' });
  }
  return changed;
}
