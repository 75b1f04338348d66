import { Complex as Cx } from 'complex.js';
import { isLine, isShunt, type Part } from '../circuits/parts.js';
import { Simulator } from '../circuits/simulator.js';
import { complexAt } from '../networks/network.js';
import { cx } from '../two-ports/device.js';
import { farReflection } from '../two-ports/reflections.js';
import { plain, type Complex } from '../values/complex.js';

const STEPS = 48;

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
    const { s } = this.simulator.run(parts);
    const [s11, s12, s21, s22] = [0, 2, 4, 6].map((at) => complexAt(s, at));
    return farReflection({ s11, s12, s21, s22, z0: this.z0 }, plane, gamma);
  }
}

/**
 * For each part in the order that they are passed, the way that Γ goes as the part grows from nothing: real and imaginary
 * parts in turn. It starts at `start`, which is on port 1 for the plane `source` and on port 2 for `load`.
 */
export function smithPath(
  parts: Part[],
  probe: ReflectionSolver,
  plane: 'source' | 'load',
  start: Complex,
): Float64Array[] {
  let from = start;
  return (plane === 'source' ? parts : parts.toReversed()).map((part) => {
    const [begin, end] = [from, probe.through([part], plane, from)];
    const at = (share: number): Complex => {
      if (part.kind === 'transformer') return probe.through([{ ...part, ratio: part.ratio ** share }], plane, begin);
      if (!isLine(part) || part.kind !== 'line') return alongImmittance(begin, end, share, isShunt(part) ? 1 : -1);
      return probe.through(
        ['substrate' in part ? { ...part, length: part.length * share } : { ...part, degrees: part.degrees * share }],
        plane,
        begin,
      );
    };
    from = end;
    return Float64Array.from(
      Array.from({ length: STEPS + 1 }, (_, step) => at(step / STEPS)).flatMap(({ re, im }) => [re, im]),
    );
  });
}

/** A straight way in y (`sign` = 1) or z (−1) is one in 1/(1 ± Γ). The steps are spaced by the angle of that, which is evenly on the chart. */
function alongImmittance(from: Complex, to: Complex, share: number, sign: 1 | -1): Complex {
  const [start, end] = [from, to].map((gamma) => cx(gamma).mul(sign).add(1));
  if (start.abs() < 1e-9 || end.abs() < 1e-9) return share > 0 ? to : from;
  const [first, last] = [start.inverse(), end.inverse()];
  const turn = last.arg() - first.arg();
  const weight =
    Math.abs(turn) < 1e-6
      ? share
      : 1 / (1 + (last.abs() * Math.sin((1 - share) * turn)) / (first.abs() * Math.sin(share * turn)));
  return plain(first.add(last.sub(first).mul(weight)).inverse().sub(Cx.ONE).mul(sign));
}
