import { formatNumber } from '../../../core/values/format.js';
import type { Contour, Family } from '../../../core/circles/contours.js';
import type { Pen } from '../smith/scene.js';

const GAIN: Pen = { tone: 'gain', dash: 'dashed' };
const VSWR: Pen = { tone: 'vswr', dash: 'dotted' };

/** How each family of circles is named and drawn. */
export const FAMILIES: Record<Family, { symbol: string; unit: string; pen: Pen; fallsOutwards?: boolean }> = {
  noise: { symbol: 'NF', unit: 'dB', pen: { tone: 'noise' } },
  available: { symbol: 'G_A', unit: 'dB', pen: GAIN, fallsOutwards: true },
  operating: { symbol: 'G_P', unit: 'dB', pen: GAIN, fallsOutwards: true },
  source: { symbol: 'G_s', unit: 'dB', pen: GAIN, fallsOutwards: true },
  load: { symbol: 'G_L', unit: 'dB', pen: GAIN, fallsOutwards: true },
  measure: { symbol: 'M', unit: '', pen: { tone: 'measure', dash: 'dash-dot' } },
  'vswr-in': { symbol: 'VSWR_in', unit: '', pen: VSWR },
  'vswr-out': { symbol: 'VSWR_out', unit: '', pen: VSWR },
};

/** "NF (dB)". */
export function familyName(family: Family): string {
  const { symbol, unit } = FAMILIES[family];
  return unit ? `${symbol} (${unit})` : symbol;
}

/** "NF 2.6 dB". */
export function contourName({ family, level }: Contour): string {
  const { symbol, unit } = FAMILIES[family];
  return `${symbol} ${formatNumber(level)} ${unit}`.trim();
}
