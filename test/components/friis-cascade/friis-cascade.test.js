import { expect } from 'chai';
import {
  centerOf,
  choose,
  click,
  drag,
  dropFile,
  embedCodeOf,
  expectAccessible,
  expectFits,
  expectNoOverlap,
  fetchBlob,
  find,
  findAll,
  form,
  mount,
  number,
  paste,
  press,
  readout,
  saved,
  screenText,
  tableRows,
  textOf,
  type,
} from '../../support/elements.js';
import * as law from '../../support/physics.js';

const stage = (attributes) => `<friis-stage ${attributes}></friis-stage>`;
const chain = (stages, attributes = '', style = '') =>
  mount(`<friis-cascade ${attributes}>${stages.map(stage).join('')}</friis-cascade>`, style);
const names = (element) => findAll(element, '.stage-name').map(textOf);
const row = (place) => `.stage:nth-child(${place})`;
// F = 2 + (10 − 1)/10 + (2 − 1)/10 = 3.
const THREE = [`name="A" gain="10" nf="${law.db(2)}" iip3="0"`, 'name="B" gain="0" nf="10"', 'name="C" loss="3.0103"'];

describe('<friis-cascade>', () => {
  it('totals its stages, and shows each one’s share', async () => {
    const element = await chain(THREE, 'open="budget"');
    expect(['nf', 'gain', 'te', 'oip3'].map((name) => readout(element, name))).to.deep.equal([
      '4.77 dB',
      '6.99 dB',
      '580.0 K',
      '7.0 dBm',
    ]);
    expect(element.result.stages.map(({ share }) => share.toFixed(2))).to.deep.equal(['0.50', '0.45', '0.05']);
    const widths = findAll(element, '.share').map(
      (bar) => bar.width.baseVal.value / find(element, '.trough').width.baseVal.value,
    );
    expect(widths.map((width) => width.toFixed(2))).to.deep.equal(['0.50', '0.45', '0.05']);
    expect(textOf(find(element, 'text.culprit'))).to.equal('50 % of the noise');
    // M = 1/(1 − 0.1), and 1 + M is 3.25 dB.
    expect(tableRows(element)[0]).to.deep.equal(['A', '10.00', '3.01', '290.0', '1.111', '3.25', '0.0', '—', '50 %']);
    expect(textOf(find(element, '[part=assumptions]')))
      .to.include('available gains')
      .and.include('single-sideband');
  });

  it('takes a cold loss, a noise temperature, and a mixer given as a loss with its own noise figure', async () => {
    const element = await chain([
      'loss="3.0103" temperature="100 K"',
      'gain="20" noise-temperature="50 K"',
      'loss="7" nf="10"',
    ]);
    expect(number(element, 'te')).to.be.closeTo(100 + 2 * 50 + (2 * 2610) / 100, 0.06);
  });

  it('reads a transistor’s file, and a passive one, at a frequency', async () => {
    const element = await mount(`<friis-cascade frequency="4 GHz">
      <friis-stage temperature="145 K"><script type="text/touchstone"># GHz S MA\n1 0 0 0.5 0 0.5 0 0 0\n9 0 0 0.5 0 0.5 0 0 0</script></friis-stage>
      <friis-stage src="${form('clean.s2p')}"></friis-stage></friis-cascade>`);
    const device = {
      s11: law.polar(0.9015, -87.8),
      s21: law.polar(4.8161, 115.4),
      s12: law.polar(0.0552, 35.7),
      s22: law.polar(0.5707, -46.7),
      z0: 50,
      noise: { fminDb: 0.4, gammaOpt: law.polar(0.592, 56.9), rnOhms: 7.2 },
    };
    const [pad, transistor] = element.result.stages;
    expect(pad.noiseTemperature).to.be.closeTo(3 * 145, 1e-6);
    expect(transistor.gainDb).to.be.closeTo(law.db(law.availableGain(device, law.c(0))), 1e-6);
    expect(transistor.nfDb).to.be.closeTo(law.db(law.noiseFactor(device, law.c(0))), 1e-6);
    expect(screenText(element)).to.include('clean.s2p is not matched at its output').and.include('delivers 13.65 dB');

    await type(element, 'frequency', '8', row(2));
    expect(textOf(find(element, `${row(2)} [part=error]`))).to.include('no noise data at 8 GHz');
  });

  it('asks for the noise figure of an amplifier’s file without one, even where it has loss', async () => {
    const element = await mount(
      '<friis-cascade frequency="9 GHz"><friis-stage><script type="text/touchstone"># GHz S MA\n1 0 0 10 0 0 0 0 0\n9 0 0 0.5 0 0 0 0 0</script></friis-stage></friis-cascade>',
    );
    expect(element.error.message).to.include('no noise data');
    await type(element, 'nf', '9');
    expect(readout(element, 'nf')).to.equal('9.00 dB');
  });

  it('lets the reader add, edit, bypass and remove stages, undo it all and redo it', async () => {
    const element = await chain(THREE);
    const steps = [
      () => click(element, 'Add gain'),
      () => type(element, 'gain', '20', row(4)),
      () => click(element, 'Bypass: C'),
      () => click(element, 'Remove: A'),
    ];
    const gains = ['6.99 dB', '21.99 dB', '26.99 dB', '30.00 dB', '20.00 dB'];
    for (const [index, step] of steps.entries()) {
      await step();
      expect(readout(element, 'gain')).to.equal(gains[index + 1]);
    }
    expect(element.children).to.have.length(3);
    for (const gain of gains.toReversed().slice(1)) {
      await click(element, 'Undo');
      expect(readout(element, 'gain')).to.equal(gain);
    }
    for (const gain of gains.slice(1)) {
      await click(element, 'Redo');
      expect(readout(element, 'gain')).to.equal(gain);
    }
  });

  it('reorders by pointer and by keys, each as one step to undo', async () => {
    const element = await chain(THREE);
    const [from, to] = [1, 3].map((place) => centerOf(find(element, `${row(place)} .mover button`)));
    await drag(element, from, [to[0], to[1] + 10]);
    expect(names(element)).to.deep.equal(['B', 'C', 'A']);
    find(element, `${row(3)} .mover button`).focus();
    await press(element, 'ArrowUp', 'ArrowUp');
    expect(names(element)).to.deep.equal(['A', 'B', 'C']);
    for (let step = 0; step < 2; step++) await click(element, 'Undo');
    expect(names(element)).to.deep.equal(['B', 'C', 'A']);
    await click(element, 'Undo');
    expect(names(element)).to.deep.equal(['A', 'B', 'C']);
  });

  it('keeps a stage the same when the reader changes how it is given', async () => {
    const element = await chain(THREE);
    const before = textOf(find(element, '[part=readouts]'));
    await choose(element, 'Noise given as: A', 'noiseTemperature');
    await choose(element, 'IP3 given as: A', 'oip3');
    await choose(element, 'Kind: C', 'gain');
    expect(['noiseTemperature', 'oip3'].map((name) => find(element, `[name=${name}]`).value)).to.deep.equal([
      '290 K',
      '10 dBm',
    ]);
    expect(textOf(find(element, '[part=readouts]'))).to.equal(before);
  });

  it('converts the present value, though the stage is bypassed and another is at fault', async () => {
    const element = await chain(['name="A" gain="16" nf="1" oip3="25"', 'name="B" gain="10" nf="3"']);
    await type(element, 'nf', '', row(2));
    await type(element, 'gain', '30');
    await click(element, 'Bypass: A');
    await choose(element, 'IP3 given as: A', 'iip3');
    expect(element.firstChild.iip3).to.equal(-5);
  });

  it('restores a stage whose kind is changed and changed back, and doubts a noise figure below the loss', async () => {
    const element = await chain(['name="A" gain="16" nf="0.9"', 'name="B" gain="-6" nf="0.5"']);
    for (const kind of ['loss', 'gain']) await choose(element, 'Kind: A', kind);
    expect([element.firstChild.gain, element.firstChild.nf]).to.deep.equal([16, 0.9]);
    expect(screenText(element)).to.include('B has a noise figure below its loss');
  });

  it('reads the reader’s files at one frequency, and doubts stages at two with no mixer between', async () => {
    const element = await chain([`name="First" src="${form('clean.s2p')}" frequency="3 GHz"`]);
    await dropFile(element, await fetchBlob(form('clean.s2p')), 'mine.s2p');
    expect([element.frequency, element.result.stages[1].gainDb]).to.deep.equal([3e9, element.result.stages[0].gainDb]);
    await type(element, 'frequency', '4', '.toolbar');
    expect(screenText(element)).to.include('First is at 3 GHz and mine.s2p at 4 GHz');
  });

  it('finds the stages among a spreadsheet’s titles, units, totals and cumulative columns', async () => {
    const sheets = [
      'My receiver\nName\tNF\tGain\tNF\tGain (cum)\n\tdB\tdB\tdB\tdB\nCable\t2\t-2\t2\t-2\nLNA\t1\t20\t3\t18\nTotal\t3\t18',
      'Name\tGain\tLoss\tNF\nCable\t0\t2\t2\nLNA\t20\t0\t1',
      '1\tCable\t-2\n2\tLNA\t20\t1',
    ];
    for (const sheet of sheets) {
      const element = await chain([]);
      await paste(element, sheet);
      expect([names(element), readout(element, 'gain'), readout(element, 'nf')], sheet).to.deep.equal([
        ['Cable', 'LNA'],
        '18.00 dB',
        '3.00 dB',
      ]);
    }
    const element = await chain(THREE);
    await paste(element, '20\t1\n', '[name=gain]');
    expect([names(element), element.firstChild.gain, element.firstChild.nf]).to.deep.equal([['A', 'B', 'C'], 20, 1]);
  });

  it('doubts a chain whose P1dB leaves out the stage that limits it', async () => {
    const element = await chain(['gain="20" nf="1" op1db="15" oip3="25"', 'gain="30" nf="3" oip3="20"']);
    expect([screenText(element).includes('P1dB is above IP3'), readout(element, 'op1db', '.note')]).to.deep.equal([
      true,
      '1 of 2 stages',
    ]);
    element.inputPower = -20;
    await element.settled;
    expect(screenText(element)).to.include('probably in compression');
  });

  it('follows the page’s children, round the reader’s arrangement', async () => {
    const element = await chain(THREE);
    await click(element, 'Remove: A');
    element.children[1].insertAdjacentHTML('afterend', stage('name="D" loss="1"'));
    element.lastChild.remove();
    element.children[1].gain = 5;
    await element.settled;
    expect([names(element), readout(element, 'gain')]).to.deep.equal([['B', 'D'], '4.00 dB']);
  });

  it('saves the reader’s arrangement as JSON, and restores it in a fresh copy', async () => {
    const tools = { workOf: () => undefined, restore: async () => undefined };
    const element = await chain(THREE);
    expect(element.workParts.get('stages').save(tools)).to.equal(undefined);
    await click(element, 'Remove: B');
    await click(element, 'Add gain');
    const stored = JSON.stringify(element.workParts.get('stages').save(tools));
    expect(stored).to.equal('[{"given":0},{"given":2},{"inputs":{"name":"Amplifier","gain":15,"nf":3}}]');

    const copy = await chain(THREE);
    await copy.workParts.get('stages').restore(JSON.parse(stored), tools);
    await copy.settled;
    expect([names(copy), readout(copy, 'gain')]).to.deep.equal([['A', 'C', 'Amplifier'], '21.99 dB']);
  });

  it('finds the best order round a pin, and explains two amplifiers by noise measure', async () => {
    const element = await chain(['name="Cable" loss="1"', 'name="A" gain="3" nf="1.5"', 'name="B" gain="15" nf="2"']);
    await click(element, 'Best order');
    expect(names(element)).to.deep.equal(['B', 'A', 'Cable']);
    await click(element, 'Undo');
    await click(element, 'Pin in place: Cable');
    await click(element, 'Best order');
    expect(names(element)).to.deep.equal(['Cable', 'B', 'A']);
    expect(textOf(find(element, '.report')))
      .to.include('B goes before A because its noise measure')
      .and.include('0.604 against 0.827');
  });

  it('takes rows from a spreadsheet, with or without headings, and keeps a bad cell beside its error', async () => {
    const element = await chain([]);
    await paste(
      element,
      'Part\tNF (dB)\tGain [dB]\tOIP3 (dBW)\tPrice\r\nCable\t\t−1,5\t\t2\r\n"LNA\t1"\t0,9\t16\t0\t5\r\n',
    );
    expect([names(element), readout(element, 'nf'), readout(element, 'oip3')]).to.deep.equal([
      ['Cable', 'LNA 1'],
      '2.40 dB',
      '30.0 dBm',
    ]);
    expect(find(element, '[aria-label=“Price”]').value).to.equal('unused');

    await paste(element, 'Mixer,-7,8,12\nIF,2O,4');
    expect([find(element, `${row(4)} [name=gain]`).value, element.error.message]).to.satisfy(
      ([text, message]) => text === '2O' && message.startsWith('IF: '),
    );
    await type(element, 'gain', '20', row(4));
    expect(readout(element, 'gain')).to.equal('27.50 dB');
  });

  it('reads its own CSV back', async () => {
    const element = await chain(THREE, 'open="budget"');
    const totals = textOf(find(element, '[part=readouts]'));
    const csv = await (await saved(() => click(element, 'Save CSV: Budget'))).blob.text();
    const copy = await chain([]);
    await paste(copy, csv);
    expect(textOf(find(copy, '[part=readouts]'))).to.equal(totals);
  });

  it('works out a receiver, and warns of compression', async () => {
    const element = await chain(
      ['gain="30" nf="4" iip3="-5" p1db="14"'],
      'bandwidth="1 MHz" input-power="1 pW" required-snr="12"',
    );
    const figures = ['noise-floor', 'sensitivity', 'snr-in', 'snr-out', 'sfdr'].map((name) => readout(element, name));
    expect(figures).to.deep.equal(['−110.0 dBm', '−98.0 dBm', '24.0 dB', '20.0 dB', '70.0 dB']);
    expect([tableRows(element), findAll(element, '.plot canvas').length]).to.deep.equal([
      [
        ['Input', '−90.0', '−114.0'],
        ['1. Stage 1', '−60.0', '−80.0'],
      ],
      1,
    ]);
    await type(element, 'inputPower', '-14');
    expect(screenText(element)).to.include('in compression');
  });

  it('gives embed code for the reader’s chain, with their file in it', async () => {
    const element = await chain(THREE);
    await click(element, 'Remove: B');
    await dropFile(element, await fetchBlob(form('clean.s2p')), 'mine.s2p');
    await type(element, 'name', '"><img src=x>', row(1));
    const copy = await mount(await embedCodeOf(element));
    expect([names(copy), document.querySelector('img')]).to.deep.equal([['"><img src=x>', 'C', 'mine.s2p'], null]);
    expect(copy.result.nfDb).to.be.closeTo(element.result.nfDb, 1e-9);
  });

  it('is a figure with no controls when readonly, and names a stage at fault', async () => {
    expect(
      findAll(
        await chain(THREE, 'readonly bandwidth="1 MHz" open="budget receiver share"'),
        'button, input, select, summary',
      ),
    ).to.have.length(0);
    expect(textOf(find(await chain(['name="LNA" gain="10"'], 'readonly'), '[part=error]'))).to.match(
      /^LNA: Give it a noise figure/,
    );
  });

  for (const [scheme, style] of [
    ['light', 'width: 320px'],
    ['dark', 'background: #111; color: #eee'],
  ]) {
    it(`is accessible and fits on a ${scheme} page`, async () => {
      const element = await chain(
        [...THREE, 'name="A very long name for a mixer" gain="-7" nf="8" bypassed'],
        'bandwidth="1 MHz" input-power="-80" open="budget receiver paste share"',
        style,
      );
      expectFits(element);
      expectNoOverlap(findAll(element, '.drawing text'));
      await expectAccessible(element);
    });
  }
});
