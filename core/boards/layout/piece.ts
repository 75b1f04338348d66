// A piece of a board, which is drawn about its own origin and then turned and moved into place.
import type { Box, Footprint, NetName, Point, Rotation, Track, Via } from '../board.js';
import { boundsOf, turnedBox, turnedPoint } from '../boxes.js';

/** 1 is above the signal's path. */
export type Side = 1 | -1;

/** Further than any board reaches. */
export const FAR = 10;

export interface DraftTrack extends Track {
  /** Whether it is part of a row's own line, which its neighbours may touch. */
  onPath?: boolean;
}

/** Where the bias network may join a feed's cold end. The way from there to the board's edge is kept free. */
export interface Tap extends Point {
  /** Which port of which transistor it feeds. */
  name: string;
  net: NetName;
}

export interface LayoutPiece {
  footprints: Footprint[];
  tracks: DraftTrack[];
  vias: Via[];
  /** Room that no other piece may take. */
  keepOuts: Box[];
  ports: Box[];
  taps: Tap[];
}

/** The middle of the copper by which a piece joins the one before it or after it. */
export interface End extends Point {
  width: number;
  net: NetName;
}

/** A piece of a row, which is entered from the left and left to the right. */
export interface RowPiece extends LayoutPiece {
  entry: End;
  exit: End;
}

export function mergedPieces(...pieces: Partial<LayoutPiece>[]): LayoutPiece {
  return {
    footprints: pieces.flatMap(({ footprints = [] }) => footprints),
    tracks: pieces.flatMap(({ tracks = [] }) => tracks),
    vias: pieces.flatMap(({ vias = [] }) => vias),
    keepOuts: pieces.flatMap(({ keepOuts = [] }) => keepOuts),
    ports: pieces.flatMap(({ ports = [] }) => ports),
    taps: pieces.flatMap(({ taps = [] }) => taps),
  };
}

/** The same piece with every point and every box changed. */
export function reshaped(piece: LayoutPiece, point: (old: Point) => Point, box: (old: Box) => Box): LayoutPiece {
  const withPoint = <Shape extends Point>(shape: Shape): Shape => ({ ...shape, ...point(shape) });
  const withBox = <Shape extends Box>(shape: Shape): Shape => ({ ...shape, ...box(shape) });
  return {
    footprints: piece.footprints.map((footprint) => ({
      ...withPoint(footprint),
      pads: footprint.pads.map(withBox),
      body: box(footprint.body),
    })),
    tracks: piece.tracks.map(withBox),
    vias: piece.vias.map(withPoint),
    keepOuts: piece.keepOuts.map(box),
    ports: piece.ports.map(box),
    taps: piece.taps.map(withPoint),
  };
}

export function moved(piece: LayoutPiece, right: number, up: number): LayoutPiece {
  return reshaped(
    piece,
    ({ x, y }) => ({ x: x + right, y: y + up }),
    ({ x, y, width, height }) => ({ x: x + right, y: y + up, width, height }),
  );
}

export function turned(piece: LayoutPiece, rotation: Rotation): LayoutPiece {
  const result = reshaped(
    piece,
    (point) => turnedPoint(point, rotation),
    (box) => turnedBox(box, rotation),
  );
  for (const footprint of result.footprints) footprint.rotation = ((footprint.rotation + rotation) % 360) as Rotation;
  return result;
}

/** Turns a piece that runs along x so that it runs up or down, and starts it at this point. */
export function upright(piece: LayoutPiece, side: Side, { x, y }: Point): LayoutPiece {
  return moved(turned(piece, side > 0 ? 90 : 270), x, y);
}

export const opposite = (side: Side): Side => (side > 0 ? -1 : 1);

/** Of its copper and its parts. */
export function boundsOfPiece({ footprints, tracks }: LayoutPiece): Box {
  return boundsOf([...tracks, ...footprints.flatMap(({ pads, body }) => [body, ...pads])]);
}
