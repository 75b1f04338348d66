import type { Complex } from '../../../core/values/complex.js';
import { formatNumber } from '../../../core/values/format.js';
import { gammaToImpedance, impedanceToGamma } from '../../../core/values/reflection.js';
import { roundStep, withoutDust } from '../../../core/values/steps.js';
import { arcPath, coordinates } from './paths.js';
import type { Viewport } from './viewport.js';

/** 1 for the impedance grid, and −1 for the admittance grid, which is the same turned half round. */
export type GridSign = 1 | -1;

export interface GridLabel {
  value: number;
  part: 'real' | 'imaginary';
  /** On the real axis or the rim, where a printed chart has it. */
  home: Complex;
  /** On the same line, near the middle of the view. */
  fallback: Complex;
}

export interface Grid {
  fine: string;
  medium: string;
  major: string;
  /** Beyond |Γ| = 1. */
  active: string;
  /** The most important first. */
  labels: GridLabel[];
}

/** As on a printed chart, max(r, |x|) is cut into bands at these values, and each band has its own spacing. */
const BANDS = [0, 0.2, 0.5, 1, 2, 5, 10, 20, 50, 100, 200, 500, 1000, 2000, 5000];
const MAJOR_FIRST = [1, 0.5, 2, 0.2, 5];
const NEGATIVE_REALS = [-0.2, -0.4, -0.6, -0.8, -1.5, -2, -3, -5];
// In drawing units.
const CLOSEST_LINES = 8.5;
const CLOSEST_LABELS = 44;
/** The edges up to this one are drawn however small the chart is. */
const LAST_FIXED_EDGE = 5;
/** With two grids on one chart, the lines of each stand this many times as far apart. */
const SPARSE_SPACING = 3;

export function buildGrid(view: Viewport, sign: GridSign, sparse: boolean): Grid {
  const grid: Grid = { fine: '', medium: '', major: '', active: '', labels: [] };
  const arcs = new Arcs(view, sign);
  const middle = gammaToImpedance({ re: sign * view.center.re, im: sign * view.center.im }, 1) ?? { re: 0, im: 0 };
  const at = (re: number, im: number): Complex => {
    const gamma = impedanceToGamma({ re, im }, 1);
    return { re: sign * gamma.re, im: sign * gamma.im };
  };
  const labelReal = (value: number): void => {
    grid.labels.push({ value, part: 'real', home: at(value, 0), fallback: at(value, middle.im) });
  };
  const labelled = new Set<number>();
  const label = (value: number): void => {
    if (labelled.has(value)) return;
    labelled.add(value);
    labelReal(value);
    for (const x of [value, -value])
      grid.labels.push({ value: x, part: 'imaginary', home: at(0, x), fallback: at(Math.max(middle.re, 0), x) });
  };
  /** Drawing units for one unit of z, near z = `value`. */
  const stretch = (value: number): number => (2 * view.scale) / (1 + value) ** 2;

  const edges = BANDS.slice(1).filter(
    (edge) => edge <= LAST_FIXED_EDGE || (stretch(edge) * edge) / 2 > CLOSEST_LINES / 1.5,
  );
  for (const edge of new Set([...MAJOR_FIRST, ...edges])) {
    // Lines stop at a crossing line before they crowd into the point z = ∞.
    const end = edge >= 1 && edge <= 2 ? Infinity : (edges.find((other) => other >= edge * 10) ?? Infinity);
    grid.major += arcs.real(edge, 0, edge < LAST_FIXED_EDGE ? Infinity : end) + arcs.imaginary(edge, 0, end);
    label(edge);
  }
  grid.major += `M${coordinates(view, { re: -1, im: 0 })}L${coordinates(view, { re: 1, im: 0 })}`;

  edges.forEach((high, band) => {
    const low = BANDS[band];
    const step = stepIn(low, high, (CLOSEST_LINES * (sparse ? SPARSE_SPACING : 1)) / stretch((low + 2 * high) / 3));
    if (!step) return;
    const labelStep = stepIn(low, high, CLOSEST_LABELS / stretch(high)) ?? Infinity;
    for (let count = 1; count * step < high - step / 2; count++) {
      const value = withoutDust(count * step);
      // A step of 0.2 would put lines close on either side of the one at 0.5.
      if (BANDS.some((edge) => Math.abs(edge - value) < 0.75 * step)) continue;
      const from = value > low ? 0 : low;
      const path = arcs.real(value, from, high) + arcs.imaginary(value, from, high);
      const isLabelled = labelStep < Infinity && Number.isInteger(withoutDust(value / labelStep));
      grid[isLabelled ? 'medium' : 'fine'] += path;
      if (isLabelled && path) label(value);
    }
  });

  if (view.showsActive) {
    const left = view.center.re - view.reach;
    const right = view.center.re + view.reach;
    const line = (a: Complex, b: Complex): string => `M${coordinates(view, a)}L${coordinates(view, b)}`;
    grid.active =
      NEGATIVE_REALS.map((r) => arcs.real(r, 0, Infinity)).join('') +
      MAJOR_FIRST.map((x) => arcs.imaginary(x, -Infinity, 0)).join('') +
      line({ re: sign, im: view.center.im - view.reach }, { re: sign, im: view.center.im + view.reach }) +
      line({ re: Math.min(left, -1), im: 0 }, { re: -1, im: 0 }) +
      line({ re: 1, im: 0 }, { re: Math.max(right, 1), im: 0 });
    NEGATIVE_REALS.forEach(labelReal);
  }
  return grid;
}

/** The finest round step of at least `least` that divides both edges of a band. */
function stepIn(low: number, high: number, least: number): number | undefined {
  const divides = (step: number): boolean => [low, high].every((edge) => Number.isInteger(withoutDust(edge / step)));
  for (let step = roundStep(least); step < high - low + 1e-9 && step < high; step = roundStep(step * 1.5)) {
    if (divides(step)) return step;
  }
  return undefined;
}

/** Lines of constant real or imaginary part, each with its mirror image in the real axis. */
class Arcs {
  constructor(
    private readonly view: Viewport,
    private readonly sign: GridSign,
  ) {}

  real(r: number, fromX: number, toX: number): string {
    const angle = (x: number): number => (r > -1 ? Math.PI : 0) - 2 * Math.atan(x / (1 + r));
    return this.mirrored({ re: r / (1 + r), im: 0 }, 1 / Math.abs(1 + r), angle(fromX), angle(toX));
  }

  imaginary(x: number, fromR: number, toR: number): string {
    const angle = (r: number): number => -Math.PI / 2 - 2 * Math.atan2(x, 1 + r);
    return this.mirrored({ re: 1, im: 1 / x }, 1 / x, angle(fromR), angle(toR));
  }

  private mirrored({ re, im }: Complex, radius: number, from: number, to: number): string {
    const offset = this.sign === 1 ? 0 : Math.PI;
    const arc = (side: number): string =>
      arcPath(
        this.view,
        { center: { re: this.sign * re, im: this.sign * side * im }, radius },
        side * from + offset,
        side * to + offset,
      );
    return arc(1) + arc(-1);
  }
}

/** `unit` is what a normalised 1 stands for. */
export function gridLabelText({ value, part }: GridLabel, unit: number): string {
  const size = formatNumber(Math.abs(value) * unit, Number.isInteger(unit * 1e3) ? 6 : 4);
  return `${value < 0 ? '−' : ''}${part === 'imaginary' ? 'j' : ''}${size}`;
}
