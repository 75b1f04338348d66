// Networks whose sweeps are known from physics, as Touchstone text.

/** `points` frequencies from `low` to `high`, evenly spaced. */
export const evenly = (low, high, points) =>
  Array.from({ length: points }, (_, point) => low + ((high - low) * point) / (points - 1));

/** `row` gives the dB and degrees of S11, S21, S12 and S22 at a frequency. */
export const twoPort = (frequencies, row, z0 = 50) =>
  [`# Hz S DB R ${z0}`, ...frequencies.map((hertz) => [hertz, ...row(hertz)].join(' '))].join('\n');

/** A matched pad of `lossDb` with a line of `delay` seconds. */
export const delayedPad = (frequencies, lossDb, delay, z0) =>
  twoPort(frequencies, (hertz) => [-300, 0, -lossDb, -360 * hertz * delay, -lossDb, -360 * hertz * delay, -300, 0], z0);

/** An amplifier whose gain in dB is `gainAt` a frequency. Its reflections are −20 dB, and turn with frequency. */
export const amplifier = (frequencies, gainAt) =>
  twoPort(frequencies, (hertz) => [
    -20,
    -hertz / 1e8,
    gainAt(hertz),
    -hertz / 1e8,
    -40,
    -hertz / 1e8,
    -20,
    -hertz / 1e8,
  ]);
