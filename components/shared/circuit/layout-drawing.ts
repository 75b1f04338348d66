import { svg, type SVGTemplateResult } from 'lit';
import type { Box, Label, Layout } from '../../../core/boards/layout.js';
import { roundStep } from '../../../core/values/steps.js';
import { formatLength, METRES, type LengthUnit } from '../microstrip/lengths.js';
import { CHARACTER_WIDTH, LINE_HEIGHT } from './sketch.js';

const TALLEST = 380;
const MARGIN = 26;
const RULER_ROOM = 26;
/** The ruler is about this share of the board's length. */
const RULER_SHARE = 1 / 8;
/** Names are in small type, and this far from their part. */
const NAME = { characterWidth: 0.9 * CHARACTER_WIDTH, height: LINE_HEIGHT - 3, descent: 1.5, gapX: 4, gapY: 3 };

/** The board from above, to one scale, with a ruler. */
export function drawLayout(
  { bounds, copper, bodies, vias, labels }: Layout,
  unit: LengthUnit,
  width: number,
): { height: number; content: SVGTemplateResult } {
  const scale = Math.min((width - 2) / bounds.width, TALLEST / bounds.height);
  const left = (width - scale * bounds.width) / 2;
  const onScreen = (box: Box): Box => ({
    x: left + scale * (box.x - bounds.x),
    y: MARGIN + scale * (bounds.y + bounds.height - box.y - box.height),
    width: scale * box.width,
    height: scale * box.height,
  });
  const holes = vias.map(({ x, y, diameter }) => {
    const center = onScreen({ x, y, width: 0, height: 0 });
    return svg`<circle class="solid" cx=${center.x} cy=${center.y} r=${Math.max((scale * diameter) / 2, 1)}></circle>`;
  });
  const names = drawNames(
    labels.map((label) => ({ ...label, ...onScreen(label) })),
    [...copper, ...bodies].map(onScreen),
    width,
  );
  const boardHeight = scale * bounds.height + 2 * MARGIN;
  const ruler = roundStep((RULER_SHARE * bounds.width) / METRES[unit]) * METRES[unit];
  const content = svg`
    <rect class="dielectric" x=${left} y="0.5" width=${scale * bounds.width} height=${boardHeight}></rect>
    <path class="metal" d=${pathOf(copper.map(onScreen))}></path>
    <path class="line solid body" d=${pathOf(bodies.map(onScreen))}></path>
    ${holes} ${names}
    <path class="line thin" d="M${left} ${boardHeight + 10}v6h${scale * ruler}v-6"></path>
    <text class="size" x=${left + scale * ruler + 6} y=${boardHeight + 18}>${formatLength(ruler, unit)}</text>`;
  return { height: boardHeight + RULER_ROOM, content };
}

function pathOf(boxes: Box[]): string {
  return boxes.map(({ x, y, width, height }) => `M${x} ${y}h${width}v${height}h${-width}Z`).join('');
}

/** A name that finds no free place is left out. */
function drawNames(labels: Label[], obstacles: Box[], width: number): SVGTemplateResult[] {
  const taken = [...obstacles];
  const isFree = (spot: Box): boolean =>
    spot.x > 0 && spot.x + spot.width < width && !taken.some((other) => overlap(spot, other));
  return labels.flatMap((label) => {
    const spot = spotsFor(label).find(isFree);
    if (!spot) return [];
    taken.push(spot);
    const baseline = spot.y + spot.height - NAME.descent;
    return svg`<text class="size" x=${spot.x + spot.width / 2} y=${baseline} text-anchor="middle">${label.text}</text>`;
  });
}

/** Where a name may stand, with the best place first. */
function spotsFor({ x, y, width, height, text, side, upright }: Label): Box[] {
  const size = { width: NAME.characterWidth * text.length, height: NAME.height };
  const centered = { ...size, x: x + (width - size.width) / 2, y: y + (height - size.height) / 2 };
  const above = { ...centered, y: y - size.height - NAME.gapY };
  const below = { ...centered, y: y + height + NAME.gapY };
  const right = { ...centered, x: x + width + NAME.gapX };
  const left = { ...centered, x: x - size.width - NAME.gapX };
  if (!upright) return [above, below];
  return [right, left, side > 0 ? above : below];
}

function overlap(a: Box, b: Box): boolean {
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}
