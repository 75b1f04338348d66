import { S11, S12, S21, S22 } from '../../networks/flat.js';
import type { Warnings } from './warnings.js';

/** Below this size, an S-parameter is a stand-in for zero. No instrument or model gives it in every row. */
const NOTHING = 1e-9;
/** With more gain than this, a two-port is an amplifier, and its S12 cannot be the same as its S21. */
const AMPLIFIER_S21 = 1.5;
/** In fewer rows, a constant may be chance. */
const FEWEST_ROWS = 3;
const ROW = 8;

/** An analyser that measures one way fills the rest with zeros or copies, and some vendors with a constant. */
export function warnOfPlaceholders(s: Float64Array, warnings: Warnings): void {
  const everyRow = (test: (at: number) => boolean): boolean => {
    for (let at = 0; at < s.length; at += ROW) if (!test(at)) return false;
    return true;
  };
  const size = (at: number): number => Math.hypot(s[at], s[at + 1]);
  const areSame = (at: number, other: number): boolean => s[at] === s[other] && s[at + 1] === s[other + 1];
  const isConstant = (entry: number): boolean => everyRow((at) => areSame(at + entry, entry));
  const isNothing = (entry: number): boolean => everyRow((at) => size(at + entry) < NOTHING);

  const varies = s.length >= FEWEST_ROWS * ROW && !isConstant(S21);
  const isOneWay = isNothing(S12) && !isNothing(S21);
  const copiesS21 = everyRow((at) => size(at + S21) > AMPLIFIER_S21 && areSame(at + S12, at + S21));
  // An ideal line or attenuator has no reflection at either port, so a reflection is judged beside the other.
  const isStandIn = (entry: number, other: number): boolean =>
    (isNothing(entry) && isNothing(S12) && (varies || !isNothing(other))) ||
    (varies && isConstant(entry) && !isConstant(other));

  const constants = [];
  if (isStandIn(S11, S22)) constants.push('S11');
  if (isOneWay || (varies && isConstant(S12))) constants.push('S12');
  if (isStandIn(S22, S11)) constants.push('S22');
  const findings = [];
  if (constants.length > 0)
    findings.push(`${constants.join(' and ')} ${constants.length > 1 ? 'are' : 'is'} the same in every row`);
  if (copiesS21) findings.push('S12 is a copy of S21');
  if (findings.length === 0) return;
  const names = new Set(copiesS21 ? [...constants, 'S12'] : constants);
  warnings.addPlaceholders([...names], `${findings.join(', and ')}, and may not have been measured.`);
}
