import { suppliesById } from '../circuits/dc-paths.js';
import { partFigures, type PartFigures } from '../circuits/part-figures.js';
import { idOf, itemsOf, numbered, type Component, type LadderEnd, type Part, type PartId } from '../circuits/parts.js';
import { stripWarnings } from '../circuits/simulate.js';
import type { Substrate } from '../lines/substrate.js';
import type { Builder, Flaw } from './build.js';
import { isCopperLead } from './via.js';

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
  /** Of each inductor and capacitor as it is built, at `frequency`. */
  figures: Record<PartId, PartFigures | undefined>;
  /** The inductors in common leads that a board has as vias and tracks. */
  copperLeads: PartId[];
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
  const reactive = built.flatMap(itemsOf).filter((item) => item.kind === 'inductor' || item.kind === 'capacitor');
  const leads = built.flatMap((part) => (part.kind === 'network' && part.commonLead) || []);
  return {
    drawn,
    built,
    simulated: parts,
    supplyOf: suppliesById(drawn, kinds),
    figures: Object.fromEntries(reactive.map((item) => [idOf(item), partFigures(item as Component, frequency)])),
    copperLeads: builder.materials.substrate ? leads.filter(isCopperLead).map(idOf) : [],
    flaws,
    lineWarnings: stripWarnings(built, frequency).map(({ message }) => message),
    frequency,
    substrate: builder.materials.substrate,
  };
}
