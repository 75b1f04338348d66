import { InputError } from '../../../core/errors.js';
import type { Substrate } from '../../../core/lines/substrate.js';
import { COPPER_OUNCE } from '../../../core/values/constants.js';
import { choice, type Codec } from '../input/codecs.js';

export type PresetName =
  'fr4' | 'fr4-thin' | `prepreg-${7628 | 2116 | 3313 | 1080}` | 'ro4350b' | 'ro4003c' | 'duroid5880' | 'alumina';

interface Preset {
  title: string;
  er: number;
  lossTangent: number;
  /** A common height and metal, to start from. */
  height: number;
  thickness: number;
  erTolerance: number;
  /** Whether the height is part of what it is, so that choosing it replaces a height that was given. */
  setsHeight?: boolean;
  note: string;
}

const DESIGN_VALUE = 'εr is the maker’s design value, not the lower process value of';

/** The outer layer of a four-layer board, over its first inner layer. docs/microstrip.md has the sources. */
function prepreg(weave: number, er: number, lossTangent: number, height: number): Preset {
  const title = `Prepreg ${weave}`;
  const note = 'The top layer of a four-layer board, with JLCPCB’s figures. Other houses’ prepregs differ.';
  return { title, er, lossTangent, height, thickness: COPPER_OUNCE, erTolerance: 0.2, setsHeight: true, note };
}

const FR4: Preset = {
  title: 'FR-4',
  er: 4.4,
  lossTangent: 0.02,
  height: 1.6e-3,
  thickness: COPPER_OUNCE,
  erTolerance: 0.3,
  note: 'FR-4 varies with maker, weave and frequency, so ask your board house for its εr.',
};

export const PRESETS: Record<PresetName, Preset> = {
  fr4: FR4,
  'fr4-thin': {
    ...FR4,
    title: 'FR-4, thin',
    er: 4.5,
    height: 0.8e-3,
    setsHeight: true,
    note: 'εr is JLCPCB’s for two layers. Ask your board house for its εr, and for the height without copper.',
  },
  'prepreg-7628': prepreg(7628, 4.4, 0.0168, 0.2104e-3),
  'prepreg-2116': prepreg(2116, 4.16, 0.0168, 0.1164e-3),
  'prepreg-3313': prepreg(3313, 4.1, 0.0168, 0.0994e-3),
  'prepreg-1080': prepreg(1080, 3.91, 0.0178, 0.0764e-3),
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

function bareName(name: unknown): string {
  return String(name)
    .toLowerCase()
    .replace(/^rt\W|[^a-z\d]/g, '');
}

/** Also takes a name as its maker writes it, such as "FR-4" or "RT/duroid 5880". */
export const presetCodec: Codec<PresetName> = {
  read: (raw) => PRESET_NAMES.find((name) => bareName(name) === bareName(raw)) ?? choice(...PRESET_NAMES).read(raw),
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
