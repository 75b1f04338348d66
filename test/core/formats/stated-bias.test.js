import assert from 'node:assert/strict';
import { test } from 'node:test';
import { statedBias } from '../../../build/core/formats/stated-bias.js';

const DATA = '\n# GHz S MA R 50\n1 0.5 -90 10 100 0.02 50 0.5 -40\n';
const inComments = (comments, name) => statedBias({ touchstone: comments + DATA, name });

test('reads the bias point in the ways that vendors write it', () => {
  const ways = [
    '! VCE =  3.3 V,  IC =  12 mA',
    '!measured at Vds=3.3V  Id=12mA.',
    '! VDD=3,3 V\r! IDQ=0.012 A',
    '! Bias1: V = 3.30 V, I = 12.0 mA',
    '! Device bias: +3.3V @ 12 mA Idq',
    '! Vcc = 5 V, Vce = 3.3 V, Ic = 12000 uA',
  ];
  for (const comments of ways) assert.deepEqual(inComments(comments), { volts: 3.3, amperes: 0.012 }, comments);
  assert.deepEqual(inComments('! VAR V_out= 4.0\n! VAR I_out= 8.0\n! VAR V_in= 0.82\n! VAR I_in= 0.1'), {
    volts: 4,
    amperes: 0.008,
    inputVolts: 0.82,
    beta: 80,
  });
  const bytes = new TextEncoder().encode(`! Vds=2V Vgs=-0.45V Ids=10mA${DATA}`);
  assert.deepEqual(statedBias({ touchstone: bytes }), { volts: 2, amperes: 0.01, inputVolts: -0.45 });
});

test('the name serves where the comments are silent, and the chosen point where there are several', () => {
  for (const name of ['x_2.5V_15mA.s2p', 'X100_02V5_015mA_NF.s2p', 'x-2p5V-15mA.s2p']) {
    assert.deepEqual(inComments('', name), { volts: 2.5, amperes: 0.015 }, name);
  }
  assert.deepEqual(inComments('! Vce = 1 V', 'x_2V_15mA.s2p'), { volts: 1, amperes: 0.015 });
  assert.deepEqual(statedBias({ touchstone: '! Vce = 1 V', pointName: 'Vce = 2, Ic = 10' }), {
    volts: 2,
    amperes: 0.01,
  });
});

test('offers nothing that is in doubt', () => {
  assert.deepEqual(inComments('! Vce = 2 V, Ic = 5 mA\n! Vce = 2 V, Ic = 10 mA'), { volts: 2 });
  assert.deepEqual(inComments('! Ic = 0.01'), {});
  assert.deepEqual(inComments('! Version: 2.1, IFBW = 10 Hz, ID: 4711A7, Rev=3', 'part_1V810M.s2p'), {});
});
