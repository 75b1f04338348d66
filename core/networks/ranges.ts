// Ranges of frequency, to and from lists of points.
import { withoutDust } from '../values/steps.js';

/** The first and last frequency of each run of points that pass the test. */
export function runsWhere(frequencies: Float64Array, test: (point: number) => boolean): [number, number][] {
  const runs: [number, number][] = [];
  frequencies.forEach((frequency, point) => {
    if (!test(point)) return;
    if (point === 0 || !test(point - 1)) runs.push([frequency, frequency]);
    else runs[runs.length - 1][1] = frequency;
  });
  return runs;
}

/** `steps` + 1 frequencies, evenly spaced. */
export function spaced(low: number, high: number, steps: number): number[] {
  return Array.from({ length: steps + 1 }, (_, step) => {
    if (step === 0) return low;
    return step === steps ? high : withoutDust(low + ((high - low) * step) / steps);
  });
}
