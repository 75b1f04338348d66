// scikit-rf reads the file that the designer's button saves.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'node:test';
import { deviceAt, resample, writeTouchstone } from 'lna-elements/core';
import { sample } from '../support/circuits.js';
import { near } from '../support/core.js';
import { c, db, noiseFactor } from '../support/physics.js';
import { visitMarkup } from '../support/pages.js';

/** The peer is Debian's scikit-rf, or whichever `PYTHONPATH` names. */
function readWithPeer(t, text) {
  const folder = mkdtempSync(join(tmpdir(), 'lna-'));
  t.after(() => rmSync(folder, { recursive: true }));
  const path = join(folder, 'amplifier.s2p');
  writeFileSync(path, text);
  const output = execFileSync('/usr/bin/python3', ['test/peers/read_with_skrf.py', path], { encoding: 'utf8' });
  return JSON.parse(output.trim().split('\n').at(-1));
}

test('an export at one frequency has its gain and its noise', (t) => {
  const network = resample(sample(), [4e9]);
  const device = deviceAt(network, 4e9);
  const inVersionOne = readWithPeer(t, writeTouchstone(network, { version: 1 }));
  // Debian's scikit-rf is too old for version 2, which such a network is written in by default.
  const byDefault = parseInt(inVersionOne.version) >= 2 ? [readWithPeer(t, writeTouchstone(network))] : [];
  for (const theirs of [inVersionOne, ...byDefault]) {
    assert.deepEqual([theirs.frequencies, theirs.noiseFrequencies.map(Math.round)], [[4e9], [4e9]]);
    near(theirs.s21[0], device.s21);
    near(theirs.nfDb[0], db(noiseFactor(device, c(0))), 1e-6);
  }
});

test('the exported amplifier has its gain and its noise', async (t) => {
  const page = await visitMarkup(
    '<script src="/dist/lna-elements.js"></script><lna-designer src="/demo/data/phemt-3V-30mA.s2p" band="3.7 to 4.2 GHz" open="share"></lna-designer>',
  );
  const ours = await page.$eval('lna-designer', async (element) => {
    await element.settled;
    const link = new Promise(
      (resolve) =>
        (HTMLAnchorElement.prototype.click = function () {
          resolve(this.href);
        }),
    );
    [...element.shadowRoot.querySelectorAll('button')]
      .find(({ textContent }) => textContent === 'Save Touchstone')
      .click();
    const {
      network: { frequencies, s },
      nfDb,
    } = element.result.response;
    return { text: await (await fetch(await link)).text(), frequencies: [...frequencies], s: [...s], nfDb: [...nfDb] };
  });
  const theirs = readWithPeer(t, ours.text);

  assert.deepEqual(theirs.frequencies, ours.frequencies);
  theirs.s21.forEach((s21, point) => near(s21, { re: ours.s[8 * point + 4], im: ours.s[8 * point + 5] }));
  assert.deepEqual([theirs.noiseFrequencies[0], theirs.noiseFrequencies.at(-1)], [0.5e9, 10e9]);
  theirs.noiseFrequencies.forEach((frequency, row) =>
    near(theirs.nfDb[row], ours.nfDb[ours.frequencies.indexOf(frequency)], 1e-6),
  );
});
