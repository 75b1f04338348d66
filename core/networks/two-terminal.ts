// Between rows that are far apart, a capacitor's or an inductor's S-parameters are far from straight, and interpolating
// them invents loss. Its impedance is simple, though: a resistance, and the reactance of one L and one C.
import { angleDegrees, fromPolar, magnitude, type Complex } from '../values/complex.js';
import { S11, S12, S21, S22 } from './flat.js';
import { complexAt, type Network } from './network.js';
import { fractionPast, rowBelow } from './rows.js';

/** How far a measured part's S-parameters, fixture included, may be from those of a bare impedance. */
const FIXTURE_TOLERANCE = 0.15;
/** The fit is tried on rows this far, by ratio, outside those that it was made from. */
const CHECK_RATIO = 1.5;
/** By how much it may miss the S-parameters there. */
const CHECK_TOLERANCE = 0.05;
/** At 0 Hz, an impedance this many times that of the next row is an open circuit. */
const OPEN_RATIO = 10;
/** From rows further above self-resonance than this, the value of the part cannot be told. */
const MOST_RESONANCE_RATIO = 2;

/** +1 for a part in series between the ports, and −1 for one from the through line to ground. */
type Placement = 1 | -1;
type Curve = (frequency: number) => number;

/** One row, with S21 = fixture / (1 + w) and S11 = ±w·S21, where w is z in series and 1/z in shunt. */
interface PartRow {
  frequency: number;
  z: Complex;
  fixture: Complex;
}

/** The S-parameters between a row and the next, if the network is a two-terminal part that a small circuit fits. */
export function twoTerminalFit(network: Network, row: number): ((frequency: number) => number[]) | undefined {
  const { ports, frequencies, z0 } = network;
  if (ports !== 2 || z0[0] !== z0[1]) return undefined;
  const below = rowBelow(frequencies, frequencies[row] / CHECK_RATIO);
  const above = Math.max(rowBelow(frequencies, frequencies[row + 1] * CHECK_RATIO), row + 2);
  const checkRows = [below, above].filter((other) => other !== row && frequencies[other] > 0);

  for (const placement of [1, -1] as const) {
    const start = partRow(network, row, placement);
    const end = partRow(network, row + 1, placement);
    const checks = checkRows.flatMap((other) => partRow(network, other, placement) ?? []);
    if (!start || !end || checks.length === 0) continue;
    const impedance = start.frequency === 0 ? fitFromDc(start, end, checks[0]) : fitBetween(start, end, checks);
    if (!impedance) continue;

    const misfit = (at: number, part: PartRow): number[] =>
      matrixOf(part.z, part.fixture, placement).map((value, entry) => network.s[8 * at + entry] - value);
    // What the part does not explain, such as a small asymmetry, is carried over so that the curve meets both rows.
    const startMisfit = misfit(row, start);
    const endMisfit = misfit(row + 1, end);
    return (frequency) => {
      const fraction = fractionPast(frequencies, row, frequency);
      const along = (from: number, to: number): number => from + fraction * (to - from);
      const size = along(magnitude(start.fixture), magnitude(end.fixture));
      const fixture = fromPolar(size, along(angleDegrees(start.fixture), angleDegrees(end.fixture)));
      const matrix = matrixOf(impedance(frequency), fixture, placement);
      return matrix.map((value, entry) => value + along(startMisfit[entry], endMisfit[entry]));
    };
  }
  return undefined;
}

function partRow({ frequencies, s }: Network, row: number, placement: Placement): PartRow | undefined {
  const at = (entry: number): Complex => complexAt(s, 8 * row + entry);
  const reflected = mix(at(S11), placement / 2, at(S22), placement / 2);
  const passed = mix(at(S21), 0.5, at(S12), 0.5);
  const fixture = mix(reflected, 1, passed, 1);
  const departures = [distance(fixture, ONE), distance(at(S11), at(S22)), distance(at(S21), at(S12))];
  if (Math.max(...departures) > FIXTURE_TOLERANCE) return undefined;
  const z = placement > 0 ? divide(reflected, passed) : divide(passed, reflected);
  return { frequency: frequencies[row], z, fixture };
}

function matrixOf(z: Complex, fixture: Complex, placement: Placement): number[] {
  const overOnePlusZ = divide(fixture, mix(z, 1, ONE, 1));
  const rest = mix(fixture, 1, overOnePlusZ, -1);
  const passed = placement > 0 ? overOnePlusZ : rest;
  const reflected = placement > 0 ? rest : { re: -overOnePlusZ.re, im: -overOnePlusZ.im };
  return [reflected, passed, passed, reflected].flatMap(({ re, im }) => [re, im]);
}

