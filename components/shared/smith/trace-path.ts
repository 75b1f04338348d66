import type { Polyline } from './scene.js';
import type { Point, Viewport } from './viewport.js';

/** Browsers take too long over a path of more points than this. */
const MOST_PATH_POINTS = 3000;
/** In drawing units. A path is smaller without the steps that are too short to see. */
const SHORTEST_STEP = 0.5;

type Visit = (fromX: number, fromY: number, x: number, y: number) => void;
export type TracePoints = Pick<Polyline, 'gamma' | 'breaks'>;

export function isLong(gamma: Float64Array): boolean {
  return gamma.length > 2 * MOST_PATH_POINTS;
}

/** Calls `visit` for each segment that may be in a square of side `size`. Steps shorter than `least` are merged. */
export function forEachSegment(view: Viewport, trace: TracePoints, size: number, least: number, visit: Visit): void {
  const { gamma, breaks = [] } = trace;
  let start = 0;
  for (const end of [...breaks, gamma.length / 2]) {
    if (end > start) forEachUnbrokenSegment(view, gamma.subarray(2 * start, 2 * end), size, least, visit);
    start = end;
  }
}

/** A lone point is a segment of no length, so that it still shows. */
function forEachUnbrokenSegment(view: Viewport, gamma: Float64Array, size: number, least: number, visit: Visit): void {
  const ratio = size / view.size;
  const scale = view.scale * ratio;
  const { x: centerX, y: centerY } = view.toPoint({ re: 0, im: 0 });
  let fromX = centerX * ratio + gamma[0] * scale;
  let fromY = centerY * ratio - gamma[1] * scale;
  for (let at = gamma.length > 2 ? 2 : 0; at < gamma.length; at += 2) {
    const x = centerX * ratio + gamma[at] * scale;
    const y = centerY * ratio - gamma[at + 1] * scale;
    if (Math.abs(x - fromX) < least && Math.abs(y - fromY) < least && at < gamma.length - 2) continue;
    const isOutside =
      (x < 0 && fromX < 0) || (x > size && fromX > size) || (y < 0 && fromY < 0) || (y > size && fromY > size);
    if (!isOutside) visit(fromX, fromY, x, y);
    fromX = x;
    fromY = y;
  }
}

export function tracePath(view: Viewport, trace: TracePoints): string {
  let path = '';
  let pen = '';
  forEachSegment(view, trace, view.size, SHORTEST_STEP, (fromX, fromY, x, y) => {
    const from = `${fromX.toFixed(1)} ${fromY.toFixed(1)}`;
    if (from !== pen) path += `M${from}`;
    pen = `${x.toFixed(1)} ${y.toFixed(1)}`;
    path += `L${pen}`;
  });
  return path;
}

/** The index of the point nearest to `point`, and its distance in drawing units. */
export function nearestPoint(view: Viewport, gamma: Float64Array, point: Point): { index: number; distance: number } {
  const { re, im } = view.toGamma(point);
  let index = 0;
  let least = Infinity;
  for (let at = 0; at < gamma.length; at += 2) {
    const squared = (gamma[at] - re) ** 2 + (gamma[at + 1] - im) ** 2;
    if (squared < least) {
      least = squared;
      index = at / 2;
    }
  }
  return { index, distance: Math.sqrt(least) * view.scale };
}
