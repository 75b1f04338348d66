import { S11, S12, S21, S22 } from '../../networks/flat.js';
import type { Warnings } from './warnings.js';

/** Below this size, an S-parameter is a stand-in for zero. No instrument or model gives it in every row. */
const NOTHING = 1e-9;

/** An analyser that measures one way only fills S12 and S22 with zeros or with copies, and some vendors with a constant. */
export function warnOfPlaceholders(s: Float64Array, warnings: Warnings): void {
  const everyRow = (test: (at: number) => boolean): boolean => {
    for (let at = 0; at < s.length; at += 8) if (!test(at)) return false;
    return true;
  };
  const isConstant = (entry: number): boolean =>
    everyRow((at) => s[at + entry] === s[entry] && s[at + entry + 1] === s[entry + 1]);
  const isNothing = (entry: number): boolean =>
    everyRow((at) => Math.hypot(s[at + entry], s[at + entry + 1]) < NOTHING);
  const varies = s.length >= 24 && !isConstant(S21);
  const hasGain = s.length > 0 && everyRow((at) => Math.hypot(s[at + S21], s[at + S21 + 1]) > 1.5);
  const copiesS21 = hasGain && everyRow((at) => s[at + S12] === s[at + S21] && s[at + S12 + 1] === s[at + S21 + 1]);

  const suspects = [
    (isNothing(S12) && !isNothing(S21)) || (varies && isConstant(S12)) || copiesS21 ? 'S12' : '',
    (isNothing(S22) && !isNothing(S11) && isNothing(S12)) || (varies && isConstant(S22) && !isConstant(S11))
      ? 'S22'
      : '',
  ].filter(Boolean);
  if (suspects.length === 0) return;
  const how = copiesS21 ? 'is a copy of S21' : `${suspects.length > 1 ? 'are' : 'is'} the same in every row`;
  warnings.add(
    'placeholder',
    `${copiesS21 ? 'S12' : suspects.join(' and ')} ${how}, and may not have been measured. Stability and the output match cannot then be trusted.`,
  );
}
