// A board as a drawing for other programs, in millimetres at true scale.
import type { Board, Box, Legend, Point } from '../boards/board.js';
import { middleOf } from '../boards/boxes.js';
import { CAP_HEIGHT } from '../boards/legends.js';
import { escapeXml } from './text.js';

const INK = '#2a7de1';
const NOTE_SIZE = 0.6e-3;
const NOTE_PITCH = 1e-3;

interface Circle extends Point {
  diameter: number;
}

/** What both formats hold. */
interface Artwork {
  outline: Box;
  copper: Box[];
  plated: Circle[];
  holes: Circle[];
  bodies: Box[];
  names: Legend[];
  /** They stand below the board, and are not centred in their boxes. */
  notes: Legend[];
}

function artworkOf({ outline, footprints, tracks, vias, holes, silkscreen, flaws }: Board): Artwork {
  const pads = footprints.flatMap((footprint) => footprint.pads);
  const pins = pads.flatMap((pad) => (pad.drill ? { ...middleOf(pad), diameter: pad.drill } : []));
  const notes = flaws.map(({ id, message }, line) => ({
    ...outline,
    y: outline.y - NOTE_PITCH * (line + 1),
    height: NOTE_SIZE,
    size: NOTE_SIZE,
    text: `${id} cannot be built as drawn. ${message}`,
  }));
  const bodies = footprints.filter(({ kind }) => kind !== 'coaxial').map(({ body }) => body);
  return { outline, copper: [...pads, ...tracks], plated: [...vias, ...pins], holes, bodies, names: silkscreen, notes };
}

/** Adding 0 turns −0 into 0. */
function mm(metres: number): number {
  return Number((metres * 1e3).toFixed(5)) + 0;
}

const baselineOf = (legend: Legend): number => middleOf(legend).y - legend.size / 2;

/** In SVG, y runs downwards. */
function svgBox({ x, y, width, height }: Box): Box {
  return { x: mm(x), y: mm(-y - height), width: mm(width), height: mm(height) };
}

function svgRect(box: Box): string {
  const { x, y, width, height } = svgBox(box);
  return `<rect x="${x}" y="${y}" width="${width}" height="${height}"/>`;
}

function svgCircle({ x, y, diameter }: Circle): string {
  return `<circle cx="${mm(x)}" cy="${mm(-y)}" r="${mm(diameter / 2)}"/>`;
}

function svgText(legend: Legend, x: number): string {
  const text = escapeXml(legend.text);
  return `<text x="${mm(x)}" y="${mm(-baselineOf(legend))}" font-size="${mm(legend.size / CAP_HEIGHT)}">${text}</text>`;
}

function svgGroup(id: string, paint: string, content: string[]): string[] {
  return [`<g id="${id}" ${paint}>`, ...content, '</g>'];
}

function svgOf({ outline, copper, plated, holes, bodies, names, notes }: Artwork): string {
  const below = notes.length > 0 ? NOTE_PITCH * (notes.length + 1) : 0;
  const { x, y, width, height } = svgBox({ ...outline, y: outline.y - below, height: outline.height + below });
  const frame = `width="${width}mm" height="${height}mm" viewBox="${x} ${y} ${width} ${height}"`;
  const thinLine = 'fill="none" stroke-width="0.05"';
  const lettering = `fill="${INK}" font-family="sans-serif"`;
  const centred = names.map((name) => svgText(name, middleOf(name).x));
  const leftAligned = notes.map((note) => svgText(note, note.x));
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" ${frame}>`,
    ...svgGroup('outline', `${thinLine} stroke="#000"`, [svgRect(outline), ...holes.map(svgCircle)]),
    ...svgGroup('copper', 'fill="#000"', copper.map(svgRect)),
    ...svgGroup('vias', 'fill="#fff"', plated.map(svgCircle)),
    ...svgGroup('parts', `${thinLine} stroke="${INK}"`, bodies.map(svgRect)),
    ...svgGroup('names', `${lettering} text-anchor="middle"`, centred),
    ...svgGroup('notes', lettering, leftAligned),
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

function dxfCircle(layer: string, { x, y, diameter }: Circle): string[] {
  return groups({ type: 'CIRCLE', layer, ...dxfPoint(x, y), size: mm(diameter / 2) });
}

/** Release 12 has no Unicode but by escapes, and a new line would end the value. */
function dxfText(legend: Legend): string[] {
  const escape = (character: string): string => `\\U+${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  const text = legend.text.replace(/[^ -~]/g, escape);
  return groups({
    type: 'TEXT',
    layer: 'NAMES',
    ...dxfPoint(legend.x, baselineOf(legend)),
    size: mm(legend.size),
    text,
  });
}

/** Release 12, which every CAD program reads. */
function dxfOf({ outline, copper, plated, holes, bodies, names, notes }: Artwork): string {
  const header = [
    ...groups({ variable: '$ACADVER', text: RELEASE_12 }),
    ...groups({ variable: '$INSUNITS', integer: MILLIMETRES }),
  ];
  const entities = [
    ...dxfPolygon('OUTLINE', outline),
    ...holes.flatMap((hole) => dxfCircle('OUTLINE', hole)),
    ...copper.flatMap((box) => dxfPolygon('COPPER', box)),
    ...bodies.flatMap((box) => dxfPolygon('PARTS', box)),
    ...plated.flatMap((via) => dxfCircle('VIAS', via)),
    ...[...names, ...notes].flatMap(dxfText),
  ];
  const lines = [...dxfSection('HEADER', header), ...dxfSection('ENTITIES', entities), ...groups({ type: 'EOF' })];
  return `${lines.join('\r\n')}\r\n`;
}

export function writeLayout(board: Board, format: 'svg' | 'dxf'): string {
  const artwork = artworkOf(board);
  return format === 'svg' ? svgOf(artwork) : dxfOf(artwork);
}
