// Whether direct current can reach each transistor of a ladder, and by which parts.
import { SUPPLY_NAMES, type DeviceKind } from './device-kinds.js';
import {
  idOf,
  isPlacedFile,
  isShunt,
  isTransistor,
  withIds,
  type ItemOrBranch,
  type NetworkPart,
  type Part,
  type PartId,
} from './parts.js';

type Side = 'input' | 'output';

/** No DC block, no feed, a feedback path that conducts, or a common lead that does not. */
export type BiasFault = 'block' | 'feed' | 'feedback' | 'lead';

/** How direct current reaches one port of a transistor. */
export interface BiasPath {
  transistorId: PartId;
  side: Side;
  /** Such as VCC, numbered where there are several stages. It is empty at an input that takes no bias. */
  supply: string;
  fault?: BiasFault;
  /** Whether a passive part's file, which may or may not conduct, hides the answer. */
  unknown: boolean;
  /** The shunt parts inside the block that conduct. Their cold ends are the bypassed supply, and not ground. */
  feedIds: PartId[];
  /** The passive parts' files inside the block. */
  fileIds: PartId[];
  /** From the transistor to the supply, by the best feed. Infinite where there is none. */
  ohms: number;
}

/** What lies between a transistor's port and its DC block. */
interface InsideBlock<Data> {
  feeds: Part<Data>[];
  files: NetworkPart<Data>[];
}

/** Copper counts as none, and so does a file. */
export function dcOhms<Data>(part: ItemOrBranch<Data>): number {
  if (part.kind === 'resistor') return part.value;
  if (part.kind === 'capacitor' || part.kind === 'open-stub') return Infinity;
  if (part.kind !== 'branch') return 0;
  let sum = 0;
  for (const inner of part.of) sum += part.wiring === 'series' ? dcOhms(inner) : 1 / dcOhms(inner);
  return part.wiring === 'series' ? sum : 1 / sum;
}

/** From the output of the transistor at this index to its supply. Not finite where it cannot be biased. */
export function feedOhms<Data>(parts: Part<Data>[], transistor: number): number {
  return walkToBlock(parts, transistor, 'output');
}

/** Whether no port of any transistor has a known fault. It needs no ids, so a search can ask it of every candidate. */
export function canBeBiased<Data>(parts: Part<Data>[]): boolean {
  return parts.every(
    (part, index) =>
      !isTransistor(part) || (!inspect(parts, index, 'input').fault && !inspect(parts, index, 'output').fault),
  );
}

/** Two for each transistor. `kinds` has one for each, and names the supplies. */
export function biasPaths<Data>(ladder: Part<Data>[], kinds: (DeviceKind | undefined)[] = []): BiasPath[] {
  const parts = withIds(ladder);
  const transistors = parts.filter(isTransistor);
  return transistors.flatMap((transistor, stage) =>
    (['input', 'output'] as const).map((side): BiasPath => {
      const { feeds, files, ...found } = inspect(parts, parts.indexOf(transistor), side);
      const supply = SUPPLY_NAMES[kinds[stage] ?? 'unknown'][side];
      return {
        ...found,
        ...(found.fault === 'feed' && !supply && { fault: undefined }),
        transistorId: idOf(transistor),
        side,
        supply: supply && transistors.length > 1 ? supply + (stage + 1) : supply,
        feedIds: feeds.map(idOf),
        fileIds: files.map(idOf),
      };
    }),
  );
}

/** The name of the supply at the cold end of each feed, by the feed's id. */
export function suppliesById<Data>(
  parts: Part<Data>[],
  kinds?: (DeviceKind | undefined)[],
): Record<PartId, string | undefined> {
  const paths = biasPaths(parts, kinds);
  return Object.fromEntries(paths.flatMap(({ feedIds, supply }) => feedIds.map((id) => [id, supply])));
}

function inspect<Data>(
  parts: Part<Data>[],
  transistor: number,
  side: Side,
): Pick<BiasPath, 'fault' | 'unknown' | 'ohms'> & InsideBlock<Data> {
  const inside: InsideBlock<Data> = { feeds: [], files: [] };
  const ohms = walkToBlock(parts, transistor, side, inside);
  const { feeds, files } = inside;
  if (Number.isNaN(ohms)) {
    const unknown = files.some((file) => file.placement !== 'shunt');
    return { fault: unknown ? undefined : 'block', unknown, feeds: [], files, ohms: Infinity };
  }
  if (ohms === Infinity) {
    const unknown = files.some((file) => file.placement !== 'series');
    return { fault: unknown ? undefined : 'feed', unknown, feeds, files, ohms };
  }
  const fault = side === 'output' ? ownFault(parts[transistor] as NetworkPart<Data>) : undefined;
  // An inductor's file in shunt would short the supply, and a capacitor's in series could cut the feed off.
  return { fault, unknown: files.some(isPlacedFile), feeds, files, ohms };
}

/**
 * The ohms of the best feed before the DC block, or NaN where there is no block. A transformer's winding is a short to
 * ground, so the block must come before it.
 */
function walkToBlock<Data>(parts: Part<Data>[], transistor: number, side: Side, inside?: InsideBlock<Data>): number {
  const step = side === 'input' ? -1 : 1;
  let seriesOhms = 0;
  let bestOhms = Infinity;
  for (let at = transistor + step; at >= 0 && at < parts.length; at += step) {
    const part = parts[at];
    if (isTransistor(part) || part.kind === 'transformer') break;
    const ohms = dcOhms(part);
    if (part.kind === 'network') inside?.files.push(part);
    else if (!isShunt(part)) seriesOhms += ohms;
    else if (ohms < Infinity) {
      inside?.feeds.push(part);
      bestOhms = Math.min(bestOhms, seriesOhms + ohms);
    }
    if (seriesOhms === Infinity) return bestOhms;
  }
  return NaN;
}

function ownFault<Data>({ commonLead, feedback }: NetworkPart<Data>): BiasFault | undefined {
  if (commonLead && dcOhms(commonLead) === Infinity) return 'lead';
  if (feedback && dcOhms(feedback) < Infinity) return 'feedback';
  return undefined;
}
