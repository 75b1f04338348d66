// The bias network: a column of parts beyond each feed, a rung between a stage's two columns, a rail, and a header.
//
// It is drawn lying down, with the columns along x and away from the signal's path, and is then turned upright.
import type { Lumped, PartId } from '../../circuits/parts.js';
import { GROUND_NET, type AddedPart, type Footprint, type NetName, type Pad, type Rotation } from '../board.js';
import { boxAround, horizontal, middleOf, MM, rightOf, span, vertical } from '../boxes.js';
import { SPACING, TRACK } from '../lands.js';
import type { BiasNode } from '../options.js';
import { PACKAGES } from '../packages.js';
import { chipsPiece } from './branches.js';
import type { LayoutDraft } from './draft.js';
import { tapName } from './feeds.js';
import { junctionPiece } from './junction.js';
import { boundsOfPiece, mergedPieces, opposite, turned, upright } from './piece.js';
import type { End, LayoutPiece, RowPiece, Side, Tap } from './piece.js';
import { obstaclesOf, LayoutRow, type Obstacle } from './row.js';
import { NEGATIVE_NET, SUPPLY_NET, type StageBias } from './stage-bias.js';

const HEADER = { pitch: 2.54 * MM, pad: 1.7 * MM, drill: 1 * MM };
/** Room for a plug's shell, and for fingers. */
const HEADER_MARGIN = 0.6 * MM;

export class BiasNetwork {
  private readonly pieces: Partial<LayoutPiece>[] = [];
  private readonly rows: LayoutRow[] = [];
  private readonly obstacles: Obstacle[];
  /** The columns that end at the rail. */
  private readonly railColumns: LayoutRow[] = [];
  private readonly rotation: Rotation;
  private readonly taps: Tap[];
  /** Where the columns are clear of the signal's path, and the middle of the board between its ends. */
  private readonly start: number;
  private readonly middle: number;

  /** It takes the room on one `side` of the path. */
  constructor(
    private readonly draft: LayoutDraft,
    path: LayoutPiece,
    private readonly side: Side,
  ) {
    this.rotation = side > 0 ? 90 : 270;
    const lying = turned(path, side > 0 ? 270 : 90);
    const extent = boundsOfPiece(lying);
    this.obstacles = obstaclesOf(mergedPieces({ keepOuts: [extent] }));
    this.taps = lying.taps;
    this.start = rightOf(extent) + SPACING;
    this.middle = middleOf(extent).y;
  }

  /** A stage's columns that take the positive supply. */
  addStage(bias: StageBias): void {
    const output = this.columnAt(bias, 'output');
    const input = bias.feedsInput && !bias.uses('negative') ? this.inputColumn(bias) : undefined;
    const addRung = (node: BiasNode): void => {
      const chips = input && bias.takeBetween('divider', node);
      if (chips) this.addRung(input, output, this.chipsRung(chips, input.end, output.end));
    };
    // Lying down, the input's column is above the output's.
    this.addShunts(output, bias.takeShunts('output'), 1);
    if (bias.netOf('output') !== bias.netOf('sense')) addRung('output');
    this.addInSeries(output, bias, 'output', 'sense', 1);
    this.addShunts(output, bias.takeShunts('sense'), 1);
    if (bias.netOf('sense') !== SUPPLY_NET) addRung('sense');
    if (input && bias.wiring.pnp) this.addPnp(bias, bias.wiring.pnp, input, output);
    this.addInSeries(output, bias, 'sense', 'supply', 1);
    this.railColumns.push(output);
    if (input && this.addInSeries(input, bias, 'divider', 'supply', -1)) this.railColumns.push(input);
  }

  addNegativeInput(bias: StageBias): void {
    const input = this.inputColumn(bias);
    if (this.addInSeries(input, bias, 'divider', 'negative', 1)) this.railColumns.push(input);
  }

  /** Joins the columns by a rail, from which the supply's own parts and its header go on outwards. */
  finish(headerId: PartId, shunts: AddedPart[]): LayoutPiece {
    const net = this.side > 0 ? SUPPLY_NET : NEGATIVE_NET;
    const x = Math.max(this.start, ...this.obstacles.map(({ box }) => rightOf(box) + SPACING));
    for (const column of this.railColumns) column.runTo(x, TRACK);
    const y = this.middle + HEADER.pitch / 2;
    const ys = [y, ...this.railColumns.map(({ end }) => end.y)];
    const rail = span(x, x + TRACK, Math.min(...ys) - TRACK / 2, Math.max(...ys) + TRACK / 2);
    const column = this.newRow({ x, y, width: TRACK, net });
    column.add({ ...mergedPieces({ tracks: [{ ...rail, net }] }), entry: column.end, exit: column.end });
    for (let at = 0; at < shunts.length; at += 2) {
      const pair = shunts.slice(at, at + 2).map((part, index) => ({ part, side: (index === 0 ? -1 : 1) as Side }));
      column.add(junctionPiece(this.draft, pair, net, TRACK));
    }
    column.add(headerPiece(headerId, net));
    return turned(mergedPieces(...this.pieces, ...this.rows.map((row) => row.whole())), this.rotation);
  }

  private newRow(start: End): LayoutRow {
    const row = new LayoutRow(start, this.obstacles);
    this.rows.push(row);
    return row;
  }

