// The reader's work, across real reloads.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { afterEach, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import * as browser from '../support/pages.js';

const { pages, readouts, shown } = browser;

const SCRIPT = '<script src="/dist/lna-elements.js"></script>';
const CIRCLES = '<noise-circles src="/demo/data/phemt-3V-30mA.s2p" frequency="4 GHz" label="Mine"></noise-circles>';
const FILE = 'test/fixtures/forms/clean.s2p';
const HOST =
  ':is(noise-circles, smith-chart, sweep-plot, friis-cascade, microstrip-calc, noise-calc, matching-network, lna-designer)';
const DAY_MS = 24 * 60 * 60 * 1000;

const tabs = [];
afterEach(() => Promise.all(tabs.splice(0).map((page) => page.close())));

async function track(opening) {
  tabs.push(await opening);
  return tabs.at(-1);
}

const visit = (...args) => track(browser.visit(...args));
const visitMarkup = (...args) => track(browser.visitMarkup(...args));
const settled = (page) => page.$eval(HOST, (element) => element.settled);
const result = (page) => page.$eval(HOST, (element) => element.settled.then(() => JSON.stringify(element.result)));
const offer = async (page) => (await shown(page, HOST, '[part=restore] [role=status]'))[0];
const frequency = (page) => page.$eval(HOST, (element) => element.frequency);
const records = (page) =>
  page.evaluate(() => Object.entries(localStorage).filter(([key]) => key.includes(`${location.pathname} `)));
const storedFiles = (page) =>
  page.evaluate(
    () =>
      new Promise((resolve) => {
        indexedDB.open('lna-elements').onsuccess = ({ target: { result: database } }) => {
          database.transaction('files').objectStore('files').getAllKeys().onsuccess = ({ target }) =>
            resolve(target.result);
        };
      }),
  );

async function type(page, name, text, key = 'Enter') {
  await page.bringToFront();
  await settled(page);
  await page.$eval(`${HOST} >>> input[name$=${name}]`, (input) => {
    input.focus();
    input.select();
  });
  await page.keyboard.type(text);
  if (key) await page.keyboard.press(key);
  await settled(page);
}

async function openFile(page, path = FILE) {
  await settled(page);
  await page.$eval(HOST, (element) => {
    window.changed = new Promise((resolve) => element.addEventListener('lna-change', resolve));
  });
  await (await page.$(`${HOST} >>> input[type=file]`)).uploadFile(path);
  await page.evaluate(() => window.changed);
  await settled(page);
}

async function answer(page, label) {
  await page.bringToFront();
  await settled(page);
  await (await page.$(`${HOST} >>> [part=restore] button:${label === 'Restore' ? 'first' : 'last'}-of-type`)).click();
  await page.waitForFunction(
    (host) => !/Restore/.test(document.querySelector(host).shadowRoot.querySelector('[part=restore]')?.textContent),
    {},
    HOST,
  );
  await settled(page);
}

async function changeMarkup(page, markup) {
  pages[new URL(page.url()).pathname].body = `<!doctype html><meta charset="utf-8">${SCRIPT}${markup}`;
  await page.reload();
}

/** Changes each record of the page from another page, since this one saves as it closes. */
async function tamper(page, change) {
  const address = page.url();
  const stored = await records(page);
  await page.goto(new URL('/package.json', address).href);
  for (const [key, json] of stored)
    await page.evaluate((...entry) => localStorage.setItem(...entry), key, change(JSON.parse(json)));
  await page.goto(address);
}

test('a file and what was typed are offered after a reload, and restored only when asked', async () => {
  const page = await visitMarkup(SCRIPT + CIRCLES);
  const authors = await result(page);
  assert.deepEqual([await offer(page), await records(page)], [undefined, []]);
  await openFile(page);
  await type(page, 'frequency', '3');
  await type(page, 'sourceImpedance', '25+j40');
  const readers = await result(page);

  for (let reloads = 0; reloads < 2; reloads++) {
    await page.reload();
    assert.equal(await offer(page), 'This browser has your work from a moment ago, with clean.s2p.');
    assert.equal(await result(page), authors);
  }
  await answer(page, 'Restore');
  assert.deepEqual([await result(page), await shown(page, HOST, '.title strong')], [readers, ['clean.s2p']]);

  await page.reload();
  const [[, json], ...others] = await records(page);
  const [fileId] = JSON.parse(json).files;
  assert.deepEqual([others, (await storedFiles(page)).includes(fileId)], [[], true]);
  await answer(page, 'Discard');
  await page.reload();
  assert.deepEqual([await offer(page), await records(page)], [undefined, []]);
  assert.ok(!(await storedFiles(page)).includes(fileId));
});

