// The one description of a board, which the drawing, the field solver and every export read. It is plain data.
//
// Lengths are in metres. The board is seen from above with y upwards, and the input is on the left. The bottom side is
// whole ground. The top has no pour: its copper is the pads and the tracks, which are all rectangles.
import type { Component, PartId } from '../circuits/parts.js';
import type { Box, Via } from '../copper/copper.js';
import type { Substrate } from '../lines/substrate.js';

export type { Box, Via };

export interface Point {
  x: number;
  y: number;
}

/** Copper that is joined. A line is copper like any other, so a shorted stub puts all that it touches on the ground. */
export type NetName = string;
export const GROUND_NET: NetName = 'GND';

/** In degrees, anticlockwise. */
export type Rotation = 0 | 90 | 180 | 270;

/** What a pin of a transistor or of a two-port is for. */
export type PinRole = 'input' | 'output' | 'common';

/** Its box is where it lies on the board, already turned. */
export interface Pad extends Box {
  /** The package's pin number. A connector's grounds share one. A chip's pad 1 is towards the input, or the signal. */
  number: string;
  net: NetName;
  role?: PinRole;
  /** The diameter of a plated hole through its middle. Such a pad is on both sides. */
  drill?: number;
  /** Whether the bottom side has the same land, for the legs of an edge connector. */
  bothSides?: boolean;
}

export type FootprintKind = 'chip' | 'transistor' | 'two-port' | 'bias-transistor' | 'coaxial' | 'header';

/** Its own point is the middle of its body. */
export interface Footprint extends Point {
  id: PartId;
  kind: FootprintKind;
  /** Such as `6.8pF`, `10nH`, `47` or `22k`. It is empty for a file, whose name the board does not know. */
  value: string;
  /** Of the land pattern, such as `C_0402` or `SOT-343`. */
  name: string;
  /** From the pattern as KiCad's library has it: pin 1 at the left, or at the upper left. */
  rotation: Rotation;
  pads: Pad[];
  body: Box;
}

/** A rectangle of copper under the solder mask. Tracks may touch or overlap each other and the pads of their net. */
export interface Track extends Box {
  net: NetName;
  /** The item that it stands for: a line, a stub, or the inductance of a common lead. */
  partId?: PartId;
}

/** A hole for a screw. It is not plated, and no top copper or part comes within the `clearance` diameter. */
export interface Hole extends Point {
  id: PartId;
  diameter: number;
  clearance: number;
}

/** A text on the silkscreen. It runs along x, and is centred in its box, which is large enough for KiCad's font. */
export interface Legend extends Box {
  text: string;
  /** The height of its capitals. */
  size: number;
  /** Where it is a part's reference, or names a line. */
  partId?: PartId;
}

/** Why an item cannot be built as drawn. */
export interface Flaw {
  id: PartId;
  message: string;
}

/** A common lead that is vias and the tracks to them. */
export interface CopperLead {
  transistorId: PartId;
  /** The inductor of the ladder that it stands for, if any. That has no footprint. */
  partId?: PartId;
  vias: number;
  /** Of the track between each common pad and its vias. */
  length: number;
  /** What was drawn, from the joined common pads to the ground plane, by a formula that is fitted to the solver. */
  henries: number;
}

/** A component that is on the board and not in the ladder: a bypass capacitor, or a part of the bias network. */
export type AddedPart = Component & { id: PartId };

export interface Board {
  substrate: Substrate;
  outline: Box;
  /** Whether it has connectors, a bias network and mounting holes. */
  orderable: boolean;
  /** The ground is the first. */
  nets: NetName[];
  /** An item of the ladder that has no footprint is copper. */
  footprints: Footprint[];
  tracks: Track[];
  /** All go to the ground plane. Each has a ring of `RULES.viaRing`, which lies wholly within a track or a pad. */
  vias: Via[];
  holes: Hole[];
  silkscreen: Legend[];
  /** Where port 1 and port 2 meet the copper. */
  ports: [Box, Box];
  added: AddedPart[];
  /** The bypass capacitor at the cold end of each feed, by the feed's id. */
  bypassOf: Record<PartId, PartId>;
  leads: CopperLead[];
  /** What could not be drawn as it was asked for. `checkBoard` looks for broken design rules. */
  flaws: Flaw[];
}

/** They suit the usual low-cost board houses. */
export const RULES = {
  track: 0.16e-3,
  clearance: 0.16e-3,
  viaDrill: 0.3e-3,
  viaRing: 0.6e-3,
  /** From copper to the board's edge. The lands of an edge connector keep it too. */
  edge: 0.4e-3,
} as const;
