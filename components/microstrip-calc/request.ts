import type { LineRequest } from '../../core/requests/line-design.js';
import type { MicrostripCalc } from './microstrip-calc.js';
import { PRESETS, substrateOf, type PresetName } from '../shared/microstrip/presets.js';

/** What belongs to a material. A height or a thickness that was given outlasts a change of preset. */
export const PRESET_INPUTS = ['er', 'lossTangent', 'erTolerance'];

/** The preset that fills the gaps. With an εr of its own or a substrate to follow, and no preset named, there is none. */
export function presetOf(element: MicrostripCalc): PresetName | undefined {
  return element.substrate ?? (element.hasPageInput('er') || element.followed?.substrate ? undefined : 'fr4');
}

export function lineRequest(element: MicrostripCalc): LineRequest {
  const name = presetOf(element);
  const preset = name && PRESETS[name];
  const { followed, resistivity, roughness } = element;
  const substrate = substrateOf(element, name ?? followed?.substrate);
  const {
    frequency = followed?.frequency ?? 1e9,
    width,
    z0 = followed?.z0 ?? 50,
    length,
    degrees = followed?.degrees ?? 90,
    textbook,
  } = element;
  const { widthTolerance = 25e-6, heightTolerance = 10, erTolerance = preset?.erTolerance ?? 0.05 } = element;
  return {
    substrate: { ...substrate, resistivity, roughness },
    frequency,
    across: width === undefined ? { z0 } : { width },
    along: length === undefined ? { degrees } : { length },
    tolerances: { width: widthTolerance, height: (substrate.height * heightTolerance) / 100, er: erTolerance },
    textbook,
  };
}
