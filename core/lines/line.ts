import { ROUNDING, SPEED_OF_LIGHT } from '../values/constants.js';
import { InputError, quoted, type Problem } from '../errors.js';
import { checked } from '../values/check.js';
import { formatNumber } from '../values/format.js';
import { accurateWave, openEndRatio, type Wave } from './accurate.js';
import {
  currentDistributionFactor,
  DB_PER_NEPER,
  dielectricLoss,
  plainConductorLoss,
  roughnessFactor,
} from './loss.js';
import { checkedSubstrate, type Substrate } from './substrate.js';
import { handSynthesis, textbookWave } from './textbook.js';
import { accurateWarnings, textbookWarnings, WIDTH_RATIOS } from './validity.js';

/** `accurate` has thickness, dispersion and roughness. `textbook` is the quasi-static hand formulas. */
export type MicrostripModel = 'accurate' | 'textbook';

export interface MicrostripLine {
  width: number;
  z0: number;
  effectivePermittivity: number;
  wavelength: number;
  /** Phase delay, in s/m. */
  delayPerMetre: number;
  lossDbPerMetre: number;
  conductorLossDbPerMetre: number;
  dielectricLossDbPerMetre: number;
  /** How much longer an open end makes the line seem. */
  openEndExtension: number;
  /** The limits of the model that this line is outside. */
  warnings: Problem[];
}

interface Setting {
  substrate: Substrate;
  frequency: number;
  model?: MicrostripModel;
}

/** The losses are in dB/m. */
interface Losses {
  conductor: number;
  dielectric: number;
  openEndExtension: number;
}

const MOST_STEPS = 100;
const CONVERGED = 1e-12;
/** A synthesis that misses its impedance by more than this share has met a jump in the model. */
const SYNTHESIS_TOLERANCE = 1e-6;
/** A real εeff is at least 1. The formulas dip a little below that for a thick strip in air. */
const LEAST_EFFECTIVE_PERMITTIVITY = 0.5;

/** Checks the setting once, and returns the wave for any width. */
export function waveOn({ substrate, frequency, model = 'accurate' }: Setting): (width: number) => Wave {
  const board = checkedSubstrate(substrate);
  checked(frequency, 'The frequency', { above: 0 }, 'frequency');
  if (model === 'textbook') return (width) => textbookWave(board.er, width / board.height);
  if (model === 'accurate') return (width) => accurateWave(board, width, frequency);
  throw new InputError('bad-value', `${quoted(String(model))} is not a model. Use accurate or textbook.`, {
    field: 'model',
  });
}

export function analyzeMicrostrip(line: Setting & { width: number }): MicrostripLine {
  const { frequency, width } = line;
  const wave = waveOn(line)(checked(width, 'The width', { above: 0 }, 'width'));
  const board = checkedSubstrate(line.substrate);
  const byHand = line.model === 'textbook';
  const losses = lossesOf(board, wave, width, frequency, byHand);
  const warnings = byHand
    ? textbookWarnings(board, width, frequency, wave.z0)
    : accurateWarnings(board, width, frequency);
  return lineOfWave(width, wave, frequency, losses, warnings);
}

export function lineOfWave(
  width: number,
  { z0, effectivePermittivity }: Wave,
  frequency: number,
  { conductor, dielectric, openEndExtension }: Losses,
  warnings: Problem[],
): MicrostripLine {
  const delayPerMetre = Math.sqrt(effectivePermittivity) / SPEED_OF_LIGHT;
  return {
    width,
    z0,
    effectivePermittivity,
    wavelength: 1 / (delayPerMetre * frequency),
    delayPerMetre,
    lossDbPerMetre: conductor + dielectric,
    conductorLossDbPerMetre: conductor,
    dielectricLossDbPerMetre: dielectric,
    openEndExtension,
    warnings,
  };
}

/**
 * The line of impedance `z0`. With the hand formulas, the result's `z0` is what their analysis gives back, which may
 * be 1 % off.
 */
export function synthesizeMicrostrip(line: Setting & { z0: number }): MicrostripLine {
  const { z0, substrate } = line;
  const waveAt = waveOn(line);
  const where = 'on this substrate';
  if (line.model !== 'textbook')
    return analyzeMicrostrip({ ...line, width: widthFor(z0, substrate.height, waveAt, where) });
  checkedWidthRange(z0, substrate.height, waveAt, where);
  return analyzeMicrostrip({ ...line, width: handSynthesis(substrate.er, z0).widthOverHeight * substrate.height });
}

