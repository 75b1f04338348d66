// The netlist engine beside ngspice, on an amplifier that no ladder can express.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { test } from 'node:test';
import { deviceAt, simulateNetlist } from 'lna-elements/core';
import { fetNetwork } from '../support/circuits.js';
import { near } from '../support/core.js';
import { FET } from '../support/nodal.js';
import { c, db } from '../support/physics.js';

const BOLTZMANN = 1.380649e-23;
const FREQUENCIES = [0.3e9, 2e9, 7e9];
const KINDS = { R: 'resistor', L: 'inductor', C: 'capacitor' };

/** Two stages on one poorly bypassed supply, with two source leads that share a via, and a track in the feedback. */
const CIRCUIT = `C1 in g1 10e-12; L1 g1 gate 15e-9; C2 gate 0 20e-12; R1 gate supply 2200; Q1 g1 d1 s1
  L2 s1 via 0.4e-9; L3 s1 via 0.7e-9; L4 via 0 0.2e-9; L5 d1 supply 8e-9; C3 supply 0 3e-12; R2 supply 0 47
  R3 d1 f1 680; T1 f1 f2 90 30e-12; C4 f2 g1 2e-12; C5 d1 g2 4e-12; R4 g2 0 330; Q2 g2 d2 via
  L6 d2 supply 12e-9; C6 d2 out 8e-12`
  .split(/[;\n]/)
  .map((line) => line.trim().split(' '));

function elementOf([name, first, second, value, delay]) {
  if (name[0] === 'Q') {
    return { kind: 'transistor', network: fetNetwork(FREQUENCIES), input: first, output: second, common: value };
  }
  if (name[0] !== 'T') return { kind: KINDS[name[0]], value: Number(value), nodes: [first, second] };
  const ports = [first, second].map((node) => [node, '0']);
  return { kind: 'line', z0: Number(value), degrees: 360e9 * delay, frequency: 1e9, ports };
}

/** In ngspice 39, a resistor's noise follows `dtemp`. */
function spiceOf([name, first, second, value, delay]) {
  if (name[0] === 'T') return `${name} ${first} 0 ${second} 0 Z0=${value} TD=${delay}`;
  if (name[0] !== 'Q') return `${name} ${first} ${second} ${value}`;
  return `C${name} ${first} x${name} ${FET.cgs}
    Ri${name} x${name} ${value} ${FET.ri}
    G${name} ${second} ${value} ${first} x${name} ${FET.gm}
    Rds${name} ${second} ${value} ${FET.rds} dtemp=${FET.td - 290}`;
}

function ngspice(frequency) {
  const deck = `bench
    ${CIRCUIT.map(spiceOf).join('\n')}
    Vs source 0 dc 0 ac 2
    Rs source in 50
    Rl out 0 50 noisy=0
    .options temp=16.85 tnom=16.85 noopac
    .control
    set numdgt=12
    ac lin 1 ${frequency} ${frequency}
    print real(v(out)) imag(v(out)) real(v(in)) imag(v(in))
    noise v(out) Vs lin 1 ${frequency} ${frequency}
    print onoise_spectrum
    quit
    .endc
    .end`.replace(/^ +/gm, '');
  const output = execFileSync('ngspice', ['-b'], { input: deck, encoding: 'utf8', stdio: 'pipe' });
  const printed = [...output.matchAll(/^(?:real|imag|onoise).* = (\S+)$/gm)].map(([, value]) => Number(value));
  const [outRe, outIm, inRe, inIm, noise] = printed;
  assert.ok(noise > 0, output);
  const nfDb = db(noise ** 2 / (BOLTZMANN * 290 * 50 * (outRe ** 2 + outIm ** 2)));
  return { s21: c(outRe, outIm), s11: c(inRe - 1, inIm), nfDb };
}

test('gain, match and noise figure agree with ngspice', () => {
  const { network, nfDb } = simulateNetlist({ ports: ['in', 'out'], elements: CIRCUIT.map(elementOf) }, FREQUENCIES);
  FREQUENCIES.forEach((frequency, point) => {
    const theirs = ngspice(frequency);
    near(deviceAt(network, frequency).s21, theirs.s21, 1e-6);
    near(deviceAt(network, frequency).s11, theirs.s11, 1e-6);
    near(nfDb[point], theirs.nfDb, 1e-4);
  });
});
