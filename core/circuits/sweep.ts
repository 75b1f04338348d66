// What an engine gives to the verdict, the tolerance analysis and the optimiser. They know nothing else of it.
import type { Problem } from '../errors.js';
import type { Gap } from '../networks/gaps.js';
import type { Network, NoiseData } from '../networks/network.js';
import type { PartId, Tolerances } from './parts.js';

/** A two-port between ends of `z0`, simulated at rising frequencies. A `point` is an index into `frequencies`. */
export interface Sweep {
  readonly frequencies: Float64Array;
  readonly z0: number;
  /** In the layout of `Network.s`. */
  readonly s: Float64Array;
  /** About the files that the circuit uses. */
  readonly warnings: Problem[];
  /** Where a file has no data. Nothing is known between the points on either side of one. */
  gaps(): Gap[];
  /** |S21|². */
  gain(point: number): number;
  /** |S11|. */
  inputReflection(point: number): number;
  /** |S22|. */
  outputReflection(point: number): number;
  /** Linear, from a source of `z0`. It is not finite where the noise is unknown, or no signal passes. */
  noiseFactor(point: number): number;
  /** Rollett's K. */
  k(point: number): number;
  /** Edwards and Sinsky's μ. */
  mu(point: number): number;
  /** The largest |Γ looking back|·|Γ looking ahead| at any transistor's two ports. */
  portLoopGain(point: number): number;
  /**
   * Two for each transistor: the eigenvalues of its S matrix times that of all the rest as it sees it, with the earlier
   * transistors in place and the later ones replaced by loads of `z0`. The product of 1 − λ over all of them is
   * det(I − Sd·Se). They are computed when asked for, so ask before changing a value. `extraGain` scales each
   * transistor's S21.
   */
  returnRatios(extraGain?: number): SweptLocus[];
  /** At the frequencies where they exist. */
  noiseParameters(): NoiseData | undefined;
}

/** A complex value that moves smoothly with frequency: real and imaginary parts in turn, for each point. */
export type SweptLocus = Float64Array;

/** Simulates design after design over fixed frequencies. Each run overwrites the sweep of the one before. */
export interface Engine<Design> {
  run(design: Design): Sweep;
}

/** One circuit, with the engine that simulates it. */
export interface CircuitModel {
  readonly z0: number;
  /** The S-parameter files in it. It can be swept only where all of them have data. */
  readonly files: ModelFile[];
  /**
   * Gives a function that simulates the circuit with the values that it has at the time of each call.
   * Frequencies in a file's gap are left out.
   */
  sweeper(frequencies: Float64Array, options: { noise: boolean }): () => Sweep;
  /** Frequencies near which it may resonate so sharply that a sweep could step over it. */
  sharpResonances(): number[];
  /**
   * A copy whose values can be moved within their tolerances. It has its usual ones where none is given. A `quick` one
   * may leave out those that hardly matter.
   */
  withTolerances(tolerances: Partial<Tolerances>, options?: { quick?: boolean }): VariableModel;
}

export interface ModelFile {
  network: Network;
  isTransistor: boolean;
}

export interface VariableModel extends CircuitModel {
  readonly variations: Variation[];
}

/** One way in which a build differs from its design. */
export interface Variation {
  id: PartId;
  /** Each is from −1 to 1 across the tolerance. `size` is a value or a length, and `width` a line's width or Z0. */
  set(size: number, width: number): void;
}
