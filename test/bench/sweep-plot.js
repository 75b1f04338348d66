// Times <sweep-plot> with 200 files of 1,601 points in a headless browser. docs/sweep-plot.md has the method.
import puppeteer from 'puppeteer-core';
import { launchOptions } from '../../scripts/browser.js';
import { serve } from '../../scripts/static-server.js';
import { amplifier, evenly } from '../support/sweeps.js';

const UNITS = 200;
const POINTS = 1601;
const REPEATS = 20;

const pages = {};
for (let unit = 0; unit < UNITS; unit++) {
  const gainAt = (hertz) => (20 + Math.sin(unit) + 0.3 * Math.sin(hertz / 3e7 + unit)).toFixed(4);
  pages[`/unit-${unit}.s2p`] = { body: amplifier(evenly(1e9, 2e9, POINTS), gainAt) };
}
const addresses = Object.keys(pages).join(' ');
pages['/bench.html'] = {
  body: `<!doctype html><meta charset="utf-8"><script src="/dist/lna-elements.js"></script>
    <sweep-plot open="units">
      <sweep-limit quantity="s21" band="1.2 to 1.8 GHz" at-least="18.8 dB"></sweep-limit>
      <sweep-limit quantity="vswr" band="1.2 to 1.8 GHz" at-most="2"></sweep-limit>
    </sweep-plot>`,
};

const site = await serve({ pages });
const browser = await puppeteer.launch(await launchOptions());
try {
  const page = await browser.newPage();
  await page.setViewport({ width: 1100, height: 1000 });
  await page.goto(`${site.origin}/bench.html`);
  const session = await page.createCDPSession();
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  const cpuTimes = async () => {
    const { metrics } = await session.send('Performance.getMetrics');
    return ['ThreadTime', 'ProcessTime'].map((name) => 1000 * metrics.find((metric) => metric.name === name).value);
  };
  const drawn = () => page.$eval('sweep-plot', (plot) => plot.settled.then(() => new Promise(requestAnimationFrame)));

  /** Prints the mean CPU time of an action, which other programs on the machine do not inflate. */
  const time = async (name, repeats, action) => {
    const before = await cpuTimes();
    for (let turn = 0; turn < repeats; turn++) {
      await action(turn);
      await drawn();
    }
    const cells = (await cpuTimes()).map((after, index) => `${((after - before[index]) / repeats).toFixed(0)} ms`);
    console.log(`| ${name} | ${cells.join(' | ')} |`);
  };

  await drawn();
  console.log(`${await browser.version()}\n\n| work | the page’s thread | all its threads |\n| --- | --- | --- |`);
  await time('fetching, reading, judging and drawing', 1, () =>
    page.$eval('sweep-plot', (plot, src) => plot.setAttribute('src', src), addresses),
  );
  const judged = await page.$eval('sweep-plot', ({ result }) => result.units.length);
  if (judged !== UNITS) throw new Error(`${judged} units were judged, and not ${UNITS}.`);

  const box = await (await page.$('sweep-plot >>> .u-over')).boundingBox();
  await time('a move of the pointer', REPEATS, (turn) => page.mouse.move(box.x + 100 + 20 * turn, box.y + 50));
  await page.focus('sweep-plot >>> .surface');
  await time('a step of zoom', REPEATS, (turn) => page.keyboard.press(turn % 4 < 2 ? '+' : '-'));
  await time('a new marker', REPEATS / 4, () => page.keyboard.press('m'));
} finally {
  await browser.close();
  site.close();
}
