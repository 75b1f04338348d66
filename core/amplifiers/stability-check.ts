// An amplifier is unconditionally stable if it does not oscillate between ends of Z0, and μ ≥ 1 at its ports.
// The first is Rollett's proviso, without which μ and K mean nothing.
import { checkLoops, coarseSteps, isQuiet, type LoopCheck } from '../circuits/oscillation.js';
import { poleFrequency } from '../circuits/pole-frequency.js';
import type { CircuitModel, Sweep } from '../circuits/sweep.js';
import { runsWhere } from '../networks/ranges.js';
import { placeholdersOf } from '../networks/network.js';
import { STABILITY_EDGE } from '../values/constants.js';
import { fromDb } from '../values/decibels.js';
import { curveOf, withLoopsResolved } from './closer-look.js';
import type { Band, Coverage } from './coverage.js';

/** The least or the greatest value of a figure, and where it is. */
export interface Extreme {
  value: number;
  frequency: number;
}

export interface StabilityCheck extends LoopCheck {
  /** Wherever it was simulated, no loop oscillates or is undecided, μ ≥ 1 and loop gain < 1. */
  stable: boolean;
  /** Whether that covers the whole range of every transistor's file, with no gaps and no placeholders. */
  complete: boolean;
  /** The S-parameters, such as S11, that a file seems not to have measured. With any, `stable` means nothing. */
  placeholders: string[];
  /** Where a file has no data between two of its rows. */
  gaps: Band[];
  /** The margin at its ports. */
  leastK: Extreme;
  /** A DC block holds this near 1 however safe the amplifier is. */
  leastMu: Extreme;
  mostLoopGain: Extreme;
  /** Where it may oscillate. */
  doubtful: Band[];
}

/** How much more gain its transistors could have before it oscillates between ends of Z0, and where it then would. */
export interface GainMargin {
  db: number;
  frequency: number;
}

/** A larger gain margin than the last of these is not looked for. */
const TRIAL_MARGINS_DB = [3, 6, 12, 20];
const MARGIN_RESOLUTION_DB = 0.2;

/** Whether the ports are safe at one point of a sweep. */
function isSafeAt(sweep: Sweep, point: number): boolean {
  return sweep.mu(point) >= 1 - STABILITY_EDGE && sweep.portLoopGain(point) < 1;
}

export function hasSafePorts(sweep: Sweep): boolean {
  for (let point = 0; point < sweep.frequencies.length; point++) if (!isSafeAt(sweep, point)) return false;
  return true;
}

/** The test of the loops, for a sweep of the model whose points may be far apart. */
export function loopsOf(model: CircuitModel, sweep: Sweep): LoopCheck {
  const loci = sweep.returnRatios();
  return coarseSteps(sweep, loci).length === 0 ? checkLoops(sweep, loci) : checkLoops(withLoopsResolved(model, sweep));
}

export function isStable(model: CircuitModel, sweep: Sweep): boolean {
  return hasSafePorts(sweep) && isQuiet(loopsOf(model, sweep));
}

/** `sweep` is at the frequencies of `closerLook`. */
export function checkStability(model: CircuitModel, sweep: Sweep, coverage: Coverage): StabilityCheck {
  const { frequencies } = sweep;
  const hasData = (frequency: number): boolean =>
    frequency >= coverage.range[0] &&
    frequency <= coverage.range[1] &&
    !coverage.gaps.some(([low, high]) => frequency > low && frequency < high);
  const { oscillations, undecided } = checkLoops(sweep);
  const loops = { oscillations: oscillations.map((inPhase) => poleFrequency(model, inPhase, hasData)), undecided };
  const unsafe = runsWhere(frequencies, (point) => !isSafeAt(sweep, point));
  const hidden = [...new Set([...loops.oscillations, ...loops.undecided])]
    .filter((frequency) => !unsafe.some(([low, high]) => frequency >= low && frequency <= high))
    .map((frequency): Band => [frequency, frequency]);
  const doubtful = [...unsafe, ...hidden].sort((a, b) => a[0] - b[0]);
  const placeholders = [...new Set(model.files.flatMap(({ network }) => placeholdersOf(network)))];
  const { gaps } = coverage;
  const isCovered = coverage.range.every((edge, end) => edge === coverage.transistorRange[end]);
  return {
    ...loops,
    stable: doubtful.length === 0,
    complete: isCovered && gaps.length === 0 && placeholders.length === 0,
    placeholders,
    gaps,
    leastK: extremeOf(frequencies, curveOf(sweep, 'k'), -1),
    leastMu: extremeOf(frequencies, curveOf(sweep, 'mu'), -1),
    mostLoopGain: extremeOf(frequencies, curveOf(sweep, 'portLoopGain'), 1),
    doubtful,
  };
}

/** The greatest value with `sign` = 1, and the least with −1. */
function extremeOf(frequencies: Float64Array, values: Float64Array, sign: 1 | -1): Extreme {
  const at = values.reduce((best, value, point) => (sign * value > sign * values[best] ? point : best), 0);
  return { value: values[at], frequency: frequencies[at] };
}

/** It is 0 dB for a circuit that oscillates already, and undefined for one that does not with 20 dB more. */
export function gainMarginOf(sweep: Sweep): GainMargin | undefined {
  const oscillationWith = (db: number): number | undefined =>
    checkLoops(sweep, sweep.returnRatios(Math.sqrt(fromDb(db)))).oscillations[0];
  let quietDb = 0;
  for (let db of [0, ...TRIAL_MARGINS_DB]) {
    let frequency = oscillationWith(db);
    if (frequency === undefined) {
      quietDb = db;
      continue;
    }
    while (db - quietDb > MARGIN_RESOLUTION_DB) {
      const middle = (quietDb + db) / 2;
      const found = oscillationWith(middle);
      if (found === undefined) quietDb = middle;
      else db = middle;
      frequency = found ?? frequency;
    }
    return { db: quietDb, frequency };
  }
  return undefined;
}
