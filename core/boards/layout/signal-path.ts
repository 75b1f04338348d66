// The ladder, from the left end to the right.
import {
  idOf,
  isLumped,
  isPlacedFile,
  isShunt,
  isStrip,
  isTransistor,
  type Part,
  type Strip,
} from '../../circuits/parts.js';
import { LENGTH_ROUNDING } from '../boxes.js';
import { TRACK } from '../lands.js';
import { chipsPiece, stripPiece, widthOf, type Chips } from './branches.js';
import { devicePiece } from './device.js';
import type { LayoutDraft } from './draft.js';
import { asRightEnd, connectorEnd, endWidth, feedEnd, planeEnd } from './ends.js';
import type { Feeds } from './feeds.js';
import { junctionPiece, type Shunt } from './junction.js';
import { opposite, type LayoutPiece, type RowPiece, type Side } from './piece.js';
import { LayoutRow } from './row.js';

const USUAL_OHMS = 50;

export class SignalPath {
  private readonly row: LayoutRow;
  private readonly endWidths: (number | undefined)[];
  private stages = 0;
  private lastStubSide: Side = 1;

  constructor(
    private readonly draft: LayoutDraft,
    private readonly ladder: Part<unknown>[],
    private readonly feeds: Feeds,
  ) {
    const { ends = [USUAL_OHMS, USUAL_OHMS] } = draft.options;
    this.endWidths = ends.map((end) => endWidth(draft, end));
    this.row = new LayoutRow({ x: 0, y: 0, width: TRACK, net: draft.newNet() });
  }

  draw(): LayoutPiece {
    const { row, ladder } = this;
    row.add(this.endPiece(0));
    let at = 0;
    while (at < ladder.length) {
      if (isShunt(ladder[at])) at += this.addJunction(at);
      else {
        row.add(this.seriesPiece(ladder[at]));
        at++;
      }
    }
    row.add(asRightEnd(this.endPiece(1)));
    return row.whole();
  }

  private endPiece(port: 0 | 1): RowPiece {
    const { end } = this.row;
    const width = this.endWidths[port];
    if (width === undefined) return planeEnd(end.net, port === 0 ? (this.lineWidthAt(0) ?? TRACK) : end.width);
    return this.draft.options.wiring ? connectorEnd(`J${port + 1}`, end.net, width) : feedEnd(end.net, width);
  }

  private seriesPiece(part: Part<unknown>): RowPiece {
    const { draft } = this;
    const { net } = this.row.end;
    if (isStrip(part)) return stripPiece(part, net);
    if (isLumped(part) || isPlacedFile(part)) return chipsPiece(draft, part, net, draft.newNet());
    if (part.kind !== 'network' && part.kind !== 'transformer') throw new Error(`${idOf(part)} has no width.`);
    if (!isTransistor(part)) return devicePiece(draft, part, net);
    this.stages++;
    return devicePiece(draft, part, net, draft.options.pinouts?.[this.stages - 1]);
  }

  /** Of the line or the feed at this index, if that is what stands there. */
  private lineWidthAt(index: number): number | undefined {
    if (index < 0) return this.endWidths[0];
    if (index >= this.ladder.length) return this.endWidths[1];
    const part = this.ladder[index];
    return isStrip(part) && part.kind === 'line' ? widthOf(part) : undefined;
  }

  /** Two shunt parts share a junction if they can take opposite sides. Returns how many were drawn. */
  private addJunction(at: number): number {
    const { draft, row } = this;
    const shunts = this.ladder
      .slice(at, at + 2)
      .filter(isShunt)
      .map((part) => ({ part: part as Chips | Strip, feed: this.feeds.get(idOf(part)) }));
    const fixedSides = shunts.map(({ feed }) => feed?.side);
    if (fixedSides[0] !== undefined && fixedSides[0] === fixedSides[1]) shunts.pop();

    const lineWidths = [at - 1, at + shunts.length].flatMap((index) => this.lineWidthAt(index) ?? []);
    const width = lineWidths.length > 0 ? Math.max(...lineWidths) : TRACK;
    const hasStub = isStrip(shunts[0].part);
    const usualSide = hasStub && !draft.options.wiring ? opposite(this.lastStubSide) : -1;
    const choices = [usualSide, opposite(usualSide)]
      .map((first) => shunts.map((shunt, index): Shunt => ({ ...shunt, side: index === 0 ? first : opposite(first) })))
      .filter((choice) => choice.every(({ side, feed }) => !feed || feed.side === side))
      .map((choice) => {
        const piece = junctionPiece(draft, choice, row.end.net, width);
        return { piece, side: choice[0].side, gap: row.gapBefore(piece) };
      });
    const best = choices.reduce((chosen, next) => (next.gap < chosen.gap - LENGTH_ROUNDING ? next : chosen));
    if (hasStub) this.lastStubSide = best.side;
    row.add(best.piece);
    return shunts.length;
  }
}
