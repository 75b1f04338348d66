// The one or two changes of value that best restore the goals on the fitted board.
import { bandPoints, coverageOf, type Band } from '../../amplifiers/coverage.js';
import { stopPoints } from '../../amplifiers/rejection.js';
import { holdToGoals, verify, type Goals, type Verification } from '../../amplifiers/verify.js';
import type { Solving } from '../../boards/simulation/solve-board.js';
import type { Component, PartId } from '../../circuits/parts.js';
import type { CircuitModel, Sweep } from '../../circuits/sweep.js';
import { isSameValue } from '../../circuits/vendor-part.js';
import { merged } from '../../networks/grids.js';
import { reporting, type Work } from '../../values/work.js';
import { forecaster, shortfallsOf, type Figures } from './forecast.js';

export interface PartChange {
  id: PartId;
  kind: Component['kind'];
  designed: number;
  value: number;
  /** For a part from the reader's stock. */
  partNumber?: string;
}

/** Some changes, and what the board would then measure. It is stable with them. */
export interface Rework extends Figures {
  changes: PartChange[];
  /** The goals that it would still miss, or that cannot be judged. */
  missed: (keyof Goals)[];
}

/** A part that the model holds, and what could be soldered in its place, from the smallest up. */
export interface Site {
  part: Component & { id: PartId };
  designed: number;
  choices: Pick<Component, 'value' | 'vendor'>[];
}

export interface ReworkQuestion {
  /** With the fitted values. */
  model: CircuitModel;
  sites: Site[];
  band: Band;
  goals: Goals;
  measured: Figures;
  /** The gain that the fit added to the model's. */
  gainDb: number;
}

export interface ReworkAnswer {
  /** Whether the fitted board is stable as it stands. */
  isStable: boolean;
  /** Whether it also meets its goals. */
  isSound: boolean;
  /** One change, and then two if they do clearly better. */
  reworks: Rework[];
}

interface Trial {
  picks: { site: Site; choice: number }[];
  /** The sum of its shortfalls. */
  miss: number;
  /** The lower the better. */
  score: number;
}

const BAND_STEPS = 6;
const POINTS_AT_ONCE = 4;
/** Pairs are looked for among this many parts, first at every so many of their values. */
const PAIRS = { sites: 10, stride: 3 };
/** So many of the best trials of each size are checked for stability over the whole file. */
const MOST_VERIFIED = 8;
/** A change must take at least this share off the miss to be worth the soldering. */
const LEAST_HELP = 0.25;
/** A miss outweighs all else. Then come a margin of up to one unit, low noise, and values near the design's. */
const SCORE = { miss: 100, mostMargin: 1, perNoiseDb: 5, perNeper: 2 };
/** What counts as one unit of shortfall in μ and in loop gain. */
const STABILITY_SCALE = 0.02;
/** The fit is least sure far from the band, so a change may not leave K below this, unless it was lower before. */
const SAFE_K = 1.05;
const K_ROUNDING = 1e-3;

export function* findReworks(question: ReworkQuestion): Solving<ReworkAnswer> {
  const { model, sites, band, goals, measured, gainDb } = question;
  // On another εr the copper must be swept again. The model keeps what it has swept, so that is done in steps.
  const { frequencies } = coverageOf(model, band);
  for (let first = 0; first < frequencies.length; first += POINTS_AT_ONCE) {
    model.sweeper(frequencies.subarray(first, first + POINTS_AT_ONCE), { noise: false });
    yield { share: (0.3 * first) / frequencies.length };
  }
  const asItIs = verify(model, band, goals, { quick: true });
  const search = new ReworkSearch(question, asItIs, forecaster(asItIs, measured, gainDb));
  const isStable = asItIs.stability.stable;
  const unchanged = search.trial([]);
  if (isStable && unchanged.miss === 0) return { isStable, isSound: true, reworks: [] };

  // Any stable board is better than one that is not.
  const missToBeat = isStable ? unchanged.miss : Infinity;
  const singles = yield* reporting({ share: SHARES.singles }, search.singles());
  const single = yield* reporting({ share: SHARES.bestSingle }, search.bestStable(singles, missToBeat));
  if (single?.miss === 0) return { isStable, isSound: false, reworks: [single.rework] };

  const likely = [...new Set(singles.map(({ picks }) => picks[0].site))].slice(0, PAIRS.sites);
  const couples = likely.flatMap((first, index) => likely.slice(index + 1).map((second) => [first, second]));
  const pairs: Trial[] = [];
  for (const [index, couple] of couples.entries()) {
    couple.sort((a, b) => sites.indexOf(a) - sites.indexOf(b));
    const share = SHARES.pairs + ((SHARES.bestPair - SHARES.pairs) * index) / couples.length;
    pairs.push(yield* reporting({ share }, search.bestPair(couple)));
  }
  const pair = yield* reporting(
    { share: SHARES.bestPair },
    search.bestStable(pairs.sort(byScore), single?.miss ?? missToBeat),
  );
  return { isStable, isSound: false, reworks: [single, pair].flatMap((found) => found?.rework ?? []) };
}

function byScore(one: Trial, other: Trial): number {
  return one.score - other.score;
}

class ReworkSearch {
  private readonly sweep: () => Sweep;
  private readonly leastK: number;

  constructor(
    private readonly question: ReworkQuestion,
    { stability }: Verification,
    private readonly forecast: (figures: Figures) => Figures,
  ) {
    const { model, band, goals } = question;
    const { leastK, leastMu, mostLoopGain, doubtful } = stability;
    const weak = [...[leastK, leastMu, mostLoopGain].map(({ frequency }) => frequency), ...doubtful.slice(0, 2).flat()];
    const points = merged(bandPoints(band, BAND_STEPS), stopPoints(goals.rejection, BAND_STEPS), weak);
    this.leastK = stability.stable ? Math.min(SAFE_K, leastK.value - K_ROUNDING) : SAFE_K;
    this.sweep = model.sweeper(points, { noise: true });
  }

