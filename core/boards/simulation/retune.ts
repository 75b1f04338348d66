// Tunes a synthesised match again on its solved board.
//
// Values are tuned on the copper as it is. A new size of line needs a new solution, so lines are tuned on the quick
// models, corrected by what the last solution showed them to miss (Bandler's space mapping).
import {
  idOf,
  isComponent,
  isIdealLine,
  itemsById,
  itemsOf,
  mapItems,
  type Component,
  type IdealLine,
  type Ladder,
  type PartId,
} from '../../circuits/parts.js';
import type { Sweep } from '../../circuits/sweep.js';
import { analyzeMicrostrip } from '../../lines/line.js';
import { leastMiss, sizeOfMiss } from '../../matching/least-miss.js';
import { clamp } from '../../values/clamp.js';
import { combinationsOf, roundingsOf, withChoice, type Supply } from '../../parts/stock.js';
import type { BoardModel } from './board-model.js';
import { withinShares, type Solving } from './solve-board.js';

export interface Retuning {
  /** With ids. */
  drawn: Ladder;
  /** The items that may change. */
  free: Set<PartId>;
  frequency: number;
  supply: Supply;
  solve(drawn: Ladder): Solving<BoardModel>;
  /** At `frequency`, from the quick models. */
  sweepQuickly(drawn: Ladder): Sweep;
  /** In Γ, from a sweep with noise at `frequency`. */
  missOf(sweep: Sweep): number[];
}

/** The share of the progress at which each solution starts. Most designs need only the first two. */
const SHARES = [0, 0.45, 0.8, 0.92, 1];
/** A smaller miss is not worth another solution: it is a return loss of 30 dB. */
const NEAR_ENOUGH = 0.03;
/** A new solution must promise to leave at most this share of the miss. */
const WORTHWHILE = 0.7;
/** The logarithm of the most by which a value is scaled. A match that needs more is another match. */
const FURTHEST = Math.log(3);
/** A line's angle changes by this much where a value would by a factor of e. */
const DEGREES_PER_MOVE = 45;
/** A line stays this near to what was synthesised, so that a quarter wave does not end as a half. */
const MOST_DEGREES = 30;
const MOST_IMPEDANCE_RATIO = 1.4;
/** Tuning makes no line narrower than this, so that it can still be etched. */
const NARROWEST_LINE = 0.2e-3;
const DIGITS = 5;

/** The ladder with the same ids, and with parts from the stock or the series where there is one. */
export function* retune(task: Retuning): Solving<Ladder> {
  if (task.free.size === 0) return task.drawn;
  let best: ValueTuner | undefined;
  let next: Ladder | undefined = task.drawn;
  for (let round = 1; next && round < SHARES.length; round++) {
    const model: BoardModel = yield* withinShares(SHARES[round - 1], SHARES[round], task.solve(next));
    const tuner: ValueTuner = new ValueTuner(task, next, model);
    if (!best || sizeOfMiss(tuner.miss) < sizeOfMiss(best.miss)) best = tuner;
    next = sizeOfMiss(tuner.miss) > NEAR_ENOUGH ? withNewLines(task, tuner.tuned, tuner.miss, model) : undefined;
  }
  return (best as ValueTuner).snapped();
}

/** Tunes the free components of one solved board. */
class ValueTuner {
  readonly tuned: Ladder;
  readonly miss: number[];
  /** The free components, with their tuned values. */
  private readonly exact: Component[];
  private readonly missWith: (parts: Component[]) => number[];

  constructor(
    private readonly task: Retuning,
    private readonly drawn: Ladder,
    model: BoardModel,
  ) {
    const components = model.parts.filter(({ id }) => task.free.has(id));
    const engine = model.engine(components.map(idOf), Float64Array.of(task.frequency), { noise: true });
    const scaled = (moves: number[]): Component[] =>
      components.map((part, at) => ({ ...part, value: part.value * Math.exp(moves[at]) }));
    this.missWith = (parts) => task.missOf(engine.run(parts));
    const best = scaled(leastMiss((moves) => this.missWith(scaled(moves)), components.length, FURTHEST));
    this.exact = best.map((part) => ({ ...part, value: rounded(part.value) }));
    this.miss = this.missWith(this.exact);
    this.tuned = this.ladderWith((item, at) => ({ ...item, value: this.exact[at].value }));
  }

