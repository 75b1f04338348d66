// Tunes a synthesised match again on its solved board.
//
// Values are tuned on the copper as it is. A new length needs a new solution, so lengths are tuned on the quick models,
// corrected by what the last solution showed them to miss (Bandler's space mapping).
import {
  idOf,
  isComponent,
  isIdealLine,
  itemsOf,
  mapItems,
  type Component,
  type Item,
  type Part,
  type PartId,
} from '../../circuits/parts.js';
import type { Sweep } from '../../circuits/sweep.js';
import { leastMiss, sizeOf } from '../../matching/least-miss.js';
import { standardBounds, type Series } from '../../values/standard-values.js';
import type { BoardModel } from './board-model.js';
import { between, type Solving } from './solve-board.js';

type Ladder = Part<number>[];

export interface Retuning {
  /** With ids. */
  drawn: Ladder;
  /** The items that may change. */
  free: Set<PartId>;
  frequency: number;
  series?: Series;
  solve(drawn: Ladder): Solving<BoardModel>;
  /** At `frequency`, from the quick models. */
  sweepQuickly(drawn: Ladder): Sweep;
  /** In Γ, from a sweep with noise at `frequency`. */
  missOf(sweep: Sweep): number[];
}

/** The share of the progress at which each solution starts. Most designs need only the first two. */
const SHARES = [0, 0.5, 0.85, 1];
/** A smaller miss is not worth another solution: it is a return loss of 30 dB. */
const NEAR_ENOUGH = 0.03;
/** A new solution must promise to leave at most this share of the miss. */
const WORTHWHILE = 0.7;
/** The logarithm of the most by which a value is scaled. A match that needs more is another match. */
const FURTHEST = Math.log(3);
/** A line's angle changes by this much where a value would by a factor of e. */
const DEGREES_PER_MOVE = 45;
const DIGITS = 5;

/** The ladder with the same ids, and with standard values where there is a series. */
export function* retune(task: Retuning): Solving<Ladder> {
  if (task.free.size === 0) return task.drawn;
  let best: ValueTuner | undefined;
  let next: Ladder | undefined = task.drawn;
  for (let round = 1; next && round < SHARES.length; round++) {
    const model: BoardModel = yield* between(SHARES[round - 1], SHARES[round], task.solve(next));
    const tuner: ValueTuner = new ValueTuner(task, next, model);
    if (!best || sizeOf(tuner.miss) < sizeOf(best.miss)) best = tuner;
    next = sizeOf(tuner.miss) > NEAR_ENOUGH ? withNewLengths(task, tuner.tuned, tuner.miss) : undefined;
  }
  return (best as ValueTuner).snapped();
}

/** Tunes the free components of one solved board. */
class ValueTuner {
  readonly tuned: Ladder;
  readonly miss: number[];
  private readonly components: Component[];
  private readonly values: number[];
  private readonly missWith: (values: number[]) => number[];

  constructor(
    private readonly task: Retuning,
    private readonly drawn: Ladder,
    model: BoardModel,
  ) {
    const components = model.parts.filter(({ id }) => task.free.has(id));
    const engine = model.engine(components.map(idOf), Float64Array.of(task.frequency), { noise: true });
    const scaled = (moves: number[]): number[] => components.map(({ value }, at) => value * Math.exp(moves[at]));
    this.components = components;
    this.missWith = (values) => task.missOf(engine.run(components.map((part, at) => ({ ...part, value: values[at] }))));
    this.values = scaled(leastMiss((moves) => this.missWith(scaled(moves)), components.length, FURTHEST)).map(rounded);
    this.miss = this.missWith(this.values);
    this.tuned = this.ladderWith(this.values);
  }

  /** Gives each component the standard value just below or above its own, in the combination that misses least. */
  snapped(): Ladder {
    const { series } = this.task;
    if (!series) return this.tuned;
    const choices = this.values.reduce<number[][]>(
      (starts, value) => starts.flatMap((start) => standardBounds(value, series).map((bound) => [...start, bound])),
      [[]],
    );
    const misses = choices.map((values) => sizeOf(this.missWith(values)));
    return this.ladderWith(choices[Math.max(misses.indexOf(Math.min(...misses)), 0)]);
  }

  private ladderWith(values: number[]): Ladder {
    const valueOf = new Map(this.components.map((part, at) => [idOf(part), values[at]]));
    return mapItems(this.drawn, (item) =>
      isComponent(item) ? { ...item, value: valueOf.get(idOf(item)) ?? item.value } : item,
    );
  }
}

/** Undefined where there are no free lines, or where they would not help much. */
function withNewLengths({ free, sweepQuickly, missOf }: Retuning, drawn: Ladder, miss: number[]): Ladder | undefined {
  const items = drawn.flatMap(itemsOf).filter((item) => free.has(idOf(item)));
  if (!items.some(isIdealLine)) return undefined;
  const movedBy = (moves: number[], round: (value: number) => number): Ladder =>
    mapItems(drawn, (item) => (items.includes(item) ? moved(item, moves[items.indexOf(item)], round) : item));
  const correction = missOf(sweepQuickly(drawn)).map((quick, row) => miss[row] - quick);
  const missAt = (moves: number[]): number[] =>
    missOf(sweepQuickly(movedBy(moves, (value) => value))).map((quick, row) => quick + correction[row]);
  const moves = leastMiss(missAt, items.length, FURTHEST);
  return sizeOf(missAt(moves)) < WORTHWHILE * sizeOf(miss) ? movedBy(moves, rounded) : undefined;
}

function moved(item: Item<number>, move: number, round: (value: number) => number): Item<number> {
  if (isComponent(item)) return { ...item, value: round(item.value * Math.exp(move)) };
  if (!isIdealLine(item)) return item;
  return { ...item, degrees: round(Math.max(item.degrees + DEGREES_PER_MOVE * move, 0)) };
}

function rounded(value: number): number {
  return Number(value.toPrecision(DIGITS));
}
