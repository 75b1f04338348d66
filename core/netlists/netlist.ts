// A circuit of any topology. There are no formulas here, so that the elements may import it.
import type { Lumped, Transformer, TransmissionLine } from '../circuits/parts.js';
import type { Network } from '../networks/network.js';

/** Any text. */
export type NodeName = string;
export const GROUND: NodeName = '0';

/** The two nodes of a port. Its current enters at the first. */
export type NodePair = [NodeName, NodeName];

/** A component or a branch between two nodes. */
export type LumpedElement = Lumped & { nodes: NodePair };

/** A line or a transformer. For a stub, leave the far node free or make it the ground. */
export type TwoPortElement = (TransmissionLine | Transformer) & { ports: [NodePair, NodePair] };

/** A passive N-port, whose noise follows from its S-parameters. */
export interface NetworkElement {
  kind: 'network';
  network: Network;
  ports: NodePair[];
}

/** A two-port file as a device with three terminals. */
export interface TransistorElement {
  kind: 'transistor';
  network: Network;
  input: NodeName;
  output: NodeName;
  common: NodeName;
}

/** A passive N-port that is computed, such as a board's copper. Each port is from a node to ground. */
export interface AdmittanceElement {
  kind: 'admittance';
  nodes: NodeName[];
  /** In siemens, row after row. */
  at(frequency: number): { re: Float64Array; im: Float64Array };
}

export type NetlistElement = LumpedElement | TwoPortElement | NetworkElement | TransistorElement | AdmittanceElement;

export interface Netlist {
  /** The nodes of port 1 and port 2, each against ground. */
  ports: [NodeName, NodeName];
  elements: NetlistElement[];
}

export function isLumpedElement(element: NetlistElement): element is LumpedElement {
  return element.kind !== 'admittance' && 'nodes' in element;
}

export function isTransistorElement(element: NetlistElement): element is TransistorElement {
  return element.kind === 'transistor';
}

/** The pairs of nodes that an element stands between. */
export function pairsOf(element: NetlistElement): NodePair[] {
  if (element.kind === 'admittance') return element.nodes.map((node) => [node, GROUND]);
  if (element.kind !== 'transistor') return 'ports' in element ? element.ports : [element.nodes];
  return [
    [element.input, element.common],
    [element.output, element.common],
  ];
}
