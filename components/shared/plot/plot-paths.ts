import type { ToPosition, PlotCurve } from './plot-spec.js';

/** The indexes below `count` that have a value, in runs that end at each one that has none. */
function runsOf(count: number, hasValue: (index: number) => boolean): number[][] {
  const runs: number[][] = [];
  for (let index = 0; index < count; index++) {
    if (!hasValue(index)) continue;
    if (index === 0 || !hasValue(index - 1)) runs.push([]);
    runs[runs.length - 1].push(index);
  }
  return runs;
}

function coordinates(x: number, y: number, place: ToPosition): string {
  return `${place(x, 'x').toFixed(2)} ${place(y, 'y').toFixed(2)}`;
}

/** The values with a gap on both sides, which no line would show. */
export function loneIndexes({ y }: PlotCurve): number[] {
  const isGap = (index: number): boolean => (y[index] ?? null) === null;
  return [...y.keys()].filter((index) => !isGap(index) && isGap(index - 1) && isGap(index + 1));
}

export function dotPath(x: number, y: number, radius: number): string {
  return `M${x - radius} ${y}a${radius} ${radius} 0 1 0 ${2 * radius} 0a${radius} ${radius} 0 1 0 ${-2 * radius} 0`;
}

export function curvePath(x: number[], { y }: PlotCurve, place: ToPosition): string {
  const pointAt = (index: number): string => coordinates(x[index], y[index] as number, place);
  const runs = runsOf(y.length, (index) => y[index] !== null);
  const dotAt = (index: number): string => dotPath(place(x[index], 'x'), place(y[index] as number, 'y'), 1.5);
  return runs.map((run) => (run.length > 1 ? `M${run.map(pointAt).join('L')}` : dotAt(run[0]))).join('');
}

/** The outline of a curve's spread: one closed shape for each stretch in which both edges are numbers. */
export function spreadPath({ spread }: PlotCurve, place: ToPosition): string {
  if (!spread) return '';
  const { x, edges } = spread;
  const [lower, upper] = edges;
  const along = (edge: ArrayLike<number>, run: number[]): string =>
    run.map((index) => coordinates(x[index], edge[index], place)).join(' ');
  return runsOf(x.length, (index) => Number.isFinite(lower[index]) && Number.isFinite(upper[index]))
    .filter((run) => run.length > 1)
    .map((run) => `M${along(lower, run)} ${along(upper, run.toReversed())}Z`)
    .join('');
}
