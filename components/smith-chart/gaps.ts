import type { Trace } from '../../core/networks/trace.js';
import { formatFrequency } from '../../core/values/format.js';

/** Names the gap in a trace's data that holds this frequency, if one does. */
export function describeGapAt({ frequencies, breaks }: Trace, frequency: number): string | undefined {
  const end = breaks.find((index) => frequencies[index - 1] < frequency && frequency < frequencies[index]);
  if (end === undefined) return undefined;
  return `a gap from ${formatFrequency(frequencies[end - 1])} to ${formatFrequency(frequencies[end])}`;
}
