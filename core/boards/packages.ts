// Land patterns of transistors. There are no formulas here, so that the elements may import it.
import { InputError } from '../errors.js';
import type { Box, PinRole } from './board.js';

export const PACKAGE_NAMES = ['SOT-343', 'TSFP-4', 'SOT-143', 'SOT-23', 'SOT-89', 'micro-X'] as const;
export type PackageName = (typeof PACKAGE_NAMES)[number];

export interface Pinout {
  package: PackageName;
  /** A letter for each pin, from pin 1: B, G or I for the input; C, D or O for the output; E, S or N for the common. */
  pins: string;
}

export const USUAL_PINOUT: Pinout = { package: 'SOT-343', pins: 'BECE' };

/** Seen from above, in metres, with y upwards and the middle of the body at 0, 0. Pins count anticlockwise. */
export interface LandPattern {
  body: Box;
  /** From pin 1. */
  pads: Box[];
  /** More land that belongs to a pin, counted from 1. */
  tab?: { pin: number; box: Box };
}

/** By its middle and its size, in millimetres. */
function land(x: number, y: number, width: number, height: number): Box {
  return { x: (x - width / 2) / 1e3, y: (y - height / 2) / 1e3, width: width / 1e3, height: height / 1e3 };
}

export const PACKAGES: Record<PackageName, LandPattern> = {
  // Leads 1.3 mm apart. Pin 2 is 0.6 mm wide and not 0.3 mm, and its middle is 0.15 mm further in.
  'SOT-343': {
    body: land(0, 0, 1.25, 2),
    pads: [
      land(-0.9, 0.65, 0.8, 0.6),
      land(-0.9, -0.5, 0.8, 0.9),
      land(0.9, -0.65, 0.8, 0.6),
      land(0.9, 0.65, 0.8, 0.6),
    ],
  },
  // Flat leads 1 mm apart, and 1.2 mm from tip to tip.
  'TSFP-4': {
    body: land(0, 0, 0.8, 1.4),
    pads: [land(-0.5, 0.5, 0.5, 0.4), land(-0.5, -0.5, 0.5, 0.4), land(0.5, -0.5, 0.5, 0.4), land(0.5, 0.5, 0.5, 0.4)],
  },
  // Leads 1.9 mm apart. Pin 1 is the wide one, and its middle is 0.2 mm further in.
  'SOT-143': {
    body: land(0, 0, 1.3, 2.9),
    pads: [land(-1, 0.75, 0.8, 1), land(-1, -0.95, 0.8, 0.6), land(1, -0.95, 0.8, 0.6), land(1, 0.95, 0.8, 0.6)],
  },
  'SOT-23': {
    body: land(0, 0, 1.3, 2.9),
    pads: [land(-1, 0.95, 1, 0.6), land(-1, -0.95, 1, 0.6), land(1, 0, 1, 0.6)],
  },
  // Leads 1.5 mm apart. The middle one runs under the body to the tab.
  'SOT-89': {
    body: land(0, 0, 2.5, 4.5),
    pads: [land(-1.95, 1.5, 1.3, 0.9), land(-1.85, 0, 1.5, 0.9), land(-1.95, -1.5, 1.3, 0.9)],
    tab: { pin: 2, box: land(0.45, 0, 3.1, 1.8) },
  },
  // Four flat leads in a cross, from a body of 1.8 to 2.2 mm.
  'micro-X': {
    body: land(0, 0, 2, 2),
    pads: [land(-1.5, 0, 1.4, 0.8), land(0, -1.5, 0.8, 1.4), land(1.5, 0, 1.4, 0.8), land(0, 1.5, 0.8, 1.4)],
  },
};

/** For a passive two-port or a transformer: port 1, port 2 and their common terminal. It is no maker's package. */
export const TWO_PORT_PATTERN: LandPattern = {
  body: land(0, -0.2, 2, 1.25),
  pads: [land(-0.9, 0, 0.6, 0.6), land(0.9, 0, 0.6, 0.6), land(0, -0.8, 0.6, 0.6)],
};

const LETTERS: Record<PinRole, string> = { input: 'BGI', output: 'CDO', common: 'ESN' };
const ROLES = Object.keys(LETTERS) as PinRole[];

/** From pin 1. It refuses a pinout that no transistor has. */
export function rolesOf({ package: name, pins }: Pinout): PinRole[] {
  if (!PACKAGE_NAMES.includes(name)) {
    throw new InputError('bad-value', `The package must be one of ${PACKAGE_NAMES.join(', ')}.`, { field: 'package' });
  }
  const count = PACKAGES[name].pads.length;
  const letters = [...String(pins).toUpperCase()];
  const roles = letters.flatMap((letter) => ROLES.filter((role) => LETTERS[role].includes(letter)));
  const hasOne = (wanted: PinRole): boolean => roles.filter((role) => role === wanted).length === 1;
  if (letters.length === count && roles.length === count && hasOne('input') && hasOne('output')) return roles;
  const example = count === 4 ? 'BECE or DSGS' : 'BEC or GSD';
  const message = `A ${name} has ${count} pins: one input, one output, and the rest common.`;
  throw new InputError('bad-value', `${message} Give a letter for each from pin 1, such as ${example}.`, {
    field: 'pins',
  });
}
