// ngspice runs each circuit in time, with the small-signal model that the sample files were made from.
// The verdict has only the file's S-parameters.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { ladderModel } from '../../build/core/circuits/ladder-model.js';
import { verify } from '../../build/core/amplifiers/verify.js';
import { ladderOf, OSCILLATOR, sample } from '../support/circuits.js';

const header = readFileSync(new URL('../../demo/data/phemt-3V-30mA.s2p', import.meta.url), 'utf8');
const model = Object.fromEntries([...header.matchAll(/(\w+)=(\S+)/g)].map(([, name, value]) => [name, Number(value)]));
const phemt = sample();
const LETTERS = { resistor: 'R', inductor: 'L', capacitor: 'C' };
const SECONDS = 8e-9;

const FET = `.subckt fet g d s
Cpg g s ${model.cpg}
Lg g g1 ${model.lg}
Rg g1 gi ${model.rg}
Cgs gi x ${model.cgs}
Ri x si ${model.ri}
Cgd gi di ${model.cgd}
Gm di si gi x ${model.gm}
Rds di si ${model.rds}
Cds di si ${model.cds}
Rs si s1 ${model.rs}
Ls s1 s ${model.ls}
Rd di d1 ${model.rd}
Ld d1 d ${model.ld}
Cpd d s ${model.cpd}
.ends`;

/** A ladder of ideal lumped parts and transistors, between 50 Ω ends, with a kick into each gate. */
function netlist(parts) {
  const lines = ['Rsource n0 0 50'];
  let nodes = 0;
  const newNode = () => `n${++nodes}`;
  const connect = (part, from, to) => {
    if (part.kind !== 'branch') return lines.push(`${LETTERS[part.kind]}${lines.length} ${from} ${to} ${part.value}`);
    let start = from;
    for (const inner of part.of) {
      const end = part.wiring === 'parallel' || inner === part.of.at(-1) ? to : newNode();
      connect(inner, start, end);
      if (part.wiring === 'series') start = end;
    }
  };
  let node = 'n0';
  let drain;
  for (const part of parts) {
    if (part.placement === 'shunt') {
      connect(part, node, '0');
      continue;
    }
    const next = newNode();
    if (part.kind === 'network') {
      const common = part.commonLead ? newNode() : '0';
      lines.push(`X${next} ${node} ${next} ${common} fet`, `I${next} 0 ${node} pwl(0 0 10p 1u 20p 0)`);
      if (part.commonLead) connect(part.commonLead, common, '0');
      if (part.feedback) connect(part.feedback, node, next);
      drain = next;
    } else connect(part, node, next);
    node = next;
  }
  return { text: [...lines, `Rload ${node} 0 50`].join('\n'), drain };
}

/** Whether the ringing at the last drain grows, and its frequency. */
function transient(parts) {
  const { text, drain } = netlist(parts);
  const deck = `kick
${FET}
${text}
.options rshunt=1e9
.tran 1p ${SECONDS} 0 1p
.print tran v(${drain})
.end
`;
  const output = execFileSync('ngspice', ['-b'], { input: deck, encoding: 'utf8', stdio: 'pipe', maxBuffer: 1e8 });
  const samples = [...output.matchAll(/^\d+\t(\S+)\t(\S+)/gm)].map(([, time, volts]) => ({
    time: +time,
    volts: +volts,
  }));
  assert.ok(samples.at(-1).time > 0.99 * SECONDS, 'the transient must run to its end');
  const quarter = (index) => samples.filter(({ time }) => Math.floor((4 * time) / SECONDS) === index);
  const peak = (index) => Math.max(...quarter(index).map(({ volts }) => Math.abs(volts)));
  const rises = quarter(3).filter(({ volts }, at, all) => at > 0 && volts > 0 && all[at - 1].volts <= 0);
  return {
    // A picovolt is the solver's own rounding.
    grows: peak(3) > peak(2) && peak(3) > 1e-12,
    frequency: (rises.length - 1) / (rises.at(-1)?.time - rises[0]?.time),
  };
}

const stabilityOf = (parts) => verify(ladderModel(parts, 50), [2.4e9, 2.5e9], {}).stability;
const padded = (transistor) => OSCILLATOR.replace(/transistor[^;]*/, transistor);

const OSCILLATING = {
  'feedback that the ports hide': OSCILLATOR,
  'feedback that rings lower': padded('transistor feedback 3 nH + 0.3 pF'),
  'a capacitor in the common lead': 'series 10 pF; shunt 3 nH; transistor lead 1 pF || 20 nH; shunt 10 Ω',
  'a long common lead': 'shunt 0.3 pF; transistor lead 1.5 nH; shunt 0.3 nH',
  'tuned gate and drain': 'series 0.2 pF; shunt 5 nH; transistor; shunt 5 nH; series 0.2 pF',
  'a loop between two stages':
    'shunt 50 Ω; transistor lead 0.6 nH; series 0.3 pF; shunt 3 nH; transistor; series 4 nH; shunt 5 pF',
  'a second stage behind a pad': `transistor; shunt 20 Ω; ${OSCILLATOR}`,
};
const QUIET = {
  'a bare transistor': 'transistor',
  'the first circuit with no feedback': padded('transistor'),
  'a resistor in its feedback': padded('transistor feedback 1 nH + 0.2 pF + 300 Ω'),
  'strong negative feedback': 'transistor feedback 150 Ω',
  'a short common lead': padded('transistor lead 0.1 nH'),
  'a tuned gate, with μ below 1': 'series 1 pF; shunt 5 nH; transistor',
  'three stages behind DC blocks': Array(3).fill('series 2 pF; shunt 5 kΩ; transistor; shunt 60 Ω').join('; '),
};

for (const [name, text] of Object.entries(OSCILLATING)) {
  test(`it oscillates, as in ngspice: ${name}`, () => {
    const parts = ladderOf(text, phemt);
    const { grows, frequency } = transient(parts);
    const { oscillations, stable } = stabilityOf(parts);
    assert.ok(grows && !stable);
    assert.ok(oscillations.some((found) => Math.abs(found / frequency - 1) < 0.02));
  });
}

for (const [name, text] of Object.entries(QUIET)) {
  test(`it rings down, as in ngspice: ${name}`, () => {
    const parts = ladderOf(text, phemt);
    const { oscillations, undecided } = stabilityOf(parts);
    assert.equal(transient(parts).grows, false);
    assert.deepEqual([...oscillations, ...undecided], []);
  });
}

test('the feedback resistor at which the verdict turns is the one at which ngspice does, within 5 %', () => {
  const withOhms = (ohms) => ladderOf(padded(`transistor feedback 1 nH + 0.2 pF + ${ohms} Ω`), phemt);
  let low = 1;
  let high = 300;
  while (high - low > 0.1) {
    const middle = (low + high) / 2;
    if (stabilityOf(withOhms(middle)).oscillations.length > 0) low = middle;
    else high = middle;
  }
  assert.equal(transient(withOhms(0.95 * low)).grows, true);
  assert.equal(transient(withOhms(1.05 * low)).grows, false);
});
