// The sizes that the layout and its quick models share.
import type { ChipSize } from '../circuits/parts.js';

/** A chip's two square pads, the gap between them, and its body. */
export const CHIP_LANDS: Record<ChipSize, { pad: number; gap: number; length: number; width: number }> = {
  '0402': { pad: 0.6e-3, gap: 0.4e-3, length: 1e-3, width: 0.5e-3 },
  '0603': { pad: 0.9e-3, gap: 0.7e-3, length: 1.6e-3, width: 0.8e-3 },
};
export const USUAL_CHIP: ChipSize = '0402';

/** The width of the copper that joins parts. It is that of the smallest pad, so that their edges line up. */
export const TRACK = CHIP_LANDS['0402'].pad;
/** Between the pads of two parts, which leaves a web of solder mask, and between copper that must not touch. */
export const SPACING = 0.3e-3;
/** From a pad to the middle of its via, so that solder does not run down the hole. */
export const VIA_SETBACK = 0.4e-3;
export const VIA_PITCH = 0.8e-3;

const SHORTEST_FEED = 2e-3;
const FEED_WIDTHS = 1.5;

/** Of the line from a port to the first part, on a board with no connectors. */
export function feedLength(width: number): number {
  return Math.max(FEED_WIDTHS * width, SHORTEST_FEED);
}

/** A transistor has most gain far below the band, so a bypass has these few ohms from this share of it upwards. */
const BYPASS = { ohms: 1.5, fromShare: 0.1 };
const BYPASS_FARADS = [100e-12, 1e-9, 10e-9, 100e-9, 1e-6];

/** The smallest usual value that will do for a band at this frequency. */
export function bypassFarads(frequency: number): number {
  const least = 1 / (2 * Math.PI * BYPASS.fromShare * frequency * BYPASS.ohms);
  return BYPASS_FARADS.find((farads) => farads >= least) ?? Math.max(...BYPASS_FARADS);
}
