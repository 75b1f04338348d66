import { Complex as Cx } from 'complex.js';
import { abs2, magnitude, plain, type Complex } from '../values/complex.js';
import { cx } from './device.js';

export interface Circle {
  kind: 'circle';
  center: Complex;
  radius: number;
}

/** A circle of infinite radius. Its outside is the side that `normal` points to. */
export interface Line {
  kind: 'line';
  /** The point nearest the chart's centre. */
  point: Complex;
  /** Of length 1. */
  normal: Complex;
}

export type Locus = Circle | Line;

/**
 * The real function a·|Γ|² − 2·Re(b*·Γ) + c. Gain, noise figure and mismatch are each a ratio of two of these,
 * so every contour is where one of them is zero, and a straight line is just the case a = 0.
 */
export interface HermitianForm {
  a: number;
  b: Cx;
  c: number;
}

/** Below this share of the other terms, a term is rounding error. */
const NEARLY_ZERO = 1e-12;

/** 1 − |Γ|². */
export const PASSIVITY: HermitianForm = { a: -1, b: Cx.ZERO, c: 1 };

/** |p − q·Γ|². */
export function distanceForm(p: Complex, q: Complex): HermitianForm {
  return { a: abs2(q), b: cx(p).mul(cx(q).conjugate()), c: abs2(p) };
}

/** x·first + y·second. */
export function combine(x: number, first: HermitianForm, y: number, second: HermitianForm): HermitianForm {
  return { a: x * first.a + y * second.a, b: first.b.mul(x).add(second.b.mul(y)), c: x * first.c + y * second.c };
}

export function evaluate({ a, b, c }: HermitianForm, gamma: Complex): number {
  return a * abs2(gamma) - 2 * (b.re * gamma.re + b.im * gamma.im) + c;
}

/** `form` at (p − q·Γ)/(r − s·Γ), times |r − s·Γ|², as a form in Γ. */
export function substitute({ a, b, c }: HermitianForm, p: Cx, q: Cx, r: Cx, s: Cx): HermitianForm {
  const squares = combine(a, distanceForm(p, q), c, distanceForm(r, s));
  // 2·Re(u·v*) = |u|² + |v|² − |u − v|² would cancel badly, so the cross term is written out.
  const bR = b.mul(r);
  const bS = b.mul(s);
  const cross = {
    a: 2 * q.mul(bS.conjugate()).re,
    b: p.mul(bS.conjugate()).add(q.conjugate().mul(bR)),
    c: 2 * p.mul(bR.conjugate()).re,
  };
  return combine(1, squares, -1, cross);
}

/** Where the form is zero. It is negative inside a line, and inside a circle when a > 0. */
export function toLocus({ a, b, c }: HermitianForm): Locus | undefined {
  const size = b.abs();
  if (Math.abs(a) <= NEARLY_ZERO * size) {
    return size > 0
      ? { kind: 'line', point: plain(b.mul(c / (2 * size * size))), normal: plain(b.div(-size)) }
      : undefined;
  }
  const radiusSquared = (size * size - a * c) / (a * a);
  // At an optimum the circle shrinks to a point, which rounding may make slightly imaginary.
  if (!(radiusSquared > -NEARLY_ZERO * Math.max(1, c / a) && radiusSquared < Infinity)) return undefined;
  return { kind: 'circle', center: plain(b.div(a)), radius: Math.sqrt(Math.max(radiusSquared, 0)) };
}

/** The form that is negative inside the locus. */
export function toForm(locus: Locus): HermitianForm {
  if (locus.kind !== 'line') return { a: 1, b: cx(locus.center), c: abs2(locus.center) - locus.radius ** 2 };
  const { point, normal } = locus;
  return { a: 0, b: cx(normal).neg(), c: -2 * (point.re * normal.re + point.im * normal.im) };
}

/** The locus of a form, provided that some passive termination lies on it. */
export function passiveLocus(form: HermitianForm): Locus | undefined {
  const locus = toLocus(form);
  if (!locus) return undefined;
  const nearest = locus.kind === 'line' ? magnitude(locus.point) : Math.abs(magnitude(locus.center) - locus.radius);
  return nearest < 1 ? locus : undefined;
}
