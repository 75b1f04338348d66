// A second account of a ladder, which shares no algebra with the engine: nodal analysis, with a noise current beside
// each loss.
import { abs, add, c, conj, db, div, mul, polar, sub } from './physics.js';

const ONE = c(1);
const neg = (a) => sub(c(0), a);

export function impedanceOf(part, frequency) {
  const omega = 2 * Math.PI * frequency;
  if (part.kind === 'branch') {
    const each = part.of.map((inner) => impedanceOf(inner, frequency));
    return part.wiring === 'series' ? each.reduce(add) : div(ONE, each.map((z) => div(ONE, z)).reduce(add));
  }
  if (part.kind === 'resistor') return c(part.value);
  if (part.kind.endsWith('stub')) {
    const tan = Math.tan((part.degrees * Math.PI * frequency) / (180 * part.frequency));
    return c(0, part.kind === 'short-stub' ? part.z0 * tan : -part.z0 / tan);
  }
  const x = part.kind === 'inductor' ? omega * part.value : -1 / (omega * part.value);
  const z = c(Math.abs(x) / (part.q ?? Infinity), x);
  const parasitic = c(0, -x * (part.selfResonance / frequency) ** (part.kind === 'inductor' ? 2 : -2));
  if (!part.selfResonance) return z;
  return part.kind === 'inductor' ? div(mul(z, parasitic), add(z, parasitic)) : add(z, parasitic);
}

/** A FET of Pospieszalski's kind: ri in series with cgs at 290 K, and rds at td. */
export const FET = { cgs: 0.5e-12, ri: 4, gm: 0.06, rds: 200, td: 2000 };

/** Its S-parameters from its admittances, and its noise parameters from Pospieszalski, 1989. */
export function fetRow(frequency, { cgs, ri, gm, rds, td } = FET) {
  const omega = 2 * Math.PI * frequency;
  const toGamma = (z) => div(sub(z, c(50)), add(z, c(50)));
  const gate = c(ri, -1 / (omega * cgs));
  const s21 = div(mul(c(0, (2 * gm) / (omega * cgs)), c((50 * rds) / (50 + rds))), add(gate, c(50)));
  const ratio = (omega * cgs) / gm;
  const tmin =
    2 * ratio * Math.sqrt((ri * 290 * td) / rds + ((ratio * ri * td) / rds) ** 2) + (2 * ratio ** 2 * ri * td) / rds;
  const zOpt = c(Math.sqrt((ri * 290 * rds) / (ratio ** 2 * td) + ri ** 2), 1 / (omega * cgs));
  const rnOhms = ri + (td / 290 / rds / gm ** 2) * (1 + (omega * cgs * ri) ** 2);
  return {
    frequency,
    s: [
      [toGamma(gate), c(0)],
      [s21, toGamma(c(rds))],
    ],
    fminDb: db(1 + tmin / 290),
    gammaOpt: toGamma(zOpt),
    rnOhms,
  };
}

/** By Gauss and Jordan's method. */
function solve(matrix, right) {
  let determinant = ONE;
  const rows = matrix.map((row, i) => [...row, ...right.map((column) => column[i])]);
  rows.forEach((_, k) => {
    const pivot = rows.slice(k).reduce((best, row, i) => (abs(row[k]) > abs(rows[best][k]) ? k + i : best), k);
    [rows[k], rows[pivot]] = [rows[pivot], rows[k]];
    determinant = mul(determinant, pivot === k ? rows[k][k] : neg(rows[k][k]));
    rows[k] = rows[k].map((value) => div(value, rows[k][k]));
    rows.forEach((row, i) => i !== k && (rows[i] = row.map((value, j) => sub(value, mul(row[k], rows[k][j])))));
  });
  return { determinant, volts: right.map((_, column) => rows.map((row) => row[matrix.length + column])) };
}

/**
 * Each `network` in the ladder stands for `FET` or, with `dead`, for 50 Ω on each port.
 * `source` is the source's impedance, which only `nfDb` allows for.
 */
export function analyzeLadder(parts, frequency, { source = c(50), temperature = 290, dead = false } = {}) {
  const stamps = [];
  const noises = [];
  let nodes = 1;
  let node = 0;
  const GROUND = -1;
  const controlled = (from, to, plus, minus, y) =>
    stamps.push([from, plus, y], [from, minus, neg(y)], [to, plus, neg(y)], [to, minus, y]);
  const between = (from, to, z, kelvin = temperature) => {
    controlled(from, to, from, to, div(ONE, z));
    noises.push({ from, to, power: kelvin * div(ONE, z).re });
  };
  for (const part of parts) {
    if (part.placement === 'shunt' || part.kind.endsWith('stub')) {
      between(node, GROUND, impedanceOf(part, frequency));
      continue;
    }
    const next = nodes++;
    if (part.kind === 'line') {
      const { re: cos, im: sin } = polar(1, (part.degrees * frequency) / part.frequency);
      between(node, next, c(0, part.z0 * sin));
      for (const end of [node, next]) between(end, GROUND, c(0, (-part.z0 * sin) / (1 - cos)));
    } else if (part.kind === 'network') {
      const common = part.commonLead ? nodes++ : GROUND;
      if (dead) {
        between(node, common, c(50));
        between(next, common, c(50));
      } else {
        const inner = nodes++;
        between(node, inner, c(0, -1 / (2 * Math.PI * frequency * FET.cgs)));
        between(inner, common, c(FET.ri), 290);
        between(next, common, c(FET.rds), FET.td);
        controlled(next, common, node, inner, c(FET.gm));
      }
      if (part.commonLead) between(common, GROUND, impedanceOf(part.commonLead, frequency));
      if (part.feedback) between(node, next, impedanceOf(part.feedback, frequency));
    } else between(node, next, impedanceOf(part, frequency));
    node = next;
  }

  const injected = (from, to = GROUND) => Array.from({ length: nodes }, (_, i) => c((i === from) - (i === to)));
  const matrixWith = (zs) => {
    const matrix = Array.from({ length: nodes }, () => injected(GROUND));
    for (const [i, j, y] of [...stamps, [0, 0, div(ONE, zs)], [node, node, c(1 / 50)]])
      if (i >= 0 && j >= 0) matrix[i][j] = add(matrix[i][j], y);
    return matrix;
  };
  const matched = solve(matrixWith(c(50)), [injected(0), injected(node)]);
  const [forward, backward] = matched.volts.map((volts) => volts.map((v) => mul(v, c(2 / 50))));
  const [fromSource, ...fromLosses] = solve(matrixWith(source), [
    injected(0),
    ...noises.map(({ from, to }) => injected(from, to)),
  ]).volts.map((volts) => mul(volts[node], conj(volts[node])).re);
  const added = noises.reduce((sum, { power }, i) => sum + power * fromLosses[i], 0);
  return {
    determinant: matched.determinant,
    s11: sub(forward[0], ONE),
    s21: forward[node],
    s12: backward[0],
    s22: sub(backward[node], ONE),
    nfDb: db(1 + added / (290 * div(ONE, source).re * fromSource)),
  };
}
