import { INCH, MIL } from '../../../core/values/constants.js';
import { formatNumber } from '../../../core/values/format.js';

export type LengthUnit = 'mm' | 'mil' | 'µm' | 'in';

export const METRES: Record<LengthUnit, number> = { mm: 1e-3, mil: MIL, µm: 1e-6, in: INCH };

export function formatLength(metres: number, unit: LengthUnit, digits = 4): string {
  return `${formatNumber(metres / METRES[unit], digits)} ${unit}`;
}

/** The unit for copper's thickness and the like. */
export function fineUnit(unit: LengthUnit): LengthUnit {
  return unit === 'mm' ? 'µm' : unit;
}

/** The element's own choice, or else mil if the page wrote its height that way. */
export function lengthUnitOf(element: {
  units?: 'mm' | 'mil';
  pageText(name: 'height'): string | undefined;
}): 'mm' | 'mil' {
  return element.units ?? (/mil|thou|in|"/i.test(element.pageText('height') ?? '') ? 'mil' : 'mm');
}