const CALCULATORS = [
  ['<microstrip-calc></microstrip-calc>', (page) => type(page, 'z0', '75')],
  ['<noise-calc></noise-calc>', (page) => type(page, 'resistance', '1 kΩ')],
  ['<matching-network></matching-network>', openFile],
  ['<smith-chart></smith-chart>', openFile],
  ['<sweep-plot></sweep-plot>', openFile],
  ['<smith-chart><smith-point z="10" movable></smith-point></smith-chart>', (page) => type(page, 'z', '150')],
  ['<friis-cascade><friis-stage loss="1"></friis-stage></friis-cascade>', (page) => type(page, 'loss', '3')],
  ['<friis-cascade></friis-cascade>', (page) => type(page, 'loss', '3')],
  ['<lna-designer></lna-designer>', (page) => openFile(page).then(() => type(page, 'minGain', '9'))],
];
for (const [markup, work] of CALCULATORS)
  test(`${markup} gives the same result once restored`, async () => {
    const page = await visitMarkup(SCRIPT + markup);
    const authors = await result(page);
    await work(page);
    const readers = await result(page);
    assert.notEqual(readers, authors);
    await page.reload();
    await answer(page, 'Restore');
    assert.equal(await result(page), readers);
  });

test('text that was still being typed is kept, and the offer outlasts a new start', async () => {
  const page = await visitMarkup(SCRIPT + CIRCLES);
  await type(page, 'frequency', '6', null);
  await page.reload();
  await type(page, 'frequency', '7');
  await answer(page, 'Restore');
  assert.equal(await frequency(page), 6e9);
  await page.click(`${HOST} >>> [aria-label=Undo]`);
  assert.equal(await frequency(page), 7e9);
});

test('each tab gets its own work back, and a new tab the newest', async () => {
  const first = await visitMarkup(SCRIPT + CIRCLES);
  const second = await visit(first.url());
  await type(first, 'frequency', '6');
  await type(second, 'frequency', '7');
  const third = await visit(first.url());
  await answer(third, 'Restore');
  for (const page of [first, second]) {
    await page.reload();
    await answer(page, 'Restore');
  }
  assert.deepEqual(await Promise.all([first, second, third].map(frequency)), [6e9, 7e9, 7e9]);
});

test('work belongs to one element of one page', async () => {
  const page = await visitMarkup(SCRIPT + CIRCLES + CIRCLES.replace('>', ' eager>'));
  await type(page, 'frequency', '6');
  await page.reload();
  assert.ok(await offer(page));
  assert.deepEqual(await shown(page, 'noise-circles:last-of-type', '[part=restore]'), []);
  assert.equal(await offer(await visit(`${page.url()}?lesson=2`)), undefined);
  assert.ok(await offer(await visit(`${page.url()}#heading`)));
});

test('the offer says that the page has changed, and is not made if the children have', async () => {
  const cascade = (...stages) =>
    `<friis-cascade>${stages.map((stage) => `<friis-stage ${stage}></friis-stage>`).join('')}</friis-cascade>`;
  const page = await visitMarkup(SCRIPT + cascade('name="Cable" loss="1"', 'name="Pad" loss="3"'));
  await type(page, 'loss', '2');
  await changeMarkup(page, cascade('name="Cable" loss="1"', 'name="Pad" loss="6"'));
  assert.match(await offer(page), /The page has changed since/);
  await changeMarkup(page, cascade('name="Pad" loss="3"', 'name="Cable" loss="1"'));
  assert.equal(await offer(page), undefined);
});

test('nothing is kept or offered where it is turned off, or in a figure', async () => {
  const page = await visitMarkup(`${SCRIPT}<body data-lna-restore="off">${CIRCLES}`);
  await type(page, 'frequency', '6');
  await changeMarkup(page, CIRCLES);
  assert.deepEqual(await records(page), []);
  await type(page, 'frequency', '6');
  for (const attribute of ['data-lna-restore="off"', 'readonly']) {
    await changeMarkup(page, CIRCLES.replace('>', ` ${attribute}>`));
    assert.deepEqual([await offer(page), (await records(page)).length], [undefined, 1]);
  }
});

