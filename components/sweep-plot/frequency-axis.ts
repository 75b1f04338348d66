import { clamp } from '../../core/values/clamp.js';
import { formatNumber, formatQuantity, siPrefix } from '../../core/values/format.js';
import { roundStep, withoutDust } from '../../core/values/steps.js';
import type { PlotSpec } from '../shared/plot/plot-spec.js';

export type Range = [low: number, high: number];

/** The room for a tick's number, in pixels. */
const TICK_SPACE = 56;
const TICK_DIGITS = 10;
/** Over a smaller ratio than this, a logarithmic axis has evenly stepped ticks. */
const LEAST_LOG_RATIO = 5;
/** Over a larger one, each tick has a prefix of its own. */
const ONE_PREFIX_RATIO = 1000;
/** The narrowest view, as a share of its frequency. */
const NARROWEST = 1e-6;

/** A range of frequencies along a linear or logarithmic axis. A share runs from 0 at its left to 1 at its right. */
export class FrequencyAxis {
  constructor(
    readonly range: Range,
    readonly isLogarithmic: boolean,
  ) {}

  frequencyAt(share: number): number {
    const [low, high] = this.range;
    return this.isLogarithmic ? low * (high / low) ** share : low + share * (high - low);
  }

  shareOf(hertz: number): number {
    const [low, high] = this.range;
    return this.isLogarithmic ? Math.log(hertz / low) / Math.log(high / low) : (hertz - low) / (high - low);
  }

  /** The part between two shares, slid back and cut to lie within `whole`. Undefined if it is too narrow to show. */
  between(left: number, right: number, whole: Range): Range | undefined {
    const [first, last] = whole.map((hertz) => this.shareOf(hertz));
    const width = Math.min(right - left, last - first);
    const start = clamp(left, first, last - width);
    const low = this.frequencyAt(start);
    const high = this.frequencyAt(start + width);
    return high - low > NARROWEST * high ? [low, high] : undefined;
  }
}

/** The axis for data over `whole`, of which any part may be on show. */
export function axisSpec([low, high]: Range, isLogarithmic: boolean): Pick<PlotSpec, 'xLabel' | 'xAxis'> {
  const { prefix, factor } = siPrefix(high);
  const hasOnePrefix = !isLogarithmic || high / low <= ONE_PREFIX_RATIO;
  const text = (hertz: number): string =>
    hasOnePrefix ? formatNumber(hertz / factor, TICK_DIGITS) : formatQuantity(hertz, '', TICK_DIGITS).trim();
  const ticks = (from: number, to: number, width: number): number[] =>
    (isLogarithmic && to / from >= LEAST_LOG_RATIO ? logTicks : evenTicks)(from, to, Math.max(width / TICK_SPACE, 2));
  return { xLabel: `Frequency (${hasOnePrefix ? prefix : ''}Hz)`, xAxis: { isLogarithmic, ticks, text } };
}

function evenTicks(low: number, high: number, most: number): number[] {
  const step = roundStep((high - low) / most);
  const first = Math.ceil(withoutDust(low / step));
  const count = Math.floor(withoutDust(high / step)) - first + 1;
  return Array.from({ length: count }, (_, index) => (first + index) * step);
}

function logTicks(low: number, high: number, most: number): number[] {
  const decades = Math.log10(high / low);
  const multiples = 3 * decades <= Math.max(most, 4) ? [1, 2, 5] : [1];
  const stride = Math.ceil(decades / most);
  const ticks: number[] = [];
  for (let power = Math.floor(Math.log10(low)); 10 ** power <= high; power += stride)
    ticks.push(...multiples.map((multiple) => multiple * 10 ** power));
  return ticks.filter((hertz) => hertz >= low && hertz <= high);
}
