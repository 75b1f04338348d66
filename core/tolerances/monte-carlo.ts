import { bandPoints, coverageOf, surroundings, type Band } from '../amplifiers/coverage.js';
import { isSafe, missedGoals, reachedIn, type Goals, type Reached } from '../amplifiers/verify.js';
import { ladderModel } from '../circuits/ladder-model.js';
import type { Part, Tolerances } from '../circuits/parts.js';
import type { CircuitModel, Variation } from '../circuits/sweep.js';
import { merged } from '../networks/grids.js';
import { toDb } from '../values/decibels.js';
import { Random } from '../values/random.js';

export interface Trial {
  band: Band;
  z0: number;
  goals: Goals;
  tolerances: Tolerances;
  builds: number;
  seed: number;
  /** Frequencies to watch besides the usual, such as where the nominal design is least stable. */
  watched: number[];
}

const CURVES = ['gainDb', 'nfDb', 'returnLossInDb', 'returnLossOutDb', 'mu', 'loopGain'] as const;

export interface ToleranceResult {
  builds: number;
  /** The share of builds that meet every goal and are stable. */
  yield: number;
  stable: number;
  /** For each goal that is set, the share that meet it. */
  byGoal: Partial<Record<keyof Goals, number>>;
  frequencies: Float64Array;
  /** The 5th and the 95th percentile at each frequency. */
  bands: Record<(typeof CURVES)[number], [Float64Array, Float64Array]>;
  /** For each part alone at the ends of its tolerance, the most that each figure moves. Those that matter most come first. */
  parts: { name: string; moves: Reached }[];
}

const POINTS = 201;
const TAIL = 0.05;
const BUILDS_PER_TURN = 20;

/** Builds an amplifier many times, with each value spread evenly over its tolerance. The transistors do not vary. It yields the share that is done. */
export function* monteCarlo(
  nominal: CircuitModel | Part[],
  { band, z0, goals, tolerances, builds, seed, watched }: Trial,
): Generator<{ share: number }, ToleranceResult> {
  const model = (Array.isArray(nominal) ? ladderModel(nominal, z0) : nominal).withTolerances(tolerances);
  const { variations } = model;
  const frequencies = pointsOf(model, band, watched);
  const simulate = model.sweeper(frequencies, { noise: true });
  const random = new Random(seed);
  const samples = CURVES.map(() => new Float32Array(frequencies.length * builds));
  const given = (Object.keys(goals) as (keyof Goals)[]).filter((goal) => goals[goal] !== undefined);
  const counts = { yield: 0, stable: 0, byGoal: given.map(() => 0) };

  for (let build = 0; build < builds; build++) {
    for (const { set } of variations) set(2 * random.next() - 1, 2 * random.next() - 1);
    const sweep = simulate();
    let isStable = true;
    for (let point = 0, at = build; point < frequencies.length; point++, at += builds) {
      const mu = sweep.mu(point);
      isStable &&= isSafe(mu, sweep.portLoopGain(point));
      samples[0][at] = sweep.gain(point);
      samples[1][at] = sweep.noiseFactor(point);
      samples[2][at] = 1 / sweep.inputReflection(point) ** 2;
      samples[3][at] = 1 / sweep.outputReflection(point) ** 2;
      samples[4][at] = mu;
      samples[5][at] = sweep.portLoopGain(point);
    }
    const missed = missedGoals(reachedIn(sweep, band), goals);
    counts.stable += Number(isStable);
    counts.yield += Number(isStable && missed.length === 0);
    given.forEach((goal, index) => (counts.byGoal[index] += Number(!missed.includes(goal))));
    if (build % BUILDS_PER_TURN === 0) yield { share: (0.8 * build) / builds };
  }

  const bands: [string, Float64Array[]][] = [];
  for (const [index, curve] of CURVES.entries()) {
    const sorted = Array.from(frequencies, (_, point) =>
      samples[index].subarray(point * builds, (point + 1) * builds).sort(),
    );
    bands.push([
      curve,
      [TAIL, 1 - TAIL].map((share) =>
        Float64Array.from(sorted, (values) =>
          (curve.endsWith('Db') ? toDb : Number)(values[Math.round(share * (builds - 1))]),
        ),
      ),
    ]);
    yield { share: 0.8 + (0.2 * index) / CURVES.length };
  }
  return {
    builds,
    yield: counts.yield / builds,
    stable: counts.stable / builds,
    byGoal: Object.fromEntries(given.map((goal, index) => [goal, counts.byGoal[index] / builds])),
    frequencies,
    bands: Object.fromEntries(bands) as ToleranceResult['bands'],
    parts: rank(variations, () => reachedIn(simulate(), band)),
  };
}

function pointsOf(model: CircuitModel, band: Band, watched: number[]): Float64Array {
  const { frequencies, range } = coverageOf(model, band);
  const near = merged(bandPoints(band, 20), bandPoints(surroundings(band, range), 40), watched, range);
  const count = Math.min(POINTS - near.length, frequencies.length);
  return merged(
    near,
    Array.from({ length: count }, (_, step) => frequencies[Math.floor(((step + 0.5) * frequencies.length) / count)]),
  );
}

/** A part's weight is the sum of its shares of each figure's variance. */
function rank(variations: Variation[], measure: () => Reached): ToleranceResult['parts'] {
  for (const { set } of variations) set(0, 0);
  const nominal = measure();
  const figures = Object.keys(nominal) as (keyof Reached)[];
  const parts = variations.map(({ name, set }) => {
    const corners = [
      [1, 1],
      [1, -1],
      [-1, 1],
      [-1, -1],
      [0, 0],
    ].map(([along, across]) => (set(along, across), measure()));
    return {
      name,
      moves: Object.fromEntries(
        figures.map((figure) => [
          figure,
          Math.max(...corners.map((corner) => Math.abs(corner[figure] - nominal[figure]))),
        ]),
      ) as Reached,
    };
  });
  const weight = ({ moves }: ToleranceResult['parts'][number]): number =>
    figures
      .filter((figure) => figure !== 'maxRippleDb')
      .reduce(
        (sum, figure) =>
          sum + (moves[figure] ** 2 / parts.reduce((total, other) => total + other.moves[figure] ** 2, 0) || 0),
        0,
      );
  return parts.toSorted((a, b) => weight(b) - weight(a));
}
