import { InputError } from '../../../core/errors.js';
import type { Substrate } from '../../../core/lines/substrate.js';
import { COPPER_OUNCE } from '../../../core/values/constants.js';
import { choice, type Codec } from '../input/codecs.js';

export type PresetName = 'fr4' | 'ro4350b' | 'ro4003c' | 'duroid5880' | 'alumina';

interface Preset {
  title: string;
  er: number;
  lossTangent: number;
  /** A common height and metal, to start from. */
  height: number;
  thickness: number;
  erTolerance: number;
  note: string;
}

const DESIGN_VALUE = 'εr is the maker’s design value, not the lower process value of';

export const PRESETS: Record<PresetName, Preset> = {
  fr4: {
    title: 'FR-4',
    er: 4.4,
    lossTangent: 0.02,
    height: 1.6e-3,
    thickness: COPPER_OUNCE,
    erTolerance: 0.3,
    note: 'FR-4 varies with maker, weave and frequency, so ask your board house for its εr.',
  },
  ro4350b: {
    title: 'RO4350B',
    er: 3.66,
    lossTangent: 0.0037,
    height: 0.508e-3,
    thickness: COPPER_OUNCE,
    erTolerance: 0.05,
    note: `${DESIGN_VALUE} 3.48. The loss tangent is for 10 GHz.`,
  },
  ro4003c: {
    title: 'RO4003C',
    er: 3.55,
    lossTangent: 0.0027,
    height: 0.508e-3,
    thickness: COPPER_OUNCE,
    erTolerance: 0.05,
    note: `${DESIGN_VALUE} 3.38. The loss tangent is for 10 GHz.`,
  },
  duroid5880: {
    title: 'RT/duroid 5880',
    er: 2.2,
    lossTangent: 0.0009,
    height: 0.7874e-3,
    thickness: COPPER_OUNCE,
    erTolerance: 0.02,
    note: 'The values are for 10 GHz.',
  },
  alumina: {
    title: 'Alumina, 99.5 %',
    er: 9.8,
    lossTangent: 0.0001,
    height: 0.635e-3,
    thickness: 5e-6,
    erTolerance: 0.2,
    note: 'The metal is taken as copper. For gold, set the resistivity to 2.44e-8.',
  },
};

export const PRESET_NAMES = Object.keys(PRESETS) as PresetName[];

/** Also takes a name as its maker writes it, such as "FR-4" or "RT/duroid 5880". */
export const presetCodec: Codec<PresetName> = {
  read: (raw) =>
    PRESET_NAMES.find(
      (name) =>
        name ===
        String(raw)
          .toLowerCase()
          .replace(/^rt\W|[^a-z\d]/g, ''),
    ) ?? choice(...PRESET_NAMES).read(raw),
  write: (name) => name,
};

/** A bare number is in metres, and nobody's board is that thick. */
export const BOARD_SIZE = { atMost: 0.1 };

/** The substrate that an element's inputs describe, with its gaps filled from a preset or from another substrate. */
export function substrateOf(given: Partial<Substrate>, filler: PresetName | Substrate | undefined): Substrate {
  const base: Partial<Substrate> | undefined = typeof filler === 'string' ? PRESETS[filler] : filler;
  const { er = base?.er, height = base?.height, thickness = base?.thickness, lossTangent = base?.lossTangent } = given;
  if (er === undefined) throw new InputError('missing-value', 'εr is missing.', { field: 'er' });
  if (height === undefined)
    throw new InputError('missing-value', 'The substrate’s height is missing. Give it like 0.8 mm or 31 mil.', {
      field: 'height',
    });
  const { resistivity = base?.resistivity, roughness = base?.roughness } = given;
  return { er, height, thickness, lossTangent, resistivity, roughness };
}
