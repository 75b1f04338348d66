// What the optimiser and the sliders choose from. There are no RF formulas here, so that the elements may import it.
import { CHIP_SIZES, type ChipSize, type Component } from '../circuits/parts.js';
import { isSameValue, type StockPart } from '../circuits/vendor-part.js';
import { valuesOnSale } from './on-sale.js';

type Kind = Component['kind'];

export type { StockPart };

/** The reader's own parts, in any order. */
export type Stock = StockPart[];

/** Whether a board can have its lands. A part of unknown size gets the board's usual ones. */
export function fitsBoard({ vendor }: Component): boolean {
  return vendor?.size === undefined || CHIP_SIZES.some((size) => size === vendor.size);
}

/**
 * The parts of one kind that can be had, from the smallest up, one for each value. They are the stock's if it has any
 * of that kind, and otherwise typical chips in the values on sale. `chip` is the board's usual size, which wins where
 * the stock has a value twice. With no board there is no `chip`, and only the stock is offered.
 */
export function choicesOf(kind: Kind, chip: ChipSize | undefined, stock: Stock = []): Component[] {
  const stocked = stock.filter((part) => part.kind === kind && (!chip || fitsBoard(part)));
  if (stocked.length === 0) return chip ? valuesOnSale(kind, chip).map((value) => ({ kind, value, chip })) : [];
  const isUsual = (part: StockPart): number => Number(part.chip === chip);
  return stocked
    .sort((a, b) => a.value - b.value || isUsual(b) - isUsual(a) || a.vendor.fit.error - b.vendor.fit.error)
    .filter((part, index) => index === 0 || !isSameValue(part.value, stocked[index - 1].value))
    .map((part) => (chip ? { chip, ...part } : part));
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
