import { chipCircuit, isChip } from '../chips.js';
import { propagationAt } from '../lines.js';
import { withParasitic } from '../lumped.js';
import {
  idOf,
  isLine,
  letterOf,
  type Branch,
  type Component,
  type Lumped,
  type Transformer,
  type TransmissionLine,
} from '../parts.js';
import { partNumberOf } from '../vendor-part.js';

/** What SPICE can express: everything but a file. */
export type SpicePart = Lumped | TransmissionLine | Transformer;

const WIRE_OHMS = 1e-6;

/** ASCII, and with no suffix that could be misread. */
function spiceNumber(value: number): string {
  return Number(value.toPrecision(10)).toExponential();
}

/** One SPICE subcircuit in the making. Elements are named after their item: RL1 is the loss of L1. */
export class Subcircuit {
  private readonly lines: string[] = [];
  private nodes = 0;

  /** Losses are exact at `frequency`. */
  constructor(private readonly frequency: number) {}

  write(name: string, pins: string[], note: string): string {
    const comments = note.split('\n').map((line) => `* ${line}`);
    return [...comments, `.subckt ${name} ${pins.join(' ')}`, ...this.lines, `.ends ${name}`].join('\n');
  }

  newNode(): string {
    return `n${++this.nodes}`;
  }

  /** SPICE has no resistor of 0 Ω, and two sources of 0 V in parallel stop it. */
  addWire(name: string, from: string, to: string): void {
    this.addElement(`R${name}`, from, to, WIRE_OHMS);
  }

  addPart(part: SpicePart, from: string, to: string): void {
    if (part.kind === 'branch') this.addBranch(part, from, to, (inner, start, end) => this.addPart(inner, start, end));
    else if (part.kind === 'transformer') this.addTransformer(part, from, to);
    else if (isLine(part)) this.addLine(part, from, to);
    else this.addWithParasitics(part, from, to);
  }

  addElement(name: string, ...fields: (string | number)[]): void {
    const texts = fields.map((field) => (typeof field === 'number' ? spiceNumber(field) : field));
    this.lines.push([name, ...texts].join(' '));
  }

  private addBranch(
    { wiring, of }: Branch,
    from: string,
    to: string,
    addMember: (member: Lumped, from: string, to: string) => void,
  ): void {
    let start = from;
    of.forEach((member, index) => {
      const end = wiring === 'parallel' || index === of.length - 1 ? to : this.newNode();
      addMember(member, start, end);
      if (wiring === 'series') start = end;
    });
  }

  addTransformer(transformer: Transformer, from: string, to: string, common = 'ref'): void {
    const id = idOf(transformer);
    const secondary = this.newNode();
    this.addElement(`E${id}`, secondary, common, from, common, 1 / transformer.ratio);
    this.addElement(`V${id}`, secondary, to, '0');
    this.addElement(`F${id}`, from, common, `V${id}`, 1 / transformer.ratio);
  }

  private addWithParasitics(component: Component, from: string, to: string): void {
    const id = idOf(component);
    const partNumber = partNumberOf(component);
    if (partNumber) this.lines.push(`* ${id} is ${partNumber}`);
    // A vendor's part may have two elements of one kind.
    const counts = { resistor: 0, inductor: 0, capacitor: 0 };
    const add = (part: Lumped, start: string, end: string): void => {
      if (part.kind === 'branch') return this.addBranch(part, start, end, add);
      const name = part.kind === component.kind ? id : letterOf(part) + id;
      const count = ++counts[part.kind];
      this.addComponent(count > 1 ? `${name}_${count}` : name, part, start, end);
    };
    add(isChip(component) ? chipCircuit(component, this.frequency) : withParasitic(component), from, to);
  }

  private addComponent(name: string, component: Component, from: string, to: string): void {
    if (component.value === 0 && component.kind !== 'capacitor') return this.addWire(name, from, to);
    const loss = this.lossOhms(component);
    const middle = loss > 0 ? this.newNode() : to;
    this.addElement(name, from, middle, component.value);
    if (loss > 0) this.addElement(`R${name}`, middle, to, loss);
  }

  private lossOhms({ kind, value, q = Infinity }: Component): number {
    if (kind === 'resistor' || value === 0) return 0;
    const omega = 2 * Math.PI * this.frequency;
    return (kind === 'inductor' ? omega * value : 1 / (omega * value)) / q;
  }

  /** A lossy line is a matched T attenuator and a lossless line. A stub's `to` is its return. */
  private addLine(line: TransmissionLine, from: string, to: string): void {
    const id = idOf(line);
    const { z0, nepers, radians } = propagationAt(line, this.frequency);
    const ground = line.kind === 'line' ? 'ref' : to;
    const end = line.kind === 'open-stub' ? this.newNode() : to;
    let start = from;
    if (nepers > 0) {
      const middle = this.newNode();
      start = this.newNode();
      this.addElement(`R${id}a`, from, middle, z0 * Math.tanh(nepers / 2));
      this.addElement(`R${id}b`, middle, start, z0 * Math.tanh(nepers / 2));
      this.addElement(`R${id}c`, middle, ground, z0 / Math.sinh(nepers));
    }
    const delay = radians / (2 * Math.PI * this.frequency);
    if (delay > 0) this.addElement(id, start, ground, end, ground, `Z0=${spiceNumber(z0)}`, `TD=${spiceNumber(delay)}`);
    else this.addWire(id, start, end);
  }
}
