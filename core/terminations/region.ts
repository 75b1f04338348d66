import type { Complex } from '../values/complex.js';

const CELLS = 56;
const BISECTIONS = 7;

type Test = (re: number, im: number) => boolean;

interface Window {
  left: number;
  bottom: number;
  size: number;
}

/** The closed outlines of where a test holds inside |Γ| = 1, each as real and imaginary parts in turn. `known` is a point where it does. */
export function outlines(test: Test, known: Complex): Float64Array[] {
  const isInside: Test = (re, im) => re * re + im * im < 1 && test(re, im);
  let window: Window = { left: -1.02, bottom: -1.02, size: 2.04 };
  // A small region gets a finer grid.
  for (let round = 0; round < 2; round++) {
    const step = window.size / CELLS;
    const found = [
      known,
      ...[...sample(isInside, window).entries()].filter(([, inside]) => inside).map(([at]) => cornerOf(at, window)),
    ];
    const [left, bottom, right, top] = [Math.min, Math.max].flatMap((end) => [
      end(...found.map(({ re }) => re)),
      end(...found.map(({ im }) => im)),
    ]);
    window = {
      left: left - 3 * step,
      bottom: bottom - 3 * step,
      size: Math.max(right - left, top - bottom) + 6 * step,
    };
  }
  return trace(isInside, window);
}

function cornerOf(at: number, { left, bottom, size }: Window): Complex {
  return { re: left + (size * (at % (CELLS + 1))) / CELLS, im: bottom + (size * Math.floor(at / (CELLS + 1))) / CELLS };
}

/** The corners on the window's edge count as outside, so that every outline closes. */
function sample(isInside: Test, window: Window): Uint8Array {
  return new Uint8Array((CELLS + 1) ** 2).map((_, at) => {
    const { re, im } = cornerOf(at, window);
    return Number((at % (CELLS + 1)) % CELLS !== 0 && Math.floor(at / (CELLS + 1)) % CELLS !== 0 && isInside(re, im));
  });
}

/** Marching squares. A crossing is named by the corner inside and the one outside. */
function trace(isInside: Test, window: Window): Float64Array[] {
  const inside = sample(isInside, window);
  const next = new Map<number, number>();
  for (let at = 0; at < CELLS * (CELLS + 1); at++) {
    const corners = at % (CELLS + 1) === CELLS ? [] : [at, at + 1, at + CELLS + 2, at + CELLS + 1];
    corners.forEach((corner, side) => {
      if (!inside[corner] || inside[corners[(side + 1) % 4]]) return;
      let back = side + 1;
      while (!inside[corners[(back + 1) % 4]]) back++;
      next.set(
        corner * inside.length + corners[(side + 1) % 4],
        corners[(back + 1) % 4] * inside.length + corners[back % 4],
      );
    });
  }

  const crossing = (name: number): number[] => {
    let [from, to] = [Math.floor(name / inside.length), name % inside.length].map((at) => cornerOf(at, window));
    for (let step = 0; step < BISECTIONS; step++) {
      const middle = { re: (from.re + to.re) / 2, im: (from.im + to.im) / 2 };
      [from, to] = isInside(middle.re, middle.im) ? [middle, to] : [from, middle];
    }
    return [from.re, from.im];
  };
  const loops: Float64Array[] = [];
  for (const [start] of next) {
    const points: number[] = [];
    for (let name: number | undefined = start; name !== undefined && next.has(name);) {
      points.push(...crossing(name));
      const after: number | undefined = next.get(name);
      next.delete(name);
      name = after;
    }
    loops.push(Float64Array.from(points));
  }
  return loops;
}
