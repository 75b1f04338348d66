// Rectangles whose edges run along x and y.
import type { Box, Point, Rotation } from './board.js';

export const MM = 1e-3;
/** Lengths that differ by less are the same. */
export const LENGTH_ROUNDING = 1e-8;

export const rightOf = ({ x, width }: Box): number => x + width;
export const topOf = ({ y, height }: Box): number => y + height;
export const middleOf = ({ x, y, width, height }: Box): Point => ({ x: x + width / 2, y: y + height / 2 });
export const bareBox = ({ x, y, width, height }: Box): Box => ({ x, y, width, height });

/** Between two values of x and two of y, each in either order. */
export function span(x: number, otherX: number, y: number, otherY: number): Box {
  return { x: Math.min(x, otherX), y: Math.min(y, otherY), width: Math.abs(x - otherX), height: Math.abs(y - otherY) };
}

export function boxAround({ x, y }: Point, width: number, height = width): Box {
  return { x: x - width / 2, y: y - height / 2, width, height };
}

/** A strip along x. */
export function horizontal(x: number, otherX: number, y: number, width: number): Box {
  return span(x, otherX, y - width / 2, y + width / 2);
}

/** A strip along y. */
export function vertical(x: number, y: number, otherY: number, width: number): Box {
  return span(x - width / 2, x + width / 2, y, otherY);
}

export function grown({ x, y, width, height }: Box, margin: number): Box {
  return { x: x - margin, y: y - margin, width: width + 2 * margin, height: height + 2 * margin };
}

export function boundsOf(boxes: Box[]): Box {
  return span(
    Math.min(...boxes.map(({ x }) => x)),
    Math.max(...boxes.map(rightOf)),
    Math.min(...boxes.map(({ y }) => y)),
    Math.max(...boxes.map(topOf)),
  );
}

/** Negative where they overlap along that axis. */
export const gapAlongX = (a: Box, b: Box): number => Math.max(a.x - rightOf(b), b.x - rightOf(a));
export const gapAlongY = (a: Box, b: Box): number => Math.max(a.y - topOf(b), b.y - topOf(a));

/** Several times as fast as Math.hypot. */
export const lengthOf = (x: number, y: number): number => Math.sqrt(x * x + y * y);

export function distanceBetween(a: Box, b: Box): number {
  return lengthOf(Math.max(gapAlongX(a, b), 0), Math.max(gapAlongY(a, b), 0));
}

/** Whether they are at least `gap` apart along x or along y. */
export function areApart(a: Box, b: Box, gap = 0): boolean {
  return gapAlongX(a, b) > gap - LENGTH_ROUNDING || gapAlongY(a, b) > gap - LENGTH_ROUNDING;
}

export function contains(outer: Box, inner: Box): boolean {
  const { x, y, width, height } = grown(outer, LENGTH_ROUNDING);
  return inner.x >= x && inner.y >= y && rightOf(inner) <= x + width && topOf(inner) <= y + height;
}

/** About 0, 0. */
export function turnedPoint({ x, y }: Point, rotation: Rotation): Point {
  if (rotation === 90) return { x: -y, y: x };
  if (rotation === 180) return { x: -x, y: -y };
  return rotation === 270 ? { x: y, y: -x } : { x, y };
}

export function turnedBox(box: Box, rotation: Rotation): Box {
  const corner = turnedPoint(box, rotation);
  const opposite = turnedPoint({ x: rightOf(box), y: topOf(box) }, rotation);
  return span(corner.x, opposite.x, corner.y, opposite.y);
}
