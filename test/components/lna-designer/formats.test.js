import { expect } from 'chai';
import {
  answerTransistor,
  choose,
  click,
  dropFile,
  fetchBlob,
  find,
  findAll,
  mount,
  paste,
  readout,
  SAMPLE,
  screenText,
  textOf,
  type,
} from '../../support/elements.js';

const input = (name) => `/test/fixtures/inputs/${name}`;
const fetchText = async (name) => (await fetch(input(name))).text();
const title = (element) => textOf(find(element, '.title strong'));
const comparedFiles = (element) => findAll(element, '.step .file strong').map(textOf);
/** With nothing round the transistor, the amplifier's gain is |S21|². */
const BARE = 'band="2 GHz" first-stage="transistor" input-match="none" output-match="none" bias="none"';
const bare = (attributes = '', children = '') =>
  mount(`<lna-designer ${BARE} ${attributes}>${children}</lna-designer>`);
const gainOf = (s21) => `${(20 * Math.log10(s21)).toFixed(2)} dB`;

/** Each of these holds a device with |S21| = 7 at 2 GHz. */
const CSV = [
  'Freq(MHz),S11(MAG),S11(DEG),S21(MAG),S21(DEG),S12(MAG),S12(DEG),S22(MAG),S22(DEG)',
  '1000,0.9,-30,8,150,0.02,70,0.6,-15',
  '2000,0.8,-60,7,130,0.035,55,0.55,-28',
  '3000,0.7,-90,6,110,0.045,42,0.5,-40',
].join('\n');
const citiBlock = (values) => `BEGIN\n${values.join('\n')}\nEND`;
const CITI = [
  'CITIFILE A.01.00\nNAME DATA\nVAR FREQ MAG 3',
  'DATA S[1,1] MAGANGLE\nDATA S[2,1] MAGANGLE\nDATA S[1,2] MAGANGLE\nDATA S[2,2] MAGANGLE',
  'VAR_LIST_BEGIN\n1e9\n2e9\n3e9\nVAR_LIST_END',
  citiBlock(['0.9,-30', '0.8,-60', '0.7,-90']),
  citiBlock(['8,150', '7,130', '6,110']),
  citiBlock(['0.02,70', '0.035,55', '0.045,42']),
  citiBlock(['0.6,-15', '0.55,-28', '0.5,-40']),
].join('\n');

/** At bias point n, counted from 1, |S21| is n at 2 GHz. */
function mdif(count) {
  const block = (point) =>
    `VAR Ic = ${point}\nBEGIN ACDATA\n# GHz S MA R 50\n% F n11x n11y n21x n21y n12x n12y n22x n22y\n` +
    `1 .9 -30 8 150 .02 70 .6 -15\n2 .8 -60 ${point} 130 .035 55 .55 -28\nEND\n`;
  return Array.from({ length: count }, (_, index) => block(index + 1)).join('');
}

function transfer(files) {
  const dataTransfer = new DataTransfer();
  for (const [name, content] of Object.entries(files)) dataTransfer.items.add(new File([content], name));
  return dataTransfer;
}

async function pick(element, files, picker = '.header input[type=file]') {
  Object.assign(find(element, picker), { files: transfer(files).files }).dispatchEvent(new Event('change'));
  await element.settled;
}

async function withContent(content, way) {
  if (way === 'src') return bare(`src="${URL.createObjectURL(new Blob([content]))}"`);
  const element = await bare();
  if (way === 'drop') await dropFile(element, content, 'device.txt');
  if (way === 'pick') await pick(element, { 'device.txt': content });
  if (way === 'paste') await paste(element, content);
  await answerTransistor(element);
  // The page's parts were for the page's transistor, and have given way.
  Object.assign(element, { firstStage: 'transistor', inputMatch: 'none', outputMatch: 'none' });
  await element.settled;
  return element;
}

