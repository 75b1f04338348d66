// Chip parts, typical or a vendor's, between the middles of their lands. docs/parts.md gives the sources and errors.
import type { ChipSize, Component, Lumped } from './parts.js';
import type { ChipModel, VendorPart } from './vendor-part.js';

type TypicalChip = Component & { chip: ChipSize };
export type Chip = TypicalChip | (Component & { vendor: VendorPart });

/** A wire-wound inductor has Q = q·(f/1 GHz)^qFrequencyPower·(L/10 nH)^qValuePower. */
const WIRE_WOUND = {
  '0402': { q: 50, qFrequencyPower: 0.43, qValuePower: 0.06, windingFarads: 39e-15 },
  '0603': { q: 87, qFrequencyPower: 0.5, qValuePower: 0, windingFarads: 51e-15 },
};
const REFERENCE_HENRIES = 10e-9;
const GIGAHERTZ = 1e9;
const PICOFARAD = 1e-12;

/** The inductance of a capacitor's or a resistor's body. */
export const BODY_HENRIES = { '0402': 0.36e-9, '0603': 0.58e-9 };
/** A C0G capacitor's resistance has a fixed term and one that rises with frequency. Each goes by a power of C in pF. */
const C0G = { fixedOhms: 0.45, fixedPower: -0.49, ohmsPerGigahertz: 0.049, risingPower: 0.27, risingUpToPf: 100 };
const RESISTOR_FARADS = 40e-15;
/** What a link of 0 Ω really has. */
const JUMPER_OHMS = 0.02;

/** An inductor or a capacitor with no value is a plain short or open circuit, whatever its size. */
export function isChip(part: Lumped): part is Chip {
  if (part.kind === 'branch' || (part.chip ?? part.vendor) === undefined) return false;
  return part.value > 0 || part.kind === 'resistor';
}

/** The capacitance that resonates with an inductance, or the other way round. */
function resonatingWith(value: number, frequency: number): number {
  return 1 / ((2 * Math.PI * frequency) ** 2 * value);
}

function inductorModel({ chip, value, q, selfResonance }: TypicalChip): ChipModel {
  const fit = WIRE_WOUND[chip];
  const gigahertzQ = q ?? fit.q * (value / REFERENCE_HENRIES) ** fit.qValuePower;
  return {
    core: value,
    fixedOhms: 0,
    gigahertzOhms: (2 * Math.PI * GIGAHERTZ * value) / gigahertzQ,
    lossPower: q === undefined ? 1 - fit.qFrequencyPower : 1,
    acrossFarads: selfResonance === undefined ? fit.windingFarads : resonatingWith(value, selfResonance),
    acrossOhms: 0,
    seriesHenries: 0,
  };
}

function capacitorModel({ chip, value, q, selfResonance }: TypicalChip): ChipModel {
  const seriesHenries = selfResonance === undefined ? BODY_HENRIES[chip] : resonatingWith(value, selfResonance);
  const pf = value / PICOFARAD;
  const isTypical = q === undefined;
  return {
    core: value,
    fixedOhms: isTypical ? C0G.fixedOhms * pf ** C0G.fixedPower : 0,
    gigahertzOhms: isTypical
      ? C0G.ohmsPerGigahertz * Math.min(pf, C0G.risingUpToPf) ** C0G.risingPower
      : 1 / (2 * Math.PI * GIGAHERTZ * value * q),
    lossPower: isTypical ? 1 : -1,
    acrossFarads: 0,
    acrossOhms: 0,
    seriesHenries,
  };
}

function resistorModel({ chip, value }: TypicalChip): ChipModel {
  return {
    core: 0,
    fixedOhms: Math.max(value, JUMPER_OHMS),
    gigahertzOhms: 0,
    lossPower: 0,
    acrossFarads: RESISTOR_FARADS,
    acrossOhms: 0,
    seriesHenries: BODY_HENRIES[chip],
  };
}

