// How the inputs that describe a device are read and written.
import type { PackageName } from '../../../core/boards/packages.js';
import { choice, refuse, type Codec } from '../../shared/input/codecs.js';

export type DeviceKind = 'bipolar' | 'enhancement-fet' | 'depletion-fet' | 'self-biased';

export const deviceCodec = choice<DeviceKind>('bipolar', 'enhancement-fet', 'depletion-fet', 'self-biased');

const packages = choice<PackageName>('SOT-343', 'TSFP-4', 'SOT-143', 'SOT-23', 'SOT-89', 'micro-X');

/** Also takes a name with no hyphen, such as "SOT343". */
export const packageCodec: Codec<PackageName> = {
  ...packages,
  read: (raw) => packages.read(String(raw).replace(/^\s*(sot|tsfp|micro)\W?/i, '$1-')),
};

/** The worker holds the letters to the package. */
export const pinsCodec: Codec<string> = {
  read(raw) {
    const letters = String(raw).replace(/[\s,]/g, '').toUpperCase();
    return /^[A-Z]{3,4}$/.test(letters) ? letters : refuse('a letter for each pin from pin 1, such as BECE or DSGS');
  },
  write: (letters) => letters,
};
