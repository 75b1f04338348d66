import { expect } from 'chai';
import {
  embedCodeOf,
  expectAccessible,
  expectFits,
  field,
  find,
  findAll,
  mount,
  number,
  press,
  readout,
  screenText,
  tableRows,
  textOf,
  type,
} from '../../support/elements.js';
import { db, noiseFactor, polar } from '../../support/physics.js';

const calculator = (attributes, style) => mount(`<noise-calc ${attributes}></noise-calc>`, style);
const DEVICE = { z0: 50, noise: { fminDb: 1.5, gammaOpt: polar(0.3, -100), rnOhms: 20 } };
const SOURCES = [
  [0, 0],
  [0.5, 10],
  [0.5, 130],
  [0.5, -110],
  [0.25, 70],
];
const rows = (write, sources = SOURCES) =>
  sources.map(([size, angle]) => write(size, angle, db(noiseFactor(DEVICE, polar(size, angle))).toFixed(6)));

describe('<noise-calc>', () => {
  it('opens the sections that it has attributes for', async () => {
    const element = await calculator('current="1 mA" bandwidth="1 MHz" noise-temperature="290"');
    expect(findAll(element, 'details[open]').map(({ dataset }) => dataset.panel)).to.deep.equal(['shot', 'figure']);
    expect([
      readout(element, 'amperes'),
      field(element, 'nf').value,
      field(element, 'noiseFactor').value,
    ]).to.deep.equal(['17.9 nA', '3.01 dB', '2']);
  });

  it('gives a voltage that follows the resistance, and a power that does not', async () => {
    const element = await calculator('resistance="2 MΩ" bandwidth="5 kHz"');
    await type(element, 'resistance', '8');
    expect([readout(element, 'volts'), readout(element, 'watts')]).to.deep.equal(['25.31 µV', '20.02 × 10⁻¹⁸ W']);
  });

  it('splits an amplifier’s output noise, with a source that need not be at 290 K', async () => {
    const element = await calculator('gain="30 dB" noise-temperature="150 K" temperature="50 K" bandwidth="1 MHz"');
    expect(screenText(element)).to.include('Source 25.0 %').and.include('Amplifier 75.0 %');
    expect(readout(element, 'total')).to.equal('2.761 pW');
  });

  it('finds Rn, doubts it near Γopt = 0 and refuses it there', async () => {
    const element = await calculator(
      `fmin="1.5" gamma-opt="0.3∠-100°" nf-at-z0="${db(noiseFactor(DEVICE, polar(0, 0)))}"`,
    );
    expect([readout(element, 'rn'), readout(element, 'rn-normalized')]).to.deep.equal(['20 Ω', '0.4']);
    await type(element, 'nfAtZ0', '1.52');
    expect(screenText(element)).to.include('Poorly determined');
    await type(element, 'gammaOpt', '0');
    expect(element.error).to.include({ code: 'undetermined', field: 'gammaOpt' });
  });

  it('fits readings however they are written', async () => {
    const spellings = [
      rows((size, angle, nf) => `${size}∠${angle}° ${nf} dB`).join('; '),
      `|Γ|\tangle\tNF\n${rows((...cells) => cells.join('\t').replaceAll('.', ',')).join('\n')}`,
      rows((...cells) => cells.join(',')).join('\n'),
      `Re Im NF\n${rows((size, angle, nf) => [...Object.values(polar(size, angle)), nf].join(' ')).join('\n')}`,
      rows((...cells) => cells.join(';')).join('\n'),
      rows((size, angle, nf) => `${LnaElements.formatRectangular(polar(size, angle), 7)} ${nf}`).join('\n'),
    ];
    for (const measurements of spellings) {
      const element = await calculator(`measurements="${measurements}"`);
      expect(
        ['fit-fmin', 'fit-gamma-opt', 'fit-rn'].map((name) => readout(element, name)),
        measurements,
      ).to.deep.equal(['1.500 dB', '0.300∠−100.0°', '20 Ω']);
      expect(tableRows(element).map((cells) => cells.at(-1))).to.deep.equal(Array(5).fill('0.000'));
    }
  });

  it('refuses readings on one circle, and names a row that it cannot read', async () => {
    const element = await calculator('open="thermal fit"');
    const enter = async (text) => {
      await type(element, 'measurements', text);
      await press(element, 'Tab');
      return textOf(find(element, '[part=error]'));
    };
    expect(
      await enter(
        rows(
          (...cells) => cells.join(' '),
          [0, 70, 140, 210, 280].map((angle) => [0.5, angle]),
        ).join('\n'),
      ),
    ).to.include('one circle');
    expect([readout(element, 'fit-rn'), findAll(element, '.mark').length]).to.deep.equal(['—', 5]);
    expect(await enter('mag ang F\n0 0 1.3')).to.include('must be NF, in dB');
    expect(await enter('0 0 1\n0.5 x 2')).to.match(/^Row 2: /);
    expect([find(element, 'textarea').value.trim(), readout(element, 'fit-rn')]).to.deep.equal(['0 0 1\n0.5 x 2', '—']);
    await type(element, 'resistance', '1k');
    expect(readout(element, 'volts-density')).to.equal('4.002 nV/√Hz');
    await type(element, 'temperature', 'warm');
    expect(readout(element, 'volts')).to.equal('—');
  });

  it('gives embed code for its state', async () => {
    const element = await calculator('');
    element.measurements = rows((size, angle, nf) => ({ gammaS: polar(size, angle), nfDb: Number(nf) }));
    await element.settled;
    expect(number(await mount(await embedCodeOf(element)), 'fit-rn')).to.equal(20);
  });

  for (const [scheme, style] of [
    ['light', 'width: 320px'],
    ['dark', 'background: #111; color: #eee'],
  ]) {
    it(`is accessible and fits on a ${scheme} page, and has no controls when readonly`, async () => {
      const element = await calculator('open="thermal shot figure output rn fit share"', style);
      expectFits(element);
      await expectAccessible(element);
      element.readonly = true;
      await element.settled;
      expect(findAll(element, 'button, input, textarea, summary')).to.have.length(0);
    });
  }
});
