// Splits the page's code and the worker's into pieces, and packs the pieces into the loader's files.
import { createHash } from 'node:crypto';
import { rollup } from 'rollup';
import { minify } from './plugins.js';

/** Builds pieces as worker/pieces/registry.ts takes them. Returns a map of them by id. */
export async function buildPieces(options, prefix = '') {
  const bundle = await rollup({ ...options, preserveEntrySignatures: 'allow-extension' });
  const { output } = await bundle.generate({
    format: 'amd',
    amd: { autoId: true, define: 'lnaPiece' },
    exports: 'named',
    esModule: false,
    externalLiveBindings: false,
    generatedCode: 'es2015',
    minifyInternalExports: true,
    entryFileNames: `${prefix}[name].js`,
    chunkFileNames: `${prefix}[name].js`,
    plugins: [minify()],
  });
  const idOf = (fileName) => fileName.replace(/\.js$/, '');
  const own = new Set(output.map(({ fileName }) => fileName));
  const lazy = new Set(output.flatMap(({ dynamicImports }) => dynamicImports));
  const pieces = output.map(({ fileName, code, imports, isEntry, moduleIds }) => ({
    id: idOf(fileName),
    text: code.trim(),
    imports: imports.filter((other) => own.has(other)).map(idOf),
    isRoot: isEntry || lazy.has(fileName),
    moduleIds: moduleIds.map((id) => id.replaceAll('\\', '/')),
  }));
  return new Map(pieces.map((piece) => [piece.id, piece]));
}

/** These pieces, and all that they import. */
export function withImports(ids, pieces) {
  const reached = new Set(ids);
  for (const id of reached) for (const other of pieces.get(id).imports) reached.add(other);
  return [...reached].map((id) => pieces.get(id));
}

/** The id of the piece that holds a module, such as `worker/serve.js`. */
export function pieceWith(path, pieces) {
  const found = [...pieces.values()].find(({ moduleIds }) => moduleIds.some((id) => id.endsWith(`/build/${path}`)));
  if (!found) throw new Error(`No piece holds ${path}.`);
  return found.id;
}

/**
 * Each request costs time, and small files compress badly. So pieces that the same elements need share a file,
 * and so do those that come later for the same reasons. `upFront` lists, for each element, what comes with it.
 */
export function packPieces(pieces, upFront) {
  const roots = [...pieces.values()].filter(({ isRoot }) => isRoot).map(({ id }) => id);
  const needed = new Map(roots.map((root) => [root, withImports([root, ...(upFront[root] ?? [])], pieces)]));

  const packs = new Map();
  for (const piece of pieces.values()) {
    const users = roots.filter((root) => needed.get(root).includes(piece));
    const elements = users.filter((root) => root in upFront);
    const key = (elements.length > 0 ? elements : users).join();
    packs.set(key, [...(packs.get(key) ?? []), piece]);
  }

  const files = [...packs.values()].map(fileOf);
  const placesOf = (wanted) => [...new Set(wanted.map((piece) => files.findIndex(({ pack }) => pack.includes(piece))))];
  return {
    files: Object.fromEntries(files.map(({ name, text }) => [name, text])),
    needs: Object.fromEntries(roots.map((root) => [root, placesOf(needed.get(root))])),
  };
}

/** It is named for its largest piece. The hash keeps a cache from mixing two releases. */
function fileOf(pack) {
  const text = `${pack.map((piece) => piece.text).join('\n')}\n`;
  const [largest] = pack.toSorted((a, b) => b.text.length - a.text.length);
  const hash = createHash('sha256').update(text).digest('hex').slice(0, 6);
  return { pack, text, name: `lna-piece-${largest.id.replace(/^worker-/, '')}-${hash}.js` };
}

/** The worker's pieces as ES modules that hold their text, in the form of `virtual:worker-pieces`. */
export function asTextModules(pieces) {
  const moduleOf = (id) => JSON.stringify(`virtual:${id}`);
  const sources = {};
  for (const { id, text, imports } of pieces.values()) {
    const names = imports.map((_, at) => `piece${at}`);
    sources[`virtual:${id}`] = [
      ...imports.map((other, at) => `import ${names[at]} from ${moduleOf(other)};`),
      `export default { text: ${JSON.stringify(text)}, imports: [${names}] };`,
    ].join('\n');
  }
  const roots = [...pieces.values()].filter(({ isRoot }) => isRoot);
  const loaders = roots.map(({ id }) => `${JSON.stringify(id)}: () => import(${moduleOf(id)})`);
  return { ...sources, 'virtual:worker-pieces': `export default { ${loaders.join(', ')} };` };
}
