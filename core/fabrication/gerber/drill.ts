// Excellon drill files, in millimetres with decimal points, which leave no doubt about the scale.
import type { Board, Via } from '../../boards/board.js';
import { platedHoles } from '../layers/copper.js';
import { copperLayerCount } from '../layers/stack.js';
import { linesOf, mm, PROJECT } from '../text.js';

const DECIMALS = 4;

function excellon(holes: Via[], fileFunction: string): string {
  const sizes = [...new Set(holes.map(({ diameter }) => mm(diameter)))].sort((a, b) => a - b);
  const holesOf = (size: number): string[] =>
    holes
      .filter(({ diameter }) => mm(diameter) === size)
      .map(({ x, y }) => `X${mm(x).toFixed(DECIMALS)}Y${mm(y).toFixed(DECIMALS)}`);
  return linesOf([
    'M48',
    `; #@! TF.FileFunction,${fileFunction}`,
    'FMAT,2',
    'METRIC',
    ...sizes.map((size, tool) => `T${tool + 1}C${size.toFixed(3)}`),
    '%',
    'G90',
    'G05',
    ...sizes.flatMap((size, tool) => [`T${tool + 1}`, ...holesOf(size)]),
    'M30',
  ]);
}

export function drillFiles(board: Board): Record<string, string> {
  const last = copperLayerCount(board.substrate);
  return {
    [`${PROJECT}-PTH.drl`]: excellon(platedHoles(board), `Plated,1,${last},PTH`),
    [`${PROJECT}-NPTH.drl`]: excellon(board.holes, `NonPlated,1,${last},NPTH`),
  };
}
