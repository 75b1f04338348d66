import type { Ladder } from '../../circuits/parts.js';
import type { Random } from '../../values/random.js';
import { topologyKey } from '../topology.js';
import type { Candidate } from '../tuning/design-space.js';

const SIZE = 14;
/** Parents are drawn evenly at first. By the end, the draw is raised to 1 + this power, which favours the best. */
const FINAL_SELECTION_PRESSURE = 2;

/** The best ladders so far, best first. It keeps one of each topology, so that copies of one cannot fill it. */
export class Population {
  private members: (Candidate<Ladder> & { key: string })[] = [];

  get best(): Candidate<Ladder> | undefined {
    return this.members[0];
  }

  get ladders(): Ladder[] {
    return this.members.map(({ design }) => design);
  }

  /** The cost that a ladder must get below to be taken in. */
  costToBeat(ladder: Ladder): number {
    const key = topologyKey(ladder);
    const rival = this.members.find((member) => member.key === key) ?? this.members[SIZE - 1];
    return rival?.cost ?? Infinity;
  }

  /** Returns whether the candidate is now the best of all. */
  offer(candidate: Candidate<Ladder>): boolean {
    if (!(candidate.cost < this.costToBeat(candidate.design))) return false;
    const key = topologyKey(candidate.design);
    const others = this.members.filter((member) => member.key !== key);
    this.members = [...others, { ...candidate, key }].sort((a, b) => a.cost - b.cost).slice(0, SIZE);
    return this.members[0].design === candidate.design;
  }

  /** `share` is how far the search has come, from 0 to 1. */
  pickParent(random: Random, share: number): Ladder {
    const draw = random.next() ** (1 + FINAL_SELECTION_PRESSURE * share);
    return this.members[Math.floor(this.members.length * draw)].design;
  }
}
