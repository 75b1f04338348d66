import type { Circle, Locus } from '../../../core/two-ports/locus.js';
import type { Complex } from '../../../core/values/complex.js';
import type { Viewport } from './viewport.js';

export const TURN = 2 * Math.PI;
/** A cubic follows this much of a circle to four parts in a million. */
const LONGEST_PIECE = Math.PI / 4;
/** No screen can tell a circle of this radius from a line. */
const LINE_RADIUS = 1e6;

type Round = Pick<Circle, 'center' | 'radius'>;

export function coordinates(view: Viewport, gamma: Complex): string {
  const { x, y } = view.toPoint(gamma);
  return `${x.toFixed(2)} ${y.toFixed(2)}`;
}

export function onCircle({ center, radius }: Round, angle: number, along = 0): Complex {
  const cos = Math.cos(angle);
  const sin = Math.sin(angle);
  return { re: center.re + radius * (cos - along * sin), im: center.im + radius * (sin + along * cos) };
}

/** So that drawing has one case. */
export function asCircle(locus: Locus): Round {
  if (locus.kind === 'circle') return locus;
  const { point, normal } = locus;
  return {
    center: { re: point.re - normal.re * LINE_RADIUS, im: point.im - normal.im * LINE_RADIUS },
    radius: LINE_RADIUS,
  };
}

/** The angles between which a circle runs inside another: none, or a whole turn, or the part in between. */
export function anglesWithin({ center, radius }: Round, bounds: Round): [number, number] | undefined {
  const dx = bounds.center.re - center.re;
  const dy = bounds.center.im - center.im;
  const distance = Math.hypot(dx, dy);
  if (Math.abs(distance - radius) >= bounds.radius) return undefined;
  // The half-angle form of the law of cosines keeps its digits for a huge circle.
  const sine = Math.sqrt((bounds.radius ** 2 - (distance - radius) ** 2) / (4 * distance * radius));
  const half = sine < 1 ? 2 * Math.asin(sine) : Math.PI;
  return [Math.atan2(dy, dx) - half, Math.atan2(dy, dx) + half];
}

export function viewBounds({ center, reach }: Viewport): Round {
  return { center, radius: reach };
}

/** Cubics, because SVG's own arcs go astray at the radii that zooming gives. */
export function cubics(view: Viewport, circle: Round, from: number, to: number): string {
  const pieces = Math.ceil((to - from) / LONGEST_PIECE);
  const step = (to - from) / pieces;
  const along = (4 / 3) * Math.tan(step / 4);
  const at = (angle: number, tangent = 0): string => coordinates(view, onCircle(circle, angle, tangent));
  let path = `M${at(from)}`;
  for (let piece = 0; piece < pieces; piece++) {
    const start = from + piece * step;
    path += `C${at(start, along)} ${at(start + step, -along)} ${at(start + step)}`;
  }
  return path;
}

/** The visible part of an arc. */
export function arcPath(view: Viewport, circle: Round, start: number, end: number): string {
  const visible = anglesWithin(circle, viewBounds(view));
  if (!visible) return '';
  const from = Math.min(start, end);
  const to = Math.max(start, end);
  if (visible[1] - visible[0] > TURN - 1e-9) return cubics(view, circle, from, to);

  let path = '';
  for (let shift = Math.ceil((from - visible[1]) / TURN) * TURN; visible[0] + shift < to; shift += TURN) {
    path += cubics(view, circle, Math.max(from, visible[0] + shift), Math.min(to, visible[1] + shift));
  }
  return path;
}

export function locusPath(view: Viewport, locus: Locus): string {
  const circle = asCircle(locus);
  const visible = anglesWithin(circle, viewBounds(view));
  return visible ? cubics(view, circle, ...visible) : '';
}
