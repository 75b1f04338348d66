// What `designBias` gives. It is plain data.
import type { BoardWiring } from '../boards/options.js';
import type { ChipSize, Lumped, PartId } from '../circuits/parts.js';
import type { DeviceKind } from './device.js';

/**
 * - `feedback`: a resistor from the collector's side of the dropping resistor to the base.
 * - `divider`: a divider from the drain's side of it to the gate.
 * - `active`: a PNP transistor holds the voltage across it.
 * - `source-resistor`: the gate is grounded, and a bypassed resistor lifts the source.
 * - `negative-gate`: a divider from a second supply.
 * - `own`: the device biases itself.
 */
export type BiasScheme = 'feedback' | 'divider' | 'active' | 'source-resistor' | 'negative-gate' | 'own';

/** At the device's output, against its common terminal. */
export interface QuiescentPoint {
  volts: number;
  amperes: number;
}

export type Range = [lowest: number, highest: number];

export interface QuiescentSpread {
  volts: Range;
  amperes: Range;
}

export interface StageSpread {
  /** The current gains, or the thresholds, that were tried. */
  deviceRange: Range;
  overDevice: QuiescentSpread;
  celsius: Range;
  overTemperature: QuiescentSpread;
  /** The furthest that either moves the current, as a share of it. */
  worstShare: number;
  isPoor: boolean;
}

export interface ResistorPower {
  id: PartId;
  ohms: number;
  chip: ChipSize;
  watts: number;
  /** The most over the spread. */
  worstWatts: number;
  ratedWatts: number;
}

export interface BiasedStage {
  transistorId: PartId;
  device: DeviceKind;
  scheme: BiasScheme;
  wanted: QuiescentPoint;
  /** With the standard values. */
  point: QuiescentPoint;
  /** From the base or gate to the common terminal. An amplifier with its own bias has none. */
  inputVolts?: number;
  supplyAmperes: number;
  /** The maker of an amplifier with its own bias sets its spread, so it has none here. */
  spread?: StageSpread;
  /** Where the spread is poor and active bias would be better, the `worstShare` that it would have. */
  activeShare?: number;
  /** Of active bias, in degrees. */
  phaseMargin?: number;
  /** Each that carries direct current, those of the ladder too. */
  resistors: ResistorPower[];
}

export type BiasCause =
  | 'no-block'
  | 'no-feed'
  | 'feedback-conducts'
  | 'lead-open'
  | 'unknown-part'
  | 'source-resistor'
  | 'supply-low'
  | 'off-point'
  | 'overload'
  | 'rating'
  | 'loop'
  | 'assumed'
  | 'spread'
  | 'switching-order';

/** These are advice for the bench, and say nothing against the board. */
export const BIAS_NOTES: BiasCause[] = ['assumed', 'switching-order'];

export interface BiasProblem {
  /** With an error there is no board to order. */
  severity: 'error' | 'warning';
  cause: BiasCause;
  transistorId: PartId;
  /** The cause and its remedy, in whole sentences. */
  message: string;
  /** For `supply-low`: a supply that would do. */
  neededVolts?: number;
  /** For `source-resistor`: what to put in the common lead. */
  commonLead?: Lumped;
}

export interface BiasDesign {
  /** For `layOut`. It is there unless a problem is an error. */
  wiring?: BoardWiring;
  /** From the input. A stage for which no network could be made is left out. */
  stages: BiasedStage[];
  supplyVolts: number;
  supplyAmperes: number;
  negativeVolts?: number;
  problems: BiasProblem[];
}
