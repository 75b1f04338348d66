// From a design that was made in code, through the designer, to the zip that its button saves.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { strFromU8, unzipSync } from 'fflate';
import { fabricationFiles } from 'lna-elements/core';
import { saved, solvedDesign } from '../core/fabrication/designs.js';
import { near } from '../support/core.js';
import { visitMarkup, waitInside } from '../support/pages.js';

/** Runs in the page, and keeps what it saves. */
function catchDownload() {
  window.downloaded = new Promise((resolve) => {
    HTMLAnchorElement.prototype.click = async function () {
      const bytes = await (await fetch(this.href)).arrayBuffer();
      resolve([...new Uint8Array(bytes)]);
    };
  });
}

test('the saved design opens in the designer, whose zip has the same board', async (t) => {
  const design = solvedDesign();
  const files = fabricationFiles(design);
  const markup = '<script src="/dist/lna-elements.js"></script><lna-designer eager></lna-designer>';
  const page = await visitMarkup(markup, { before: catchDownload });
  page.setDefaultTimeout(150_000);
  const picker = await waitInside(page, 'lna-designer', 'input[type=file]');
  await picker.uploadFile(`${saved(t, files)}/design.json`);
  const designer = await page.$('lna-designer');
  await page.waitForFunction((element) => element.error || element.result?.basis === 'board', {}, designer);
  const { error, reached } = await designer.evaluate(({ error, result }) => ({ error, reached: result.reached }));
  assert.equal(error, undefined);
  for (const [figure, value] of Object.entries(design.reached)) near(reached[figure], value, 1e-3);

  // The verdict is final once the yield is known, and a press before that only brings up any warning.
  const press = async () => {
    await designer.evaluate((element) => element.settled);
    await page.$eval('lna-designer >>> .download button', (button) => button.click());
    const status = await page.$('lna-designer >>> .download ~ [role=status]');
    const hasEnded = ({ textContent }) => /[^…\s]\s*$/.test(textContent) && textContent.trim();
    return (await page.waitForFunction(hasEnded, { polling: 200 }, status)).jsonValue();
  };
  const first = await press();
  assert.equal(first.startsWith('Saved') ? first : await press(), 'Saved as SAV-541-LNA-board.zip.');
  const zip = unzipSync(Uint8Array.from(await page.evaluate(() => window.downloaded)));
  for (const path of ['lna.kicad_pcb', 'gerbers/lna-F_Cu.gtl', 'gerbers/lna-PTH.drl', 'parts.csv', 'placements.csv']) {
    assert.equal(strFromU8(zip[path]), files[path]);
  }
});