  /** Gives each component the part just below or above its own value, in the combination that misses least. */
  snapped(): Ladder {
    const { supply, frequency } = this.task;
    if (!(supply.series ?? supply.stock)) return this.tuned;
    const choices = combinationsOf(this.exact.map((part) => roundingsOf(part, supply, frequency)));
    const misses = choices.map((chosen) =>
      sizeOfMiss(this.missWith(this.exact.map((part, at) => withChoice(part, chosen[at])))),
    );
    const best = choices[Math.max(misses.indexOf(Math.min(...misses)), 0)];
    return this.ladderWith((item, at) => withChoice(item, best[at]));
  }

  /** `at` is the component's place among the free ones. */
  private ladderWith(change: (item: Component, at: number) => Component): Ladder {
    const ids = this.exact.map(idOf);
    return mapItems(this.drawn, (item) =>
      isComponent(item) && ids.includes(idOf(item)) ? change(item, ids.indexOf(idOf(item))) : item,
    );
  }
}

/** Undefined where there are no free lines, or where they would not help much. */
function withNewLines(task: Retuning, drawn: Ladder, miss: number[], { board, z0 }: BoardModel): Ladder | undefined {
  const { free, frequency, sweepQuickly, missOf } = task;
  const items = drawn.flatMap(itemsOf).filter((item) => free.has(idOf(item)));
  if (!items.some(isIdealLine)) return undefined;
  const { z0: highest } = analyzeMicrostrip({ substrate: board.substrate, frequency, width: NARROWEST_LINE });
  const synthesised = itemsById(task.drawn);
  // Each item has a move for its value or its length. A line that is not of Z0 has one for its impedance too.
  const transformers = items.filter((item) => isIdealLine(item) && item.z0 !== z0);
  const movedBy = (moves: number[], round: (value: number) => number): Ladder =>
    mapItems(drawn, (item) => {
      if (!items.includes(item)) return item;
      const move = moves[items.indexOf(item)];
      if (isComponent(item)) return { ...item, value: round(item.value * Math.exp(move)) };
      if (!isIdealLine(item)) return item;
      const first = synthesised.get(idOf(item)) as IdealLine;
      const line = { ...item, degrees: round(movedDegrees(item, move, first)) };
      if (!transformers.includes(item)) return line;
      const impedanceMove = moves[items.length + transformers.indexOf(item)];
      return { ...line, z0: round(movedImpedance(item, impedanceMove, first, highest)) };
    });
  const correction = missOf(sweepQuickly(drawn)).map((quick, row) => miss[row] - quick);
  const missAt = (moves: number[]): number[] =>
    missOf(sweepQuickly(movedBy(moves, (value) => value))).map((quick, row) => quick + correction[row]);
  const moves = leastMiss(missAt, items.length + transformers.length, FURTHEST);
  return sizeOfMiss(missAt(moves)) < WORTHWHILE * sizeOfMiss(miss) ? movedBy(moves, rounded) : undefined;
}

function movedDegrees({ degrees }: IdealLine, move: number, first: IdealLine): number {
  const shortest = Math.max(first.degrees - MOST_DEGREES, 0);
  return clamp(degrees + DEGREES_PER_MOVE * move, shortest, first.degrees + MOST_DEGREES);
}

function movedImpedance({ z0 }: IdealLine, move: number, first: IdealLine, highest: number): number {
  const most = clamp(highest, first.z0, MOST_IMPEDANCE_RATIO * first.z0);
  return clamp(z0 * Math.exp(move / 2), first.z0 / MOST_IMPEDANCE_RATIO, most);
}

function rounded(value: number): number {
  return Number(value.toPrecision(DIGITS));
}