/** A width that was tried, as its logarithm, with that of its impedance over the one that is wanted. */
interface Trial {
  logWidth: number;
  miss: number;
}

/**
 * The width that has impedance `z0`, by false position in the Illinois form. It takes few steps, since each may be a
 * field solution. `where` ends the sentence that says that there is none.
 */
export function widthFor(z0: number, height: number, waveAt: (width: number) => Wave, where: string): number {
  let [older, newer] = checkedWidthRange(z0, height, waveAt, where);
  for (let step = 0; step < MOST_STEPS && Math.abs(newer.miss) > CONVERGED; step++) {
    const logWidth = (older.logWidth * newer.miss - newer.logWidth * older.miss) / (newer.miss - older.miss);
    const miss = Math.log(waveAt(Math.exp(logWidth)).z0 / z0);
    // Halving the miss of an end that stays keeps it from holding the steps back.
    older = miss * newer.miss < 0 ? newer : { ...older, miss: older.miss / 2 };
    newer = { logWidth, miss };
  }
  if (!(Math.abs(newer.miss) <= SYNTHESIS_TOLERANCE)) throw beyondModel();
  return Math.exp(newer.logWidth);
}

/** The narrowest and the widest line of the model, between which `z0` must lie. */
function checkedWidthRange(z0: number, height: number, waveAt: (width: number) => Wave, where: string): Trial[] {
  checked(z0, 'The impedance', { above: 0 }, 'z0');
  const widths = WIDTH_RATIOS.map((ratio) => ratio * height);
  const impedances = widths.map((width) => waveAt(width).z0);
  const [highest, lowest] = impedances;
  if (!(lowest < highest)) throw beyondModel();
  if (z0 > highest || z0 < lowest) {
    const range = `${formatNumber(lowest, 3)} Ω to ${formatNumber(highest, 3)} Ω`;
    const ratios = `W/h from ${WIDTH_RATIOS[1]} to ${WIDTH_RATIOS[0]}`;
    const message = `A ${formatNumber(z0)} Ω line cannot be made ${where}, which gives ${range} (${ratios}).`;
    throw new InputError('out-of-range', message, { field: 'z0' });
  }
  return widths.map((width, end) => ({ logWidth: Math.log(width), miss: Math.log(impedances[end] / z0) }));
}

/** The accurate model for a sweep's inner loop: no warnings, and 0 Hz allowed. */
export function stripWave(
  board: Required<Substrate>,
  width: number,
  frequency: number,
): { z0: number; nepersPerMetre: number; radiansPerMetre: number; openEndExtension: number } {
  const wave = accurateWave(board, width, frequency);
  const { conductor, dielectric, openEndExtension } = lossesOf(board, wave, width, frequency, false);
  const radiansPerMetre = (2 * Math.PI * frequency * Math.sqrt(wave.effectivePermittivity)) / SPEED_OF_LIGHT;
  return {
    z0: wave.z0,
    nepersPerMetre: frequency > 0 ? (conductor + dielectric) / DB_PER_NEPER : 0,
    radiansPerMetre,
    openEndExtension,
  };
}

/** What follows from a wave, once that has proved to be a real one. */
function lossesOf(board: Required<Substrate>, wave: Wave, width: number, frequency: number, byHand: boolean): Losses {
  const { z0, effectivePermittivity } = wave;
  const isRealImpedance = z0 > 0 && z0 < Infinity;
  const isRealPermittivity =
    effectivePermittivity > LEAST_EFFECTIVE_PERMITTIVITY && effectivePermittivity <= board.er * (1 + ROUNDING);
  if (!isRealImpedance || !isRealPermittivity) throw beyondModel();

  const correction = byHand ? 1 : currentDistributionFactor(wave) * roughnessFactor(board, frequency);
  return {
    conductor: plainConductorLoss(board, wave, width, frequency) * correction,
    dielectric: dielectricLoss(board, wave, frequency),
    openEndExtension: board.height * openEndRatio(width / board.height, board.er, effectivePermittivity),
  };
}

function beyondModel(): InputError {
  return new InputError(
    'out-of-range',
    'This line is so far outside the model’s range that it has no answer. ' +
      'Check the units of the height, the width and the frequency.',
  );
}
