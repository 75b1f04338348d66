import { InputError, type Problem } from '../errors.js';
import type { Network, NoiseData } from '../networks/network.js';

export interface ReadOptions {
  /** The file's name, which is only a hint at the number of ports. */
  name?: string;
  /** Of a file with several networks, the one to read: its number from 1, or values such as `Ic = 10`. */
  biasPoint?: number | string;
}

/** A datasheet's table of noise parameters, without the S-parameters that go with it. */
export interface NoiseAlone {
  noise: NoiseData;
  warnings: Problem[];
}

export type FileContents = Network | NoiseAlone;

export function networkIn(contents: FileContents): Network {
  if ('s' in contents) return contents;
  throw new InputError(
    'noise-only',
    'This is noise data alone, with no S-parameters. ' +
      'Open the device’s S-parameters first and then add this, or put both in one file.',
  );
}
