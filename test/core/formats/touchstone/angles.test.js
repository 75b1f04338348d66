import { test } from 'node:test';
import { readTouchstone, sParametersAt } from 'lna-elements/core';
import { between, forAll, near, refuses } from '../../../support/core.js';
import { polar } from '../../../support/physics.js';

const s11At = (degrees) => sParametersAt(readTouchstone(`# Hz S MA\n1 1 ${degrees}\n`, { name: 'a.s1p' }), 1)[0][0];

test('any angle, unwrapped too, is read to the last digits', () => {
  forAll(between(-1000, 1000), (degrees) => near(s11At(degrees), polar(1, degrees), 1e-14));
  for (const degrees of [-360, 359.9, 360, 720]) near(s11At(degrees), polar(1, degrees), 1e-14);
  for (const degrees of ['nan', 'inf']) refuses(() => s11At(degrees), { code: 'bad-row' });
});
