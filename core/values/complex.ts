export interface Complex {
  re: number;
  im: number;
}

export const RADIANS_PER_DEGREE = Math.PI / 180;

export function fromPolar(size: number, degrees: number): Complex {
  const angle = degrees * RADIANS_PER_DEGREE;
  return { re: size * Math.cos(angle), im: size * Math.sin(angle) };
}

export function magnitude({ re, im }: Complex): number {
  return Math.hypot(re, im);
}

export function abs2({ re, im }: Complex): number {
  return re * re + im * im;
}

/** From −180° to 180°. */
export function angleDegrees({ re, im }: Complex): number {
  return Math.atan2(im, re) / RADIANS_PER_DEGREE;
}

export function conjugate({ re, im }: Complex): Complex {
  return { re, im: 0 - im };
}

/** Drops a complex.js number's prototype, so that results are plain data. */
export function plain({ re, im }: Complex): Complex {
  return { re, im };
}

export function isFiniteComplex(value: unknown): value is Complex {
  const { re, im } = (value ?? {}) as Partial<Complex>;
  return Number.isFinite(re) && Number.isFinite(im);
}
