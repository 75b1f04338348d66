// The schematic's symbols as a KiCad library has them: about their own point, with y upwards.
import type { Point } from '../../boards/board.js';
import type { Label, PlacedSymbol } from '../../schematics/schematic.js';
import { SHAPES } from '../../schematics/symbols.js';
import { mm } from '../text.js';
import { block, points, quote, xy } from './syntax.js';

/** One step of the schematic's grid. */
export const STEP = 1.27e-3;
export const STROKE = '(stroke (width 0) (type default) (color 0 0 0 0))';
/** In steps, the height of the capitals of a reference or a value, and of a lesser text. */
export const LETTERS = { usual: 1, small: 0.8 };

const JUSTIFY = { start: ' (justify left)', middle: '', end: ' (justify right)' };

export interface LibrarySymbol {
  name: string;
  /** What its reference starts with. */
  letters: string;
  /** Its place, and the ids on its labels, do not matter. */
  like: PlacedSymbol;
  /** The net that a ground or a supply puts its pin on. */
  power?: string;
  /** The pins that bring power to the board, which KiCad's check of a schematic looks for. */
  sources?: string[];
}

export function effects(steps: number, anchor: Label['anchor'] = 'middle', isHidden = false): string {
  const size = mm(steps * STEP);
  return `(effects (font (size ${size} ${size}))${JUSTIFY[anchor]}${isHidden ? ' hide' : ''})`;
}

/** KiCad places a text by the middle of its height, and not by its baseline. */
export function middleOfLabel({ x, y }: Label): Point {
  return { x, y: y - LETTERS.usual / 2 };
}

const FIELDS = ['Reference', 'Value', 'Footprint', 'Datasheet'] as const;

export function property(field: (typeof FIELDS)[number], text: string, look: string): string {
  return `(property "${field}" ${quote(text)} (id ${FIELDS.indexOf(field)}) ${look})`;
}

const inLibrary = ({ x, y }: Point): string => xy({ x: x * STEP, y: y * STEP });

function drawing(like: PlacedSymbol): string[] {
  const { lines, solids, circles } = SHAPES[like.symbol];
  const polyline = (path: Point[], fill: string): string =>
    `(polyline ${points(path.map(inLibrary))} ${STROKE} (fill (type ${fill})))`;
  const pinNumber = (label: Label): string => {
    const { x, y } = middleOfLabel(label);
    const at = inLibrary({ x: x - like.x, y: y - like.y });
    return `(text ${quote(label.text)} (at ${at} 0) ${effects(LETTERS.small, label.anchor)})`;
  };
  return [
    ...lines.map((line) => polyline(line, 'none')),
    ...solids.map((solid) => polyline([...solid, solid[0]], 'outline')),
    ...circles.map(
      (ring) => `(circle (center ${inLibrary(ring)}) (radius ${mm(ring.radius * STEP)}) ${STROKE} (fill (type none)))`,
    ),
    ...like.labels.filter(({ role }) => role === 'pin').map(pinNumber),
  ];
}

/** They have no length, since the shapes draw their own leads. Pads with one role share a point. */
function pins({ like, power, sources = [] }: LibrarySymbol): string[] {
  const look = effects(LETTERS.usual);
  const pin = (type: string, at: Point, name: string, number: string): string => {
    const names = `(name ${quote(name)} ${look}) (number ${quote(number)} ${look})`;
    return `(pin ${type} line (at ${inLibrary(at)} 0) (length 0)${power ? ' hide' : ''} ${names})`;
  };
  return SHAPES[like.symbol].pins.flatMap((at, index) => {
    if (power) return pin('power_in', at, power, '1');
    const { numbers } = like.pins[index];
    return numbers.map((number) => pin(sources.includes(number) ? 'power_out' : 'passive', at, '~', number));
  });
}

/** A schematic's own copy has the library's name as its `prefix`. */
export function librarySymbol(symbol: LibrarySymbol, prefix = ''): string {
  const { name, letters, like, power } = symbol;
  const flags = `${power ? '(power) ' : ''}(pin_numbers hide) (pin_names hide) (in_bom yes) (on_board yes)`;
  const look = (y: number, isHidden: boolean): string =>
    `(at ${inLibrary({ x: 0, y })} 0) ${effects(LETTERS.usual, 'middle', isHidden)}`;
  return block(`symbol ${quote(prefix + name)} ${flags}`, [
    property('Reference', letters, look(-5, power !== undefined)),
    property('Value', name, look(-3, false)),
    property('Footprint', '', look(0, true)),
    property('Datasheet', '', look(0, true)),
    block(`symbol ${quote(`${name}_1_1`)}`, [...drawing(like), ...pins(symbol)]),
  ]);
}
