import type { Device } from '../../../core/two-ports/device.js';
import { angleDegrees, magnitude, type Complex } from '../../../core/values/complex.js';

function polar(value: Complex): string {
  return `${magnitude(value)} ${angleDegrees(value)}`;
}

/** A datasheet's values as a Touchstone file of one frequency. */
export function datasheetFile({ s11, s21, s12, s22, z0, noise }: Device, frequency: number): string {
  const lines = [`# Hz S MA R ${z0}`, `${frequency} ${[s11, s21, s12, s22].map(polar).join(' ')}`];
  if (noise) lines.push(`${frequency} ${noise.fminDb} ${polar(noise.gammaOpt)} ${noise.rnOhms / z0}`);
  return `${lines.join('\n')}\n`;
}
