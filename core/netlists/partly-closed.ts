import { LumpedSweep } from '../circuits/lumped.js';
import type { Lumped, Part } from '../circuits/parts.js';
import { Simulator } from '../circuits/simulator.js';
import type { Problem } from '../errors.js';
import { closePort, mirror } from './close-port.js';
import type { Embedding } from './embedding.js';
import { Matrix } from './matrix.js';
import { Socket } from './socket.js';

/** What the last ports of an embedding are for: one for each lumped part, and then two for each passive two-port. */
export interface Closing {
  lumped: Lumped[];
  twoPorts: Part[];
  /** The indices of the lumped parts that are left out. Their ports come last, in this order. */
  open: number[];
}

/** An embedding with some of its parts put in for good, so that fewer are left to close at each run. */
export class PartlyClosed implements Embedding {
  readonly ports: number;
  readonly z0: number;
  readonly isReciprocal: boolean;
  readonly warnings: Problem[] = [];

  private readonly fixed: Lumped[];
  private readonly twoPorts: Part[];
  /** The whole embedding's ports: those that stay, and then those of `fixed` and of `twoPorts`. */
  private readonly order: number[];

  constructor(
    private readonly whole: Embedding,
    { lumped, twoPorts, open }: Closing,
  ) {
    const firstTwoPort = whole.ports - 2 * twoPorts.length;
    const firstLumped = firstTwoPort - lumped.length;
    const closed = [...lumped.keys()].filter((index) => !open.includes(index));
    const all = Array.from({ length: whole.ports }, (_, port) => port);
    const moved = [...open, ...closed].map((index) => firstLumped + index);
    this.order = all.toSpliced(firstLumped, lumped.length, ...moved);
    this.fixed = closed.map((index) => ({ ...lumped[index] }));
    this.twoPorts = twoPorts;
    this.ports = firstLumped + open.length;
    this.z0 = whole.z0;
    this.isReciprocal = whole.isReciprocal && twoPorts.length === 0;
  }

  at(frequencies: Float64Array): Float64Array[] {
    const { whole, ports, order, isReciprocal } = this;
    const matrices = whole.at(frequencies);
    if (ports === whole.ports && order.every((port, index) => port === index)) return matrices;

    const work = new Matrix(whole.ports);
    const left = work.block(0, 0, ports);
    const lumped = new LumpedSweep(frequencies, this.z0);
    const impedances = this.fixed.map((part) => lumped.of(part, false).slice());
    const twoPort = new Matrix(2);
    const twoPorts = this.twoPorts.map((part, index) => ({
      s: this.sweepOf(part, frequencies),
      socket: new Socket(work, work, ports + impedances.length + 2 * index),
    }));
    return matrices.map((matrix, point) => {
      reorder(matrix, order, work.values);
      for (const { s, socket } of twoPorts.toReversed()) socket.connect(twoPort.read(s, 8 * point));
      for (let index = impedances.length - 1; index >= 0; index--) {
        closePort(work, ports + index, impedances[index][2 * point], impedances[index][2 * point + 1], isReciprocal);
      }
      if (isReciprocal) mirror(left);
      const s = new Float64Array(2 * ports ** 2);
      left.write(s, 0);
      return s;
    });
  }

  private sweepOf(part: Part, frequencies: Float64Array): Float64Array {
    const { s, warnings } = new Simulator(frequencies, { z0: this.z0 }, false).run([part]);
    this.warnings.push(...warnings.filter(({ code }) => !this.warnings.some((known) => known.code === code)));
    return s;
  }
}

function reorder(source: Float64Array, order: number[], target: Float64Array): void {
  let to = 0;
  for (const row of order) {
    for (const column of order) {
      const from = 2 * (row * order.length + column);
      target[to++] = source[from];
      target[to++] = source[from + 1];
    }
  }
}
