import { isShunt, isTransistor, type NetworkPart, type Part, type Piece } from './parts.js';

/** How direct current reaches one port of a transistor. */
export interface BiasPath {
  /** The transistor's index in the ladder. */
  transistor: number;
  side: 'input' | 'output';
  /** What stops it being biased: no DC block or no feed, a feedback path that conducts, or a common lead that does not. */
  fault?: 'block' | 'feed' | 'feedback' | 'lead';
  /** Whether a passive part's file, which may be the block or the feed, hides the answer. */
  unknown: boolean;
  /** The indices of the shunt parts inside the block that conduct. Their cold ends are the bypassed supply, and not ground. */
  feeds: number[];
  /** From the transistor to the supply, by the best feed. Infinite where there is none. */
  ohms: number;
}

/** Copper counts as none. */
export function dcOhms<Data>(piece: Piece<Data>): number {
  if (piece.kind === 'resistor') return piece.value;
  if (piece.kind === 'capacitor' || piece.kind === 'open-stub') return Infinity;
  if (piece.kind !== 'branch') return 0;
  let sum = 0;
  for (const inner of piece.of) sum += piece.wiring === 'series' ? dcOhms(inner) : 1 / dcOhms(inner);
  return piece.wiring === 'series' ? sum : 1 / sum;
}

/** From a transistor's output to its supply. Not finite where it cannot be biased. */
export function feedOhms<Data>(parts: Part<Data>[], transistor: number): number {
  return walk(parts, transistor, 1);
}

/** Two for each transistor. */
export function biasPaths<Data>(parts: Part<Data>[]): BiasPath[] {
  return parts.flatMap((part, transistor) =>
    isTransistor(part) ? [pathFrom(parts, transistor, -1), pathFrom(parts, transistor, 1)] : [],
  );
}

function pathFrom<Data>(parts: Part<Data>[], transistor: number, step: 1 | -1): BiasPath {
  const feeds: number[] = [];
  const ohms = walk(parts, transistor, step, feeds);
  const fault = Number.isNaN(ohms)
    ? 'block'
    : ohms === Infinity
      ? 'feed'
      : step > 0
        ? ownFault(parts[transistor] as NetworkPart<Data>)
        : undefined;
  const next = (step > 0 ? parts.slice(transistor + 1) : parts.slice(0, transistor).reverse()).find(
    ({ kind }) => kind === 'network',
  );
  const unknown = (fault === 'block' || fault === 'feed') && next !== undefined && !isTransistor(next);
  return {
    transistor,
    side: step < 0 ? 'input' : 'output',
    fault: unknown ? undefined : fault,
    unknown,
    feeds: fault === 'block' ? [] : feeds,
    ohms: ohms >= 0 ? ohms : Infinity,
  };
}

/** The ohms of the best feed before the DC block, or NaN where there is no block. A transformer's winding is a short to ground, so the block must come before it. */
function walk<Data>(parts: Part<Data>[], transistor: number, step: 1 | -1, feeds?: number[]): number {
  let [along, best] = [0, Infinity];
  for (let at = transistor + step; at >= 0 && at < parts.length; at += step) {
    const part = parts[at];
    if (isTransistor(part) || part.kind === 'transformer') break;
    const ohms = dcOhms(part);
    if (!isShunt(part)) along += ohms;
    else if (ohms < Infinity) {
      feeds?.push(at);
      best = Math.min(best, along + ohms);
    }
    if (along === Infinity) return best;
  }
  return NaN;
}

function ownFault<Data>({ commonLead, feedback }: NetworkPart<Data>): BiasPath['fault'] {
  return commonLead && dcOhms(commonLead) === Infinity
    ? 'lead'
    : feedback && dcOhms(feedback) < Infinity
      ? 'feedback'
      : undefined;
}

/** For each part, the name of the supply that its cold end goes to, if it is a feed: Vin and Vout, numbered where there are several stages. */
export function supplies<Data>(parts: Part<Data>[]): (string | undefined)[] {
  const paths = biasPaths(parts);
  return parts.map((_, index) => {
    const at = paths.findIndex(({ feeds }) => feeds.includes(index));
    return at < 0
      ? undefined
      : `V${paths[at].side === 'input' ? 'in' : 'out'}${paths.length > 2 ? Math.floor(at / 2) + 1 : ''}`;
  });
}
