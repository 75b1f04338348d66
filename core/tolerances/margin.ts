import { weakestPoints } from '../amplifiers/closer-look.js';
import { hasSafePorts, isStable } from '../amplifiers/stability-check.js';
import type { Verification } from '../amplifiers/verify.js';
import type { BoardTolerances } from '../boards/simulation/board-variations.js';
import type { Tolerances } from '../circuits/parts.js';
import type { CircuitModel, VariableModel } from '../circuits/sweep.js';
import { merged } from '../networks/grids.js';
import { clamp } from '../values/clamp.js';
import { Random } from '../values/random.js';

const BUILDS = 100;
const SUSPECTS = 3;
/** A resonance moves with its parts. */
const SHIFTS = [0.97, 1, 1.03];
/** With more gain margin than this, the usual tolerances are taken not to start an oscillation. */
const AMPLE_GAIN_MARGIN_DB = 6;
/** The loops are followed over about this many of the verdict's frequencies, and more where they turn quickly. */
const LOOP_POINTS = 100;

/** Gives every value a new place within its tolerance, with all places equally likely. */
export function drawBuild({ variations }: VariableModel, random: Random): void {
  for (const { set } of variations) set(2 * random.next() - 1, 2 * random.next() - 1);
}

/** The frequencies at which an amplifier is nearest to instability. */
export function weakPoints({ k, response, stability }: Verification): number[] {
  const atPorts = weakestPoints(k, response.loopGain, SUSPECTS).map((point) => response.network.frequencies[point]);
  return stability.gainMargin ? [...atPorts, stability.gainMargin.frequency] : atPorts;
}

/** A quick estimate of the share of builds that are stable, from parts of the usual tolerances. */
export function stableShare(
  nominal: CircuitModel,
  verification: Verification,
  tolerances: Partial<Tolerances & BoardTolerances> = {},
): number {
  const { range, response, stability } = verification;
  const nearWeakPoints = weakPoints(verification).flatMap((frequency) =>
    SHIFTS.map((shift) => clamp(shift * frequency, range[0], range[1])),
  );
  // The ports can be checked at the weak points alone, but a loop must be followed over the whole range.
  const followsLoops = (stability.gainMargin?.db ?? Infinity) < AMPLE_GAIN_MARGIN_DB || stability.undecided.length > 0;
  const stride = Math.ceil(response.network.frequencies.length / LOOP_POINTS);
  const frequencies = followsLoops
    ? merged(
        nearWeakPoints,
        range,
        response.network.frequencies.filter((_, point) => point % stride === 0),
      )
    : merged(nearWeakPoints);

  const model = nominal.withTolerances(tolerances, { quick: true });
  const simulate = model.sweeper(frequencies, { noise: false });
  const random = new Random(1);
  let stable = 0;
  for (let build = 0; build < BUILDS; build++) {
    drawBuild(model, random);
    const sweep = simulate();
    if (followsLoops ? isStable(model, sweep) : hasSafePorts(sweep)) stable++;
  }
  return stable / BUILDS;
}
