// The words for parts and matches, in every drawing and table alike.
import {
  isComponent,
  isLine,
  isShunt,
  SYMBOLS,
  type Component,
  type IdealLine,
  type Item,
  type Part,
  type ItemOrBranch,
} from '../../../core/circuits/parts.js';
import type { Bandwidth } from '../../../core/matching/rating.js';
import { formatFixed, formatNumber, formatQuantity } from '../../../core/values/format.js';
import { formatLength, METRES, type LengthUnit } from '../microstrip/lengths.js';

const KIND_NAMES = {
  resistor: 'resistor',
  inductor: 'inductor',
  capacitor: 'capacitor',
  line: 'line',
  'open-stub': 'open stub',
  'short-stub': 'shorted stub',
  transformer: 'transformer',
};

const FAMILIES: [RegExp, string][] = [
  [/^l-/, 'L-section'],
  [/^pi-/, 'Π-section'],
  [/^t-/, 'T-section'],
  [/^open/, 'Open stub'],
  [/^short/, 'Shorted stub'],
  [/^balanced-open/, 'Balanced open stubs'],
  [/^balanced/, 'Balanced shorted stubs'],
  [/^quarter/, 'λ/4 and line'],
  [/^eighth/, 'λ/4 and λ/8 stub'],
  [/^three/, 'λ/4 and 3λ/8 stub'],
];

export function familyName(topology: string): string {
  return FAMILIES.find(([start]) => start.test(topology))?.[1] ?? 'No match needed';
}

export function kindName(item: Item<number>): string {
  return item.kind === 'network' ? (item.passive ? 'passive part' : 'transistor') : KIND_NAMES[item.kind];
}

export function formatComponent({ kind, value }: Component, digits = 3): string {
  return kind === 'resistor' && value < 1
    ? `${formatNumber(value, digits)} Ω`
    : formatQuantity(value, SYMBOLS[kind], digits);
}

/** "8.2 nH", "31.3 Ω, 90°". */
export function formatValue(item: Item<number>, digits = 3): string {
  if (isComponent(item)) return formatComponent(item, digits);
  if (item.kind === 'transformer') return `${formatNumber(item.ratio, digits)} : 1`;
  return isLine(item)
    ? `${formatNumber((item as IdealLine).z0, digits)} Ω, ${formatNumber((item as IdealLine).degrees, digits)}°`
    : '';
}

/** Width by length, for a built line. */
export function formatSize(item: Item<number>, unit: LengthUnit, digits = 3): string {
  return 'substrate' in item
    ? `${formatNumber(item.width / METRES[unit], digits)} × ${formatLength(item.length, unit, digits)}`
    : '';
}

function describePiece(piece: ItemOrBranch<number>): string {
  return piece.kind === 'branch'
    ? piece.of.map(describePiece).join(piece.wiring === 'series' ? ' + ' : ' ∥ ')
    : formatValue(piece);
}

export function describePart(part: Part<number>): string {
  return `${'placement' in part ? (isShunt(part) ? 'shunt' : 'series') : kindName(part)} ${describePiece(part)}`.trim();
}

export function formatBandwidth(bandwidth: Bandwidth | undefined, frequency: number): string | undefined {
  return (
    bandwidth &&
    `${bandwidth.open ? '> ' : ''}${formatNumber((100 * (bandwidth.high - bandwidth.low)) / frequency, bandwidth.high - bandwidth.low < frequency ? 2 : 3)}`
  );
}

/** Beyond this, a return loss is rounding error. */
const MATCHED_DB = 60;

export function formatReturnLoss(db: number | undefined): string {
  return db !== undefined && db > MATCHED_DB ? `> ${MATCHED_DB}` : formatFixed(db, 1);
}

export function describeSubstitute(topology: string): string {
  return `The topology that was asked for has no solution here, so this is another: ${familyName(topology)}.`;
}
