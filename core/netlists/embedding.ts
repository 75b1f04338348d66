// All that is fixed in a netlist, as one passive N-port. It is solved once for each frequency, by nodal analysis.
// Changing a part's value then costs only the closing of that N-port's ports.
import { LumpedSweep } from '../circuits/lumped.js';
import type { Part } from '../circuits/parts.js';
import { Simulator } from '../circuits/simulator.js';
import type { Problem } from '../errors.js';
import { resample } from '../networks/interpolate.js';
import { renormalize } from '../networks/renormalize.js';
import { Matrix, solveInPlace } from './matrix.js';
import {
  GROUND,
  isLumpedElement,
  isTransistorElement,
  pairsOf,
  type LumpedElement,
  type Netlist,
  type NetlistElement,
  type NetworkElement,
  type NodeName,
  type NodePair,
  type TwoPortElement,
} from './netlist.js';

/**
 * Its ports are port 1 and port 2, then the input and output of each transistor from the last to the first, and then
 * one for each variable part. They are closed from the end, so the first transistor is connected first.
 */
export interface Embedding {
  readonly ports: number;
  readonly z0: number;
  /** Whether S is symmetric, which halves the work of closing a port. */
  readonly isReciprocal: boolean;
  readonly warnings: Problem[];
  /** An S matrix for each frequency, laid out as in `Network.s`. They must not be changed. */
  at(frequencies: Float64Array): Float64Array[];
}

/** Over 1/Z0. This leak from each node to ground gives a floating node a voltage. */
const LEAK = 1e-14;
/** Over 1/Z0. It stands for a short circuit. */
const SHORT = 1e9;
/** About ten verdicts' worth. */
const MOST_KEPT_FREQUENCIES = 6000;

/** Adds an element's equations to the system, at one point of a sweep. */
type Stamp = (system: Matrix, point: number) => void;

export class NodalEmbedding implements Embedding {
  readonly ports: number;
  readonly isReciprocal: boolean;
  readonly warnings: Problem[] = [];

  private readonly pairs: NodePair[];
  private readonly fixed: NetlistElement[];
  /** The row of each node but the ground. The rows after these are the currents of elements that are known by S. */
  private readonly rows = new Map<NodeName, number>();
  private readonly solved = new Map<number, Float64Array>();

  /** `variable` are those of the netlist's elements whose values will change. */
  constructor(
    { ports, elements }: Netlist,
    readonly z0: number,
    variable: LumpedElement[],
  ) {
    const outer = ports.map((node): NodePair => [node, GROUND]);
    const transistors = elements.filter(isTransistorElement);
    this.pairs = [...outer, ...[...transistors.toReversed(), ...variable].flatMap(pairsOf)];
    this.ports = this.pairs.length;
    const open = new Set<NetlistElement>([...transistors, ...variable]);
    this.fixed = elements.filter((element) => !open.has(element));
    this.isReciprocal = this.fixed.every(({ kind }) => kind !== 'network');
    for (const node of [...this.pairs, ...this.fixed.flatMap(pairsOf)].flat()) {
      if (node !== GROUND && !this.rows.has(node)) this.rows.set(node, this.rows.size);
    }
  }

  at(frequencies: Float64Array): Float64Array[] {
    if (this.solved.size > MOST_KEPT_FREQUENCIES) this.solved.clear();
    const missing = frequencies.filter((frequency) => !this.solved.has(frequency));
    if (missing.length > 0) this.solve(missing);
    return Array.from(frequencies, (frequency) => this.solved.get(frequency) as Float64Array);
  }

  private solve(frequencies: Float64Array): void {
    let size = this.rows.size;
    const stamps = this.fixed.map((element) => {
      const stamp = this.stampOf(element, frequencies, size);
      if ('ports' in element) size += element.ports.length;
      return stamp;
    });
    const system = new Matrix(size, size + this.ports);
    const portRows = this.pairs.map((pair) => this.rowsOf(pair));

    frequencies.forEach((frequency, point) => {
      system.values.fill(0);
      for (const row of this.rows.values()) system.add(row, row, LEAK, 0);
      for (const stamp of stamps) stamp(system, point);
      // Each port has Z0 across it, and is driven in turn by a current of 1.
      portRows.forEach((rows, port) => {
        addBetween(system, rows, rows, 1, 0);
        addBetween(system, rows, [size + port], 1, 0);
      });
      solveInPlace(system);
      this.solved.set(frequency, scatteringOf(system, portRows));
    });
  }

