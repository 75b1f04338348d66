import { expect } from 'chai';
import { GONZALEZ_431, attributesOf } from '../../support/books.js';
import {
  act,
  choose,
  click,
  drag,
  dropFile,
  embedCodeOf,
  expectAccessible,
  expectFits,
  expectNoOverlap,
  find,
  findAll,
  mount,
  number,
  positionOf,
  press,
  pressAheadOfWorker,
  readout,
  saved,
  schematic,
  screenText,
  selectPart,
  textOf,
  type,
} from '../../support/elements.js';
import { analyzeLadder } from '../../support/nodal.js';
import { abs, c, conj, polar, sub } from '../../support/physics.js';

const POZAR =
  '<matching-network load="200-j100" z0="100" frequency="500 MHz" topology="l-series-l-shunt-c" ' +
  'inductor-q="ideal" capacitor-q="ideal"></matching-network>';
const LINKED = `<matching-network id="input" for="lna" topology="eighth-wave-stub"
    er="2.23" height="31 mil" units="mm"></matching-network>
  <noise-circles id="lna" frequency="4 GHz" ${attributesOf(GONZALEZ_431)}></noise-circles>`;
const LOAD = '# MHz S RI R 50\n800 -0.5 -0.5\n900 -0.4 -0.2\n1000 -0.3 0.2\n';
const presents = ({ result }, gamma, tolerance = 1e-6) =>
  expect(abs(sub(analyzeLadder(result.parts, result.frequency).s22, gamma))).to.be.below(tolerance);

