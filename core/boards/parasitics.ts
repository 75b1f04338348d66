// What lands, scraps of track and vias add to a circuit.
import { BODY_HENRIES } from '../circuits/chips.js';
import type { ChipSize } from '../circuits/parts.js';
import type { Substrate } from '../lines/substrate.js';
import { SPEED_OF_LIGHT } from '../values/constants.js';
import { RULES } from './board.js';
import { CHIP_LANDS, TRACK, VIA_SETBACK } from './lands.js';
import { mutualInductance, stripInductance, viaRowInductance, viasAcross } from './via.js';

// These were fitted to the field solver, on about a hundred amplifiers of 0.9 to 5.8 GHz.
/**
 * The copper between two pads is short, so it has more capacitance and less inductance than so much of a long track.
 * It acts as a wider line, and as a wider one still where it takes in the fringe at a line's end.
 */
const LAND = { width: 0.85e-3, widthPerHeight: 1.1, widerAtLine: 1.7 };
/** The share of a long track's inductance that a scrap of track beside a chip has. */
const SHORT_TRACK_SHARE = 0.46;
/** The land that a package's pad stands for, and the track on each side that reaches a feedback path's chips. */
export const PACKAGE_REACH = 0.55e-3;
export const FEEDBACK_TRACK = 3.5e-3;

export function landWidth({ height }: Substrate, isAtLine = false): number {
  return (LAND.width + LAND.widthPerHeight * height) * (isAtLine ? LAND.widerAtLine : 1);
}

/** In farads for each metre, by Schneider's effective permittivity. */
export function landCapacitance(substrate: Substrate): number {
  const { er, height } = substrate;
  const width = landWidth(substrate);
  const effective = (er + 1) / 2 + (er - 1) / 2 / Math.sqrt(1 + (10 * height) / width);
  return effective / (SPEED_OF_LIGHT ** 2 * stripInductance(height, width));
}

export function trackInductance({ height }: Substrate, length: number): number {
  return SHORT_TRACK_SHARE * length * stripInductance(height, TRACK);
}

/** No other current through the board is near this via, so it has the whole inductance of a tube. */
export function padToGround(substrate: Substrate, chip: ChipSize): number {
  return (
    trackInductance(substrate, CHIP_LANDS[chip].pad / 2 + VIA_SETBACK) +
    mutualInductance(substrate.height, RULES.viaDrill / 2)
  );
}

/** A bypass capacitor is so large that only its inductance counts, with that of its lands and its via. */
export function bypassInductance(substrate: Substrate, chip: ChipSize): number {
  return BODY_HENRIES[chip] + trackInductance(substrate, CHIP_LANDS[chip].pad / 2) + padToGround(substrate, chip);
}

/** How much longer a shorted stub seems for its vias, or for its bypass capacitor if it is a feed. */
export function stubExtension(substrate: Substrate, width: number, chip: ChipSize, isFeed: boolean): number {
  const { height } = substrate;
  const henries = isFeed ? bypassInductance(substrate, chip) : viaRowInductance(height, viasAcross(width));
  return henries / stripInductance(height, width);
}
