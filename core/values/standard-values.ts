import { InputError } from '../errors.js';
import { checked } from './check.js';
import { ROUNDING } from './constants.js';
import { withoutDust } from './steps.js';

/** The preferred numbers of IEC 60063. */
const SERIES = ['E12', 'E24', 'E96'] as const;
export type Series = (typeof SERIES)[number];

const E24 = [10, 11, 12, 13, 15, 16, 18, 20, 22, 24, 27, 30, 33, 36, 39, 43, 47, 51, 56, 62, 68, 75, 82, 91].map(
  (digits) => digits / 10,
);
const DECADES: Record<Series, number[]> = {
  E12: E24.filter((_, index) => index % 2 === 0),
  E24,
  E96: Array.from({ length: 96 }, (_, index) => Math.round(100 * 10 ** (index / 96)) / 100),
};

/** The standard value that is `steps` places from the one nearest to `value`, by ratio. */
export function standardValue(value: number, series: Series, steps = 0): number {
  if (!SERIES.includes(series) || !Number.isInteger(steps))
    throw new InputError('bad-value', `The series must be one of ${SERIES.join(', ')}, and the steps a whole number.`, {
      field: 'series',
    });
  if (checked(value, 'The value', { atLeast: 0 }) === 0) return 0;
  const decade = DECADES[series];
  const at = (place: number): number =>
    decade[((place % decade.length) + decade.length) % decade.length] * 10 ** Math.floor(place / decade.length);
  const guess = Math.round(Math.log10(value) * decade.length);
  const distance = (place: number): number => Math.abs(Math.log(at(place) / value));
  const nearest = [guess - 1, guess, guess + 1].reduce((best, place) =>
    distance(place) < distance(best) ? place : best,
  );
  return withoutDust(at(nearest + steps));
}

/** The standard values just below and just above. They are the same where `value` is standard. */
export function standardBounds(value: number, series: Series): [number, number] {
  const nearest = standardValue(value, series);
  if (!(Math.abs(nearest / value - 1) > ROUNDING)) return [nearest, nearest];
  return nearest < value ? [nearest, standardValue(value, series, 1)] : [standardValue(value, series, -1), nearest];
}

type Kind = 'resistor' | 'inductor' | 'capacitor';

/** The value whose impedance is `ohms` in size. */
export function valueOfSize(kind: Kind, ohms: number, frequency: number): number {
  const omega = 2 * Math.PI * frequency;
  if (kind === 'resistor') return ohms;
  return kind === 'inductor' ? ohms / omega : 1 / (omega * ohms);
}

/** The nearest common value to that. E12's values are in E24, but not in E96. */
export function standardOfSize(kind: Kind, ohms: number, frequency: number, series?: Series): number {
  return standardValue(valueOfSize(kind, ohms, frequency), series === 'E96' ? series : 'E12');
}
