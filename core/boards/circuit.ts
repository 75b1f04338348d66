import { supplies } from '../circuits/bias.js';
import { designators, type Part } from '../circuits/parts.js';
import { stripWarnings } from '../circuits/simulate.js';
import type { Substrate } from '../lines/substrate.js';
import type { Builder, End, Flaw } from './build.js';
import type { Layout } from './layout.js';

/** A ladder as it is drawn and as it is built. Both have the same items, in the same order. */
export interface Circuit {
  /** With ideal lines, and the index of a file for each network. */
  drawn: Part<number>[];
  /** With each part's Q, and with microstrip where there is a substrate. */
  built: Part<number>[];
  /** `built`, with the copper that joins its parts on a substrate. */
  simulated: Part<number>[];
  /** The designator of each item. */
  names: string[];
  /** For each part, the supply that it feeds from, if any. */
  supplies: (string | undefined)[];
  flaws: Flaw[];
  /** The limits of the microstrip model that its lines are outside. */
  doubts: string[];
  frequency: number;
  substrate?: Substrate;
  layout?: Layout;
}

export function describeCircuit(drawn: Part<number>[], builder: Builder, frequency: number, ends: [End, End]): Circuit {
  const { built, parts, flaws, board } = builder.assemble(drawn, ends);
  const names = designators(drawn);
  const layout = board?.finish();
  return {
    drawn,
    built,
    simulated: parts,
    names,
    supplies: supplies(drawn),
    flaws,
    doubts: stripWarnings(built, frequency).map(({ message }) => message),
    frequency,
    substrate: builder.materials.substrate,
    layout:
      layout && layout.bounds.width > 0
        ? {
            ...layout,
            notes: [...layout.notes, ...flaws.map(({ item }) => `${names[item]} cannot be built as drawn.`)],
          }
        : undefined,
  };
}
