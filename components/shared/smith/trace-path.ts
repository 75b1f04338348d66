import type { Point, Viewport } from './viewport.js';

/** Up to this many points, every segment in view is drawn. */
const FEW_POINTS = 2000;
/** In drawing units: a little less than the width of the line. */
const CELL = 1.25;

/**
 * The path through many points. Of a long trace it keeps only the segments that ink a cell which no earlier one has,
 * so the path is bounded by the size of the drawing, and every spike still shows.
 */
export function tracePath(view: Viewport, gamma: Float64Array): string {
  const { size, scale } = view;
  const origin = view.toPoint({ re: 0, im: 0 });
  const columns = Math.ceil(size / CELL) + 1;
  const inked = gamma.length > 2 * FEW_POINTS ? new Uint8Array(columns * columns) : undefined;
  const parts: string[] = [];
  let lastX = origin.x + gamma[0] * scale;
  let lastY = origin.y - gamma[1] * scale;
  let penDown = false;

  for (let at = gamma.length > 2 ? 2 : 0; at < gamma.length; at += 2) {
    const x = origin.x + gamma[at] * scale;
    const y = origin.y - gamma[at + 1] * scale;
    if (inked && Math.abs(x - lastX) < CELL && Math.abs(y - lastY) < CELL && at < gamma.length - 2) continue;

    const offScreen = Math.max(x, lastX) < 0 || Math.min(x, lastX) > size || Math.max(y, lastY) < 0 || Math.min(y, lastY) > size;
    const drawn = !offScreen && (!inked || inksNewCell(inked, columns, lastX / CELL, lastY / CELL, x / CELL, y / CELL));
    if (drawn) parts.push(`${penDown ? '' : `M${short(lastX)} ${short(lastY)}`}L${short(x)} ${short(y)}`);
    penDown = drawn;
    lastX = x;
    lastY = y;
  }
  return parts.join('');
}

function short(value: number): number {
  return Math.round(value * 10) / 10;
}

function inksNewCell(inked: Uint8Array, columns: number, fromX: number, fromY: number, toX: number, toY: number): boolean {
  const steps = Math.ceil(Math.max(Math.abs(toX - fromX), Math.abs(toY - fromY))) || 1;
  // Walking a segment that reaches far outside the view would cost more than drawing it.
  if (steps > 4 * columns) return true;
  const dx = (toX - fromX) / steps;
  const dy = (toY - fromY) / steps;
  let isNew = false;
  for (let step = 1, x = fromX + dx, y = fromY + dy; step <= steps; step++, x += dx, y += dy) {
    if (x < 0 || y < 0 || x >= columns || y >= columns) continue;
    const cell = (y | 0) * columns + (x | 0);
    if (inked[cell] === 0) isNew = true;
    inked[cell] = 1;
  }
  return isNew;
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
