// The elements in the pages that people really have.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { otherSite, pages, readouts, shown, visitMarkup, watchWorkers } from '../support/pages.js';

const SCRIPT = '<script src="/dist/lna-elements.js"></script>';
const SWEPT = '<noise-circles src="/demo/data/phemt-3V-30mA.s2p" frequency="4 GHz" open="sweep"></noise-circles>';
const TAGS = [
  'noise-circles',
  'matching-network',
  'lna-designer',
  'smith-chart',
  'sweep-plot',
  'friis-cascade',
  'microstrip-calc',
  'noise-calc',
];
const ALL = TAGS.map((tag) => `<${tag}></${tag}>`).join('');
const FAR = '<div style="height: 9000px"></div>';

const errorsIn = (page) =>
  page.$$eval(TAGS.join(), (elements) =>
    Promise.all(elements.map((element) => element.settled.then(() => element.error?.message ?? typeof element.result))),
  );
const frames = (page, count) =>
  page.evaluate(async (left) => {
    while (left--) await new Promise(requestAnimationFrame);
  }, count);

test('every element works under a strict policy, with and without Trusted Types', async () => {
  const strict = "default-src 'none'; script-src 'self'; connect-src 'self'; img-src 'self'";
  for (const [extra, mode] of [
    ['', 'file'],
    ["; require-trusted-types-for 'script'", 'file'],
    ["; require-trusted-types-for 'script'; trusted-types lit-html", 'main-thread'],
  ]) {
    const before = () =>
      addEventListener('securitypolicyviolation', ({ effectiveDirective }) =>
        (window.blocked ??= new Set()).add(effectiveDirective),
      );
    const page = await visitMarkup(SCRIPT + SWEPT + ALL, {
      headers: { 'content-security-policy': strict + extra },
      before,
    });
    assert.deepEqual([...new Set(await errorsIn(page))], ['object']);
    assert.equal(await page.evaluate(() => LnaElements.workerMode()), mode);
    assert.deepEqual(await page.evaluate(() => [...window.blocked].filter((directive) => /style/.test(directive))), []);
  }
});

test('a sandboxed iframe computes in a worker', async () => {
  pages['/inner.html'] = {
    body: `<script src="${otherSite.origin}/dist/lna-elements.js"></script><noise-circles></noise-circles>`,
  };
  const frame = await (
    await (await visitMarkup('<iframe sandbox="allow-scripts" src="/inner.html"></iframe>')).$('iframe')
  ).contentFrame();
  assert.deepEqual(await readouts(frame, 'noise-circles', 'nf'), ['3.00 dB']);
  assert.equal(await frame.evaluate(() => LnaElements.workerMode()), 'inline');
});

test('hostile global CSS moves nothing inside an element', async () => {
  const HOSTILE = `<style>* { box-sizing: content-box; } div, span, p, svg, table, button, input, dl { display: inline !important; margin: 3em !important; fill: red !important; }
    main { text-align: right; text-transform: uppercase; text-indent: 3em; letter-spacing: 0.3em; word-spacing: 1em; line-height: 4; font-weight: 900; font-style: italic; white-space: pre; direction: rtl; font-variant: small-caps; word-break: break-all; }</style>`;
  const heights = async (style) => {
    const page = await visitMarkup(`${SCRIPT}${style}<main>${ALL}</main>`);
    await errorsIn(page);
    return page.$$eval(TAGS.join(), (elements) => elements.map(({ offsetHeight }) => offsetHeight));
  };
  assert.deepEqual(await heights(HOSTILE), await heights(''));
});

test('an element in a hidden tab costs nothing, and is drawn at its size when shown', async () => {
  const page = await visitMarkup(`${SCRIPT}<div hidden>${SWEPT}</div>`, { before: watchWorkers });
  await frames(page, 5);
  assert.equal(await page.evaluate(() => window.workers.length), 0);
  await page.$eval('div', (tab) => (tab.hidden = false));
  await page.waitForFunction(
    () => document.querySelector('noise-circles').shadowRoot.querySelector('canvas')?.clientWidth > 200,
  );
});

