import type { Builder, End } from '../boards/build.js';
import { propagationAt } from '../circuits/lines.js';
import { isComponent, isLine, itemsOf, mapItems, type Part } from '../circuits/parts.js';
import { Simulator } from '../circuits/simulator.js';
import { merged, spaced, thin } from '../networks/grids.js';
import { covers, resample } from '../networks/interpolate.js';
import type { Network } from '../networks/network.js';
import { renormalize } from '../networks/renormalize.js';
import { deltaIm, deltaRe } from '../networks/flat.js';
import { abs2, type Complex } from '../values/complex.js';
import { toDb } from '../values/decibels.js';
import { standardBounds } from '../values/standard-values.js';

/** What a match works between. A reflection is held at every frequency. */
export interface MatchTerminations {
  frequency: number;
  z0: number;
  from: Complex;
  load: Complex | Network;
  /** What the network's copper meets on a substrate. */
  copper: [End, End];
}

/** @deprecated Use `MatchTerminations`. */
export type Ends = MatchTerminations;

/** Where the return loss at port 1 is above a level. At an `open` edge the sweep ended first, so the band is wider. */
export interface Bandwidth {
  low: number;
  high: number;
  open: boolean;
}

export interface Rating {
  /** At the design frequency. */
  returnLossDb: number;
  /** The power that the parts dissipate, as the inverse of the available gain. Ahead of a transistor it adds to the noise figure. */
  lossDb: number;
  /** Undefined where the return loss is below the level even at the design frequency. */
  bandwidth?: Bandwidth;
}

/** Shares of the design frequency, which crowd round it so that a narrow band is measured as well as a wide one. */
const OFFSETS = Array.from({ length: 36 }, (_, step) => 0.99 * 1e-4 ** (1 - step / 35));
const MOST_ROWS = 2000;

/** Measures matching networks between given ends, over fixed frequencies. */
export class MatchEvaluator {
  readonly frequencies: Float64Array;
  private readonly simulator: Simulator;
  private readonly loads: Float64Array;

  constructor(
    private readonly ends: Ends,
    frequencies: ArrayLike<number>,
  ) {
    const { load, z0 } = ends;
    this.frequencies = Float64Array.from(frequencies).filter(
      (frequency) => !('ports' in load) || covers(load.frequencies, frequency),
    );
    this.simulator = new Simulator(this.frequencies, { z0 }, false);
    this.loads =
      'ports' in load
        ? renormalize(resample(load, this.frequencies), z0).s
        : new Float64Array(2 * this.frequencies.length).map((_, at) => (at % 2 ? load.im : load.re));
  }

  /** For each frequency: the share of the available power that port 1 reflects, the share that the load takes, and the available gain. */
  measure(parts: Part[]): { reflected: Float64Array; delivered: Float64Array; available: Float64Array } {
    const { s } = this.simulator.run(parts);
    const { re, im } = this.ends.from;
    const [reflected, delivered, available] = [0, 1, 2].map(() => new Float64Array(this.frequencies.length));
    const taken = 1 - abs2(this.ends.from);
    for (let point = 0, at = 0; point < reflected.length; point++, at += 8) {
      const loadRe = this.loads[2 * point],
        loadIm = this.loads[2 * point + 1];
      const detRe = deltaRe(s, at),
        detIm = deltaIm(s, at);
      // Γin = top/bottom.
      const topRe = s[at] - (detRe * loadRe - detIm * loadIm),
        topIm = s[at + 1] - (detRe * loadIm + detIm * loadRe);
      const bottomRe = 1 - (s[at + 6] * loadRe - s[at + 7] * loadIm),
        bottomIm = -(s[at + 6] * loadIm + s[at + 7] * loadRe);
      const loop = (bottomRe - (re * topRe - im * topIm)) ** 2 + (bottomIm - (re * topIm + im * topRe)) ** 2;
      const forward = taken * (s[at + 4] ** 2 + s[at + 5] ** 2);
      const near = (1 - (s[at] * re - s[at + 1] * im)) ** 2 + (s[at] * im + s[at + 1] * re) ** 2;
      const far = (s[at + 6] - (detRe * re - detIm * im)) ** 2 + (s[at + 7] - (detRe * im + detIm * re)) ** 2;
      reflected[point] =
        ((topRe - (re * bottomRe + im * bottomIm)) ** 2 + (topIm - (re * bottomIm - im * bottomRe)) ** 2) / loop;
      delivered[point] = (forward * (1 - loadRe * loadRe - loadIm * loadIm)) / loop;
      available[point] = forward / (near - far);
    }
    return { reflected, delivered, available };
  }
}

