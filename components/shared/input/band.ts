import type { Band } from '../../../core/amplifiers/coverage.js';
import { InputError } from '../../../core/errors.js';
import { checked } from '../../../core/values/check.js';
import { formatFrequencyRange } from '../../../core/values/format.js';
import { parseBand } from '../../../core/values/parse-band.js';
import { refuse, type Codec } from './codecs.js';

const WRITTEN_DIGITS = 12;

/** "3.7 GHz to 4.2 GHz", "2.4–2.5 GHz", or one frequency. */
export const bandCodec: Codec<Band> = {
  read(raw) {
    if (typeof raw === 'string') return parseBand(raw);
    const edges = [raw].flat();
    if (edges.length === 0 || edges.length > 2) refuse('a band such as 3.7 to 4.2 GHz, or one frequency');
    const low = checked(edges[0], 'A frequency', { above: 0 });
    const high = checked(edges.at(-1), 'A frequency', { above: 0 });
    if (low > high) throw new InputError('bad-value', `The band runs backwards: ${formatFrequencyRange(low, high)}.`);
    return [low, high];
  },
  write: ([low, high]) => formatFrequencyRange(low, high, WRITTEN_DIGITS),
};
