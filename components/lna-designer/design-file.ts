import { hasPorts, loadNetwork, type LoadedNetwork, type Provenance } from '../shared/input/load-network.js';

export type DesignFile = LoadedNetwork & { passive: boolean };

const TWO_PORT = hasPorts(2, 'An amplifier is made of two-ports, such as .s2p files.');

export async function loadFile(provenance: Provenance, passive: boolean): Promise<DesignFile> {
  return { ...(await loadNetwork(provenance, TWO_PORT)), passive };
}
