import { hash, needs } from 'virtual:piece-index';
import { notLoaded } from '../../worker/pieces/not-loaded.js';
import type { Registry } from '../../worker/pieces/registry.js';
import { withScriptUrl } from '../../worker/script-url.js';

const { src, nonce } = document.currentScript as HTMLScriptElement;
/** By the file's name. */
const downloads = new Map<string, Promise<unknown>>();

export const folder = new URL('.', src || document.baseURI).href;

/** The packs that came, or are coming, in an element's own file, and that file's name. */
let first: { packs: number[]; file: string } | undefined;

function fileNamed(name: string | number): string {
  return `lna-piece-${name}-${hash}.js`;
}

export function filesOf(piece: string): string[] {
  return [...new Set(needs[piece].map((pack) => (first?.packs.includes(pack) ? first.file : fileNamed(pack))))];
}

/** The first element comes in one file, which is quicker and smaller. Later ones take only the packs that they lack. */
export function expectElement(tag: string): void {
  if (downloads.size === 0) first = { packs: needs[tag], file: fileNamed(tag) };
}

/** Downloads a piece and all that it imports, side by side. A file that failed is asked for again the next time. */
export function downloadPiece(piece: string, registry: Registry): Promise<unknown> {
  const files = filesOf(piece);
  for (const file of files) if (!downloads.has(file)) downloads.set(file, downloadFile(file, registry));
  return Promise.all(files.map((file) => downloads.get(file)));
}

/** Each file ends by naming itself. A load event proves less, since many hosts answer a missing file with a page. */
async function downloadFile(file: string, { pieces }: Registry): Promise<void> {
  await runScript(folder + file).catch(Boolean);
  if (pieces.has(file)) return;
  downloads.delete(file);
  throw notLoaded(file);
}

async function runScript(url: string): Promise<unknown> {
  const script = document.createElement('script');
  try {
    withScriptUrl(url, (allowed) => script.setAttribute('src', allowed));
  } catch {
    // Trusted Types allows no policy of ours here, and does not govern `import`.
    return import(url);
  }
  return new Promise((onload, onerror) => {
    document.head.append(Object.assign(script, { nonce, onload, onerror }));
  }).finally(() => script.remove());
}
