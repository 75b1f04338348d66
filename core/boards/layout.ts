/** In metres, with y upwards and the signal's path along y = 0. */
export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** 1 is above the signal's path. */
export type Side = 1 | -1;

/** Names the box that it is on. */
export interface Label extends Box {
  /** An item's id, a supply's name, or "bypass". */
  text: string;
  side: Side;
  upright: boolean;
}

/** The top side of a board. */
export interface Layout {
  bounds: Box;
  copper: Box[];
  /** Where parts are placed. */
  bodies: Box[];
  /** Plated holes to the ground plane. */
  vias: { x: number; y: number; diameter: number }[];
  labels: Label[];
  /** What the drawing leaves out, and what cannot be built as drawn. */
  notes: string[];
}