describe('<lna-designer> and what people really give it', function () {
  this.timeout(60_000);

  for (const way of ['src', 'drop', 'pick', 'paste']) {
    it(`reads CSV, CITI, MDIF and datasheet tables by ${way}`, async () => {
      const files = await Promise.all(
        ['two-bias.mdf', 'datasheet-s-table.txt', 'datasheet-mhz-table.txt'].map(fetchText),
      );
      for (const content of [CSV, CITI, ...files]) {
        const element = await withContent(content, way);
        expect([element.error, element.result.range], content).to.deep.equal([undefined, [1e9, 3e9]]);
        expect(readout(element, 'gain'), content).to.equal(gainOf(7));
      }
    });
  }

  it('says that a one-port is no transistor', async () => {
    const element = await bare(`src="${input('pna.csv')}"`);
    expect(element.error.message).to.include('This is a 1-port');
  });

  it('passes over a column of gain in a noise table, and warns only where a file deserves it', async () => {
    const element = await bare(`src="${input('datasheet-noise-ga.s2p')}"`);
    expect(element.result.stages[0].analysis.device.noise.fminDb).to.be.closeTo(0.5, 1e-9);
    expect(screenText(await bare(`src="${input('rn-in-ohms.s2p')}"`))).to.match(/Rn.*ohms/);
    expect(find(await bare(`src="${input('ports-all-50.s2p')}"`), '[part=warnings]')).to.equal(null);
  });

  it('compares each bias point of a file, and saves them all', async () => {
    const element = await bare(`src="${input('two-bias.mdf')}" step="device"`);
    expect(comparedFiles(element)).to.deep.equal(['two-bias.mdf, Ic = 5', 'two-bias.mdf, Ic = 10']);
    await click(element, 'Use two-bias.mdf, Ic = 10');
    expect(readout(element, 'gain')).to.equal(gainOf(9));

    const json = await element.saveDesign();
    const copy = await mount('<lna-designer step="device"></lna-designer>');
    await copy.openDesign(json);
    expect([comparedFiles(copy).length, readout(copy, 'gain')]).to.deep.equal([2, gainOf(9)]);
  });

  it('takes the one bias point that an address names', async () => {
    const element = await bare(`src="${input('two-bias.mdf')}#2" step="device"`);
    expect([comparedFiles(element).length, readout(element, 'gain')]).to.deep.equal([1, gainOf(9)]);
  });

  it('offers a list of the bias points where a design cannot hold them all', async () => {
    const element = await bare('step="device"', `<script type="text/touchstone">${mdif(30)}</script>`);
    expect([comparedFiles(element).length, screenText(element).includes('30 bias points')]).to.deep.equal([1, true]);
    await choose(element, 'Bias point', '28');
    expect(readout(element, 'gain')).to.equal(gainOf(28));
    await click(element, 'Undo');
    expect(readout(element, 'gain')).to.equal(gainOf(1));
  });

  describe('noise data alone', () => {
    const fminOf = (element) => element.result.stages[0].analysis.device.noise?.fminDb;

    it('is joined to the transistor on show, and leaves the circuit as it is', async () => {
      const element = await bare(`src="${input('datasheet-s-table.txt')}"`);
      expect(readout(element, 'nf', '.note')).to.equal('no noise data');
      await paste(element, await fetchText('noise-only.txt'));
      expect(fminOf(element)).to.be.closeTo(0.5, 1e-9);
      expect([title(element), readout(element, 'gain')]).to.deep.equal(['datasheet-s-table.txt', gainOf(7)]);
      await click(element, 'Undo');
      expect(fminOf(element)).to.equal(undefined);
    });

    it('is joined to the one device that comes with it, from the page or from the reader', async () => {
      const fromPage = await bare(`src="${input('datasheet-s-table.txt')}" compare="${input('noise-only.txt')}"`);
      expect(fminOf(fromPage)).to.be.closeTo(0.5, 1e-9);

      const element = await mount('<lna-designer band="2 GHz"></lna-designer>');
      await pick(element, { 'noise.txt': await fetchText('noise-only.txt'), 'device.csv': CSV });
      const { frequencies } = element.result.response.network;
      expect(title(element)).to.equal('device.csv');
      expect(element.result.fminDb[frequencies.indexOf(2e9)]).to.be.closeTo(0.5, 1e-9);
    });

    it('is refused by name where its device would be a guess', async () => {
      expect((await bare(`src="${input('noise-only.txt')}"`)).error.code).to.equal('noise-only');
      const element = await bare();
      await pick(element, { 'a.csv': CSV, 'b.cti': CITI, 'noise.txt': await fetchText('noise-only.txt') });
      expect([element.error.code, title(element)]).to.deep.equal(['noise-only', 'Example pHEMT']);
    });
  });

  it('puts a capacitor’s file in shunt', async () => {
    const thru = '<script type="text/touchstone"># GHz S RI R 50\n1 0 0 1 0 0 0 0 0</script>';
    const capacitor = await (await fetchBlob(input('cap-from-100mhz.s2p'))).text();
    const element = await mount(
      `<lna-designer band="1 GHz" bias="none" input-match="shunt file 1" first-stage="transistor" output-match="none">
        ${thru}<script type="text/touchstone" data-passive>${capacitor}</script>
      </lna-designer>`,
    );
    // S21 = 2 / (2 + jωC·Z0) for 10 pF.
    expect(readout(element, 'gain')).to.equal('−5.40 dB');
  });

  it('takes goals in kelvin and as S11, and a band with a decimal comma', async () => {
    const element = await mount(`<lna-designer src="${SAMPLE}" max-vswr="-10 dB"></lna-designer>`);
    await type(element, 'band', '1,42 GHz');
    await type(element, 'maxNf', '50 K');
    await type(element, 'maxVswrOut', '-20 dB');
    const { band, request } = element.result;
    expect([element.error, band]).to.deep.equal([undefined, [1.42e9, 1.42e9]]);
    expect(request.goals.maxNfDb).to.be.closeTo(10 * Math.log10(1 + 50 / 290), 1e-9);
    expect(request.goals.maxVswrIn).to.be.closeTo(1.925, 1e-3);
    expect(request.goals.maxVswrOut).to.be.closeTo(1.1 / 0.9, 1e-9);
  });
});
