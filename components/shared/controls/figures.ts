import { formatFixed, formatNumber } from '../../../core/values/format.js';

// Each quantity gets as many digits as it deserves, in every element alike.

export function formatVswr(vswr: number | undefined): string {
  return formatFixed(vswr, vswr !== undefined && vswr >= 100 ? 0 : 2);
}

export function formatMeasure(measure: number | undefined): string {
  return measure !== undefined && measure >= 100 ? formatNumber(measure, 3) : formatFixed(measure, 3);
}

export function formatKelvin(kelvin: number | undefined): string {
  return formatFixed(kelvin, kelvin !== undefined && kelvin >= 1000 ? 0 : 1);
}
