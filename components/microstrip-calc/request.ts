import { InputError } from '../../core/errors.js';
import type { LineRequest } from '../../core/microstrip/design.js';
import type { MicrostripCalc } from './microstrip-calc.js';
import { PRESETS, type PresetName } from './presets.js';

/** What belongs to a material. A height or a thickness that was given outlasts a change of preset. */
export const PRESET_INPUTS = ['er', 'lossTangent', 'erTolerance'];

/** The preset that fills the gaps. With an εr of its own and no preset named, there is none. */
export function presetOf(element: MicrostripCalc): PresetName | undefined {
  return element.substrate ?? (element.hasPageInput('er') ? undefined : 'fr4');
}

export function lineRequest(element: MicrostripCalc): LineRequest {
  const name = presetOf(element);
  const preset = name && PRESETS[name];
  const { er = preset?.er, height = preset?.height, thickness = preset?.thickness, lossTangent = preset?.lossTangent, resistivity, roughness } = element;
  if (er === undefined) throw new InputError('missing-value', 'εr is missing.', { field: 'er' });
  if (height === undefined) throw new InputError('missing-value', 'The substrate’s height is missing. Give it like 0.8 mm or 31 mil.', { field: 'height' });

  const { frequency = 1e9, width, z0 = 50, length, degrees = 90, textbook } = element;
  const { widthTolerance = 25e-6, heightTolerance = 10, erTolerance = preset?.erTolerance ?? 0.05 } = element;
  return {
    substrate: { er, height, thickness, lossTangent, resistivity, roughness },
    frequency,
    across: width === undefined ? { z0 } : { width },
    along: length === undefined ? { degrees } : { length },
    tolerances: { width: widthTolerance, height: (height * heightTolerance) / 100, er: erTolerance },
    textbook,
  };
}
