// Sets pieces one after another along x, each as close as the spacing allows, and joins them with tracks.
import type { Box, NetName } from '../board.js';
import { gapAlongY, horizontal, rightOf, LENGTH_ROUNDING } from '../boxes.js';
import { SPACING } from '../lands.js';
import { mergedPieces, moved, type End, type LayoutPiece, type RowPiece } from './piece.js';

export interface Obstacle {
  box: Box;
  kind: 'pad' | 'body' | 'path' | 'port' | 'other';
  net?: NetName;
  piece: LayoutPiece;
}

export function obstaclesOf(piece: LayoutPiece): Obstacle[] {
  const obstacles: Obstacle[] = [];
  const add = (kind: Obstacle['kind'], box: Box & { net?: NetName }): void =>
    void obstacles.push({ box, kind, net: box.net, piece });
  for (const { pads, body } of piece.footprints) {
    add('body', body);
    for (const pad of pads) add('pad', pad);
  }
  for (const track of piece.tracks) add(track.onPath ? 'path' : 'other', track);
  for (const box of piece.keepOuts) add('other', box);
  for (const box of piece.ports) add('port', box);
  return obstacles;
}

/** The room that two obstacles need between them. Undefined if they may overlap. */
function roomBetween(a: Obstacle, b: Obstacle, areNeighbours: boolean): number | undefined {
  const has = (kind: Obstacle['kind']): boolean => a.kind === kind || b.kind === kind;
  if (has('port')) {
    if (a.kind === b.kind) return SPACING;
    return has('pad') ? 0 : undefined;
  }
  if (has('path') && has('body')) return undefined;
  if (has('path') && a.net === b.net && (areNeighbours || a.kind === b.kind)) return undefined;
  return SPACING;
}

export class LayoutRow {
  private readonly pieces: LayoutPiece[] = [];
  private last?: LayoutPiece;

  /** Rows that share their `obstacles` keep clear of each other. */
  constructor(
    public end: End,
    private readonly obstacles: Obstacle[] = [],
  ) {}

  /** The length of the track that this piece would need before it. */
  gapBefore(piece: RowPiece): number {
    const { end, last } = this;
    const earlier = this.obstacles;
    let gap = 0;
    for (const own of obstaclesOf(piece)) {
      const box = { ...own.box, x: own.box.x + end.x - piece.entry.x, y: own.box.y + end.y - piece.entry.y };
      for (const other of earlier) {
        const room = roomBetween(own, other, other.piece === last);
        if (room === undefined || gapAlongY(box, other.box) > room - LENGTH_ROUNDING) continue;
        gap = Math.max(gap, rightOf(other.box) + room - box.x);
      }
    }
    return gap;
  }

  /** Returns the piece as it was placed. */
  add(piece: RowPiece): LayoutPiece {
    const { entry, exit } = piece;
    this.runTo(this.end.x + this.gapBefore(piece), Math.min(this.end.width, entry.width));
    const right = this.end.x - entry.x;
    const up = this.end.y - entry.y;
    const placed = moved(piece, right, up);
    this.pieces.push(placed);
    this.obstacles.push(...obstaclesOf(placed));
    this.last = placed;
    this.end = { ...exit, x: exit.x + right, y: exit.y + up };
    return placed;
  }

  /** Draws plain track up to `x`, unless the row is past it. */
  runTo(x: number, width = this.end.width): void {
    const { end } = this;
    if (x < end.x + LENGTH_ROUNDING) return;
    this.pieces.push(mergedPieces({ tracks: [{ ...horizontal(end.x, x, end.y, width), net: end.net }] }));
    this.end = { ...end, x };
  }

  whole(): LayoutPiece {
    return mergedPieces(...this.pieces);
  }
}
