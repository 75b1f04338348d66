// A pattern search over the Smith chart: a coarse look at all of it, and then closer looks round the best few points.
// Distances are mismatches, so that a pattern covers as much near the rim as it does at the centre.
import type { Complex } from '../values/complex.js';

/** Lower is better. Infinity or NaN is out of bounds. */
export type Cost = (re: number, im: number) => number;

interface Sample extends Complex {
  cost: number;
}

const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

/** Points spread evenly over a disc, as seeds are in a sunflower, from the centre outwards. */
function sunflower(count: number, radiusAt: (share: number) => number): Complex[] {
  return Array.from({ length: count }, (_, index) => {
    const radius = radiusAt((index + 0.5) / count);
    return { re: radius * Math.cos(index * GOLDEN_ANGLE), im: radius * Math.sin(index * GOLDEN_ANGLE) };
  });
}

/** The coarse look reaches |Γ| = tanh(3.2), a VSWR of 600. The exponent crowds its points towards the rim. */
const CHART_REACH = 3.2;
const CHART_CROWDING = 0.62;
const CHART_PATTERN = sunflower(1500, (share) => Math.tanh(CHART_REACH * share ** CHART_CROWDING));
const LOCAL_PATTERN = sunflower(36, Math.sqrt);

/** The cost may have several basins, so this many points are refined, each at least `FIRST_RADIUS` from the others. */
const START_COUNT = 4;
const FIRST_RADIUS = 0.45;
/** All starts are refined to the first of these, and the best of them to the second. */
const COARSE_RADIUS = 4e-3;
const FINE_RADIUS = 1e-7;
/** The best start takes up again with a wider pattern, in case its own had shrunk too soon. */
const RESTART_RADIUS = 4 * COARSE_RADIUS;
const SHRINK_FACTOR = 0.7;
const MAX_ROUNDS = 90;

/** Where the point re + j·im goes under the Möbius map that takes the chart's centre to `center`. */
export function offsetFrom(center: Complex, re: number, im: number, result: Complex = { re: 0, im: 0 }): Complex {
  const bottomRe = 1 + center.re * re + center.im * im;
  const bottomIm = center.re * im - center.im * re;
  const bottomSquared = bottomRe * bottomRe + bottomIm * bottomIm;
  result.re = ((re + center.re) * bottomRe + (im + center.im) * bottomIm) / bottomSquared;
  result.im = ((im + center.im) * bottomRe - (re + center.re) * bottomIm) / bottomSquared;
  return result;
}

/** The best point inside |Γ| = 1. It needs no slopes, so the cost may jump. The `hints` win a tie. */
export function searchDisc(cost: Cost, hints: Complex[]): Sample {
  let samples = [...hints, ...CHART_PATTERN].map(({ re, im }) => ({ re, im, cost: cost(re, im) }));
  const refined: Sample[] = [];
  while (refined.length < START_COUNT && samples.length > 0) {
    const start = cheapest(samples);
    refined.push(refine(cost, start, FIRST_RADIUS, COARSE_RADIUS));
    samples = samples.filter((sample) => squaredDistance(sample, start) > FIRST_RADIUS ** 2);
  }
  return refine(cost, cheapest(refined), RESTART_RADIUS, FINE_RADIUS);
}

function cheapest(samples: Sample[]): Sample {
  return samples.reduce((best, sample) => (sample.cost < best.cost || Number.isNaN(best.cost) ? sample : best));
}

/** |a − b|²/|1 − a·b*|². */
function squaredDistance(a: Complex, b: Complex): number {
  const top = (a.re - b.re) ** 2 + (a.im - b.im) ** 2;
  return top / ((1 - a.re * b.re - a.im * b.im) ** 2 + (a.im * b.re - a.re * b.im) ** 2);
}

function refine(cost: Cost, start: Sample, firstRadius: number, lastRadius: number): Sample {
  let best = start;
  let radius = firstRadius;
  const point = { re: 0, im: 0 };
  for (let round = 0; radius > lastRadius && round < MAX_ROUNDS; round++) {
    const center = best;
    // The pattern turns by a radian each round, so that it finds its way along an edge in any direction.
    const cos = radius * Math.cos(round);
    const sin = radius * Math.sin(round);
    let bestIndex = 0;
    for (let index = 0; index < LOCAL_PATTERN.length; index++) {
      const { re, im } = LOCAL_PATTERN[index];
      offsetFrom(center, re * cos - im * sin, re * sin + im * cos, point);
      const value = cost(point.re, point.im);
      if (!(value < best.cost)) continue;
      best = { re: point.re, im: point.im, cost: value };
      bestIndex = index;
    }
    // While the best point is in the pattern's outer half, the minimum may still be far off.
    if (bestIndex < LOCAL_PATTERN.length / 2) radius *= SHRINK_FACTOR;
  }
  return best;
}
