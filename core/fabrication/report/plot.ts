// A plot over frequency, as SVG.
import type { Band } from '../../amplifiers/coverage.js';
import { clamp } from '../../values/clamp.js';
import { formatFixed, siPrefix } from '../../values/format.js';
import { roundStep, withoutDust } from '../../values/steps.js';
import { markup, type Content, type Markup } from './markup.js';

export interface ReportCurve {
  name: string;
  frequencies: Float64Array;
  values: Float64Array;
}

export interface Plot {
  /** Of the upright axis. */
  label: string;
  span: Band;
  band: Band;
  curves: ReportCurve[];
  /** Between its two edges lie most builds. */
  spread?: { frequencies: Float64Array; edges: [Float64Array, Float64Array] };
  /** Goals, each level across its own frequencies. */
  limits?: { band: Band; value: number }[];
  /** The axis takes in this value, whatever the curves do. */
  reaches?: number;
  /** The axis goes no further than these, and a curve is cut off there. */
  within?: [lowest: number, highest: number];
}

const SIZE = { width: 340, height: 212 };
const FRAME = { left: 44, right: 330, top: 8, bottom: 178 };
const STEPS = { across: 7, up: 6 };
const LEAST_HEIGHT = 0.2;
/** The axis reaches so far past a goal, whose bar the frame would hide. */
const OFF_FRAME = 0.001;
const KEY_PITCH = 56;

function ticksOf([low, high]: Band, step: number): number[] {
  const first = Math.ceil(withoutDust(low / step));
  const count = Math.floor(withoutDust(high / step)) - first + 1;
  return Array.from({ length: count }, (_, index) => withoutDust((first + index) * step));
}

function formatTick(tick: number, step: number): string {
  return formatFixed(tick, Math.max(Math.ceil(-Math.log10(withoutDust(step))), 0));
}

class Plotter {
  private readonly range: Band;
  private readonly step: number;

  constructor(private readonly plot: Plot) {
    const { curves, spread, limits = [], reaches = NaN, within = [-Infinity, Infinity] } = plot;
    const edges = spread?.edges.map((values) => ({ frequencies: spread.frequencies, values })) ?? [];
    const shown = [...curves, ...edges].flatMap((curve) => this.pointsOf(curve).map(({ value }) => value));
    const values = [reaches, ...shown, ...limits.flatMap(({ value }) => [value - OFF_FRAME, value + OFF_FRAME])].filter(
      Number.isFinite,
    );
    const low = clamp(Math.min(...values), ...within);
    const high = clamp(Math.max(...values), ...within);
    this.step = roundStep(Math.max(high - low, LEAST_HEIGHT) / STEPS.up);
    const bottom = Math.floor(withoutDust(low / this.step));
    this.range = [this.step * bottom, this.step * Math.max(Math.ceil(withoutDust(high / this.step)), bottom + 1)];
  }

  draw(): Markup {
    const { label, band, curves, limits = [] } = this.plot;
    const { left, right, top, bottom } = FRAME;
    const area = markup`x="${left}" y="${top}" width="${right - left}" height="${bottom - top}"`;
    const bandWidth = Math.max(this.x(band[1]) - this.x(band[0]), 1);
    const limitLines = limits.map(({ band: [low, high], value }) => {
      return markup`<path class="limit" d="M${this.x(low)} ${this.y(value)}H${this.x(high)}"/>`;
    });
    return markup`<svg class="plot" viewBox="0 0 ${SIZE.width} ${SIZE.height}" role="img" aria-label="${label}">
<rect class="band" x="${this.x(band[0])}" y="${top}" width="${bandWidth}" height="${bottom - top}"/>
${this.axes()}
<svg ${area} viewBox="${left} ${top} ${right - left} ${bottom - top}">${this.spread()}${limitLines}
${curves.map((curve, index) => markup`<path class="curve curve-${index}" d="${this.pathOf(curve)}"/>\n`)}</svg>
<rect class="frame" ${area}/>${curves.length > 1 && this.key()}</svg>`;
  }

