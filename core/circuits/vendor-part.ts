// A vendor's part as plain data. There are no formulas here, so that the elements may import it.
import type { Component } from './parts.js';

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
export interface Fit {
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
  fit: Fit;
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
