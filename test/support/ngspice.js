// Runs a circuit in ngspice.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { FET } from './nodal.js';
import { c, db } from './physics.js';

const BOLTZMANN = 1.380649e-23;

/** In ngspice 39, a resistor's noise follows `dtemp`. */
export const FET_MODEL = `.subckt fet g d s
Cgs g x ${FET.cgs}
Ri x s ${FET.ri}
Gm d s g x ${FET.gm}
Rds d s ${FET.rds} dtemp=${FET.td - 290}
.ends`;

/** The numbers that the commands print. */
export function runNgspice(circuit, commands) {
  const deck = `bench
${circuit}
.options temp=16.85 tnom=16.85 noopac
.control
set numdgt=12
${commands}
quit
.endc
.end
`;
  const output = execFileSync('ngspice', ['-b'], { input: deck, encoding: 'utf8', stdio: 'pipe' });
  const numbers = [...output.matchAll(/^(?:real|imag|onoise|v\().* = (\S+)$/gm)].map(([, value]) => Number(value));
  assert.ok(numbers.length > 0, output);
  return numbers;
}

/** Between the nodes `in` and `out`, in 50 Ω. */
export function responseInNgspice(circuit, frequency) {
  const [inRe, inIm, re, im, noise] = runNgspice(
    `${circuit}\nVs source 0 dc 0 ac 2\nRs source in 50\nRl out 0 50 noisy=0`,
    `ac lin 1 ${frequency} ${frequency}
print real(v(in)) imag(v(in)) real(v(out)) imag(v(out))
noise v(out) Vs lin 1 ${frequency} ${frequency}
print onoise_spectrum`,
  );
  const nfDb = db(noise ** 2 / (BOLTZMANN * 290 * 50 * (re * re + im * im)));
  return { s11: c(inRe - 1, inIm), s21: c(re, im), nfDb };
}
