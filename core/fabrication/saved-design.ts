// A design as <lna-designer> saves it, for one that was made from code. Its circuit is written out, part by part.
import type { DeviceBias, StageDevice } from '../bias/device.js';
import { formatParts, formatQ } from '../circuits/notation.js';
import { idOf, isTransistor, type Ladder, type NetworkPart } from '../circuits/parts.js';
import type { SavedDesign, SavedFile } from '../formats/saved-design.js';
import { writeWithCaveats } from '../formats/touchstone/write.js';
import type { BoardDesign } from '../search/board-design.js';
import { cutAtBlocks } from '../search/cut-sections.js';
import { formatFrequencyRange } from '../values/format.js';
import { withoutDust } from '../values/steps.js';
import { linesOf } from './text.js';

/** Each attribute's value. A bare number is in SI units there. */
type Settings = Record<string, string | number | undefined>;

const FREQUENCY_DIGITS = 12;

function goalSettings({ band, z0, goals, minYield }: BoardDesign): Settings {
  const stops = goals.rejection?.map(
    (stop) => `${stop.minDb} dB at ${formatFrequencyRange(...stop.band, FREQUENCY_DIGITS)}`,
  );
  return {
    band: formatFrequencyRange(...band, FREQUENCY_DIGITS),
    z0,
    'min-gain': goals.minGainDb,
    'max-nf': goals.maxNfDb,
    'max-vswr-in': goals.maxVswrIn,
    'max-vswr-out': goals.maxVswrOut,
    'max-ripple': goals.maxRippleDb,
    'min-k': goals.minK,
    'min-yield': withoutDust(100 * minYield),
    rejection: stops?.join('; ') || undefined,
  };
}

function materialSettings({ materials, board, tolerances }: BoardDesign): Settings {
  const { er, height, thickness, lossTangent, resistivity, roughness } = board.substrate;
  const { chip = 'none', series, minWidth, inductorQ, capacitorQ } = materials;
  const metres = (length?: number): string | undefined => (length === undefined ? undefined : `${length} m`);
  return {
    er,
    height: metres(height),
    thickness: metres(thickness),
    'loss-tangent': lossTangent,
    resistivity,
    roughness: metres(roughness),
    'min-width': metres(minWidth),
    chip,
    values: series,
    'inductor-q': inductorQ && formatQ(inductorQ),
    'capacitor-q': capacitorQ && formatQ(capacitorQ),
    'inductor-tolerance': tolerances.inductor,
    'capacitor-tolerance': tolerances.capacitor,
    'resistor-tolerance': tolerances.resistor,
    'er-tolerance': tolerances.er,
    'height-tolerance': tolerances.height,
    'lead-tolerance': tolerances.lead,
  };
}

function deviceSettings(devices: StageDevice[]): Settings {
  const perStage = (values: (string | number | undefined)[]): string | undefined =>
    values.every((value) => value === undefined) ? undefined : values.map((value) => value ?? 'auto').join('; ');
  const ofBias = (field: Exclude<keyof DeviceBias, 'active' | 'stated'>): string | undefined =>
    perStage(devices.map(({ bias }) => bias[field]));
  const biases = devices.map(({ bias }) => bias);
  return {
    stages: devices.length,
    device: perStage(devices.map(({ device }) => device)),
    package: perStage(devices.map((stage) => stage.package)),
    pins: perStage(devices.map(({ pins }) => pins)),
    'bias-voltage': ofBias('volts'),
    'bias-current': ofBias('amperes'),
    beta: ofBias('beta'),
    vbe: ofBias('vbe'),
    'gate-voltage': ofBias('gateVolts'),
    threshold: ofBias('threshold'),
    idss: ofBias('idss'),
    supply: biases[0].supplyVolts,
    'negative-supply': biases.find(({ negativeVolts }) => negativeVolts !== undefined)?.negativeVolts,
    'active-bias': biases.some(({ active }) => active) ? '' : undefined,
  };
}

/** Only the files that are in use, so the ladder counts them anew. The transistors' come first. */
function withFilesInUse({ drawn, files }: BoardDesign): { ladder: Ladder; saved: SavedFile[] } {
  const all = drawn.filter((part) => part.kind === 'network');
  const firstUses = (parts: NetworkPart<number>[]): NetworkPart<number>[] =>
    parts.filter((part) => part === parts.find(({ network }) => network === part.network));
  const transistors = firstUses(all.filter(({ passive }) => !passive));
  const passives = firstUses(all.filter(({ passive }) => passive));
  const ladder = drawn.map((part) => {
    if (part.kind !== 'network') return part;
    const used = part.passive ? passives : transistors;
    return { ...part, network: used.findIndex(({ network }) => network === part.network) };
  });
  const saved = [...transistors, ...passives].map((part) => {
    const { name, network } = files[idOf(part)];
    return { name, ...(part.passive && { passive: true }), touchstone: writeWithCaveats(network) };
  });
  return { ladder, saved };
}

export function writeSavedDesign(design: BoardDesign): string {
  const { ladder, saved: files } = withFilesInUse(design);
  const transistors = ladder.filter(isTransistor).map(({ network }) => network + 1);
  const settings: Settings = {
    ...goalSettings(design),
    ...materialSettings(design),
    ...deviceSettings(design.devices ?? []),
    transistor: transistors.join('; '),
  };
  const given = Object.entries(settings).filter(([, value]) => value !== undefined);
  const saved: SavedDesign = {
    format: 'lna-elements/design',
    version: 2,
    settings: Object.fromEntries(given.map(([name, value]) => [name, String(value)])),
    circuit: cutAtBlocks(ladder).map(formatParts),
    files,
  };
  return linesOf([JSON.stringify(saved, undefined, 2)]);
}
