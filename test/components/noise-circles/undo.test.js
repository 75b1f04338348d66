import { sendKeys } from '@web/test-runner-commands';
import { expect } from 'chai';
import {
  centerOf,
  click,
  drag,
  dropFile,
  fetchBlob,
  find,
  form,
  mount,
  positionOf,
  press,
  SAMPLE,
  textOf,
  type,
} from '../../support/elements.js';
import { polar } from '../../support/physics.js';

const AUTHORS = `<noise-circles src="${SAMPLE}" frequency="4 GHz" label="Mine" gamma-s="0.3∠40°" open="device">`;

const shown = (element) => ['.title', '[part=readouts]', '.messages'].map((part) => textOf(find(element, part))).join();

describe('undo in <noise-circles>', () => {
  it('takes back a whole drag, and redoes it', async () => {
    const element = await mount(AUTHORS);
    const before = element.result.point;
    await drag(element, centerOf(find(element, '.grip')), positionOf(element, polar(0.5, 100)));
    const after = element.result.point;
    expect(after).not.to.deep.equal(before);
    await sendKeys({ down: 'Control' });
    await press(element, 'z');
    await sendKeys({ up: 'Control' });
    expect([element.result.point, find(element, '[aria-label=Undo]').ariaDisabled]).to.deep.equal([before, 'true']);
    await click(element, 'Redo');
    expect(element.result.point).to.deep.equal(after);
  });

  it('goes back and forth through files, edits, Close file and Reset', async () => {
    const element = await mount(AUTHORS);
    const steps = [
      async () => dropFile(element, await fetchBlob(form('clean.s2p')), 'first.s2p'),
      () => type(element, 'frequency', '3'),
      () => type(element, 'rn', '20'),
      () => type(element, 'z0', '75'),
      async () => dropFile(element, await fetchBlob(SAMPLE), 'second.s2p'),
      () => click(element, 'Reset'),
      () => click(element, 'Close file'),
    ];
    const screens = [shown(element)];
    for (const step of steps) {
      await step();
      screens.push(shown(element));
    }
    expect(new Set(screens).size).to.equal(steps.length);
    for (const screen of screens.toReversed().slice(1)) {
      await click(element, 'Undo');
      expect(shown(element)).to.equal(screen);
    }
    for (const screen of screens.slice(1)) {
      await click(element, 'Redo');
      expect(shown(element)).to.equal(screen);
    }
  });
});
