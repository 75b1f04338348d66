// What a result says of the field solution that it stands on.
import type { CopperModel } from '../../copper/model.js';
import { copperRange, copperWarnings } from '../../copper/range.js';

export interface CopperReport {
  /** The size of its mesh. */
  cells: number;
  /** How many pads and ports it is solved at. */
  terminals: number;
  /** The top of the band and of the sweep that it was used for. */
  used: { bandTop: number; sweepTop: number };
  /** The highest frequency at which its solution holds. */
  range: number;
  /** What reaches past that, if anything: the `band`, or only the `sweep` outside it. */
  past?: 'band' | 'sweep';
  /** A sentence that gives the range and its cause, where something is past it. */
  warning?: string;
}

/** A goal for rejection is a promise too, so the top of its band, `stopTop`, counts as the band's does. */
export function reportCopper(copper: CopperModel, bandTop: number, sweepTop: number, stopTop = 0): CopperReport {
  const range = copperRange(copper);
  const [warning] = copperWarnings(copper, Math.max(bandTop, sweepTop));
  const past = Math.max(bandTop, stopTop) > range ? 'band' : 'sweep';
  const { cells, terminals } = copper;
  return { cells, terminals, used: { bandTop, sweepTop }, range, ...(warning && { past, warning: warning.message }) };
}
