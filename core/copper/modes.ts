// Turns the corrections of the basis into modes: the copper's resonances with its terminals open. Neither inductance
// nor elastance couples two modes, which makes a sweep quick.
import type { Work } from '../values/work.js';
import { project, zeroMatrix, type RealMatrix, type Vector } from './dense.js';
import { eigenpairs } from './eigen.js';

/** Modes up to this many times the top frequency carry enough current to share their loss with others. */
const LOW_MODE_REACH = 1.5;

export interface Modes {
  /** The terminals' flows as they were, and then each mode, in terms of the basis. */
  vectors: Vector[];
  lowModes: number;
}

/** The corrections' elastance is the unit matrix, so the eigenvalues of their inductance are 1/ω². */
export function* modesOf(inductance: RealMatrix, terminals: number, topFrequency: number): Work<Modes> {
  const pairs = yield* eigenpairs(inductance.slice(terminals).map((row) => row.subarray(terminals)));
  const vectors = zeroMatrix(inductance.length);
  for (let terminal = 0; terminal < terminals; terminal++) vectors[terminal][terminal] = 1;
  pairs.forEach(({ vector }, mode) => vectors[terminals + mode].set(vector, terminals));
  const reach = 2 * Math.PI * LOW_MODE_REACH * topFrequency;
  return { vectors, lowModes: pairs.filter(({ value }) => value * reach ** 2 > 1).length };
}

/** A matrix of the basis in terms of the modes, row after row. */
export function* inModes(matrix: RealMatrix, { vectors }: Modes): Work<Float64Array> {
  const rows = yield* project(matrix, vectors);
  const flat = new Float64Array(rows.length ** 2);
  rows.forEach((row, index) => flat.set(row, index * rows.length));
  return flat;
}
