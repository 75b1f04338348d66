import { gapsOf, type Gap } from '../networks/gaps.js';
import type { Network } from '../networks/network.js';

/** Finding them reads every row, and a search asks about the same file thousands of times. */
const known = new WeakMap<Network, Gap[]>();

/** Where any of these files has no data between two of its rows, in rising order. */
export function gapsOfFiles(networks: Iterable<Network>): Gap[] {
  return [...new Set(networks)]
    .flatMap((network) => {
      const gaps = known.get(network) ?? gapsOf(network);
      known.set(network, gaps);
      return gaps;
    })
    .sort((a, b) => a[0] - b[0]);
}
