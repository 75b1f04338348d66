import type { Builder } from '../boards/build.js';
import { isLine, type Part } from '../circuits/parts.js';
import { absorbLands } from './absorb.js';
import { rater, snapper, type Ends, type Rating } from './evaluator.js';
import { synthesizeMatch, type Match, type MatchTarget } from './synthesize.js';

/** A match whose `parts` are exact and ideal, and how it does once it is built. */
export interface RatedMatch extends Match, Rating {
  /** `parts` with their lands allowed for on a substrate, and in standard values where a series is chosen. */
  snapped: Part<never>[];
  /** False if one of its parts cannot be had, or cannot be made on the substrate. */
  buildable: boolean;
}

export interface Comparison {
  matches: RatedMatch[];
  /** The topology that was asked for, or the best of its family, or else the best of all. */
  chosen: RatedMatch;
  /** Whether `chosen` stands in for a topology that has no solution here. */
  substituted: boolean;
}

export const DEFAULT_RETURN_LOSS_DB = 10;
const WELL_MATCHED_DB = 20;

/** `wanted` is a topology, or the start of one such as `pi` or `balanced`. */
export function compareMatches(
  target: MatchTarget,
  ends: Ends,
  builder: Builder,
  wanted?: string,
  levelDb = DEFAULT_RETURN_LOSS_DB,
): Comparison {
  const [snap, rate] = [snapper(ends, builder), rater(ends, levelDb)];
  const matches = synthesizeMatch(target).map((match): RatedMatch => {
    const snapped = snap(absorbLands(match.parts, target.gamma, ends, builder));
    const { parts, flaws } = builder.assemble(snapped, ends.copper);
    return { ...match, snapped, buildable: flaws.length === 0, ...rate(parts) };
  });

  const startingWith = (start: string | undefined): RatedMatch[] =>
    matches.filter(({ topology }) => start && `${topology}-`.startsWith(`${start}-`));
  const exact = matches.filter(({ topology }) => topology === wanted);
  const asked = exact.length > 0 ? exact : startingWith(wanted);
  const family = startingWith(wanted && /^(l|pi|t)(?=-)|^.*?(stub|wave)/.exec(wanted)?.[0]);
  const usual = builder.materials.substrate
    ? matches.filter(({ parts, buildable }) => buildable && parts.every(isLine))
    : [];
  const pool = [asked, family, usual, startingWith('l'), matches].find(({ length }) => length > 0) as RatedMatch[];
  return {
    matches,
    chosen: pool.reduce((best, match) => (merit(match, ends) > merit(best, ends) + 1e-9 ? match : best)),
    substituted: Boolean(wanted) && asked.length === 0 && matches[0].parts.length > 0,
  };
}

/** What can be built comes first, then what is well matched as built, and among those the widest band. */
function merit({ buildable, bandwidth, returnLossDb }: RatedMatch, { frequency }: Ends): number {
  return (
    (buildable ? 1000 : 0) +
    Math.min(returnLossDb, WELL_MATCHED_DB) +
    (bandwidth ? (bandwidth.high - bandwidth.low) / frequency : 0)
  );
}
