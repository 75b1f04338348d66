// What a bare tag shows. It is downloaded only then.
import { EXAMPLE } from '../lna-designer/files/example.js';
import { fromData } from '../shared/input/load-network.js';
import { openFile, type SweepFile } from './sweep-file.js';

export interface Example {
  file: SweepFile;
  children: Element[];
}

const BAND = '3.7 to 4.2 GHz';

/** `make` creates a child of the plot from its tag and its inputs. */
export async function makeExample(make: (tag: string, inputs: object) => Element): Promise<Example> {
  return {
    file: await openFile(fromData('The example', EXAMPLE, 'Example: a modelled pHEMT'), EXAMPLE),
    children: [
      make('sweep-trace', { quantity: 's21 max-gain nf nfmin' }),
      make('sweep-limit', { quantity: 's21', band: BAND, atLeast: '15 dB' }),
      make('sweep-limit', { quantity: 'nf', band: BAND, atMost: '1 dB' }),
    ],
  };
}
