import { expect } from 'chai';
import { attributesOf, GONZALEZ_431, GONZALEZ_434 } from '../../support/books.js';
import { choose, click, embedCodeOf, find, mount, readout, textOf } from '../../support/elements.js';

const workbench = (id, device = GONZALEZ_431, more = '') =>
  `<noise-circles id="${id}" ${attributesOf(device)} ${more}></noise-circles>`;
const follower = (id, target) =>
  `<friis-cascade id="${id}"><friis-stage for="${target}"></friis-stage></friis-cascade>`;
const errorText = (element) => textOf(find(element, '[part=error]'));

describe('for="id" links', () => {
  it('follow an element that comes later in the page, and settle only once it has', async () => {
    const cascade = await mount(follower('chain', 'lna') + workbench('lna'));
    expect([readout(cascade, 'nf'), readout(cascade, 'gain')]).to.deep.equal(['2.50 dB', '11.07 dB']);
    cascade.nextElementSibling.gammaS = 'max-gain';
    await cascade.settled;
    expect(readout(cascade, 'gain')).to.equal('14.68 dB');
  });

  it('pass on through another cascade', async () => {
    const outer = await mount(follower('outer', 'inner') + follower('inner', 'lna') + workbench('lna'));
    document.getElementById('lna').gammaS = 'max-gain';
    await outer.settled;
    expect(readout(outer, 'gain')).to.equal('14.68 dB');
  });

  it('show a missing target, and recover when it comes and goes', async () => {
    const cascade = await mount(follower('chain', 'lna'));
    expect(errorText(cascade)).to.equal('No element has the id “lna”.');
    cascade.insertAdjacentHTML('afterend', workbench('lna'));
    await cascade.settled;
    expect([cascade.error, readout(cascade, 'nf')]).to.deep.equal([undefined, '2.50 dB']);
    cascade.nextElementSibling.id = 'other';
    await cascade.settled;
    expect(cascade.error.code).to.equal('bad-link');
    await choose(cascade, 'Kind: stage 1', '#other');
    expect(cascade.error).to.equal(undefined);
  });

  it('show a cycle, and recover when it is broken at the other end', async () => {
    expect(errorText(await mount(follower('self', 'self')))).to.include('cycle');
    const first = await mount(follower('a', 'b') + follower('b', 'a'));
    expect(errorText(first)).to.include('cycle');
    first.nextElementSibling.firstChild.loss = 2;
    await first.settled;
    expect(readout(first, 'nf')).to.equal('2.00 dB');
  });

  it('never pass on an unstable, faulty or unfit target as a number', async () => {
    const cases = [
      [workbench('x', GONZALEZ_434, 'gamma-s="0.95∠120°"'), 'unstable'],
      [workbench('x', GONZALEZ_431, 'gamma-s="2"'), 'has an error'],
      ['<p id="x"></p>', 'is a <p>'],
    ];
    for (const [target, cause] of cases) {
      const cascade = await mount(follower('chain', 'x') + target);
      expect([cascade.result, errorText(cascade).includes(cause)]).to.deep.equal([undefined, true]);
      await click(cascade, 'Bypass');
      expect(readout(cascade, 'gain')).to.equal('0.00 dB');
    }
  });

  it('become their present values in embed code', async () => {
    const copy = await mount(await embedCodeOf(await mount(follower('chain', 'lna') + workbench('lna'))));
    expect([readout(copy, 'nf'), readout(copy, 'gain')]).to.deep.equal(['2.50 dB', '11.07 dB']);
  });
});
