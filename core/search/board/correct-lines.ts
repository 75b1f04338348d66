// A new length of line needs a new field solution, so lines cannot be tuned on the solved copper as values are.
// Bandler's aggressive space mapping takes the place of that: it finds the ladder whose quick models act as the solved
// board does, and then moves each value the opposite way.
import type { Board } from '../../boards/board.js';
import { endLength } from '../../boards/layout/ends.js';
import type { BoardModel } from '../../boards/simulation/board-model.js';
import type { Ladder, Strip } from '../../circuits/parts.js';
import type { CircuitModel } from '../../circuits/sweep.js';
import type { MicrostripLine } from '../../lines/line.js';
import { leastMiss } from '../../matching/least-miss.js';
import { S11, S22 } from '../../networks/flat.js';
import { complexAt } from '../../networks/network.js';
import { clamp } from '../../values/clamp.js';
import type { BoardSpec } from './board-spec.js';
import { QuickSpace } from './quick-space.js';

/** The logarithm of the most by which the quick models may be wrong about a value. */
const FURTHEST = Math.log(2);
/** Each move counts as this much miss in Γ, so that no value moves further than it must. */
const MOVE_WEIGHT = 0.1;

/** `model` is the board of `drawn`. The result should act on its copper as `wanted` does in the quick models. */
export function correctLines(spec: BoardSpec, wanted: Ladder, drawn: Ladder, model: BoardModel): Ladder {
  const space = new QuickSpace(withFeedLines(spec, model.board));
  const quick = space.build(drawn);
  const variables = quick.variables();
  const frequencies = Float64Array.from(new Set([spec.band[0], spec.frequency, spec.band[1]]));
  const solved = figuresOf(model, frequencies)();
  const measure = figuresOf(quick, frequencies);
  const missAt = (moves: number[]): number[] => {
    variables.forEach(({ value, set }, index) => set(value * Math.exp(moves[index])));
    return [...measure().map((figure, row) => figure - solved[row]), ...moves.map((move) => MOVE_WEIGHT * move)];
  };
  const errors = leastMiss(missAt, variables.length, FURTHEST);

  const wantedVariables = space.build(wanted).variables();
  const corrected = wantedVariables.map(({ id, value, range }, index): [string, number] => [
    id,
    clamp(value / Math.exp(errors[index]), ...range),
  ]);
  return space.withValues(wanted, new Map(corrected));
}

/** The quick models end at the first part, and the solved board at its ports. */
function withFeedLines(spec: BoardSpec, { orderable, substrate }: Board): BoardSpec {
  const { width } = spec.builder.lineOf(spec.z0, spec.frequency) as MicrostripLine;
  const feed: Strip = { kind: 'line', id: 'TP0', substrate, width, length: endLength(width, orderable), land: true };
  return { ...spec, build: (ladder) => [feed, ...spec.build(ladder), feed] };
}

/** Gives a function that measures both reflections, and the gain in nepers. */
function figuresOf(model: CircuitModel, frequencies: Float64Array): () => number[] {
  const simulate = model.sweeper(frequencies, { noise: false });
  return () => {
    const sweep = simulate();
    return [...frequencies.keys()].flatMap((point) => {
      const reflections = [S11, S22].map((entry) => complexAt(sweep.s, 8 * point + entry));
      return [...reflections.flatMap(({ re, im }) => [re, im]), Math.log(sweep.gain(point)) / 2];
    });
  };
}
