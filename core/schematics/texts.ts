import type { Board } from '../boards/board.js';
import { idOf, isComponent, isIdealLine, isStrip, SYMBOLS, type Item } from '../circuits/parts.js';
import { formatNumber, formatQuantity } from '../values/format.js';
import type { PartTexts } from './schematic.js';

const DIGITS = 3;
const MILLIMETRE = 1e-3;

/** A chip's size is written where it is not the one that most of the board's chips have. */
export function usualTexts(item: Item<unknown>, board?: Board): PartTexts {
  return { name: idOf(item), value: valueOf(item), size: board ? sizeOf(item, board) : '' };
}

function valueOf(item: Item<unknown>): string {
  if (isComponent(item)) return formatQuantity(item.value, SYMBOLS[item.kind], DIGITS);
  if (item.kind === 'transformer') return `${formatNumber(item.ratio, DIGITS)} : 1`;
  if (isIdealLine(item)) return `${formatNumber(item.z0, DIGITS)} Ω, ${formatNumber(item.degrees, DIGITS)}°`;
  if (!isStrip(item)) return '';
  return `${formatNumber(item.width / MILLIMETRE, DIGITS)} × ${formatNumber(item.length / MILLIMETRE, DIGITS)} mm`;
}

function sizeOf(item: Item<unknown>, { footprints, leads }: Board): string {
  if (leads.some(({ partId }) => partId === item.id)) return 'copper';
  const sizeIn = (name: string): string => name.slice(name.indexOf('_') + 1);
  const chips = footprints.filter(({ kind }) => kind === 'chip');
  const own = chips.find(({ id }) => id === item.id);
  if (!own) return '';
  const alike = chips.filter(({ name }) => sizeIn(name) === sizeIn(own.name));
  return 2 * alike.length > chips.length ? '' : sizeIn(own.name);
}
