import assert from 'node:assert/strict';
import { test } from 'node:test';
import { positionsIn, readouts, shown, visit } from '../support/pages.js';
import * as law from '../support/physics.js';

const page = await visit('/demo/noise-budget.html');

test('dragging Γs moves the linked cascade’s total, with no script on the page', async () => {
  assert.equal(await page.evaluate(() => document.scripts.length), 1);
  const [before] = await readouts(page, '#linked', 'nf');
  const device = await page.$eval('#lna', ({ result }) => result.device);
  const [from, to] = await positionsIn(page, '#lna', 'source', [device.noise.gammaOpt, law.c(0.3, -0.3)]);
  await page.mouse.move(...from);
  await page.mouse.down();
  await page.mouse.move(...to, { steps: 8 });
  const [during] = await readouts(page, '#linked', 'nf');
  await page.mouse.up();

  const gammaS = await page.$eval('#lna', (element) => element.gammaS);
  const expected = 0.5 + law.db(law.noiseFactor(device, gammaS) + (10 ** 0.8 - 1) / law.availableGain(device, gammaS));
  assert.deepEqual(await readouts(page, '#linked', 'nf'), [`${expected.toFixed(2)} dB`]);
  assert.ok(parseFloat(during) > parseFloat(before) + 1);
});

test('the 2 MΩ resistor makes 12.66 µV and 20.02e-18 W', async () => {
  assert.deepEqual(await readouts(page, '#resistor', 'volts', 'watts'), ['12.66 µV', '20.02 × 10⁻¹⁸ W']);
});

test('the two amplifiers change places', async () => {
  const friis = (first, gainDb, second) =>
    `${law.db(10 ** (first / 10) + (10 ** (second / 10) - 1) / 10 ** (gainDb / 10)).toFixed(2)} dB`;
  assert.deepEqual(await readouts(page, '#two-amplifiers', 'nf'), [friis(1.5, 3, 2)]);
  await page.click('#two-amplifiers >>> ::-p-text(Best order)');
  assert.deepEqual(await readouts(page, '#two-amplifiers', 'nf'), [friis(2, 15, 1.5)]);
});

test('the receiver has Friis’s noise figure', async () => {
  const factor = 10 ** 0.1 + (10 ** 0.8 - 1) / 100 + (10 ** 0.4 - 1) / 10 ** 1.3;
  assert.deepEqual(await readouts(page, '#receiver', 'nf', 'gain'), [`${law.db(factor).toFixed(2)} dB`, '38.00 dB']);
});

test('the 30 Ω quarter-wave line shows the hand calculation', async () => {
  const rows = (await shown(await visit('/demo/microstrip.html'), '#transformer', 'tbody tr')).join('\n');
  for (const pattern of [/^B 13\.2\d \(used\)/m, /^W\/h 6\.18 /m, /^εeff 1\.97\d /m, /^λg 53\.[34]\d mm/m])
    assert.match(rows, pattern);
});
