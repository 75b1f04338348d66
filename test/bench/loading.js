// Times a cold page from navigation to a drawn Smith trace, beside plotly.js. docs/performance.md has the method.
import { readFileSync } from 'node:fs';
import { setTimeout as pause } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { readTouchstone } from 'lna-elements/core';
import puppeteer from 'puppeteer-core';
import { launchOptions } from '../../scripts/browser.js';
import { serve } from '../../scripts/static-server.js';

const RUNS = 5;
const NETWORKS = { loopback: null, '10 Mbit/s, 40 ms': { download: 1.25e6, upload: 1.25e6, latency: 40 } };

const rows = Array.from({ length: 201 }, (_, row) => `${1 + row / 100} ${0.9 - row / 300} ${-3 * row}`);
const touchstone = `# GHz S MA R 50\n${rows.join('\n')}\n`;
const { s } = readTouchstone(touchstone);
const impedances = rows.map((_, row) =>
  [1 - s[2 * row] ** 2 - s[2 * row + 1] ** 2, 2 * s[2 * row + 1]].map(
    (part) => part / ((1 - s[2 * row]) ** 2 + s[2 * row + 1] ** 2),
  ),
);

const zipped = (path) => ({ body: gzipSync(readFileSync(path)), headers: { 'content-encoding': 'gzip' } });
const page = (body, drawn) => ({
  body: `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,"><h1>A trace</h1>${body}<p>Some text below it.</p>
    <script>window.drawn = ${drawn}.then(() => new Promise((resolve) => requestAnimationFrame(() => setTimeout(() => resolve(performance.now())))));</script>`,
});
const pages = {
  '/lna.js': zipped('dist/lna-elements.js'),
  '/plotly.js': zipped('node_modules/plotly.js-dist-min/plotly.min.js'),
  '/lna.html': page(
    `<script src="/lna.js"></script><smith-chart readonly><script type="text/touchstone">${touchstone}</script></smith-chart>`,
    'document.querySelector("smith-chart").settled',
  ),
  '/plotly.html': page(
    '<script src="/plotly.js"></script><div id="chart"></div>',
    `Plotly.newPlot('chart', [${JSON.stringify({ type: 'scattersmith', mode: 'lines', real: impedances.map(([real]) => real), imag: impedances.map(([, imag]) => imag) })}])`,
  ),
};
const site = await serve({ pages });
const browser = await puppeteer.launch(await launchOptions());

/** Opens a page with empty caches, and gives what `measure` finds in it. */
async function cold(path, network, measure, width = 1100) {
  const context = await browser.createBrowserContext();
  const tab = await context.newPage();
  await tab.setViewport({ width, height: 900 });
  await tab.emulateNetworkConditions(network);
  // A new window keeps the browser itself busy for a moment.
  await pause(1500);
  await tab.goto(site.origin + path);
  const value = await tab.evaluate(measure);
  await context.close();
  return value;
}

console.log(
  `\nplotly.js is ${(pages['/plotly.js'].body.length / 1000).toFixed(0)} kB gzipped\n\n| to a drawn trace, over | here | plotly.js | sooner by |\n| --- | --- | --- | --- |`,
);
for (const [name, network] of Object.entries(NETWORKS)) {
  const times = [[], []];
  for (let run = 0; run < RUNS; run++)
    for (const [at, path] of ['/lna.html', '/plotly.html'].entries())
      times[at].push(await cold(path, network, () => window.drawn));
  const [ours, theirs] = times.map((each) => each.sort((a, b) => a - b)[RUNS >> 1]);
  console.log(`| ${name} | ${ours.toFixed(0)} ms | ${theirs.toFixed(0)} ms | ${(theirs / ours).toFixed(1)} |`);
}

async function layoutShift() {
  let shift = 0;
  new PerformanceObserver((list) => list.getEntries().forEach(({ value }) => (shift += value))).observe({
    type: 'layout-shift',
    buffered: true,
  });
  await new Promise((resolve) => setTimeout(resolve, 2500));
  return shift.toFixed(3);
}

console.log('\n| layout shift while loading | at 1100 px | at 360 px |\n| --- | --- | --- |');
for (const path of [
  '/lna.html',
  ...[
    'index',
    'matching',
    'designer',
    'smith-chart',
    'noise-budget',
    'microstrip',
    'course',
    'app-note',
    'dashboard',
  ].map((name) => `/demo/${name}.html`),
]) {
  const network = NETWORKS['10 Mbit/s, 40 ms'];
  console.log(
    `| ${path === '/lna.html' ? 'that trace' : path.slice(1)} | ${await cold(path, network, layoutShift)} | ${await cold(path, network, layoutShift, 360)} |`,
  );
}

await browser.close();
site.close();
