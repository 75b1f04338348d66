import { InputError, quoted, type Problem } from '../errors.js';
import { rangeOf, type Network } from '../networks/network.js';
import { formatFrequencyRange } from '../values/format.js';
import type { FileContents } from './contents.js';

/** Warnings about noise data that is then no longer there. */
const ABOUT_NOISE: Problem['code'][] = ['noise-row-dropped', 'noise-unphysical', 'rn-unit'];

/** The two-port with noise data that came alone, in place of any of its own. */
export function joinNoise(network: Network, { noise, warnings }: FileContents, name?: string): Network {
  if (!noise || network.ports !== 2)
    throw new InputError('noise-only', 'This is noise data alone, which can be added only to a two-port.');
  const { frequencies } = noise;
  const [low, high] = rangeOf(network);
  const range = formatFrequencyRange(frequencies[0], frequencies[frequencies.length - 1]);
  if (frequencies[0] > high || frequencies[frequencies.length - 1] < low) {
    const device = formatFrequencyRange(low, high);
    const message = `This is noise data alone, for ${range}, but the device covers ${device}.`;
    throw new InputError('noise-only', `${message} Check its frequency unit.`);
  }
  const source = name ? quoted(name) : 'the pasted text';
  const replaced = network.noise ? ', in place of the device’s own' : '';
  const joined: Problem = { code: 'noise-joined', message: `The noise data, ${range}, is from ${source}${replaced}.` };
  const kept = network.warnings.filter(({ code }) => !ABOUT_NOISE.includes(code));
  return { ...network, noise, warnings: [...kept, joined, ...warnings] };
}
