// The layers that a house must make, so that the ground lies as far under the top copper as was simulated.
import { MM } from '../../boards/boxes.js';
import { isEpoxy } from '../../boards/simulation/board-variations.js';
import type { Substrate } from '../../lines/substrate.js';

/** The low-cost houses make no two-layer board on thinner FR-4, and it would not carry a connector. */
const THINNEST_CORE = 0.3 * MM;
/** What such houses make by default. */
const FOUR_LAYER_THICKNESS = 1.6 * MM;

/** Thin FR-4 is the prepreg under the top layer of a four-layer board. Both inner layers are then whole ground. */
export function innerLayersOf(substrate: Substrate): string[] {
  return isEpoxy(substrate) && substrate.height < THINNEST_CORE ? ['In1', 'In2'] : [];
}

export const hasFourLayers = (substrate: Substrate): boolean => innerLayersOf(substrate).length > 0;
export const copperLayerCount = (substrate: Substrate): number => 2 + innerLayersOf(substrate).length;

/** What an edge connector has to fit. */
export function boardThickness(substrate: Substrate): number {
  return hasFourLayers(substrate) ? FOUR_LAYER_THICKNESS : substrate.height;
}
