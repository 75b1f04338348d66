import { readFileSync } from 'node:fs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import { rollup } from 'rollup';

// `tsc` has put the compiled source in build/.
const ELEMENTS = [
  'friis-cascade',
  'lna-designer',
  'matching-network',
  'microstrip-calc',
  'noise-calc',
  'noise-circles',
  'smith-chart',
];
const BUNDLED = ['lit', 'comlink', 'uplot', 'complex.js'];
const banner = `/*! lna-elements, MIT licence. Includes ${BUNDLED.join(', ')}: see NOTICES.txt. */`;
const minify = () =>
  !process.env.LNA_READABLE &&
  terser({ ecma: 2020, compress: { passes: 2 }, format: { comments: false, ascii_only: true, preamble: banner } });

/** The text of a self-contained function that returns the exports of worker/entry.ts. */
async function buildMathematics() {
  const bundle = await rollup({ input: 'build/worker/entry.js', plugins: [nodeResolve()] });
  const { output } = await bundle.generate({
    format: 'iife',
    name: 'mathematics',
    inlineDynamicImports: true,
    plugins: [minify()],
  });
  return `function () { ${output[0].code} return mathematics; }`;
}

/** Stands in for the modules whose ids end as given. */
const replace = (modules) => ({
  name: 'replace',
  resolveId: (id) => (id.startsWith('virtual:') ? `\0${id}` : null),
  load: (id) => Object.entries(modules).find(([ending]) => id.replaceAll('\\', '/').endsWith(ending))?.[1] ?? null,
});

const emit = (fileName, source) => ({
  name: 'emit',
  generateBundle() {
    this.emitFile({ type: 'asset', fileName, source });
  },
});

/** The minifier leaves templates alone, so this takes their indentation and their CSS comments out first. */
const tightenTemplates = () => ({
  name: 'tighten-templates',
  transform: (code, id) =>
    /build.components/.test(id) ? code.replace(/^[ \t]+/gm, '').replace(/^\/\* .* \*\/$/gm, '') : null,
});

/** Parts of uPlot that we do not use, each with what stands in for it. */
const UNUSED_IN_UPLOT = [
  // Intl is slow to start, and throws where `navigator.language` is not a valid tag. We format numbers ourselves, and plot no dates.
  [/new Intl\.NumberFormat\(.*\)/, '{ format: String }'],
  [/new Intl\.DateTimeFormat\(\).*timeZone;/, "'UTC';"],
  // Its static helpers hold on to the code for bars, steps, splines and joins. Without `sync`, a minifier inlines it, and each group then keeps its first plot alive.
  [/^uPlot\.assign = [^]*(?=^export)/m, 'uPlot.sync = _sync;'],
];

const uplot = () => ({
  name: 'uplot',
  transform(code, id) {
    if (id.endsWith('uPlot.min.css')) return `export default ${JSON.stringify(code)};`;
    if (!id.endsWith('uPlot.esm.js')) return null;
    return UNUSED_IN_UPLOT.reduce(
      (rest, [part, standIn]) =>
        part.test(rest)
          ? rest.replace(part, standIn)
          : this.error(`uPlot no longer has ${part}. Check what replaced it.`),
      code,
    );
  },
});

const notices = BUNDLED.map((name) => `${name}\n\n${readFileSync(`node_modules/${name}/LICENSE`, 'utf8')}`).join(
  '\n\n',
);
const mathematics = await buildMathematics();
const coreNames = Object.keys(await import('./build/core/index.js'));
const workerSource = `(${mathematics})().serve();`;
const workerFile = emit('lna-elements-worker.js', workerSource);

/** The classic script holds the mathematics once, and makes the worker, the fallback and `LnaElements` from that copy. The page runs it only on need. */
const oneCopy = replace({
  'virtual:mathematics': `export const make = ${mathematics}; let copy; export const made = () => (copy ??= make());`,
  'virtual:worker-source': "import { make } from 'virtual:mathematics'; export default `(${make})().serve();`;",
  'build/worker/host.js':
    "import { made } from 'virtual:mathematics'; export const host = new Proxy({}, { get: (_, name) => made().host[name] });",
  'build/worker/entry.js': `import { made } from 'virtual:mathematics'; export const core = {};
    for (const name of ${JSON.stringify(coreNames)}) Object.defineProperty(core, name, { enumerable: true, get: () => made().core[name] });`,
});

export default [
  {
    input: 'build/components/classic.js',
    // ASCII only, so that it also works on a page that declares no character set.
    output: { file: 'dist/lna-elements.js', format: 'iife', inlineDynamicImports: true, plugins: [minify()] },
    plugins: [
      oneCopy,
      tightenTemplates(),
      uplot(),
      nodeResolve({ browser: true }),
      workerFile,
      emit('NOTICES.txt', notices),
    ],
  },
  {
    input: 'build/components/embed-page/index.js',
    output: { file: 'dist/lna-embed.js', format: 'iife', plugins: [minify()] },
    plugins: [emit('embed.html', readFileSync('components/embed-page/embed.html'))],
  },
  {
    input: {
      index: 'build/components/index.js',
      core: 'build/core/index.js',
      define: 'build/components/define-elements.js',
      ...Object.fromEntries(ELEMENTS.map((tag) => [tag, `build/components/${tag}/index.js`])),
    },
    external: [/^lit($|\/)/, 'comlink', 'complex.js'],
    output: { dir: 'dist/modules', format: 'es', chunkFileNames: 'chunk-[name].js' },
    plugins: [
      replace({ 'virtual:worker-source': `export default ${JSON.stringify(workerSource)};` }),
      tightenTemplates(),
      uplot(),
      nodeResolve(),
      workerFile,
    ],
  },
];
