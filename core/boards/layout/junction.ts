// Shunt parts, and the point of the signal's path at which they join it.
import { idOf, isStrip, type Strip } from '../../circuits/parts.js';
import type { NetName } from '../board.js';
import { horizontal, span, vertical } from '../boxes.js';
import { CHIP_LANDS, SPACING, TRACK } from '../lands.js';
import { chipsPiece, groundedChips, stripPiece, stubPiece, type Chips } from './branches.js';
import type { LayoutDraft } from './draft.js';
import type { Feed } from './feeds.js';
import { FAR, mergedPieces, moved, opposite, upright, type LayoutPiece, type RowPiece, type Side } from './piece.js';

export interface Shunt {
  part: Chips | Strip;
  side: Side;
  feed?: Feed;
}

/** The bypass capacitor is in line with its feed, so that the way to ground is short. The bias leaves beside it. */
function feedPiece(
  draft: LayoutDraft,
  part: Chips | Strip,
  net: NetName,
  { net: cold, bypass, side, tap }: Feed,
): RowPiece {
  const isStub = isStrip(part);
  if (isStub) draft.join(net, cold);
  draft.bypassOf[idOf(part)] = bypass.id;
  const feed = isStub ? stripPiece(part, net) : chipsPiece(draft, part, net, cold);
  const start = isStub ? Math.max(feed.exit.x, SPACING) : feed.exit.x + SPACING;
  const capacitor = groundedChips(draft, bypass, cold);
  const link = { ...horizontal(feed.exit.x, start, 0, Math.min(feed.exit.width, capacitor.entry.width)), net: cold };
  const piece = mergedPieces(feed, { tracks: [link] }, moved(capacitor, start, 0));
  if (tap) {
    // Turned upwards, this piece has its y to the left.
    const y = -side * tap.towards * (capacitor.entry.width / 2 + SPACING + TRACK / 2);
    piece.tracks.push({ ...span(start, start + TRACK, 0, y + (Math.sign(y) * TRACK) / 2), net: cold });
    piece.taps.push({ x: start + TRACK, y, net: cold, name: tap.name });
    piece.keepOuts.push(horizontal(start, FAR, y, CHIP_LANDS['0603'].pad));
  }
  return { ...feed, ...piece };
}

function shuntPiece(draft: LayoutDraft, { part, feed, side }: Shunt, net: NetName): RowPiece {
  if (feed) return feedPiece(draft, part, net, feed);
  if (isStrip(part)) return stubPiece(draft, part, net);
  return groundedChips(draft, part, net, opposite(side));
}

/**
 * One shunt part, or two on opposite sides, on a path of this width. Lines run to the junction's middle. A stub starts
 * at the path's edge, and a chip has its first pad on the path. Parts in parallel lie to the right of the first.
 */
export function junctionPiece(draft: LayoutDraft, shunts: Shunt[], net: NetName, width: number): RowPiece {
  const pieces = shunts.flatMap((shunt): Partial<LayoutPiece>[] => {
    const piece = shuntPiece(draft, shunt, net);
    const rootWidth = piece.entry.width;
    const innermost = shunts.length > 1 ? SPACING / 2 : -rootWidth / 2;
    const start = isStrip(shunt.part) ? width / 2 : Math.max(width / 2 - TRACK, innermost);
    const root = { ...vertical(0, (-shunt.side * width) / 2, (shunt.side * width) / 2, rootWidth), net, onPath: true };
    const stem = { ...vertical(0, 0, shunt.side * Math.max(start, 0), rootWidth), net, onPath: true };
    return [upright(piece, shunt.side, { x: 0, y: shunt.side * start }), { tracks: [root, stem] }];
  });
  const middle = { x: 0, y: 0, width, net };
  return { ...mergedPieces(...pieces), entry: middle, exit: middle };
}
