// What to buy for each footprint, for the parts list, the report and the schematic.
import type { DeviceKind, StageDevice } from '../bias/device.js';
import type { Footprint } from '../boards/board.js';
import { dcOhms } from '../circuits/dc-paths.js';
import { idOf, isComponent, isShunt, isTransistor, itemsById, itemsOf, SYMBOLS } from '../circuits/parts.js';
import type { Component, NetworkPart, PartId } from '../circuits/parts.js';
import { partNumberOf } from '../circuits/vendor-part.js';
import { formatTolerance } from '../parts/on-sale.js';
import type { BoardDesign } from '../search/board-design.js';
import { formatNumber, formatQuantity } from '../values/format.js';
import { boardThickness } from './layers/stack.js';
import { formatMillimetres, oneLine } from './text.js';

/** One line of the parts list. */
export interface Purchase {
  ids: PartId[];
  /** Such as `6.8 pF`, or a device's name. */
  value: string;
  /** The name of its land pattern. */
  footprint: string;
  tolerance: string;
  /** A capacitor's, unless its part number settles that. */
  dielectric: string;
  description: string;
  partNumber: string;
}

type Details = Partial<Omit<Purchase, 'ids'>>;

const DEVICE_NAMES: Record<DeviceKind, string> = {
  bipolar: 'NPN transistor',
  'enhancement-fet': 'Enhancement FET',
  'depletion-fet': 'Depletion FET',
  'self-biased': 'Amplifier',
};

const DIGITS = 4;
const LONGEST_LABEL = 20;
const UNKNOWN_SIZE = 'of unknown size: check that it fits these lands';
/** Larger capacitors are not sold in C0G in these sizes. */
const LARGEST_C0G = 1.001e-9;
/** A capacitor is rated for at least twice the supply, since X7R loses capacitance near its rating. */
const RATED_VOLTS = [10, 16, 25, 50, 100];
/** As makers name their parts: some capitals, and then at least two digits. */
const PART_NAME = /(?<![A-Za-z\d])[A-Z]{2,5}-?\d[A-Z]?\d[A-Za-z\d]*/;

export function devicesById({ drawn, devices = [] }: BoardDesign): Map<PartId, StageDevice> {
  return new Map(drawn.filter(isTransistor).map((part, stage) => [idOf(part), devices[stage]]));
}

/** A short name for a part that is a file. The file's own is all that is known of it. */
export function labelOfFile(design: BoardDesign, id: PartId): string {
  const stem = oneLine(design.files[id]?.name ?? '').replace(/\.\w+$/, '');
  const device = devicesById(design).get(id);
  const name = device ? (PART_NAME.exec(stem)?.[0] ?? stem) : stem;
  return oneLine(name, LONGEST_LABEL) || (device ? DEVICE_NAMES[device.device] : 'Passive part');
}

/** The most direct current in each item of a common lead, or between a transistor's output and its DC block. */
function amperesById({ built, bias }: BoardDesign): Map<PartId, number> {
  const entries = (bias?.stages ?? []).flatMap(({ transistorId, point, spread }) => {
    const at = built.findIndex((part) => isTransistor(part) && idOf(part) === transistorId);
    const { commonLead = [] } = built[at] as NetworkPart<number>;
    const after = built.slice(at + 1);
    const block = after.findIndex((part) => !isShunt(part) && dcOhms(part) === Infinity);
    const carriers = [commonLead, after.slice(0, block).filter((part) => dcOhms(part) < Infinity)].flat();
    const most = point.amperes * (1 + (spread?.worstShare ?? 0));
    return carriers.flatMap(itemsOf).map((item) => [idOf(item), most] as const);
  });
  return new Map(entries);
}

function describeChip(chip: Component, design: BoardDesign): Details {
  const { bias } = design;
  const amperes = chip.kind === 'inductor' ? amperesById(design).get(idOf(chip)) : undefined;
  const current = amperes === undefined ? [] : [`rated for ${formatQuantity(amperes, 'A', 2)} or more`];
  const partNumber = oneLine(partNumberOf(chip) ?? '');
  const size = chip.vendor?.size ? [] : [UNKNOWN_SIZE];
  if (partNumber) return { partNumber, description: [`Chip ${chip.kind}`, ...current, ...size].join(', ') };
  const { kind, value, q, selfResonance } = chip;
  const own = [
    ...(q === undefined ? [] : [`Q ${formatNumber(q, DIGITS)}`]),
    ...(selfResonance ? [`self-resonant at ${formatQuantity(selfResonance, 'Hz', DIGITS)}`] : []),
  ];
  if (kind === 'resistor') return { description: 'Thick-film resistor' };
  if (kind === 'inductor') return { description: ['Wire-wound RF inductor', ...current, ...own].join(', ') };
  const volts = (bias?.supplyVolts ?? 0) - (bias?.negativeVolts ?? 0);
  const rating = RATED_VOLTS.find((rated) => rated >= 2 * volts) ?? 2 * volts;
  const description = ['Ceramic capacitor', `${rating} V or more`, ...own].join(', ');
  return { description, dielectric: value <= LARGEST_C0G ? 'C0G' : 'X7R' };
}

function describeOther({ id, kind }: Footprint, design: BoardDesign): Details {
  const height = formatMillimetres(boardThickness(design.board.substrate));
  if (kind === 'coaxial') return { description: `Edge-launch SMA jack for a board of ${height}` };
  if (kind === 'header') return { description: 'Pin header, two pins 2.54 mm apart' };
  if (kind === 'bias-transistor') return { description: 'PNP transistor, pins B E C' };
  const file = oneLine(design.files[id]?.name ?? '');
  const ofFile = file && `, as in the file ${file}`;
  const device = devicesById(design).get(id);
  if (device) return { description: `${DEVICE_NAMES[device.device]}, pins ${[...device.pins].join(' ')}${ofFile}` };
  const what = design.files[id] ? 'Passive part' : 'Transformer';
  return {
    description: `${what}${ofFile}${kind === 'two-port' ? '; its pads are no maker’s package' : `, ${UNKNOWN_SIZE}`}`,
  };
}

/** Parts that are alike share a line. `footprints` have their values. */
export function purchasesOf(design: BoardDesign, footprints: Footprint[]): Purchase[] {
  const items = new Map([...itemsById(design.built), ...design.board.added.map((part) => [part.id, part] as const)]);
  const detailsOf = (part: Footprint): Details => {
    const item = items.get(part.id);
    if (!item || !isComponent(item)) return describeOther(part, design);
    const value = formatQuantity(item.value, SYMBOLS[item.kind], DIGITS);
    return { value, tolerance: formatTolerance(item, design.tolerances[item.kind]), ...describeChip(item, design) };
  };
  const lines = new Map<string, Purchase>();
  for (const part of footprints.toSorted((a, b) => byReference(a.id, b.id))) {
    const blank = { tolerance: '', dielectric: '', description: '', partNumber: '' };
    const details = { value: part.value, footprint: part.name, ...blank, ...detailsOf(part) };
    const key = JSON.stringify(details);
    lines.set(key, { ids: [...(lines.get(key)?.ids ?? []), part.id], ...details });
  }
  return [...lines.values()];
}

/** C2 comes before C10. */
export function byReference(a: PartId, b: PartId): number {
  return a.localeCompare(b, 'en', { numeric: true });
}
