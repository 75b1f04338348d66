// The parts that a board simulates as something that cannot be bought. The designer and the report both warn of them.
import { isComponent, itemsById, type Component, type Part, type PartId } from '../circuits/parts.js';
import { isSameValue, partNumberOf } from '../circuits/vendor-part.js';
import { valuesOnSale } from '../parts/on-sale.js';
import type { Board } from './board.js';
import { LOSSLESS_Q } from './build.js';

export interface PartDoubts {
  /** The chips whose values are not on sale. */
  notOnSale: PartId[];
  /** The chips that are simulated with no self-resonance, or with no loss. */
  idealised: PartId[];
  /** The two-ports and transformers, whose pads fit no maker's package. */
  unpackaged: PartId[];
}

function isOnSale(component: Component): boolean {
  const { kind, value, chip } = component;
  const isLink = kind === 'resistor' && value === 0;
  if (!chip || isLink || partNumberOf(component)) return true;
  return valuesOnSale(kind, chip).some((sold) => isSameValue(sold, value));
}

function isIdealised({ chip, vendor, q = 0 }: Component): boolean {
  return !vendor && (!chip || q >= LOSSLESS_Q);
}

/** `built` is the ladder that the board was laid out from. */
export function partDoubts(built: Part<unknown>[], { footprints }: Board): PartDoubts {
  const items = itemsById(built);
  const chipsWhere = (isDoubtful: (component: Component) => boolean): PartId[] =>
    footprints.flatMap(({ id }) => {
      const item = items.get(id);
      return item && isComponent(item) && isDoubtful(item) ? id : [];
    });
  return {
    notOnSale: chipsWhere((component) => !isOnSale(component)),
    idealised: chipsWhere(isIdealised),
    unpackaged: footprints.filter(({ kind }) => kind === 'two-port').map(({ id }) => id),
  };
}
