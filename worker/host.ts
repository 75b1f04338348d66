import { toProblem, type Problem } from '../core/errors.js';
import { checkNetwork, type Network } from '../core/networks/network.js';
import { selectPorts, type PortEnding } from '../core/networks/select-ports.js';
import { readTouchstone } from '../core/formats/touchstone/read.js';
import { service, type Service } from './service.js';

export type NetworkContent = ({ network: Network } | { touchstone: string | Uint8Array; name?: string }) & { selection?: { ports: number[]; others: PortEnding } };

/** Stands for a network among a call's arguments. The content comes only the first time. */
export interface NetworkReference {
  storedNetwork: number;
  content?: NetworkContent;
}

/** Comlink would keep only an error's message, so errors travel as data. */
export type Reply = { value: unknown } | { problem: Problem };

/** A network that could not be read keeps its error, for whoever asks next. */
const networks = new Map<number, { network: Network } | { error: unknown }>();

/** Runs the service and keeps parsed networks, in a worker or, failing that, on the main thread. */
export const host = {
  ping(): true {
    return true;
  },

  call(method: keyof Service, args: unknown[]): Reply {
    try {
      args.filter(isReference).forEach(store);
      const values = args.map((argument) => (isReference(argument) ? recall(argument) : argument));
      return { value: (service[method] as (...values: unknown[]) => unknown)(...values) };
    } catch (error) {
      return { problem: toProblem(error) };
    }
  },

  release(id: number): void {
    networks.delete(id);
  },
};

export type Host = typeof host;

function isReference(argument: unknown): argument is NetworkReference {
  return typeof argument === 'object' && argument !== null && 'storedNetwork' in argument;
}

function store({ storedNetwork, content }: NetworkReference): void {
  if (!content) return;
  try {
    if ('network' in content) checkNetwork(content.network);
    const { selection } = content;
    const whole = 'network' in content ? content.network : readTouchstone(content.touchstone, content);
    networks.set(storedNetwork, { network: selection ? selectPorts(whole, selection.ports, selection) : whole });
  } catch (error) {
    networks.set(storedNetwork, { error });
  }
}

function recall({ storedNetwork }: NetworkReference): Network {
  const stored = networks.get(storedNetwork) ?? { error: new Error('the network is not in the worker') };
  if ('error' in stored) throw stored.error;
  return stored.network;
}
