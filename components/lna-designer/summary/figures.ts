// The names and digits of the figures that goals are set for.
import type { Goals } from '../../../core/amplifiers/verify.js';
import { formatFixed, formatNumber } from '../../../core/values/format.js';
import { formatVswr } from '../../shared/controls/figures.js';

export type GoalName = Exclude<keyof Goals, 'rejection'>;
type Format = (value: number | undefined) => string;

interface Figure {
  /** Names its readout. */
  name: string;
  label: string;
  unit?: string;
  format: Format;
}

export const FIGURES: Record<GoalName, Figure> = {
  maxNfDb: { name: 'nf', label: 'NF', unit: 'dB', format: formatDb },
  minGainDb: { name: 'gain', label: 'Gain', unit: 'dB', format: formatDb },
  maxVswrIn: { name: 'vswr-in', label: 'VSWR_in', format: formatVswr },
  maxVswrOut: { name: 'vswr-out', label: 'VSWR_out', format: formatVswr },
  maxRippleDb: { name: 'ripple', label: 'Gain ripple', unit: 'dB', format: formatDb },
  minK: { name: 'margin', label: 'K', format: formatRatio },
};

/** A limit that was given in kelvin, or as a return loss, is no round number. */
const LIMIT_DIGITS = 4;
const MOST_DECIMALS = 6;

export function formatDb(db: number | undefined): string {
  return formatFixed(db, 2);
}

export function formatRatio(value: number | undefined): string {
  return formatFixed(value, 3);
}

/** Such as "≥ 12". */
export function formatLimit(goal: GoalName, limit: number): string {
  return `${goal.startsWith('min') ? '≥' : '≤'} ${formatNumber(limit, LIMIT_DIGITS)}`;
}

/** With just enough digits to differ from the limit. */
export function formatApart(format: Format, value: number, limit: number): string {
  if (format(value) !== format(limit)) return format(value);
  let decimals = 3;
  while (decimals < MOST_DECIMALS && formatFixed(value, decimals) === formatFixed(limit, decimals)) decimals++;
  return formatFixed(value, decimals);
}

export function withUnit(goal: GoalName, text: string): string {
  const { unit } = FIGURES[goal];
  return unit ? `${text} ${unit}` : text;
}

export function columnHeading(goal: GoalName): string {
  const { label, unit } = FIGURES[goal];
  return unit ? `${label} (${unit})` : label;
}

/** The goals that have a value. */
export function goalEntries(values: Partial<Record<keyof Goals, unknown>>): [goal: GoalName, value: number][] {
  return Object.entries(values).filter(
    (entry): entry is [GoalName, number] => entry[0] in FIGURES && entry[1] !== undefined,
  );
}

/** Never rounds a few failures up to all, nor a few successes down to none. */
export function formatPercent(share: number): string {
  const percent = 100 * share;
  const isNearAnEnd = (percent > 0 && percent < 1) || (percent > 99 && percent < 100);
  return formatFixed(percent, isNearAnEnd ? 1 : 0);
}
