import { bandPoints, checkBand, type Band } from '../amplifiers/coverage.js';
import type { Goals } from '../amplifiers/verify.js';
import { Builder } from '../boards/build.js';
import { DEFAULT_MIN_WIDTH, mapNetworks, type Part } from '../circuits/parts.js';
import { InputError } from '../errors.js';
import type { Substrate } from '../lines/substrate.js';
import { checkCovered } from '../networks/interpolate.js';
import { checkNetwork, type Network } from '../networks/network.js';
import { checkTwoPort } from '../two-ports/device.js';
import { checked } from '../values/check.js';
import { standardValue, type Series } from '../values/standard-values.js';
import { leadRange, type DesignSpec, type Ranges } from './design-spec.js';
import { isBetter, CandidateTuner } from './candidate-tuner.js';
import { searchTopologies, type Search } from './search.js';

export interface AmplifierGoals extends Goals {
  band: Band;
  inductorQ: number;
  capacitorQ: number;
  /** Takes every component's value from this series. */
  series?: Series;
  /** Matches with microstrip on this substrate, in place of inductors and capacitors. */
  substrate?: Substrate;
  /** With 2, a second stage is added where one cannot give the gain. */
  maxStages?: 1 | 2;
}

const USUAL_RANGES: Omit<Ranges, 'lead'> = {
  inductor: [0.1e-9, 200e-9],
  capacitor: [0.1e-12, 1000e-12],
  resistor: [0.1, 10e3],
};

/**
 * A complete amplifier with the lowest worst-case noise figure over the band. `met` means that the goals hold across the band,
 * and that it is stable over the transistor's whole range. `onProgress` gets the share that is done, and ends the search early by returning true.
 */
export function designAmplifier(
  transistor: Network,
  goals: AmplifierGoals,
  { onProgress }: { onProgress?: (share: number) => boolean | void } = {},
): { met: boolean; parts: Part[] } {
  checkNetwork(transistor ?? {});
  checkTwoPort(transistor);
  const { band, series, substrate, maxStages = 1 } = goals;
  checkGoals(goals, band, [transistor]);
  const [inductorQ, capacitorQ] = (['inductorQ', 'capacitorQ'] as const).map((field) =>
    goals[field] === Infinity ? Infinity : checked(goals[field], 'Q', { above: 0 }, field),
  );
  if (series !== undefined) standardValue(1, series);
  checked(maxStages, 'The most stages', { atLeast: 1, atMost: 2 }, 'maxStages');

  const frequency = (band[0] + band[1]) / 2;
  const builder = new Builder({ inductorQ, capacitorQ, series, substrate, minWidth: DEFAULT_MIN_WIDTH }, frequency);
  const build: DesignSpec['build'] = (ladder) =>
    mapNetworks(builder.assemble(ladder, [50, 50]).parts, () => transistor);
  const search = searchStages(
    {
      band,
      frequency,
      z0: 50,
      goals,
      builder,
      build,
      ranges: { ...USUAL_RANGES, lead: leadRange(substrate, 0.01e-9) },
      lines: Boolean(substrate),
    },
    [0],
    maxStages > 1 ? 0 : undefined,
  );
  let [step, isHurried] = [search.next(), false];
  // The search does not listen at every pause, so one request must last.
  while (!step.done) step = search.next((isHurried = onProgress?.(step.value.share) === true || isHurried));
  return { met: step.value.met, parts: build(step.value.ladder) };
}

export function checkGoals(
  { minGainDb, maxNfDb, maxVswrIn, maxVswrOut, maxRippleDb, minK }: Goals,
  band: Band,
  transistors: Network[],
): void {
  checkBand(band, transistors);
  for (const { noise } of transistors) {
    if (!noise) throw new InputError('no-data', 'The file has no noise data, so there is no noise figure to optimise.');
    for (const edge of bandPoints(band, 1)) checkCovered(noise.frequencies, edge, 'noise data', 'band');
  }
  const limits = {
    minGainDb: [minGainDb, -Infinity],
    maxNfDb: [maxNfDb, 0],
    maxVswrIn: [maxVswrIn, 1],
    maxVswrOut: [maxVswrOut, 1],
    maxRippleDb: [maxRippleDb, 0],
    minK: [minK, 1],
  };
  for (const [field, [value, atLeast]] of Object.entries(limits))
    if (value !== undefined && !(value === Infinity && field.startsWith('max')))
      checked(value, field, { atLeast }, field);
}

/** With a `spare` transistor, a design that misses its gain is followed by a search with that one more. */
export function* searchStages(spec: DesignSpec, transistors: number[], spare?: number): Search {
  let isHurried = false;
  function* within(search: Search, from: number, to: number): Search {
    let step = search.next();
    for (; !step.done; step = search.next(isHurried))
      isHurried = Boolean(yield { ...step.value, share: from + (to - from) * step.value.share });
    return step.value;
  }
  const first = yield* within(searchTopologies(spec, transistors), 0, spare === undefined ? 1 : 1 / 3);
  if (
    spare === undefined ||
    first.met ||
    isHurried ||
    !new CandidateTuner(spec, first.ladder, false).examine(first.ladder).verification.missed.includes('minGainDb')
  )
    return first;
  const second = yield* within(searchTopologies(spec, [...transistors, spare]), 1 / 3, 1);
  return isBetter(second, first) ? second : first;
}
