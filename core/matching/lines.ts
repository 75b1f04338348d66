// Matches of lines and stubs. Each turns the reflection `from` into `to`, as seen looking back from its far end.
import type { LineKind } from '../circuits/parts.js';
import { abs2, angleDegrees, magnitude, RADIANS_PER_DEGREE, type Complex } from '../values/complex.js';
import { admittanceToGamma, gammaToAdmittance, gammaToVswr } from '../values/reflection.js';
import { NEGLIGIBLE, roots } from './lumped.js';

/** `z` is the impedance over Z0. */
export interface LineSection {
  kind: LineKind;
  z: number;
  degrees: number;
}

export type StubKind = 'open-stub' | 'short-stub';

const NEGLIGIBLE_DEGREES = 1e-5;

/** A line repeats itself every half wave. */
function shortest(degrees: number): number {
  return Math.max(degrees - 180 * Math.floor((degrees + NEGLIGIBLE_DEGREES) / 180), 0);
}

/** The line of Z0 that turns Γ from one angle to another. */
function lineBetween(fromDegrees: number, toDegrees: number): LineSection[] {
  const degrees = shortest((fromDegrees - toDegrees) / 2);
  return degrees > NEGLIGIBLE_DEGREES ? [{ kind: 'line', z: 1, degrees }] : [];
}

function admittanceOf(gamma: Complex): Complex {
  return gammaToAdmittance(gamma, 1) as Complex;
}

/**
 * `count` equal stubs, whose susceptances add up to bring |Γ| to the target's, and a line that turns it there.
 * Pozar, section 5.2.
 */
export function singleStubs(from: Complex, to: Complex, kind: StubKind, count: number): LineSection[][] {
  const { re: g, im: b } = admittanceOf(from);
  const power = abs2(to);
  return roots((power * (1 + g) ** 2 - (1 - g) ** 2) / (1 - power)).map((total) => {
    const degrees = shortest(Math.atan((total - b) / count) / RADIANS_PER_DEGREE + (kind === 'open-stub' ? 0 : 90));
    const needsStub = Math.abs(total - b) >= NEGLIGIBLE && degrees > 0;
    const stubs = Array.from({ length: needsStub ? count : 0 }, (): LineSection => ({ kind, z: 1, degrees }));
    if (magnitude(to) < NEGLIGIBLE) return stubs;
    const afterStubs = admittanceToGamma({ re: g, im: total }, 1);
    return [...stubs, ...lineBetween(angleDegrees(afterStubs), angleDegrees(to))];
  });
}

/** A quarter-wave transformer between two points where the impedance is real, and the lines that reach them. */
export function quarterWaves(from: Complex, to: Complex): LineSection[][] {
  const realPoints = (gamma: Complex): { degrees: number; r: number }[] => {
    const vswr = gammaToVswr(gamma) as number;
    return magnitude(gamma) < NEGLIGIBLE
      ? [{ degrees: angleDegrees(gamma), r: 1 }]
      : [
          { degrees: 0, r: vswr },
          { degrees: 180, r: 1 / vswr },
        ];
  };
  return realPoints(from).flatMap((start) =>
    realPoints(to).map((end): LineSection[] => [
      ...lineBetween(angleDegrees(from), start.degrees),
      { kind: 'line', z: Math.sqrt(start.r * end.r), degrees: 90 },
      ...lineBetween(end.degrees, angleDegrees(to)),
    ]),
  );
}

/**
 * A quarter-wave transformer for the conductance, and a stub of 45° or 135°, whose susceptance is ±Y0.
 * Gonzalez, section 2.5.
 */
export function transformerWithStub(from: Complex, to: Complex, degrees: 45 | 135): LineSection[] {
  const start = admittanceOf(from);
  const end = admittanceOf(to);
  // An open stub is capacitive at 45°, and inductive at 135°.
  const kindFor = (b: number): StubKind => (b > 0 === (degrees === 45) ? 'open-stub' : 'short-stub');
  const stub = (b: number): LineSection[] =>
    Math.abs(b) < NEGLIGIBLE ? [] : [{ kind: kindFor(b), z: 1 / Math.abs(b), degrees }];
  return [...stub(-start.im), { kind: 'line', z: 1 / Math.sqrt(start.re * end.re), degrees: 90 }, ...stub(end.im)];
}
