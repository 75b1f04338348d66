// Fits a chip's circuit to measured impedances. Its unknowns are logarithms, so the circuit is always passive.
import { ChipSweep, modelOf } from '../circuits/chips.js';
import type { ComponentKind } from '../circuits/parts.js';
import type { ChipModel } from '../circuits/vendor-part.js';
import { clamp } from '../values/clamp.js';
import { lowestClearRow, median, type ImpedanceRow } from './impedance.js';
import { levenbergMarquardt } from '../values/levenberg-marquardt.js';

type ModelField = keyof ChipModel;

export interface FittedModel {
  model: ChipModel;
  /** The rms error of the impedance, as a share of it. */
  error: number;
  /** The median error of the resistance, as a share of it. */
  lossError: number;
}

/** The loss is a small part of the impedance, but sets the noise figure, so its error counts up to this many times. */
const LOSS_WEIGHT = 10;
/** Above this share of the impedance, an error of the loss counts as a share of the loss itself. */
const SMALL_LOSS = 0.02;
/** What the data leaves open stays near its start. A factor of e costs as much as this error at one row. */
const PULL = 3e-4;
/** A ferrite's loss rises steeply. A capacitor's that did would damp too much above the data. */
const MOST_LOSS_POWERS = { inductor: 3, capacitor: 1.5, resistor: 0 };
const DIGITS = 4;

const LOSSES: ModelField[] = ['fixedOhms', 'gigahertzOhms', 'lossPower', 'acrossOhms'];
const UNKNOWNS: Record<ComponentKind, ModelField[]> = {
  inductor: ['core', 'acrossFarads', 'seriesHenries', ...LOSSES],
  capacitor: ['core', 'seriesHenries', 'fixedOhms', 'gigahertzOhms', 'lossPower'],
  resistor: ['fixedOhms', 'acrossFarads', 'seriesHenries'],
};
/** A logarithm needs a start for what a typical inductor lacks. */
const INDUCTOR_EXTRAS = { fixedOhms: 0.05, acrossOhms: 3, seriesHenries: 0.02e-9 };

/** With `hasTypicalLoss`, only the reactances are fitted. */
export function fitModel(kind: ComponentKind, rows: ImpedanceRow[], hasTypicalLoss = false): FittedModel {
  const start = startingModel(kind, rows, hasTypicalLoss);
  const unknowns = UNKNOWNS[kind].filter((name) => start[name] > 0 && !(hasTypicalLoss && LOSSES.includes(name)));
  const modelAt = (moves: number[], round = (value: number): number => value): ChipModel => {
    const model = { ...start };
    unknowns.forEach((name, at) => {
      model[name] *= Math.exp(moves[at]);
    });
    model.lossPower = Math.min(model.lossPower, MOST_LOSS_POWERS[kind]);
    for (const name of Object.keys(model) as ModelField[]) model[name] = round(model[name]);
    return model;
  };

  const sweep = new ChipSweep(Float64Array.from(rows, ({ frequency }) => frequency));
  const scales = rows.map(({ scale }) => scale);
  const lossScales = rows.map(({ r }, at) =>
    hasTypicalLoss ? scales[at] : scales[at] * clamp(r / scales[at] / SMALL_LOSS / LOSS_WEIGHT, 1 / LOSS_WEIGHT, 1),
  );
  const residualsAt = (moves: number[]): number[] => {
    const z = sweep.ofModel(kind, modelAt(moves));
    return [
      ...rows.map(({ r }, at) => (z[2 * at] - r) / lossScales[at]),
      ...rows.map(({ x }, at) => (z[2 * at + 1] - x) / scales[at]),
      ...moves.map((move) => PULL * move),
    ];
  };
  const moves = levenbergMarquardt(residualsAt, new Array<number>(unknowns.length).fill(0));

  const model = modelAt(moves, (value) => Number(value.toPrecision(DIGITS)));
  const z = sweep.ofModel(kind, model);
  const errors = rows.map(({ r, x }, at) => Math.hypot(z[2 * at] - r, z[2 * at + 1] - x) / scales[at]);
  return {
    model,
    error: Math.hypot(...errors) / Math.sqrt(rows.length),
    lossError: median(rows.map(({ r }, at) => Math.abs(r / z[2 * at] - 1))),
  };
}

/** The typical chip with the value of a low row, and with the resonance that the rows show. */
function startingModel(kind: ComponentKind, rows: ImpedanceRow[], hasTypicalLoss: boolean): ChipModel {
  const { frequency, r, x } = lowestClearRow(rows);
  const omega = 2 * Math.PI * frequency;
  if (kind === 'resistor') return modelOf({ kind, value: (r * r + x * x) / r, chip: '0402' });
  const value = kind === 'inductor' ? Math.abs(x) / omega : 1 / (omega * Math.abs(x));
  const past = rows.findIndex((row) => row.frequency > frequency && row.x * x < 0);
  const selfResonance = past > 0 ? Math.sqrt(rows[past - 1].frequency * rows[past].frequency) : undefined;
  const typical = modelOf({ kind, value, selfResonance, chip: '0402' });
  return kind === 'inductor' && !hasTypicalLoss ? { ...typical, ...INDUCTOR_EXTRAS } : typical;
}
