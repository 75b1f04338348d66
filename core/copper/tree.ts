// Kirchhoff's current law, by a spanning tree. The currents outside the tree are free, and each closes one loop.
import type { Vector } from './dense.js';
import type { MeshBranch, Contact, Mesh } from './mesh.js';

/** A connected piece of copper. */
export interface Island {
  /** Each comes after the cell that it hangs from in the tree. */
  cells: number[];
  /** The via that is part of the tree. An island without one floats. */
  via?: number;
}

/** Currents are numbered as the mesh's branches along x, those along y, and then its vias. */
export class SpanningTree {
  readonly islands: Island[] = [];
  /** The island of each cell. */
  readonly islandOf: Island[] = [];
  /** The currents outside the tree. */
  readonly links: number[];
  private readonly branches: MeshBranch[];
  private readonly vias: Contact[];
  /** For each cell, the branch by which it hangs, or −1 at a root. */
  private readonly stems: Int32Array;

  constructor({ cells, branches, vias }: Mesh) {
    this.branches = branches.flat();
    this.vias = vias;
    this.stems = new Int32Array(cells.length).fill(-1);
    const touching = cells.map((): number[] => []);
    this.branches.forEach(({ from, to }, branch) => {
      touching[from].push(branch);
      touching[to].push(branch);
    });
    for (const root of cells.keys()) {
      if (!this.islandOf[root]) this.growIsland(root, touching);
    }

    const inTree = new Set(this.stems);
    vias.forEach((contact, via) => {
      const island = this.islandUnder(contact);
      if (island.via !== undefined) return;
      island.via = via;
      inTree.add(this.branches.length + via);
    });
    this.links = [...new Array(this.branches.length + vias.length).keys()].filter((current) => !inTree.has(current));
  }

  /** Rounding may put a sliver of a contact on a second island, so its largest share decides. */
  islandUnder({ cells, shares }: Contact): Island {
    return this.islandOf[cells[shares.indexOf(Math.max(...shares))]];
  }

  /** Adds to the tree's currents what it takes to carry each cell's `surplus` away. That vector is used up. */
  drain(surplus: Vector, currents: Vector): void {
    for (const { cells, via } of this.islands) {
      if (via !== undefined) {
        const net = cells.reduce((sum, cell) => sum + surplus[cell], 0);
        this.send(this.branches.length + via, net, surplus, currents);
      }
      for (let index = cells.length - 1; index > 0; index--) {
        const cell = cells[index];
        const stem = this.stems[cell];
        this.send(stem, this.branches[stem].from === cell ? surplus[cell] : -surplus[cell], surplus, currents);
      }
    }
  }

  /** Adds to one current, and notes what that takes from cells and brings to them. */
  send(current: number, amount: number, surplus: Vector, currents: Vector): void {
    currents[current] += amount;
    if (current < this.branches.length) {
      surplus[this.branches[current].from] -= amount;
      surplus[this.branches[current].to] += amount;
    } else {
      inject(this.vias[current - this.branches.length], -amount, surplus);
    }
  }

  /** The cells' potentials, from the drops along the tree. A floating island's root is at zero. */
  potentials(drops: Vector): Vector {
    const potentials = new Float64Array(this.stems.length);
    for (const { cells, via } of this.islands) {
      for (let index = 1; index < cells.length; index++) {
        const stem = this.stems[cells[index]];
        const { from, to } = this.branches[stem];
        if (from === cells[index]) potentials[from] = potentials[to] + drops[stem];
        else potentials[to] = potentials[from] - drops[stem];
      }
      if (via === undefined) continue;
      const offset = drops[this.branches.length + via] - meanOver(this.vias[via], potentials);
      for (const cell of cells) potentials[cell] += offset;
    }
    return potentials;
  }

  /** The sum of the drops round each link's loop. */
  loopSums(drops: Vector): Vector {
    const potentials = this.potentials(drops);
    const sums = new Float64Array(this.links.length);
    this.links.forEach((link, loop) => {
      if (link < this.branches.length) {
        sums[loop] = drops[link] - potentials[this.branches[link].from] + potentials[this.branches[link].to];
      } else {
        sums[loop] = drops[link] - meanOver(this.vias[link - this.branches.length], potentials);
      }
    });
    return sums;
  }

  /** Breadth first, which keeps the loops short. */
  private growIsland(root: number, touching: number[][]): void {
    const island: Island = { cells: [root] };
    this.islands.push(island);
    this.islandOf[root] = island;
    for (const cell of island.cells) {
      for (const branch of touching[cell]) {
        const { from, to } = this.branches[branch];
        const next = from === cell ? to : from;
        if (this.islandOf[next]) continue;
        this.islandOf[next] = island;
        this.stems[next] = branch;
        island.cells.push(next);
      }
    }
  }
}

/** Spreads a current over a contact's cells. */
export function inject({ cells, shares }: Contact, amount: number, surplus: Vector): void {
  cells.forEach((cell, index) => {
    surplus[cell] += amount * shares[index];
  });
}

function meanOver({ cells, shares }: Contact, potentials: Vector): number {
  return cells.reduce((sum, cell, index) => sum + shares[index] * potentials[cell], 0);
}
