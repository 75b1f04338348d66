// An MDIF or CITI file may hold a network for each of many bias points.
import { html, nothing, type TemplateResult } from 'lit';
import { message } from '../controls/panels.js';
import { select } from '../controls/buttons.js';
import type { LoadedNetwork, Provenance } from './load-network.js';
import type { NetworkSource } from './network-source.js';

/** The same file at another bias point, counted from 1. Noise data that was joined to the old point is left behind. */
export function fromBiasPoint(file: LoadedNetwork, biasPoint: number): Provenance {
  const { stored, url, byReader, name = 'The file' } = file.whole ?? file;
  return {
    origin: name,
    read: async () => ({ ...stored.content, biasPoint, noise: undefined }),
    url: url && `${url.split('#')[0]}#${biasPoint}`,
    byReader,
  };
}

/** Says which of a file's networks is in use, and lets the reader choose another. */
export function renderBiasChoice(
  file: LoadedNetwork | undefined,
  choose: (biasPoint: number) => void,
  readonly: boolean,
): TemplateResult | typeof nothing {
  const points = (file?.whole ?? file)?.summary.biasPoints;
  if (!points) return nothing;
  const { names, chosen } = points;
  const count = `The file has ${names.length} bias points.`;
  if (readonly) return message('', '', html`${count} This is ${names[chosen - 1]}.`);

  const choices = names.map((name, index): [string, string] => [String(index + 1), name]);
  const picker = select('Bias point', choices, String(chosen), (number) => choose(Number(number)));
  return message('', '', count, html`<label class="row"><span>Bias point</span>${picker}</label>`);
}

/** The same, for the file of an element that has only one. */
export function renderSourceBias(source: NetworkSource, readonly: boolean): TemplateResult | typeof nothing {
  const { current } = source;
  if (!current) return nothing;
  return renderBiasChoice(current, (biasPoint) => source.reread(fromBiasPoint(current, biasPoint)), readonly);
}
