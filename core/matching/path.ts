import { Complex as Cx } from 'complex.js';
import { isLine, isShunt, isStrip, type Part } from '../circuits/parts.js';
import { Simulator } from '../circuits/simulator.js';
import { complexAt } from '../networks/network.js';
import { cx } from '../two-ports/device.js';
import { farReflection } from '../two-ports/reflections.js';
import { plain, type Complex } from '../values/complex.js';

const STEPS = 48;
/** Nearer than this to an open or a short, or with a smaller turn than this, the formulas divide by nothing. */
const AT_POLE = 1e-9;
const STRAIGHT_RADIANS = 1e-6;

/** Runs ladders at one frequency. */
export class ReflectionSolver {
  private readonly simulator: Simulator;

  constructor(
    frequency: number,
    private readonly z0: number,
  ) {
    this.simulator = new Simulator(Float64Array.of(frequency), { z0 }, false);
  }

  /** The reflection at port 2 with `gamma` on port 1, or for the plane `load` the other way round. */
  through(parts: Part[], plane: 'source' | 'load', gamma: Complex): Complex {
    return reflectionThrough(this.simulator.run(parts).s, this.z0, plane, gamma);
  }
}

/** The same for the S-parameters of one frequency. */
export function reflectionThrough(s: Float64Array, z0: number, plane: 'source' | 'load', gamma: Complex): Complex {
  const twoPort = { s11: complexAt(s, 0), s12: complexAt(s, 2), s21: complexAt(s, 4), s22: complexAt(s, 6) };
  return farReflection({ ...twoPort, z0 }, plane, gamma);
}

/**
 * For each part in the order that they are passed, the way that Γ goes as the part grows from nothing: real and
 * imaginary parts in turn. It starts at `start`, which is on port 1 for the plane `source` and on port 2 for `load`.
 */
export function smithPath(
  parts: Part[],
  solver: ReflectionSolver,
  plane: 'source' | 'load',
  start: Complex,
): Float64Array[] {
  let end = start;
  return (plane === 'source' ? parts : parts.toReversed()).map((part) => {
    const begin = end;
    end = solver.through([part], plane, begin);
    const points = new Float64Array(2 * (STEPS + 1));
    for (let step = 0; step <= STEPS; step++) {
      const partial = shareOf(part, step / STEPS);
      const gamma = partial
        ? solver.through([partial], plane, begin)
        : alongImmittance(begin, end, step / STEPS, isShunt(part) ? 1 : -1);
      points[2 * step] = gamma.re;
      points[2 * step + 1] = gamma.im;
    }
    return points;
  });
}

/** A share of a line or of a transformer. Undefined for a part that only adds an impedance or an admittance. */
function shareOf(part: Part, share: number): Part | undefined {
  if (part.kind === 'transformer') return { ...part, ratio: part.ratio ** share };
  if (!isLine(part) || part.kind !== 'line') return undefined;
  return isStrip(part) ? { ...part, length: part.length * share } : { ...part, degrees: part.degrees * share };
}

/**
 * A straight way in y (`sign` = 1) or z (−1) is one in 1/(1 ± Γ). The steps are spaced by the angle of that, which is
 * evenly on the chart.
 */
function alongImmittance(from: Complex, to: Complex, share: number, sign: 1 | -1): Complex {
  const start = cx(from).mul(sign).add(1);
  const end = cx(to).mul(sign).add(1);
  if (start.abs() < AT_POLE || end.abs() < AT_POLE) return share > 0 ? to : from;
  const first = start.inverse();
  const last = end.inverse();
  const angle = last.arg() - first.arg();
  // By the law of sines, this share of the way along the side lies at that share of the angle.
  const weight =
    Math.abs(angle) < STRAIGHT_RADIANS
      ? share
      : 1 / (1 + (last.abs() * Math.sin((1 - share) * angle)) / (first.abs() * Math.sin(share * angle)));
  return plain(first.add(last.sub(first).mul(weight)).inverse().sub(Cx.ONE).mul(sign));
}
