// A two-port's S-parameters in the layout of `Network.s`, for inner loops. Tests hold these to the readable forms.

/** Δ = S11·S22 − S12·S21, for the matrix that starts at `at`. */
export function deltaRe(s: Float64Array, at: number): number {
  return s[at] * s[at + 6] - s[at + 1] * s[at + 7] - (s[at + 2] * s[at + 4] - s[at + 3] * s[at + 5]);
}

export function deltaIm(s: Float64Array, at: number): number {
  return s[at] * s[at + 7] + s[at + 1] * s[at + 6] - (s[at + 2] * s[at + 5] + s[at + 3] * s[at + 4]);
}

/** Where each real part stands among a row's eight numbers. */
export const S11 = 0;
export const S12 = 2;
export const S21 = 4;
export const S22 = 6;

/** |Sij|². */
export function powerAt(s: Float64Array, point: number, entry: number): number {
  return s[8 * point + entry] ** 2 + s[8 * point + entry + 1] ** 2;
}
