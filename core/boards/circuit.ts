import { supplies } from '../circuits/bias.js';
import { designators, isLine, itemsOf, type Part } from '../circuits/parts.js';
import { stripWarnings } from '../circuits/simulate.js';
import type { Substrate } from '../microstrip/substrate.js';
import type { Builder, Flaw } from './build.js';
import { layOut, type Layout } from './layout.js';

/** A ladder as it is drawn and as it is built. Both have the same items, in the same order. */
export interface Circuit {
  /** With ideal lines, and the index of a file for each network. */
  drawn: Part<number>[];
  /** With each part's Q, and with microstrip where there is a substrate. */
  built: Part<number>[];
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

export function describeCircuit(drawn: Part<number>[], builder: Builder, frequency: number, z0: number): Circuit {
  const { parts: built, flaws } = builder.build(drawn);
  const { substrate } = builder.materials;
  const feed = builder.lineOf(z0, frequency);
  const hasLines = built.flatMap(itemsOf).some(isLine);
  return {
    drawn,
    built,
    names: designators(drawn),
    supplies: supplies(drawn),
    flaws,
    doubts: hasLines ? stripWarnings(built, frequency).map(({ message }) => message) : [],
    frequency,
    substrate,
    layout: feed && layOut(built, feed.width),
  };
}
