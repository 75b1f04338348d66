import type { Gap } from '../networks/gaps.js';
import { sIndex, type Network } from '../networks/network.js';

/**
 * τ = −dφ/dω of S(i+1)(j+1) at each row, in seconds. It is the slope of the parabola through a row and its two
 * neighbours, or of the one step that there is at an end or beside a gap. NaN where there is none.
 */
export function groupDelays({ ports, frequencies, s }: Network, i: number, j: number, gaps: Gap[]): Float64Array {
  const gapStarts = new Set(gaps.map(([low]) => low));
  const stepAfter = (row: number): number => frequencies[row + 1] - frequencies[row];
  const slopes = frequencies.map((hertz, row) => {
    if (row === frequencies.length - 1 || gapStarts.has(hertz)) return NaN;
    const from = sIndex(ports, row, i, j);
    const to = sIndex(ports, row + 1, i, j);
    // The angle of S(next)·S(this)* is the turn between them, the shorter way round. Zero has no phase.
    const re = s[to] * s[from] + s[to + 1] * s[from + 1];
    const im = s[to + 1] * s[from] - s[to] * s[from + 1];
    return re === 0 && im === 0 ? NaN : -Math.atan2(im, re) / (2 * Math.PI * stepAfter(row));
  });
  return slopes.map((after, row) => {
    const before = row > 0 ? slopes[row - 1] : NaN;
    if (Number.isNaN(before)) return after;
    if (Number.isNaN(after)) return before;
    return (before * stepAfter(row) + after * stepAfter(row - 1)) / (stepAfter(row) + stepAfter(row - 1));
  });
}
