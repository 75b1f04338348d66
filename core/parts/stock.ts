// What the optimiser and the sliders choose from. There are no RF formulas here, so that the elements may import it.
import { CHIP_SIZES, type ChipSize, type Component, type ComponentKind } from '../circuits/parts.js';
import { isSameValue, type StockPart } from '../circuits/vendor-part.js';
import { standardBounds, type Series } from '../values/standard-values.js';
import { valuesOnSale } from './on-sale.js';

export type { StockPart };

/** The reader's own parts, in any order. */
export type Stock = StockPart[];

/** Whether a board can have its lands. A part of unknown size gets the board's usual ones. */
export function fitsBoard({ vendor }: Component): boolean {
  return vendor?.size === undefined || CHIP_SIZES.some((size) => size === vendor.size);
}

/** Whether its model was fitted as far up as this. Below its data, a chip only comes nearer to its ideal. */
export function holdsAt({ vendor }: Component, frequency: number): boolean {
  return !vendor || frequency <= vendor.fit.to;
}

/** What parts are chosen from. `chip` is a board's usual size. */
export interface Supply {
  stock?: Stock;
  chip?: ChipSize;
  series?: Series;
}

/**
 * The parts of one kind in stock that can be used, from the smallest up. Of several with one value, it takes that of
 * the usual size, and then that of the closest tolerance.
 */
export function stockedChoices(kind: ComponentKind, { stock = [], chip }: Supply, frequency = 0): Component[] {
  const usable = stock.filter((part) => part.kind === kind && holdsAt(part, frequency) && (!chip || fitsBoard(part)));
  const isUsual = (part: StockPart): number => Number(part.chip === chip);
  const spread = ({ value, vendor }: StockPart): number => vendor.tolerance ?? value;
  return usable
    .sort((a, b) => a.value - b.value || isUsual(b) - isUsual(a) || spread(a) - spread(b))
    .filter((part, index) => index === 0 || !isSameValue(part.value, usable[index - 1].value))
    .map((part) => (chip ? { chip, ...part } : part));
}

/** The stock's parts of one kind or, if it has none, typical chips in the values on sale. From the smallest up. */
export function choicesOf(
  kind: ComponentKind,
  chip: ChipSize | undefined,
  stock?: Stock,
  frequency?: number,
): Component[] {
  const stocked = stockedChoices(kind, { stock, chip }, frequency);
  return stocked.length > 0 || !chip ? stocked : valuesOnSale(kind, chip).map((value) => ({ kind, value, chip }));
}

/** What may stand for an exact value: its neighbours in stock, or else in the series, or else the value itself. */
export function roundingsOf({ kind, value }: Component, supply: Supply, frequency: number): Component[] {
  const stocked = stockedChoices(kind, supply, frequency);
  if (stocked.length > 0) return neighbouringChoices(stocked, value);
  const values = supply.series ? new Set(standardBounds(value, supply.series)) : [value];
  return [...values].map((rounded) => ({ kind, value: rounded }));
}

/** Every way to take one from each list. */
export function combinationsOf(lists: Component[][]): Component[][] {
  return lists.reduce<Component[][]>(
    (starts, list) => starts.flatMap((start) => list.map((choice) => [...start, choice])),
    [[]],
  );
}

/** The choices just below and just above. There is one where `value` is a choice, or lies past the end. */
export function neighbouringChoices(choices: Component[], value: number): Component[] {
  const above = choices.findIndex((choice) => choice.value > value || isSameValue(choice.value, value));
  if (above < 0) return choices.slice(-1);
  if (above === 0 || isSameValue(choices[above].value, value)) return [choices[above]];
  return choices.slice(above - 1, above + 1);
}

/** The choice that is `steps` places from the nearest by ratio, as far as there are any. `choices` is not empty. */
export function nearestChoice(choices: Component[], value: number, steps = 0): Component {
  const [below, above = below] = neighbouringChoices(choices, value);
  const nearest = value * value > below.value * above.value ? above : below;
  return choices[Math.min(Math.max(choices.indexOf(nearest) + steps, 0), choices.length - 1)];
}

/** The component as that choice, with its id, placement and lock. Use it wherever a value is chosen. */
export function withChoice<Placed extends Component>(component: Placed, choice: Component): Placed {
  const chosen = { ...component };
  delete chosen.vendor;
  if (choice.vendor) {
    delete chosen.q;
    delete chosen.selfResonance;
    delete chosen.chip;
  }
  return { ...chosen, ...choice };
}
