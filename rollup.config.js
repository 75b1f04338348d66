import { readFileSync } from 'node:fs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import { rollup } from 'rollup';

// `tsc` has put the compiled source in build/.
const BUNDLED = ['lit', 'comlink', 'uplot', 'complex.js'];
const banner = `/*! lna-elements, MIT licence. Includes ${BUNDLED.join(', ')}: see NOTICES.txt. */`;
const minify = () => terser({ ecma: 2020, compress: { passes: 2 }, format: { comments: false, ascii_only: true, preamble: banner } });

async function buildWorker() {
  const bundle = await rollup({ input: 'build/worker/entry.js', plugins: [nodeResolve()] });
  const { output } = await bundle.generate({ format: 'iife', plugins: [minify()] });
  return output[0].code;
}

/** Puts the worker into the bundle as text, and beside it as a file. */
const worker = (source) => ({
  name: 'worker',
  resolveId: (id) => (id === 'virtual:worker-source' ? '\0worker-source' : null),
  load: (id) => (id === '\0worker-source' ? `export default ${JSON.stringify(source)};` : null),
  generateBundle() {
    this.emitFile({ type: 'asset', fileName: 'lna-elements-worker.js', source });
  },
});

/** uPlot throws on import where `navigator.language` is not a valid tag. We format its numbers ourselves. */
const uplot = () => ({
  name: 'uplot',
  transform(code, id) {
    if (id.endsWith('uPlot.min.css')) return `export default ${JSON.stringify(code)};`;
    if (!id.endsWith('uPlot.esm.js')) return null;
    if (!code.includes('nav.language')) this.error('uPlot no longer reads nav.language. Check that it survives an invalid locale.');
    return code.replace('nav.language', "'en-US'");
  },
});

const notices = () => ({
  name: 'notices',
  generateBundle() {
    const source = BUNDLED.map((name) => `${name}\n\n${readFileSync(`node_modules/${name}/LICENSE`, 'utf8')}`).join('\n\n');
    this.emitFile({ type: 'asset', fileName: 'NOTICES.txt', source });
  },
});

const workerSource = await buildWorker();

export default [
  {
    input: 'build/components/classic.js',
    // ASCII only, so that it also works on a page that declares no character set.
    output: { file: 'dist/lna-elements.js', format: 'iife', inlineDynamicImports: true, plugins: [minify()] },
    plugins: [worker(workerSource), uplot(), nodeResolve({ browser: true }), notices()],
  },
  {
    input: {
      index: 'build/components/index.js',
      core: 'build/core/index.js',
      'noise-circles': 'build/components/noise-circles/index.js',
      'smith-chart': 'build/components/smith-chart/index.js',
    },
    external: [/^lit($|\/)/, 'comlink', 'complex.js'],
    output: { dir: 'dist/modules', format: 'es', chunkFileNames: 'chunk-[name].js' },
    plugins: [worker(workerSource), uplot(), nodeResolve()],
  },
];
