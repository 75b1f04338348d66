// The magnetic half of the problem: given where current enters and where it charges the copper, how does it flow?
import type { Substrate } from '../lines/substrate.js';
import type { Work } from '../values/work.js';
import { FEEDS, type Copper } from './copper.js';
import { addScaled, factorise, multiply, solveFactorised, zeroMatrix, type RealMatrix, type Vector } from './dense.js';
import type { Extent } from './geometry.js';
import { sheetInductance, verticalInductance } from './matrices.js';
import type { Mesh } from './mesh.js';
import { inject, type SpanningTree } from './tree.js';

/**
 * A flow lists every current on the board: along x, along y, and then down through the slab in the vias, in the feeds
 * and under each cell. Currents at right angles do not couple, so its inductance matrix is these three blocks.
 */
export type Inductance = RealMatrix[];

/** Flows, with the flux that each links with every current. */
export interface Flows {
  flows: Vector[];
  fluxes: Vector[];
}

export function* inductanceOf(copper: Copper, mesh: Mesh, cells: Extent[], substrate: Substrate): Work<Inductance> {
  return [
    yield* sheetInductance(mesh.branches[0], 0, cells, substrate.height),
    yield* sheetInductance(mesh.branches[1], 1, cells, substrate.height),
    yield* verticalInductance(copper, mesh.cells, substrate),
  ];
}

/** A block may have had its last rows left off, and those fluxes are then zero. */
export function* fluxesOf(inductance: Inductance, flows: Vector[]): Work<Vector[]> {
  const fluxes = flows.map((flow) => new Float64Array(flow.length));
  let start = 0;
  for (const block of inductance) {
    const end = start + (block[0]?.length ?? 0);
    const parts = flows.map((flow) => flow.subarray(start, end));
    const products = yield* multiply(block, parts);
    products.forEach((product, index) => fluxes[index].set(product, start));
    start = end;
  }
  return fluxes;
}

export class CurrentSolver {
  private readonly firstFeed: number;
  private readonly firstCell: number;
  private readonly flowLength: number;
  /** Cholesky's factor of the loops' inductance matrix. */
  private readonly loops: RealMatrix = [];

  constructor(
    private readonly mesh: Mesh,
    private readonly tree: SpanningTree,
    private readonly inductance: Inductance,
  ) {
    this.firstFeed = mesh.branches[0].length + mesh.branches[1].length + mesh.vias.length;
    this.firstCell = this.firstFeed + Math.min(FEEDS, mesh.terminals.length);
    this.flowLength = this.firstCell + mesh.cells.length;
  }

  /** Must run once, before `flowsFor`. */
  *prepare(): Work<void> {
    for (const link of this.tree.links) {
      this.loops.push(this.tree.loopSums(this.fluxOfLoop(link)));
      yield;
    }
    yield* factorise(this.loops);
  }

  /**
   * The flows of least magnetic energy that have these charging currents. With `driven`, one ampere enters terminal i
   * in flow i.
   */
  *flowsFor(chargings: Vector[], driven: boolean): Work<Flows> {
    const flows = zeroMatrix(chargings.length, this.flowLength);
    flows.forEach((flow, index) => {
      flow.set(chargings[index], this.firstCell);
      const surplus = chargings[index].map((current) => -current);
      if (driven) inject(this.mesh.terminals[index], 1, surplus);
      if (driven && index < FEEDS) flow[this.firstFeed + index] = -1;
      this.tree.drain(surplus, flow);
    });

    // So far all flows in the tree. Add the currents round the loops that leave no flux through any of them.
    const inCopper = this.inductance.with(2, this.inductance[2].slice(0, this.mesh.vias.length));
    const loopCurrents = (yield* fluxesOf(inCopper, flows)).map((flux) => this.tree.loopSums(flux));
    yield* solveFactorised(this.loops, loopCurrents);
    flows.forEach((flow, index) => {
      const surplus = new Float64Array(this.mesh.cells.length);
      this.tree.links.forEach((link, loop) => this.tree.send(link, -loopCurrents[index][loop], surplus, flow));
      this.tree.drain(surplus, flow);
    });
    return { flows, fluxes: yield* fluxesOf(this.inductance, flows) };
  }

  /** The flux that each cell's charging current links, on its way through the copper and down through the slab. */
  cellFluxes(flux: Vector): Vector {
    const linked = flux.slice(this.firstCell);
    addScaled(linked, -1, this.tree.potentials(flux));
    return linked;
  }

  chargingOf(flow: Vector): Vector {
    return flow.subarray(this.firstCell);
  }

  /** A loop has few currents, so this sums a few rows. */
  private fluxOfLoop(link: number): Vector {
    const flow = new Float64Array(this.flowLength);
    const surplus = new Float64Array(this.mesh.cells.length);
    this.tree.send(link, 1, surplus, flow);
    this.tree.drain(surplus, flow);
    const flux = new Float64Array(this.flowLength);
    let start = 0;
    for (const block of this.inductance) {
      const part = flux.subarray(start);
      for (let row = 0; row < block.length; row++) {
        if (flow[start + row] !== 0) addScaled(part, flow[start + row], block[row]);
      }
      start += block.length;
    }
    return flux;
  }
}
