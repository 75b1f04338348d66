// A layout as files for other programs, in millimetres at true scale. Neither holds any of the user's text.
import type { Box, Layout } from '../boards/layout.js';

const MARGIN = 2e-3;
const TEXT_HEIGHT = 0.5e-3;

function mm(metres: number): number {
  return Number((metres * 1e3).toFixed(5)) + 0;
}

function outline({ bounds, notes }: Layout): Box {
  const below = MARGIN + 1.5 * TEXT_HEIGHT * Math.max(notes.length - 1, 0);
  return { ...bounds, y: bounds.y - below, height: bounds.height + below + MARGIN };
}

/** Where each name starts, beside its part, and the notes in the margin below. */
function captions({ labels, notes, bounds }: Layout): { x: number; y: number; text: string }[] {
  return [
    ...labels.map(({ x, y, width, height, text, upright }) =>
      upright
        ? { x: x + width + TEXT_HEIGHT / 2, y: y + (height - TEXT_HEIGHT) / 2, text }
        : { x, y: y + height + TEXT_HEIGHT / 2, text },
    ),
    ...notes.map((text, line) => ({
      x: bounds.x + TEXT_HEIGHT,
      y: bounds.y - MARGIN / 2 - 1.5 * TEXT_HEIGHT * line,
      text,
    })),
  ];
}

function svgOf(layout: Layout): string {
  const place = ({ x, y, width, height }: Box): number[] => [x, -y - height, width, height].map(mm);
  const rect = (box: Box): string =>
    `<rect ${place(box)
      .map((value, index) => `${['x', 'y', 'width', 'height'][index]}="${value}"`)
      .join(' ')}/>`;
  const group = (id: string, paint: string, content: string[]): string[] => [
    `<g id="${id}" ${paint}>`,
    ...content,
    '</g>',
  ];
  const frame = place(outline(layout));
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${frame[2]}mm" height="${frame[3]}mm" viewBox="${frame.join(' ')}">`,
    ...group('copper', 'fill="#000"', layout.copper.map(rect)),
    ...group(
      'vias',
      'fill="#fff"',
      layout.vias.map(({ x, y, diameter }) => `<circle cx="${mm(x)}" cy="${mm(-y)}" r="${mm(diameter / 2)}"/>`),
    ),
    ...group('parts', 'fill="none" stroke="#2a7de1" stroke-width="0.03"', layout.bodies.map(rect)),
    ...group(
      'names',
      `fill="#2a7de1" font-family="sans-serif" font-size="${mm(TEXT_HEIGHT)}"`,
      captions(layout).map(({ x, y, text }) => `<text x="${mm(x)}" y="${mm(-y)}">${text}</text>`),
    ),
    '</svg>',
    '',
  ].join('\n');
}

/** Release 12, which every CAD program reads: a group code and its value on alternate lines. */
function dxfOf(layout: Layout): string {
  const point = (x: number, y: number): (string | number)[] => [10, mm(x), 20, mm(y), 30, 0];
  const polygon = (layer: string, { x, y, width, height }: Box): (string | number)[] => [
    0,
    'POLYLINE',
    8,
    layer,
    66,
    1,
    ...point(0, 0),
    70,
    1,
    ...[
      [0, 0],
      [width, 0],
      [width, height],
      [0, height],
    ].flatMap(([right, up]) => [0, 'VERTEX', 8, layer, ...point(x + right, y + up)]),
    0,
    'SEQEND',
    8,
    layer,
  ];
  return [
    0,
    'SECTION',
    2,
    'HEADER',
    9,
    '$ACADVER',
    1,
    'AC1009',
    9,
    '$INSUNITS',
    70,
    4,
    0,
    'ENDSEC',
    0,
    'SECTION',
    2,
    'ENTITIES',
    ...polygon('OUTLINE', outline(layout)),
    ...layout.copper.flatMap((box) => polygon('COPPER', box)),
    ...layout.bodies.flatMap((box) => polygon('PARTS', box)),
    ...layout.vias.flatMap(({ x, y, diameter }) => [0, 'CIRCLE', 8, 'VIAS', ...point(x, y), 40, mm(diameter / 2)]),
    ...captions(layout).flatMap(({ x, y, text }) => [
      0,
      'TEXT',
      8,
      'NAMES',
      ...point(x, y),
      40,
      mm(TEXT_HEIGHT),
      1,
      text,
    ]),
    0,
    'ENDSEC',
    0,
    'EOF',
    '',
  ].join('\r\n');
}

export function writeLayout(layout: Layout, format: 'svg' | 'dxf'): string {
  return format === 'svg' ? svgOf(layout) : dxfOf(layout);
}
