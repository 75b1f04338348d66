// What React and Vue do to an element, done by hand. test/package does the same with the frameworks themselves.
import { expect } from 'chai';
import { fetchBlob, form, mount, SAMPLE, type } from '../../support/elements.js';

const TAGS = [
  'noise-circles',
  'matching-network',
  'lna-designer',
  'microstrip-calc',
  'noise-calc',
  'smith-chart',
  'smith-trace',
  'smith-point',
  'smith-circle',
  'friis-cascade',
  'friis-stage',
];
/** Each input takes at least one of these. */
const CANDIDATES = [2, 1, 1e-7, 'red', '0.5∠60°', 'none', 'load', 'output', 'open', 'zy', 'absolute', 'fr4', 'mil'];

const dashed = (name) => name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);

function inputsOf(tag) {
  const declarations = [...customElements.get(tag).elementProperties];
  return declarations.filter(([, { attribute }]) => attribute).map(([name]) => name);
}

function parsed(tag, attributes) {
  const holder = document.createElement('div');
  holder.innerHTML = `<${tag} ${attributes}></${tag}>`;
  return holder.firstElementChild;
}

/** The steps of Vue's `patchDOMProp` for a value that has become undefined. */
function clearAsVue(element, name) {
  const cleared = { boolean: false, string: '', number: 0 }[typeof element[name]];
  element[name] = cleared;
  if (cleared === '' || cleared === 0) element.removeAttribute(name);
}

describe('an input that a server wrote under its property’s name', () => {
  for (const tag of TAGS)
    it(`is read as the property is, for every input of <${tag}>`, () => {
      const bare = document.createElement(tag);
      for (const name of inputsOf(tag))
        for (const value of CANDIDATES) {
          const byProperty = Object.assign(document.createElement(tag), { [name]: value });
          // What is refused as a number may be taken as text.
          if (byProperty[name] === bare[name]) continue;
          const byServer = parsed(tag, `${name}="${value}"`);
          expect(byServer[name], `${name}="${value}"`).to.deep.equal(byProperty[name]);
          byServer.removeAttribute(name);
          expect(byServer[name], `${name} removed`).to.deep.equal(bare[name]);
        }
    });

  it('counts in the verdict, takes later updates, and goes into embed code in dash-case', async () => {
    const element = await mount(`<noise-circles src="${SAMPLE}" frequency="4e9" minGain="30"></noise-circles>`);
    expect(element.result.freedom['best-gain'].met).to.equal(false);
    expect(await element.embedCode()).to.contain(' min-gain="30"');
    element.minGain = 10;
    await element.settled;
    expect(element.result.freedom['best-gain'].met).to.equal(true);
    element.minGain = undefined;
    expect(await element.embedCode()).not.to.match(/min-?gain/i);
  });

  it('is off for a flag that says "false"', () => {
    const texts = ['openOnly', 'openOnly="true"', 'open-only="open-only"', 'openOnly="false"', 'open-only="false"'];
    expect(texts.map((text) => parsed('noise-calc', text).openOnly)).to.deep.equal([true, true, true, false, false]);
  });

  it('may be Touchstone text for `network`', async () => {
    const text = await (await fetchBlob(form('clean.s2p'))).text();
    const element = await mount(`<noise-circles network="${text.replaceAll('"', '&quot;')}"></noise-circles>`);
    expect([element.error, element.result.file.range.length]).to.deep.equal([undefined, 2]);
  });
});

describe('an input that Vue sets', () => {
  for (const tag of TAGS)
    it(`is unset once Vue clears it, for every input of <${tag}>`, () => {
      const bare = document.createElement(tag);
      for (const name of inputsOf(tag))
        for (const value of CANDIDATES) {
          const element = Object.assign(document.createElement(tag), { [name]: value });
          clearAsVue(element, name);
          expect([element[name], element.inputProblem], name).to.deep.equal([bare[name], undefined]);
        }
    });

  it('is 0 when Vue sets a real 0', async () => {
    const element = await mount('<microstrip-calc substrate="fr4"></microstrip-calc>');
    const withCopper = element.result.width;
    element.thickness = 0;
    await element.settled;
    expect(element.result.width).to.be.above(withCopper);
    clearAsVue(element, 'thickness');
    await element.settled;
    expect(element.result.width).to.equal(withCopper);
  });

  it('takes an array or an object under its dash-case name', () => {
    const element = document.createElement('noise-circles');
    for (const [name, value] of Object.entries({ sourceGain: [1, 2], gammaS: { re: 0.1, im: 0.2 } })) {
      element.setAttribute(dashed(name), value);
      expect(element[name]).to.deep.equal(value);
      element.removeAttribute(dashed(name));
      expect(element[name]).to.equal(undefined);
    }
  });

  it('keeps what the reader typed when an attribute that was never there is removed', async () => {
    const element = await mount('<noise-circles open="limits"></noise-circles>');
    await type(element, 'minGain', '5');
    element.removeAttribute('min-gain');
    expect(element.minGain).to.equal(5);
  });
});
