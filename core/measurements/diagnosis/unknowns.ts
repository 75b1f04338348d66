// The ways in which the built amplifier may differ from the model that predicted it.
import type { BoardModel } from '../../boards/simulation/board-model.js';
import { usualBoardTolerances, type BoardTolerances } from '../../boards/simulation/board-variations.js';
import { leadIdOf } from '../../boards/simulation/loops.js';
import { ladderModel } from '../../circuits/ladder-model.js';
import { idOf, isComponent, isIdealLine, isLine, isTransistor, itemsOf, mapItems } from '../../circuits/parts.js';
import { USUAL_TOLERANCES, type Component, type Part, type PartId, type Tolerances } from '../../circuits/parts.js';
import type { CircuitModel, Sweep } from '../../circuits/sweep.js';
import { NetlistSimulator } from '../../netlists/netlist-simulator.js';
import { toleranceOf } from '../../parts/on-sale.js';
import { clamp } from '../../values/clamp.js';

/** `lead` is a common lead's inductance, and `lines` the length of all a schematic's lines, as a ratio. */
export type UnknownKind = Component['kind'] | 'lead' | 'er' | 'lines';

export interface Unknown {
  /** That of the part, or of the lead's transistor. εr and the lines have their kind. */
  id: PartId;
  kind: UnknownKind;
  designed: number;
  /** Either way, in the value's unit. */
  tolerance: number;
  set(value: number): void;
}

/** A model with the unknowns that change it in place. */
export interface AdjustableModel {
  model: CircuitModel;
  unknowns: Unknown[];
  /** The parts that could be unsoldered, as the model holds them. */
  parts: (Component & { id: PartId })[];
  /** Those of them that belong to the bias network. */
  biasParts: PartId[];
  /** As the model's own, with no noise, but quick when εr changes. No frequency may be in a gap. */
  sweeper(frequencies: Float64Array): () => Sweep;
}

export type AllTolerances = Partial<Tolerances & BoardTolerances>;

/** Solder and the package's seating add about this much doubt, however short the lead. */
const LEAST_LEAD_TOLERANCE = 0.05e-9;
/** A schematic has no vias, and whatever was built from it has. */
const SCHEMATIC_LEAD_TOLERANCE = 0.5e-9;
/** Lines are as uncertain as the root of the εr that they were etched on. */
const SCHEMATIC_LINE_TOLERANCE = 0.03;
/** A tolerance of zero would leave nothing to measure a fault by. */
const LEAST_SHARE = 1e-3;
/** The copper is swept at ratios of εr that are this far apart, and interpolated between them. */
const ER_STEP = 0.02;
/** The copper’s solution holds only for an εr that is this near its own. */
const ER_RATIOS = { least: 0.83, most: 1.17 };

function partUnknown(part: Component & { id: PartId }, tolerance: number): Unknown {
  const set = (value: number): void => {
    part.value = value;
  };
  const { id, kind, value } = part;
  return { id, kind, designed: value, tolerance: Math.max(tolerance, LEAST_SHARE * value), set };
}

/** `extra` is an inductor of 0 H in series with the lead that the model has, which is `modelled`. */
function leadUnknown(id: PartId, designed: number, tolerance: number, extra: Component, modelled = designed): Unknown {
  const set = (henries: number): void => {
    extra.value = henries - modelled;
  };
  return { id, kind: 'lead', designed, tolerance, set };
}

/** It takes the model for its own. `designedLeads` are for a board that was drawn again with other leads. */
export function adjustableBoard(
  model: BoardModel,
  tolerances: AllTolerances,
  designedLeads = model.board.leads,
): AdjustableModel {
  const { substrate, leads, footprints, added } = model.board;
  const usual = usualBoardTolerances(substrate);
  const shareOf = (name: 'er' | 'lead'): number => Math.max((tolerances[name] ?? usual[name]) / 100, LEAST_SHARE);
  const parts = model.parts.filter(({ id, value }) => value > 0 && footprints.some((each) => each.id === id));
  const ofLeads = leads.map(({ transistorId, henries: drawn }) => {
    const henries = designedLeads.find((lead) => lead.transistorId === transistorId)?.henries ?? drawn;
    const extra = model.parts.find(({ id }) => id === leadIdOf(transistorId)) as Component;
    return leadUnknown(transistorId, henries, Math.max(shareOf('lead') * henries, LEAST_LEAD_TOLERANCE), extra, drawn);
  });
  const setEr = (er: number): void => {
    model.slab.er = clamp(er / substrate.er, ER_RATIOS.least, ER_RATIOS.most);
  };
  const unknowns: Unknown[] = [
    ...ofLeads,
    { id: 'er', kind: 'er', designed: substrate.er, tolerance: shareOf('er') * substrate.er, set: setEr },
    ...parts.map((part) => partUnknown(part, toleranceOf(part, tolerances[part.kind]))),
  ];
  const biasParts = added.map(({ id }) => id);
  return { model, unknowns, parts, biasParts, sweeper: (frequencies) => boardSweeper(model, frequencies) };
}

