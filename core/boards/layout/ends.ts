// The two ends of the signal's path: a connector, a short feed line, or a reference plane.
import type { LadderEnd, PartId } from '../../circuits/parts.js';
import { synthesizeMicrostrip } from '../../lines/line.js';
import { GROUND_NET, RULES, type Footprint, type NetName, type Pad } from '../board.js';
import { horizontal, middleOf, MM, span } from '../boxes.js';
import { feedLength } from '../lands.js';
import { onGrid, widthOf } from './branches.js';
import type { LayoutDraft } from './draft.js';
import { FAR, mergedPieces, turned, type RowPiece } from './piece.js';

/** A port is the last so much of its copper. */
const PORT_LENGTH = 0.3 * MM;
/** Its ground lands are wide enough for the legs of the usual makes. */
const SMA = {
  /** From the board's edge to the inner end of the lands. The most common makes have a pin and legs of 4.75 mm. */
  reach: 5.1 * MM,
  /** Of line between the pin's land and the first part, which leaves room for a soldering iron. */
  line: 0.8 * MM,
  /** The pin is up to 0.8 mm thick, and a wide land must stay clear of the legs. */
  narrowestLand: 0.8 * MM,
  widestLand: 3.4 * MM,
  groundFrom: 2.2 * MM,
  groundTo: 5 * MM,
  /** They stand along the inner edge of each land, where its current runs. */
  viasAt: [0.9 * MM, 2.75 * MM, 4.6 * MM],
  viasFromAxis: 2.6 * MM,
  flange: 1.6 * MM,
};

/** Of the copper at an end. A plane has none of its own. */
export function endWidth({ options }: LayoutDraft, end: LadderEnd): number | undefined {
  if (typeof end !== 'number') return undefined;
  const { substrate, frequency, wiring } = options;
  const width = widthOf(synthesizeMicrostrip({ substrate, frequency, z0: end }));
  return wiring ? Math.min(width, SMA.widestLand) : width;
}

/** Of the line from the middle of a port to the first part. */
export function endLength(width: number, hasConnector: boolean): number {
  return (hasConnector ? SMA.reach + SMA.line - RULES.edge : feedLength(width)) - PORT_LENGTH / 2;
}

/** Each end is drawn as the left one, with the path leaving at its `exit`. */
export function asRightEnd(piece: RowPiece): RowPiece {
  const end = { ...piece.exit, x: -piece.exit.x };
  return { ...turned(piece, 180), entry: end, exit: end };
}

/** The port is centred on the plane, unless a pad is in its way. */
export function planeEnd(net: NetName, width: number): RowPiece {
  const port = horizontal(0, PORT_LENGTH, 0, width);
  const end = { x: PORT_LENGTH / 2, y: 0, width, net };
  return { ...mergedPieces({ tracks: [{ ...port, net, onPath: true }], ports: [port] }), entry: end, exit: end };
}

export function feedEnd(net: NetName, width: number): RowPiece {
  const length = onGrid(feedLength(width));
  const piece = mergedPieces({
    tracks: [{ ...horizontal(0, length, 0, width), net, onPath: true }],
    ports: [horizontal(0, PORT_LENGTH, 0, width)],
    keepOuts: [span(0, PORT_LENGTH, -FAR, FAR)],
  });
  const end = { x: length, y: 0, width, net };
  return { ...piece, entry: end, exit: end };
}

/** An edge-launch SMA connector, with the board's edge at x = 0. The land of its pin is most of the feed. */
export function connectorEnd(id: PartId, net: NetName, width: number): RowPiece {
  const sides = [1, -1];
  const landWidth = Math.max(width, SMA.narrowestLand);
  const end = { x: SMA.reach + SMA.line, y: 0, width, net };
  const grounds = sides.map((side): Pad => ({
    ...span(RULES.edge, SMA.reach, side * SMA.groundFrom, side * SMA.groundTo),
    number: '2',
    net: GROUND_NET,
    bothSides: true,
  }));
  const body = span(-SMA.flange, 0, -SMA.groundTo, SMA.groundTo);
  const footprint: Footprint = {
    ...middleOf(body),
    id,
    kind: 'coaxial',
    value: 'SMA',
    name: 'SMA_EdgeMount',
    rotation: 0,
    pads: [{ ...horizontal(RULES.edge, SMA.reach, 0, landWidth), number: '1', net }, ...grounds],
    body,
  };
  const piece = mergedPieces({
    footprints: [footprint],
    tracks: [{ ...horizontal(SMA.reach, end.x, 0, width), net, onPath: true }],
    vias: sides.flatMap((side) => SMA.viasAt.map((x) => ({ x, y: side * SMA.viasFromAxis, diameter: RULES.viaDrill }))),
    ports: [horizontal(RULES.edge, RULES.edge + PORT_LENGTH, 0, landWidth)],
    keepOuts: [span(0, SMA.reach, -FAR, FAR)],
  });
  return { ...piece, entry: end, exit: end };
}
