// The static field across a strip between two grounds on a grounded slab, by the method of moments.
//
// Lengths are in heights of the slab. x runs from the strip's middle, and y upwards from the slab's top. The section is
// symmetric, so only its right half is cut into panels, each with an even charge.
import { solveLinear } from '../values/linear-system.js';

export interface CrossSection {
  width: number;
  gap: number;
  thickness: number;
}

/** Capacitances are per length, over ε0. */
export interface SideGrounds {
  /** What the grounds at the sides add to the strip's capacitance. */
  addedCapacitance: number;
  /** The share of the strip's field that ends on them. */
  share: number;
}

/** A flat piece of a metal's surface. */
interface Panel {
  isUpright: boolean;
  /** Its y or, if it is upright, its x. */
  level: number;
  /** Its ends, along itself. */
  from: number;
  to: number;
  /** Where its potential is held. */
  x: number;
  y: number;
}

const PANELS = { strip: 10, ground: 14, side: 4 };
/** The grounds are cut off at this many times the size of the line, where their charge has died away. */
const GROUND_REACH = 12;
const IMAGES = 10;

export function sideGrounds(section: CrossSection, er: number): SideGrounds {
  const { width, gap, thickness } = section;
  const finest = Math.min(width / 2, gap, 1);
  const reach = GROUND_REACH * (1 + thickness + width + gap);
  const strip = metalPanels(width / 2, -width / 2, thickness, finest, PANELS.strip);
  const all = [...strip, ...metalPanels(width / 2 + gap, reach, thickness, finest, PANELS.ground)];

  const images = imagesIn(er);
  const potentials = all.map((at) => all.map((source) => potentialOf(source, at, images)));
  const chargesOf = (count: number): Float64Array =>
    solveLinear(
      potentials.slice(0, count).map((row) => row.slice(0, count)),
      all.slice(0, count).map((_, index) => (index < strip.length ? 1 : 0)),
    );
  const bothHalves = (charges: Float64Array): number => 2 * charges.reduce((sum, charge) => sum + charge, 0);

  // The strip alone has the same panels, so most of their error drops out of the difference.
  const charges = chargesOf(all.length);
  const onStrip = bothHalves(charges.subarray(0, strip.length));
  return {
    addedCapacitance: onStrip - bothHalves(chargesOf(strip.length)),
    share: -bothHalves(charges.subarray(strip.length)) / onStrip,
  };
}

/** The faces of a metal that runs from its edge for a signed `length`. Panels are finest where the charge crowds. */
function metalPanels(edge: number, length: number, thickness: number, finest: number, count: number): Panel[] {
  const stretch = Math.asinh(Math.sqrt(Math.abs(length) / finest));
  const xAt = (step: number): number => edge + Math.sign(length) * finest * Math.sinh((stretch * step) / count) ** 2;
  const face = (y: number): Panel[] =>
    Array.from({ length: count }, (_, step) => ({
      isUpright: false,
      level: y,
      from: xAt(step),
      to: xAt(step + 1),
      x: xAt(step + 0.5),
      y,
    }));
  if (thickness === 0) return face(0);

  const yAt = (step: number): number => thickness * Math.sin((Math.PI * step) / (2 * PANELS.side)) ** 2;
  const side = Array.from({ length: PANELS.side }, (_, step) => ({
    isUpright: true,
    level: edge,
    from: yAt(step),
    to: yAt(step + 1),
    x: edge,
    y: yAt(step + 0.5),
  }));
  return [...face(0), ...side, ...face(thickness)];
}

/** The strengths of a unit charge's images. The first is its mirror in the slab's top, and each is 2 heights deeper. */
function imagesIn(er: number): number[] {
  const reflection = (er - 1) / (er + 1);
  if (reflection === 0) return [0, -1];
  const images = [-reflection];
  for (let depth = 1; depth < IMAGES; depth++) images.push(-(1 - reflection ** 2) * (-reflection) ** (depth - 1));
  // The last stands for all that are left, so that the charges add up to nothing and the far field dies away.
  return [...images, -1 - images.reduce((sum, strength) => sum + strength)];
}

/** Of a unit charge on the panel and one on its twin in the left half, over 1/ε0. */
function potentialOf(source: Panel, { x, y }: Panel, images: number[]): number {
  let sum = meanLogDistance(source, x, y) + meanLogDistance(source, -x, y);
  for (let depth = 0; depth < images.length; depth++) {
    // Mirroring the point is the same as mirroring the charge.
    const mirrored = -y - 2 * depth;
    sum += images[depth] * (meanLogDistance(source, x, mirrored) + meanLogDistance(source, -x, mirrored));
  }
  return -sum / (2 * Math.PI);
}

function meanLogDistance({ isUpright, level, from, to }: Panel, x: number, y: number): number {
  const along = isUpright ? y : x;
  const across = Math.abs((isUpright ? x : y) - level);
  return (logIntegral(to - along, across) - logIntegral(from - along, across)) / (to - from);
}

/** ∫ ln √(u² + d²) du. */
function logIntegral(u: number, d: number): number {
  return u === 0 ? 0 : u * (Math.log(u * u + d * d) / 2 - 1) + d * Math.atan2(u, d);
}
