// A whole circuit's schematic as plain data. The page, the KiCad project and the printed report all draw from it.
//
// Places are in grid steps from the upper left corner, with y downwards. Pins and the ends of wires are on whole steps.
// With a step of 1.27 mm, or of 7 pixels, a character is about one step wide and a line of text two steps high.
import type { Point, Rotation } from '../boards/board.js';
import type { PartId } from '../circuits/parts.js';
import type { SymbolName } from './symbols.js';

export const CHARACTER_STEPS = 1;
export const LINE_STEPS = 2;

/** What is written by a part. Any text may be empty. */
export interface PartTexts {
  name: string;
  value: string;
  /** A strip's size, a chip's size, or that it is copper. */
  size: string;
}

/** It runs along x, and its point is on its baseline. */
export interface Label extends Point {
  text: string;
  role: keyof PartTexts | 'pin';
  anchor: 'start' | 'middle' | 'end';
}

export interface Pin extends Point {
  /** The footprint's pads. A transistor's common terminal may have two, and a ground or a supply has none. */
  numbers: string[];
}

export interface PlacedSymbol extends Point {
  symbol: SymbolName;
  /** Anticlockwise, as it is seen. */
  rotation: Rotation;
  /** A ground, a supply, a port and a continuation have none. */
  id?: PartId;
  /** The id of the part of the ladder that it belongs to. The bias network and the connectors belong to none. */
  ladderId?: PartId;
  /** Of a supply or a continuation. All those with one name are joined. */
  net?: string;
  /** Where they are on the sheet, in the order of the symbol's own. */
  pins: Pin[];
  labels: Label[];
}

/** It runs along x or y, and meets pins and other wires only at its ends. */
export interface Wire {
  from: Point;
  to: Point;
}

export interface Schematic {
  width: number;
  height: number;
  symbols: PlacedSymbol[];
  wires: Wire[];
  /** Where three or more wires and pins meet. */
  junctions: Point[];
}
