import { packNoise, type NoiseData, type NoiseRow } from '../../networks/network.js';
import { isPhysicalNoise, noiseFault } from '../../networks/noise-parameters.js';
import { fromPolar } from '../../values/complex.js';
import { NOISE_COLUMNS } from './layout.js';
import type { Options } from './options.js';
import { orderRows, toHertz } from './row-order.js';
import type { ScannedFile } from './scan.js';
import { fileError, type Warnings } from './warnings.js';

const TWO_PORT_COLUMNS = 9;

/** The usable noise rows, from the data line `start` on. A bad one is dropped, and never costs the S-parameters. */
export function readNoise(
  { data, version }: ScannedFile,
  start: number,
  options: Options,
  warnings: Warnings,
): NoiseData | undefined {
  const [z0] = options.references;
  const usable = new Map<number, NoiseRow>();

  for (let index = start; index < data.length; index++) {
    const line = data.lineNumber(index);
    const count = data.count(index);
    if (count === TWO_PORT_COLUMNS && data.count(start) !== TWO_PORT_COLUMNS) {
      const message = `This row has ${data.count(start)} values and starts the noise data, but a network row follows on line ${line}. Complete it, or move the noise rows to the end.`;
      throw fileError('bad-row', message, data.lineNumber(start));
    }
    // Γopt is a linear magnitude and degrees, whatever the file's format.
    const [frequency, fminDb, size, degrees, rn] = data.values.subarray(data.start(index));
    const row = {
      frequency: toHertz(frequency, options.hertzPerUnit),
      fminDb,
      gammaOpt: fromPolar(size, degrees),
      rnOhms: version === 2 ? rn : rn * z0,
    };

    const fault = rowFault(row, count, size);
    if (fault) {
      warnings.add('noise-row-dropped', `This noise row was dropped: ${fault}.`, line);
      continue;
    }
    if (!isPhysicalNoise(row, z0))
      warnings.add(
        'noise-unphysical',
        'No real two-port has these noise parameters: Fmin − 1 exceeds 4·Rn·Re(Yopt).',
        line,
      );
    usable.set(index, row);
  }
  const rows = orderRows(data, [...usable.keys()], warnings).flatMap((index) => usable.get(index) ?? []);
  return rows.length > 0 ? packNoise(rows, z0) : undefined;
}

function rowFault(row: NoiseRow, count: number, size: number): string | undefined {
  if (count !== NOISE_COLUMNS) return `it has ${count} values, not ${NOISE_COLUMNS}`;
  if (!(row.frequency >= 0 && row.frequency < Infinity)) return 'it has no frequency';
  return size < 0 ? '|Γopt| cannot be negative' : noiseFault(row)?.message;
}
