import { svg, type SVGTemplateResult } from 'lit';
import type { Board, Box, Footprint, Legend, Point } from '../../../../core/boards/board.js';
import {
  boundsOf,
  boxAround,
  distanceBetween,
  grown,
  middleOf,
  rightOf,
  topOf,
} from '../../../../core/boards/boxes.js';
import { CAP_HEIGHT, placeLegends, referencesOf } from '../../../../core/boards/legends.js';
import { clamp } from '../../../../core/values/clamp.js';
import { roundStep } from '../../../../core/values/steps.js';
import { formatLength, METRES, type LengthUnit } from '../../microstrip/lengths.js';

const TALLEST = 520;
/** In pixels for each metre. At this scale an 0402 is 40 pixels long. */
const LARGEST_SCALE = 40e3;
const RULER_ROOM = 26;
/** The ruler is about this share of the board's length. */
const RULER_SHARE = 1 / 6;
/** In pixels, and in metres where that lies between them. */
const FONT_SIZES = { least: 10, most: 12.5, onBoard: 1.1e-3 };
/** A name seems to stand far from its part if its box is more than this many times too large. */
const MOST_SPARE_ROOM = 1.8;
/** The mark of pin 1, and its distance from the body's edge. */
const PIN_MARK = { diameter: 0.25e-3, inset: 0.28e-3 };

const copper = (percent: number): string => `fill: color-mix(in srgb, var(--gain) ${percent}%, var(--paper))`;
const PAINT = {
  track: copper(55),
  pad: copper(80),
  hole: 'fill: var(--paper); stroke: currentColor; stroke-width: 0.6',
  chip: 'fill: var(--paper); fill-opacity: 0.85; stroke: currentColor; stroke-width: 0.8',
  package: 'fill: currentColor; fill-opacity: 0.82',
  connector: 'fill: none; stroke: currentColor; stroke-width: 0.8',
  screw: 'fill: none; stroke: var(--muted); stroke-width: 0.6; stroke-dasharray: 2 3',
  leader: 'fill: none; stroke: currentColor; stroke-width: 0.6',
  mark: 'fill: var(--paper)',
};

/** From the board's metres to the drawing's pixels. */
class View {
  readonly scale: number;
  readonly left: number;

  constructor(
    readonly bounds: Box,
    width: number,
  ) {
    this.scale = Math.min((width - 2) / bounds.width, TALLEST / bounds.height, LARGEST_SCALE);
    this.left = (width - this.scale * bounds.width) / 2;
  }

  point({ x, y }: Point): Point {
    const { bounds, scale } = this;
    return { x: this.left + scale * (x - bounds.x), y: 1 + scale * (topOf(bounds) - y) };
  }

  path(boxes: Box[]): string {
    const outlineOf = (box: Box): string => {
      const { x, y } = this.point(box);
      const width = this.scale * box.width;
      return `M${x} ${y}h${width}v${-this.scale * box.height}h${-width}Z`;
    };
    return boxes.map(outlineOf).join('');
  }

  boxes(boxes: Box[], paint: string): SVGTemplateResult {
    return svg`<path .style=${paint} d=${this.path(boxes)}></path>`;
  }

  circle(middle: Point, diameter: number, paint: string): SVGTemplateResult {
    const { x, y } = this.point(middle);
    return svg`<circle .style=${paint} cx=${x} cy=${y} r=${(this.scale * diameter) / 2}></circle>`;
  }
}

