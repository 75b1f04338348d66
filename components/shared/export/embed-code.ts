import { call } from '../../../worker/client.js';
import type { LoadedNetwork } from '../input/load-network.js';

/** Marks the markup's version, so that a later release can tell what it must stay true to. */
const EMBED_VERSION = '1';

const MOST_INLINE_BYTES = 100_000;

let scriptUrl = 'lna-elements.js';

/** Where embed code should load the classic script from. */
export function setScriptUrl(url: string): void {
  scriptUrl = url;
}

function escaped(text: string): string {
  return text.replace(/[&"<>\r\n]/g, (character) => `&#${character.charCodeAt(0)};`);
}

export function markup(tag: string, attributes: Map<string, string>, children: string[] = []): string {
  const written = [...attributes]
    .map(([name, value]) => (value ? ` ${name}="${escaped(value)}"` : ` ${name}`))
    .join('');
  return `<${tag}${written}>${children.map((child) => `\n${child}`).join('')}${children.length > 0 ? '\n' : ''}</${tag}>`;
}

/** `touchstone` must be written afresh. It then holds none of the file's text, so nothing from the file's comments can close the script. */
export function inlineFile({
  touchstone,
  name,
  passive,
}: {
  touchstone: string;
  name?: string;
  passive?: boolean;
}): string {
  const attributes = new Map([['type', 'text/touchstone']]);
  if (name) attributes.set('data-name', name);
  if (passive) attributes.set('data-passive', '');
  return markup('script', attributes, [touchstone.trimEnd()]);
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

/** With its dash, or empty. */
export function prefixOf({ localName }: Element, tag: string): string {
  return localName.endsWith(`-${tag}`) ? localName.slice(0, -tag.length) : '';
}

/** A script tag and the element. `tag` is the element's name without any prefix. */
export function embedCode(
  element: Element,
  tag: string,
  attributes: Map<string, string>,
  children: string[] = [],
): string {
  const prefix = prefixOf(element, tag).slice(0, -1);
  const script = new Map([['src', scriptUrl]]);
  if (prefix) script.set('data-prefix', prefix);
  return `${markup('script', script)}\n${markup(prefix ? element.localName : tag, new Map([...attributes, ['data-lna-version', EMBED_VERSION]]), children)}`;
}
