// How the inputs that only the designer has are read and written.
import type { Band } from '../../../core/amplifiers/coverage.js';
import type { RemedyKind } from '../../../core/amplifiers/stage.js';
import { InputError } from '../../../core/errors.js';
import { checked } from '../../../core/values/check.js';
import { formatFrequencyRange } from '../../../core/values/format.js';
import { parseBand } from '../../../core/values/parse-band.js';
import { choice, choices, complexOr, quantity, refuse, type Codec } from '../../shared/input/codecs.js';
import type { DesignFile } from '../files/design-file.js';

export type StepName = 'device' | 'stabilize' | 'terminations' | 'match' | 'verify';
export type PanelName = 'options' | 'tolerances' | 'layout' | 'parts' | 'share';
export type SourceGoal = 'min-noise' | 'max-gain' | 'min-measure' | 'conjugate';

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

export const stepCodec = choice<StepName>('verify', 'device', 'stabilize', 'terminations', 'match');

export const panelsCodec = choices<PanelName>('options', 'tolerances', 'layout', 'parts', 'share');

export const sourceCodec = complexOr<SourceGoal>('min-noise', 'max-gain', 'min-measure', 'conjugate');

export const remedyCodec = choice<RemedyKind | 'none'>(
  'none',
  'series-input',
  'shunt-input',
  'series-output',
  'shunt-output',
  'source-inductance',
);

export const inductanceCodec = quantity('H', { atLeast: 0, atMost: 1e-3 });

export const toleranceCodec = quantity('%', { atLeast: 0, atMost: 50 });

export const filesCodec: Codec<DesignFile[]> = { read: (raw) => raw as DesignFile[], write: () => '' };

export function wholeNumber(most: number): Codec<number> {
  return {
    read(raw) {
      const value = Number(raw);
      return Number.isInteger(value) && value >= 1 && value <= most
        ? value
        : refuse(`a whole number from 1 to ${most}`);
    },
    write: String,
  };
}
