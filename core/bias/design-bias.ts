import { USUAL_CHIP } from '../boards/lands.js';
import type { BiasPart, StageWiring } from '../boards/options.js';
import { biasPaths } from '../circuits/dc-paths.js';
import { idOf, isTransistor, itemsOf, letterOf, withIds } from '../circuits/parts.js';
import type { ChipSize, Part, PartId } from '../circuits/parts.js';
import { InputError } from '../errors.js';
import { checked } from '../values/check.js';
import type { BiasDesign, BiasedStage, BiasProblem, ResistorPower } from './bias-design.js';
import { checkedDevice, type CheckedDevice } from './check-device.js';
import { PNP } from './device-models.js';
import type { StageDevice } from './device.js';
import { phaseMarginOf } from './loop.js';
import { networkOf, supplyCapacitor } from './network.js';
import { currentIn, type Element } from './nodal.js';
import { StagePlan } from './plan.js';
import { StageProblems } from './problems.js';
import { RATED_WATTS } from './ratings.js';
import { spreadOf } from './spread.js';
import { stateOf, type BiasElement, type StageState } from './stage-circuit.js';
import { StageLadder } from './stage-ladder.js';
import { sourceChips, type BiasOptions } from './stage-rules.js';

/** A resistor that takes less carries no bias. */
const LEAST_WATTS = 1e-9;

/**
 * The bias network of a ladder, with one device for each transistor. Its parts are numbered on from the ladder's. A
 * ladder that cannot be biased gets problems and no wiring. A device that makes no sense throws an `InputError`.
 */
export function designBias<Data>(parts: Part<Data>[], devices: StageDevice[], options: BiasOptions): BiasDesign {
  const ladder: Part<unknown>[] = withIds(parts);
  const transistors = ladder.filter(isTransistor);
  const checkedDevices = checkedTogether(devices, transistors.length);
  const frequency = checked(options.frequency, 'The frequency', { above: 0 }, 'frequency');
  const designer = new BiasDesigner(ladder, { frequency, chip: options.chip ?? USUAL_CHIP });
  transistors.forEach((transistor, stage) => designer.addStage(transistor, checkedDevices[stage]));

  const { stages, wirings, problems } = designer;
  const { supplyVolts } = checkedDevices[0];
  const negativeStage = checkedDevices.findIndex(({ negativeVolts }) => negativeVolts !== undefined);
  const negativeVolts = checkedDevices[negativeStage]?.negativeVolts;
  const supplies = { supplyVolts, ...(negativeVolts !== undefined && { negativeVolts }) };
  const supplyAmperes = stages.reduce((sum, stage) => sum + stage.supplyAmperes, 0);
  const design = { stages, ...supplies, supplyAmperes, problems };
  if (problems.some(({ severity }) => severity === 'error')) return design;
  wirings[wirings.length - 1].parts.push(designer.named(supplyCapacitor('supply')));
  wirings[negativeStage]?.parts.push(designer.named(supplyCapacitor('negative')));
  return { ...design, wiring: { stages: wirings, ...supplies } };
}

function checkedTogether(devices: StageDevice[], transistors: number): CheckedDevice[] {
  if (transistors === 0 || devices.length !== transistors) {
    const message = `The circuit has ${transistors} transistors and ${devices.length} devices. Give one for each.`;
    throw new InputError('bad-value', message, { field: 'device' });
  }
  const all = devices.map(checkedDevice);
  for (const field of ['supplyVolts', 'negativeVolts'] as const) {
    if (new Set(all.flatMap((device) => device[field] ?? [])).size > 1) {
      throw new InputError('bad-value', 'The stages share their supplies, so give each the same voltage.', { field });
    }
  }
  return all;
}

class BiasDesigner {
  readonly stages: BiasedStage[] = [];
  readonly wirings: StageWiring[] = [];
  readonly problems: BiasProblem[] = [];
  private readonly ids: Set<PartId>;

  constructor(
    private readonly ladder: Part<unknown>[],
    private readonly options: Required<BiasOptions>,
  ) {
    this.ids = new Set(ladder.flatMap(itemsOf).map(idOf));
  }

  addStage(transistor: Part<unknown>, device: CheckedDevice): void {
    const problems = new StageProblems(idOf(transistor), device);
    this.designStage(transistor, device, problems);
    this.problems.push(...problems.found);
  }

  named(part: BiasElement): BiasPart {
    return { ...part, id: this.newId(letterOf(part)) };
  }

