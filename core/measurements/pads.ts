// The pad or cable between the analyser and one port of the amplifier.
import { Complex as Cx } from 'complex.js';
import { InputError } from '../errors.js';
import { powerAt, S11, S12, S21, S22 } from '../networks/flat.js';
import { complexAt, placeholdersOf, type Network } from '../networks/network.js';
import { renormalize } from '../networks/renormalize.js';
import { fromDb } from '../values/decibels.js';
import type { Bench, BenchFile, AttenuatorPad } from './bench.js';
import { ROW, rowsAt } from './measured-entries.js';

/** A pad's S-parameters, named by its sides: the outer one faces the analyser, and the inner one the amplifier. */
export interface Passage {
  outer: Cx;
  inner: Cx;
  inward: Cx;
  outward: Cx;
}

/** One passage for each of some rising frequencies. It is undefined where the pad's file has no data. */
export type PadSweep = (frequencies: Float64Array) => (Passage | undefined)[];

export type Port = 'input' | 'output';

const THROUGH: Passage = { outer: Cx.ZERO, inner: Cx.ZERO, inward: Cx.ONE, outward: Cx.ONE };
const SIDES = {
  input: { outer: S11, inner: S22, inward: S21, outward: S12 },
  output: { outer: S22, inner: S11, inward: S12, outward: S21 },
};
/** A file with more power gain than this is no pad, whatever its calibration. */
const MOST_PASSIVE_GAIN = 1.25;

export const NO_PAD: PadSweep = (frequencies) => Array.from(frequencies, () => THROUGH);

/** Where a port has both, the stated loss and delay lie between the file and the analyser. */
export function padAt(bench: Bench, port: Port, z0: number): PadSweep {
  const stated = bench[`${port}Pad`];
  const file = bench.files.find(({ role }) => role === `${port}-pad`);
  const ofFile = file ? fileSweep(padNetwork(file, z0), port) : NO_PAD;
  if (!stated) return ofFile;
  return (frequencies) =>
    ofFile(frequencies).map((passage, point) => passage && behind(stated, passage, frequencies[point]));
}

/** The loss of a signal that passes it once, as a ratio of powers. NaN where that is not known. */
export function lossesOf(pad: PadSweep, frequencies: Float64Array): number[] {
  return pad(frequencies).map((passage) => (passage ? 1 / passage.inward.mul(passage.outward).abs() : NaN));
}

function behind({ lossDb, delay }: AttenuatorPad, { outer, inner, inward, outward }: Passage, hertz: number): Passage {
  const through = new Cx({ abs: Math.sqrt(fromDb(-lossDb)), arg: -2 * Math.PI * hertz * delay });
  return { outer: outer.mul(through).mul(through), inner, inward: inward.mul(through), outward: outward.mul(through) };
}

function fileSweep(network: Network, port: Port): PadSweep {
  const sides = SIDES[port];
  return (frequencies) => {
    const { s, starts } = rowsAt(network, frequencies);
    return Array.from(frequencies, (hertz) => {
      const at = starts.get(hertz);
      if (at === undefined) return undefined;
      const side = (name: keyof Passage): Cx => new Cx(complexAt(s, at + sides[name]));
      const passage = { outer: side('outer'), inner: side('inner'), inward: side('inward'), outward: side('outward') };
      // Nothing can be seen through a DC block at 0 Hz.
      return passage.inward.isZero() || passage.outward.isZero() ? undefined : passage;
    });
  };
}

/** A pad that was swept one way is taken to be the same from its other end. */
function padNetwork({ network, name = 'The pad’s file' }: BenchFile, z0: number): Network {
  if (network?.ports !== 2)
    throw new InputError('wrong-port-count', `${name}: A pad or a cable needs a two-port file, such as an .s2p file.`);
  const { frequencies } = network;
  if (frequencies.some((_, row) => powerAt(network.s, row, S21) > MOST_PASSIVE_GAIN))
    throw new InputError('not-passive', `${name}: It has gain, so it is not a pad or a cable.`);
  const s = network.s.slice();
  if (placeholdersOf(network).includes('S12') || frequencies.every((_, row) => powerAt(s, row, S12) === 0)) {
    for (let at = 0; at < s.length; at += ROW) {
      s.copyWithin(at + S12, at + S21, at + S21 + 2);
      s.copyWithin(at + S22, at + S11, at + S11 + 2);
    }
  }
  return renormalize({ ...network, s, noise: undefined }, z0);
}
