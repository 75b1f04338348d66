import { expect } from 'chai';
import { strToU8, zipSync } from 'fflate';
import { matchedTransistor } from '../../support/bias-files.js';
import {
  click,
  dropFile,
  expectAccessible,
  find,
  findAll,
  mount,
  SAMPLE,
  screenText,
  tableRows,
  type,
} from '../../support/elements.js';

/** Gain rises with current, and noise is least at 10 mA and 2 V. */
function vendorZip() {
  const files = {};
  for (const volts of [2, 3]) {
    for (const milliamperes of [5, 10, 20]) {
      const noise = 0.3 + volts / 10 + Math.abs(milliamperes - 10) / 100;
      const text = matchedTransistor({
        gains: Array(3).fill(10 + milliamperes / 5),
        noises: [noise, noise, noise + 1],
      });
      files[`<b>Q_${volts}V_${milliamperes}mA.s2p`] = strToU8(text);
    }
  }
  return zipSync(files);
}

const firstRow = (element) =>
  tableRows(element, '.bias-map')
    .find((row) => row[0] === 'Use')
    .slice(1, 5);

describe('<lna-designer> with a zip of bias points', () => {
  it('maps and sorts them in the band, and takes the one that is clicked', async () => {
    const element = await mount(`<lna-designer src="${SAMPLE}" band="1.4 to 1.5 GHz"></lna-designer>`);
    await dropFile(element, vendorZip(), 'vendor.zip');
    expect(findAll(element, '.bias-map .cell')).to.have.length(6);
    expect(firstRow(element)).to.deep.equal(['2.0 V', '10 mA', '0.50', '12.0']);
    expect(element.stock).to.equal(undefined);
    await expectAccessible(element);

    await click(element, 'MAG or MSG (dB)');
    expect(firstRow(element)[1]).to.equal('20 mA');
    await click(element, 'NFmin (dB)');
    await type(element, 'band', '2.9 to 3 GHz');
    expect(firstRow(element)[2]).to.equal('1.50');

    findAll(element, '.bias-map .cell').at(-1).dispatchEvent(new MouseEvent('click'));
    await element.settled;
    expect(find(element, '.title').textContent).to.match(/<b>Q_\dV_\d+mA/);
    await click(element, 'Use <b>Q_3V_20mA.s2p');
    expect(find(element, '.title').textContent).to.include('<b>Q_3V_20mA');
    await click(element, 'Close the bias points');
    expect(screenText(element)).to.not.include('Choose a bias point');
  });
});
