import { svg, type SVGTemplateResult } from 'lit';
import type { Box, Layout } from '../../../core/boards/layout.js';
import { roundStep } from '../../../core/values/steps.js';
import { formatLength, METRES, type LengthUnit } from '../microstrip/lengths.js';
import { CHARACTER_WIDTH, LINE_HEIGHT } from './sketch.js';

const TALLEST = 380;
const MARGIN = 26;
const RULER_ROOM = 26;

/** The board from above, to one scale, with a ruler. A name that finds no free place is left out. */
export function drawLayout(
  { bounds, copper, bodies, vias, labels }: Layout,
  unit: LengthUnit,
  width: number,
): { height: number; content: SVGTemplateResult } {
  const scale = Math.min((width - 2) / bounds.width, TALLEST / bounds.height);
  const left = (width - scale * bounds.width) / 2;
  const place = (box: Box): Box => ({
    x: left + scale * (box.x - bounds.x),
    y: MARGIN + scale * (bounds.y + bounds.height - box.y - box.height),
    width: scale * box.width,
    height: scale * box.height,
  });
  const path = (boxes: Box[]): string =>
    boxes
      .map(place)
      .map(({ x, y, width: across, height }) => `M${x} ${y}h${across}v${height}h${-across}Z`)
      .join('');
  const board = scale * bounds.height + 2 * MARGIN;

  const taken = [...copper, ...bodies].map(place);
  const names = labels.flatMap(({ text, side, upright, ...box }) => {
    const { x, y, width: across, height } = place(box);
    const size = { width: 0.9 * CHARACTER_WIDTH * text.length, height: LINE_HEIGHT - 3 };
    const beside = [x + across + 4, x - size.width - 4].map((at) => ({ x: at, y: y + (height - size.height) / 2 }));
    const over = [y - size.height - 3, y + height + 3].map((at) => ({ x: x + (across - size.width) / 2, y: at }));
    const free = (upright ? [...beside, over[side > 0 ? 0 : 1]] : over)
      .map((corner) => ({ ...corner, ...size }))
      .find((spot) => spot.x > 0 && spot.x + spot.width < width && !taken.some((other) => overlap(spot, other)));
    if (!free) return [];
    taken.push(free);
    return [
      svg`<text class="size" x=${free.x + size.width / 2} y=${free.y + size.height - 1.5} text-anchor="middle">${text}</text>`,
    ];
  });

  const ruler = roundStep(bounds.width / 8 / METRES[unit]) * METRES[unit];
  const content = svg`
    <rect class="dielectric" x=${left} y="0.5" width=${scale * bounds.width} height=${board}></rect>
    <path class="metal" d=${path(copper)}></path><path class="line solid body" d=${path(bodies)}></path>
    ${vias.map(({ x, y, diameter }) => place({ x, y, width: diameter, height: 0 })).map(({ x, y, width: diameter }) => svg`<circle class="solid" cx=${x} cy=${y} r=${Math.max(diameter / 2, 1)}></circle>`)}
    ${names}
    <path class="line thin" d="M${left} ${board + 10}v6h${scale * ruler}v-6"></path>
    <text class="size" x=${left + scale * ruler + 6} y=${board + 18}>${formatLength(ruler, unit)}</text>`;
  return { height: board + RULER_ROOM, content };
}

function overlap(a: Box, b: Box): boolean {
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}
