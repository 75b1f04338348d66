import { expect } from 'chai';
import {
  choose,
  click,
  embedCodeOf,
  expectAccessible,
  expectNoOverlap,
  field,
  find,
  findAll,
  mount,
  readout,
  saved,
  screenText,
  tableRows,
  textOf,
  type,
} from '../../support/elements.js';

const line = (attributes, style) => mount(`<microstrip-calc ${attributes}></microstrip-calc>`, style);
const valuesOf = (element, ...names) => names.map((name) => field(element, name).value);
const EVERYTHING = 'textbook open="loss width frequency tolerances share"';

describe('<microstrip-calc>', () => {
  it('puts grounds beside the line, and keeps the gap while it is a microstrip again', async () => {
    const element = await line('er="4.4" height="1.6 mm" width="1 mm" frequency="100 MHz" open="tolerances"');
    const alone = element.result.z0;
    await click(element, 'Coplanar');
    await type(element, 'gap', '0.5');
    expect(element.result.z0).to.be.below(0.8 * alone);
    expect(readout(element, 'open-end')).to.equal('—');
    expect(findAll(element, 'rect.metal')).to.have.length(4);
    expect(screenText(element)).to.include('Width and gap ±').and.not.include('NaN');
    await expectAccessible(element);
    await click(element, 'Microstrip');
    expect(element.result.z0).to.equal(alone);
    await click(element, 'Coplanar');
    expect(valuesOf(element, 'gap')).to.deep.equal(['0.5 mm']);
  });

  it('gives a prepreg its own height', async () => {
    const element = await line('substrate="fr4" height="1 mm"');
    await choose(element, 'Substrate', 'prepreg-7628');
    expect(valuesOf(element, 'height')).to.deep.equal(['0.2104 mm']);
  });

  it('goes both ways, and holds the other value on the side that is edited', async () => {
    // In air a quarter wave at 1 GHz is 74.95 mm, and a strip as wide as it is high has 126.4 Ω.
    const element = await line('er="1" height="1 mm" z0="126.42" frequency="1 GHz"');
    expect(valuesOf(element, 'width', 'length')).to.deep.equal(['1 mm', '74.95 mm']);
    await type(element, 'length', '149.9');
    expect(valuesOf(element, 'z0', 'degrees', 'width')).to.deep.equal(['126.4 Ω', '180°', '1 mm']);
    for (const gigahertz of ['0.9', '0.5']) await type(element, 'frequency', gigahertz);
    expect(valuesOf(element, 'degrees', 'length')).to.deep.equal(['90°', '149.9 mm']);
    await type(element, 'degrees', '45');
    expect([...valuesOf(element, 'length'), readout(element, 'delay')]).to.deep.equal(['74.95 mm', '250 ps']);
  });

  it('works in mm, mil and ounces, and a bare number takes the unit on show', async () => {
    const element = await line('er="2.23" height="31 mil" width="2.54 mm"');
    expect(valuesOf(element, 'height', 'width')).to.deep.equal(['31 mil', '100 mil']);
    await type(element, 'width', '50');
    await click(element, '½ oz');
    await click(element, 'mm');
    expect(valuesOf(element, 'height', 'width', 'thickness')).to.deep.equal(['0.7874 mm', '1.27 mm', '17.5 µm']);
  });

  it('fills in a preset, and calls it custom once εr is changed', async () => {
    const element = await line('er="2.23" height="31 mil" units="mm"');
    await choose(element, 'Substrate', 'ro4003c');
    expect(valuesOf(element, 'er', 'height', 'thickness', 'lossTangent')).to.deep.equal([
      '3.55',
      '0.7874 mm',
      '35 µm',
      '0.0027',
    ]);
    await type(element, 'er', '3.38');
    expect([textOf(find(element, 'select').selectedOptions[0]), field(element, 'lossTangent').value]).to.deep.equal([
      'Custom',
      '0.0027',
    ]);
    expect((await line('substrate="RT/duroid 5880"')).result.substrate.er).to.equal(2.2);
  });

  it('draws the cross-section to scale', async () => {
    const element = await line('er="4" height="0.5 mm" width="1.5 mm" thickness="70 um"');
    const [strip, board] = ['.strip', '.dielectric'].map((part) => find(element, part).getBBox());
    expect([strip.width / board.height, strip.height / board.height].map((ratio) => ratio.toFixed(3))).to.deep.equal([
      '3.000',
      '0.140',
    ]);
  });

  it('gives the spread of Z0 that the corner boards really have', async () => {
    const corner = async (sign) =>
      (
        await line(`er="${4 + sign * 0.2}" height="${1 - sign * 0.05} mm" width="${2 + sign * 0.1} mm"`)
      ).result.z0.toFixed(1);
    const expected = `${await corner(1)} to ${await corner(-1)}`;
    const element = await line(
      'er="4" height="1 mm" width="2 mm" er-tolerance="0.2" height-tolerance="5 %" width-tolerance="0.1 mm" open="tolerances"',
    );
    expect(tableRows(element).at(-1).slice(0, 2)).to.deep.equal(['Worst case', expected]);
  });

  it('warns outside the model, and refuses an impedance that cannot be made', async () => {
    const element = await line('frequency="2 GHz"');
    expect(textOf(find(element, '[part=warnings]'))).to.equal('');
    await type(element, 'z0', '10');
    expect(textOf(find(element, '[part=warnings]'))).to.include('0.1 to 10');
    await type(element, 'z0', '2000');
    expect(field(element, 'z0').closest('.field').textContent).to.match(/cannot be made.*gives [\d.]+ Ω to \d+ Ω/);
    expect([
      field(element, 'z0').value,
      Math.round(element.result.z0),
      screenText(element).includes('Out of date'),
    ]).to.deep.equal(['2000 Ω', 10, true]);
  });

  it('catches a height that was meant in millimetres, or is missing', async () => {
    expect((await line('er="4.4" height="1.6"')).error.message).to.match(/^height: .*at most 100 mm/);
    expect((await line('er="4.4"')).error).to.include({ code: 'missing-value', field: 'height' });
  });

  it('saves its drawing and sweeps, and gives embed code for its state', async () => {
    const element = await line('open="frequency"');
    await type(element, 'width', '1.5');
    const csv = await (await saved(() => click(element, 'Save CSV: Against frequency'))).blob.text();
    expect(csv).to.include(`\r\n1,${Number(element.result.z0.toPrecision(12))},`);
    const copy = await mount(await embedCodeOf(element));
    expect(valuesOf(copy, 'z0', 'degrees', 'er')).to.deep.equal(valuesOf(element, 'z0', 'degrees', 'er'));
    await click(copy, 'Save and embed');
    expect(await (await saved(() => click(copy, 'Save SVG: Cross-section'))).blob.text()).to.include('W = 1.5 mm');
  });

  it('is a figure with no controls when readonly', async () => {
    expect(findAll(await line(`readonly ${EVERYTHING}`), 'button, input, select, summary')).to.have.length(0);
  });

  for (const [scheme, style] of [
    ['light', 'width: 320px'],
    ['dark', 'background: #111; color: #eee'],
  ]) {
    it(`is accessible and fits on a ${scheme} page`, async () => {
      const element = await line(`z0="12" ${EVERYTHING}`, style);
      expect([element.scrollWidth, findAll(element, '.plot canvas').length]).to.deep.equal([element.clientWidth, 6]);
      expectNoOverlap(findAll(element, '.drawing text'));
      await expectAccessible(element);
    });
  }
});
