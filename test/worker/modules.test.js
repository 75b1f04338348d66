import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import { rollup } from 'rollup';
import { pages, readouts, visitMarkup } from '../support/pages.js';

/** Bundles an entry as an application would, and serves it. */
async function bundle(entry, ...plugins) {
  const build = await rollup({
    input: fileURLToPath(import.meta.resolve(entry)),
    plugins: [nodeResolve({ browser: true })],
  });
  const { output } = await build.generate({ format: 'es', plugins });
  for (const { fileName, code } of output) pages[`/${entry}/${fileName}`] = { body: code };
  return {
    first: output
      .filter(({ fileName }) => fileName === output[0].fileName || output[0].imports.includes(fileName))
      .map(({ code }) => code)
      .join(''),
    tag: `<script type="module" src="/${entry}/${output[0].fileName}"></script>`,
    code: output.map(({ code }) => code).join(''),
  };
}

for (const entry of ['lna-elements', 'lna-elements/noise-circles']) {
  test(`${entry} works through a bundler, in a worker`, async () => {
    const page = await visitMarkup(`${(await bundle(entry)).tag}<noise-circles></noise-circles>`);
    assert.deepEqual(await readouts(page, 'noise-circles', 'nf'), ['3.00 dB']);
    assert.equal(page.workers().length, 1);
  });
}

for (const [tag, readout, value] of [
  ['friis-cascade', 'gain', '8.50 dB'],
  ['microstrip-calc', 'delay', '250 ps'],
  ['noise-calc', 'volts', '894.9 nV'],
]) {
  test(`lna-elements/${tag} works on its own`, async () => {
    const page = await visitMarkup(`${(await bundle(`lna-elements/${tag}`)).tag}<${tag}></${tag}>`);
    assert.deepEqual(await readouts(page, tag, readout), [value]);
  });
}

test('lna-elements/define registers only what it is asked to', async () => {
  await bundle('lna-elements/define');
  const page = await visitMarkup(
    `<script type="module">import { defineElements } from '/lna-elements/define/define.js'; defineElements({ prefix: 'x' });</script><x-friis-cascade></x-friis-cascade>`,
  );
  assert.deepEqual(await readouts(page, 'x-friis-cascade', 'gain'), ['8.50 dB']);
  assert.equal(await page.evaluate(() => Boolean(customElements.get('smith-chart'))), false);
});

test('lna-elements/smith-chart brings neither the workbench nor the plots', async () => {
  const { tag, code } = await bundle('lna-elements/smith-chart');
  const page = await visitMarkup(`${tag}<smith-chart><smith-point z="100"></smith-point></smith-chart>`);
  assert.deepEqual(await readouts(page, 'smith-chart', 'vswr'), ['2.00']);
  assert.deepEqual(
    ['class SmithChart', 'class NoiseCircles', 'function uPlot'].map((mark) => code.includes(mark)),
    [true, false, false],
  );
});

const kilobytes = (code) => gzipSync(code, { level: 9 }).length / 1000;

test('lna-elements/smith-chart does not grow past 42 kB gzipped before it needs the worker', async () => {
  const size = kilobytes((await bundle('lna-elements/smith-chart', terser({ format: { comments: false } }))).first);
  assert.ok(size <= 42, `${size} kB`);
});

test('lna-elements.js carries the copyright notice of each library in it, in ASCII', () => {
  const script = readFileSync('dist/lna-elements.js', 'utf8');
  const banner = script.slice(0, script.indexOf('*/'));
  for (const name of Object.keys(JSON.parse(readFileSync('package.json')).dependencies)) {
    const [notice] = readFileSync(`node_modules/${name}/LICENSE`, 'utf8').match(/Copyright (\(c\) )?\d.*\S/);
    assert.ok(banner.includes(name) && banner.includes(notice), name);
  }
  assert.doesNotMatch(script, /[^\0-~]/);
});
