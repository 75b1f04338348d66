import type { Circle, Locus } from '../../../core/two-ports/locus.js';
import type { Size } from './label-space.js';
import { asCircle } from './paths.js';
import type { Scene } from './scene.js';
import type { Point, Viewport } from './viewport.js';

export const RIM: Circle = { kind: 'circle', center: { re: 0, im: 0 }, radius: 1 };

/** Enough of a trace's points to tell whether it runs through a label. */
const TRACE_SAMPLES = 300;

/** Counts the lines of the scene, other than `own`, that run through a box about a point. */
export function crossingCounter(view: Viewport, scene: Scene, own?: Locus): (point: Point, size: Size) => number {
  const circles = [RIM, ...scene.curves.map(({ locus }) => locus), ...(scene.shading?.boundaries ?? [])]
    .filter((locus) => locus !== own)
    .map(asCircle)
    .map(({ center, radius }) => ({ middle: view.toPoint(center), radiusSquared: (radius * view.scale) ** 2 }));

  return (point, size) => {
    let count = 0;
    for (const { middle, radiusSquared } of circles) {
      const dx = Math.abs(middle.x - point.x);
      const dy = Math.abs(middle.y - point.y);
      const nearest = Math.max(dx - size.width / 2, 0) ** 2 + Math.max(dy - size.height / 2, 0) ** 2;
      if (nearest < radiusSquared && radiusSquared < (dx + size.width / 2) ** 2 + (dy + size.height / 2) ** 2) count++;
    }
    for (const { gamma } of scene.lines) if (passesThrough(view, gamma, point, size)) count++;
    return count;
  };
}

function passesThrough(view: Viewport, gamma: Float64Array, point: Point, { width, height }: Size): boolean {
  const { re, im } = view.toGamma(point);
  const halfWidth = (width / 2 + 1) / view.scale;
  const halfHeight = (height / 2 + 1) / view.scale;
  const stride = 2 * Math.ceil(gamma.length / 2 / TRACE_SAMPLES);
  for (let at = 0; at < gamma.length; at += stride) {
    if (Math.abs(gamma[at] - re) < halfWidth && Math.abs(gamma[at + 1] - im) < halfHeight) return true;
  }
  return false;
}