  private x(frequency: number): number {
    const [low, high] = this.plot.span;
    return FRAME.left + ((FRAME.right - FRAME.left) * (frequency - low)) / (high - low);
  }

  private y(value: number): number {
    const [low, high] = this.range;
    return FRAME.bottom + (FRAME.top - FRAME.bottom) * clamp((value - low) / (high - low), -1, 2);
  }

  private pointsOf({ frequencies, values }: Omit<ReportCurve, 'name'>): { frequency: number; value: number }[] {
    const [low, high] = this.plot.span;
    const all = Array.from(frequencies, (frequency, point) => ({ frequency, value: values[point] }));
    return all.filter(({ frequency }) => frequency >= low && frequency <= high);
  }

  private place({ frequency, value }: { frequency: number; value: number }): string {
    return `${this.x(frequency).toFixed(1)} ${this.y(value).toFixed(1)}`;
  }

  /** It breaks where there is no value. */
  private pathOf(curve: ReportCurve): string {
    const points = this.pointsOf(curve);
    const exists = (index: number): boolean => index >= 0 && !Number.isNaN(points[index].value);
    return points.map((point, at) => (exists(at) ? (exists(at - 1) ? 'L' : 'M') + this.place(point) : '')).join('');
  }

  private spread(): Content {
    const { spread } = this.plot;
    if (!spread) return undefined;
    const [lower, upper] = spread.edges.map((values) => this.pointsOf({ frequencies: spread.frequencies, values }));
    const outline = [...lower, ...upper.reverse()].filter(({ value }) => !Number.isNaN(value));
    return markup`<polygon class="spread" points="${outline.map((point) => this.place(point)).join(' ')}"/>`;
  }

  private axes(): Markup {
    const { span, label } = this.plot;
    const { left, right, top, bottom } = FRAME;
    const { prefix, factor } = siPrefix(span[1]);
    const step = roundStep((span[1] - span[0]) / STEPS.across);
    const across = ticksOf(span, step).map((tick) => {
      const x = this.x(tick);
      const text = markup`<text x="${x}" y="${bottom + 13}">${formatTick(tick / factor, step / factor)}</text>`;
      return markup`<path class="grid" d="M${x} ${top}V${bottom}"/>${text}`;
    });
    const up = ticksOf(this.range, this.step).map((tick) => {
      const y = this.y(tick);
      const text = markup`<text class="end" x="${left - 5}" y="${y + 3}">${formatTick(tick, this.step)}</text>`;
      return markup`<path class="grid" d="M${left} ${y}H${right}"/>${text}`;
    });
    return markup`${across}${up}<text x="${(left + right) / 2}" y="${bottom + 28}">Frequency (${prefix}Hz)</text>
<text transform="translate(10 ${(top + bottom) / 2}) rotate(-90)">${label}</text>`;
  }

  /** It stands under the frame, where no curve can run through it. */
  private key(): Markup[] {
    return this.plot.curves.map(({ name }, index) => {
      const x = index === 0 ? FRAME.left : FRAME.right - KEY_PITCH;
      const y = FRAME.bottom + 25;
      const text = markup`<text class="start" x="${x + 22}" y="${y + 3}">${name}</text>`;
      return markup`<path class="curve curve-${index}" d="M${x} ${y}h18"/>${text}`;
    });
  }
}

/** It has one or two curves. With no width or no values there is nothing to draw. */
export function drawPlot(plot: Plot): Markup | undefined {
  const [low, high] = plot.span;
  const isShown = ({ frequencies, values }: ReportCurve): boolean =>
    values.some((value, point) => Number.isFinite(value) && frequencies[point] >= low && frequencies[point] <= high);
  return high > low && plot.curves.some(isShown) ? new Plotter(plot).draw() : undefined;
}
