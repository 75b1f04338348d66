import { expect } from 'chai';
import { strToU8, zipSync } from '../../../node_modules/fflate/esm/browser.js';
import {
  choose,
  click,
  dropFile,
  expectAccessible,
  fetchBlob,
  find,
  mount,
  press,
  SAMPLE,
  screenText,
  selectPart,
  tableRows,
  textOf,
  type,
} from '../../support/elements.js';
import { ceramic, COILS, fileOf } from '../../support/vendor-files.js';

const zipOf = (files) =>
  zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, strToU8(text)])));
const ZIP = zipOf({ ...COILS, 'notes.txt': 'Thank you.' });
const MATCH = 'load="20-j30" frequency="1.42 GHz" topology="l-series-l-shunt-l" open="parts"';
const models = (element) => tableRows(element, '.parts-list').map((row) => row.at(-1));
const editorText = (element) => textOf(find(element, '.editor'));
const listOf = (files) => {
  const transfer = new DataTransfer();
  for (const [name, content] of Object.entries(files)) transfer.items.add(new File([content], name));
  return transfer;
};

async function pickFile(element, name, content) {
  const picker = find(element, '.editor input[type=file]');
  picker.files = listOf({ [name]: content }).files;
  picker.dispatchEvent(new Event('change'));
  await element.settled;
}

describe('a vendor’s parts', () => {
  it('become the stock of a match, its slider and its embed code', async () => {
    const element = await mount(`<matching-network ${MATCH}></matching-network>`);
    await dropFile(element, ZIP, 'series.zip');
    expect(textOf(find(element, '.stock-report')))
      .to.include('13 inductors (1.4 nH to 41 nH)')
      .and.include('series.zip/notes.txt');
    expect(models(element)[0]).to.equal('WW0402-2N9G, 0402');

    await selectPart(element, 'L1');
    find(element, '.editor input[type=range]').focus();
    await press(element, 'ArrowRight');
    expect(models(element)[0]).to.equal('WW0402-3N7G, 0402');
    await expectAccessible(element);
    await type(element, 'value', '3 nH', '.editor');
    expect(models(element)[0]).to.equal('typical 0402');
    await choose(element, 'Model of L1', 'vendor');

    const { returnLossDb } = element.result;
    const copy = await mount((await element.embedCode()).replace(/<script.*\n/, ''));
    expect([copy.stock.length, models(copy)[0]]).to.deep.equal([13, 'WW0402-2N9G, 0402']);
    expect(copy.result.returnLossDb).to.be.closeTo(returnLossDb, 1e-6);
  });

  it('come from the page by address, and can be emptied', async () => {
    const address = URL.createObjectURL(new Blob([ZIP]));
    const element = await mount(`<matching-network ${MATCH} stock-src="${address}"></matching-network>`);
    expect(models(element)[0]).to.include('WW0402');
    expect(await element.embedCode())
      .to.include('WW0402-41NG')
      .and.not.include('stock-src');
    await click(element, 'Empty the stock');
    expect(models(element)).to.deep.equal(['Q 60', 'Q 60']);
    element.stockSrc = SAMPLE;
    await element.settled;
    expect(element.error.message).to.match(/^stock-src: phemt.*transistor/);
  });

  it('are never taken for the transistor, and stay in a saved design', async () => {
    const element = await mount(`<lna-designer src="${SAMPLE}" frequency="2 GHz" open="parts"></lna-designer>`);
    const files = { ...COILS, 'mine.s2p': await fetchBlob('/demo/data/phemt-2V-10mA.s2p') };
    element.dispatchEvent(new DragEvent('drop', { dataTransfer: listOf(files), cancelable: true }));
    await element.settled;
    await dropFile(element, fileOf(ceramic(1e-12)), 'GJM1555C1H1R0BB01.s2p');
    const saved = await element.saveDesign();
    expect(JSON.parse(saved).files.map(({ name }) => name)).to.deep.equal(['mine.s2p']);

    const before = models(element);
    const other = await mount('<lna-designer open="parts"></lna-designer>');
    await other.openDesign(saved);
    expect(other.stock).to.have.length(14);
    expect(models(other)).to.deep.equal(before);
    expect(before.join()).to.include('WW0402');
  });

  it('take one part’s place from a file, with a warning past resonance', async () => {
    const element = await mount(`<matching-network ${MATCH} parts="shunt 2 pF"></matching-network>`);
    await selectPart(element, 'C1');
    await pickFile(element, 'fet.s2p', await fetchBlob(SAMPLE));
    expect(editorText(element)).to.include('fet.s2p was not used. It is a transistor');
    await pickFile(element, 'GRM1555C1H101JA01.s2p', fileOf(ceramic(100e-12), { fixture: 'shunt' }));
    // 100 pF resonates with 0.4 nH at 796 MHz.
    expect(editorText(element)).to.include('resonates at 796 MHz, so at 1.42 GHz it is past its resonance');
    expect(models(element)).to.deep.equal(['GRM1555C1H101JA01, 0402']);
    expect(element.stock).to.equal(undefined);
    expect(screenText(element)).to.include('from 50 MHz to 8 GHz');
  });
});