/** The board from above, to one scale, with a ruler. Pads are darker than the tracks under the solder mask. */
export function drawBoard(
  board: Board,
  unit: LengthUnit,
  width: number,
): { height: number; content: SVGTemplateResult } {
  const { outline, footprints, tracks, vias, holes } = board;
  const view = new View(boundsOf([outline, ...footprints.map(({ body }) => body)]), width);
  const pads = footprints.flatMap((footprint) => footprint.pads);

  const bottom = view.point(outline);
  const ruler = roundStep((RULER_SHARE * outline.width) / METRES[unit]) * METRES[unit];
  const rulerLength = view.scale * ruler;
  const content = svg`
    <path class="dielectric" d=${view.path([outline])}></path>
    ${view.boxes(tracks, PAINT.track)}
    <path class="metal" .style=${PAINT.pad} d=${view.path(pads)}></path>
    ${vias.map((via) => view.circle(via, via.diameter, PAINT.hole))}
    ${pads.map((pad) => (pad.drill ? view.circle(middleOf(pad), pad.drill, PAINT.hole) : ''))}
    ${holes.map((hole) => view.circle(hole, hole.diameter, PAINT.hole))}
    ${holes.map((hole) => view.circle(hole, hole.clearance, PAINT.screw))}
    ${footprints.map((footprint) => drawBody(footprint, view))}
    ${drawNames(board, view)}
    <path class="line thin" d="M${bottom.x} ${bottom.y + 10}v6h${rulerLength}v-6"></path>
    <text class="size" x=${bottom.x + rulerLength + 6} y=${bottom.y + 18}>${formatLength(ruler, unit)}</text>`;
  return { height: bottom.y + RULER_ROOM, content };
}

function drawBody({ id, kind, value, name, body, pads }: Footprint, view: View): SVGTemplateResult {
  const title = svg`<title>${[id, value, name].filter(Boolean).join(' ')}</title>`;
  if (kind !== 'transistor' && kind !== 'bias-transistor') {
    const isConnector = kind === 'coaxial' || kind === 'header';
    return svg`<g>${title}${view.boxes([body], isConnector ? PAINT.connector : PAINT.chip)}</g>`;
  }
  const mark = nearestIn(grown(body, -PIN_MARK.inset), middleOf(pads[0]));
  return svg`<g>${title}${view.boxes([body], PAINT.package)}${view.circle(mark, PIN_MARK.diameter, PAINT.mark)}</g>`;
}

/** The silkscreen's names, placed anew for a size that can be read at this scale. */
function legendsOf(board: Board, view: View, fontSize: number): Legend[] {
  const size = (CAP_HEIGHT * fontSize) / view.scale;
  const printed = board.silkscreen[0]?.size ?? 0;
  if (printed >= size && printed <= MOST_SPARE_ROOM * size) return board.silkscreen;
  const others = board.silkscreen
    .filter(({ partId }) => !partId)
    .map((legend) => ({ text: legend.text, near: boxAround(middleOf(legend), 0) }));
  return placeLegends({ ...board, outline: view.bounds }, [...others, ...referencesOf(board)], size);
}

function drawNames(board: Board, view: View): SVGTemplateResult[] {
  const flawed = new Set(board.flaws.map(({ id }) => id));
  const fontSize = clamp(view.scale * FONT_SIZES.onBoard, FONT_SIZES.least, FONT_SIZES.most);
  return legendsOf(board, view, fontSize).map((legend) => {
    const { x, y } = view.point(middleOf(legend));
    return svg`${drawLeader(legend, board, view)}<text
      class=${flawed.has(legend.partId ?? '') ? 'flawed' : ''}
      x=${x}
      y=${y + (CAP_HEIGHT * fontSize) / 2}
      font-size=${fontSize}
      text-anchor="middle"
    >${legend.text}</text>`;
  });
}

/** A name that found no room beside its part points to it. */
function drawLeader(legend: Legend, { footprints }: Board, view: View): SVGTemplateResult | '' {
  const part = footprints.find(({ id, kind }) => id === legend.partId && kind === 'chip');
  if (!part || distanceBetween(legend, part.body) < legend.height) return '';
  const from = view.point(nearestIn(legend, part));
  const to = view.point(part);
  return svg`<path .style=${PAINT.leader} d="M${from.x} ${from.y}L${to.x} ${to.y}"></path>`;
}

function nearestIn(box: Box, { x, y }: Point): Point {
  return { x: clamp(x, box.x, rightOf(box)), y: clamp(y, box.y, topOf(box)) };
}
