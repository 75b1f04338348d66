import { expect } from 'chai';
import {
  choose,
  embedCodeOf,
  expectAccessible,
  find,
  findAll,
  mount,
  readout,
  screenText,
  textOf,
} from '../../support/elements.js';

/** Γ = 0.5, turning by 10° a row, from 1 GHz and again from 9 GHz. Nothing tells how it gets across. */
const rowsFrom = (gigahertz, degrees) =>
  Array.from({ length: 5 }, (_, row) => `${gigahertz + row / 10} 0.5 ${degrees - 10 * row}`).join('\n');
const inline = (text) => `<script type="text/touchstone">${text}</script>`;
const GAPPED = inline(`# GHz S MA R 50\n${rowsFrom(1, 170)}\n${rowsFrom(9, -10)}\n`);

describe('<smith-chart> with a gap in its file', () => {
  it('draws the two runs of rows, and no line between them', async () => {
    const element = await mount(`<smith-chart>${GAPPED}</smith-chart>`);
    const path = find(element, '.surface .trace');
    const radius = find(element, '.rim').r.baseVal.value;
    expect(path.getAttribute('d').match(/M/g)).to.have.length(2);
    const twoArcs = 2 * 0.5 * ((40 * Math.PI) / 180);
    expect(path.getTotalLength() / radius).to.be.closeTo(twoArcs, 0.02);
    expect(screenText(element)).to.include('There is no data between 1.4 GHz and 9 GHz');
  });

  it('reads nothing in the gap, and refuses a marker there', async () => {
    const element = await mount(`<smith-chart frequency="5 GHz">${GAPPED}</smith-chart>`);
    expect(textOf(find(element, '.subject'))).to.equal('There is no data at 5 GHz.');
    const marked = await mount(
      `<smith-chart><smith-trace markers="1.2 GHz, 5 GHz">${GAPPED}</smith-trace></smith-chart>`,
    );
    expect(marked.error.message).to.include('with a gap from 1.4 GHz to 9 GHz');
    expect(marked.result.traces[0].markers.map(({ frequency }) => frequency)).to.deep.equal([1.2e9]);
  });
});

const block = (current, magnitude) =>
  `VAR Ic = ${current}\nBEGIN ACDATA\n# GHz S MA R 50\n% F n11x n11y\n1 ${magnitude} 0\n2 ${magnitude} -10\nEND\n`;
/** VSWR 1.5 at the first bias point, and 3 at the second. */
const BIASED = block(5, 0.2) + block(10, 0.5);

describe('<smith-chart> with a file of several bias points', () => {
  for (const [place, content] of [
    ['its own', inline(BIASED)],
    ['a trace’s', `<smith-trace>${inline(BIASED)}</smith-trace>`],
  ]) {
    it(`lets the reader choose in ${place} file, and the embed code keeps the choice`, async () => {
      const element = await mount(`<smith-chart frequency="1 GHz">${content}</smith-chart>`);
      expect(readout(element, 'vswr')).to.equal('1.50');
      await expectAccessible(element);
      await choose(element, 'Bias point', '2');
      expect(readout(element, 'vswr')).to.equal('3.00');
      expect(screenText(element)).not.to.include('Close file');
      expect(readout(await mount(await embedCodeOf(element)), 'vswr')).to.equal('3.00');
    });
  }

  it('lets the page choose for each trace, and names the points in a figure', async () => {
    const address = URL.createObjectURL(new Blob([BIASED]));
    const traces = ['Ic=10', '1'].map((point) => `<smith-trace src="${address}#${point}"></smith-trace>`);
    const element = await mount(`<smith-chart readonly>${traces.join('')}</smith-chart>`);
    expect(element.result.traces.map(({ gamma }) => gamma[0])).to.deep.equal([0.5, 0.2]);
    expect(findAll(element, 'select')).to.deep.equal([]);
    expect(screenText(element)).to.include('This is Ic = 10.');
  });
});
