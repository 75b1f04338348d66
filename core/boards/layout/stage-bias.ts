import type { Lumped, PartId } from '../../circuits/parts.js';
import { InputError } from '../../errors.js';
import { GROUND_NET, type AddedPart, type NetName } from '../board.js';
import type { BiasNode, BiasPart, StageWiring } from '../options.js';
import type { LayoutDraft } from './draft.js';

export const SUPPLY_NET: NetName = 'SUPPLY';
export const NEGATIVE_NET: NetName = 'NEGATIVE';

/** One stage's bias network: the nets of its nodes, and the parts that are still to be placed. */
export class StageBias {
  private readonly nets: Record<BiasNode, NetName>;
  private waiting: BiasPart[];

  constructor(
    private readonly draft: LayoutDraft,
    readonly transistorId: PartId,
    readonly wiring: StageWiring,
  ) {
    this.waiting = wiring.parts;
    const own = (node: BiasNode): NetName => `${transistorId}_${node.toUpperCase()}`;
    const hasPart = (a: BiasNode, b: BiasNode): boolean =>
      wiring.parts.some(({ nodes }) => nodes.includes(a) && nodes.includes(b));
    const isOutputApart = hasPart('output', 'sense');
    const isSenseApart = hasPart('sense', 'supply') || (!isOutputApart && hasPart('output', 'supply'));
    const sense = isSenseApart ? own(isOutputApart ? 'sense' : 'output') : SUPPLY_NET;
    this.nets = {
      input: own('input'),
      divider: own(hasPart('input', 'divider') ? 'divider' : 'input'),
      output: isOutputApart ? own('output') : sense,
      sense,
      base: own('base'),
      supply: SUPPLY_NET,
      negative: NEGATIVE_NET,
      ground: GROUND_NET,
    };
  }

  netOf(node: BiasNode): NetName {
    return this.nets[node];
  }

  uses(node: BiasNode): boolean {
    return this.wiring.parts.some(({ nodes }) => nodes.includes(node));
  }

  /** An amplifier with its own bias has nothing at its input. */
  get feedsInput(): boolean {
    return this.uses('input') || this.uses('divider') || this.wiring.pnp !== undefined;
  }

  /** The parts between two nodes as one branch, if there are any. */
  takeBetween(a: BiasNode, b: BiasNode): Lumped | undefined {
    const wanted = [this.nets[a], this.nets[b]].sort().join();
    const of = this.take(
      ({ nodes }) =>
        nodes
          .map((node) => this.nets[node])
          .sort()
          .join() === wanted,
    );
    return of.length > 1 ? { kind: 'branch', wiring: 'parallel', of } : of[0];
  }

  /** From the node to ground: the capacitors first, from the smallest. */
  takeShunts(node: BiasNode): AddedPart[] {
    const shunts = this.shuntsOf(node);
    return shunts.flatMap((shunt) => this.take((part) => part === shunt));
  }

  takeBypass(node: BiasNode): AddedPart | undefined {
    const [first] = this.shuntsOf(node);
    return this.take((part) => part === first && part.kind === 'capacitor')[0];
  }

  checkAllPlaced(): void {
    if (this.waiting.length === 0) return;
    const [{ id, nodes }] = this.waiting;
    throw new InputError('bad-value', `The layout has no place for ${id}, between ${nodes.join(' and ')}.`);
  }

  private shuntsOf(node: BiasNode): BiasPart[] {
    const rank = ({ kind, value }: BiasPart): number => (kind === 'capacitor' ? value : Number.MAX_VALUE);
    return this.waiting
      .filter(({ nodes }) => nodes.includes(node) && nodes.includes('ground'))
      .sort((a, b) => rank(a) - rank(b));
  }

  private take(isWanted: (part: BiasPart) => boolean): AddedPart[] {
    const taken = this.waiting.filter(isWanted);
    this.waiting = this.waiting.filter((part) => !taken.includes(part));
    return taken.map((part) => this.draft.adopt(part));
  }
}
