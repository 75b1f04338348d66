// How the inputs of a board are read and written.
import type { Rejection } from '../../../core/amplifiers/rejection.js';
import { MOST_VOLTS, type DeviceKind } from '../../../core/bias/device.js';
import type { PackageName } from '../../../core/boards/packages.js';
import { choice, quantity, refuse, type Codec } from '../../shared/input/codecs.js';
import { bandCodec } from './codecs.js';

export const voltsCodec = quantity('V', { above: 0, atMost: MOST_VOLTS });
const signedVolts = quantity('V', { atLeast: -MOST_VOLTS, atMost: MOST_VOLTS });
const amperes = quantity('A', { above: 0, atMost: 1 });
export const negativeVoltsCodec = quantity('V', { atLeast: -MOST_VOLTS, atMost: 0 });

/** For the numbers that describe one stage's device. */
export const FIGURE_CODECS = {
  biasVoltage: voltsCodec,
  biasCurrent: amperes,
  beta: quantity('', { atLeast: 1 }),
  vbe: voltsCodec,
  gateVoltage: signedVolts,
  threshold: signedVolts,
  idss: amperes,
};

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

const decibels = quantity('dB', { above: 0 });

function readRejection(raw: unknown): Rejection {
  if (typeof raw !== 'string') {
    const { band, minDb } = (raw ?? {}) as Partial<Rejection>;
    return { band: bandCodec.read(band), minDb: decibels.read(minDb) } as Rejection;
  }
  const [minDb, band, ...more] = raw.split(/\sat\s|@/i);
  if (!band || more.length > 0) refuse('decibels at a frequency or a band, such as 20 dB at 900 to 960 MHz');
  return { band: bandCodec.read(band), minDb: decibels.read(minDb) } as Rejection;
}

/** "20 dB at 900 to 960 MHz; 10 dB at 2.4 GHz". */
export const rejectionCodec: Codec<Rejection[]> = {
  read: (raw) =>
    (typeof raw === 'string' ? raw.split(';').filter((text) => text.trim()) : [raw].flat()).map(readRejection),
  write: (all) => all.map(({ band, minDb }) => `${decibels.write(minDb)} at ${bandCodec.write(band)}`).join('; '),
};
