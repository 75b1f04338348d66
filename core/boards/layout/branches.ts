// Chips, groups of chips, stubs and their ways to ground. Each starts at 0, 0 and runs along x.
import {
  idOf,
  isComponent,
  letterOf,
  type Component,
  type Lumped,
  type NetworkPart,
  type Strip,
} from '../../circuits/parts.js';
import { fitsBoard } from '../../parts/stock.js';
import { formatQuantity } from '../../values/format.js';
import { GROUND_NET, RULES, type NetName, type Track } from '../board.js';
import { boxAround, horizontal, MM, span, topOf } from '../boxes.js';
import { CHIP_LANDS, SPACING, TRACK, VIA_SETBACK } from '../lands.js';
import { viasAcross } from '../via.js';
import type { LayoutDraft } from './draft.js';
import { boundsOfPiece, mergedPieces, moved, type LayoutPiece, type RowPiece, type Side } from './piece.js';
import { LayoutRow } from './row.js';

/** What has two terminals and is made of chips. A file stands for one chip. */
export type Chips = Lumped | NetworkPart<unknown>;

/** The sizes of lines are rounded to this, which is finer than a board is etched. */
const GRID = 0.01 * MM;
const VALUE_DIGITS = 4;
const VALUE_UNITS = { resistor: '', inductor: 'H', capacitor: 'F' };

export const onGrid = (length: number): number => GRID * Math.round(length / GRID);
export const widthOf = ({ width }: { width: number }): number => Math.max(onGrid(width), GRID);

function valueText({ kind, value }: Component): string {
  return formatQuantity(value, VALUE_UNITS[kind], VALUE_DIGITS).replace(/\s/, '').replace(/[µμ]/, 'u');
}

function chipPiece(draft: LayoutDraft, item: Component | NetworkPart<unknown>, from: NetName, to: NetName): RowPiece {
  const size = (isComponent(item) && item.chip) || draft.chip;
  if (isComponent(item) && !fitsBoard(item)) {
    const message = `Its size is ${item.vendor?.size}, and a board can have lands only for 0402 and 0603.`;
    draft.flaws.push({ id: idOf(item), message });
  }
  const { pad, gap, length, width } = CHIP_LANDS[size];
  const end = 2 * pad + gap;
  const middle = { x: end / 2, y: 0 };
  const piece = mergedPieces();
  piece.footprints.push({
    ...middle,
    id: idOf(item),
    kind: 'chip',
    value: isComponent(item) ? valueText(item) : '',
    name: `${letterOf(item)}_${size}`,
    rotation: 0,
    pads: [
      { ...horizontal(0, pad, 0, pad), number: '1', net: from },
      { ...horizontal(end - pad, end, 0, pad), number: '2', net: to },
    ],
    body: boxAround(middle, length, width),
  });
  return { ...piece, entry: { x: 0, y: 0, width: pad, net: from }, exit: { x: end, y: 0, width: pad, net: to } };
}

/** Parts in parallel lie side by side: the first on the axis, and the others to this `side` of it. */
export function chipsPiece(draft: LayoutDraft, part: Chips, from: NetName, to: NetName, side: Side = 1): RowPiece {
  if (part.kind !== 'branch') return chipPiece(draft, part, from, to);
  if (part.wiring === 'parallel') {
    const members = part.of.map((member) => chipsPiece(draft, member, from, to, side));
    return sideBySide(members, side);
  }
  const nets = [from, ...part.of.slice(1).map(() => draft.newNet()), to];
  const members = part.of.map((member, index) => chipsPiece(draft, member, nets[index], nets[index + 1], side));
  const [{ entry }] = members;
  const row = new LayoutRow(entry);
  for (const member of members) row.add(member);
  return { ...row.whole(), entry, exit: row.end };
}

function sideBySide(members: RowPiece[], side: Side): RowPiece {
  const length = Math.max(...members.map(({ exit }) => exit.x));
  const [{ entry, exit }] = members;
  const pieces: Partial<LayoutPiece>[] = [];
  let y = 0;
  let reached = 0;
  for (const member of members) {
    const extent = boundsOfPiece(member);
    const behind = side > 0 ? -extent.y : topOf(extent);
    if (pieces.length > 0) y = side * (reached + SPACING + behind);
    reached = side * y + extent.height - behind;
    const toEnd = { ...horizontal(member.exit.x, length, y, TRACK), net: exit.net };
    pieces.push(moved(member, 0, y), { tracks: [toEnd] });
  }
  const bar = (x: number, net: NetName): Track => ({
    ...span(x, x + TRACK, (-side * TRACK) / 2, y + (side * TRACK) / 2),
    net,
  });
  const bars = { tracks: [bar(0, entry.net), bar(length - TRACK, exit.net)] };
  return { ...mergedPieces(...pieces, bars), entry, exit: { ...exit, x: length } };
}

/** A land that runs from `start` to just past a row of vias at `x`. The row fills its width. */
export function viaLand(start: number, x: number, width: number): LayoutPiece {
  const landWidth = Math.max(width, RULES.viaRing);
  const room = onGrid(landWidth - RULES.viaRing);
  const count = viasAcross(landWidth);
  const pitch = count > 1 ? GRID * Math.floor((room + GRID / 2) / (count - 1) / GRID) : 0;
  const vias = Array.from({ length: count }, (_, index) => ({
    x,
    y: pitch * (index - (count - 1) / 2),
    diameter: RULES.viaDrill,
  }));
  return mergedPieces({
    vias,
    tracks: [{ ...horizontal(start, x + RULES.viaRing / 2, 0, landWidth), net: GROUND_NET }],
  });
}

export function groundedChips(draft: LayoutDraft, part: Chips, from: NetName, side: Side = 1): RowPiece {
  const chips = chipsPiece(draft, part, from, GROUND_NET, side);
  const { x, width } = chips.exit;
  return { ...chips, ...mergedPieces(chips, viaLand(x, x + VIA_SETBACK, width)) };
}

/** The copper of a line or a stub, with nothing at its end. */
export function stripPiece(strip: Strip, net: NetName): RowPiece {
  const width = widthOf(strip);
  const length = onGrid(strip.length);
  const track = { ...horizontal(0, length, 0, width), net, partId: idOf(strip), onPath: strip.kind === 'line' };
  const entry = { x: 0, y: 0, width, net };
  return { ...mergedPieces({ tracks: [track] }), entry, exit: { ...entry, x: length } };
}

/** A shorted stub has its vias' middles at its end. */
export function stubPiece(draft: LayoutDraft, stub: Strip, net: NetName): RowPiece {
  const piece = stripPiece(stub, net);
  if (stub.kind === 'open-stub') return piece;
  draft.join(net, GROUND_NET);
  const { x, width } = piece.exit;
  const viasAt = Math.max(x, VIA_SETBACK);
  return { ...piece, ...mergedPieces(piece, viaLand(Math.min(x, viasAt - RULES.viaRing / 2), viasAt, width)) };
}
