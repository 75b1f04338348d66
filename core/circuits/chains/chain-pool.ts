// Allocating and collecting its chains takes a third of one simulation's time, so `simulate` lends them to the next.
import { STRIDE, type Chain } from './chain.js';

/** The pool keeps no more numbers than this between simulations, which is 4 MB. */
const MOST_KEPT = 2 ** 19;

let free: Chain[] = [];
let lent: Chain[] | undefined;

/** Its numbers may be left from earlier work, so fill all that you will read. */
export function newChain(points: number): Chain {
  if (!lent) return new Float64Array(STRIDE * points);
  const spare = free.pop();
  const chain = spare?.length === STRIDE * points ? spare : new Float64Array(STRIDE * points);
  lent.push(chain);
  return chain;
}

/** Takes back every chain that was made during `work`, whose result must hold none of them. */
export function withPooledChains<Result>(work: () => Result): Result {
  const chains: Chain[] = [];
  lent = chains;
  try {
    return work();
  } finally {
    lent = undefined;
    const size = chains.reduce((sum, chain) => sum + chain.length, 0);
    free = size <= MOST_KEPT ? chains : [];
  }
}
