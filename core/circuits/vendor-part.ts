// A vendor's part as plain data. There are no formulas here, so that the elements may import it.
import { InputError } from '../errors.js';
import { checked } from '../values/check.js';
import { CHIP_SIZES, type Component } from './parts.js';

/**
 * A small passive circuit: the core in series with its loss, a damped capacitance across both, and an inductance in
 * series with all. No value is negative.
 */
export interface ChipModel {
  /** In henries or farads. A resistor has none, since it is all loss. */
  core: number;
  /** The loss is fixedOhms + gigahertzOhms·(f/1 GHz)^lossPower. */
  fixedOhms: number;
  gigahertzOhms: number;
  lossPower: number;
  acrossFarads: number;
  /** In series with `acrossFarads`. */
  acrossOhms: number;
  seriesHenries: number;
}

/** How well a model follows its file. */
export interface FitQuality {
  /** The rms error of the impedance, as a share of it. */
  error: number;
  /** The frequencies that were fitted, in hertz. */
  from: number;
  to: number;
}

export interface VendorPart {
  partNumber: string;
  /** The value that it is sold as. In a component of another value, as in a tolerance run, the core is scaled. */
  value: number;
  /** The size code in inches, such as 0402 or 0201, if it is known. */
  size?: string;
  /** In the value's unit, either way, if the part number states it. */
  tolerance?: number;
  model: ChipModel;
  fit: FitQuality;
}

/** Values that differ by less than this share are the same, whatever text they have been through. */
const SAME_VALUE = 1e-6;

export function isSameValue(one: number, other: number): boolean {
  return Math.abs(one - other) <= SAME_VALUE * Math.abs(other);
}

/** What to order. It is undefined for a typical part, and for a vendor's whose value has been changed. */
export function partNumberOf({ vendor, value }: Component): string | undefined {
  return vendor && isSameValue(value, vendor.value) ? vendor.partNumber : undefined;
}

/** A component that is a vendor's part. It has a `chip` if its size is one that a board can have. */
export type StockPart = Component & { vendor: VendorPart };

export function stockPart(kind: Component['kind'], vendor: VendorPart): StockPart {
  const chip = CHIP_SIZES.find((size) => size === vendor.size);
  return { kind, value: vendor.value, ...(chip && { chip }), vendor };
}

/** Part numbers and sizes go into netlists, spreadsheets and board files, so they hold nothing that acts there. */
const PLAIN_NAME = /^[a-z\d][\w.#/-]{0,39}$/i;
const MOST_LOSS_POWER = 3;
/** No ohms, farads, henries or hertz of a real part come near this. */
const LARGEST_NUMBER = 1e15;

export function checkVendorPart(kind: Component['kind'], vendor: VendorPart): void {
  const { partNumber, value, size = '0402', tolerance = 0, model, fit } = vendor ?? {};
  if (![partNumber, size].every((name) => typeof name === 'string' && PLAIN_NAME.test(name)))
    throw new InputError('bad-value', 'A part number or size has up to 40 letters, digits and the signs _ . # / -.');
  checked(value, `The value of ${partNumber}`, { above: 0 });
  checked(tolerance, `The tolerance of ${partNumber}`, { atLeast: 0, atMost: value });
  const { core, fixedOhms, gigahertzOhms, lossPower, acrossFarads, acrossOhms, seriesHenries } = model ?? {};
  const name = `Each number in the model of ${partNumber}`;
  checked(core, name, kind === 'resistor' ? { atLeast: 0, atMost: 0 } : { above: 0 });
  checked(lossPower, name, { atLeast: 0, atMost: MOST_LOSS_POWER });
  const sizes = [fixedOhms, gigahertzOhms, acrossFarads, acrossOhms, seriesHenries, fit?.error, fit?.from, fit?.to];
  for (const each of sizes) checked(each, name, { atLeast: 0, atMost: LARGEST_NUMBER });
}
