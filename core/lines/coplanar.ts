// A grounded coplanar line is a microstrip, plus what the grounds at its sides add. So it becomes one at wide gaps.
import { InputError, type Problem } from '../errors.js';
import { checked } from '../values/check.js';
import { VACUUM_IMPEDANCE } from '../values/constants.js';
import { formatNumber } from '../values/format.js';
import { accurateWave, type Wave } from './accurate.js';
import { sideGrounds, type CrossSection } from './cross-section-field.js';
import { analyzeMicrostrip, lineOfWave, widthFor, type MicrostripLine } from './line.js';
import { DB_PER_NEPER, dielectricLoss, roughnessFactor, surfaceResistance } from './loss.js';
import { checkedSubstrate, type Substrate } from './substrate.js';
import { outsideModel } from './validity.js';

/** Its `openEndExtension` is NaN, since that depends on how near the ground comes to the end. */
export interface CoplanarLine extends MicrostripLine {
  gap: number;
}

interface Setting {
  substrate: Substrate;
  /** From each edge of the strip to the ground beside it. */
  gap: number;
  frequency: number;
}

/** The gaps and widths, in heights, for which the field's panels are fine enough. */
const LEAST_RATIO = 0.002;
/** Grounds further than this many heights away change nothing. */
const MOST_GAP_RATIO = 1e4;
/** Metal thinner than this share of the width or the gap has the field of a sheet. */
const SHEET_SHARE = 1e-4;
/** A sheet's edges would have infinite loss, so for the loss it is this share of the width or the gap thick. */
const LEAST_LOSSY_SHARE = 0.01;
/** The share of the smallest size by which Wheeler's rule moves the walls. */
const WHEELER_STEP = 1e-3;
/** Past this change of εeff, and with this share of the field on the side grounds, dispersion is only an estimate. */
const DOUBTFUL_DISPERSION = 0.02;
const COPLANAR_SHARE = 0.1;

export function analyzeCoplanar(line: Setting & { width: number }): CoplanarLine {
  return coplanarAtAnyFrequency(line)(line.frequency);
}

/** The line of impedance `z0` that has this gap. */
export function synthesizeCoplanar(line: Setting & { z0: number }): CoplanarLine {
  const { z0, substrate } = line;
  const width = widthFor(z0, substrate.height, (each) => coplanarWave({ ...line, width: each }), 'with this gap');
  return analyzeCoplanar({ ...line, width });
}

/** Z0 and εeff alone, which is quicker. */
export function coplanarWave(line: Setting & { width: number }): Wave {
  const board = checkedSubstrate(line.substrate);
  const frequency = checked(line.frequency, 'The frequency', { above: 0 }, 'frequency');
  return dispersed(staticLine(board, line.width, line.gap), board, line.width, frequency);
}

/** Solves the field once, for a sweep. */
export function coplanarAtAnyFrequency(
  line: Omit<Setting, 'frequency'> & { width: number },
): (frequency: number) => CoplanarLine {
  const { width, gap } = line;
  const board = checkedSubstrate(line.substrate);
  const atRest = staticLine(board, width, gap);
  const addedGrowth = wheelerGrowth(atRest.section) / board.height;

  return (frequency) => {
    const strip = analyzeMicrostrip({ substrate: board, width, frequency });
    const wave = dispersed(atRest, board, width, frequency);
    // By Wheeler's rule R = Rs·(dC/dn)/C², for the capacitance in air. The strip's dC/dn and the grounds' add up.
    const ofStrip = (2 * strip.z0 * strip.conductorLossDbPerMetre * atRest.stripInAir ** 2) / DB_PER_NEPER;
    const ofGrounds = surfaceResistance(board, frequency) * roughnessFactor(board, frequency) * addedGrowth;
    const resistance = (ofStrip + ofGrounds) / atRest.inAir ** 2;
    const losses = {
      conductor: (DB_PER_NEPER * resistance) / (2 * wave.z0),
      dielectric: dielectricLoss(board, wave, frequency),
      openEndExtension: NaN,
    };
    const warnings = [...strip.warnings, ...dispersionWarnings(atRest, wave)];
    return { ...lineOfWave(width, wave, frequency, losses, warnings), gap };
  };
}

