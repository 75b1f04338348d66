import { expect } from 'chai';
import { dropFile, find, findAll, mount, SAMPLE, screenText, textOf, type } from '../../support/elements.js';

const NO_S11 = `# Hz S RI R 50
1e9 0 0 .7 -.1 .7 -.1 .1 .1
2e9 0 0 .6 -.3 .6 -.3 .1 .2
3e9 0 0 .4 -.5 .4 -.5 .2 .2`;

describe('limits in <noise-circles>', () => {
  it('take a noise temperature and a return loss, in attributes and in fields', async () => {
    const element = await mount(`<noise-circles src="${SAMPLE}" max-nf="50 K" max-vswr-in="-10 dB" open="limits">`);
    await type(element, 'maxVswrOut', '20 dB');
    // 10·log10(1 + 50/290), and (1 + |Γ|)/(1 − |Γ|) for |Γ| = 0.316 and 0.1.
    const limits = [element.maxNf, element.maxVswrIn, element.maxVswrOut];
    expect(limits.map((limit) => limit.toFixed(3))).to.deep.equal(['0.691', '1.925', '1.222']);
    await type(element, 'maxNf', '290 K');
    expect([element.error, element.maxNf.toFixed(2)]).to.deep.equal([undefined, '3.01']);
  });
});

describe('<noise-circles> on placeholder S-parameters', () => {
  it('gives no verdict and nothing green, and asks for the value when the reader edits the device', async () => {
    const element = await mount('<noise-circles open="limits device"></noise-circles>');
    await dropFile(element, NO_S11, 'no-s11.s2p');
    await type(element, 'minGain', '-10');
    expect([textOf(find(element, '.title .badge')), element.result.placeholders]).to.deep.equal([
      'Stability unknown',
      ['S11'],
    ]);
    expect([findAll(element, '.good'), /Unconditionally/.test(screenText(element))]).to.deep.equal([[], false]);

    await type(element, 's22', '0.1');
    expect([element.error.field, findAll(element, '.good')]).to.deep.equal(['s11', []]);
    await type(element, 's11', '0.1');
    expect(textOf(find(element, '.title .badge'))).to.equal('Unconditionally stable');
  });
});
