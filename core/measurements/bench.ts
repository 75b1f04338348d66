// What was on the bench when the built amplifier was measured.
import type { SavedMeasuredFile } from '../formats/saved-design.js';
import type { SweepData } from '../sweeps/quantities.js';

export type MeasuredRole = SavedMeasuredFile['role'];

/** A matched attenuator or cable. */
export interface AttenuatorPad {
  lossDb: number;
  /** One way, in seconds. */
  delay: number;
}

export interface BenchFile extends SweepData {
  name?: string;
  role: MeasuredRole;
}

export interface Bench<File = BenchFile> {
  files: File[];
  inputPad?: AttenuatorPad;
  outputPad?: AttenuatorPad;
  /** Where the pads were in the reverse sweep: on the `same` ports of the amplifier, `swapped`, or `none` at all. */
  reversePads?: 'same' | 'swapped' | 'none';
  /** Whether they were there when the noise figure was measured. */
  noisePads?: 'same' | 'none';
}
