// Finds the few flows of which the copper's response is made, up to some frequency: one for each terminal at low
// frequency, and then the corrections that each power of ω² brings. They span a block Krylov space, as in PRIMA
// (Odabasioglu, Celik and Pileggi, 1998).
//
// With the elastance P = GGᵀ, a charge q is handled as Gᵀq. The plain dot product of two such is their mutual energy.
import type { Work } from '../values/work.js';
import type { CurrentSolver, Flows } from './currents.js';
import {
  addScaled,
  dot,
  factorise,
  multiply,
  solveFactorised,
  solveLower,
  solveUpper,
  zeroMatrix,
  type RealMatrix,
  type Vector,
} from './dense.js';
import type { Mesh } from './mesh.js';
import type { SpanningTree } from './tree.js';

/** A correction that would change no impedance by this many ohms, at the top frequency, is left out. */
const NEGLIGIBLE_OHMS = 0.02;
/** A vector that orthogonalisation shrinks to this share of its length is rounding error. */
const LOST_IN_ROUNDING = 1e-9;

export interface Basis extends Flows {
  /** Gᵀq for each flow. */
  charges: Vector[];
}

export interface BasisEquations {
  mesh: Mesh;
  tree: SpanningTree;
  currents: CurrentSolver;
  /** G. */
  elastanceFactor: RealMatrix;
  topFrequency: number;
}

export function* basisOf({ mesh, tree, currents, elastanceFactor, topFrequency }: BasisEquations): Work<Basis> {
  const basis: Basis = { flows: [], fluxes: [], charges: [] };
  /** Adds the flows of these charges, and gives the charges that their induced voltages would drive. */
  function* extend(charges: Vector[], driven: boolean): Work<Vector[]> {
    const chargings = charges.map((charge) => charge.slice());
    yield* solveUpper(elastanceFactor, chargings);
    const { flows, fluxes } = yield* currents.flowsFor(chargings, driven);
    basis.flows.push(...flows);
    basis.fluxes.push(...fluxes);
    basis.charges.push(...charges);
    const induced = fluxes.map((flux) => currents.cellFluxes(flux));
    yield* solveLower(elastanceFactor, induced);
    return induced;
  }

  const floating = tree.islands.filter(({ via }) => via === undefined);
  const raised = zeroMatrix(floating.length, mesh.cells.length);
  for (const [island, { cells }] of floating.entries()) {
    for (const cell of cells) raised[island][cell] = 1;
  }
  yield* solveLower(elastanceFactor, raised);
  const resting = yield* restingCharges(raised);
  const none = new Float64Array(mesh.cells.length);
  const atTerminals = mesh.terminals.map((contact) => resting[floating.indexOf(tree.islandUnder(contact))] ?? none);
  let candidates = yield* extend(atTerminals, true);

  // What is orthogonal to the raised islands leaves each of them neutral, as a correction must.
  const known: Vector[] = [];
  yield* orthonormalise(raised, known, 0);
  // Each candidate is scaled so that its squared length is about the ohms that it would change.
  const omega = 2 * Math.PI * topFrequency;
  let scales = candidates.map(() => omega ** 1.5);
  while (candidates.length > 0) {
    const scaled = candidates.map((candidate, index) => candidate.map((value) => value * scales[index]));
    const before = known.length;
    const lengths = yield* orthonormalise(scaled, known, Math.sqrt(NEGLIGIBLE_OHMS));
    scales = lengths.map((length) => length * omega ** 2);
    candidates = yield* extend(known.slice(before), false);
  }
  return basis;
}

/**
 * From the charges that raise each floating island to one volt, those that put one coulomb on it and leave the others
 * neutral.
 */
function* restingCharges(raised: Vector[]): Work<Vector[]> {
  const capacitance = yield* multiply(raised, raised);
  yield* factorise(capacitance);
  const voltages = zeroMatrix(raised.length);
  for (const island of raised.keys()) voltages[island][island] = 1;
  yield* solveFactorised(capacitance, voltages);
  return voltages.map((volts) => {
    const charge = new Float64Array(raised[0].length);
    raised.forEach((each, island) => addScaled(charge, volts[island], each));
    return charge;
  });
}

/**
 * Gram and Schmidt's process, longest first. It uses up the candidates, adds to `known` those that keep more than the
 * `least` length, and returns those lengths.
 */
function* orthonormalise(candidates: Vector[], known: Vector[], least: number): Work<number[]> {
  const lengthOf = (vector: Vector): number => Math.sqrt(dot(vector, vector));
  const remove = (from: Vector, unit: Vector): void => addScaled(from, -dot(from, unit), unit);
  let waiting = candidates.map((vector) => ({
    vector,
    length: 0,
    floor: Math.max(least, LOST_IN_ROUNDING * lengthOf(vector)),
  }));
  for (const { vector } of waiting) {
    for (const unit of known) remove(vector, unit);
    yield;
  }
  const lengths: number[] = [];
  for (;;) {
    for (const each of waiting) each.length = lengthOf(each.vector);
    waiting = waiting.filter(({ length, floor }) => length > floor).sort((a, b) => a.length - b.length);
    const longest = waiting.pop();
    if (!longest) return lengths;
    // A second pass removes what rounding left in the first.
    for (const unit of known) remove(longest.vector, unit);
    const length = lengthOf(longest.vector);
    const unit = longest.vector.map((value) => value / length);
    for (const { vector } of waiting) remove(vector, unit);
    known.push(unit);
    lengths.push(length);
    yield;
  }
}
