import { checked } from '../values/check.js';
import { formatFrequency } from '../values/format.js';
import { supplies } from './bias.js';
import { checkParts } from './check-parts.js';
import { propagationAt } from './lines.js';
import { withParasitic } from './lumped.js';
import {
  designators,
  isLine,
  isShunt,
  itemsOf,
  type Component,
  type Lumped,
  type Part,
  type TransmissionLine,
} from './parts.js';

type Passive = Exclude<Part<unknown>, { kind: 'network' }>;

const WIRE_OHMS = 1e-6;

/** A SPICE number: ASCII, and with no suffix that could be misread. */
function spiced(value: number): string {
  return Number(value.toPrecision(10)).toExponential();
}

/** One subcircuit in the making. `names` are the designators of the items that are still to come. */
class Netlist {
  readonly lines: string[] = [];
  private nodes = 0;

  constructor(
    private readonly frequency: number,
    private readonly names: string[],
  ) {}

  node(): string {
    return `n${++this.nodes}`;
  }

  add(name: string, ...fields: (string | number)[]): void {
    this.lines.push([name, ...fields.map((field) => (typeof field === 'number' ? spiced(field) : field))].join(' '));
  }

  /** SPICE has no resistor of 0 Ω, and two sources of 0 V in parallel stop it. */
  wire(name: string, from: string, to: string): void {
    this.add(`R${name}`, from, to, WIRE_OHMS);
  }

  piece(piece: Lumped | TransmissionLine | Passive, from: string, to: string): void {
    if (piece.kind === 'branch')
      return this.branch(piece, from, to, (inner, start, end) => this.piece(inner, start, end));
    const name = this.names.shift() as string;
    if (isLine(piece)) return this.line(name, piece, from, to);
    if (piece.kind === 'transformer') {
      const [source, sense] = [this.node(), `V${name}`];
      this.add(`E${name}`, source, 'ref', from, 'ref', 1 / piece.ratio);
      this.add(sense, source, to, '0');
      return this.add(`F${name}`, from, 'ref', sense, 1 / piece.ratio);
    }
    const whole = withParasitic(piece);
    if (whole.kind !== 'branch') return this.component(name, whole, from, to);
    this.branch(whole, from, to, (inner, start, end) =>
      this.component(
        inner.kind === piece.kind ? name : `${inner.kind === 'inductor' ? 'L' : 'C'}${name}`,
        inner as Component,
        start,
        end,
      ),
    );
  }

  private branch(
    { wiring, of }: Lumped & { kind: 'branch' },
    from: string,
    to: string,
    write: (inner: Lumped, from: string, to: string) => void,
  ): void {
    let start = from;
    of.forEach((inner, index) => {
      const end = wiring === 'parallel' || index === of.length - 1 ? to : this.node();
      write(inner, start, end);
      if (wiring === 'series') start = end;
    });
  }

  private component(name: string, { kind, value, q = Infinity }: Component, from: string, to: string): void {
    if (value === 0 && kind !== 'capacitor') return this.wire(name, from, to);
    const omega = 2 * Math.PI * this.frequency;
    const loss =
      kind === 'resistor' || value === 0 ? 0 : (kind === 'inductor' ? omega * value : 1 / (omega * value)) / q;
    const middle = loss > 0 ? this.node() : to;
    this.add(name, from, middle, value);
    if (loss > 0) this.add(`R${name}`, middle, to, loss);
  }

  /** A lossy line is a matched T attenuator and a lossless line. A stub's `to` is its return. */
  private line(name: string, line: TransmissionLine, from: string, to: string): void {
    const { z0, nepers, radians } = propagationAt(line, this.frequency);
    const [ground, end] = line.kind === 'line' ? ['ref', to] : [to, line.kind === 'open-stub' ? this.node() : to];
    let start = from;
    if (nepers > 0) {
      const middle = this.node();
      start = this.node();
      this.add(`R${name}a`, from, middle, z0 * Math.tanh(nepers / 2));
      this.add(`R${name}b`, middle, start, z0 * Math.tanh(nepers / 2));
      this.add(`R${name}c`, middle, ground, z0 / Math.sinh(nepers));
    }
    if (radians > 0)
      this.add(
        name,
        start,
        ground,
        end,
        ground,
        `Z0=${spiced(z0)}`,
        `TD=${spiced(radians / (2 * Math.PI * this.frequency))}`,
      );
    else this.wire(name, start, end);
  }
}

/**
 * The passive networks of a ladder as SPICE subcircuits: one for each run of parts between its networks, and one for each
 * common lead and feedback path. Losses become fixed resistors, which are exact at `frequency`. It holds none of the user's text.
 */
export function writeSpice(parts: Part<unknown>[], frequency: number): string {
  checkParts(parts, () => undefined);
  checked(frequency, 'The frequency', { above: 0 }, 'frequency');
  const names = designators(parts);
  const supply = supplies(parts);
  const text = [
    `* Passive networks. Losses and microstrip lines are exact at ${formatFrequency(frequency)}, and approximate elsewhere.`,
  ];
  const subcircuit = (name: string, pins: string[], note: string, write: (netlist: Netlist) => void): void => {
    const netlist = new Netlist(frequency, names);
    write(netlist);
    text.push('', `* ${note}`, `.subckt ${name} ${pins.join(' ')}`, ...netlist.lines, `.ends ${name}`);
  };

  const cuts = parts.flatMap((part, index) => (part.kind === 'network' ? [index] : []));
  let before = 'the source';
  [...cuts, parts.length].forEach((cut, index) => {
    const first = (cuts[index - 1] ?? -1) + 1;
    const run = parts.slice(first, cut) as Passive[];
    const after = names[run.flatMap(itemsOf).length] ?? 'the load';
    const rails = [...new Set(supply.slice(first, cut))].filter((rail) => rail !== undefined);
    const name =
      cuts.length === 0 ? 'match' : index === 0 ? 'input' : index === cuts.length ? 'output' : `interstage${index}`;
    const pins =
      cuts.length === 0
        ? 'p1 is on the left of the schematic, and p2 on the right.'
        : `p1 goes to ${before}, and p2 to ${after}.`;
    subcircuit(
      name,
      ['p1', 'p2', 'ref', ...rails],
      `${pins} ref is ground.${rails.map((rail) => ` ${rail} is a bypassed supply.`).join('')}`,
      (netlist) => {
        const lastInSeries = run.findLastIndex((part) => !isShunt(part));
        let node = 'p1';
        run.forEach((part, at) => {
          if (isShunt(part)) netlist.piece(part, node, supply[first + at] ?? 'ref');
          else netlist.piece(part, node, (node = at === lastInSeries ? 'p2' : netlist.node()));
        });
        if (lastInSeries < 0) netlist.wire('through', 'p1', 'p2');
      },
    );

    const network = parts[cut];
    if (network?.kind !== 'network') return;
    const { commonLead, feedback } = network;
    before = names.shift() as string;
    if (commonLead)
      subcircuit(`${before}_lead`, ['p1', 'ref'], `From the common terminal of ${before} to ground.`, (netlist) =>
        netlist.piece(commonLead, 'p1', 'ref'),
      );
    if (feedback)
      subcircuit(`${before}_feedback`, ['p1', 'p2'], `From the input of ${before} to its output.`, (netlist) =>
        netlist.piece(feedback, 'p1', 'p2'),
      );
  });
  return `${text.join('\n')}\n`;
}
