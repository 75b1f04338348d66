import { expect } from 'chai';
import {
  choose,
  click,
  dropFile,
  expectAccessible,
  expectFits,
  fetchBlob,
  find,
  findAll,
  mount,
  paste,
  press,
  readout,
  textOf,
} from '../../support/elements.js';

const fixture = (name) => fetchBlob(`/test/fixtures/tables/${name}`);
const cascade = (style) => mount('<friis-cascade></friis-cascade>', style);
const names = (element) => findAll(element, '.stage-name').map(textOf);
const menus = (element) => findAll(element, '.table-import select').map(({ ariaLabel, value }) => [ariaLabel, value]);

describe('<friis-cascade> with a table', () => {
  const results = [
    ['chain-system-total.tsv', 'gain', '39.00 dB'],
    ['chain-cascade-row.tsv', 'gain', '39.00 dB'],
    ['chain-p1db-input.tsv', 'ip1db', '−5.0 dBm'],
    ['chain-mixer-ssb.tsv', 'nf', '11.00 dB'],
    ['chain-fullwidth.csv', 'iip3', '10.0 dBm'],
    ['chain-infinite.tsv', 'iip3', '0.0 dBm'],
    ['chain-markdown.txt', 'gain', '39.00 dB'],
  ];
  for (const [name, figure, expected] of results) {
    it(`reads ${name}, dropped or pasted`, async () => {
      const blob = await fixture(name);
      const text = await blob.text();
      for (const give of [(element) => dropFile(element, blob, name), (element) => paste(element, text)]) {
        const element = await cascade();
        await give(element);
        expect([element.error, readout(element, figure)]).to.deep.equal([undefined, expected]);
      }
    });
  }

  it('keeps the accents and the °C of a picked Windows file', async () => {
    const element = await cascade();
    const transfer = new DataTransfer();
    // The test server would send the fixture as UTF-8.
    const text = 'Name;Gain (dB);NF (dB);Temp (°C)\r\nCâble;-1;;25\r\nPréampli;20;0,7;\r\n';
    transfer.items.add(new File([Uint8Array.from(text, (letter) => letter.charCodeAt(0))], 'chain.csv'));
    const picker = find(element, '[type=file]');
    picker.files = transfer.files;
    picker.dispatchEvent(new Event('change'));
    await element.settled;
    expect(names(element)).to.deep.equal(['Câble', 'Préampli']);
    expect(element.result.stages[0].noiseTemperature).to.be.closeTo((10 ** 0.1 - 1) * 298.15, 1e-9);
  });

  it('stops until a bare IP3 is assigned from the keyboard, and takes a correction', async () => {
    const element = await cascade('width: 320px');
    find(element, 'button').focus();
    await paste(element, await (await fixture('chain-gain-loss.tsv')).text());
    expect(element.error).to.include({ code: 'ambiguous-value', field: 'table' });
    expect(find(element, '[part=out-of-date]')).to.exist;
    expect(menus(element).map(([, role]) => role)).to.deep.equal(['name', 'gain', 'nf', '']);
    expectFits(element);
    await expectAccessible(element);

    expect(element.shadowRoot.activeElement.ariaLabel).to.equal('“IP3 (dBm)”');
    await press(element, 'o');
    expect([element.error, readout(element, 'gain'), readout(element, 'iip3')]).to.deep.equal([
      undefined,
      '19.00 dB',
      '10.0 dBm',
    ]);
    await choose(element, '“IP3 (dBm)”', 'iip3');
    expect([names(element), readout(element, 'iip3')]).to.deep.equal([['LNA', 'Filter'], '29.6 dBm']);
    await click(element, 'Remove: Filter');
    expect(menus(element)).to.deep.equal([]);
  });

  it('goes back to the chain as it was when a table in doubt is discarded', async () => {
    const element = await cascade();
    await paste(element, 'Part\tGain\t<img src=x>\nLNA\t20\t1');
    expect([Boolean(element.error), find(element, 'img')]).to.deep.equal([true, null]);
    await click(element, 'Discard table');
    expect([element.error, names(element)]).to.deep.equal([undefined, ['Cable', 'LNA', 'Mixer']]);
  });

  it('lets the reader keep a row that was taken for a total', async () => {
    const element = await cascade();
    await paste(element, 'Part\tGain\tNF\nLNA\t20\t1\nSum\t-3\t3');
    expect(names(element)).to.deep.equal(['LNA']);
    await choose(element, '“Sum -3 3”', 'true');
    expect(names(element)).to.deep.equal(['LNA', 'Sum']);
  });

  it('takes Touchstone in a .txt file as one stage', async () => {
    const element = await cascade();
    await dropFile(element, '# GHz S MA\n1 0 0 0.1 0 0.1 0 0 0', 'pad.txt');
    expect(element.result.stages.at(-1).gainDb).to.be.closeTo(-20, 1e-9);
  });
});