/** Capacitances are per length, over ε0. */
interface StaticLine extends Wave {
  section: CrossSection;
  strip: Wave;
  stripInAir: number;
  inAir: number;
  /** The share of the field that ends on the side grounds. */
  share: number;
}

function staticLine(board: Required<Substrate>, width: number, gap: number): StaticLine {
  const section = sectionOf(board, width, gap);
  const strip = accurateWave(board, width, 0);
  const stripInAir = VACUUM_IMPEDANCE / (strip.z0 * Math.sqrt(strip.effectivePermittivity));
  const { addedCapacitance, share } = sideGrounds(section, board.er);
  const inAir = stripInAir + sideGrounds(section, 1).addedCapacitance;
  const onSlab = stripInAir * strip.effectivePermittivity + addedCapacitance;
  const z0 = VACUUM_IMPEDANCE / Math.sqrt(inAir * onSlab);
  return { z0, effectivePermittivity: onSlab / inAir, section, strip, stripInAir, inAir, share };
}

function sectionOf({ height, thickness }: Required<Substrate>, width: number, gap: number): CrossSection {
  const ratioOf = (size: number, noun: string, field: string): number => {
    const ratio = checked(size, noun, { above: 0 }, field) / height;
    if (ratio >= LEAST_RATIO) return ratio;
    const message = `${noun} must be at least ${LEAST_RATIO} of the height, not ${formatNumber(ratio, 2)} of it.`;
    throw new InputError('out-of-range', `${message} Check its unit.`, { field });
  };
  const section = {
    width: ratioOf(width, 'The width', 'width'),
    gap: Math.min(ratioOf(gap, 'The gap', 'gap'), MOST_GAP_RATIO),
    thickness: thickness / height,
  };
  const isSheet = section.thickness < SHEET_SHARE * Math.min(section.width, section.gap, 1);
  return isSheet ? { ...section, thickness: 0 } : section;
}

/** Only the field that goes to the plane below disperses as a microstrip's does. */
function dispersed(atRest: StaticLine, board: Required<Substrate>, width: number, frequency: number): Wave {
  const strip = accurateWave(board, width, frequency);
  const shifted = (key: keyof Wave): number =>
    atRest[key] * (1 + (1 - atRest.share) * (strip[key] / atRest.strip[key] - 1));
  return { z0: shifted('z0'), effectivePermittivity: shifted('effectivePermittivity') };
}

/** How fast the added capacitance in air grows as every wall moves out of its metal, the plane's too. */
function wheelerGrowth({ width, gap, thickness }: CrossSection): number {
  const lossyThickness = Math.max(thickness, LEAST_LOSSY_SHARE * Math.min(width, gap, 1));
  const step = WHEELER_STEP * Math.min(width, gap, lossyThickness, 1);
  const addedAt = (move: number): number => {
    const height = 1 - 2 * move;
    const moved = {
      width: (width + 2 * move) / height,
      gap: (gap - 2 * move) / height,
      thickness: (lossyThickness + 2 * move) / height,
    };
    return sideGrounds(moved, 1).addedCapacitance;
  };
  return (addedAt(step) - addedAt(0)) / step;
}

function dispersionWarnings(atRest: StaticLine, wave: Wave): Problem[] {
  const change = wave.effectivePermittivity / atRest.effectivePermittivity - 1;
  if (change < DOUBTFUL_DISPERSION || atRest.share < COPLANAR_SHARE) return [];
  const percent = formatNumber(100 * change, 2);
  return [outsideModel(`Dispersion raises εeff by about ${percent} % here, which is only an estimate for this line.`)];
}
