import { sendKeys } from '@web/test-runner-commands';
import { expect } from 'chai';
import {
  centerOf,
  click,
  drag,
  dropFile,
  embedCodeOf,
  expectAccessible,
  expectFits,
  expectNoOverlap,
  fetchBlob,
  field,
  find,
  findAll,
  form,
  labels,
  mount,
  number,
  pointAt,
  positionOf,
  press,
  readout,
  record,
  SAMPLE,
  saved,
  screenText,
  tableRows,
  textOf,
  type,
} from '../../support/elements.js';
import { abs, add, c, div, polar, sub } from '../../support/physics.js';

const gammaOf = (z) => div(sub(z, c(1)), add(z, c(1)));
const chart = (attributes, children = '', style = '') =>
  mount(`<smith-chart ${attributes}>${children}</smith-chart>`, style);
const trace = (attributes = '') => `<smith-trace src="${form('clean.s2p')}" ${attributes}></smith-trace>`;
const radiusOf = (element) => find(element, '.rim').r.baseVal.value;

/** Whether any of the paths passes through Γ. */
function isDrawn(element, selector, { re, im }) {
  const rim = find(element, '.rim');
  const point = new DOMPoint(
    rim.cx.baseVal.value + re * radiusOf(element),
    rim.cy.baseVal.value - im * radiusOf(element),
  );
  return findAll(element, `.surface ${selector}`).some((path) => path.isPointInStroke(point));
}

describe('<smith-chart> grid', () => {
  it('draws lines of constant r and x where z = r + jx says', async () => {
    const element = await chart('grid="z"');
    for (const z of [c(1, 0.37), c(0.5, -3.3), c(0.37, 1), c(3.3, -0.5), c(0.13, 2)])
      expect(isDrawn(element, '.major', gammaOf(z)), JSON.stringify(z)).to.equal(true);
    expect(isDrawn(element, '.major', gammaOf(c(0.75, 0.75)))).to.equal(false);
    expect(labels(element, 'grid')).to.include.members(['0.2', '0.5', '1', '2', '5', 'j1', '−j0.5']);
  });

  it('puts inductive admittances in the upper half, and labels in absolute units on request', async () => {
    const element = await chart('grid="y" z0="100" grid-labels="absolute"');
    expect(isDrawn(element, '.major', gammaOf(div(c(1), c(2, -0.37))))).to.equal(true);
    const label = findAll(element, 'text').find((node) => textOf(node) === '−j10');
    expect(centerOf(label)[1]).to.be.below(positionOf(element, c(0, 0.9))[1]);
  });

  it('zooms with a finer grid, pans, and comes home', async () => {
    const element = await chart('grid="z"');
    const home = radiusOf(element);
    expect(isDrawn(element, '.grid path', gammaOf(c(1.02, 0.013)))).to.equal(false);
    for (let step = 0; step < 5; step++) await click(element, 'Zoom in');
    expect(isDrawn(element, '.grid path', gammaOf(c(1.02, 0.013)))).to.equal(true);
    expect(labels(element, 'grid')).to.include.members(['1.1', 'j0.1']);
    expectNoOverlap(findAll(element, '.surface text'));

    const [x, y] = positionOf(element, c(0));
    await drag(element, [x, y], [x + 60, y - 40]);
    expect(positionOf(element, c(0))).to.deep.equal([x + 60, y - 40]);
    await click(element, 'Show the whole chart');
    expect(radiusOf(element)).to.equal(home);
  });

  it('leaves a plain wheel to the page, and zooms about the pointer with Ctrl', async () => {
    const element = await chart('grid="z"');
    const [clientX, clientY] = positionOf(element, c(0.5, 0.2));
    const home = radiusOf(element);
    const isLeftToPage = (ctrlKey) =>
      find(element, '.surface').dispatchEvent(
        new WheelEvent('wheel', { deltaY: -100, ctrlKey, clientX, clientY, cancelable: true }),
      );
    expect([isLeftToPage(false), isLeftToPage(true)]).to.deep.equal([true, false]);
    await element.settled;
    expect(radiusOf(element)).to.be.above(home);
    expect(positionOf(element, c(0.5, 0.2))[0]).to.be.closeTo(clientX, 1);
  });

  it('widens its view to hold a negative resistance', async () => {
    const element = await chart('', '<smith-point z="-10"></smith-point>');
    expect(centerOf(find(element, '.mark'))[0]).to.be.above(find(element, '.surface').getBoundingClientRect().left);
    expect([readout(element, 'gamma'), readout(element, 'vswr'), readout(element, 'vswr', '.note')]).to.deep.equal([
      '1.500∠180.0°',
      '—',
      '|Γ| > 1',
    ]);
    expect(isDrawn(element, '.active', gammaOf(c(-0.2, 0.7)))).to.equal(true);
  });
});

