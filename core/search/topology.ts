// What can be said of a ladder from its parts and their places alone.
import { canBeBiased } from '../circuits/dc-paths.js';
import {
  isComponent,
  isIdealLine,
  isShunt,
  isTransistor,
  itemsOf,
  mapItems,
  type Component,
  type IdealLine,
  type Item,
  type Ladder,
  type Part,
} from '../circuits/parts.js';

const MAX_PARTS_PER_STAGE = 14;

/** A value of 0 cannot be tuned by ratio. */
export function isTunable(item: Item<number>): item is Component | IdealLine {
  if (isComponent(item)) return !item.locked && item.value > 0;
  return isIdealLine(item) && !item.locked && item.degrees > 0;
}

export function stageCount(ladder: Ladder): number {
  return ladder.filter(isTransistor).length;
}

/** Everything but the transistors. */
export function partCount(ladder: Ladder): number {
  return ladder.flatMap(itemsOf).length - stageCount(ladder);
}

/** The same text for ladders that differ only in the values that are tuned. */
export function topologyKey(ladder: Ladder): string {
  const keyOf = (part: Part<number>): string => {
    const place = isShunt(part) ? 'shunt' : 'series';
    const wiring = part.kind === 'branch' ? part.wiring : '';
    const items = itemsOf(part).map((item) => (isIdealLine(item) ? item.kind + item.z0 : item.kind));
    return `${place} ${wiring} ${items.join()}`;
  };
  return ladder.map(keyOf).join(';');
}

/** Whether it has few enough parts, and each transistor has a DC block and a bias feed on each side. */
export function isAllowed(ladder: Ladder): boolean {
  return isSmallEnough(ladder) && canBeBiased(ladder);
}

export function isSmallEnough(ladder: Ladder, extraParts = 0): boolean {
  return partCount(ladder) <= MAX_PARTS_PER_STAGE * stageCount(ladder) + extraParts;
}

/** The allowed ladders that lack one component or line, one whole branch, or one whole feedback path. */
export function simplifications(ladder: Ladder, allows = isAllowed): Ladder[] {
  const removals: Item<number>[][] = ladder
    .flatMap(itemsOf)
    .filter((item) => item.kind !== 'network')
    .map((item) => [item]);
  for (const part of ladder) {
    if (part.kind === 'branch') removals.push(itemsOf(part));
    if (part.kind === 'network' && part.feedback) removals.push(itemsOf(part.feedback));
  }
  return removals
    .map((removed) => mapItems(ladder, (item) => (removed.includes(item) ? undefined : item)))
    .filter(allows);
}
