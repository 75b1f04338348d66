// The impedance that a vendor's file describes, whichever way the part was measured.
import { Complex } from 'complex.js';
import { fixtureOf, LONGEST_FIXTURE_SECONDS } from '../circuits/chains/fixture.js';
import type { Placement } from '../circuits/parts.js';
import { InputError } from '../errors.js';
import { S11, S12, S21, S22 } from '../networks/flat.js';
import { complexAt, type Network } from '../networks/network.js';
import { renormalize } from '../networks/renormalize.js';
import { checkNoTransistor } from './passive.js';

export type Fixture = Placement | 'one-port';

export interface ImpedanceRow {
  frequency: number;
  /** In ohms. */
  r: number;
  x: number;
  /** What an error here is a share of: the impedance's size, or more where the fixture cannot tell it closely. */
  scale: number;
}

export interface MeasuredImpedance {
  fixture: Fixture;
  /** Those above 0 Hz. */
  rows: ImpedanceRow[];
  /** What a row at 0 Hz says. */
  atDc?: 'open' | 'short';
  /** The delay of a series fixture's own lines, where it was taken out. */
  removedSeconds: number;
}

/** A chip's own body delays by up to this. Any more is the fixture's, and then the body is given its usual delay. */
const LONGEST_BODY_SECONDS = 18e-12;
const USUAL_BODY_SECONDS = 8e-12;
/** The delay is read below this frequency, where its phase has not yet turned far. */
const DELAY_HERTZ = 3e9;
const MOST_DELAY_MISFIT = 0.05;
/** A row above this is a slip in the file. */
const HIGHEST_HERTZ = 1e12;
/** The impedances between which each fixture measures closely. */
const CLEAR_OHMS = {
  series: { least: 5, most: 3000 },
  shunt: { least: 2, most: 150 },
  'one-port': { least: 5, most: 500 },
};
/** A row is well above the noise if its scale is less than this many times its impedance. */
const CLEAR_RATIO = 10;
/** At 0 Hz, in multiples of the reference resistance. */
const OPEN_RATIO = 1e6;

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/** The lowest row that is well above the fixture's noise, or else the lowest of all. */
export function lowestClearRow(rows: ImpedanceRow[]): ImpedanceRow {
  return rows.find(({ r, x, scale }) => scale < CLEAR_RATIO * Math.hypot(r, x)) ?? rows[0];
}

export function measuredImpedanceOf(given: Network): MeasuredImpedance {
  const fixture = fixtureFor(given);
  const [z0] = given.z0;
  const network = given.z0.every((each) => each === z0) ? given : renormalize(given, z0);
  const delay = fixture === 'series' ? delayOf(network, fixture).seconds : 0;
  const removedSeconds = delay > LONGEST_BODY_SECONDS ? delay - USUAL_BODY_SECONDS : 0;
  const all = [...network.frequencies].map((frequency, row): ImpedanceRow => {
    const z = normalisedImpedance(network, row, fixture, 2 * Math.PI * frequency * removedSeconds);
    const ohms = z0 * z.abs();
    const { least, most } = CLEAR_OHMS[fixture];
    return { frequency, r: z0 * z.re, x: z0 * z.im, scale: least + ohms + (ohms * ohms) / most };
  });
  const rows = all.filter(
    ({ frequency, r, x }) => frequency > 0 && frequency < HIGHEST_HERTZ && Number.isFinite(r + x),
  );
  const [first] = all;
  if (first.frequency > 0) return { fixture, rows, removedSeconds };
  const ohms = Math.hypot(first.r, first.x);
  if (ohms < z0) return { fixture, rows, removedSeconds, atDc: 'short' };
  return { fixture, rows, removedSeconds, ...(!(ohms < OPEN_RATIO * z0) && { atDc: 'open' }) };
}

function fixtureFor(network: Network): Fixture {
  if (network.ports === 1) return 'one-port';
  if (network.ports > 2)
    throw new InputError(
      'wrong-port-count',
      `It has ${network.ports} ports, and a part with two terminals has 1 or 2.`,
    );
  checkNoTransistor(network);
  const fixture = fixtureOf(network) ?? fixtureByDelay(network);
  if (fixture) return fixture;
  throw new InputError(
    'undetermined',
    'It does not look like one part that was measured in series or in shunt. It may be a filter, a pad or a line.',
  );
}

function entry({ s }: Network, row: number, which: number): Complex {
  return new Complex(complexAt(s, 8 * row + which));
}

/** Each is the mean of the two ports'. */
function wavesAt(network: Network, row: number): { reflected: Complex; passed: Complex } {
  const mean = (one: number, other: number): Complex =>
    entry(network, row, one)
      .add(entry(network, row, other))
      .div(2);
  return { reflected: mean(S11, S22), passed: mean(S21, S12) };
}

/**
 * S21 + S11 is 1 for a bare impedance in series, and S21 − S11 for one in shunt. Lines on each side turn it by their
 * delay. `misfit` is how far it is from such a delay, on average.
 */
function delayOf(network: Network, placement: Placement): { seconds: number; misfit: number } {
  const modes = [...network.frequencies].flatMap((frequency, row) => {
    if (frequency === 0 || frequency > DELAY_HERTZ) return [];
    const { reflected, passed } = wavesAt(network, row);
    return {
      omega: 2 * Math.PI * frequency,
      mode: placement === 'series' ? passed.add(reflected) : passed.sub(reflected),
    };
  });
  const seconds = median(modes.map(({ omega, mode }) => -mode.arg() / omega)) ?? 0;
  const misses = modes.map(({ omega, mode }) => mode.sub(new Complex({ abs: 1, arg: -omega * seconds })).abs());
  return { seconds, misfit: misses.reduce((sum, miss) => sum + miss, 0) / misses.length };
}

/** A part that is nearly a wire hides behind its fixture's delay. It adds to that in one of the two sums only. */
function fixtureByDelay(network: Network): Placement | undefined {
  const series = delayOf(network, 'series');
  const shunt = delayOf(network, 'shunt');
  const { seconds, misfit } = series.seconds <= shunt.seconds ? series : shunt;
  if (!(misfit < MOST_DELAY_MISFIT && Math.abs(seconds) < LONGEST_FIXTURE_SECONDS)) return undefined;
  return series.seconds <= shunt.seconds ? 'series' : 'shunt';
}

/** `turn` is the phase of the fixture's own lines, in radians. */
function normalisedImpedance(network: Network, row: number, fixture: Fixture, turn: number): Complex {
  if (fixture === 'one-port') {
    const gamma = new Complex(complexAt(network.s, 2 * row));
    return gamma.add(1).div(gamma.neg().add(1));
  }
  const { reflected, passed } = wavesAt(network, row);
  // The delay of the line that a part hangs from cancels in this ratio.
  if (fixture === 'shunt') return passed.div(reflected.mul(-2));
  // B of the chain matrix is the series arm of a Π. The other two arms are the lands, which a board has of its own.
  const ahead = new Complex({ abs: 1, arg: turn });
  const sum = reflected.mul(ahead).add(1);
  const through = passed.mul(ahead);
  return sum.mul(sum).sub(through.mul(through)).div(through.mul(2));
}
