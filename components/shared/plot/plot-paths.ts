import type { PlotCurve } from './plot-options.js';

/** Takes a value to its position on an axis. */
export type Place = (value: number, axis: 'x' | 'y') => number;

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

function coordinates(x: number, y: number, place: Place): string {
  return `${place(x, 'x').toFixed(2)} ${place(y, 'y').toFixed(2)}`;
}

export function curvePath(x: number[], { y }: PlotCurve, place: Place): string {
  const pointAt = (index: number): string => coordinates(x[index], y[index] as number, place);
  const runs = runsOf(y.length, (index) => y[index] !== null);
  return runs.map((run) => `M${run.map(pointAt).join('L')}`).join('');
}

/** The outline of a curve's spread: one closed shape for each stretch in which both edges are numbers. */
export function spreadPath({ spread }: PlotCurve, place: Place): string {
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
