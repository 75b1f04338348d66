// One stage with its bias network, and what direct current does in it.
import type { BiasNode, BiasPart } from '../boards/options.js';
import type { QuiescentPoint } from './bias-design.js';
import type { CheckedDevice } from './check-device.js';
import { deviceModelOf, pnpModel, TYPICAL, type Corner } from './device-models.js';
import { currentIn, portVolts, solveDc, type Element, type NodalCircuit, type NodeVolts } from './nodal.js';
import { DEVICE_TERMINALS, wire, type StageLadder } from './stage-ladder.js';

export type BiasElement = Omit<BiasPart, 'id'> & Element;

export interface StageState extends QuiescentPoint {
  inputVolts: number;
  supplyAmperes: number;
  circuit: NodalCircuit;
  nodeVolts: NodeVolts;
}

const PNP_TERMINALS = { input: 'base', output: 'divider', common: 'sense' };

/** The tracks that the layout draws where a place has no part. */
function tracksOf({ scheme }: CheckedDevice, network: BiasElement[]): Element[] {
  const joins = (a: BiasNode, b: BiasNode): boolean =>
    network.some(({ nodes }) => nodes.includes(a) && nodes.includes(b));
  const tracks = [];
  if (!joins('output', 'sense')) tracks.push(wire('output', 'sense'));
  if (!joins('output', 'supply') && !joins('sense', 'supply')) tracks.push(wire('sense', 'supply'));
  if (scheme === 'source-resistor') tracks.push(wire('input', 'ground'));
  return tracks;
}

/** Undefined if it has no steady state. */
export function stateOf(
  device: CheckedDevice,
  ladder: StageLadder,
  network: BiasElement[],
  corner: Corner = TYPICAL,
): StageState | undefined {
  const model = deviceModelOf(device, corner);
  const circuit: NodalCircuit = {
    elements: [...ladder.elements, ...network, ...tracksOf(device, network)],
    transistors: [{ terminals: DEVICE_TERMINALS, model }],
    held: { ground: 0, supply: device.supplyVolts, negative: device.negativeVolts ?? 0 },
  };
  if (device.scheme === 'active')
    circuit.transistors.push({ terminals: PNP_TERMINALS, model: pnpModel(corner.celsius) });
  const nodeVolts = solveDc(circuit);
  if (!nodeVolts) return undefined;
  const volts = portVolts(DEVICE_TERMINALS, nodeVolts);
  const fromSupply = circuit.elements.filter(({ nodes }) => nodes.includes('supply'));
  return {
    volts: volts.output,
    amperes: model.currents(volts).output,
    inputVolts: volts.input,
    supplyAmperes: fromSupply.reduce((sum, element) => sum + Math.abs(currentIn(element, nodeVolts)), 0),
    circuit,
    nodeVolts,
  };
}