  /** Judged on a few points: the band's, and those where the fitted board is least stable. */
  trial(picks: Trial['picks']): Trial {
    const { band, goals } = this.question;
    const sweep = withPicks(picks, this.sweep);
    const figures = this.forecast(holdToGoals(sweep, band, goals));
    const shortfalls = this.knownShortfalls(figures);
    const risks = sweep.frequencies.map((_, point) => Math.max(1 - sweep.mu(point), sweep.portLoopGain(point) - 1));
    const miss = missOf([...shortfalls, Math.max(...risks) / STABILITY_SCALE, this.lackOfMargin(picks, figures)]);
    const nepers = picks.map(({ site, choice }) => Math.abs(Math.log(site.choices[choice].value / site.designed)));
    const score =
      (miss > 0 ? SCORE.miss * (1 + miss) : 0) +
      Math.max(...shortfalls, -SCORE.mostMargin) +
      SCORE.perNoiseDb * (figures.reached.maxNfDb || 0) +
      SCORE.perNeper * nepers.reduce((sum, each) => sum + each, 0);
    return { picks, miss, score };
  }

  /** Every change of one part, the best first. */
  *singles(): Work<Trial[]> {
    const trials: Trial[] = [];
    for (const site of this.question.sites) {
      for (const choice of site.choices.keys()) {
        trials.push(this.trial([{ site, choice }]));
        yield;
      }
    }
    return trials.sort(byScore);
  }

  /** A coarse grid of the two parts' values, and then every value round its best point. */
  *bestPair([first, second]: Site[]): Work<Trial> {
    const coarse = ({ choices }: Site): number[] => [...choices.keys()].filter((at) => at % PAIRS.stride === 0);
    const { picks } = yield* this.bestOfGrid(first, coarse(first), second, coarse(second));
    const [nearFirst, nearSecond] = picks.map(({ site, choice }) =>
      [...site.choices.keys()].filter((at) => Math.abs(at - choice) < PAIRS.stride),
    );
    return yield* this.bestOfGrid(first, nearFirst, second, nearSecond);
  }

  /** The first of these that is stable over the whole file, and clearly helps. */
  *bestStable(trials: Trial[], missToBeat: number): Work<{ rework: Rework; miss: number } | undefined> {
    const { model, band, goals } = this.question;
    const helps = (miss: number): boolean => miss <= (1 - LEAST_HELP) * missToBeat;
    for (const { picks } of trials.filter(({ miss }) => helps(miss)).slice(0, MOST_VERIFIED)) {
      yield;
      const verification = withPicks(picks, () => verify(model, band, goals, { quick: true }));
      const figures = this.forecast(verification);
      const miss = missOf(this.knownShortfalls(figures));
      if (!verification.stability.stable || this.lackOfMargin(picks, figures) > 0 || !helps(miss)) continue;
      const missed = shortfallsOf(figures, goals).flatMap(({ goal, by }) => (by <= 0 ? [] : goal));
      return { rework: { changes: picks.map(changeOf), ...figures, missed: [...new Set(missed)] }, miss };
    }
    return undefined;
  }

  private *bestOfGrid(first: Site, ofFirst: number[], second: Site, ofSecond: number[]): Work<Trial> {
    const trials: Trial[] = [];
    for (const one of ofFirst) {
      for (const other of ofSecond) {
        trials.push(
          this.trial([
            { site: first, choice: one },
            { site: second, choice: other },
          ]),
        );
        yield;
      }
    }
    return trials.sort(byScore)[0];
  }

  /** Going back to the design's values needs no more margin than the design has. */
  private lackOfMargin(picks: Trial['picks'], { reached }: Figures): number {
    const isAsDesigned = picks.every(({ site, choice }) => isSameValue(site.choices[choice].value, site.designed));
    return isAsDesigned ? 0 : (this.leastK - reached.minK) / STABILITY_SCALE;
  }

  /** No change of value can supply the noise data that a transistor's file lacks. */
  private knownShortfalls(figures: Figures): number[] {
    return shortfallsOf(figures, this.question.goals).flatMap(({ by }) => (Number.isNaN(by) ? [] : by));
  }
}

/** A shortfall as small as this is rounding. */
const LEAST_SHORTFALL = 1e-6;
/** How far the search has come when each step starts. */
const SHARES = { singles: 0.3, bestSingle: 0.4, pairs: 0.5, bestPair: 0.9 };

function missOf(shortfalls: number[]): number {
  return shortfalls.filter((by) => by > LEAST_SHORTFALL).reduce((sum, by) => sum + by, 0);
}

/** Does some work while the model has these parts. */
function withPicks<Outcome>(picks: Trial['picks'], work: () => Outcome): Outcome {
  const before = picks.map(({ site: { part } }) => ({ value: part.value, vendor: part.vendor }));
  for (const { site, choice } of picks) Object.assign(site.part, site.choices[choice]);
  const outcome = work();
  picks.forEach(({ site }, index) => Object.assign(site.part, before[index]));
  return outcome;
}

function changeOf({ site, choice }: Trial['picks'][number]): PartChange {
  const { value, vendor } = site.choices[choice];
  const { id, kind } = site.part;
  return { id, kind, designed: site.designed, value, ...(vendor && { partNumber: vendor.partNumber }) };
}
