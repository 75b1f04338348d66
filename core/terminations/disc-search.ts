import type { Complex } from '../values/complex.js';

/** Lower is better. Infinity or NaN is out of bounds. */
export type Cost = (re: number, im: number) => number;

interface Spot extends Complex {
  cost: number;
}

const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

/** Points spread evenly over a disc, as seeds are in a sunflower: real and imaginary parts in turn. */
function sunflower(count: number, radius: (share: number) => number): Float64Array {
  return new Float64Array(2 * count).map(
    (_, at) => radius(((at >> 1) + 0.5) / count) * (at % 2 ? Math.sin : Math.cos)((at >> 1) * GOLDEN_ANGLE),
  );
}

/** They crowd towards the rim, where a small step in Γ is a large one in mismatch. */
const WHOLE = sunflower(1500, (share) => Math.tanh(3.2 * share ** 0.62));
const NEARBY = sunflower(36, Math.sqrt);
const STARTS = 4;
const FIRST_REACH = 0.45;
const SHRINK = 0.7;
/** The lesser starts are dropped at the first of these. */
const REACHES = [4e-3, 1e-7];
const MOST_ROUNDS = 90;

/** The point that a Möbius map takes `re`, `im` to, when it takes the chart's centre to `center`. */
export function carried(center: Complex, re: number, im: number, to: Complex): Complex {
  const belowRe = 1 + center.re * re + center.im * im,
    belowIm = center.re * im - center.im * re;
  const size = belowRe * belowRe + belowIm * belowIm;
  [to.re, to.im] = [
    ((re + center.re) * belowRe + (im + center.im) * belowIm) / size,
    ((im + center.im) * belowRe - (re + center.re) * belowIm) / size,
  ];
  return to;
}

/** The best point inside |Γ| = 1. It needs no slopes, so the cost may jump. The `hints` are tried first, and win a tie. */
export function searchDisc(cost: Cost, hints: Complex[]): Spot {
  const spots: Spot[] = hints.map(({ re, im }) => ({ re, im, cost: cost(re, im) }));
  for (let at = 0; at < WHOLE.length; at += 2)
    spots.push({ re: WHOLE[at], im: WHOLE[at + 1], cost: cost(WHOLE[at], WHOLE[at + 1]) });
  const best = (among: Spot[]): Spot =>
    among.reduce((least, spot) => (spot.cost < least.cost || Number.isNaN(least.cost) ? spot : least));

  const starts: Spot[] = [];
  for (let rest = spots; starts.length < STARTS && rest.length > 0;) {
    const start = best(rest);
    starts.push(start);
    rest = rest.filter(
      ({ re, im }) =>
        (re - start.re) ** 2 + (im - start.im) ** 2 >
        FIRST_REACH ** 2 * ((1 - re * start.re - im * start.im) ** 2 + (im * start.re - re * start.im) ** 2),
    );
  }
  return closeIn(
    cost,
    best(starts.map((start) => closeIn(cost, start, FIRST_REACH, REACHES[0]))),
    4 * REACHES[0],
    REACHES[1],
  );
}

function closeIn(cost: Cost, start: Spot, firstReach: number, lastReach: number): Spot {
  const best = { ...start };
  const point = { re: 0, im: 0 };
  for (let [round, reach] = [0, firstReach]; reach > lastReach && round < MOST_ROUNDS; round++) {
    const center = { re: best.re, im: best.im };
    // The pattern turns, so that it finds its way along an edge in any direction.
    const cos = reach * Math.cos(round),
      sin = reach * Math.sin(round);
    let found = 0;
    for (let at = 0; at < NEARBY.length; at += 2) {
      carried(center, NEARBY[at] * cos - NEARBY[at + 1] * sin, NEARBY[at] * sin + NEARBY[at + 1] * cos, point);
      const value = cost(point.re, point.im);
      if (value < best.cost) [best.re, best.im, best.cost, found] = [point.re, point.im, value, at];
    }
    if (found < NEARBY.length / 2) reach *= SHRINK;
  }
  return best;
}
