// An account of a two-port that shares no code and no algebra with the core: it solves for the waves and counts power.
export const c = (re, im = 0) => ({ re, im });
export const polar = (size, degrees) =>
  c(size * Math.cos((degrees * Math.PI) / 180), size * Math.sin((degrees * Math.PI) / 180));
export const add = (a, b) => c(a.re + b.re, a.im + b.im);
export const sub = (a, b) => c(a.re - b.re, a.im - b.im);
export const mul = (a, b) => c(a.re * b.re - a.im * b.im, a.re * b.im + a.im * b.re);
export const conj = (a) => c(a.re, -a.im);
export const abs = (a) => Math.hypot(a.re, a.im);
export const div = (a, b) => mul(mul(a, conj(b)), c(1 / abs(b) ** 2));
export const db = (ratio) => 10 * Math.log10(ratio);
const ONE = c(1);

/** The waves for a unit generator wave: a1 = 1 + Γs·b1, a2 = ΓL·b2 and b = S·a. */
function waves({ s11, s12, s21, s22 }, gammaS, gammaL) {
  const b2PerA1 = div(s21, sub(ONE, mul(s22, gammaL)));
  const gammaIn = add(s11, mul(s12, mul(gammaL, b2PerA1)));
  const a1 = div(ONE, sub(ONE, mul(gammaS, gammaIn)));
  const b2 = mul(b2PerA1, a1);
  return { a1, b1: mul(gammaIn, a1), b2, a2: mul(gammaL, b2), gammaIn };
}

export const gammaIn = (device, gammaL) => waves(device, c(0), gammaL).gammaIn;
export const gammaOut = ({ s11, s12, s21, s22 }, gammaS) => gammaIn({ s11: s22, s12: s21, s21: s12, s22: s11 }, gammaS);

export function powers(device, gammaS, gammaL) {
  const { a1, b1, a2, b2 } = waves(device, gammaS, gammaL);
  return {
    available: 1 / (1 - abs(gammaS) ** 2),
    input: abs(a1) ** 2 - abs(b1) ** 2,
    load: abs(b2) ** 2 - abs(a2) ** 2,
  };
}

export function transducerGain(device, gammaS, gammaL) {
  const { available, load } = powers(device, gammaS, gammaL);
  return load / available;
}

export const availableGain = (device, gammaS) => transducerGain(device, gammaS, conj(gammaOut(device, gammaS)));

export function operatingGain(device, gammaL) {
  const { input, load } = powers(device, c(0), gammaL);
  return load / input;
}

/** From the share of the available power that a port takes, which a lossless match does not change. */
export function vswrAgainst(port, termination) {
  const { available, input } = powers({ s11: port, s12: c(0), s21: c(0), s22: c(0) }, termination, c(0));
  const reflected = Math.sqrt(Math.max(1 - input / available, 0));
  return (1 + reflected) / (1 - reflected);
}

/** F = Fmin + (Rn/Gs)·|Ys − Yopt|², in siemens. */
export function noiseFactor({ z0, noise }, gammaS) {
  const admittance = (gamma) => div(sub(ONE, gamma), mul(add(ONE, gamma), c(z0)));
  const source = admittance(gammaS);
  return 10 ** (noise.fminDb / 10) + (noise.rnOhms / source.re) * abs(sub(source, admittance(noise.gammaOpt))) ** 2;
}

export const noiseMeasure = (device, gammaS) =>
  (noiseFactor(device, gammaS) - 1) / (1 - 1 / availableGain(device, gammaS));

export function pointsOn(locus, count = 12) {
  return Array.from({ length: count }, (_, index) =>
    locus.kind === 'line'
      ? add(locus.point, mul(locus.normal, c(0, (2 * index) / count - 1)))
      : add(locus.center, polar(locus.radius, (360 * (index + 0.3)) / count)),
  );
}

/** The S-parameters of a series impedance between two reference resistances. */
export function seriesImpedance(z, [r1, r2]) {
  const total = add(z, c(r1 + r2));
  const through = div(c(2 * Math.sqrt(r1 * r2)), total);
  return [
    [div(add(z, c(r2 - r1)), total), through],
    [through, div(add(z, c(r1 - r2)), total)],
  ];
}
