import type { PartId } from '../../circuits/parts.js';
import { minimise, type MinimaxProblem, type SolverOptions } from '../../solver/minimax.js';
import { clamp } from '../../values/clamp.js';
import type { Work } from '../../values/work.js';
import type { TunableCircuit } from './design-space.js';
import type { Objective } from './objective.js';

export interface Solution {
  values: Map<PartId, number>;
  cost: number;
  /** How many times the circuit was measured. */
  evaluations: number;
}

/**
 * One run of the solver on a circuit's variables. It works on their logarithms, so that a step means the same ratio
 * for picofarads as for ohms.
 */
export function* solveValues(circuit: TunableCircuit, objective: Objective, options: SolverOptions): Work<Solution> {
  const variables = circuit.variables();
  const x = new Float64Array(variables.length);
  const lower = new Float64Array(variables.length);
  const upper = new Float64Array(variables.length);
  variables.forEach(({ value, range: [low, high] }, index) => {
    lower[index] = Math.log(low);
    upper[index] = Math.log(high);
    x[index] = clamp(Math.log(value), lower[index], upper[index]);
  });

  const fillRows = objective.evaluator(circuit);
  // The solver mostly moves one variable at a time, so only those that have changed are set.
  const applied = new Float64Array(variables.length).fill(NaN);
  let evaluations = 0;
  const problem: MinimaxProblem = {
    rowCount: objective.rowCount(circuit),
    objectiveCount: objective.bandFrequencies.length,
    lower,
    upper,
    evaluate(logarithms, rows) {
      for (let index = 0; index < logarithms.length; index++) {
        if (applied[index] === logarithms[index]) continue;
        applied[index] = logarithms[index];
        variables[index].set(Math.exp(logarithms[index]));
      }
      evaluations++;
      fillRows(rows);
    },
  };
  const cost = yield* minimise(problem, x, options);
  const values = new Map(variables.map(({ id }, index) => [id, Math.exp(x[index])]));
  return { values, cost, evaluations };
}