  private rowsOf([plus, minus]: NodePair): Rows {
    return [this.rows.get(plus), this.rows.get(minus)];
  }

  /** `firstCurrent` is the first row that is free for the element's own unknowns. */
  private stampOf(element: NetlistElement, frequencies: Float64Array, firstCurrent: number): Stamp {
    const { z0 } = this;
    const rows = pairsOf(element).map((pair) => this.rowsOf(pair));
    if (isLumpedElement(element)) {
      const y = new LumpedSweep(frequencies, z0).of(element, true);
      return (system, point) => {
        const isShort = !(Math.hypot(y[2 * point], y[2 * point + 1]) < SHORT);
        addBetween(system, rows[0], rows[0], isShort ? SHORT : y[2 * point], isShort ? 0 : y[2 * point + 1]);
      };
    }
    if (element.kind === 'admittance') {
      return (system, point) => {
        const { re, im } = element.at(frequencies[point]);
        for (let at = 0; at < re.length; at++) {
          addBetween(system, rows[Math.floor(at / rows.length)], rows[at % rows.length], z0 * re[at], z0 * im[at]);
        }
      };
    }
    const s = this.sweepOf(element as NetworkElement | TwoPortElement, frequencies);
    return (system, point) => stampScattering(system, rows, firstCurrent, s.subarray(2 * rows.length ** 2 * point));
  }

  /** The ladder's engine has the formulas of lines, and clips the gain in a passive two-port's file. */
  private sweepOf(element: NetworkElement | TwoPortElement, frequencies: Float64Array): Float64Array {
    const { z0 } = this;
    if (element.kind === 'network' && element.ports.length !== 2) {
      return renormalize(resample(element.network, frequencies), z0).s;
    }
    const part: Part = element.kind === 'network' ? { ...element, passive: true } : element;
    const { s, warnings } = new Simulator(frequencies, { z0 }, false).run([part]);
    this.warnings.push(...warnings.filter(({ code }) => !this.warnings.some((known) => known.code === code)));
    return s;
  }
}

/** The rows of a pair of nodes. The ground has none. */
type Rows = [plus?: number, minus?: number];

/** Adds a value that ties the difference of two unknowns to the difference of two equations. */
function addBetween(system: Matrix, rows: Rows, columns: Rows, re: number, im: number): void {
  for (let down = 0; down < 2; down++) {
    for (let across = 0; across < 2; across++) {
      const row = rows[down];
      const column = columns[across];
      const sign = down === across ? 1 : -1;
      if (row !== undefined && column !== undefined) system.add(row, column, sign * re, sign * im);
    }
  }
}

/** (I − S)·v − (I + S)·i = 0, which holds even where the element has no admittance matrix. */
function stampScattering(system: Matrix, ports: Rows[], firstCurrent: number, s: Float64Array): void {
  ports.forEach((own, port) => {
    const current = firstCurrent + port;
    addBetween(system, own, [current], 1, 0);
    ports.forEach((rows, other) => {
      const at = 2 * (port * ports.length + other);
      const identity = port === other ? 1 : 0;
      addBetween(system, [current], rows, identity - s[at], -s[at + 1]);
      system.add(current, firstCurrent + other, -identity - s[at], -s[at + 1]);
    });
  });
}

/** S = 2·V − I, where V holds each port's voltage for each port's drive. */
function scatteringOf(system: Matrix, portRows: Rows[]): Float64Array {
  const s = new Matrix(portRows.length).reset(-1);
  portRows.forEach((rows, port) => {
    rows.forEach((row, side) => {
      if (row === undefined) return;
      const weight = side === 0 ? 2 : -2;
      for (let driven = 0; driven < portRows.length; driven++) {
        const at = system.at(row, system.rows + driven);
        s.add(port, driven, weight * system.values[at], weight * system.values[at + 1]);
      }
    });
  });
  return s.values;
}
