// Nodal analysis of a bias circuit: its direct voltages by Newton's method, and its small signals about them.
import type { Component } from '../circuits/parts.js';
import { Matrix, solveInPlace } from '../netlists/matrix.js';
import { clamp } from '../values/clamp.js';
import type { Complex } from '../values/complex.js';
import type { DeviceModel, PortValues } from './device-models.js';

export type NodeName = string;
export type Element = Component & { nodes: [NodeName, NodeName] };
export type Terminals = Record<'input' | 'output' | 'common', NodeName>;

export interface Transistor {
  terminals: Terminals;
  model: DeviceModel;
}

export interface NodalCircuit {
  elements: Element[];
  transistors: Transistor[];
  /** The voltages of the ground and the supplies. */
  held: Record<NodeName, number>;
}

export type NodeVolts = Record<NodeName, number>;

const PORTS = ['input', 'output'] as const;
/** Of a track, a link or a coil. */
const LEAST_OHMS = 0.01;
/** From each node to ground, so that one between two capacitors has a voltage. */
const LEAK_SIEMENS = 1e-12;
const SLOPE_VOLTS = 1e-6;
const SETTLED_VOLTS = 1e-4;
/** A longer step would run far up an exponential. */
const LONGEST_STEP = { input: 0.05, output: 0.25 };
const MOST_STEPS = 400;

export function portVolts({ input, output, common }: Terminals, volts: NodeVolts): PortValues {
  return { input: volts[input] - volts[common], output: volts[output] - volts[common] };
}

/** The direct current from an element's first node to its second. */
export function currentIn(element: Element, volts: NodeVolts): number {
  const [from, to] = element.nodes;
  return (volts[from] - volts[to]) * admittanceOf(element, 0).re;
}

function admittanceOf({ kind, value }: Element, omega: number): Complex {
  if (kind === 'capacitor') return { re: 0, im: omega * value };
  if (kind === 'resistor') return { re: 1 / Math.max(value, LEAST_OHMS), im: 0 };
  const reactance = omega * value;
  const size = LEAST_OHMS ** 2 + reactance ** 2;
  return { re: LEAST_OHMS / size, im: -reactance / size };
}

/** How both currents change with the voltage at one port. */
export function slopesOf(model: DeviceModel, volts: PortValues, port: keyof PortValues): PortValues {
  const below = model.currents({ ...volts, [port]: volts[port] - SLOPE_VOLTS });
  const above = model.currents({ ...volts, [port]: volts[port] + SLOPE_VOLTS });
  return {
    input: (above.input - below.input) / (2 * SLOPE_VOLTS),
    output: (above.output - below.output) / (2 * SLOPE_VOLTS),
  };
}

/** The linear equations of a circuit's elements at one frequency, to which its transistors are then added. */
export class NodalEquations {
  private readonly rowOf = new Map<NodeName, number>();
  private readonly system: Matrix;

  constructor(
    private readonly circuit: NodalCircuit,
    private readonly omega = 0,
  ) {
    const { elements, transistors, held } = circuit;
    const terminals = transistors.flatMap((transistor) => Object.values(transistor.terminals));
    for (const node of [...elements.flatMap(({ nodes }) => nodes), ...terminals]) {
      if (!(node in held) && !this.rowOf.has(node)) this.rowOf.set(node, this.rowOf.size);
    }
    this.system = new Matrix(this.rowOf.size, this.rowOf.size + 1).reset(LEAK_SIEMENS);
    for (const element of elements) this.addControlled(element.nodes, element.nodes, admittanceOf(element, omega));
  }

  /** A current that flows through a source, from the first node to the second. */
  addCurrent([from, to]: NodeName[], amperes: number): void {
    this.add(from, this.rowOf.size, -amperes, 0);
    this.add(to, this.rowOf.size, amperes, 0);
  }

  /** Such a current, which is `siemens` times the voltage between two nodes. */
  addControlled(path: NodeName[], control: NodeName[], siemens: Complex): void {
    control.forEach((node, side) => {
      const sign = side === 0 ? 1 : -1;
      const column = this.rowOf.get(node);
      if (column !== undefined) {
        this.add(path[0], column, sign * siemens.re, sign * siemens.im);
        this.add(path[1], column, -sign * siemens.re, -sign * siemens.im);
      } else if (this.omega === 0) this.addCurrent(path, sign * siemens.re * this.circuit.held[node]);
    });
  }

  /** Returns what gives each node's voltage. To a small signal, a supply is ground. */
  solve(): (node: NodeName) => Complex {
    const { system, rowOf } = this;
    solveInPlace(system);
    return (node) => {
      const row = rowOf.get(node);
      if (row === undefined) return { re: this.omega === 0 ? this.circuit.held[node] : 0, im: 0 };
      const at = system.at(row, rowOf.size);
      return { re: system.values[at], im: system.values[at + 1] };
    };
  }

  get nodes(): NodeName[] {
    return [...this.rowOf.keys(), ...Object.keys(this.circuit.held)];
  }

  private add(node: NodeName, column: number, re: number, im: number): void {
    const row = this.rowOf.get(node);
    if (row !== undefined) this.system.add(row, column, re, im);
  }
}

/** Undefined if the voltages do not settle. */
export function solveDc(circuit: NodalCircuit): NodeVolts | undefined {
  const guesses = circuit.transistors.map(({ model }) => ({ ...model.start }));
  for (let step = 0; step < MOST_STEPS; step++) {
    const volts = solveNear(circuit, guesses);
    let isSettled = true;
    circuit.transistors.forEach(({ terminals }, index) => {
      const found = portVolts(terminals, volts);
      for (const port of PORTS) {
        const change = found[port] - guesses[index][port];
        if (!(Math.abs(change) < SETTLED_VOLTS)) isSettled = false;
        guesses[index][port] += clamp(change, -LONGEST_STEP[port], LONGEST_STEP[port]);
      }
    });
    if (isSettled) return volts;
  }
  return undefined;
}

/** With each transistor replaced by its tangent at these voltages. */
function solveNear(circuit: NodalCircuit, guesses: PortValues[]): NodeVolts {
  const equations = new NodalEquations(circuit);
  circuit.transistors.forEach(({ terminals, model }, index) => {
    const guess = guesses[index];
    const currents = model.currents(guess);
    const across = (port: keyof PortValues): NodeName[] => [terminals[port], terminals.common];
    for (const cause of PORTS) {
      equations.addCurrent(across(cause), currents[cause]);
      const slopes = slopesOf(model, guess, cause);
      for (const effect of PORTS) {
        equations.addControlled(across(effect), across(cause), { re: slopes[effect], im: 0 });
        equations.addCurrent(across(effect), -slopes[effect] * guess[cause]);
      }
    }
  });
  const voltsAt = equations.solve();
  return Object.fromEntries(equations.nodes.map((node) => [node, voltsAt(node).re]));
}
