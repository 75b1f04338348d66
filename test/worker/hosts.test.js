import assert from 'node:assert/strict';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'node:test';
import { setTimeout as pause } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { otherSite, readouts, shown, visit, visitMarkup, watchWorkers } from '../support/pages.js';

const script = (attributes = '', origin = '') => `<script src="${origin}/dist/lna-elements.js" ${attributes}></script>`;
const SWEPT = '<noise-circles src="/demo/data/phemt-3V-30mA.s2p" frequency="4 GHz" open="sweep"></noise-circles>';
const INLINE = `<noise-circles frequency="4 GHz"><script type="text/touchstone">${readFileSync('demo/data/phemt-3V-30mA.s2p')}</script></noise-circles>`;
const csp = (policy) => ({ headers: { 'content-security-policy': policy } });

async function worksIn(page, mode, host = 'noise-circles') {
  assert.deepEqual(await readouts(page, host, 'nf'), ['0.51 dB']);
  assert.equal(await page.evaluate(() => LnaElements.workerMode()), mode);
}

test('a bundle from another origin computes in one real worker, however many elements there are', async () => {
  const page = await visitMarkup(
    script('', otherSite.origin) + SWEPT + INLINE + '<smith-chart src="/demo/data/phemt-2V-10mA.s2p"></smith-chart>',
  );
  await worksIn(page, 'inline');
  assert.equal(page.workers().length, 1);
});

test('a chart with no file starts no worker', async () => {
  const page = await visitMarkup(`${script()}<smith-chart><smith-point z="100"></smith-point></smith-chart>`, {
    before: watchWorkers,
  });
  assert.deepEqual(await readouts(page, 'smith-chart', 'vswr'), ['2.00']);
  assert.equal(await page.evaluate(() => window.workers.length), 0);
});

test('the worker starts from a configured address, else inline, else from a file, else not at all', async () => {
  await worksIn(await visitMarkup(script('data-worker-url="/dist/lna-elements-worker.js"') + SWEPT), 'configured');
  await worksIn(await visitMarkup(script('data-worker-url="/missing.js"') + SWEPT), 'inline');
  await worksIn(await visitMarkup(script() + SWEPT, csp("default-src 'self'")), 'file');
  await worksIn(await visitMarkup(script() + SWEPT, csp("worker-src 'none'")), 'main-thread');
});

test('a page opened from disk works with inline data, and explains why src does not', async (context) => {
  const folder = mkdtempSync(join(tmpdir(), 'lna-'));
  context.after(() => rmSync(folder, { recursive: true }));
  writeFileSync(
    join(folder, 'page.html'),
    `<script src="${pathToFileURL('dist/lna-elements.js')}"></script>${INLINE}<noise-circles id="b" src="a.s2p"></noise-circles>`,
  );
  const page = await visit(pathToFileURL(join(folder, 'page.html')));
  await worksIn(page, 'inline');
  assert.match((await shown(page, '#b', '[part=error]'))[0], /^a\.s2p: A page opened from disk/);
});

test('a file on a site that does not allow it is explained', async () => {
  const page = await visitMarkup(
    `${script()}<noise-circles src="${otherSite.origin}/demo/data/phemt-2V-10mA.s2p"></noise-circles>`,
  );
  assert.match((await shown(page, 'noise-circles', '[part=error]'))[0], /phemt-2V-10mA\.s2p: .*CORS/);
});

test('a download that never ends holds up neither the rest of a chart nor what replaces it', async () => {
  const stall = () => {
    const original = window.fetch;
    window.fetch = (url, options) => (url === 'stalled.s2p' ? new Promise(() => {}) : original(url, options));
  };
  const chart =
    '<smith-chart><smith-trace src="stalled.s2p"></smith-trace><smith-point z="100"></smith-point></smith-chart>';
  const page = await visitMarkup(
    `${script()}${chart}<noise-circles src="stalled.s2p" frequency="4 GHz"></noise-circles>`,
    { before: stall },
  );
  await page.waitForFunction(() => document.querySelector('smith-chart').result?.points.length === 1);
  await page.$eval('smith-trace', (trace) => trace.remove());
  assert.deepEqual(await readouts(page, 'smith-chart', 'vswr'), ['2.00']);
  await page.$eval('noise-circles', (element) => element.setAttribute('src', '/demo/data/phemt-3V-30mA.s2p'));
  await worksIn(page, 'inline');
});

test('a move sends a few numbers, and a killed worker is replaced with nothing lost', async () => {
  const page = await visitMarkup(script() + SWEPT, { before: watchWorkers });
  await worksIn(page, 'inline');
  const sent = await page.$eval('noise-circles', async (element) => {
    window.sent.length = 0;
    element.gammaS = 0.1;
    await element.settled;
    return window.sent;
  });
  assert.ok(sent.length === 1 && sent[0].length < 600, sent);

  await page.$eval('noise-circles', (element) => {
    window.workers[0].terminate();
    Object.assign(element, { gammaS: 'min-noise', frequency: 8e9 });
  });
  assert.deepEqual(await readouts(page, 'noise-circles', 'nf'), ['1.00 dB']);
  assert.equal(await page.evaluate(() => window.workers.length), 2);
});

test('a worker that is only busy, or frozen with its tab, is not replaced', async () => {
  const page = await visitMarkup(script() + SWEPT, { before: watchWorkers });
  await worksIn(page, 'inline');
  const blocked = page.workers()[0].evaluate(() => {
    for (const until = Date.now() + 3500; Date.now() < until;);
  });
  await page.$eval('noise-circles', (element) => (element.frequency = 8e9));
  const tab = await page.createCDPSession();
  await tab.send('Page.setWebLifecycleState', { state: 'frozen' });
  await pause(500);
  await tab.send('Page.setWebLifecycleState', { state: 'active' });
  await blocked;
  assert.deepEqual(await readouts(page, 'noise-circles', 'nf'), ['1.00 dB']);
  assert.equal(await page.evaluate(() => window.workers.length), 1);
});

test('the script can be loaded twice, and beside another <smith-chart> under a prefix', async () => {
  const foreign = '<script>customElements.define("smith-chart", class extends HTMLElement {})</script>';
  const page = await visitMarkup(
    `${foreign}${script()}${script()}${script('data-prefix="lna"')}${SWEPT}<lna-smith-chart><lna-smith-point z="150"></lna-smith-point></lna-smith-chart>`,
  );
  await worksIn(page, 'inline');
  assert.deepEqual(await readouts(page, 'lna-smith-chart', 'vswr'), ['3.00']);
});

test('elements ahead of the script, with properties set early, come out right', async () => {
  const early = '<script>document.querySelector("noise-circles").frequency = 4e9</script>';
  const page = await visitMarkup(
    `${SWEPT.replace('4 GHz', '9 GHz')}<smith-chart><smith-point z="150"></smith-point></smith-chart>${early}${script()}`,
  );
  await worksIn(page, 'inline');
  assert.deepEqual(await readouts(page, 'smith-chart', 'vswr'), ['3.00']);
});

test('an invalid browser locale does no harm', async () => {
  const page = await visitMarkup(script() + SWEPT, {
    before: () => Object.defineProperty(navigator, 'language', { value: 'en-US@posix' }),
  });
  await worksIn(page, 'inline');
  assert.equal((await page.$$('noise-circles >>> canvas')).length, 3);
});
