// From copper to its model: mesh it, fill the matrices, find a basis, and project the matrices on that.
import { InputError } from '../errors.js';
import type { Substrate } from '../lines/substrate.js';
import { checked } from '../values/check.js';
import type { Work } from '../values/work.js';
import { basisOf } from './basis.js';
import { checkCopper, checkedTree, COPPER_LIMITS } from './check.js';
import type { Copper } from './copper.js';
import { CurrentSolver, fluxesOf, inductanceOf } from './currents.js';
import { factorise, multiply, project, type RealMatrix } from './dense.js';
import { widenedCells } from './edges.js';
import { diagonalOf, extentOf, mouthOf } from './geometry.js';
import { elastances, squaresOf } from './matrices.js';
import { meshOf, type Mesh } from './mesh.js';
import type { CopperModel } from './model.js';
import { inModes, modesOf } from './modes.js';
import { withProgress } from './progress.js';
import { physicalRange, speedIn } from './range.js';

export interface CopperOptions {
  /** The mesh and the modes are chosen to be good up to here: 12 GHz by default. A lower one is quicker. */
  topFrequency?: number;
  /** Divides the size of every cell: 1 by default. Raise it to see whether an answer has converged. */
  fineness?: number;
  /** Lets `varyCopper` change the height. It makes the reduction up to twice as long. */
  variableHeight?: boolean;
}

const DEFAULT_TOP_FREQUENCY = 12e9;
/** In the substrate, at the top frequency. A line's phase is then within 0.7 %. */
const CELLS_PER_WAVELENGTH = 16;
/** A board with too many cells is meshed again for these shares of the top frequency. */
const COARSER = [1, 0.7, 0.5, 0.35, 0.25];
/** The mesh is never made for more than this many times the frequency at which the slab is too thick. */
const MOST_PAST_RANGE = 2.5;
/** The ratio of heights over which the slopes are taken. */
const HEIGHT_STEP = 1.01;
/** The share of the progress bar at which each step ends. */
const DONE = { elastance: 0.2, factor: 0.3, inductance: 0.4, currents: 0.5, basis: 0.8 };

/** Solves the copper once, for all frequencies. It pauses every few milliseconds, and yields the share that is done. */
export function* reduceCopper(copper: Copper, options: CopperOptions = {}): Generator<number, CopperModel> {
  const substrate = checkCopper(copper);
  const rectangles = copper.rectangles.map(extentOf);
  const range = physicalRange(substrate, diagonalOf(rectangles));
  const wanted = checked(
    options.topFrequency ?? DEFAULT_TOP_FREQUENCY,
    'The top frequency',
    { above: 0 },
    'topFrequency',
  );
  const fineness = checked(options.fineness ?? 1, 'The fineness', { atLeast: 1, atMost: 10 }, 'fineness');
  const useful = Math.min(wanted, range.size, MOST_PAST_RANGE * range.height);
  const { mesh, topFrequency } = meshWithinLimit(copper, substrate, useful, fineness);
  const tree = checkedTree(copper, mesh);
  const { forCurrent, forCharge } = widenedCells(mesh.cells, rectangles, substrate);
  yield 0;

  const { elastance, slabElastance } = yield* withProgress(0, DONE.elastance, elastances(forCharge, substrate));
  yield* withProgress(DONE.elastance, DONE.factor, factorise(elastance));
  const inductance = yield* withProgress(
    DONE.factor,
    DONE.inductance,
    inductanceOf(copper, mesh, forCurrent, substrate),
  );
  const currents = new CurrentSolver(mesh, tree, inductance);
  yield* withProgress(DONE.inductance, DONE.currents, currents.prepare());
  const equations = { mesh, tree, currents, elastanceFactor: elastance, topFrequency };
  const { flows, fluxes, charges } = yield* withProgress(DONE.currents, DONE.basis, basisOf(equations));
  const chargings = flows.map((flow) => currents.chargingOf(flow));

  function* projectAll(): Work<CopperModel> {
    const terminals = mesh.terminals.length;
    const basisInductance = yield* multiply(flows, fluxes);
    const basisElastance = yield* multiply(charges, charges);
    const modes = yield* modesOf(basisInductance, terminals, topFrequency);
    const squares = squaresOf(mesh, forCurrent, copper, substrate);
    const inCopper = flows.map((flow) => flow.subarray(0, squares.length));
    const drops = inCopper.map((flow) => flow.map((current, at) => current * squares[at]));
    const model: CopperModel = {
      substrate,
      terminals,
      modes: flows.length - terminals,
      lowModes: modes.lowModes,
      inductance: yield* inModes(basisInductance, modes),
      squares: yield* inModes(yield* multiply(inCopper, drops), modes),
      elastance: yield* inModes(basisElastance, modes),
      slabElastance: yield* inModes(yield* project(slabElastance, chargings), modes),
      cells: mesh.cells.length,
      range: { ...range, mesh: topFrequency },
    };
    if (!options.variableHeight) return model;

    // Energy is stationary at the true flows, so the same basis gives its first derivative.
    const thicker = { ...substrate, height: HEIGHT_STEP * substrate.height };
    const raisedFluxes = yield* fluxesOf(yield* inductanceOf(copper, mesh, forCurrent, thicker), flows);
    const raised = yield* elastances(forCharge, thicker);
    const heightSlopes = {
      inductance: yield* inModes(slopeOf(basisInductance, yield* multiply(flows, raisedFluxes)), modes),
      elastance: yield* inModes(slopeOf(basisElastance, yield* project(raised.elastance, chargings)), modes),
    };
    return { ...model, heightSlopes };
  }
  return yield* withProgress(DONE.basis, 1, projectAll());
}

function slopeOf(nominal: RealMatrix, raised: RealMatrix): RealMatrix {
  return raised.map((row, i) => row.map((value, j) => (value - nominal[i][j]) / Math.log(HEIGHT_STEP)));
}

function meshWithinLimit(
  copper: Copper,
  substrate: Substrate,
  frequency: number,
  fineness: number,
): { mesh: Mesh; topFrequency: number } {
  const rectangles = copper.rectangles.map(extentOf);
  const contacts = { mouths: copper.vias.map(mouthOf), terminals: copper.terminals.map(extentOf) };
  for (const share of COARSER) {
    const topFrequency = share * frequency;
    const longestCell = speedIn(substrate) / topFrequency / CELLS_PER_WAVELENGTH;
    const grading = { ...contacts, height: substrate.height, longestCell, fineness };
    const mesh = meshOf(rectangles, grading, COPPER_LIMITS.cells);
    if (mesh) return { mesh, topFrequency };
  }
  throw new InputError(
    'too-large',
    `The copper needs more than the limit of ${COPPER_LIMITS.cells} cells. ` +
      'Line up its edges and vias, leave out copper that carries no signal, or solve the board in parts.',
    { field: 'rectangles' },
  );
}