function boardSweeper(model: BoardModel, frequencies: Float64Array): () => Sweep {
  const ids = model.parts.map(({ id }) => id);
  const simulator = new NetlistSimulator(model.embedding(ids), model.files, frequencies, { noise: false });
  const byStep = new Map<number, Float64Array[]>();
  const copperAt = (step: number): Float64Array[] => {
    if (!byStep.has(step))
      byStep.set(step, model.embedding(ids, { er: 1 + step * ER_STEP, height: 1 }).at(frequencies));
    return byStep.get(step) as Float64Array[];
  };
  let embeddedRatio = model.slab.er;
  return () => {
    if (model.slab.er !== embeddedRatio) {
      embeddedRatio = model.slab.er;
      const steps = (embeddedRatio - 1) / ER_STEP;
      const below = Math.floor(steps);
      const above = copperAt(below + 1);
      simulator.embedded = copperAt(below).map((matrix, point) =>
        matrix.map((value, at) => value + (steps - below) * (above[point][at] - value)),
      );
    }
    return simulator.run(model.parts);
  };
}

/** For a built ladder that has ids. */
export function adjustableLadder(built: Part[], z0: number, tolerances: AllTolerances): AdjustableModel {
  const ladder = mapItems(built, (item) => ({ ...item }));
  const items = ladder.flatMap(itemsOf);
  const unknowns: Unknown[] = [];
  const leadInductors: Component[] = [];
  for (const transistor of ladder.filter(isTransistor)) {
    const { commonLead } = transistor;
    if (commonLead && isLine(commonLead)) continue;
    const extra: Component = { kind: 'inductor', value: 0 };
    const inductor = commonLead?.kind === 'inductor' ? commonLead : undefined;
    if (inductor) leadInductors.push(inductor);
    transistor.commonLead = commonLead ? { kind: 'branch', wiring: 'series', of: [commonLead, extra] } : extra;
    unknowns.push(leadUnknown(idOf(transistor), inductor?.value ?? 0, SCHEMATIC_LEAD_TOLERANCE, extra));
  }

  const lines = items.filter(isIdealLine).map((line) => ({ line, degrees: line.degrees }));
  const setLengths = (ratio: number): void => {
    for (const { line, degrees } of lines) line.degrees = degrees * ratio;
  };
  if (lines.length > 0) {
    const tolerance = Math.max((tolerances.line ?? 0) / 100, SCHEMATIC_LINE_TOLERANCE);
    unknowns.push({ id: 'lines', kind: 'lines', designed: 1, tolerance, set: setLengths });
  }

  const components = items.filter(isComponent) as AdjustableModel['parts'];
  const parts = components.filter((part) => part.value > 0 && !leadInductors.includes(part));
  for (const part of parts) {
    const percent = tolerances[part.kind] ?? USUAL_TOLERANCES[part.kind];
    unknowns.push(partUnknown(part, (part.value * percent) / 100));
  }
  const model = ladderModel(ladder, z0);
  return { model, unknowns, parts, biasParts: [], sweeper: (points) => model.sweeper(points, { noise: false }) };
}

/** A part goes no further than this many nepers from its value: by then it is an open or a short circuit. */
const LARGEST_LOG_RATIO = 7;

export function isPart({ kind }: Pick<Unknown, 'kind'>): boolean {
  return kind === 'inductor' || kind === 'capacitor' || kind === 'resistor';
}

/** Its value so many tolerances from the design. A part moves by ratio, so that it stays positive. */
export function valueAt(unknown: Unknown, tolerances: number): number {
  const { designed, tolerance } = unknown;
  if (!isPart(unknown)) return designed + tolerances * tolerance;
  const logRatio = tolerances * Math.log1p(tolerance / designed);
  return designed * Math.exp(clamp(logRatio, -LARGEST_LOG_RATIO, LARGEST_LOG_RATIO));
}

/** How many tolerances from the design a value is. */
export function shiftTo(unknown: Unknown, value: number): number {
  const { designed, tolerance } = unknown;
  if (!isPart(unknown)) return (value - designed) / tolerance;
  return Math.log(value / designed) / Math.log1p(tolerance / designed);
}
