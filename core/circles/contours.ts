import { otherPlane, type Device, type Plane } from '../two-ports/device.js';
import { gainCircle, type GainKind } from '../two-ports/gain.js';
import type { Locus } from '../two-ports/locus.js';
import { mapToOtherPlane } from '../two-ports/mapping.js';
import { noiseMeasureCircle } from '../two-ports/noise-measure.js';
import { noiseCircle } from '../two-ports/noise.js';
import type { OperatingPoint } from '../two-ports/operating-point.js';
import { isPassive, vswrCircle } from '../two-ports/reflections.js';
import type { Complex } from '../values/complex.js';
import { defaultGainLevels, defaultNoiseLevels } from './levels.js';

export type Family = 'noise' | GainKind | 'measure' | 'vswr-in' | 'vswr-out';

/** One circle of a family. */
export interface Contour {
  family: Family;
  level: number;
  plane: Plane;
  /** Whether it was carried here from the other plane. */
  mapped: boolean;
  /** Undefined where no passive termination reaches the level. */
  locus?: Locus;
}

export interface ContourRequest {
  /** Noise and gain levels that are left out are chosen to suit the device. */
  levels: Partial<Record<Family, number[]>>;
  startFrom: Plane;
  unilateral: boolean;
  /** Also carry the starting plane's circles into the other plane. */
  mapped: boolean;
}

/** `model` is the device, or in a unilateral design the device without its feedback. */
export function findContours(
  model: Device,
  point: OperatingPoint,
  { levels, startFrom, unilateral, mapped }: ContourRequest,
): Contour[] {
  const family = (
    name: Family,
    plane: Plane,
    locusAt: (level: number) => Locus | undefined,
    defaults = (): number[] => [],
  ): Contour[] =>
    [...new Set(levels[name] ?? defaults())].map((level) => ({
      family: name,
      level,
      plane,
      mapped: false,
      locus: locusAt(level),
    }));
  const gains = (kind: GainKind, plane: Plane): Contour[] =>
    family(
      kind,
      plane,
      (level) => gainCircle(model, kind, level),
      () => defaultGainLevels(model, kind),
    );
  const vswrCirclesOf = (port: Complex | undefined) => (level: number) =>
    port && isPassive(port) ? vswrCircle(port, level) : undefined;

  const noises = (): Contour[] =>
    family(
      'noise',
      'source',
      (level) => noiseCircle(model, level),
      () => defaultNoiseLevels(model),
    );

  const own = [
    ...(model.noise ? noises() : []),
    ...gains(unilateral ? 'source' : 'available', 'source'),
    ...(model.noise ? family('measure', 'source', (level) => noiseMeasureCircle(model, level)) : []),
    ...family('vswr-in', 'source', vswrCirclesOf(point.gammaIn)),
    ...gains(unilateral ? 'load' : 'operating', 'load'),
    ...family('vswr-out', 'load', vswrCirclesOf(point.gammaOut)),
  ];
  // Without feedback a whole plane maps to one point.
  if (!mapped || unilateral) return own;

  const carried = own.flatMap((contour) => {
    // A VSWR circle moves with the very termination that its image would be used to choose.
    const isMappable = contour.plane === startFrom && !contour.family.startsWith('vswr');
    const locus = isMappable && contour.locus && mapToOtherPlane(model, contour.locus, startFrom);
    return locus ? [{ ...contour, plane: otherPlane(startFrom), mapped: true, locus }] : [];
  });
  // Two families of gain circles in one plane cannot be told apart at a glance.
  const displaced: Family = startFrom === 'source' ? 'operating' : 'available';
  return [...own.filter((contour) => contour.family !== displaced), ...carried];
}
