import { suppliesById } from '../circuits/bias.js';
import { numbered, type LadderEnd, type Part, type PartId } from '../circuits/parts.js';
import { stripWarnings } from '../circuits/simulate.js';
import type { Substrate } from '../lines/substrate.js';
import type { Builder, Flaw } from './build.js';

/** A ladder as it is drawn and as it is built. An item has the same id in both, and in the layout. */
export interface Circuit {
  /** With ideal lines, and the index of a file for each network. */
  drawn: Part<number>[];
  /** With each part's Q, and with microstrip where there is a substrate. */
  built: Part<number>[];
  /** `built`, with the copper that joins its parts on a substrate. */
  simulated: Part<number>[];
  /** The supply at the cold end of each feed, by the feed's id. */
  supplyOf: Record<PartId, string | undefined>;
  flaws: Flaw[];
  /** The limits of the microstrip model that its lines are outside. */
  lineWarnings: string[];
  frequency: number;
  substrate?: Substrate;
}

/** It numbers the items from left to right. */
export function describeCircuit(
  ladder: Part<number>[],
  builder: Builder,
  frequency: number,
  ends: [LadderEnd, LadderEnd],
  kinds?: Parameters<typeof suppliesById>[1],
): Circuit {
  const drawn = numbered(ladder);
  const { built, parts, flaws } = builder.assemble(drawn, ends);
  return {
    drawn,
    built,
    simulated: parts,
    supplyOf: suppliesById(drawn, kinds),
    flaws,
    lineWarnings: stripWarnings(built, frequency).map(({ message }) => message),
    frequency,
    substrate: builder.materials.substrate,
  };
}
