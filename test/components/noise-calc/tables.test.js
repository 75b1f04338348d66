import { expect } from 'chai';
import { choose, click, dropFile, fetchBlob, find, mount, number, paste, readout } from '../../support/elements.js';

const fixtureText = async (name) => (await fetchBlob(`/test/fixtures/tables/${name}`)).text();
const WAYS_IN = {
  dropped: (element, text) => dropFile(element, text, 'readings.csv'),
  pasted: (element, text) => paste(element, text, 'textarea'),
  set: (element, text) => Object.assign(element, { measurements: text }).settled,
};

describe('<noise-calc> with a table', () => {
  for (const [way, give] of Object.entries(WAYS_IN)) {
    it(`fits quoted readings and refuses a row with an empty cell, when they are ${way}`, async () => {
      const element = await mount('<noise-calc open="fit"></noise-calc>');
      await give(element, await fixtureText('readings-quoted.csv'));
      expect(element.measurements).to.have.length(5);
      expect(number(element, 'fit-fmin')).to.be.closeTo(0.8, 0.005);
      await give(element, await fixtureText('readings-empty-cell.csv'));
      expect([element.error.line, readout(element, 'fit-fmin')]).to.deep.equal([7, '—']);
    });
  }

  it('unfolds the fit for a dropped table, and goes on once the bad row is left out', async () => {
    const element = await mount('<noise-calc></noise-calc>');
    await dropFile(element, await fixtureText('readings-empty-cell.csv'), 'readings.csv');
    await choose(element, find(element, '.in-doubt select').ariaLabel, 'false');
    expect(number(element, 'fit-fmin')).to.be.closeTo(0.8, 0.005);
  });

  it('offers to read typed text with other headings as a table', async () => {
    const text = (await fixtureText('readings-quoted.csv')).replace('Mag', 'Betrag');
    const element = await mount('<noise-calc open="fit"></noise-calc>');
    await WAYS_IN.set(element, text);
    await click(element, 'Read as a table');
    await choose(element, '“Betrag”', 'magnitude');
    expect(number(element, 'fit-fmin')).to.be.closeTo(0.8, 0.005);
  });
});
