import { supplies } from '../circuits/bias.js';
import { designators, type Part } from '../circuits/parts.js';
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

/** `ends` are the resistances on its two ports. One that faces a load or a transistor has none. */
export function describeCircuit(drawn: Part<number>[], builder: Builder, frequency: number, ends: [number | undefined, number | undefined]): Circuit {
  const { parts: built, flaws } = builder.build(drawn);
  const { substrate } = builder.materials;
  const [left, right] = ends.map((z0) => (z0 && builder.lineOf(z0, frequency)?.width) ?? 0);
  return {
    drawn,
    built,
    names: designators(drawn),
    supplies: supplies(drawn),
    flaws,
    doubts: stripWarnings(built, frequency).map(({ message }) => message),
    frequency,
    substrate,
    layout: left + right > 0 ? layOut(built, [left, right]) : undefined,
  };
}
