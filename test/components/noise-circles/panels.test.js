import { expect } from 'chai';
import { attributesOf, GONZALEZ_431, GONZALEZ_432, GONZALEZ_434 } from '../../support/books.js';
import {
  centerOf,
  click,
  expectAccessible,
  expectFits,
  expectNoOverlap,
  find,
  findAll,
  labels,
  mount,
  pointAt,
  readout,
  SAMPLE,
  saved,
  screenText,
  tableRows,
  textOf,
  type,
} from '../../support/elements.js';
import * as law from '../../support/physics.js';

const workbench = (device, attributes, style) =>
  mount(`<noise-circles ${attributesOf(device)} ${attributes}></noise-circles>`, style);
const EVERYTHING = 'open="circles trade-off sweep device share"';

describe('<noise-circles> circles and panels', () => {
  it('draws a noise circle through the sources that give its level', async () => {
    const element = await workbench(GONZALEZ_432, 'noise="4" gain="none"');
    const curve = find(element, '.source .surface .curve');
    const [x0, y0, radius] = ['cx', 'cy', 'r'].map((name) => Number(find(element, '.source .rim').getAttribute(name)));
    for (const share of [0, 0.2, 0.45, 0.8]) {
      const { x, y } = curve.getPointAtLength(share * curve.getTotalLength());
      expect(law.db(law.noiseFactor(GONZALEZ_432, law.c((x - x0) / radius, (y0 - y) / radius)))).to.be.closeTo(
        4,
        0.002,
      );
    }
  });

  it('takes typed levels, and says why one has no circle', async () => {
    const element = await workbench(GONZALEZ_431, 'open="circles" gain="20"');
    await type(element, 'noise', '2, 2,6 3');
    expect(labels(element, 'curve')).to.have.members(['2.6', 'NF 3 dB']);
    expect(screenText(element))
      .to.include('No circle for NF 2 dB: below NFmin, 2.50 dB')
      .and.include('above MAG, 14.68 dB');
    await type(element, 'noise', '');
    expect(labels(element, 'curve')).to.have.length(4);
  });

  it('adds noise-measure and VSWR circles, and maps circles into the other plane', async () => {
    const element = await workbench(
      GONZALEZ_434,
      'noise="1.5" gain="10" noise-measure="0.6" vswr-out="2" open="circles"',
    );
    expect(labels(element, 'curve', '.source')).to.have.members(['NF 1.5 dB', 'GA 10 dB', 'M 0.6']);
    await click(element, 'Map the source');
    const inLoadPlane = tableRows(element)
      .filter(([, plane]) => plane === 'load')
      .map(([name]) => name);
    expect(inLoadPlane).to.include.members(['VSWRout 2', 'NF 1.5 dB, mapped', 'GA 10 dB, mapped', 'M 0.6, mapped']);
  });

  it('shows one plane at a time', async () => {
    const element = await workbench(GONZALEZ_432, '');
    await click(element, 'Load', '[aria-label=Show]');
    expect(findAll(element, '.chart-title').map(textOf)).to.deep.equal(['Load plane']);
  });

  it('moves Γs to a row of the trade-off table', async () => {
    const element = await workbench(GONZALEZ_432, 'open="trade-off" gamma-l="0"');
    expect(findAll(element, '.plot canvas')).to.have.length(5);
    await click(element, '50 %');
    expect(readout(element, 'vswr-in')).to.equal('1.79');
  });

  it('plots against frequency, and reads all three plots where the pointer is', async () => {
    const element = await mount(`<noise-circles src="${SAMPLE}" frequency="4 GHz" open="sweep"></noise-circles>`);
    const captions = () => findAll(element, '.plot figcaption').map(textOf);
    expect(captions()[0]).to.equal('NFmin (dB)0.51 at 4 GHz');
    find(element, '.u-over').scrollIntoView();
    await pointAt(element, centerOf(find(element, '.u-over')));
    expect(captions().map((caption) => parseFloat(caption.split(' at ')[1]))).to.satisfy((all) =>
      all.every((gigahertz) => Math.abs(gigahertz - 9.05) < 0.15),
    );
  });

  it('saves charts as SVG and PNG, and tables as CSV', async () => {
    const element = await workbench(GONZALEZ_431, `noise="2.6" label="A <b> & c" ${EVERYTHING}`);
    for (const [button, expected] of [
      ['Save SVG: Source', 'A <b> & c'],
      ['Save SVG: Trade-off', 'VSWRin'],
    ]) {
      const text = await (await saved(() => click(element, button))).blob.text();
      const drawing = new DOMParser().parseFromString(text, 'image/svg+xml');
      expect(drawing.querySelector('parsererror')).to.equal(null);
      expect(drawing.documentElement.textContent).to.include(expected);
      expect(drawing.querySelectorAll('text').length).to.be.above(15);
      expect(text).not.to.match(/var\(|class=|NaN/);
    }
    expect((await createImageBitmap((await saved(() => click(element, 'Save PNG: Load'))).blob)).width).to.be.above(
      1000,
    );
    const csv = await (await saved(() => click(element, 'Save CSV: Circles'))).blob.text();
    expect(csv.split('\r\n')[1]).to.match(/^"NF 2\.6 dB","source",0\.45[45]\d+,166,0\.18[34]\d+$/);
  });

  it('is a figure with no controls when readonly', async () => {
    const element = await workbench(GONZALEZ_431, `readonly ${EVERYTHING}`);
    expect(findAll(element, 'button, input, textarea, summary, .grip')).to.have.length(0);
    expect(screenText(element)).to.include('ΓL = 0.844∠70.4°');
  });

  for (const width of [320, 700, 1080]) {
    it(`fits ${width} px, with labels that do not touch`, async () => {
      for (const device of [GONZALEZ_431, GONZALEZ_434]) {
        const element = await workbench(device, `vswr-in="2" noise-measure="1" ${EVERYTHING}`, `width: ${width}px`);
        expectFits(element);
        expectNoOverlap(findAll(element, '.surface text'));
      }
    });
  }

  it('shares a cursor among the plots of one group and no others, also once they are made again', async () => {
    const element = await workbench(GONZALEZ_432, 'open="trade-off"');
    for (let turn = 0; turn < 2; turn++) await click(element, 'Noise against gain');
    const area = find(element, '.four-plots .u-over');
    area.scrollIntoView();
    await pointAt(element, centerOf(area));
    expect(findAll(element, '.u-cursor-x').map((cursor) => !cursor.matches('.u-off'))).to.deep.equal([
      false,
      true,
      true,
      true,
      true,
    ]);
  });

  for (const [scheme, style] of [
    ['light', ''],
    ['dark', 'background: #111; color: #eee'],
  ]) {
    it(`is accessible on a ${scheme} page`, async () => {
      const element = await mount(
        `<noise-circles src="${SAMPLE}" frequency="1 GHz" unilateral ${EVERYTHING}></noise-circles>`,
        style,
      );
      expect(getComputedStyle(find(element, '[part=base]')).colorScheme).to.equal(scheme);
      await expectAccessible(element);
      await expectAccessible(await workbench(GONZALEZ_432, EVERYTHING, style));
    });
  }
});
