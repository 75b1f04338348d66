import { readTouchstone } from '../formats/touchstone/read.js';
import { checkNetwork, type Network } from '../networks/network.js';
import { selectPorts, type PortEnding } from '../networks/select-ports.js';

/** A network as the page has it: a file that is not yet read, or the page's own data. */
export type NetworkContent = ({ network: Network } | { touchstone: string | Uint8Array; name?: string }) & {
  selection?: { ports: number[]; others: PortEnding };
};

export async function readNetwork(content: NetworkContent): Promise<Network> {
  if ('network' in content) checkNetwork(content.network);
  const whole = 'network' in content ? content.network : readTouchstone(content.touchstone, content);
  const { selection } = content;
  return selection ? selectPorts(whole, selection.ports, selection) : whole;
}