describe('<smith-chart> children', () => {
  it('shows an example that can be moved when it is given nothing', async () => {
    const element = await chart('');
    await drag(element, centerOf(find(element, '.grip')), positionOf(element, c(1 / 3)));
    expect(number(element, 'vswr')).to.be.closeTo(2, 0.03);
  });

  it('reads out a point', async () => {
    const element = await chart('frequency="1 GHz"', '<smith-point z="50+j50"></smith-point>');
    const readings = ['gamma', 'z', 'y', 'vswr', 'return-loss', 'series', 'parallel'].map((name) =>
      readout(element, name),
    );
    expect(readings).to.deep.equal([
      '0.447∠63.4°',
      '50.00 + j50.00 Ω',
      '10.00 − j10.00 mS',
      '2.62',
      '6.99 dB',
      '7.96 nH',
      '15.9 nH',
    ]);
  });

  it('reads out the pointer, and the frequency on a trace', async () => {
    const element = await chart('', trace('markers="2 4 GHz"'));
    expect(labels(element, 'mark')).to.have.members(['2 GHz', '4 GHz', 'S11']);
    await pointAt(element, positionOf(element, c(0.5)));
    expect(number(element, 'z')).to.be.closeTo(150, 2);
    expect(readout(element, 'frequency')).to.equal('—');
    await pointAt(element, positionOf(element, polar(0.9015, -87.8)));
    expect(number(element, 'frequency')).to.be.closeTo(4, 0.05);
    expect(readout(element, 'series', 'dt')).to.equal('Series C');
  });

  it('follows a trace by keys', async () => {
    const element = await chart('', trace() + trace('parameter="gamma-opt"'));
    find(element, '.surface').focus();
    await press(element, 'End');
    expect([readout(element, 'frequency'), readout(element, 'gamma')]).to.deep.equal(['8 GHz', '0.776∠−158.5°']);
    await press(element, 't', 'Home');
    expect([readout(element, 'frequency'), readout(element, 'gamma')]).to.deep.equal(['2 GHz', '0.767∠28.1°']);
  });

  it('renormalises a file to its own Z0', async () => {
    const element = await chart('z0="75"', trace('parameter="S22" markers="4 GHz"'));
    expect(readout(element, 'gamma')).to.equal('0.440∠−73.2°');
  });

  it('moves a movable point by pointer, keys and field, and tells the page', async () => {
    const element = await chart(
      '',
      '<smith-point z="25+j40" label="Antenna" movable></smith-point><smith-point z="10"></smith-point>',
    );
    const [point] = element.children;
    const changes = record('lna-change');
    expect(findAll(element, '.grip')).to.have.length(1);
    await drag(element, centerOf(find(element, '.grip')), positionOf(element, c(0.2, -0.4)));
    await sendKeys({ down: 'Shift' });
    await press(element, 'ArrowRight');
    await sendKeys({ up: 'Shift' });
    expect(abs(sub(point.gamma, c(0.3, -0.4)))).to.be.below(0.01);
    expect(changes.map(({ target }) => target)).to.deep.equal([point, point]);

    await type(element, 'z', '1oo');
    expect([field(element, 'z').value, findAll(element, '[part=error]').length]).to.deep.equal(['1oo', 1]);
    await type(element, 'z', '100');
    expect([element.error, readout(element, 'vswr')]).to.deep.equal([undefined, '2.00']);
    point.z = { re: 50, im: 0 };
    await point.settled;
    expect(readout(element, 'vswr')).to.equal('1.00');
  });

  it('draws VSWR, Q and plain circles, and follows the page’s changes', async () => {
    const element = await chart('', '<smith-circle vswr="2"></smith-circle>');
    const passes = async (gamma) => {
      await element.settled;
      for (const curve of findAll(element, '.curve')) curve.style.strokeDasharray = 'none';
      return isDrawn(element, '.curve', gamma);
    };
    expect(await passes(polar(1 / 3, 70))).to.equal(true);
    element.firstChild.setAttribute('vswr', '3');
    expect([await passes(polar(1 / 3, 70)), await passes(polar(0.5, 70))]).to.deep.equal([false, true]);
    element.insertAdjacentHTML(
      'beforeend',
      '<smith-circle q="2"></smith-circle><smith-circle center="0.5+j0.1" radius="0.2"></smith-circle>',
    );
    expect([
      await passes(gammaOf(c(0.3, 0.6))),
      await passes(gammaOf(c(2, -4))),
      await passes(c(0.5, 0.3)),
    ]).to.deep.equal([true, true, true]);
    element.replaceChildren();
    await element.settled;
    expect(findAll(element, '.curve')).to.have.length(0);
  });

  it('names a child at fault, and still draws the others', async () => {
    for (const [child, cause] of [
      [trace('parameter="s21"'), 'not a reflection'],
      [trace('markers="9 GHz"'), '1 GHz to 8 GHz'],
      ['<smith-trace src="/no.s1p"></smith-trace>', '/no.s1p'],
      ['<smith-circle vswr="0.5"></smith-circle>', 'at least 1'],
    ]) {
      const element = await chart('', `${child}<smith-point z="50"></smith-point>`);
      expect(textOf(find(element, '[part=error]')))
        .to.match(/^<smith-(trace|circle)>/)
        .and.include(cause);
      expect(element.result.points).to.have.length(1);
    }
  });

  it('keeps a trace whose marker is out of range', async () => {
    const element = await chart('', trace('markers="2 GHz, 20 GHz"'));
    expect([labels(element, 'mark'), element.error.code]).to.deep.equal([['S11', '2 GHz'], 'out-of-range']);
  });

  it('draws every port of a dropped file', async () => {
    const element = await chart('');
    await dropFile(element, await fetchBlob(form('clean.s2p')), 'mine.s2p');
    expect(findAll(element, '.legend li').map(textOf)).to.deep.equal([
      'S11 of mine.s2p, 1 GHz to 8 GHz',
      'S22 of mine.s2p, 1 GHz to 8 GHz',
    ]);
    await type(element, 'frequency', '2');
    expect(readout(element, 'gamma')).to.equal('0.969∠−45.9°');
    await click(element, 'Close file');
    expect(element.result.traces).to.deep.equal([]);
  });

  it('draws a 100,000-point trace with its one-point spike, on screen and in the saved SVG', async () => {
    const element = await chart('', '<smith-trace></smith-trace>');
    const rows = Array.from({ length: 100_000 }, (_, row) => ({
      frequency: 1e6 + row,
      s: [[row === 54_321 ? c(0.9) : polar(0.3, row / 10)]],
    }));
    element.firstChild.network = LnaElements.createNetwork({ rows });
    await element.settled;
    const canvas = find(element, 'canvas');
    const isInked = ({ re, im }) => {
      const [x, y] = [re, -im].map((part) => Math.round(canvas.width / 2 + part * radiusOf(element)));
      return canvas
        .getContext('2d')
        .getImageData(x - 1, y - 1, 2, 2)
        .data.some((channel) => channel > 0);
    };
    expect([c(0.899), polar(0.3, 200), polar(0.35, 200), c(0.92)].map(isInked)).to.deep.equal([
      true,
      true,
      false,
      false,
    ]);
    await pointAt(element, positionOf(element, c(0.9)));
    expect(readout(element, 'frequency')).to.equal('1.054321 MHz');

    await click(element, 'Save and embed');
    const middle = canvas.width / 2;
    expect(await (await saved(() => click(element, 'Save SVG'))).blob.text()).to.include(
      `L${(middle + 0.9 * radiusOf(element)).toFixed(1)} ${middle.toFixed(1)}`,
    );
  });

  it('still tells two files apart in its embed code', async () => {
    const copy = await mount(
      await embedCodeOf(await chart('', `${trace()}<smith-trace src="${SAMPLE}"></smith-trace>`)),
    );
    expect(findAll(copy, '.legend li').map((entry) => textOf(entry).split(',')[0])).to.deep.equal([
      'S11 of clean.s2p',
      'S11 of phemt-3V-30mA.s2p',
    ]);
  });

  it('keeps a label as text in the page, the table and the CSV', async () => {
    const element = await chart('', '<smith-point z="50" movable label="=1+<img src=x>_a&quot;"></smith-point>');
    await click(element, 'Points and markers');
    expect([find(element, 'img'), tableRows(element)[0][0]]).to.deep.equal([null, '=1+<img src=x>_a"']);
    expect(screenText(element)).to.include('=1+<img src=x>_a": Z');
    expect(await (await saved(() => click(element, 'Save CSV'))).blob.text()).to.include('\r\n"\'=1+<img src=x>_a""",');
  });

  for (const [scheme, style] of [
    ['light', 'width: 320px'],
    ['dark', 'background: #111; color: #eee'],
  ]) {
    it(`is accessible and fits on a ${scheme} page`, async () => {
      const element = await chart(
        'grid="zy"',
        `${trace('markers="2 GHz"')}<smith-point z="25+j40" label="Antenna" movable></smith-point>`,
        style,
      );
      for (const name of ['Points and markers', 'Grid and pasted', 'Save and embed']) await click(element, name);
      expectFits(element);
      expectNoOverlap(findAll(element, '.surface text'));
      await expectAccessible(element);
    });
  }
});
