import { USUAL_TOLERANCES, type Tolerances } from '../../../core/circuits/parts.js';
import type { AmplifierDesign } from '../../../core/requests/amplifier-design.js';
import type { StoredNetwork } from '../../../worker/client.js';
import type { Job } from '../../shared/element/job.js';
import type { Host } from '../inputs/host.js';

type ToleranceInputs = Host<`${keyof Tolerances}Tolerance` | 'seed'>;
export type ToleranceJob = Job<'tolerances', 'analyzeTolerances'>;

const BUILDS = 1000;
const DEFAULT_SEED = 1;

/** Starts the Monte Carlo analysis of a design, unless it is running or done. */
export function analyzeTolerances(
  job: ToleranceJob,
  inputs: ToleranceInputs,
  { band, request, circuit, weakPoints }: AmplifierDesign,
  networks: StoredNetwork[],
): void {
  const trial = {
    band,
    z0: request.z0,
    goals: request.goals,
    tolerances: tolerancesOf(inputs),
    builds: BUILDS,
    seed: inputs.seed ?? DEFAULT_SEED,
    watched: weakPoints,
  };
  const key = JSON.stringify([circuit.simulated, trial, networks.map(({ id }) => id)]);
  job.want(key, request, circuit.simulated, trial, ...networks);
}

function tolerancesOf(inputs: ToleranceInputs): Tolerances {
  return {
    inductor: inputs.inductorTolerance ?? USUAL_TOLERANCES.inductor,
    capacitor: inputs.capacitorTolerance ?? USUAL_TOLERANCES.capacitor,
    resistor: inputs.resistorTolerance ?? USUAL_TOLERANCES.resistor,
    line: inputs.lineTolerance ?? USUAL_TOLERANCES.line,
  };
}
