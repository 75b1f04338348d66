// In openEMS a part stands in a port across the gap between two pads. That port is a sheet which carries current, so
// it has an inductance that the part's own model holds already. This finds the ports, and takes that inductance out.
import { inLoops } from '../../build/core/boards/simulation/loops.js';
import { FEEDS } from '../../build/core/copper/copper.js';
import { reduceCopper } from '../../build/core/copper/reduce.js';
import { Matrix, solveInPlace } from '../../build/core/netlists/matrix.js';
import { finished } from '../support/jobs.js';

const PORT_OHMS = 50;
/** The width of the cut in a bridge, and of the terminal on each side of it. */
const HAIRLINE = 10e-6;
const AXES = [
  { along: 'x', length: 'width', across: 'y', breadth: 'height' },
  { along: 'y', length: 'height', across: 'x', breadth: 'width' },
];

/** The gap between two pads, and a way to take a stretch of it, measured from the first. Undefined unless they face. */
function gapBetween(first, second) {
  for (const { along, length, across, breadth } of AXES) {
    const low = Math.max(first[across], second[across]);
    const high = Math.min(first[across] + first[breadth], second[across] + second[breadth]);
    if (high - low < HAIRLINE) continue;
    const direction = Math.sign(second[along] - first[along]);
    const start = direction > 0 ? first[along] + first[length] : first[along];
    const end = direction > 0 ? second[along] : second[along] + second[length];
    const stretch = (from, to) => ({
      [along]: start + Math.min(direction * from, direction * to),
      [length]: to - from,
      [across]: low,
      [breadth]: high - low,
    });
    return { size: Math.abs(end - start), stretch };
  }
  return undefined;
}

/**
 * The feeds, and for each part the shortest gaps that join all its pads. Each port has its `terminals`, and the `nodes`
 * between which the part stands: its pins against its common pins, or a chip's first pad against its second.
 */
export function gapPorts({ copper, pads }) {
  const numbered = pads.map((pad, index) => ({ ...pad, terminal: FEEDS + index }));
  const nodeOf = ({ id, role, number }) =>
    role === 'common' || (!role && number === '2') ? '0' : `${id} ${role ?? ''}`;
  const gaps = numbered
    .flatMap((first, index) => numbered.slice(index + 1).map((second) => [first, second]))
    .filter(([first, second]) => first.id === second.id && !(first.role && ![first, second].some(isCommon)))
    .map((ends) => ({ ends, gap: gapBetween(...ends.map(({ terminal }) => copper.terminals[terminal])) }))
    .filter(({ gap }) => gap)
    .sort((a, b) => a.gap.size - b.gap.size);
  const groupOf = new Map(numbered.map((pad) => [pad, pad]));
  const ports = ['in', 'out'].map((node, terminal) => ({ terminals: [terminal], nodes: [node, '0'] }));
  for (const { ends, gap } of gaps) {
    const [kept, lost] = ends.map((pad) => groupOf.get(pad));
    if (kept === lost) continue;
    for (const [pad, group] of groupOf) if (group === lost) groupOf.set(pad, kept);
    ports.push({ id: ends[0].id, terminals: ends.map(({ terminal }) => terminal), nodes: ends.map(nodeOf), gap });
  }
  return ports;
}

const isCommon = ({ role }) => role === 'common';

/**
 * The ports' own and mutual inductances, row after row: what the loops gain when each gap is bridged with copper and
 * fed at a hairline in its middle. Nothing is fitted to the result of openEMS.
 */
export function portInductances(copper, ports) {
  const bridged = { ...copper, rectangles: [...copper.rectangles], terminals: copper.terminals.slice(0, FEEDS) };
  const loops = ports.map(({ terminals, gap }) => {
    if (!gap) return terminals;
    const near = (gap.size - HAIRLINE) / 2;
    const far = near + HAIRLINE;
    bridged.rectangles.push(gap.stretch(0, near), gap.stretch(far, gap.size));
    const count = bridged.terminals.push(gap.stretch(near - HAIRLINE, near), gap.stretch(far, far + HAIRLINE));
    return [count - 2, count - 1];
  });
  const inductanceOf = (whole, itsLoops) => {
    const { inductance, modes } = inLoops(finished(reduceCopper(whole)), itsLoops);
    return ports.map((_, row) => ports.map((_, column) => inductance[row * (ports.length + modes) + column]));
  };
  const withoutBridges = inductanceOf(
    copper,
    ports.map(({ terminals }) => terminals),
  );
  return inductanceOf(bridged, loops).map((henries, row) =>
    henries.map((value, column) => value - withoutBridges[row][column]),
  );
}

/** The network of an openEMS result, less these inductances in series with its ports. */
export function withoutPortInductances({ frequencies, s }, inductances) {
  const size = inductances.length;
  const all = new Float64Array(2 * size * size * frequencies.length);
  frequencies.forEach((frequency, point) => {
    // With X = jωL/2Z0, S becomes (I − (I − S)·X)⁻¹·(S − (I − S)·X).
    const measured = new Matrix(size).read(s[point].flat(2), 0);
    const identity = new Matrix(size).reset(1);
    const currents = new Matrix(size).reset(1).addProduct(measured, identity, -1);
    const reactances = inductances.flat().flatMap((henries) => [0, (Math.PI * frequency * henries) / PORT_OHMS]);
    const x = new Matrix(size).read(reactances, 0);
    const system = new Matrix(size, 2 * size);
    system.block(0, 0, size).reset(1).addProduct(currents, x, -1);
    system.block(0, size, size).addProduct(measured, identity).addProduct(currents, x, -1);
    solveInPlace(system);
    system.block(0, size, size).write(all, 2 * size * size * point);
  });
  const z0 = new Array(size).fill(PORT_OHMS);
  return { ports: size, frequencies: Float64Array.from(frequencies), s: all, z0, warnings: [] };
}
