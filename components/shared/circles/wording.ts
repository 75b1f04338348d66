import { formatFrequency, formatFrequencyRange } from '../../../core/values/format.js';

const MOST_RANGES = 3;

export const DOUBTFUL_NOISE = [
  'Doubtful noise data.',
  'No real two-port has these noise parameters (F_min − 1 exceeds 4·R_n·Re Y_opt), ' +
    'so treat the noise figures with care.',
] as const;

/** The first few ranges of frequency, and where the rest end. */
export function listRanges(ranges: [number, number][]): string {
  const listed = ranges
    .slice(0, MOST_RANGES)
    .map((range) => formatFrequencyRange(...range, 3))
    .join(', ');
  return ranges.length > MOST_RANGES
    ? `${listed}, and more up to ${formatFrequency(ranges[ranges.length - 1][1], 3)}`
    : listed;
}
