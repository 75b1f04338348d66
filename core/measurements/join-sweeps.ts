// From what the analyser read to the amplifier's own S-parameters. Each direction is first taken through its pads to
// the waves at the amplifier's ports, and the two are then solved together. So they may differ in pads and in rows.
import { Complex as Cx } from 'complex.js';
import { S11, S12, S21, S22 } from '../networks/flat.js';
import { gapsOf } from '../networks/gaps.js';
import { merged } from '../networks/grids.js';
import { complexAt, type Network } from '../networks/network.js';
import { middleOfGap } from '../sweeps/series.js';
import { ENTRIES, ROW, rowsAt, type EntryName, type PartialTwoPort } from './measured-entries.js';
import type { PadSweep } from './pads.js';

/** The readings with the signal going one way through the amplifier. */
export interface Direction {
  file: PartialTwoPort;
  /** The file's entries that hold them. */
  reflection: EntryName;
  transmission: EntryName;
  /** The pads at the port that is driven, and at the other. */
  near: PadSweep;
  far: PadSweep;
}

/** A two-port in the layout of `Network.s`, with NaN for what was not measured. */
export interface MeasuredTwoPort {
  frequencies: Float64Array;
  s: Float64Array;
}

/** For a wave of 1 into the driven port: the wave that comes back, and those out of and into the far port. */
interface Waves {
  reflected: Cx;
  transmitted: Cx;
  returned: Cx;
}

const NO_WAVES: Waves = { reflected: Cx.ZERO, transmitted: Cx.ZERO, returned: Cx.ZERO };

/** Its rows are those of both directions, and `wanted`. With one direction, the far pad must be matched to be exact. */
export function joinSweeps(forward?: Direction, reverse?: Direction, wanted: number[] = []): MeasuredTwoPort {
  const [ahead, back] = [forward, reverse].map((direction) => direction && withoutPads(direction));
  const swept = [ahead, back].flatMap((network) => network ?? []);
  const breaks = swept.flatMap((network) => gapsOf(network).map(middleOfGap));
  const frequencies = merged(...swept.map((network) => network.frequencies), breaks, wanted);
  const forwardWaves = forward && ahead ? wavesAt(ahead, forward.far, frequencies) : [];
  const reverseWaves = reverse && back ? wavesAt(back, reverse.far, frequencies) : [];

  const s = new Float64Array(ROW * frequencies.length).fill(NaN);
  frequencies.forEach((_, point) => {
    const one = forwardWaves[point] ?? NO_WAVES;
    const two = reverseWaves[point] ?? NO_WAVES;
    // S = B·A⁻¹, where the columns of A and B are the waves into and out of the ports in the two directions.
    const determinant = Cx.ONE.sub(one.returned.mul(two.returned));
    const put = (entry: number, wave: Cx, otherWave: Cx, returned: Cx): void =>
      s.set(wave.sub(otherWave.mul(returned)).div(determinant).toVector() as number[], ROW * point + entry);
    if (forward && forwardWaves[point]) {
      if (forward.file.has[forward.reflection]) put(S11, one.reflected, two.transmitted, one.returned);
      if (forward.file.has[forward.transmission]) put(S21, one.transmitted, two.reflected, one.returned);
    }
    if (reverse && reverseWaves[point]) {
      if (reverse.file.has[reverse.reflection]) put(S22, two.reflected, one.transmitted, two.returned);
      if (reverse.file.has[reverse.transmission]) put(S12, two.transmitted, one.reflected, two.returned);
    }
  });
  return { frequencies, s };
}

/**
 * The reflected and transmitted waves, as S11 and S21 on the file's own rows. A long cable turns the phase too fast to
 * interpolate, so it is taken off first. Undefined if the pads' files reach none of the rows.
 */
function withoutPads({ file: { network }, reflection, transmission, near, far }: Direction): Network | undefined {
  const nearPassages = near(network.frequencies);
  const farPassages = far(network.frequencies);
  const rows: number[] = [];
  const s = new Float64Array(network.s.length);
  network.frequencies.forEach((hertz, row) => {
    const before = nearPassages[row];
    const after = farPassages[row];
    if (!before || !after) return;
    const reading = (name: EntryName): Cx => new Cx(complexAt(network.s, ROW * row + ENTRIES[name]));
    const reflected = reading(reflection).sub(before.outer).div(before.outward);
    const incident = before.inward.add(before.inner.mul(reflected));
    const transmitted = reading(transmission).div(after.outward);
    s.set(reflected.div(incident).toVector() as number[], ROW * rows.length + S11);
    s.set(transmitted.div(incident).toVector() as number[], ROW * rows.length + S21);
    rows.push(hertz);
  });
  if (rows.length === 0) return undefined;
  return { ...network, frequencies: Float64Array.from(rows), s: s.subarray(0, ROW * rows.length) };
}

function wavesAt(network: Network, far: PadSweep, frequencies: Float64Array): (Waves | undefined)[] {
  const { s, starts } = rowsAt(network, frequencies);
  return far(frequencies).map((passage, point) => {
    const at = starts.get(frequencies[point]);
    if (!passage || at === undefined) return undefined;
    const transmitted = new Cx(complexAt(s, at + S21));
    return { reflected: new Cx(complexAt(s, at + S11)), transmitted, returned: transmitted.mul(passage.inner) };
  });
}
