// Holds a measurement to the design's goals.
import type { Band } from '../amplifiers/coverage.js';
import { GOAL_TOLERANCE, type Goals, type Reached } from '../amplifiers/verify.js';
import { judge } from '../sweeps/limit-lines.js';
import { fromDb } from '../values/decibels.js';
import { gammaToVswr } from '../values/reflection.js';
import { instabilitiesOf, type Instability } from './instabilities.js';
import type { Level, Measurement } from './measurement.js';

/**
 * Why a figure is not known: no file gives it, none does across its whole band, it was read through too much loss, or
 * it is a noise figure below 0 dB.
 */
export type Lack = 'no-data' | 'not-covered' | 'behind-pad' | 'impossible';

/** The worst of a figure where it was measured. */
interface Reading {
  value: number;
  frequency?: number;
  lack?: Lack;
}

export interface GoalCheck extends Reading {
  goal: keyof Goals;
  limit: number;
  /** Where the goal holds. */
  band: Band;
  /** A miss in the part of a band that was measured is a miss. */
  outcome: 'met' | 'missed' | 'not-measured';
}

export interface MeasuredVerdict {
  /** NaN for a figure that was not measured across the band. `minK` is the least in the sweep. */
  reached: Reached;
  /** What it reaches for each of the goals' `rejection`. */
  rejectionsDb: number[];
  /** One for each goal that is set. */
  checks: GoalCheck[];
  instabilities: Instability[];
  /** Where all four S-parameters were measured, so that its stability can be judged. */
  stabilityRange?: Band;
  /** Whether every goal was measured and met, and nothing that was measured shows it to be unstable. */
  met: boolean;
}

export interface MeasuredGoals {
  band: Band;
  goals: Goals;
  /** The frequencies over which the design was simulated, where `minK` holds. */
  range: Band;
}

/** Through more loss than this, an analyser's own error is as large as the reflection of a fair match. */
const MOST_PAD_LOSS_DB = 10.5;
/** A meter's scatter can put a very quiet amplifier this far below 0 dB. */
const LEAST_NOISE_DB = -0.1;

export function judgeMeasurement(measurement: Measurement, { band, goals, range }: MeasuredGoals): MeasuredVerdict {
  const { levels, padLossDb } = measurement;
  const worst = (level: Level, end: 'least' | 'most', where = band): Reading => {
    const series = levels[level];
    if (!series) return { value: NaN, lack: 'no-data' };
    const line = { quantity: level, band: where };
    const { value = NaN, frequency } =
      judge(series, { ...line, [end === 'least' ? 'atLeast' : 'atMost']: 0 }).worst ?? {};
    // With no level to miss, a line passes wherever there is data.
    const isCovered = judge(series, line).outcome === 'pass';
    return { value, frequency, ...(!isCovered && { lack: 'not-covered' }) };
  };
  const vswr = (level: Level, lossDb: number): Reading => {
    const reading = worst(level, 'most');
    if (Number.isNaN(reading.value)) return reading;
    const value = gammaToVswr({ re: Math.sqrt(fromDb(reading.value)), im: 0 }) ?? Infinity;
    return { ...reading, value, ...(lossDb > MOST_PAD_LOSS_DB && { lack: 'behind-pad' }) };
  };

  const gain = worst('s21', 'least');
  const isNoiseImpossible = worst('nf', 'least').value < LEAST_NOISE_DB;
  const readings: Record<keyof Reached, Reading> = {
    minGainDb: gain,
    maxNfDb: { ...worst('nf', 'most'), ...(isNoiseImpossible && { lack: 'impossible' }) },
    maxVswrIn: vswr('s11', padLossDb.input),
    maxVswrOut: vswr('s22', padLossDb.output),
    maxRippleDb: { value: worst('s21', 'most').value - gain.value, lack: gain.lack },
    minK: worst('k', 'least', range),
  };
  const isKHidden = levels.k && Math.max(padLossDb.input, padLossDb.output) > MOST_PAD_LOSS_DB;
  if (isKHidden) readings.minK.lack = 'behind-pad';

  const figures = Object.keys(readings) as (keyof Reached)[];
  const rejections = (goals.rejection ?? []).map(({ band: stopBand, minDb }) => {
    const stop = worst('s21', 'most', stopBand);
    const reading = { value: gain.value - stop.value, frequency: stop.frequency, lack: gain.lack ?? stop.lack };
    return checkOf('rejection', minDb, stopBand, reading);
  });
  const checks = figures.flatMap((goal) => {
    const limit = goals[goal];
    return limit === undefined ? [] : checkOf(goal, limit, goal === 'minK' ? range : band, readings[goal]);
  });
  checks.push(...rejections);

  const known = ({ value, lack }: Reading): number => (lack || !Number.isFinite(value) ? NaN : value);
  const reached = Object.fromEntries(figures.map((goal) => [goal, known(readings[goal])])) as Reached;
  if (!isKHidden) reached.minK = readings.minK.value;
  const instabilities = instabilitiesOf(measurement);
  const rows = isKHidden ? undefined : levels.mu?.rows;
  return {
    reached,
    rejectionsDb: rejections.map(known),
    checks,
    instabilities,
    ...(rows && { stabilityRange: [rows[0], rows[rows.length - 1]] }),
    met: checks.every(({ outcome }) => outcome === 'met') && instabilities.every(({ isWithinError }) => isWithinError),
  };
}

function checkOf(goal: keyof Goals, limit: number, band: Band, reading: Reading): GoalCheck {
  const { value, lack } = reading;
  const shortfall = goal.startsWith('max') ? value - limit : limit - value;
  const isTrusted = lack === undefined || lack === 'not-covered';
  let outcome: GoalCheck['outcome'] = lack ? 'not-measured' : 'met';
  if (isTrusted && shortfall > GOAL_TOLERANCE) outcome = 'missed';
  return { ...reading, goal, limit, band, outcome };
}
