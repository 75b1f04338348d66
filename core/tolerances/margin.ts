import { dangers, isSafe, type Verification } from '../amplifiers/verify.js';
import { mapItems, USUAL_TOLERANCES, type Part } from '../circuits/parts.js';
import { Simulator } from '../circuits/simulator.js';
import { merged } from '../networks/grids.js';
import { muAt } from '../two-ports/flat.js';
import { clamp } from '../values/clamp.js';
import { Random } from '../values/random.js';
import { variationsOf } from './variations.js';

const BUILDS = 100;
const SUSPECTS = 3;
/** A resonance moves with its parts. */
const SHIFTS = [0.97, 1, 1.03];

export function weakPoints({
  k,
  response: {
    loopGain,
    network: { frequencies },
  },
}: Verification): number[] {
  return dangers(k, loopGain, SUSPECTS).map((point) => frequencies[point]);
}

/** A quick estimate of the share of builds, from parts of the usual tolerances, that are stable. It looks only at the weak points. */
export function stableShare(nominal: Part[], verification: Verification, z0: number): number {
  const [low, high] = verification.range;
  const frequencies = merged(
    weakPoints(verification).flatMap((hertz) => SHIFTS.map((shift) => clamp(shift * hertz, low, high))),
  );
  const parts = mapItems(nominal, (item) => ({ ...item }));
  const [variations, simulator, random] = [
    variationsOf(parts, USUAL_TOLERANCES),
    new Simulator(frequencies, { z0 }, false),
    new Random(1),
  ];
  let stable = 0;
  for (let build = 0; build < BUILDS; build++) {
    for (const { turn } of variations) turn(2 * random.next() - 1, 2 * random.next() - 1);
    const { s, loopGain } = simulator.run(parts);
    stable += Number(frequencies.every((_, point) => isSafe(muAt(s, point), loopGain[point])));
  }
  return stable / BUILDS;
}
