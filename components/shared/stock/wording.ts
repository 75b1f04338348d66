import type { FitQuality } from '../../../core/circuits/vendor-part.js';
import { formatNumber } from '../../../core/values/format.js';

/** No file is as accurate as this, so a smaller error says nothing more. */
const LEAST_PERCENT = 0.1;

export function formatFitError({ error }: FitQuality): string {
  return `${formatNumber(Math.max(100 * error, LEAST_PERCENT), 2)} %`;
}
