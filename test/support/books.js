import { polar } from './physics.js';

const device = (s11, s12, s21, s22, fminDb, gammaOpt, rnOhms) => ({
  s11: polar(...s11),
  s12: polar(...s12),
  s21: polar(...s21),
  s22: polar(...s22),
  z0: 50,
  noise: { fminDb, gammaOpt: polar(...gammaOpt), rnOhms },
});

// Gonzalez, Microwave Transistor Amplifiers, and Pozar, Microwave Engineering.
export const GONZALEZ_431 = device([0.552, 169], [0.049, 23], [1.681, 26], [0.839, -67], 2.5, [0.475, 166], 3.5);
export const GONZALEZ_432 = device([0.6, 146], [0.085, 62], [1.97, 32], [0.52, -63], 3, [0.45, -150], 10);
export const GONZALEZ_434 = device([0.7, -105], [0.11, 20], [3, 75], [0.46, -70], 0.8, [0.7, 55], 47.5);
export const POZAR_125 = device([0.6, -60], [0.05, 26], [1.9, 81], [0.5, -60], 1.6, [0.62, 100], 20);

export function attributesOf({ s11, s12, s21, s22, noise }) {
  const text = ({ re, im }) => `${re}${im < 0 ? '' : '+'}${im}j`;
  const noisy = noise ? ` fmin="${noise.fminDb} dB" gamma-opt="${text(noise.gammaOpt)}" rn="${noise.rnOhms} Ω"` : '';
  return `s11="${text(s11)}" s12="${text(s12)}" s21="${text(s21)}" s22="${text(s22)}"${noisy}`;
}
