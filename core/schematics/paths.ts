// A schematic as SVG path data, with `step` units to each step of its grid.
import type { Point } from '../boards/board.js';
import type { PlacedSymbol, Schematic } from './schematic.js';
import { placed, SHAPES } from './symbols.js';

const JUNCTION_RADIUS = 0.32;

/** The first is to be stroked, and the second filled. */
export interface Paths {
  strokes: string;
  solids: string;
}

const scaled = (steps: number, step: number): number => Number((steps * step).toFixed(2));

function polyline(points: Point[], step: number): string {
  return `M${points.map(({ x, y }) => `${scaled(x, step)} ${scaled(y, step)}`).join('L')}`;
}

function circle({ x, y }: Point, radius: number, step: number): string {
  const size = scaled(radius, step);
  const half = (sign: number): string => `a${size} ${size} 0 1 0 ${2 * sign * size} 0`;
  return polyline([{ x: x - radius, y }], step) + half(1) + half(-1);
}

export function symbolPaths(symbol: PlacedSymbol, step: number): Paths {
  const { lines, solids, circles } = SHAPES[symbol.symbol];
  const drawn = (points: Point[]): string => {
    const onSheet = points.map((point) => placed(point, symbol));
    return polyline(onSheet, step);
  };
  const rings = circles.map((ring) => circle(placed(ring, symbol), ring.radius, step));
  return {
    strokes: [...lines.map(drawn), ...rings].join(''),
    solids: solids.map((solid) => `${drawn(solid)}Z`).join(''),
  };
}

export function wirePaths({ wires, junctions }: Schematic, step: number): Paths {
  return {
    strokes: wires.map(({ from, to }) => polyline([from, to], step)).join(''),
    solids: junctions.map((junction) => circle(junction, JUNCTION_RADIUS, step)).join(''),
  };
}
