import { bandPoints } from '../amplifiers/coverage.js';
import { feedOhms } from '../circuits/bias.js';
import { noiseFactor, rollettFactor, STRIDE } from '../circuits/chain.js';
import { isTransistor, type Part } from '../circuits/parts.js';
import { Simulator } from '../circuits/simulator.js';
import { powerAt, S11, S21, S22 } from '../networks/flat.js';
import { toDb } from '../values/decibels.js';
import { vswrToMagnitude } from '../values/reflection.js';
import { MOST_FEED_OHMS, type DesignSpec } from './design-spec.js';

/** Each limit is aimed inside by this much, so that what the penalty gives way still meets it. */
const MARGIN = 3e-4;
const LEAST_K = 1.003;
const GAIN_WEIGHT = 0.1;
const RIPPLE_WEIGHT = 0.3;
const SLACK = -1;
/** Of designs that are as quiet, this picks the one that tolerances upset least. */
const STRAIN_DB = 1.5e-4;

/** So that a goal that is far out of reach does not drown the others. */
function tempered(shortfall: number): number {
  return shortfall > 0 ? Math.log1p(shortfall) : shortfall;
}

/** How badly a point is unstable: above 0 where K is below its goal, or the loop gain is not below 1. */
export function putRisks(
  { chain, s, loopGain }: Simulator,
  point: number,
  leastK: number,
  rows: Float64Array,
  at: number,
): void {
  const k = rollettFactor(chain, STRIDE * point);
  // K is above 1 also where both ports have negative resistance.
  const signed = powerAt(s, point, S11) > 1 + 1e-9 ? -Math.abs(k) : k;
  const excess = Math.min(signed, 1e9) - leastK;
  rows[at] = (excess > 0 ? -excess / (1 + excess) : tempered(-excess)) + MARGIN || SLACK;
  rows[at + 1] = 2 * ((loopGain[point] - 1) / (loopGain[point] + 1)) + MARGIN;
}

/** Measures ladders against a spec, at some points of the band and some of the whole range, as the rows of a `MinimaxProblem`. */
export class Objective {
  readonly peaks: number;
  readonly rows: number;
  readonly leastK: number;
  /** How much each goal counts beside stability: gain, the two VSWRs and ripple. Their rows follow the peaks in that order. */
  weights = [1, 1, 1, 1];
  private readonly band: Simulator;
  private readonly range: Simulator;
  private readonly reflections: number[];

  constructor(
    private readonly spec: DesignSpec,
    bandSteps: number,
    readonly watched: Float64Array,
    private readonly feedLimits: number[],
  ) {
    const { z0, goals } = spec;
    this.band = new Simulator(bandPoints(spec.band, bandSteps), { z0 });
    this.range = new Simulator(watched, { z0 }, false);
    this.peaks = this.band.frequencies.length;
    this.rows = 5 * this.peaks + 2 * watched.length + feedLimits.length;
    this.leastK = Math.max(goals.minK ?? 1, LEAST_K);
    this.reflections = [goals.maxVswrIn, goals.maxVswrOut].map((vswr) => vswrToMagnitude(vswr ?? Infinity));
  }

  measure(parts: Part[], rows: Float64Array): void {
    const {
      peaks,
      weights,
      range,
      reflections,
      feedLimits,
      spec: {
        goals: { minGainDb, maxRippleDb },
      },
    } = this;
    const { chain, s } = this.band.run(parts);
    const strain = STRAIN_DB * this.strainOf(parts);
    let least = Infinity;
    for (let point = 0; point < peaks; point++) {
      const gainDb = toDb(powerAt(s, point, S21));
      least = Math.min(least, (rows[4 * peaks + point] = gainDb));
      rows[point] = toDb(noiseFactor(chain, STRIDE * point)) + strain;
      rows[peaks + point] =
        minGainDb === undefined ? SLACK : weights[0] * (GAIN_WEIGHT * tempered(minGainDb - gainDb) + MARGIN);
      rows[2 * peaks + point] = weights[1] * (Math.sqrt(powerAt(s, point, S11)) - reflections[0] + MARGIN);
      rows[3 * peaks + point] = weights[2] * (Math.sqrt(powerAt(s, point, S22)) - reflections[1] + MARGIN);
    }
    for (let row = 4 * peaks; row < 5 * peaks; row++)
      rows[row] =
        maxRippleDb === undefined
          ? SLACK
          : weights[3] * (RIPPLE_WEIGHT * tempered(rows[row] - least - maxRippleDb) + MARGIN);

    range.run(parts);
    let row = 5 * peaks;
    for (let point = 0; point < range.frequencies.length; point++, row += 2)
      putRisks(range, point, this.leastK, rows, row);
    for (let at = 0, stage = 0; stage < feedLimits.length; at++) {
      if (!isTransistor(parts[at])) continue;
      const limit = feedLimits[stage++];
      rows[row++] = limit < Infinity ? Math.log((feedOhms(parts, at) + 1) / (limit + 1)) + MARGIN : SLACK;
    }
  }

  /** The sum of the squares of the series reactances and shunt susceptances, normalised. Large ones that cancel are a sharp resonance. */
  private strainOf(parts: Part[]): number {
    const { frequency, z0 } = this.spec;
    let sum = 0;
    for (const part of parts) {
      if (part.kind !== 'inductor' && part.kind !== 'capacitor') continue;
      const size = (2 * Math.PI * frequency * part.value * (part.kind === 'inductor' ? 1 / z0 : z0)) ** 2;
      sum += (part.kind === 'inductor') === (part.placement === 'series') ? size : 1 / size;
    }
    return sum;
  }
}

/** For each transistor: what a feed may have, or more if the ladder has more already. */
export function feedLimitsOf(parts: Part<unknown>[], keepsOwn: boolean): number[] {
  return parts.flatMap((part, at) =>
    isTransistor(part) ? [keepsOwn ? Math.max(feedOhms(parts, at) * 1.01, MOST_FEED_OHMS) : MOST_FEED_OHMS] : [],
  );
}
