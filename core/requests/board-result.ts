// What a result says of the board that it stands on.
import type { Board } from '../boards/board.js';
import type { Materials } from '../boards/build.js';
import type { Problem } from '../errors.js';

export interface BoardResult {
  /**
   * What the figures come from: a `schematic` with no substrate, the `provisional` models of a board's lands and vias,
   * or the `board` with its copper solved.
   */
  basis: 'schematic' | 'provisional' | 'board';
  /** The layout, wherever there is one. */
  board?: Board;
  /** Given once the board is solved. */
  copper?: CopperReport;
  /** Why the board cannot be laid out or solved, so that the figures stay provisional. */
  boardProblem?: Problem;
  /** Provisional results with the same one wait for the same copper. @internal */
  geometry?: string;
}

export interface CopperReport {
  /** The size of its mesh. */
  cells: number;
  /** How many pads and ports it is solved at. */
  terminals: number;
  /** The top of the band and of the sweep that it was used for. @internal */
  used: { bandTop: number; sweepTop: number };
  /** The highest frequency at which its solution holds. */
  range: number;
  /** What reaches past that, if anything: the `band`, or only the `sweep` outside it. */
  past?: 'band' | 'sweep';
  /** A sentence that gives the range and its cause, where something is past it. */
  warning?: string;
}

/** Of figures from the ladder engine. */
export function ladderBasis({ substrate }: Materials): BoardResult['basis'] {
  return substrate ? 'provisional' : 'schematic';
}
