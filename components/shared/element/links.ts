import type { ReactiveController, ReactiveControllerHost } from 'lit';
import type { Linearity } from '../../../core/budgets/stage.js';
import { InputError, quoted } from '../../../core/errors.js';
import type { Substrate } from '../../../core/lines/substrate.js';
import type { SweepData } from '../../../core/sweeps/quantities.js';
import type { Complex } from '../../../core/values/complex.js';
import { whenLoaded } from './define.js';
import { LnaElement, type Follower } from './lna-element.js';

/** What an element amounts to as a stage of a noise budget. */
export interface StageOutput extends Linearity {
  /** Available gain. */
  gainDb: number;
  nfDb?: number;
  /** The gain into the load that it really has. */
  deliveredDb?: number;
  frequency?: number;
  /** Whether its figures may not be trusted, since it may oscillate. */
  mayOscillate?: boolean;
  /** Whether its figures are estimates for a board whose copper is not solved. */
  provisional?: boolean;
}

/** What a transistor is to see at each port, and the VSWR that this leaves outside a lossless match. */
export interface Terminations extends Record<'input' | 'output', { gamma: Complex; vswr?: number }> {
  stable: boolean;
  z0: number;
  frequency?: number;
}

export interface LineOutput {
  name: string;
  z0: number;
  degrees: number;
  frequency: number;
  substrate?: Substrate;
}

/** The methods by which an element can be followed. Each throws an `InputError` if the result has no such thing. */
interface Outputs {
  asStage(): StageOutput;
  asTerminations(): Terminations;
  asLine(name?: string): LineOutput;
  asSweep(): SweepData;
}

function offers<Method extends keyof Outputs>(
  method: Method,
): (element: unknown) => element is LnaElement<unknown> & Pick<Outputs, Method> {
  return (element): element is LnaElement<unknown> & Pick<Outputs, Method> =>
    element instanceof LnaElement && method in element;
}

export const isStageSource = offers('asStage');
export const isTerminationSource = offers('asTerminations');
export const isLineSource = offers('asLine');
export const isSweepSource = offers('asSweep');

type LinkHost = Follower & ReactiveControllerHost & Pick<Node, 'getRootNode'>;

/** An element's `for="id"` links. It computes again when a linked element does, or another element takes the id. */
export class Links implements ReactiveController {
  private watched = new Map<string, Element | null>();
  private readonly pageObserver = new MutationObserver(() => {
    if ([...this.watched].some(([id, element]) => this.find(id) !== element)) this.host.invalidate();
  });

  /** `ids` gives the ids that the element follows now. */
  constructor(
    private readonly host: LinkHost,
    private readonly ids: () => string[],
  ) {
    host.addController(this);
  }

  get leaders(): LnaElement<unknown>[] {
    return this.ids()
      .map((id) => this.find(id))
      .filter((element) => element instanceof LnaElement);
  }

  hostConnected(): void {
    this.host.invalidate();
  }

  hostDisconnected(): void {
    this.unwatch();
  }

  /** Call at the start of each computation. */
  watch(): void {
    this.unwatch();
    this.watched = new Map(this.ids().map((id) => [id, this.find(id)]));
    for (const leader of this.leaders) leader.followers.add(this.host);
    if (this.watched.size > 0)
      this.pageObserver.observe(this.host.getRootNode(), { childList: true, subtree: true, attributeFilter: ['id'] });
  }

  /**
   * The element with this id, once its result is up to date. `expected` names the kinds that `fits` takes.
   * `whenReady` is for a follower that can use a result before the element has settled.
   */
  async follow<Leader extends LnaElement<unknown>>(
    id: string,
    fits: (element: unknown) => element is Leader,
    expected: string,
    whenReady = (leader: Leader): Promise<unknown> => leader.settled,
  ): Promise<Leader> {
    const refuse = (message: string): InputError => new InputError('bad-link', message, { field: 'for' });
    const leader = this.find(id);
    if (!leader) throw refuse(`No element has the id ${quoted(id)}.`);
    const tag = leader.localName;
    await whenLoaded(tag);
    if (tag.includes('-') && !customElements.get(tag))
      void customElements.whenDefined(tag).then(() => this.host.invalidate());
    if (!fits(leader)) throw refuse(`${quoted(id)} is a <${tag}>, and only ${expected} can be followed.`);
    if (this.leadsBack(leader))
      throw refuse(
        `Following ${quoted(id)} makes a cycle, since that depends on this element. Remove one of the links.`,
      );

    await whenReady(leader);
    if (!leader.result || leader.outOfDate) throw refuse(`${quoted(id)} has an error. ${leader.error?.message ?? ''}`);
    return leader;
  }

  private find(id: string): Element | null {
    // Outside a document, the root is an element, which cannot look up ids.
    const root = this.host.getRootNode() as Partial<NonElementParentNode>;
    return root.getElementById?.(id.replace(/^#/, '')) ?? null;
  }

  private leadsBack(start: LnaElement<unknown>): boolean {
    const reached = new Set([start]);
    for (const element of reached) for (const leader of element.leaders) reached.add(leader);
    return [...reached].some((element: Follower) => element === this.host);
  }

  private unwatch(): void {
    this.pageObserver.disconnect();
    for (const element of this.watched.values()) if (element instanceof LnaElement) element.followers.delete(this.host);
    this.watched.clear();
  }
}
