// A vendor measures a chip in series with a line, or from a line to ground. Either file gives the chip's impedance.
import { InputError } from '../errors.js';
import { S11, S21, S22 } from '../networks/flat.js';
import type { Network } from '../networks/network.js';
import { B, C, FORWARD, putQuotient, STRIDE, type Chain } from './chain.js';
import type { Placement } from './parts.js';

/** A row tells the fixtures apart if it misfits one by this much, and by `CONTRAST` times as much as the other. */
const CLEAR_MISFIT = 0.1;
const CONTRAST = 3;
/** Pads and lines turn the phase, so only this share of the rows is used, from the lowest up. */
const LOW_SHARE = 0.25;
/** With more misfit than this on average, the file is of a filter, a cable or the like. */
const MOST_MEAN_MISFIT = 0.35;

/** How a two-terminal part was measured. It is undefined for any other two-port, and for a plain wire. */
export function fixtureOf({ frequencies, s }: Network): Placement | undefined {
  const rows = Math.ceil(LOW_SHARE * frequencies.length);
  const total = { series: 0, shunt: 0 };
  let fixture: Placement | undefined;
  for (let row = 0; row < rows; row++) {
    const series = misfit(s, row, 1);
    const shunt = misfit(s, row, -1);
    total.series += series;
    total.shunt += shunt;
    if (shunt > Math.max(CLEAR_MISFIT, CONTRAST * series)) fixture ??= 'series';
    if (series > Math.max(CLEAR_MISFIT, CONTRAST * shunt)) fixture ??= 'shunt';
  }
  // A part that is nearly a wire has no clear row, but may still fit one fixture far better.
  if (total.shunt > CONTRAST * total.series) fixture ??= 'series';
  if (total.series > CONTRAST * total.shunt) fixture ??= 'shunt';
  return fixture && total[fixture] / rows < MOST_MEAN_MISFIT ? fixture : undefined;
}

/** |S21 ± Sii − 1| at the worse port. It is 0 in a series fixture with `sign` = 1, and in a shunt one with −1. */
function misfit(s: Float64Array, row: number, sign: 1 | -1): number {
  const at = 8 * row;
  const atPort = (entry: number): number =>
    Math.hypot(s[at + S21] + sign * s[at + entry] - 1, s[at + S21 + 1] + sign * s[at + entry + 1]);
  return Math.max(atPort(S11), atPort(S22));
}

/** Whether a file must be turned into an impedance to stand in this place. If not, it is used as it was measured. */
export function needsRemounting(network: Network, placement: Placement): boolean {
  const fixture = fixtureOf(network);
  if (fixture) return fixture !== placement;
  if (placement === 'series') return false;
  throw new InputError(
    'bad-value',
    'Only a part with two terminals can stand in shunt, and this file does not look like one that was measured ' +
      'in series or in shunt. Leave out “shunt” to use it as a two-port.',
  );
}

/**
 * From the chain of a part in the other fixture: its normalised admittance for use in shunt, or its impedance for use
 * in series. Both come from the transmission, as −Y21 and Z21, which leaves out the fixture's pads.
 */
export function remountedImmittance(measured: Chain, placement: Placement): Float64Array {
  const values = new Float64Array((2 * measured.length) / STRIDE);
  const divisor = placement === 'shunt' ? B : C;
  for (let at = 0, to = 0; at < measured.length; at += STRIDE, to += 2) {
    putQuotient(values, to, measured, at + FORWARD, at + divisor);
    // An error of calibration must not become a negative resistance.
    values[to] = Math.max(values[to], 0);
  }
  return values;
}
