// The values and tolerances in which several makers sell chips. docs/parts.md has them as a table.
import type { ChipSize, Component, ComponentKind } from '../circuits/parts.js';
import { isSameValue } from '../circuits/vendor-part.js';
import { formatNumber } from '../values/format.js';
import { standardValue, type Series } from '../values/standard-values.js';
import { withoutDust } from '../values/steps.js';

const NH = 1e-9;
const PF = 1e-12;
const NF = 1e-9;

/** Both ends are included. */
function run(series: Series, first: number, last: number): number[] {
  const values = [standardValue(first, series)];
  while (!isSameValue(values[values.length - 1], last)) values.push(standardValue(first, series, values.length));
  return values;
}

function capacitors(): number[] {
  const tenths = Array.from({ length: 19 }, (_, index) => withoutDust((0.2 + 0.1 * index) * PF));
  return [...tenths, ...run('E24', 2.2 * PF, 100 * PF), ...run('E12', 120 * PF, 100 * NF)];
}

function inductors(chip: ChipSize): number[] {
  return chip === '0402'
    ? [...run('E12', 1 * NH, 1.8 * NH), ...run('E24', 2 * NH, 100 * NH), ...run('E12', 120 * NH, 120 * NH)]
    : [...run('E12', 1.8 * NH, 3.3 * NH), ...run('E24', 3.6 * NH, 220 * NH), ...run('E12', 270 * NH, 390 * NH)];
}

const LISTS = { inductor: inductors, capacitor: capacitors, resistor: () => run('E24', 1, 1e6) };
const listed = new Map<string, readonly number[]>();

/** From the smallest up: wire-wound inductors, C0G capacitors (X7R above 1 nF) and thick-film resistors. */
export function valuesOnSale(kind: ComponentKind, chip: ChipSize): readonly number[] {
  const values = listed.get(kind + chip) ?? LISTS[kind](chip);
  listed.set(kind + chip, values);
  return values;
}

/** Small parts are sold to within a fixed amount, and no closer. */
const FIXED_TOLERANCES = {
  inductor: { below: 5 * NH, spread: 0.1 * NH },
  capacitor: { below: 10 * PF, spread: 0.1 * PF },
  resistor: { below: 0, spread: 0 },
};

function percentOnSale({ kind, value }: Component): number {
  if (kind === 'resistor') return 1;
  if (kind === 'inductor' || value <= 100 * PF) return 2;
  return value <= 1 * NF ? 5 : 10;
}

/**
 * How far a part may be from its value, either way, in the value's unit. It is what the part number states, or else
 * the close grade that is commonly stocked. `percent` replaces that grade, but cannot beat a small part's fixed amount.
 */
export function toleranceOf(component: Component, percent?: number): number {
  const { kind, value, vendor } = component;
  if (vendor?.tolerance !== undefined) return vendor.tolerance;
  const { below, spread } = FIXED_TOLERANCES[kind];
  if (value === 0) return 0;
  if (percent !== undefined) return Math.max(spread, (value * percent) / 100);
  return value < below ? spread : (value * percentOnSale(component)) / 100;
}

/** As an order states it: ±0.1 pF or ±2 %. */
export function formatTolerance(component: Component, percent?: number): string {
  const { kind, value } = component;
  const spread = toleranceOf(component, percent);
  if (value === 0) return '';
  const inPercent = withoutDust((100 * spread) / value);
  const isFixed = value < FIXED_TOLERANCES[kind].below && inPercent !== percent;
  if (!isFixed) return `±${formatNumber(inPercent, 2)} %`;
  return kind === 'inductor' ? `±${formatNumber(spread / NH, 2)} nH` : `±${formatNumber(spread / PF, 2)} pF`;
}
