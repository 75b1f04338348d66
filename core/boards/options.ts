// What a layout needs to know besides its ladder. There are no formulas here, so that the elements may import it.
import type { ChipSize, LadderEnd, PartId } from '../circuits/parts.js';
import type { Substrate } from '../lines/substrate.js';
import type { AddedPart } from './board.js';
import type { Pinout } from './packages.js';

/**
 * The nodes of one stage's bias network. `input` and `output` are the cold ends of the feeds on those sides, and
 * `base` is the base of the PNP transistor of active bias. `supply`, `negative` and `ground` are shared by all stages.
 */
export type BiasNode = 'input' | 'divider' | 'output' | 'sense' | 'base' | 'supply' | 'negative' | 'ground';

export type BiasPart = AddedPart & { nodes: [BiasNode, BiasNode] };

/**
 * One stage's bias network, as the layout routes it. Any number of parts may go from any node to `ground`. Other parts
 * may stand in these places, and several in one place are in parallel:
 *
 * - `input` to `divider`, `output` to `sense`, and `sense` to `supply`. Where there is none, a track joins the two.
 * - `divider` to `output`, to `sense`, to `supply` or to `negative`; only one of these.
 * - `base` to `supply`.
 */
export interface StageWiring {
  parts: BiasPart[];
  /** In SOT-23, with pins B, E and C. Its emitter is on `sense`, and its collector on `divider`. */
  pnp?: { id: PartId; value: string };
  /** Whether the cold ends of the input's feeds go straight to ground, as a self-biased FET's do. */
  groundedInput?: boolean;
}

export interface BoardWiring {
  /** One for each transistor, from the input. Their parts' ids are not those of the ladder. */
  stages: StageWiring[];
  /** For the silkscreen at J3, and at J4 where a stage uses `negative`. */
  supplyVolts: number;
  negativeVolts?: number;
}

export interface LayoutOptions {
  substrate: Substrate;
  /** The middle of the band, for the feeds' width and the bypass capacitors' value. */
  frequency: number;
  /** A number is the impedance of a feed line. 50 Ω at both ends by default. */
  ends?: [LadderEnd, LadderEnd];
  /** Of the parts that state no size, and of the bypass capacitors. 0402 by default. */
  chip?: ChipSize;
  /** One for each transistor, from the input. Without one it is a SOT-343 with the pins BECE. */
  pinouts?: (Pinout | undefined)[];
  /** With it the board is orderable. A feed whose cold end has no capacitor in it is given one. */
  wiring?: BoardWiring;
  /** Finding room for the names takes most of the time, so a search that shows no board turns it off. */
  silkscreen?: boolean;
}
