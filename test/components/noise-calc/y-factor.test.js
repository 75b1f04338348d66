import { expect } from 'chai';
import {
  choose,
  dropFile,
  embedCodeOf,
  expectAccessible,
  field,
  mount,
  number,
  paste,
  readout,
  screenText,
  tableRows,
  type,
} from '../../support/elements.js';

const SWEEP = 'Freq\tHot (dBm)\tCold (dBm)\n1400\t-50\t-60\n1420\t-49\t-60\n';

describe('<noise-calc> by the Y-factor', () => {
  it('gives ENR/(Y − 1), and takes the receiver off once both its readings are there', async () => {
    const element = await mount('<noise-calc enr="15" hot-power="-50" cold-power="-60"></noise-calc>');
    expect([number(element, 'y-nf'), readout(element, 'y-gain')]).to.deep.equal([5.46, '—']);
    await type(element, 'receiverHotPower', '-70');
    expect([element.error.field, readout(element, 'y-nf')]).to.deep.equal(['receiverHotPower', '—']);
    await type(element, 'receiverColdPower', '-80');
    // The receiver is as noisy as the whole, and stands behind 20 dB.
    expect([number(element, 'y-gain'), number(element, 'y-nf')]).to.deep.equal([20, 5.43]);
    await expectAccessible(element);
  });

  it('keeps swapped readings on screen, and says what is wrong', async () => {
    const element = await mount('<noise-calc open="y-factor thermal"></noise-calc>');
    await type(element, 'hotPower', '-70');
    expect(screenText(element)).to.include('may be swapped');
    expect([field(element, 'hotPower').value, readout(element, 'y-nf')]).to.deep.equal(['-70 dBm', '—']);
    expect(element.result.thermal.volts).to.be.above(0);
  });

  for (const [way, give] of Object.entries({
    pasted: (element) => paste(element, SWEEP, 'textarea'),
    dropped: (element) => dropFile(element, SWEEP, 'sweep.tsv'),
  })) {
    it(`asks for the unit of a ${way} sweep, lists it, and embeds it`, async () => {
      const element = await mount('<noise-calc enr="15"></noise-calc>');
      await give(element);
      expect(element.result.ySweep).to.equal(undefined);
      await choose(element, '“Freq”', 'MHz');
      const figures = (each) =>
        tableRows(each)
          .slice(-2)
          .map((row) => row.slice(0, 2));
      expect(figures(element)).to.deep.equal([
        ['1.4 GHz', '5.46'],
        ['1.42 GHz', '4.36'],
      ]);
      const copy = await mount((await embedCodeOf(element)).replace(/<script src.*?<\/script>/s, ''));
      expect(figures(copy)).to.deep.equal(figures(element));
    });
  }
});
