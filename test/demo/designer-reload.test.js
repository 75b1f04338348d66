// The designer's files and circuit, across a real reload.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { shown, visitMarkup, waitInside } from '../support/pages.js';

const savedDesign = (page) => page.$eval('lna-designer', (element) => element.saveDesign());

/** Runs `action`, and waits for the change that it makes. */
async function change(page, action) {
  await page.$eval('lna-designer', async (element) => {
    await element.settled;
    window.changed = new Promise((resolve) => element.addEventListener('lna-change', resolve));
  });
  await action();
  await page.evaluate(() => window.changed);
  await page.$eval('lna-designer', (element) => element.settled);
}

test('the designer offers the reader’s bias points, noise data and goals again after a reload', async () => {
  const page = await visitMarkup(
    '<script src="/dist/lna-elements.js"></script><lna-designer band="2 GHz" step="device"></lna-designer>',
  );
  const original = await savedDesign(page);
  const picker = await page.$('lna-designer >>> .header input[type=file]');
  await change(page, () => picker.uploadFile('test/fixtures/inputs/two-bias.mdf'));
  await change(page, () => page.click('lna-designer >>> button[aria-label^="Use two-bias.mdf"]'));
  await change(page, () => picker.uploadFile('test/fixtures/inputs/noise-only.txt'));
  await change(page, async () => {
    await page.type('lna-designer >>> input[name=maxNf]', '50 K');
    await page.keyboard.press('Enter');
  });
  const worked = await savedDesign(page);
  assert.equal(JSON.parse(worked).files.length, 2);

  await page.reload();
  assert.equal(await savedDesign(page), original);
  const restore = await waitInside(page, 'lna-designer', '[part=restore] button');
  assert.match((await shown(page, 'lna-designer', '[part=restore]'))[0], /with 2 files/);
  await change(page, () => restore.click());
  assert.equal(await savedDesign(page), worked);
});

test('it offers a measurement and its pad again too', async () => {
  const page = await visitMarkup(
    '<script src="/dist/lna-elements.js"></script><lna-designer band="2 GHz" open="measurement"></lna-designer>',
  );
  const measuredGain = () => page.$eval('lna-designer', ({ result }) => result.measured?.minGainDb);
  await shown(page, 'lna-designer', '[data-panel=measurement]');
  const picker = await page.$('lna-designer >>> [data-panel=measurement] input[type=file]');
  await change(page, () => picker.uploadFile('demo/data/synthetic-sweep.s2p'));
  const asRead = await measuredGain();
  await change(page, async () => {
    await page.type('lna-designer >>> input[name=outputPad]', '3');
    await page.keyboard.press('Enter');
  });

  await page.reload();
  await shown(page, 'lna-designer', '[part=verdict]');
  assert.equal(await measuredGain(), undefined);
  const restore = await page.waitForSelector('lna-designer >>> [part=restore] button');
  await change(page, () => restore.click());
  assert.equal(((await measuredGain()) - asRead).toFixed(6), '3.000000');
});
