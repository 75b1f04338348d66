import { expect } from 'chai';
import { embedCodeOf, mount, SAMPLE, screenText } from '../../support/elements.js';
import { board, DEVICE } from './board-markup.js';

const fixture = async (name) => (await fetch(`/test/fixtures/${name}`)).text();

async function opened(text) {
  const element = await mount('<lna-designer></lna-designer>');
  await element.openDesign(text);
  return element;
}

describe('<lna-designer>’s saved designs', function () {
  this.timeout(180_000);

  for (const name of ['design-v1.json', 'design-v2.json']) {
    it(`opens ${name} with exactly its parts, settings and files, on its solved board`, async () => {
      const text = await fixture(name);
      const element = await opened(text);
      const before = JSON.parse(text);
      const { circuit, settings, files } = JSON.parse(await element.saveDesign());
      expect([circuit, files, element.result.basis]).to.deep.equal([before.circuit, before.files, 'board']);
      expect(settings).to.include(before.settings);
    });
  }

  it('gives the same board from a saved design and from embed code', async () => {
    const element = await mount(board(`${DEVICE} min-gain="25 dB"`));
    const outcomeOf = ({ result }) => [result.board, result.reached.minGainDb.toFixed(5)];
    const before = outcomeOf(element);
    const design = await element.saveDesign();
    const code = await embedCodeOf(element);
    expect([JSON.parse(design).version, element.result.board.orderable]).to.deep.equal([2, true]);
    expect(outcomeOf(await opened(design))).to.deep.equal(before);
    expect(outcomeOf(await mount(code))).to.deep.equal(before);
  });

  it('leaves a schematic to the steps, unless they would now design other parts', async () => {
    const element = await mount(`<lna-designer src="${SAMPLE}" band="4 GHz"></lna-designer>`);
    const design = JSON.parse(await element.saveDesign());
    expect(design.version).to.equal(1);
    expect(screenText(await opened(JSON.stringify(design)))).not.to.include('fixed parts');
    design.circuit[0] = 'series 3.3 nH';
    const other = await opened(JSON.stringify(design));
    expect(JSON.parse(await other.saveDesign()).circuit).to.deep.equal(design.circuit);
  });

  it('refuses a damaged circuit or a later version, and keeps what it had', async () => {
    const element = await mount(`<lna-designer src="${SAMPLE}" band="4 GHz" min-gain="9 dB"></lna-designer>`);
    const design = JSON.parse(await element.saveDesign());
    design.settings['min-gain'] = '11 dB';
    for (const [change, words] of [
      [{ circuit: ['none'] }, 'needs 3'],
      [{ circuit: ['series 2 furlongs', 'transistor', 'none'] }, 'input-match'],
      [{ circuit: 7 }, 'list of texts'],
      [{ version: 3 }, 'version 3 design'],
    ]) {
      await element.openDesign(JSON.stringify({ ...design, ...change }));
      expect(element.error.message).to.include(words);
      expect(element.minGain).to.equal(9);
    }
  });
});
