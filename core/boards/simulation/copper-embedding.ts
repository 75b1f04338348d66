import { varyCopper, type CopperModel } from '../../copper/model.js';
import { copperImpedance } from '../../copper/sweep.js';
import { invertSymmetric } from '../../copper/symmetric.js';
import type { Problem } from '../../errors.js';
import type { Embedding } from '../../netlists/embedding.js';
import { inLoops, type BoardPorts } from './loops.js';

/** The ratios of a build's εr and height to those of the design. */
export interface Slab {
  er: number;
  height: number;
}

/** For all boards together, in numbers of 8 bytes. It is a few verdicts' worth for two stages. */
const MOST_KEPT_NUMBERS = 8e6;
const MOST_KEPT_SLABS = 16;

/** The embeddings of each solved copper, by their ports and Z0. */
const known = new WeakMap<CopperModel, Map<string, CopperEmbedding>>();

/** S matrices by frequency. */
type Solved = Map<number, Float64Array>;
/** Those of each embedding, and how many numbers they hold. The one that was used last comes last. */
const keptNumbers = new Map<Solved, number>();

/** Forgets the other embeddings' matrices, oldest first, until all fit. */
function makeRoomFor(solved: Solved, numbers: number): void {
  keptNumbers.delete(solved);
  let total = [...keptNumbers.values()].reduce((sum, each) => sum + each, numbers);
  for (const [other, itsNumbers] of keptNumbers) {
    if (total <= MOST_KEPT_NUMBERS) break;
    other.clear();
    keptNumbers.delete(other);
    total -= itsNumbers;
  }
  keptNumbers.set(solved, numbers);
}

/** Boards that differ only in their parts' values and ids share one. */
export function embeddingOf(copper: CopperModel, { loops, ports }: BoardPorts, z0: number): CopperEmbedding {
  const embeddings = known.get(copper) ?? new Map<string, CopperEmbedding>();
  const key = JSON.stringify([loops, ports, z0]);
  const embedding = embeddings.get(key) ?? new CopperEmbedding(inLoops(copper, loops), ports, z0);
  known.set(copper, embeddings.set(key, embedding));
  return embedding;
}

/** A board with no parts on it: an N-port that has a port for each. */
export class CopperEmbedding implements Embedding {
  readonly ports: number;
  readonly isReciprocal = true;
  readonly warnings: Problem[] = [];

  private readonly solved: Solved = new Map();
  private readonly otherSlabs = new Map<string, CopperEmbedding>();

  /** `copper` is in terms of loops, and `loopsOf` has the loops that pass through each port. */
  constructor(
    private readonly copper: CopperModel,
    private readonly loopsOf: number[][],
    readonly z0: number,
  ) {
    this.ports = loopsOf.length;
  }

  at(frequencies: Float64Array): Float64Array[] {
    const { solved } = this;
    const numbersEach = 2 * this.ports ** 2;
    const mostKept = MOST_KEPT_NUMBERS / numbersEach;
    const matrices = Array.from(frequencies, (frequency) => {
      const s = solved.get(frequency) ?? this.solve(frequency);
      // A map keeps its order, so the first is the one that was used longest ago.
      solved.delete(frequency);
      solved.set(frequency, s);
      if (solved.size > mostKept) solved.delete(solved.keys().next().value as number);
      return s;
    });
    makeRoomFor(solved, numbersEach * solved.size);
    return matrices;
  }

  onSlab({ er, height }: Slab): CopperEmbedding {
    if (er === 1 && height === 1) return this;
    const { copper, otherSlabs } = this;
    const key = `${er} ${height}`;
    if (!otherSlabs.has(key)) {
      if (otherSlabs.size >= MOST_KEPT_SLABS) otherSlabs.clear();
      const { substrate } = copper;
      const varied = varyCopper(copper, { er: Math.max(er * substrate.er, 1), height: height * substrate.height });
      otherSlabs.set(key, new CopperEmbedding(varied, this.loopsOf, this.z0));
    }
    return otherSlabs.get(key) as CopperEmbedding;
  }

  /** S = I − 2·Z0·A·(Z + Z0·Aᵀ·A)⁻¹·Aᵀ, where A takes the loops' currents to the ports'. */
  private solve(frequency: number): Float64Array {
    const { loopsOf, ports, z0 } = this;
    const loaded = copperImpedance(this.copper, frequency);
    const { size } = loaded;
    for (const loops of loopsOf) {
      for (const first of loops) for (const second of loops) loaded.re[first * size + second] += z0;
    }
    const { re, im } = invertSymmetric(loaded);
    const s = new Float64Array(2 * ports ** 2);
    for (let row = 0, at = 0; row < ports; row++) {
      for (let column = 0; column < ports; column++, at += 2) {
        s[at] = row === column ? 1 : 0;
        for (const first of loopsOf[row]) {
          for (const second of loopsOf[column]) {
            s[at] -= 2 * z0 * re[first * size + second];
            s[at + 1] -= 2 * z0 * im[first * size + second];
          }
        }
      }
    }
    return s;
  }
}