describe('<matching-network>', () => {
  it('shows an accessible example for a bare tag, wide and narrow', async () => {
    for (const style of ['', 'width: 320px; color: #eee; background: #16191e']) {
      const element = await mount(
        '<matching-network substrate="fr4" open="response layout parts share"></matching-network>',
        style,
      );
      await selectPart(element, 'TL1');
      expect(element.result.matches.length).to.be.above(15);
      expectFits(element);
      expectNoOverlap(findAll(element, '.schematic text'));
      await expectAccessible(element);
    }
  });

  it('matches Pozar’s load, and says which of Γ and Γ* is which', async () => {
    const element = await mount(POZAR);
    expect(schematic(element)).to.deep.equal(['L1 39 nH', 'C1 0.923 pF']);
    expect(textOf(find(element, '.statement'))).to.match(
      /load has Γ = 0.447∠−26.6° \(200.0 − j100.0 Ω\).* presents its conjugate, Γ\* = 0.447∠26.6°/,
    );
    await click(element, 'Present');
    expect([element.impedance, element.load]).to.deep.equal([c(200, -100), undefined]);
    expect(readout(element, 'presented')).to.equal('0.447∠−26.6°');
  });

  it('follows either port of a workbench, and a line calculator follows it', async () => {
    const element = await mount(`${LINKED}<microstrip-calc for="input" line="tl2"></microstrip-calc>`);
    const [workbench, line] = [element.nextElementSibling, element.parentElement.lastElementChild];
    await line.settled;
    // The book has 31.3 Ω and 90°, and 66.1 Ω and 45°. Tuning on the copper moves each by a few percent.
    const sizes = element.result.circuit.drawn.flatMap(({ z0, degrees }) => [z0, degrees]);
    [31.3, 90, 66.1, 45].forEach((size, at) => expect(sizes[at] / size).to.be.closeTo(1, 0.08));
    expect([line.result.width, line.result.substrate.er]).to.deep.equal([element.result.parts[1].width, 2.23]);
    expect(line.result.length).to.be.closeTo(element.result.parts[1].length, 1e-12);
    expect(screenText(element)).to.include('the input VSWR is 4.26');

    element.port = 'output';
    workbench.gammaL = '0.5∠-40°';
    await choose(element, 'Substrate', '');
    presents(element, polar(0.5, -40));
    expect(schematic(element)[0]).to.include('45°');
    element.topology = 'l';
    await line.settled;
    expect(line.error.message).to.include('has no lines');
  });

  it('lets the reader choose, tune, add, move and remove, and undo each', async () => {
    const element = await mount(
      '<matching-network gamma="0.6∠100°" frequency="1 GHz" inductor-q="ideal" capacitor-q="ideal"></matching-network>',
    );
    await click(element, 'Π-section');
    presents(element, polar(0.6, 100));
    const states = [schematic(element)];
    const step = async (action) => states.push((await action(), schematic(element)));
    await selectPart(element, 'L1');
    await step(() => type(element, 'value', '12'));
    expect(element.result.parts.find(({ kind }) => kind === 'inductor').value).to.equal(12e-9);
    await step(() => act(element, 'Add after it…', 'Open stub'));
    await step(() => click(element, 'Move left'));
    await step(() => click(element, 'Remove TL1'));
    expect(states.map((parts) => parts.length)).to.deep.equal([3, 3, 4, 4, 3]);
    expect(states[4]).to.deep.equal(states[1]);
    for (const state of states.slice(0, -1).reverse()) {
      await click(element, 'Undo');
      expect(schematic(element)).to.deep.equal(state);
    }
    expect(element.result.topology).to.match(/^pi-/);
  });

  it('keeps a bad value where it was typed, and Escape takes it back', async () => {
    const element = await mount(POZAR);
    await selectPart(element, 'C1');
    await type(element, 'value', '2 nH');
    expect([find(element, '[name$=value]').value, element.error.message]).to.deep.equal([
      '2 nH',
      'C1: “2 nH” is not a capacitance. Write it like 2.2 pF.',
    ]);
    expect(findAll(element, '[part=error]').length).to.equal(1);
    expect(screenText(element)).to.include('Out of date');
    await press(element, 'Escape');
    expect([element.error, element.parts]).to.deep.equal([undefined, undefined]);
  });

  it('snaps to a series, through which the keys then step', async () => {
    const element = await mount(POZAR);
    await choose(element, 'Part values', 'E12');
    expect(schematic(element)).to.deep.equal(['L1 39 nH', 'C1 1 pF']);
    find(element, '.part').focus();
    await press(element, 'Enter');
    find(element, '[type=range]').focus();
    await pressAheadOfWorker(element, 'ArrowRight', 'ArrowRight');
    expect(schematic(element)).to.deep.equal(['L1 56 nH', 'C1 1 pF']);
    await choose(element, 'Part values', 'E96');
    expect(schematic(element)[0]).to.equal('L1 56.2 nH');
  });

  it('takes a dragged target, and a load’s file in place of it', async () => {
    const element = await mount(
      '<matching-network gamma="0.3" frequency="5 GHz" inductor-q="ideal" capacitor-q="ideal"></matching-network>',
    );
    await drag(element, positionOf(element, c(0.3)), positionOf(element, c(-0.2, 0.5)));
    presents(element, c(-0.2, 0.5), 0.01);
    await dropFile(element, LOAD, 'antenna.s1p');
    presents(element, conj(c(-0.4, -0.2)));
    expect(readout(element, 'bandwidth', '.note')).to.match(/^8\d\d MHz to 9\d\d MHz$/);
    await click(element, 'Present');
    presents(element, c(-0.4, -0.2));
    await dropFile(element, '<html>', 'page.s1p');
    expect([element.error.code, element.result.frequency]).to.deep.equal(['not-touchstone', 900e6]);
  });

  it('flags a width that cannot be etched, and a Q that is too low', async () => {
    const element = await mount(
      '<matching-network gamma="0.8" topology="quarter-wave" substrate="ro4350b" q="1"></matching-network>',
    );
    expect(screenText(element))
      .to.match(/TL1 cannot be built\. It is .* wide, and the narrowest track is 150 µm/)
      .and.include('A Π-section needs a Q above 2.83');
  });

  it('names the field of a target that cannot be matched', async () => {
    const element = await mount('<matching-network load="-5+j3"></matching-network>');
    expect(element.error).to.include({ code: 'not-passive', field: 'load' });
    await type(element, 'load', '5+j3');
    expect(number(element, 'return-loss')).to.be.above(20);
  });

  it('gives embed code that stands without its link, and files to take away', async () => {
    const element = await mount(LINKED);
    await selectPart(element, 'TL1');
    await type(element, 'degrees', '80');
    const [drawn, code] = [schematic(element), await embedCodeOf(element)];
    expect(await (await saved(() => click(element, 'Save SPICE'))).blob.text()).to.match(
      /\.subckt board p1 p2 ref[^]*\.subckt copper t1 t2 ref/,
    );
    expect(await (await saved(() => click(element, 'Layout as DXF'))).blob.text()).to.include('COPPER');
    expect(schematic(await mount(code))).to.deep.equal(drawn);
  });

  it('makes a part a typical chip, in the notation, the simulation and the list', async () => {
    const element = await mount(
      '<matching-network parts="series 47 nH" frequency="2 GHz" open="parts"></matching-network>',
    );
    const before = element.result.presented;
    await selectPart(element, 'L1');
    await choose(element, 'Model of L1', '0603');
    expect(element.parts).to.deep.equal([
      { kind: 'inductor', value: element.parts[0].value, chip: '0603', placement: 'series' },
    ]);
    // The winding's capacitance raises the reactance below resonance, which takes Γ nearer to an open circuit.
    expect(element.result.presented.im).to.be.below(0.8 * before.im);
    expect(textOf(find(element, '.parts-list'))).to.contain('typical 0603');
    expect(await embedCodeOf(element)).to.contain('series 47 nH 0603');
    await expectAccessible(element);
  });

  it('keeps a part selected when a move renumbers it', async () => {
    const element = await mount('<matching-network parts="series 1 nH; shunt 20 nH"></matching-network>');
    await selectPart(element, 'L1');
    await click(element, 'Move right: L1');
    expect(textOf(find(element, '.part[aria-pressed=true]'))).to.equal('L2 1 nH');
  });

  it('loses more with rough or resistive metal, and hands both to a line and to embed code', async () => {
    const board = 'er="3" height="0.5 mm" thickness="35 um" frequency="10 GHz" parts="line 50 Ω 360°"';
    const element = await mount(
      `<matching-network id="m" ${board}></matching-network><microstrip-calc for="m"></microstrip-calc>`,
    );
    const smooth = element.result.lossDb;
    // Skin loss goes as the root of the resistivity, and at most doubles on a very rough surface.
    await type(element, 'resistivity', '6.88e-8');
    expect(element.result.lossDb / smooth).to.be.closeTo(2, 0.05);
    await type(element, 'roughness', '20');
    expect(element.result.lossDb / smooth).to.be.closeTo(4, 0.15);
    const code = await embedCodeOf(element);
    expect(code).to.contain('resistivity="6.88e-8"').and.to.contain('roughness="20 µm"');
    const line = document.querySelector('microstrip-calc');
    await line.settled;
    expect(line.result.substrate.resistivity).to.equal(6.88e-8);
    expect(line.result.substrate.roughness).to.be.closeTo(20e-6, 1e-12);
  });

  it('takes the focus to a part’s editor, and back to the part', async () => {
    const element = await mount(POZAR);
    const [part] = findAll(element, '.schematic .part');
    part.focus();
    await press(element, 'Enter', 'Tab');
    expect(element.shadowRoot.activeElement.name).to.match(/value$/);
    await click(element, 'Done');
    expect(element.shadowRoot.activeElement).to.equal(part);
  });
});
