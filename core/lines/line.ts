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

const BISECTIONS = 60;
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
  const { z0, effectivePermittivity } = wave;
  const byHand = line.model === 'textbook';
  const { conductor, dielectric, openEndExtension } = lossesOf(board, wave, width, frequency, byHand);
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
    warnings: byHand ? textbookWarnings(board, width, frequency, z0) : accurateWarnings(board, width, frequency),
  };
}

/**
 * The line of impedance `z0`. With the hand formulas, the result's `z0` is what their analysis gives back, which may
 * be 1 % off.
 */
export function synthesizeMicrostrip(line: Setting & { z0: number }): MicrostripLine {
  const { z0, substrate } = line;
  const waveAt = waveOn(line);
  checked(z0, 'The impedance', { above: 0 }, 'z0');
  const [leastRatio, mostRatio] = WIDTH_RATIOS;
  let narrow = leastRatio * substrate.height;
  let wide = mostRatio * substrate.height;
  const highest = waveAt(narrow).z0;
  const lowest = waveAt(wide).z0;
  if (!(lowest < highest)) throw beyondModel();
  if (z0 > highest || z0 < lowest) {
    const range = `${formatNumber(lowest, 3)} Ω to ${formatNumber(highest, 3)} Ω`;
    const ratios = `W/h from ${mostRatio} to ${leastRatio}`;
    throw new InputError(
      'out-of-range',
      `A ${formatNumber(z0)} Ω line cannot be made on this substrate, which gives ${range} (${ratios}).`,
      { field: 'z0' },
    );
  }
  if (line.model === 'textbook')
    return analyzeMicrostrip({ ...line, width: handSynthesis(substrate.er, z0).widthOverHeight * substrate.height });

  for (let step = 0; step < BISECTIONS; step++) {
    const middle = Math.sqrt(narrow * wide);
    if (waveAt(middle).z0 > z0) narrow = middle;
    else wide = middle;
  }
  const found = analyzeMicrostrip({ ...line, width: wide });
  if (Math.abs(found.z0 / z0 - 1) > SYNTHESIS_TOLERANCE) throw beyondModel();
  return found;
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

/** What follows from a wave, once that has proved to be a real one. The losses are in dB/m. */
function lossesOf(
  board: Required<Substrate>,
  wave: Wave,
  width: number,
  frequency: number,
  byHand: boolean,
): { conductor: number; dielectric: number; openEndExtension: number } {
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
