// For the ES entries. The text of each piece is a module, which a bundler loads when it is imported.
import bootstrap from 'virtual:worker-bootstrap';
import pieces, { type PieceText } from 'virtual:worker-pieces';
import { notLoaded } from '../pieces/not-loaded.js';
import { withScriptUrl } from '../script-url.js';
import type { WorkerCode } from './code.js';

const atHand = new Set<string>();

function collect({ text, imports }: PieceText, texts: Set<string>): Set<string> {
  if (!texts.has(text)) for (const other of imports) collect(other, texts);
  return texts.add(text);
}

async function sourceOf(piece: string): Promise<string> {
  const loaded = await pieces[piece]().catch(() => Promise.reject(notLoaded(piece)));
  collect(loaded.default, atHand);
  return [...collect(loaded.default, new Set())].join('\n');
}

export const code: WorkerCode = {
  async inlineSource() {
    await sourceOf('worker-serve');
    return [bootstrap, ...atHand].join('\n');
  },
  get fileUrl() {
    return new URL('./lna-elements-worker.js', import.meta.url).href;
  },
  hostInPage: async () => (await import('../host.js')).host,
  sourceOf,
  withScriptUrl,
};