  /** It goes on from the feed that is nearest the transistor. A bar joins any others to it. */
  private columnAt({ transistorId }: StageBias, port: 'input' | 'output'): LayoutRow {
    const { start } = this;
    const taps = this.taps.filter(({ name }) => name === tapName(transistorId, port));
    const { y, net } = port === 'input' ? taps[taps.length - 1] : taps[0];
    this.pieces.push({ tracks: taps.map((tap) => ({ ...horizontal(tap.x, start, tap.y, TRACK), net })) });
    const column = this.newRow({ x: start, y, width: TRACK, net });
    if (taps.length > 1) {
      const ys = taps.map((tap) => tap.y);
      const bar = span(start, start + TRACK, Math.min(...ys) - TRACK / 2, Math.max(...ys) + TRACK / 2);
      column.add({ ...mergedPieces({ tracks: [{ ...bar, net }] }), entry: column.end, exit: column.end });
    }
    return column;
  }

  private inputColumn(bias: StageBias): LayoutRow {
    const column = this.columnAt(bias, 'input');
    const inwards = opposite(this.side);
    this.addShunts(column, bias.takeShunts('input'), inwards);
    this.addInSeries(column, bias, 'input', 'divider', inwards);
    this.addShunts(column, bias.takeShunts('divider'), inwards);
    return column;
  }

  private addShunts(column: LayoutRow, parts: AddedPart[], side: Side): void {
    for (const part of parts) column.add(junctionPiece(this.draft, [{ part, side }], column.end.net, TRACK));
  }

  /** Returns whether there is such a part. */
  private addInSeries(column: LayoutRow, bias: StageBias, from: BiasNode, to: BiasNode, inwards: Side): boolean {
    const chips = bias.takeBetween(from, to);
    if (chips) column.add(chipsPiece(this.draft, chips, bias.netOf(from), bias.netOf(to), inwards));
    return chips !== undefined;
  }

  /** A rung is centred on x = 0 and y = 0, and reaches the two columns. */
  private chipsRung(part: Lumped, input: End, output: End): LayoutPiece {
    const chips = chipsPiece(this.draft, part, input.net, output.net);
    const half = chips.exit.x / 2;
    const reach = (input.y - output.y + TRACK) / 2;
    const tracks = [
      { ...vertical(0, half, reach, TRACK), net: input.net },
      { ...vertical(0, -half, -reach, TRACK), net: output.net },
    ];
    return mergedPieces(upright(chips, -1, { x: 0, y: half }), { tracks });
  }

  /** Both columns run on to the far side of their own tracks in the rung. Returns how far along x it was placed. */
  private addRung(input: LayoutRow, output: LayoutRow, rung: LayoutPiece, inputAt = 0, outputAt = 0): number {
    const y = (output.end.y - input.end.y) / 2;
    output.runTo(input.end.x, TRACK);
    const entry = { ...output.end, x: outputAt - TRACK / 2, y, width: TRACK };
    output.add({ ...rung, entry, exit: { ...entry, x: outputAt + TRACK / 2 } });
    const x = output.end.x - outputAt - TRACK / 2;
    input.runTo(x + inputAt + TRACK / 2, TRACK);
    return x;
  }

  /** The collector faces the input's column. The base's track passes under the body, to a column of its own. */
  private addPnp(
    bias: StageBias,
    { id, value }: { id: PartId; value: string },
    input: LayoutRow,
    output: LayoutRow,
  ): void {
    const { body, pads } = PACKAGES['SOT-23'];
    const nets = [bias.netOf('base'), output.end.net, input.end.net];
    const footprint: Footprint = {
      ...middleOf(body),
      id,
      kind: 'bias-transistor',
      value,
      name: 'SOT-23',
      rotation: 0,
      pads: pads.map((pad, index) => ({ ...pad, number: `${index + 1}`, net: nets[index] })),
      body,
    };
    const pnp = turned(mergedPieces({ footprints: [footprint] }), 90);
    const [base, emitter, collector] = pnp.footprints[0].pads;
    const baseAt = middleOf(base);
    const emitterAt = middleOf(emitter);
    const reach = (input.end.y - output.end.y + TRACK) / 2;
    const baseEnd = { x: emitterAt.x + TRACK, y: 0, width: TRACK, net: base.net };
    pnp.tracks.push(
      { ...vertical(0, middleOf(collector).y, reach, TRACK), net: collector.net },
      { ...vertical(emitterAt.x, emitterAt.y, -reach, TRACK), net: emitter.net },
      { ...vertical(baseAt.x, baseAt.y, TRACK / 2, TRACK), net: base.net },
      { ...horizontal(base.x, baseEnd.x, 0, TRACK), net: base.net },
    );
    const x = this.addRung(input, output, pnp, 0, emitterAt.x);
    const y = (input.end.y + output.end.y) / 2;

    // The base's parts to ground hang towards the input's column, which has ended.
    const column = this.newRow({ ...baseEnd, x: x + baseEnd.x, y });
    this.addShunts(column, bias.takeShunts('base'), 1);
    if (this.addInSeries(column, bias, 'base', 'supply', 1)) this.railColumns.push(column);
  }
}

/** Two pins, with the supply on pin 1 and the ground on pin 2. */
function headerPiece(id: PartId, net: NetName): RowPiece {
  const { pitch, pad, drill } = HEADER;
  const body = span(-pitch / 2, pitch / 2, pitch / 2, -1.5 * pitch);
  const pin = (number: string, y: number, pinNet: NetName): Pad => ({
    ...boxAround({ x: 0, y }, pad),
    number,
    net: pinNet,
    drill,
  });
  const footprint: Footprint = {
    ...middleOf(body),
    id,
    kind: 'header',
    value: '1x2',
    name: 'PinHeader_1x02_P2.54mm',
    rotation: 0,
    pads: [pin('1', 0, net), pin('2', -pitch, GROUND_NET)],
    body,
  };
  const end = { x: -pad / 2, y: 0, width: TRACK, net };
  const room = { ...body, x: body.x - HEADER_MARGIN };
  return { ...mergedPieces({ footprints: [footprint], keepOuts: [room] }), entry: end, exit: end };
}
