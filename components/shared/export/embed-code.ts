import { call } from '../../../worker/client.js';
import { prefixOf } from '../element/define.js';
import type { LoadedNetwork } from '../input/load-network.js';
import { scriptAddress } from './script-address.js';

export { prefixOf };

/** Marks the markup's version, so that a later release can tell what it must stay true to. */
const EMBED_VERSION = '1';

const MOST_INLINE_BYTES = 100_000;

function escaped(text: string): string {
  return text.replace(/[&"<>\r\n]/g, (character) => `&#${character.charCodeAt(0)};`);
}

export function elementMarkup(tag: string, attributes: Map<string, string>, children: string[] = []): string {
  const written = [...attributes]
    .map(([name, value]) => (value ? ` ${name}="${escaped(value)}"` : ` ${name}`))
    .join('');
  const content = children.length > 0 ? `\n${children.join('\n')}\n` : '';
  return `<${tag}${written}>${content}</${tag}>`;
}

interface InlineFile {
  /** It must be written afresh, so that nothing from the file's own comments can close the script. */
  touchstone: string;
  name?: string;
  passive?: boolean;
  /** Its role in a measurement. */
  measured?: string;
}

export function inlineFile({ touchstone, name, passive, measured }: InlineFile): string {
  const attributes = new Map([['type', 'text/touchstone']]);
  if (name) attributes.set('data-name', name);
  if (passive) attributes.set('data-passive', '');
  if (measured) attributes.set('data-measured', measured);
  return elementMarkup('script', attributes, [touchstone.trimEnd()]);
}

/** Returns the network as an inline child, which works on any site. A large one with an address is left to `src`. */
export async function embedNetwork(
  attributes: Map<string, string>,
  network: LoadedNetwork | undefined,
): Promise<string[]> {
  attributes.delete('src');
  if (!network) return [];
  if (network.url && !network.url.startsWith('blob:') && network.stored.bytes > MOST_INLINE_BYTES) {
    attributes.set('src', network.url);
    return [];
  }
  for (const name of ['ports', 'other-ports']) attributes.delete(name);
  return [inlineFile({ touchstone: await call('files', 'writeWithCaveats', network.stored), name: network.name })];
}

/** A script tag and the element. `tag` is the element's name without any prefix. */
export function embedCode(
  element: Element,
  tag: string,
  attributes: Map<string, string>,
  children: string[] = [],
): string {
  const prefix = prefixOf(element, tag).slice(0, -1);
  const script = new Map([['src', scriptAddress.url]]);
  if (prefix) script.set('data-prefix', prefix);
  const versioned = new Map([...attributes, ['data-lna-version', EMBED_VERSION]]);
  return `${elementMarkup('script', script)}\n${elementMarkup(prefix ? element.localName : tag, versioned, children)}`;
}
