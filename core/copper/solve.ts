import { InputError } from '../errors.js';
import { LIMITS } from '../limits.js';
import { sIndex, type Network } from '../networks/network.js';
import { checked } from '../values/check.js';
import type { Copper } from './copper.js';
import type { CopperModel } from './model.js';
import { copperWarnings } from './range.js';
import { reduceCopper, type CopperOptions } from './reduce.js';
import { copperScattering } from './sweep.js';

const PORT_OHMS = 50;
/** A mesh for this frequency costs little more than one for a lower, and gives lower sweeps the same answers. */
const LEAST_TOP_FREQUENCY = 6e9;
/** The mesh is made for this many times the highest frequency. */
const HEADROOM = 1.5;
/** Ports squared times frequencies. They take 16 bytes each. */
const MOST_PARAMETERS = 16e6;

/** The copper's S-parameters, with a 50 Ω port from each terminal to ground. The frequencies must rise. */
export function solveCopper(copper: Copper, frequencies: ArrayLike<number>, options: CopperOptions = {}): Network {
  checkSweep(copper?.terminals?.length ?? 0, frequencies);
  const highest = frequencies[frequencies.length - 1];
  const topFrequency = options.topFrequency ?? Math.max(HEADROOM * highest, LEAST_TOP_FREQUENCY);
  const reduction = reduceCopper(copper, { ...options, topFrequency });
  let step = reduction.next();
  while (!step.done) step = reduction.next();
  return copperNetwork(step.value, frequencies);
}

/** The same from a model that has been reduced already. */
export function copperNetwork(model: CopperModel, frequencies: ArrayLike<number>): Network {
  const ports = model.terminals;
  checkSweep(ports, frequencies);
  const s = new Float64Array(sIndex(ports, frequencies.length, 0, 0));
  for (let row = 0; row < frequencies.length; row++) {
    const { re, im } = copperScattering(model, frequencies[row], PORT_OHMS);
    const start = sIndex(ports, row, 0, 0);
    for (let at = 0; at < re.length; at++) {
      s[start + 2 * at] = re[at];
      s[start + 2 * at + 1] = im[at];
    }
  }
  return {
    ports,
    frequencies: Float64Array.from(frequencies),
    s,
    z0: new Array<number>(ports).fill(PORT_OHMS),
    warnings: copperWarnings(model, frequencies[frequencies.length - 1]),
  };
}

function checkSweep(ports: number, frequencies: ArrayLike<number>): void {
  const field = 'frequencies';
  if (!(frequencies?.length > 0)) throw new InputError('no-data', 'Give a list of at least one frequency.', { field });
  if (ports > LIMITS.ports) {
    const message = `The copper has ${ports} terminals, and a network may have ${LIMITS.ports} ports. Use fewer.`;
    throw new InputError('too-large', message, { field: 'terminals' });
  }
  const most = Math.min(LIMITS.sweepPoints, Math.floor(MOST_PARAMETERS / ports ** 2));
  if (frequencies.length > most) {
    throw new InputError('too-large', `With ${ports} terminals, the limit is ${most} frequencies. Use fewer.`, {
      field,
    });
  }
  for (let row = 0; row < frequencies.length; row++) {
    checked(frequencies[row], `Frequency ${row + 1}`, { atLeast: 0 }, field);
    if (row > 0 && frequencies[row] <= frequencies[row - 1]) {
      throw new InputError('bad-value', `The frequencies must rise, and number ${row + 1} does not.`, { field });
    }
  }
}
