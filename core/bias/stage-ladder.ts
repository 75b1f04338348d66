// The parts of a ladder that carry one transistor's bias, as a circuit.
import { dcOhms } from '../circuits/dc-paths.js';
import { isComponent, isShunt, type ItemOrBranch, type NetworkPart, type Part } from '../circuits/parts.js';
import type { Element, NodeName, Terminals } from './nodal.js';

type Side = 'input' | 'output';

export const DEVICE_TERMINALS: Terminals = { input: 'device in', output: 'device out', common: 'device common' };

/** From each terminal to the cold ends of its feeds, or to ground. */
export type FeedOhms = Record<keyof Terminals, number>;

export function wire(from: NodeName, to: NodeName): Element {
  return { kind: 'resistor', value: 0, nodes: [from, to] };
}

/** The feeds end on the nodes `input` and `output`. The far side of a DC block counts as ground. */
export class StageLadder {
  readonly elements: Element[] = [];
  readonly ohms: FeedOhms;
  /** How many feeds each side has. */
  readonly feeds = { input: 0, output: 0 };
  private nodeCount = 0;

  /** The transistor at this index has a DC block on each side. */
  constructor(ladder: Part<unknown>[], index: number) {
    const { commonLead, feedback } = ladder[index] as NetworkPart<unknown>;
    if (commonLead) this.add(commonLead, DEVICE_TERMINALS.common, 'ground');
    else this.elements.push(wire(DEVICE_TERMINALS.common, 'ground'));
    if (feedback) this.add(feedback, DEVICE_TERMINALS.output, DEVICE_TERMINALS.input);
    this.ohms = {
      input: this.addSide(ladder.slice(0, index).toReversed(), 'input', DEVICE_TERMINALS.input),
      output: this.addSide(ladder.slice(index + 1), 'output', DEVICE_TERMINALS.output),
      common: commonLead ? dcOhms(commonLead) : 0,
    };
  }

  /** Walks outwards to the block. Returns the resistance from `node` to the cold ends. */
  private addSide([part, ...rest]: Part<unknown>[], side: Side, node: NodeName): number {
    const ohms = dcOhms(part);
    const conducts = ohms < Infinity;
    if (isShunt(part)) {
      if (conducts) this.feeds[side]++;
      this.add(part, node, conducts ? side : 'ground');
      return 1 / (1 / ohms + 1 / this.addSide(rest, side, node));
    }
    const next = conducts ? this.newNode() : 'ground';
    this.add(part, node, next);
    return conducts ? ohms + this.addSide(rest, side, next) : Infinity;
  }

  private add(part: ItemOrBranch<unknown>, from: NodeName, to: NodeName): void {
    if (isComponent(part)) this.elements.push({ ...part, nodes: [from, to] });
    else if (part.kind !== 'branch') {
      if (dcOhms(part) < Infinity) this.elements.push(wire(from, to));
    } else if (part.wiring === 'parallel') for (const member of part.of) this.add(member, from, to);
    else {
      const nodes = [from, ...part.of.slice(1).map(() => this.newNode()), to];
      part.of.forEach((member, place) => this.add(member, nodes[place], nodes[place + 1]));
    }
  }

  private newNode(): NodeName {
    this.nodeCount++;
    return `ladder ${this.nodeCount}`;
  }
}
