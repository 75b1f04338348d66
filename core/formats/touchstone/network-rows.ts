import { applyBilinear } from '../../networks/bilinear.js';
import { sIndex } from '../../networks/network.js';
import { RADIANS_PER_DEGREE } from '../../values/complex.js';
import type { Options, Parameter } from './options.js';
import type { ScannedFile } from './scan.js';
import { fileError, type Warnings } from './warnings.js';

type Matrices = Pick<ScannedFile, 'data' | 'version' | 'matrix' | 'twoPortOrder'>;

/** The S-parameters of the given rows, laid out as `Network.s`. */
export function readMatrices(
  file: Matrices,
  rows: number[],
  { format, parameter }: Options,
  z0: number[],
  warnings: Warnings,
): Float64Array {
  const { data } = file;
  const ports = z0.length;
  const cells = cellOrder(file, ports);
  const matrices = new Float64Array(sIndex(ports, rows.length, 0, 0));
  let negativeLine: number | undefined;

  rows.forEach((line, row) => {
    let from = data.start(line) + 1;
    for (let cell = 0; cell < cells.length; cell++) {
      const i = cells[cell][0];
      const j = cells[cell][1];
      let re = data.values[from++];
      let im = data.values[from++];
      if (format !== 'RI') {
        const size = format === 'DB' ? 10 ** (re / 20) : re;
        if (size < 0) negativeLine ??= data.lineNumber(line);
        re = size * Math.cos(im * RADIANS_PER_DEGREE);
        im = size * Math.sin(im * RADIANS_PER_DEGREE);
      }
      if (!Number.isFinite(re) || !Number.isFinite(im)) {
        throw fileError(
          'bad-row',
          `${parameter}${i + 1}${j + 1} is missing or infinite, where a number was expected.`,
          data.lineNumber(line),
        );
      }
      const to = sIndex(ports, row, i, j);
      matrices[to] = re;
      matrices[to + 1] = im;
      if (file.matrix !== 'full') matrices.copyWithin(sIndex(ports, row, j, i), to, to + 2);
    }
  });

  if (negativeLine)
    warnings.add(
      'negative-magnitude',
      'A magnitude is negative. The data may be in DB or RI format, but it was read as MA, as the header has it.',
      negativeLine,
    );
  if (parameter !== 'S') {
    const singular = convertToS(matrices, parameter, file.version === 2 ? z0 : z0.map(() => 1));
    if (singular >= 0)
      throw fileError(
        'bad-row',
        `These ${parameter}-parameters have no finite S-parameters.`,
        data.lineNumber(rows[singular]),
      );
  }
  return matrices;
}

/** The matrix cell of each pair of values in a row. */
function cellOrder({ matrix, twoPortOrder }: Matrices, ports: number): [number, number][] {
  const cells = Array.from({ length: ports * ports }, (_, cell): [number, number] => [
    Math.floor(cell / ports),
    cell % ports,
  ]);
  if (matrix !== 'full') return cells.filter(([i, j]) => (matrix === 'lower' ? j <= i : j >= i));
  return ports === 2 && twoPortOrder !== '12_21' ? cells.map(([i, j]) => [j, i]) : cells;
}

/**
 * S = Σ·(P − I)·(P + I)⁻¹ for the normalised matrix P, where Σ is +1 at a port driven by current and −1 at one driven
 * by voltage.
 */
function convertToS(matrices: Float64Array, parameter: Exclude<Parameter, 'S'>, ohms: number[]): number {
  const ports = ohms.length;
  if (ports !== 2 && (parameter === 'H' || parameter === 'G')) {
    throw fileError(
      'wrong-port-count',
      `${parameter}-parameters exist only for two-ports, and this is a ${ports}-port.`,
    );
  }
  const signs = ohms.map((_, port) => ({ Z: 1, Y: -1, H: 1 - 2 * port, G: 2 * port - 1 })[parameter]);
  const scales = ohms.map((resistance, port) => resistance ** (-signs[port] / 2));
  for (let at = 0; at < matrices.length; at++)
    matrices[at] *= scales[Math.floor(at / (2 * ports)) % ports] * scales[(at >> 1) % ports];

  const ones = ohms.map(() => 1);
  return applyBilinear(matrices, { left: signs, p: ones, q: ones, right: ones });
}
