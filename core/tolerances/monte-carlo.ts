import { withLoopsResolved } from '../amplifiers/closer-look.js';
import { bandPoints, coverageOf, surroundings, type Band } from '../amplifiers/coverage.js';
import { stopPoints } from '../amplifiers/rejection.js';
import { hasSafePorts, loopsOf } from '../amplifiers/stability-check.js';
import { holdToGoals, reachedIn, type Goals } from '../amplifiers/verify.js';
import type { BoardTolerances } from '../boards/simulation/board-variations.js';
import { isQuiet } from '../circuits/oscillation.js';
import type { Tolerances } from '../circuits/parts.js';
import type { CircuitModel, Sweep } from '../circuits/sweep.js';
import { merged } from '../networks/grids.js';
import { toDb } from '../values/decibels.js';
import { Random } from '../values/random.js';
import { drawBuild } from './margin.js';
import { rankParts, type Sensitivity } from './sensitivity.js';

export interface Trial {
  band: Band;
  z0: number;
  goals: Goals;
  /** The usual ones stand for any that is left out. A ladder has no use for a board's. */
  tolerances: Partial<Tolerances & BoardTolerances>;
  builds: number;
  seed: number;
  /** Frequencies to watch besides the usual, such as where the nominal design is least stable. */
  watched: number[];
}

/** The optimiser and the page both use these unless told otherwise, so they give the same yield. */
export const USUAL_DRAW = { builds: 1000, seed: 1 };

/** Those whose names end in Db are kept as power ratios until their percentiles are known. */
const CURVES = ['gainDb', 'nfDb', 'returnLossInDb', 'returnLossOutDb', 'mu', 'loopGain'] as const;
type Curve = (typeof CURVES)[number];

/** For each curve, every build's value at the first frequency, then at the second, and so on. */
type Samples = Record<Curve, Float32Array>;

export interface ToleranceResult {
  builds: number;
  /** The share of builds that meet every goal and are stable. */
  yield: number;
  stable: number;
  /** The share that oscillate even between ends of Z0. The other unstable ones need another source or load. */
  oscillating: number;
  /** For each goal that is set, the share that meet it. */
  byGoal: Partial<Record<keyof Goals, number>>;
  frequencies: Float64Array;
  /** The 5th and the 95th percentile at each frequency. */
  bands: Record<Curve, [Float64Array, Float64Array]>;
  /** Those that matter most come first. */
  parts: Sensitivity[];
}

interface Outcome {
  stable: boolean;
  oscillates: boolean;
  missed: (keyof Goals)[];
}

const POINTS = 201;
const BAND_STEPS = 20;
const SURROUNDING_STEPS = 40;
const TAIL = 0.05;
const BUILDS_PER_REPORT = 20;
/** The share of the time that the builds take. Sorting for the percentiles takes the rest. */
const BUILDING_SHARE = 0.8;

/**
 * Builds an amplifier many times, with each value spread evenly over its tolerance. The transistors do not vary.
 * It yields the share that is done.
 */
export function* monteCarlo(
  nominal: CircuitModel,
  { band, goals, tolerances, builds, seed, watched }: Trial,
): Generator<{ share: number }, ToleranceResult> {
  const model = nominal.withTolerances(tolerances);
  const frequencies = pointsOf(model, band, watched, stopPoints(goals.rejection, BAND_STEPS));
  const simulate = model.sweeper(frequencies, { noise: true });
  const random = new Random(seed);
  const samples = Object.fromEntries(
    CURVES.map((curve) => [curve, new Float32Array(frequencies.length * builds)]),
  ) as Samples;

  const outcomes: Outcome[] = [];
  for (let build = 0; build < builds; build++) {
    drawBuild(model, random);
    const sweep = simulate();
    record(samples, sweep, build, builds);
    const loops = loopsOf(model, sweep);
    outcomes.push({
      stable: hasSafePorts(sweep) && isQuiet(loops),
      oscillates: loops.oscillations.length > 0,
      missed: holdToGoals(sweep, band, goals).missed,
    });
    if (build % BUILDS_PER_REPORT === 0) yield { share: (BUILDING_SHARE * build) / builds };
  }

  const bands = {} as ToleranceResult['bands'];
  for (const [index, curve] of CURVES.entries()) {
    const { low, high } = percentiles(samples[curve], builds);
    bands[curve] = curve.endsWith('Db') ? [low.map(toDb), high.map(toDb)] : [low, high];
    yield { share: BUILDING_SHARE + ((1 - BUILDING_SHARE) * index) / CURVES.length };
  }

  const shareWhere = (test: (outcome: Outcome) => boolean): number => outcomes.filter(test).length / builds;
  const given = (Object.keys(goals) as (keyof Goals)[]).filter((goal) => goals[goal] !== undefined);
  return {
    builds,
    yield: shareWhere(({ stable, missed }) => stable && missed.length === 0),
    stable: shareWhere(({ stable }) => stable),
    oscillating: shareWhere(({ oscillates }) => oscillates),
    byGoal: Object.fromEntries(given.map((goal) => [goal, shareWhere(({ missed }) => !missed.includes(goal))])),
    frequencies,
    bands,
    parts: rankParts(model.variations, () => reachedIn(simulate(), band)),
  };
}

/** About `POINTS` frequencies, and more where the nominal design's loops turn quickly. */
function pointsOf(model: CircuitModel, band: Band, watched: number[], stops: Float64Array): Float64Array {
  const { frequencies, range } = coverageOf(model, band);
  const near = merged(
    bandPoints(band, BAND_STEPS),
    bandPoints(surroundings(band, range), SURROUNDING_STEPS),
    watched,
    range,
  );
  const count = Math.min(POINTS - near.length, frequencies.length);
  const far = Array.from(
    { length: count },
    (_, step) => frequencies[Math.floor(((step + 0.5) * frequencies.length) / count)],
  );
  const resonances = model.sharpResonances().filter((frequency) => frequency > range[0] && frequency < range[1]);
  return withLoopsResolved(model, model.sweeper(merged(near, far, resonances, stops), { noise: false })()).frequencies;
}

function record(samples: Samples, sweep: Sweep, build: number, builds: number): void {
  for (let point = 0, at = build; point < sweep.frequencies.length; point++, at += builds) {
    samples.gainDb[at] = sweep.gain(point);
    samples.nfDb[at] = sweep.noiseFactor(point);
    samples.returnLossInDb[at] = 1 / sweep.inputReflection(point) ** 2;
    samples.returnLossOutDb[at] = 1 / sweep.outputReflection(point) ** 2;
    samples.mu[at] = sweep.mu(point);
    samples.loopGain[at] = sweep.portLoopGain(point);
  }
}

function percentiles(samples: Float32Array, builds: number): { low: Float64Array; high: Float64Array } {
  const low = new Float64Array(samples.length / builds);
  const high = new Float64Array(low.length);
  for (let point = 0; point < low.length; point++) {
    const sorted = samples.subarray(point * builds, (point + 1) * builds).sort();
    low[point] = sorted[Math.round(TAIL * (builds - 1))];
    high[point] = sorted[Math.round((1 - TAIL) * (builds - 1))];
  }
  return { low, high };
}
