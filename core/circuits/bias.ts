import { isShunt, isTransistor, type NetworkPart, type Part, type Piece } from './parts.js';

/** How direct current reaches one port of a transistor. */
export interface BiasPath {
  /** The transistor's index in the ladder. */
  transistor: number;
  side: 'input' | 'output';
  /** What stops it being biased: no DC block or no feed, a feedback path that conducts, or a common lead that does not. */
  fault?: 'block' | 'feed' | 'feedback' | 'lead';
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
  const each = piece.of.map(dcOhms);
  return piece.wiring === 'series' ? each.reduce((sum, ohms) => sum + ohms) : 1 / each.reduce((sum, ohms) => sum + 1 / ohms, 0);
}

/** Two for each transistor. */
export function biasPaths<Data>(parts: Part<Data>[]): BiasPath[] {
  return parts.flatMap((part, transistor) => (isTransistor(part) ? [pathFrom(parts, transistor, -1), pathFrom(parts, transistor, 1)] : []));
}

/** A transformer's winding is a short to ground, so the block must come before it. */
function pathFrom<Data>(parts: Part<Data>[], transistor: number, step: 1 | -1): BiasPath {
  const path: BiasPath = { transistor, side: step < 0 ? 'input' : 'output', feeds: [], ohms: Infinity };
  let along = 0;
  for (let at = transistor + step; parts[at] && !isTransistor(parts[at]) && parts[at].kind !== 'transformer'; at += step) {
    const ohms = dcOhms(parts[at]);
    if (!isShunt(parts[at])) along += ohms;
    else if (ohms < Infinity) {
      path.feeds.push(at);
      path.ohms = Math.min(path.ohms, along + ohms);
    }
    if (along === Infinity) return { ...path, fault: path.feeds.length === 0 ? 'feed' : step > 0 ? ownFault(parts[transistor] as NetworkPart<Data>) : undefined };
  }
  return { ...path, fault: 'block', feeds: [], ohms: Infinity };
}

function ownFault<Data>({ commonLead, feedback }: NetworkPart<Data>): BiasPath['fault'] {
  return commonLead && dcOhms(commonLead) === Infinity ? 'lead' : feedback && dcOhms(feedback) < Infinity ? 'feedback' : undefined;
}

/** For each part, the name of the supply that its cold end goes to, if it is a feed: Vin and Vout, numbered where there are several stages. */
export function supplies<Data>(parts: Part<Data>[]): (string | undefined)[] {
  const paths = biasPaths(parts);
  return parts.map((_, index) => {
    const at = paths.findIndex(({ feeds }) => feeds.includes(index));
    return at < 0 ? undefined : `V${paths[at].side === 'input' ? 'in' : 'out'}${paths.length > 2 ? Math.floor(at / 2) + 1 : ''}`;
  });
}