  private designStage(transistor: Part<unknown>, device: CheckedDevice, problems: StageProblems): void {
    const { options } = this;
    const transistorId = idOf(transistor);
    const kinds = this.ladder.filter(isTransistor).map(() => device.kind);
    for (const path of biasPaths(this.ladder, kinds)) if (path.transistorId === transistorId) problems.checkPath(path);
    if (problems.hasError) return;
    const ladder = new StageLadder(this.ladder, this.ladder.indexOf(transistor));
    const plan = new StagePlan(device, ladder.ohms, options.chip);
    const source = sourceChips(device, options);
    if (source) problems.checkSource(ladder.ohms.common, source, options.frequency);
    problems.checkSupplies(plan, device.amperes * (ladder.ohms.output + ladder.ohms.common));
    if (problems.hasError) return;

    const parts = networkOf(device, ladder, plan.resistors(), options).map((part) => this.named(part));
    const figures = figuresOf(device, ladder, parts, options.chip);
    if (!figures) return problems.hasNoState();
    const stage: BiasedStage = { transistorId, ...figures };
    const activeShare = stage.spread?.isPoor ? this.activeShare(device, ladder) : Infinity;
    if (activeShare < (stage.spread?.worstShare ?? 0)) stage.activeShare = activeShare;
    problems.checkStage(stage);
    problems.addCautions();
    this.stages.push(stage);
    this.wirings.push({
      parts,
      ...(device.scheme === 'active' && { pnp: { id: this.newId('Q'), value: PNP.name } }),
      ...(device.scheme === 'source-resistor' && { groundedInput: true }),
    });
  }

  /** The spread that active bias would have. It is infinite where that cannot be built. */
  private activeShare(passive: CheckedDevice, ladder: StageLadder): number {
    if (passive.scheme !== 'feedback' && passive.scheme !== 'divider') return Infinity;
    const { options } = this;
    const device: CheckedDevice = { ...passive, scheme: 'active' };
    const plan = new StagePlan(device, ladder.ohms, options.chip);
    if (!plan.isSupplyEnough) return Infinity;
    const figures = figuresOf(device, ladder, networkOf(device, ladder, plan.resistors(), options), options.chip);
    if (!figures?.spread) return Infinity;
    const problems = new StageProblems('', device);
    problems.checkStage({ transistorId: '', ...figures });
    return problems.hasError ? Infinity : figures.spread.worstShare;
  }

  private newId(letter: string): PartId {
    let number = 1;
    while (this.ids.has(letter + number)) number++;
    this.ids.add(letter + number);
    return letter + number;
  }
}

function figuresOf(
  device: CheckedDevice,
  ladder: StageLadder,
  network: BiasElement[],
  chip: ChipSize,
): Omit<BiasedStage, 'transistorId'> | undefined {
  const { kind, scheme } = device;
  const typical = stateOf(device, ladder, network);
  if (!typical) return undefined;
  const figures = {
    device: kind,
    scheme,
    wanted: { volts: device.volts, amperes: device.amperes },
    point: { volts: typical.volts, amperes: typical.amperes },
    supplyAmperes: typical.supplyAmperes,
  };
  if (scheme === 'own') return { ...figures, resistors: powersOf(typical, [], chip) };
  const corners = spreadOf(device, typical, (corner) => stateOf(device, ladder, network, corner));
  if (!corners) return undefined;
  return {
    ...figures,
    inputVolts: typical.inputVolts,
    spread: corners.spread,
    ...(scheme === 'active' && { phaseMargin: Math.min(...[typical, ...corners.states].map(phaseMarginOf)) }),
    resistors: powersOf(typical, corners.states, chip),
  };
}

function powersOf(typical: StageState, corners: StageState[], usualChip: ChipSize): ResistorPower[] {
  const wattsIn = (resistor: Element, { nodeVolts }: StageState): number =>
    currentIn(resistor, nodeVolts) ** 2 * resistor.value;
  return typical.circuit.elements
    .filter((element) => element.kind === 'resistor' && wattsIn(element, typical) > LEAST_WATTS)
    .map((resistor) => {
      const { id = '', value, chip = usualChip } = resistor;
      const watts = wattsIn(resistor, typical);
      const worstWatts = Math.max(watts, ...corners.map((state) => wattsIn(resistor, state)));
      return { id, ohms: value, chip, watts, worstWatts, ratedWatts: RATED_WATTS[chip] };
    });
}
