// The shape of each symbol, in grid steps about its own point, with y downwards.
import type { Point, Rotation } from '../boards/board.js';

export interface SymbolShape {
  /** Open strokes. */
  lines: Point[][];
  /** Filled polygons. */
  solids: Point[][];
  circles: (Point & { radius: number })[];
  /** A transistor's are its input, its output and its common terminal. */
  pins: Point[];
}

/** From the middle of a symbol with two terminals to each of them. */
export const HALF_LENGTH = 3;

/** Points are written as "x y, x y". */
function pointsIn(text: string): Point[] {
  return text.split(',').map((pair) => {
    const [x, y] = pair.trim().split(' ').map(Number);
    return { x, y };
  });
}

function shape(
  pins: string,
  lines: string[],
  solids: string[] = [],
  circles: SymbolShape['circles'] = [],
): SymbolShape {
  return { pins: pointsIn(pins), lines: lines.map(pointsIn), solids: solids.map(pointsIn), circles };
}

/** Four turns of a coil. `at` places a point that is so far along it and so far out from its axis. */
function coil(at: (along: number, out: number) => string): string {
  const turns = 4;
  const pointsPerTurn = 8;
  return Array.from({ length: turns * pointsPerTurn + 1 }, (_, point) => {
    const angle = (Math.PI * (point % pointsPerTurn)) / pointsPerTurn;
    const along = Math.floor(point / pointsPerTurn) + (1 - Math.cos(angle)) / 2 - turns / 2;
    return at(1.1 * along, 0.8 * Math.sin(angle));
  }).join(',');
}

const ENDS = '-3 0, 3 0';
const TERMINALS = '-4 0, 1 -4, 1 4';
const CAN = [{ x: 0, y: 0, radius: 2.6 }];
const BASE = ['-4 0, -1 0', '-1 -1.5, -1 1.5', '-1 -0.6, 1 -1.9, 1 -4', '-1 0.6, 1 1.9, 1 4'];
const CHANNEL_ENDS = ['-0.6 -1.2, 1 -1.2, 1 -4', '-0.6 1.2, 1 1.2, 1 4'];
const COAXIAL = [
  { x: 0, y: 0, radius: 1.4 },
  { x: 0, y: 0, radius: 0.35 },
];

export const SHAPES = {
  resistor: shape(ENDS, ['-3 0, -2.1 0, -1.75 -0.7, -1.05 0.7, -0.35 -0.7, 0.35 0.7, 1.05 -0.7, 1.75 0.7, 2.1 0, 3 0']),
  inductor: shape(ENDS, [`-3 0, ${coil((along, out) => `${along} ${-out}`)}, 3 0`]),
  capacitor: shape(ENDS, ['-3 0, -0.4 0', '-0.4 -1.2, -0.4 1.2', '0.4 -1.2, 0.4 1.2', '0.4 0, 3 0']),
  /** A passive part's file. It has a stroke through it, so that it is not taken for a line. */
  file: shape(ENDS, ['-3 0, -2 0', '-2 1, 2 1, 2 -1, -2 -1, -2 1, 2 -1', '2 0, 3 0']),
  line: shape(ENDS, ['-3 0, -2.6 0', '-2.6 0.8, 2.6 0.8, 2.6 -0.8, -2.6 -0.8, -2.6 0.8', '2.6 0, 3 0']),
  'open-stub': shape('-3 0', ['-3 0, -2.6 0', '-2.6 0.8, 2.6 0.8, 2.6 -0.8, -2.6 -0.8, -2.6 0.8']),
  npn: shape(TERMINALS, BASE, ['1 1.9, -0.15 1.62, 0.28 0.96'], CAN),
  /** Its emitter is at the top. */
  pnp: shape('-4 0, 1 4, 1 -4', BASE, ['-0.8 -0.73, 0.35 -1.01, -0.08 -1.67'], CAN),
  'enhancement-fet': shape(
    TERMINALS,
    [
      ...CHANNEL_ENDS,
      '-4 0, -1.2 0',
      '-1.2 -1.3, -1.2 1.3',
      '-0.6 -1.65, -0.6 -0.75',
      '-0.6 -0.45, -0.6 0.45',
      '-0.6 0.75, -0.6 1.65',
      '-0.6 0, 1 0, 1 1.2',
    ],
    ['-0.5 0, 0.5 -0.38, 0.5 0.38'],
    CAN,
  ),
  'depletion-fet': shape(
    TERMINALS,
    [...CHANNEL_ENDS, '-4 0, -0.6 0', '-0.6 -1.7, -0.6 1.7'],
    ['-0.7 0, -1.8 -0.4, -1.8 0.4'],
    CAN,
  ),
  amplifier: shape('-4 0, 4 0, 0 4', ['-4 0, -2.5 0', '-2.5 -3, 3 0, -2.5 3, -2.5 -3', '3 0, 4 0', '0 1.64, 0 4']),
  'two-port': shape('-4 0, 4 0, 0 4', ['-4 0, -3 0', '-3 -2, 3 -2, 3 2, -3 2, -3 -2', '3 0, 4 0', '0 2, 0 4']),
  transformer: shape('-4 0, 4 0, 0 6', [
    `-4 0, -1.5 0, ${coil((along, out) => `${out - 1.5} ${along + 3}`)}, -1.5 6, 0 6`,
    `4 0, 1.5 0, ${coil((along, out) => `${1.5 - out} ${along + 3}`)}, 1.5 6, 0 6`,
    '-0.2 0.8, -0.2 5.2',
    '0.2 0.8, 0.2 5.2',
  ]),
  'coaxial-in': shape('3 0, 0 2', ['0.35 0, 3 0', '0 1.4, 0 2'], [], COAXIAL),
  'coaxial-out': shape('-3 0, 0 2', ['-0.35 0, -3 0', '0 1.4, 0 2'], [], COAXIAL),
  header: shape(
    '-3 -1, -3 1',
    ['-3 -1, -0.4 -1', '-3 1, -0.4 1', '-1.1 -2, 1.1 -2, 1.1 2, -1.1 2, -1.1 -2'],
    [],
    [-1, 1].map((y) => ({ x: 0, y, radius: 0.4 })),
  ),
  ground: shape('0 0', ['0 0, 0 0.8', '-1.15 0.8, 1.15 0.8', '-0.72 1.3, 0.72 1.3', '-0.3 1.8, 0.3 1.8']),
  supply: shape('0 0', ['0 0, 0 -1.2', '-1.1 -1.2, 1.1 -1.2']),
  /** An end of a circuit that has no connectors. */
  port: shape('1 0', ['0.5 0, 1 0'], [], [{ x: 0, y: 0, radius: 0.5 }]),
  /** The signal goes on in the next row. */
  continuation: shape('0 0', ['-0.6 -0.6, 0 0, -0.6 0.6', '0 -0.6, 0.6 0, 0 0.6']),
};

export type SymbolName = keyof typeof SHAPES;

/** Where a point of a shape is on the sheet. */
export function placed({ x, y }: Point, at: Point & { rotation: Rotation }): Point {
  const turned = { 0: { x, y }, 90: { x: y, y: -x }, 180: { x: -x, y: -y }, 270: { x: -y, y: x } }[at.rotation];
  return { x: at.x + turned.x, y: at.y + turned.y };
}
