import { expect } from 'chai';
import {
  answerTransistor,
  click,
  dropFile,
  fetchBlob,
  mount,
  SAMPLE,
  schematic,
  screenText,
} from '../../support/elements.js';

const OTHER = '/demo/data/phemt-2V-10mA.s2p';
const designer = (attributes, children = '') =>
  mount(`<lna-designer src="${SAMPLE}" band="4 GHz" ${attributes}>${children}</lna-designer>`);

describe('<lna-designer> and its files', () => {
  it('keeps the reader’s file while other children change, and gives the page’s settings back with the page’s file', async () => {
    const element = await designer('gamma-s="0.3"');
    await dropFile(element, await fetchBlob(OTHER), 'mine.s2p');
    element.append(document.createComment('from a framework'));
    await element.settled;
    expect([screenText(element).includes('mine.s2p'), element.gammaS[0]]).to.deep.equal([true, undefined]);
    element.src = OTHER;
    await element.settled;
    expect(element.gammaS[0].re).to.equal(0.3);
  });

  it('gives a stage that is added the file that is in use', async () => {
    const element = await designer(`compare="${OTHER}" step="device"`);
    await click(element, 'Use phemt-2V');
    element.stages = 2;
    await element.settled;
    const [first, second] = element.result.parts.filter(({ network }) => network).map(({ network }) => network.s[4]);
    expect(second).to.equal(first);
  });

  it('does not call a circuit unbuildable when a passive file may be its DC block', async () => {
    const block =
      '<script type="text/touchstone" data-passive># GHz S RI R 50\n0.1 0 0 1 0 1 0 0 0\n18 0 0 1 0 1 0 0 0</script>';
    const element = await designer(
      'input-match="none" first-stage="file 1; shunt 20 nH; transistor; shunt 20 nH + 20 Ω; series 10 pF"',
      block,
    );
    expect(['Check the bias', 'has no DC block'].map((text) => screenText(element).includes(text))).to.deep.equal([
      true,
      false,
    ]);
  });

  it('keeps a source inductance that is given, and takes its bias parts from E96 when asked', async () => {
    const parts = schematic(await designer('source-inductance="0.02 nH" stabilize-over="band" values="E96"')).join();
    expect([parts.includes('0.02 nH'), parts.includes('49.9 Ω'), parts.includes('47 Ω')]).to.deep.equal([
      true,
      true,
      false,
    ]);
  });

  it('finds a narrow instability among 100,000 rows, and draws and saves them', async () => {
    const ROWS = 100_000;
    // From 1 to 11 GHz. In one row alone, |S11| is above 1.
    const row = (index) =>
      `${1e9 + 1e5 * index} ${index === 76_543 ? 1.2 : 0.3} ${-index / 1000} 3 ${170 - index / 500} 0.01 40 0.3 -20`;
    const element = await mount('<lna-designer band="2 GHz" bias="none" stabilizer="none"></lna-designer>');
    await dropFile(
      element,
      `# Hz S MA R 50\n${Array.from({ length: ROWS }, (_, index) => row(index)).join('\n')}`,
      'big.s2p',
    );
    await answerTransistor(element);
    Object.assign(element, { firstStage: 'transistor', inputMatch: 'none', outputMatch: 'none' });
    await element.settled;
    const { stability, response } = element.result;
    expect(stability.doubtful.some(([low, high]) => low <= 8.6543e9 && high >= 8.6543e9)).to.equal(true);
    expect(response.network.frequencies.length).to.be.below(ROWS / 10);
    const [{ touchstone }] = JSON.parse(await element.saveDesign()).files;
    expect(touchstone.match(/^\s*\d/gm).length).to.equal(ROWS);
  }).timeout(120_000);
});