test('of 50 widgets, only those near the screen fetch and compute, in one worker', async () => {
  const page = await visitMarkup(SCRIPT + SWEPT.repeat(50), { before: watchWorkers });
  const computed = () =>
    page.$$eval('noise-circles', (elements) => elements.flatMap(({ result }, index) => (result ? [index] : [])));
  await page.waitForFunction(() => document.querySelector('noise-circles').result);
  await frames(page, 20);
  assert.ok((await computed()).every((index) => index < 4));
  assert.ok(
    await page.evaluate(
      () => performance.getEntriesByType('resource').filter(({ name }) => name.endsWith('.s2p')).length <= 4,
    ),
  );
  await page.$eval('noise-circles:last-child', (last) => last.scrollIntoView());
  await page.waitForFunction(() => document.querySelector('noise-circles:last-child').result);
  assert.ok((await computed()).length < 12);

  const sent = await page.$eval('noise-circles', async (first) => {
    window.sent.length = 0;
    first.frequency = 8e9;
    await new Promise((resolve) => setTimeout(resolve, 200));
    return window.sent.filter((message) => message.includes('"frequency":8000000000')).length;
  });
  assert.deepEqual(
    [sent, await readouts(page, 'noise-circles', 'nf'), await page.evaluate(() => window.workers.length)],
    [0, ['1.00 dB'], 1],
  );
});

test('a link, or eager, computes an element that is far away', async () => {
  const page = await visitMarkup(
    `${SCRIPT}<friis-cascade><friis-stage for="far"></friis-stage></friis-cascade>${FAR}<noise-circles id="far"></noise-circles><microstrip-calc eager></microstrip-calc>`,
  );
  await page.waitForFunction(
    () =>
      document.querySelector('friis-cascade').result?.nfDb > 2.99 && document.querySelector('microstrip-calc').result,
  );
});

test('elements that are moved, removed and added again keep what the reader entered', async () => {
  const page = await visitMarkup(`${SCRIPT}${SWEPT}<lna-designer auto></lna-designer><section></section>`);
  await page.waitForFunction(
    () => document.querySelector('lna-designer').result && document.querySelector('noise-circles').result,
  );
  await page.click('noise-circles >>> [name=frequency]', { count: 3 });
  await page.keyboard.type('8\n');
  await page.evaluate(async () => {
    const elements = document.querySelectorAll('noise-circles, lna-designer');
    document.querySelector('section').append(...elements);
    for (const element of elements) element.remove();
    await new Promise((resolve) => setTimeout(resolve, 100));
    document.body.prepend(...elements);
  });
  assert.deepEqual(
    [await readouts(page, 'noise-circles', 'nf'), (await page.$$('noise-circles >>> canvas')).length],
    [['1.00 dB'], 3],
  );
  assert.deepEqual(await shown(page, 'lna-designer', '.title .badge'), ['Stable as a schematic']);
});

test('adding and removing 1,000 elements leaks nothing, in the page or the worker', async () => {
  const page = await visitMarkup(`${SCRIPT}<main></main>`);
  const churn = (rounds) =>
    page.$eval(
      'main',
      async (main, count, text) => {
        const data = `<script type="text/touchstone">${text}</script>`;
        for (let round = 0; round < count; round++) {
          main.innerHTML = `<noise-circles id="a" open="sweep">${data}</noise-circles><smith-chart><smith-trace>${data}</smith-trace><smith-point z="9"></smith-point></smith-chart>
        <friis-cascade frequency="4e9"><friis-stage for="a"></friis-stage><friis-stage>${data}</friis-stage></friis-cascade><microstrip-calc></microstrip-calc><noise-calc></noise-calc>
        ${round % 10 ? '<smith-chart></smith-chart>' : `<lna-designer>${data}</lna-designer><matching-network for="a"></matching-network>`}`;
          // Half of them go while they are still computing.
          await (round % 2 ? new Promise(setTimeout) : Promise.all([...main.children].map(({ settled }) => settled)));
        }
        main.replaceChildren();
      },
      rounds,
      readFileSync('demo/data/phemt-3V-30mA.s2p', 'utf8'),
    );
  const alive = async (scope, prototype, counts) => {
    await frames(page, 10);
    const client = scope.client ?? (await scope.createCDPSession());
    const { result } = await client.send('Runtime.evaluate', { expression: prototype });
    const { objects } = await client.send('Runtime.queryObjects', {
      prototypeObjectId: result.objectId,
      objectGroup: 'count',
    });
    const counted = await client.send('Runtime.callFunctionOn', {
      objectId: objects.objectId,
      functionDeclaration: `function () { return this.filter(${counts}).length; }`,
    });
    await client.send('Runtime.releaseObjectGroup', { objectGroup: 'count' });
    return counted.result.value;
  };
  const census = async () => [
    await alive(page, 'HTMLElement.prototype', (object) => Object.hasOwn(object, 'renderOptions')),
    await alive(
      page.workers()[0],
      'Object.prototype',
      (object) => Object.hasOwn(object, 'frequencies') && Object.hasOwn(object, 'ports'),
    ),
    await alive(page, 'Object.prototype', (object) => Object.hasOwn(object, 'plots') && Object.hasOwn(object, 'unsub')),
  ];
  await churn(102);
  // The first count outlasts the elements' timers. The browser's own caches of styles and of object shapes hold on to a few for good.
  await census();
  const left = await census();
  assert.ok(Math.max(...left) <= 25, `elements, networks and groups of plots left: ${left}`);
  await page.$eval(
    'main',
    (main, markup) =>
      (main.innerHTML = markup.repeat(30)) && Promise.all([...main.children].map(({ settled }) => settled)),
    SWEPT,
  );
  assert.ok(Math.min(...(await census())) >= 30, 'the census must see those that are there');
});

