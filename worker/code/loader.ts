// For lna-loader.js. The page loads the worker's pieces as it does its own, and hands over their text.
import { filesOf, folder, obtain, registry, withScriptUrl } from 'virtual:loader';
import bootstrap from 'virtual:worker-bootstrap';
import type { WorkerCode } from './code.js';

const SERVE = 'worker-serve';

function withImports(id: string, ids: Set<string>): Set<string> {
  const piece = registry.pieces.get(id);
  if (piece && !ids.has(id)) for (const other of piece.imports) withImports(other, ids.add(id));
  return piece ? ids.add(id) : ids;
}

function textOf(id: string): string {
  const { imports, run } = registry.pieces.get(id) ?? {};
  return `lnaPiece(${JSON.stringify(id)},${JSON.stringify(imports)},${run});`;
}

export const code: WorkerCode = {
  async inlineSource() {
    await obtain(SERVE);
    const atHand = [...registry.pieces.keys()].filter((id) => id.startsWith('worker-'));
    return [bootstrap, ...atHand.map(textOf)].join('\n');
  },
  fileUrl: `${folder}lna-loader-worker.js`,
  hostInPage: async () => (await registry.import<typeof import('../serve.js')>(SERVE)).host,
  async sourceOf(piece) {
    await obtain(piece);
    return [...withImports(piece, new Set())].map(textOf).join('\n');
  },
  filesOf: (piece) => filesOf(piece).map((file) => folder + file),
  withScriptUrl,
};