for (const [kind, change, left] of [
  ['that has expired is removed', (record) => JSON.stringify({ ...record, savedAt: Date.now() - 31 * DAY_MS }), 0],
  ['that is cut short is removed', (record) => JSON.stringify(record).slice(0, 50), 0],
  ['of a newer version is left alone', (record) => JSON.stringify({ ...record, version: 2, work: 'new' }), 1],
])
  test(`a record ${kind}, and not offered`, async () => {
    const page = await visitMarkup(SCRIPT + CIRCLES);
    await type(page, 'frequency', '6');
    await tamper(page, change);
    assert.deepEqual([await offer(page), (await records(page)).length], [undefined, left]);
  });

for (const [kind, change, reason] of [
  ['is gone', (record) => ({ ...record, files: ['gone'] }), /no longer has its file/],
  [
    'cannot be read',
    (record) => ({ ...record, work: { ...record.work, parts: { file: { touchstone: 'rubbish', name: 'a.s2p' } } } }),
    /could not be read/,
  ],
])
  test(`values are not restored onto another device when their file ${kind}`, async () => {
    const page = await visitMarkup(SCRIPT + CIRCLES);
    await openFile(page);
    await type(page, 'frequency', '3');
    await tamper(page, (record) => JSON.stringify(change(record)));
    await answer(page, 'Restore');
    assert.match(await offer(page), reason);
    assert.equal(await frequency(page), 4e9);
  });

test('where storage is refused, the element works and says nothing', async () => {
  const refuse = () =>
    Object.defineProperty(window, 'localStorage', {
      get() {
        throw new DOMException('Denied', 'SecurityError');
      },
    });
  const page = await visitMarkup(SCRIPT + CIRCLES, { before: refuse });
  await type(page, 'frequency', '8');
  assert.deepEqual([await readouts(page, HOST, 'nf'), await shown(page, HOST, '[part=restore]')], [['1.00 dB'], []]);
});

test('where a file does not fit, the reader is told, and nothing is offered later', async () => {
  const fill = () => {
    IDBObjectStore.prototype.put = function () {
      this.transaction.abort();
    };
  };
  const page = await visitMarkup(SCRIPT + CIRCLES, { before: fill });
  await openFile(page);
  await page.waitForFunction(
    (host) => document.querySelector(host).shadowRoot.querySelector('[part=restore]'),
    {},
    HOST,
  );
  assert.match((await shown(page, HOST, '[part=restore]'))[0], /could not be kept/);
  await page.reload();
  assert.equal(await offer(page), undefined);
});

test('a page on disk keeps work too', async () => {
  const page = await visit(pathToFileURL('test/fixtures/work-v1.html').href);
  await openFile(page);
  const readers = await result(page);
  await page.reload();
  await answer(page, 'Restore');
  assert.equal(await result(page), readers);
});

test('work that version 1 stored still opens', async () => {
  const { key, record, files } = JSON.parse(readFileSync('test/fixtures/work-v1.json', 'utf8'));
  pages['/work-v1.html'] = { body: readFileSync('test/fixtures/work-v1.html') };
  const page = await visit('/work-v1.html');
  await page.evaluate(
    async (stored) => {
      localStorage.setItem(stored.key, JSON.stringify({ ...stored.record, savedAt: Date.now() }));
      const opening = indexedDB.open('lna-elements');
      opening.onupgradeneeded = () => opening.result.createObjectStore('files');
      await new Promise((resolve) => (opening.onsuccess = resolve));
      const transaction = opening.result.transaction('files', 'readwrite');
      for (const [id, text] of Object.entries(stored.files))
        transaction.objectStore('files').put(new TextEncoder().encode(text), id);
      await new Promise((resolve) => (transaction.oncomplete = resolve));
    },
    { key, record, files },
  );
  await page.reload();
  assert.equal(await offer(page), 'This browser has your work from a moment ago, with mine.s2p.');
  await answer(page, 'Restore');
  // At Γopt the noise figure is the file's Fmin.
  assert.deepEqual([await frequency(page), await readouts(page, HOST, 'nf')], [2e9, ['0.70 dB']]);
});
