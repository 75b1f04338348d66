import { expect } from 'chai';
import { attributesOf, GONZALEZ_431, GONZALEZ_432, GONZALEZ_434, POZAR_125 } from '../../support/books.js';
import {
  centerOf,
  click,
  drag,
  field,
  find,
  labels,
  mount,
  number,
  positionOf,
  press,
  pressAheadOfWorker,
  readout,
  record,
  screenText,
  type,
} from '../../support/elements.js';
import * as law from '../../support/physics.js';

const { abs, c, conj, db, polar, sub } = law;
const workbench = (device, attributes = '') =>
  mount(`<noise-circles ${attributesOf(device)} ${attributes}></noise-circles>`);
const grip = (element, plane) => find(element, `.chart.${plane} .grip`);
const dragTo = (element, plane, gamma) =>
  drag(element, centerOf(grip(element, plane)), positionOf(element, gamma, `.chart.${plane}`));
const expectNear = (actual, expected, tolerance = 1e-9) => expect(abs(sub(actual, expected))).to.be.below(tolerance);

describe('<noise-circles> terminations', () => {
  it('follows a drag of Γs with the numbers of that source, and a matched load', async () => {
    const element = await workbench(GONZALEZ_432);
    const events = record('lna-input', 'lna-change');
    await dragTo(element, 'source', polar(0.3, 100));

    const gammaS = LnaElements.parseComplex(field(element, 'gammaS').value);
    expectNear(gammaS, polar(0.3, 100), 0.012);
    expectNear(element.gammaS, gammaS);
    expect(number(element, 'nf')).to.be.closeTo(db(law.noiseFactor(GONZALEZ_432, gammaS)), 0.0051);
    expect(number(element, 'gt')).to.be.closeTo(db(law.availableGain(GONZALEZ_432, gammaS)), 0.0051);
    expect(readout(element, 'vswr-out')).to.equal('1.00');
    // A drag is paced, so a slow machine sees fewer of its steps.
    expect(events.map((event) => event.type).join(' ')).to.match(/^(lna-input ){1,3}lna-change$/);
    expect(events.at(-1).detail).to.deep.equal({ name: 'gammaS', value: gammaS });
  });

  it('frees the load when it is dragged, and matches it again on request', async () => {
    const element = await workbench(GONZALEZ_432);
    await dragTo(element, 'load', c(0.2));
    await dragTo(element, 'source', c(-0.2));
    const { gammaS, gammaL } = element.result.point;
    expect(field(element, 'follow').checked).to.equal(false);
    expectNear(gammaL, c(0.2), 0.012);
    expect(number(element, 'gt')).to.be.closeTo(db(law.transducerGain(GONZALEZ_432, gammaS, gammaL)), 0.0051);

    await click(element, 'Conjugate match');
    expectNear(element.result.point.gammaL, conj(law.gammaOut(GONZALEZ_432, gammaS)));
  });

  it('keeps a drag inside the rim', async () => {
    const element = await workbench(GONZALEZ_432);
    await dragTo(element, 'source', c(0, 1.1));
    expect(element.error).to.equal(undefined);
    expect(abs(element.gammaS)).to.be.within(0.99, 0.999);
  });

  it('moves by arrow keys, and takes a typed Γ or Z', async () => {
    const element = await workbench(GONZALEZ_432, 'gamma-s="0"');
    grip(element, 'source').focus();
    await pressAheadOfWorker(element, 'ArrowUp', 'ArrowUp', 'ArrowUp', 'ArrowLeft');
    expectNear(element.result.point.gammaS, c(-0.01, 0.03), 0.001);
    await type(element, 'gammaS', '0.5<60');
    expectNear(element.result.point.gammaS, polar(0.5, 60));
    await type(element, 'sourceImpedance', '25');
    expect(field(element, 'gammaS').value).to.equal('0.333∠180.0°');
  });

  it('goes to each optimum in one click', async () => {
    const element = await workbench(GONZALEZ_431, 'gamma-l="0"');
    await click(element, 'Max gain');
    expect(['gt', 'vswr-in', 'vswr-out'].map((name) => readout(element, name))).to.deep.equal([
      '14.68 dB',
      '1.00',
      '1.00',
    ]);
    await click(element, 'Min M');
    expect(readout(element, 'm')).to.equal('0.842');
    await click(element, 'Min noise');
    expect([readout(element, 'nf'), readout(element, 'm')]).to.deep.equal(['2.50 dB', '0.844']);
    await click(element, 'Z0');
    expect(field(element, 'sourceImpedance').value).to.equal('50.00 + j0.00 Ω');
    expect([...labels(element, 'mark', '.source'), ...labels(element, 'mark', '.load')]).to.have.members([
      'Γopt',
      'Γms',
      'Γs',
      'Γml',
      'ΓL',
    ]);
  });

  it('says why a potentially unstable device has no maximum gain to go to', async () => {
    const element = await workbench(GONZALEZ_434);
    await click(element, 'Max gain');
    expect(screenText(element)).to.include('no simultaneous match');
    expect(readout(element, 'ga')).to.equal('8.91 dB');
  });

  it('starts from the load, with the source following', async () => {
    const element = await workbench(GONZALEZ_432);
    await click(element, 'Load', '[aria-label="Start from"]');
    await dragTo(element, 'load', polar(0.4, 40));
    const { gammaS, gammaL } = element.result.point;
    expectNear(gammaS, conj(law.gammaIn(GONZALEZ_432, gammaL)));
    expect(readout(element, 'vswr-in')).to.equal('1.00');
    expect(number(element, 'gp')).to.be.closeTo(db(law.operatingGain(GONZALEZ_432, gammaL)), 0.0051);
  });

  it('restores the design when the starting plane is turned straight back', async () => {
    const element = await workbench(GONZALEZ_432);
    await type(element, 'sourceImpedance', '30+j20');
    const { point } = element.result;
    for (const plane of ['Load', 'Source']) await click(element, plane, '[aria-label="Start from"]');
    expect(element.result.point).to.deep.equal(point);
  });

  it('offers a stable load where only the matched one is unstable', async () => {
    const element = await workbench(GONZALEZ_434, 'gamma-s="0.78∠120°"');
    expect(screenText(element)).to.include('That load is the conjugate match');
    await click(element, 'Use a stable load');
    expect(abs(law.gammaIn(GONZALEZ_434, element.gammaL))).to.be.below(0.86);
    expect(element.result.point.stable).to.equal(true);
  });

  it('gives a result on the edge of stability, where rounding could go either way', async () => {
    for (const markup of [
      's11="0.42" s22="0.42" s12="0.58" s21="0.58"',
      's11="1∠-100" s12="0" s21="5∠170" s22="0.6∠-10"',
    ]) {
      const element = await mount(`<noise-circles ${markup}></noise-circles>`);
      expect([element.error, element.result.stability.unconditional]).to.deep.equal([undefined, false]);
    }
  });

  it('flags an unstable choice and shows no gain, in a unilateral design too', async () => {
    const element = await workbench(GONZALEZ_434);
    await dragTo(element, 'source', polar(0.95, 120));
    expect(screenText(element)).to.include('Unstable: these terminations');
    expect(['gt', 'ga', 'gp', 'vswr-in', 'vswr-out', 'm'].map((name) => readout(element, name))).to.deep.equal(
      Array(6).fill('—'),
    );
    await click(element, 'Unilateral');
    expect([readout(element, 'gtu'), readout(element, 'gtu', '.note')]).to.deep.equal(['—', 'unstable']);
  });

  it('shades exactly the unstable terminations, wherever the stable side is', async () => {
    const stableInside = {
      ...GONZALEZ_434,
      s11: polar(0.65, -140),
      s12: polar(0.6, 20),
      s21: polar(2.4, 10),
      s22: polar(0.35, -65),
    };
    const centerUnstable = { ...GONZALEZ_434, s11: polar(1.1, -105) };
    const straightEdge = { s11: c(0), s12: c(0.4), s21: c(0, 2), s22: c(0.8) };
    for (const device of [GONZALEZ_434, stableInside, centerUnstable, straightEdge]) {
      const element = await workbench(device);
      for (const [plane, farPort] of [
        ['source', law.gammaOut],
        ['load', law.gammaIn],
      ]) {
        const shade = find(element, `.chart.${plane} .surface .region:not(.faint) .tint`);
        for (const gamma of [0.1, 0.5, 0.75, 0.95].flatMap((radius) => law.pointsOn({ center: c(0), radius }, 24))) {
          const reflection = abs(farPort(device, gamma));
          const point = new DOMPoint(...positionOf(element, gamma, `.chart.${plane}`)).matrixTransform(
            shade.getScreenCTM().inverse(),
          );
          if (Math.abs(reflection - 1) > 0.02)
            expect(shade.isPointInFill(point), `${plane} ${JSON.stringify(gamma)}`).to.equal(reflection > 1);
        }
      }
    }
  });

  it('matches to S22* in a unilateral design, and still gives the true gain', async () => {
    const element = await workbench(POZAR_125, 'unilateral gamma-s="0.53∠75°"');
    expect(field(element, 'gammaL').value).to.equal('0.500∠60.0°');
    expect(readout(element, 'error')).to.equal('−0.50 to +0.53 dB');
    expect(number(element, 'gt')).to.be.closeTo(
      db(law.transducerGain(POZAR_125, polar(0.53, 75), polar(0.5, 60))),
      0.0051,
    );
  });

  it('keeps wrong text beside its error, with the last picture marked out of date', async () => {
    const element = await workbench(GONZALEZ_431);
    for (const [name, text, cause] of [
      ['gammaS', '0.5,120', 'complex number'],
      ['gammaS', '1.2<10', 'must be below 1'],
      ['sourceImpedance', '-5+j2', 'resistance above 0'],
    ]) {
      await type(element, name, text);
      expect(field(element, name).value).to.equal(text);
      expect(field(element, name).closest('.field').textContent).to.include(cause);
      expect([element.error.field, readout(element, 'gt')]).to.deep.equal([name, '11.07 dB']);
      expect(screenText(element)).to.include('Out of date');
    }
    await press(element, 'Escape');
    expect(field(element, 'gammaS').value).to.equal('1.2<10');
    await click(element, 'Reset');
    expect(element.error).to.equal(undefined);
    expect(screenText(element)).not.to.include('Out of date');
  });
});
