import { InputError } from '../../core/errors.js';
import { call, StoredNetwork } from '../../worker/client.js';
import { embedCode, embedNetwork, inlineFile, elementMarkup, prefixOf } from '../shared/export/embed-code.js';
import { hasOwnData, type Gathered } from './contents.js';
import type { SweepFile } from './sweep-file.js';
import { SweepLimit } from './sweep-limit.js';
import type { SweepTrace } from './sweep-trace.js';
import { REASONS } from './wording.js';

type Attributes = Map<string, string>;

/** The embed code of a plot with these attributes and children. */
export async function plotMarkup(
  plot: Element,
  attributes: Attributes,
  children: (SweepTrace | SweepLimit)[],
  { own, traces }: Gathered,
): Promise<string> {
  const prefix = prefixOf(plot, 'sweep-plot');
  const written = children.map(async (child) => {
    const ofChild = child.presentAttributes();
    const isListed = !(child instanceof SweepLimit) && hasOwnData(child);
    const files = isListed ? (traces.find((trace) => trace.child === child)?.files ?? []) : [];
    const inline = await embedFiles(ofChild, files);
    return `  ${elementMarkup(prefix + child.tag, ofChild, inline)}`;
  });
  const [inline, ...rest] = await Promise.all([embedFiles(attributes, own), ...written]);
  return embedCode(plot, 'sweep-plot', attributes, [...inline, ...rest]);
}

/** Returns the files as inline children. Many that have addresses, or one that is large, are left to `src`. */
async function embedFiles(attributes: Attributes, files: SweepFile[]): Promise<string[]> {
  for (const name of ['src', 'for']) attributes.delete(name);
  if (files.length === 1 && files[0].network) return embedNetwork(attributes, files[0].network);
  if (files.length > 1 && files.every(({ url }) => url && !/^(blob|data):/.test(url))) {
    attributes.set('src', files.map(({ url }) => url).join('\n'));
    return [];
  }
  return Promise.all(files.map(async (file) => inlineFile({ touchstone: await textOf(file), name: file.name })));
}

/** A link is written as its present response, since what it follows is not part of the code. */
function textOf({ name, network, data = {} }: SweepFile): Promise<string> {
  // As a file, the figures would lose their doubt, and could pass a limit.
  if (data.doubt) throw new InputError('bad-link', `${name} cannot be embedded: ${REASONS[data.doubt]}.`);
  const stored = data.network ? new StoredNetwork({ network: data.network }) : network?.stored;
  if (stored) return call('files', 'writeWithCaveats', stored);
  return call('sweep-tables', 'writeTable', data);
}
