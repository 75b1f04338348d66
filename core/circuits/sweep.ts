// What an engine gives to the verdict, the tolerance analysis and the optimiser. They know nothing else of it.
import type { Problem } from '../errors.js';
import type { Network, NoiseData } from '../networks/network.js';
import type { Tolerances } from './parts.js';

/** A two-port between ends of `z0`, simulated at rising frequencies. A `point` is an index into `frequencies`. */
export interface Sweep {
  readonly frequencies: Float64Array;
  readonly z0: number;
  /** In the layout of `Network.s`. */
  readonly s: Float64Array;
  /** About the files that the circuit uses. */
  readonly warnings: Problem[];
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
  /** At the frequencies where they exist. */
  noiseParameters(): NoiseData | undefined;
}

/** Simulates design after design over fixed frequencies. Each run overwrites the sweep of the one before. */
export interface Engine<Design> {
  run(design: Design): Sweep;
}

/** One circuit, with the engine that simulates it. */
export interface CircuitModel {
  readonly z0: number;
  /** The S-parameter files in it. It can be swept only where all of them have data. */
  readonly files: ModelFile[];
  /** Gives a function that simulates the circuit with the values that it has at the time of each call. */
  sweeper(frequencies: Float64Array, options: { noise: boolean }): () => Sweep;
  /** A copy whose values can be moved within their tolerances. */
  withTolerances(tolerances: Tolerances): VariableModel;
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
  /** The part's designator, such as C1. */
  name: string;
  /** Each is from −1 to 1 across the tolerance. `size` is a value or a length, and `width` a line's width or Z0. */
  set(size: number, width: number): void;
}