test('a live instrument’s networks are shown as they come, and the last one stays', async () => {
  const page = await visitMarkup(`${SCRIPT}<smith-chart></smith-chart>`);
  const [shownCount, last] = await page.$eval('smith-chart', async (chart) => {
    let results = 0;
    chart.addEventListener('lna-result', () => results++);
    for (let sweep = 1; sweep <= 60; sweep++) {
      chart.network = LnaElements.createNetwork({
        rows: Array.from({ length: 401 }, (_, row) => ({
          frequency: 1e9 + row * 1e6,
          s: [[LnaElements.fromPolar(sweep / 100, row)]],
        })),
      });
      await new Promise((resolve) => setTimeout(resolve, 33));
    }
    await chart.settled;
    return [results, chart.result.traces[0].gamma[0]];
  });
  assert.ok(shownCount > 1 && last === 0.6, `${shownCount}, ${last}`);
});

test('a killed worker costs the optimiser nothing but time', async () => {
  const circuitOf = async (kills) => {
    const page = await visitMarkup(`${SCRIPT}<lna-designer band="3.7 to 4.2 GHz" auto></lna-designer>`, {
      before: watchWorkers,
    });
    await page.waitForFunction(
      () => document.querySelector('lna-designer').shadowRoot.querySelector('progress')?.value > 0,
    );
    if (kills) await page.evaluate(() => window.workers[0].terminate());
    return page.$eval('lna-designer', (element) => element.embedCode());
  };
  assert.equal(await circuitOf(true), await circuitOf(false));
});

test('a page prints whole and in vectors, with the widgets that were never scrolled to', async () => {
  const page = await visitMarkup(`${SCRIPT}${SWEPT}${FAR}${SWEPT}<lna-designer></lna-designer>`);
  await readouts(page, 'noise-circles', 'nf');
  await page.evaluate(() =>
    addEventListener(
      'beforeprint',
      () =>
        (window.plots = [...document.body.children].map(
          ({ shadowRoot }) => shadowRoot?.querySelectorAll('.for-print path').length > 3,
        )),
    ),
  );
  const pdf = Buffer.from(await page.pdf()).toString('latin1');
  assert.deepEqual(await page.evaluate(() => window.plots), [true, false, true, true]);
  assert.doesNotMatch(pdf, /\/Subtype \/Image/);
});

test('a German browser shows the same digits, and takes a decimal comma', async () => {
  const texts = async (locale) => {
    const page = await visitMarkup(SCRIPT + ALL);
    await (await page.createCDPSession()).send('Emulation.setLocaleOverride', { locale });
    await page.reload();
    await errorsIn(page);
    await page.click('microstrip-calc >>> [name=frequency]', { count: 3 });
    await page.keyboard.type('2,4\n');
    const all = await Promise.all(TAGS.map((tag) => shown(page, tag, '[part=base]')));
    return [
      await page.evaluate(() => (1.5).toLocaleString()),
      await page.$eval('microstrip-calc', ({ frequency }) => frequency),
      all,
      await page.close(),
    ];
  };
  const [german, english] = [await texts('de-DE'), await texts('en-US')];
  assert.deepEqual([german[0], german[1], german[2]], ['1,5', 2.4e9, english[2]]);
});

test('a download with no end is stopped at the limit', async () => {
  const endless = () =>
    (window.fetch = async () =>
      new Response(new ReadableStream({ pull: (stream) => stream.enqueue(new Uint8Array(1e7)) })));
  assert.match(
    (await shown(await visitMarkup(SCRIPT + SWEPT, { before: endless }), 'noise-circles', '[part=error]'))[0],
    /larger than the limit of 100 MB/,
  );
});