const MODELS = { inductor: inductorModel, capacitor: capacitorModel, resistor: resistorModel };

export function modelOf(chip: Chip): ChipModel {
  const { kind, value, vendor } = chip;
  if (!vendor) return MODELS[kind](chip as TypicalChip);
  const { model } = vendor;
  if (value === vendor.value) return model;
  const scaled = kind === 'resistor' ? 'fixedOhms' : 'core';
  return { ...model, [scaled]: (model[scaled] * value) / vendor.value };
}

/** A circuit of ideal components that has the chip's impedance at this frequency, and its reactances at all. */
export function chipCircuit(chip: Chip, frequency: number): Lumped {
  const { core, fixedOhms, gigahertzOhms, lossPower, acrossFarads, acrossOhms, seriesHenries } = modelOf(chip);
  const loss: Component = { kind: 'resistor', value: fixedOhms + gigahertzOhms * (frequency / GIGAHERTZ) ** lossPower };
  const joined = (first: Lumped, wiring: 'series' | 'parallel', second: Lumped, isThere: boolean): Lumped =>
    isThere ? { kind: 'branch', wiring, of: [first, second] } : first;
  const hasLoss = loss.value > 0;
  const lossy = chip.kind === 'resistor' ? loss : joined({ kind: chip.kind, value: core }, 'series', loss, hasLoss);
  const damping: Component = { kind: 'resistor', value: acrossOhms };
  const across = joined({ kind: 'capacitor', value: acrossFarads }, 'series', damping, acrossOhms > 0);
  const body = joined(lossy, 'parallel', across, acrossFarads > 0);
  return joined(body, 'series', { kind: 'inductor', value: seriesHenries }, seriesHenries > 0);
}

/** The impedances of chips over fixed frequencies, with no power or root taken in the loop over them. */
export class ChipSweep {
  private readonly impedances: Float64Array;
  /** (f/1 GHz) to each power that a loss has needed. */
  private readonly lossShapes = new Map<number, Float64Array>();

  /** Impedances are divided by `z0`. */
  constructor(
    private readonly frequencies: Float64Array,
    private readonly z0 = 1,
  ) {
    this.impedances = new Float64Array(2 * frequencies.length);
  }

  /** Real and imaginary parts in turn; a capacitor's at 0 Hz is not finite. The next call uses the array again. */
  of(chip: Chip): Float64Array {
    return this.ofModel(chip.kind, modelOf(chip));
  }

  ofModel(kind: Component['kind'], model: ChipModel): Float64Array {
    const { frequencies, impedances, z0 } = this;
    const { core, fixedOhms, gigahertzOhms, lossPower, acrossFarads, acrossOhms, seriesHenries } = model;
    const lossShape = this.lossShape(lossPower);
    const isCapacitor = kind === 'capacitor';
    for (let point = 0; point < frequencies.length; point++) {
      const omega = 2 * Math.PI * frequencies[point];
      const r = fixedOhms + gigahertzOhms * lossShape[point];
      const x = isCapacitor ? -1 / (omega * core) : omega * core;
      const dissipation = omega * acrossFarads * acrossOhms;
      const b = (omega * acrossFarads) / (1 + dissipation * dissipation);
      const g = b * dissipation;
      // With the admittance g + jb across it, r + jx becomes (r + jx)/(1 + (g + jb)(r + jx)).
      const squared = r * r + x * x;
      const divisor = (1 + g * r - b * x) ** 2 + (g * x + b * r) ** 2;
      impedances[2 * point] = (r + g * squared) / (divisor * z0);
      impedances[2 * point + 1] = ((x - b * squared) / divisor + omega * seriesHenries) / z0;
    }
    return impedances;
  }

  private lossShape(power: number): Float64Array {
    let shape = this.lossShapes.get(power);
    if (!shape) {
      shape = this.frequencies.map((frequency) => (frequency / GIGAHERTZ) ** power);
      this.lossShapes.set(power, shape);
    }
    return shape;
  }
}
