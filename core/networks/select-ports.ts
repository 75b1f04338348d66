import { InputError } from '../errors.js';
import { formatFrequency } from '../values/format.js';
import { sIndex, type Network } from './network.js';

/** What is on the ports that are left out. A matched one has its own reference resistance. */
export type PortEnding = 'matched' | 'shorted' | 'open';

const REFLECTIONS: Record<PortEnding, number> = { matched: 0, shorted: -1, open: 1 };

/** The network that these ports, counted from 1, make in this order. Noise data is kept only if nothing changes. */
export function selectPorts(
  network: Network,
  chosen: number[],
  { others = 'matched' }: { others?: PortEnding } = {},
): Network {
  const { ports, frequencies, z0, warnings } = network;
  const isPort = (port: number, at: number): boolean =>
    Number.isInteger(port) && port >= 1 && port <= ports && chosen.indexOf(port) === at;
  if (!Array.isArray(chosen) || chosen.length === 0 || !chosen.every(isPort)) {
    throw new InputError(
      'wrong-port-count',
      `The ports must be different ones from 1 to ${ports}, not ${String(chosen).replaceAll(',', ' and ')}.`,
      { field: 'ports' },
    );
  }
  if (!Object.hasOwn(REFLECTIONS, others))
    throw new InputError('bad-value', 'The other ports are matched, shorted or open.', { field: 'otherPorts' });
  if (chosen.length === ports && chosen.every((port, at) => port === at + 1)) return network;

  const ended = others === 'matched' ? [] : [...z0.keys()].filter((port) => !chosen.includes(port + 1));
  const s = new Float64Array(sIndex(chosen.length, frequencies.length, 0, 0));
  frequencies.forEach((frequency, row) => {
    const matrix = network.s.slice(sIndex(ports, row, 0, 0), sIndex(ports, row + 1, 0, 0));
    for (const port of ended) endPort(matrix, ports, port, REFLECTIONS[others]);
    if (!matrix.every(Number.isFinite))
      throw new InputError(
        'undetermined',
        `With the other ports ${others}, the network has no finite response at ${formatFrequency(frequency)}.`,
        { field: 'otherPorts' },
      );
    chosen.forEach((i, toI) =>
      chosen.forEach((j, toJ) =>
        s.set(
          matrix.subarray(sIndex(ports, 0, i - 1, j - 1), sIndex(ports, 0, i - 1, j)),
          sIndex(chosen.length, row, toI, toJ),
        ),
      ),
    );
  });
  return { ports: chosen.length, frequencies, s, z0: chosen.map((port) => z0[port - 1]), warnings };
}

/** Sij + Sik·Skj/(Γ − Skk), for Γ = ±1 on port k. A port that nothing couples to changes nothing. */
function endPort(matrix: Float64Array, ports: number, k: number, gamma: number): void {
  const at = (i: number, j: number): number => sIndex(ports, 0, i, j);
  const loopRe = gamma - matrix[at(k, k)];
  const loopIm = -matrix[at(k, k) + 1];
  for (let i = 0; i < ports; i++) {
    for (let j = 0; j < ports; j++) {
      const re = matrix[at(i, k)] * matrix[at(k, j)] - matrix[at(i, k) + 1] * matrix[at(k, j) + 1];
      const im = matrix[at(i, k)] * matrix[at(k, j) + 1] + matrix[at(i, k) + 1] * matrix[at(k, j)];
      if (i === k || j === k || (re === 0 && im === 0)) continue;
      matrix[at(i, j)] += (re * loopRe + im * loopIm) / (loopRe ** 2 + loopIm ** 2);
      matrix[at(i, j) + 1] += (im * loopRe - re * loopIm) / (loopRe ** 2 + loopIm ** 2);
    }
  }
}