/** Of a series and a parallel LC through both rows, the one that better foretells the rows outside them. */
function fitBetween(start: PartRow, end: PartRow, checks: PartRow[]): ((frequency: number) => Complex) | undefined {
  const resistance = resistanceBetween(start, end);
  const fits = [asSeries, asParallel].map((form) => {
    const { slope, pole } = fitLc(start, end, form);
    const impedance = (frequency: number): Complex => ({
      re: resistance(frequency),
      im: form(slope * frequency - pole / frequency),
    });
    const misses = checks.map(({ frequency, z }) => distance(share(impedance(frequency)), share(z)));
    // A pole and a slope that are both negative would make a resonance that turns the wrong way.
    const isPassive = slope >= 0 || pole >= 0;
    return {
      impedance,
      worst: Math.max(...misses),
      isGood: isPassive && misses.some((miss) => miss < CHECK_TOLERANCE),
    };
  });
  return fits.filter(({ isGood }) => isGood).sort((a, b) => a.worst - b.worst)[0]?.impedance;
}

/** The 0 Hz row says only whether this is a capacitor or an inductor. Its value comes from the rows above. */
function fitFromDc(dc: PartRow, first: PartRow, second: PartRow): ((frequency: number) => Complex) | undefined {
  const isCapacitor = magnitude(dc.z) > OPEN_RATIO * magnitude(first.z);
  const form = isCapacitor ? asSeries : asParallel;
  // Noise in the rows can make the parasitic come out negative.
  const slope = Math.max(fitLc(first, second, form).slope, 0);
  const pole = (slope * first.frequency - form(first.z.im)) * first.frequency;
  if (!(pole > 0 && slope * first.frequency ** 2 <= MOST_RESONANCE_RATIO ** 2 * pole)) return undefined;

  const resistance = isCapacitor ? () => first.z.re : resistanceBetween(dc, first);
  const impedance = (frequency: number): Complex => ({
    re: resistance(frequency),
    im: form(slope * frequency - pole / frequency),
  });
  return distance(share(impedance(second.frequency)), share(second.z)) < CHECK_TOLERANCE ? impedance : undefined;
}

/** A series LC has the reactance slope·f − pole/f, and a parallel LC has that susceptance. Each undoes itself. */
const asSeries: Curve = (reactance) => reactance;
const asParallel: Curve = (reactance) => -1 / reactance;

function fitLc(low: PartRow, high: PartRow, form: Curve): { slope: number; pole: number } {
  const atLow = form(low.z.im) * low.frequency;
  const atHigh = form(high.z.im) * high.frequency;
  const slope = (atHigh - atLow) / (high.frequency ** 2 - low.frequency ** 2);
  return { slope, pole: slope * low.frequency ** 2 - atLow };
}

/** A power of frequency, as skin effect and dielectric loss are; or a straight line where there is no such power. */
function resistanceBetween(low: PartRow, high: PartRow): Curve {
  const power = Math.log(high.z.re / low.z.re) / Math.log(high.frequency / low.frequency);
  if (low.frequency > 0 && Number.isFinite(power))
    return (frequency) => low.z.re * (frequency / low.frequency) ** power;
  const slope = (high.z.re - low.z.re) / (high.frequency - low.frequency);
  return (frequency) => low.z.re + slope * (frequency - low.frequency);
}

// complex.js is not used here, so that a page with only a Smith chart need not load it.
const ONE = { re: 1, im: 0 };

/** 1 / (1 + z), which is S21 in series and −S11 in shunt. */
function share(z: Complex): Complex {
  return divide(ONE, mix(z, 1, ONE, 1));
}

function mix(a: Complex, ofA: number, b: Complex, ofB: number): Complex {
  return { re: ofA * a.re + ofB * b.re, im: ofA * a.im + ofB * b.im };
}

function distance(a: Complex, b: Complex): number {
  return magnitude(mix(a, 1, b, -1));
}

/** Stands for the impedance of an open circuit. Its square is still finite. */
const OPEN = { re: 1e100, im: 0 };

function divide(a: Complex, b: Complex): Complex {
  const size = b.re ** 2 + b.im ** 2;
  if (size < OPEN.re ** -2) return OPEN;
  return { re: (a.re * b.re + a.im * b.im) / size, im: (a.im * b.re - a.re * b.im) / size };
}
