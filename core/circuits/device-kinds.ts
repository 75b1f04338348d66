// The kinds of device, and their terminals' names. There are no formulas here, so that the elements may import it.
export const DEVICE_KINDS = ['bipolar', 'enhancement-fet', 'depletion-fet', 'self-biased'] as const;
/** A bipolar transistor is NPN, and a FET has an N channel. `self-biased` is an amplifier with its own bias. */
export type DeviceKind = (typeof DEVICE_KINDS)[number];

const FET_SUPPLIES = { input: 'VGG', output: 'VDD' };

/** At each port. An amplifier with its own bias has none at its input. */
export const SUPPLY_NAMES: Record<DeviceKind | 'unknown', { input: string; output: string }> = {
  bipolar: { input: 'VBB', output: 'VCC' },
  'enhancement-fet': FET_SUPPLIES,
  'depletion-fet': FET_SUPPLIES,
  'self-biased': { input: '', output: 'VCC' },
  unknown: { input: 'Vbias', output: 'Vsupply' },
};
