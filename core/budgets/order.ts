import { fromDb } from '../values/decibels.js';
import { stagePerformances, type Stage } from './stage.js';

export interface Ordering {
  /** Indices into the stages. */
  order: number[];
  /** False if the search round pinned stages was cut short, so that a quieter order may exist. */
  proven: boolean;
}

interface Item {
  index: number;
  kelvin: number;
  /** 1/G. */
  loss: number;
  pinned: boolean;
}

/** Orders that differ by less than this share of the noise are equally good. */
const TIE = 1e-9;
/** About a tenth of a second for 50 stages. */
const MOST_STEPS = 1e7;

/** Indices into `stages`, in the order that gives the lowest noise figure. Pinned and bypassed stages keep their places. */
export function bestOrder(stages: Stage[]): number[] {
  return searchOrder(stages).order;
}

/**
 * Of two neighbours, the one with the larger (1 − 1/G)/Te goes first. For amplifiers that is the smaller noise measure,
 * and it holds for lossy stages too, so without pins a sort is exact. With pins it still orders each run between two pins.
 */
export function searchOrder(stages: Stage[]): Ordering {
  const all = stagePerformances(stages).map(({ gainDb, noiseTemperature }, index) => ({
    index,
    kelvin: noiseTemperature,
    loss: fromDb(-gainDb),
    pinned: Boolean(stages[index].pinned),
  }));
  const items = all.filter(({ index }) => !stages[index].bypassed);
  const merit = ({ kelvin, loss }: Item): number => (kelvin === 0 && loss === 1 ? 0 : (1 - loss) / kelvin);
  const ranked = items.toSorted((a, b) => Number(merit(a) < merit(b)) - Number(merit(a) > merit(b)));

  const free = ranked.filter(({ pinned }) => !pinned);
  const filled = items.map((item) => (item.pinned ? item : (free.shift() as Item)));
  const { best, proven } = items.some(({ pinned }) => pinned)
    ? searchRoundPins(ranked, improveBySwaps(filled))
    : { best: filled, proven: true };
  const chosen = [...(noiseOf(best) < noiseOf(items) * (1 - TIE) ? best : items)];
  return { order: all.map(({ index }) => (stages[index].bypassed ? index : (chosen.shift() as Item).index)), proven };
}

function noiseOf(chain: Item[]): number {
  return chain.reduceRight((behind, { kelvin, loss }) => kelvin + loss * behind, 0);
}

function improveBySwaps(start: Item[]): Item[] {
  let best = start;
  let least = noiseOf(start);
  for (let steps = 0, improved = true; improved && steps < MOST_STEPS; steps += start.length ** 3) {
    improved = false;
    for (let i = 0; i < best.length; i++) {
      for (let j = i + 1; j < best.length && !best[i].pinned; j++) {
        const swapped = best[j].pinned ? best : best.with(i, best[j]).with(j, best[i]);
        const noise = noiseOf(swapped);
        if (noise < least * (1 - TIE)) [best, least, improved] = [swapped, noise, true];
      }
    }
  }
  return best;
}

/** Branch and bound. The rest of a chain can be no quieter than it would be if its pins were lifted. */
function searchRoundPins(ranked: Item[], start: Item[]): { best: Item[]; proven: boolean } {
  let best = start;
  let least = noiseOf(start);
  let steps = 0;
  const chain: Item[] = [];
  const used = new Uint8Array(ranked.length);

  const extend = (kelvin: number, loss: number, fromRank: number): void => {
    steps += ranked.length;
    let rest = 0;
    for (let rank = ranked.length - 1; rank >= 0; rank--)
      if (!used[rank]) rest = ranked[rank].kelvin + ranked[rank].loss * rest;
    if (!(kelvin + loss * rest < least * (1 - TIE)) || steps > MOST_STEPS) return;
    const slot = start[chain.length];
    if (!slot) {
      [best, least] = [[...chain], kelvin];
      return;
    }
    let tried: Item | undefined;
    for (let rank = slot.pinned ? 0 : fromRank; rank < ranked.length; rank++) {
      const item = ranked[rank];
      const isTwin = item.kelvin === tried?.kelvin && item.loss === tried.loss;
      if (used[rank] || isTwin || (slot.pinned ? item !== slot : item.pinned)) continue;
      tried = item;
      used[rank] = 1;
      chain.push(item);
      extend(kelvin + loss * item.kelvin, loss * item.loss, slot.pinned ? 0 : rank + 1);
      chain.pop();
      used[rank] = 0;
    }
  };
  extend(0, 1, 0);
  return { best, proven: steps <= MOST_STEPS };
}