/** Rates built matches by a return loss of `levelDb`. */
export function rater(ends: Ends, levelDb: number): (parts: Part[]) => Rating {
  const { frequency, load } = ends;
  const shares = [1, ...OFFSETS.flatMap((offset) => [1 - offset, 1 + offset]), ...spaced(0.02, 1.98, 49)];
  const rows =
    'ports' in load
      ? thin(load.frequencies, MOST_ROWS).filter((row) => row > 0.01 * frequency && row < 1.99 * frequency)
      : [];
  const evaluator = new MatchEvaluator(
    ends,
    merged(
      shares.map((share) => frequency * share),
      rows,
    ),
  );
  const { frequencies } = evaluator;
  const center = frequencies.indexOf(frequency);
  const level = 10 ** (-levelDb / 20);
  return (parts) => {
    const { reflected, available } = evaluator.measure(parts);
    const size = reflected.map(Math.sqrt);
    const notches = shortsOf(parts, frequency);
    let open = false;
    const [low, high] = [-1, 1].map((step) => {
      let at = center;
      while (size[at + step] <= level) at += step;
      const edge =
        frequencies[at] +
        (((frequencies[at + step] - frequencies[at]) * (level - size[at])) / (size[at + step] - size[at]) || 0);
      const [notch] = notches
        .filter((hertz) => step * (hertz - frequency) > 0 && step * (edge - hertz) > 0)
        .sort((a, b) => step * (a - b));
      if (notch === undefined && !(size[at + step] > level)) open = true;
      return notch ?? edge;
    });
    return {
      returnLossDb: -toDb(reflected[center]),
      lossDb: Math.max(-toDb(available[center]), 0),
      ...(size[center] <= level && { bandwidth: { low, high, open } }),
    };
  };
}

/** Where each stub is a short circuit. A stub of high impedance makes a notch there that is too narrow for a sweep to find. */
function shortsOf(parts: Part[], frequency: number): number[] {
  return parts.flatMap((part) => {
    if (!isLine(part) || part.kind === 'line') return [];
    const halfWaves = propagationAt(part, frequency).radians / Math.PI;
    return [1, 2, 3, 4].map((count) => (frequency * (count - (part.kind === 'open-stub' ? 0.5 : 0))) / halfWaves);
  });
}

/** A part whose loss leaves this share reflected is not missed. */
const UNMISSED = 1e-3;

/** Leaves out the components that cannot be had and are not needed. Gives each other the standard value just above or below its own, in the combination that matches best. */
export function snapper(ends: Ends, builder: Builder): (parts: Part<never>[]) => Part<never>[] {
  const { series } = builder.materials;
  const evaluator = new MatchEvaluator(ends, [ends.frequency]);
  return (exact) => {
    const obtainable = mapItems(exact, (item) => (isComponent(item) && builder.shortage(item) ? undefined : item));
    const parts =
      obtainable.length < exact.length && evaluator.measure(obtainable).reflected[0] < UNMISSED ? obtainable : exact;
    const count = parts.flatMap(itemsOf).filter(isComponent).length;
    if (!series || count === 0) return parts;
    const choices = Array.from({ length: 2 ** count }, (_, choice) => {
      let bit = 0;
      const snapped = mapItems(parts, (item) =>
        isComponent(item) ? { ...item, value: standardBounds(item.value, series)[(choice >> bit++) & 1] } : item,
      );
      return { snapped, reflected: evaluator.measure(builder.assemble(snapped, ends.copper).parts).reflected[0] };
    });
    return choices.reduce((best, choice) => (choice.reflected < best.reflected ? choice : best)).snapped;
  };
}
