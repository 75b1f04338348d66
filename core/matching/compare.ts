import { isLine, isStrip, type Part } from '../circuits/parts.js';
import { SPEED_OF_LIGHT } from '../values/constants.js';
import { absorbLands } from './absorb.js';
import type { MatchTerminations } from './evaluator.js';
import type { MatchBuilder } from './match-builder.js';
import { MatchRater, type Rating } from './rating.js';
import { StandardPartChooser } from './standard-parts.js';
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
/** In wavelengths in the substrate. At a wider strip's junctions, the solved copper is far from the estimate. */
const WIDEST_STRIP = 0.1;
/** More than any return loss and bandwidth can add up to. */
const BUILDABLE_MERIT = 1000;
/** Of two matches that differ by rounding alone, the first stays chosen. */
const MERIT_ROUNDING = 1e-9;
/** The start of a topology that names its family, as `pi` or `open-stub`. */
const FAMILY = /^(l|pi|t)(?=-)|^.*?(stub|wave)/;

/** `wanted` is a topology, or the start of one such as `pi` or `balanced`. */
export function compareMatches(
  target: MatchTarget,
  terminations: MatchTerminations,
  builder: MatchBuilder,
  wanted?: string,
  levelDb = DEFAULT_RETURN_LOSS_DB,
): Comparison {
  const chooser = new StandardPartChooser(terminations, builder);
  const rater = new MatchRater(terminations, levelDb);
  const tooWide = new Set<string>();
  const matches = synthesizeMatch(target).map((match): RatedMatch => {
    const snapped = chooser.choose(absorbLands(match.parts, target.gamma, terminations, builder));
    const { parts, flaws } = builder.assemble(snapped, terminations.copper);
    if (parts.some((part) => isWideStrip(part, terminations.frequency))) tooWide.add(match.topology);
    return { ...match, snapped, buildable: flaws.length === 0, ...rater.rate(parts) };
  });

  const startingWith = (start: string | undefined): RatedMatch[] =>
    matches.filter(({ topology }) => start && `${topology}-`.startsWith(`${start}-`));
  const exact = matches.filter(({ topology }) => topology === wanted);
  const asked = exact.length > 0 ? exact : startingWith(wanted);
  const family = startingWith(wanted && FAMILY.exec(wanted)?.[0]);
  const printed = builder.materials.substrate
    ? matches.filter(({ parts, buildable }) => buildable && parts.every(isLine))
    : [];
  const slender = printed.filter(({ topology }) => !tooWide.has(topology));
  const pool = [asked, family, slender, printed, startingWith('l'), matches].find(
    ({ length }) => length > 0,
  ) as RatedMatch[];
  const merit = (match: RatedMatch): number => meritOf(match, terminations.frequency);
  return {
    matches,
    chosen: pool.reduce((best, match) => (merit(match) > merit(best) + MERIT_ROUNDING ? match : best)),
    substituted: Boolean(wanted) && asked.length === 0 && matches[0].parts.length > 0,
  };
}

function isWideStrip(part: Part<never>, frequency: number): boolean {
  if (!isStrip(part)) return false;
  return part.width > (WIDEST_STRIP * SPEED_OF_LIGHT) / (frequency * Math.sqrt(part.substrate.er));
}

/** What can be built comes first, then what is well matched as built, and among those the widest band. */
function meritOf({ buildable, bandwidth, returnLossDb }: RatedMatch, frequency: number): number {
  return (
    (buildable ? BUILDABLE_MERIT : 0) +
    Math.min(returnLossDb, WELL_MATCHED_DB) +
    (bandwidth ? (bandwidth.high - bandwidth.low) / frequency : 0)
  );
}
