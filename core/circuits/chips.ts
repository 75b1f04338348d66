// Typical chip parts, between the middles of their lands. docs/circuits.md gives the fits' sources and errors.
import type { ChipSize, Component, Lumped } from './parts.js';

export type Chip = Component & { chip: ChipSize };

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

/** The ideal part in series with its loss, with `acrossFarads` across both and `seriesHenries` in series with all. */
interface ChipModel {
  /** The loss is fixedOhms + gigahertzOhms·(f/1 GHz)^lossPower. A resistor is all loss. */
  fixedOhms: number;
  gigahertzOhms: number;
  lossPower: number;
  acrossFarads: number;
  seriesHenries: number;
}

/** An inductor or a capacitor with no value is a plain short or open circuit, whatever its size. */
export function isChip(part: Lumped): part is Chip {
  return part.kind !== 'branch' && part.chip !== undefined && (part.value > 0 || part.kind === 'resistor');
}

/** The capacitance that resonates with an inductance, or the other way round. */
function resonatingWith(value: number, frequency: number): number {
  return 1 / ((2 * Math.PI * frequency) ** 2 * value);
}

function inductorModel({ chip, value, q, selfResonance }: Chip): ChipModel {
  const fit = WIRE_WOUND[chip];
  const gigahertzQ = q ?? fit.q * (value / REFERENCE_HENRIES) ** fit.qValuePower;
  return {
    fixedOhms: 0,
    gigahertzOhms: (2 * Math.PI * GIGAHERTZ * value) / gigahertzQ,
    lossPower: q === undefined ? 1 - fit.qFrequencyPower : 1,
    acrossFarads: selfResonance === undefined ? fit.windingFarads : resonatingWith(value, selfResonance),
    seriesHenries: 0,
  };
}

function capacitorModel({ chip, value, q, selfResonance }: Chip): ChipModel {
  const seriesHenries = selfResonance === undefined ? BODY_HENRIES[chip] : resonatingWith(value, selfResonance);
  if (q !== undefined) {
    const gigahertzOhms = 1 / (2 * Math.PI * GIGAHERTZ * value * q);
    return { fixedOhms: 0, gigahertzOhms, lossPower: -1, acrossFarads: 0, seriesHenries };
  }
  const pf = value / PICOFARAD;
  return {
    fixedOhms: C0G.fixedOhms * pf ** C0G.fixedPower,
    gigahertzOhms: C0G.ohmsPerGigahertz * Math.min(pf, C0G.risingUpToPf) ** C0G.risingPower,
    lossPower: 1,
    acrossFarads: 0,
    seriesHenries,
  };
}

function resistorModel({ chip, value }: Chip): ChipModel {
  return {
    fixedOhms: Math.max(value, JUMPER_OHMS),
    gigahertzOhms: 0,
    lossPower: 0,
    acrossFarads: RESISTOR_FARADS,
    seriesHenries: BODY_HENRIES[chip],
  };
}

const MODELS = { inductor: inductorModel, capacitor: capacitorModel, resistor: resistorModel };

/** A circuit of ideal components that has the chip's impedance at this frequency, and its reactances at all. */
export function chipCircuit(chip: Chip, frequency: number): Lumped {
  const { fixedOhms, gigahertzOhms, lossPower, acrossFarads, seriesHenries } = MODELS[chip.kind](chip);
  const loss: Component = { kind: 'resistor', value: fixedOhms + gigahertzOhms * (frequency / GIGAHERTZ) ** lossPower };
  let circuit: Lumped = chip.kind === 'resistor' ? loss : { kind: chip.kind, value: chip.value };
  const add = (wiring: 'series' | 'parallel', component: Component): void => {
    if (component.value > 0) circuit = { kind: 'branch', wiring, of: [circuit, component] };
  };
  if (chip.kind !== 'resistor') add('series', loss);
  add('parallel', { kind: 'capacitor', value: acrossFarads });
  add('series', { kind: 'inductor', value: seriesHenries });
  return circuit;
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
    const { frequencies, impedances, z0 } = this;
    const { kind, value } = chip;
    const { fixedOhms, gigahertzOhms, lossPower, acrossFarads, seriesHenries } = MODELS[kind](chip);
    const lossShape = this.lossShape(lossPower);
    const henries = kind === 'inductor' ? value : 0;
    const isCapacitor = kind === 'capacitor';
    for (let point = 0; point < frequencies.length; point++) {
      const omega = 2 * Math.PI * frequencies[point];
      const r = fixedOhms + gigahertzOhms * lossShape[point];
      const x = isCapacitor ? -1 / (omega * value) : omega * henries;
      // With the susceptance b across it, r + jx becomes (r + jx)/(1 + jb(r + jx)).
      const b = omega * acrossFarads;
      const divisor = (1 - b * x) ** 2 + (b * r) ** 2;
      impedances[2 * point] = r / (divisor * z0);
      impedances[2 * point + 1] = ((x - b * (r * r + x * x)) / divisor + omega * seriesHenries) / z0;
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
