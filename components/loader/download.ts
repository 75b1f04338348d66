import { files, needs } from 'virtual:piece-index';
import { notLoaded } from '../../worker/pieces/not-loaded.js';
import { withScriptUrl } from '../../worker/script-url.js';

const { src, nonce } = document.currentScript as HTMLScriptElement;
const downloads = new Map<string, Promise<unknown>>();

export const folder = new URL('.', src || document.baseURI).href;

export function filesOf(piece: string): string[] {
  return needs[piece].map((at) => files[at]);
}

/** Downloads a piece and all that it imports, side by side. A file that failed is asked for again the next time. */
export function obtain(piece: string): Promise<unknown> {
  return Promise.all(
    filesOf(piece).map((file) => {
      const download =
        downloads.get(file) ??
        runScript(folder + file).catch(() => {
          downloads.delete(file);
          throw notLoaded(file);
        });
      downloads.set(file, download);
      return download;
    }),
  );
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
