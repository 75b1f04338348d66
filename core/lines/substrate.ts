import { checked } from '../values/check.js';

/** `er` and `lossTangent` are taken not to vary with frequency. */
export interface Substrate {
  er: number;
  height: number;
  /** Of the strip; 0 by default, which still has skin-effect loss. */
  thickness?: number;
  /** 0 by default. */
  lossTangent?: number;
  /** In Ω·m; copper's by default. */
  resistivity?: number;
  /** Rms; 0 by default. */
  roughness?: number;
}

const COPPER_RESISTIVITY = 1.72e-8;

/** With its defaults filled in. */
export function checkedSubstrate({
  er,
  height,
  thickness = 0,
  lossTangent = 0,
  resistivity = COPPER_RESISTIVITY,
  roughness = 0,
}: Substrate): Required<Substrate> {
  return {
    er: checked(er, 'εr', { atLeast: 1, atMost: 1000 }, 'er'),
    height: checked(height, 'The height', { above: 0 }, 'height'),
    thickness: checked(thickness, 'The thickness', { atLeast: 0 }, 'thickness'),
    lossTangent: checked(lossTangent, 'The loss tangent', { atLeast: 0, atMost: 1 }, 'lossTangent'),
    resistivity: checked(resistivity, 'The resistivity', { atLeast: 0 }, 'resistivity'),
    roughness: checked(roughness, 'The roughness', { atLeast: 0 }, 'roughness'),
  };
}
