// A layout as files for other programs, in millimetres at true scale. Neither holds any of the user's text.
import type { Box, Layout } from '../boards/layout.js';

const MARGIN = 2e-3;
const TEXT_HEIGHT = 0.5e-3;
const LINE_PITCH = 1.5 * TEXT_HEIGHT;
const INK = '#2a7de1';

interface Caption {
  x: number;
  y: number;
  text: string;
}

/** Adding 0 turns −0 into 0. */
function mm(metres: number): number {
  return Number((metres * 1e3).toFixed(5)) + 0;
}

function outlineOf({ bounds, notes }: Layout): Box {
  const below = MARGIN + LINE_PITCH * Math.max(notes.length - 1, 0);
  return { ...bounds, y: bounds.y - below, height: bounds.height + below + MARGIN };
}

/** Where each name starts, beside its part, and the notes in the margin below. */
function captionsOf({ labels, notes, bounds }: Layout): Caption[] {
  const names = labels.map(({ x, y, width, height, text, upright }) =>
    upright
      ? { x: x + width + TEXT_HEIGHT / 2, y: y + (height - TEXT_HEIGHT) / 2, text }
      : { x, y: y + height + TEXT_HEIGHT / 2, text },
  );
  const top = bounds.y - MARGIN / 2;
  return [...names, ...notes.map((text, line) => ({ x: bounds.x + TEXT_HEIGHT, y: top - LINE_PITCH * line, text }))];
}

/** In SVG, y runs downwards. */
function svgBox({ x, y, width, height }: Box): Box {
  return { x: mm(x), y: mm(-y - height), width: mm(width), height: mm(height) };
}

function svgRect(box: Box): string {
  const { x, y, width, height } = svgBox(box);
  return `<rect x="${x}" y="${y}" width="${width}" height="${height}"/>`;
}

function svgGroup(id: string, paint: string, content: string[]): string[] {
  return [`<g id="${id}" ${paint}>`, ...content, '</g>'];
}

function svgOf(layout: Layout): string {
  const { x, y, width, height } = svgBox(outlineOf(layout));
  const frame = `width="${width}mm" height="${height}mm" viewBox="${x} ${y} ${width} ${height}"`;
  const vias = layout.vias.map((via) => `<circle cx="${mm(via.x)}" cy="${mm(-via.y)}" r="${mm(via.diameter / 2)}"/>`);
  const names = captionsOf(layout).map((name) => `<text x="${mm(name.x)}" y="${mm(-name.y)}">${name.text}</text>`);
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" ${frame}>`,
    ...svgGroup('copper', 'fill="#000"', layout.copper.map(svgRect)),
    ...svgGroup('vias', 'fill="#fff"', vias),
    ...svgGroup('parts', `fill="none" stroke="${INK}" stroke-width="0.03"`, layout.bodies.map(svgRect)),
    ...svgGroup('names', `fill="${INK}" font-family="sans-serif" font-size="${mm(TEXT_HEIGHT)}"`, names),
    '</svg>',
    '',
  ].join('\n');
}

/** A DXF file is a list of groups: a code, and on the next line its value. */
const DXF_CODES = {
  type: 0,
  text: 1,
  name: 2,
  layer: 8,
  variable: 9,
  x: 10,
  y: 20,
  z: 30,
  size: 40,
  verticesFollow: 66,
  integer: 70,
};
const RELEASE_12 = 'AC1009';
const MILLIMETRES = 4;
const CLOSED = 1;

/** One line for each code and each value, in the order given. */
function groups(values: Partial<Record<keyof typeof DXF_CODES, string | number>>): string[] {
  return Object.entries(values).flatMap(([name, value]) => [
    `${DXF_CODES[name as keyof typeof DXF_CODES]}`,
    `${value}`,
  ]);
}

function dxfPoint(x: number, y: number): { x: number; y: number; z: number } {
  return { x: mm(x), y: mm(y), z: 0 };
}

function dxfPolygon(layer: string, { x, y, width, height }: Box): string[] {
  const corners = [dxfPoint(x, y), dxfPoint(x + width, y), dxfPoint(x + width, y + height), dxfPoint(x, y + height)];
  return [
    ...groups({ type: 'POLYLINE', layer, verticesFollow: 1, ...dxfPoint(0, 0), integer: CLOSED }),
    ...corners.flatMap((corner) => groups({ type: 'VERTEX', layer, ...corner })),
    ...groups({ type: 'SEQEND', layer }),
  ];
}

function dxfSection(name: string, content: string[]): string[] {
  return [...groups({ type: 'SECTION', name }), ...content, ...groups({ type: 'ENDSEC' })];
}

/** Release 12, which every CAD program reads. */
function dxfOf(layout: Layout): string {
  const header = [
    ...groups({ variable: '$ACADVER', text: RELEASE_12 }),
    ...groups({ variable: '$INSUNITS', integer: MILLIMETRES }),
  ];
  const entities = [
    ...dxfPolygon('OUTLINE', outlineOf(layout)),
    ...layout.copper.flatMap((box) => dxfPolygon('COPPER', box)),
    ...layout.bodies.flatMap((box) => dxfPolygon('PARTS', box)),
    ...layout.vias.flatMap(({ x, y, diameter }) =>
      groups({ type: 'CIRCLE', layer: 'VIAS', ...dxfPoint(x, y), size: mm(diameter / 2) }),
    ),
    ...captionsOf(layout).flatMap(({ x, y, text }) =>
      groups({ type: 'TEXT', layer: 'NAMES', ...dxfPoint(x, y), size: mm(TEXT_HEIGHT), text }),
    ),
  ];
  const lines = [...dxfSection('HEADER', header), ...dxfSection('ENTITIES', entities), ...groups({ type: 'EOF' })];
  return `${lines.join('\r\n')}\r\n`;
}

export function writeLayout(layout: Layout, format: 'svg' | 'dxf'): string {
  return format === 'svg' ? svgOf(layout) : dxfOf(layout);
}
