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

/** Indices into `stages`, in the order of least noise. Pinned and bypassed stages keep their places. */
export function bestOrder(stages: Stage[]): number[] {
  return searchOrder(stages).order;
}

/**
 * Of two neighbours, the one with the larger (1 − 1/G)/Te goes first. For amplifiers that is the smaller noise
 * measure, and it holds for lossy stages too, so without pins a sort is exact. With pins it still orders each run
 * between two pins.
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

  const isPinned = ({ pinned }: Item): boolean => pinned;
  const sorted = refill(
    items,
    isPinned,
    ranked.filter(({ pinned }) => !pinned),
  );
  const { best, proven } = items.some(isPinned)
    ? searchRoundPins(ranked, improveBySwaps(sorted))
    : { best: sorted, proven: true };
  const chosen = isQuieter(noiseOf(best), noiseOf(items)) ? best : items;
  const order = refill(all, ({ index }) => Boolean(stages[index].bypassed), chosen);
  return { order: order.map(({ index }) => index), proven };
}

/** `chain` with `others`, in their order, in the places of all that do not stay. */
function refill(chain: Item[], stays: (item: Item) => boolean, others: Item[]): Item[] {
  let next = 0;
  return chain.map((item) => (stays(item) ? item : others[next++]));
}

function isQuieter(kelvin: number, than: number): boolean {
  return kelvin < than * (1 - TIE);
}

function noiseOf(chain: Item[]): number {
  return chain.reduceRight((behind, { kelvin, loss }) => kelvin + loss * behind, 0);
}

/** Swaps pairs of free stages for as long as that helps, to give the search a good order to beat. */
function improveBySwaps(start: Item[]): Item[] {
  let best = start;
  for (let steps = 0; steps < MOST_STEPS; steps += start.length ** 3) {
    const improved = trySwaps(best);
    if (improved === best) break;
    best = improved;
  }
  return best;
}

function trySwaps(start: Item[]): Item[] {
  let best = start;
  let leastNoise = noiseOf(start);
  for (let i = 0; i < best.length; i++) {
    for (let j = i + 1; j < best.length; j++) {
      if (best[i].pinned || best[j].pinned) continue;
      const swapped = best.with(i, best[j]).with(j, best[i]);
      const noise = noiseOf(swapped);
      if (!isQuieter(noise, leastNoise)) continue;
      best = swapped;
      leastNoise = noise;
    }
  }
  return best;
}

/** Branch and bound. The rest of a chain can be no quieter than it would be if its pins were lifted. */
function searchRoundPins(ranked: Item[], start: Item[]): { best: Item[]; proven: boolean } {
  let best = start;
  let leastNoise = noiseOf(start);
  let steps = 0;
  const chain: Item[] = [];
  const used = new Uint8Array(ranked.length);

  const leastNoiseOfUnused = (): number => {
    let kelvin = 0;
    for (let rank = ranked.length - 1; rank >= 0; rank--) {
      if (!used[rank]) kelvin = ranked[rank].kelvin + ranked[rank].loss * kelvin;
    }
    return kelvin;
  };

  // `kelvin` and `loss` are those of `chain`. Between two pins the ranks rise, so the next is `fromRank` or later.
  const extend = (kelvin: number, loss: number, fromRank: number): void => {
    steps += ranked.length;
    if (!isQuieter(kelvin + loss * leastNoiseOfUnused(), leastNoise) || steps > MOST_STEPS) return;
    const slot = start[chain.length];
    if (!slot) {
      best = [...chain];
      leastNoise = kelvin;
      return;
    }
    let tried: Item | undefined;
    for (let rank = slot.pinned ? 0 : fromRank; rank < ranked.length; rank++) {
      const item = ranked[rank];
      const fitsSlot = slot.pinned ? item === slot : !item.pinned;
      const isLikeLastTried = item.kelvin === tried?.kelvin && item.loss === tried.loss;
      if (used[rank] || isLikeLastTried || !fitsSlot) continue;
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
