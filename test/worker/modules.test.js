import assert from 'node:assert/strict';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { rollup } from 'rollup';
import { pages, readouts, visitMarkup } from '../support/pages.js';

/** Bundles an entry as an application would, and serves it. */
async function bundle(entry) {
  const build = await rollup({ input: fileURLToPath(import.meta.resolve(entry)), plugins: [nodeResolve({ browser: true })] });
  const { output } = await build.generate({ format: 'es' });
  for (const { fileName, code } of output) pages[`/${entry}/${fileName}`] = { body: code };
  return { tag: `<script type="module" src="/${entry}/${output[0].fileName}"></script>`, code: output.map(({ code }) => code).join('') };
}

for (const entry of ['lna-elements', 'lna-elements/noise-circles']) {
  test(`${entry} works through a bundler, in a worker`, async () => {
    const page = await visitMarkup(`${(await bundle(entry)).tag}<noise-circles></noise-circles>`);
    assert.deepEqual(await readouts(page, 'noise-circles', 'nf'), ['3.00 dB']);
    assert.equal(page.workers().length, 1);
  });
}

test('lna-elements/smith-chart brings neither the workbench nor the plots', async () => {
  const { tag, code } = await bundle('lna-elements/smith-chart');
  const page = await visitMarkup(`${tag}<smith-chart><smith-point z="100"></smith-point></smith-chart>`);
  assert.deepEqual(await readouts(page, 'smith-chart', 'vswr'), ['2.00']);
  assert.deepEqual(['class SmithChart', 'class NoiseCircles', 'function uPlot'].map((mark) => code.includes(mark)), [true, false, false]);
});
