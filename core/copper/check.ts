import { InputError } from '../errors.js';
import { checkedSubstrate, type Substrate } from '../lines/substrate.js';
import { checked } from '../values/check.js';
import { formatQuantity } from '../values/format.js';
import { SAME_EDGE } from './blocks.js';
import type { Box, Copper, Via } from './copper.js';
import { areaOf, AXES, extentOf, mouthOf, overlapAlong, type Extent } from './geometry.js';
import type { Contact, Mesh } from './mesh.js';
import { SpanningTree } from './tree.js';

/** A board past these is refused before memory is spent on it. The most cells take about 700 MB. */
export const COPPER_LIMITS = { rectangles: 1000, vias: 400, terminals: 128, cells: 4000 } as const;

/** In metres. Anything outside these was given in the wrong unit, or is a sliver that cannot be etched. */
const SIZES = { atLeast: 5e-6, atMost: 1 };
const HEIGHTS = { atLeast: 10e-6, atMost: 0.1 };
const PLACES = { atLeast: -10, atMost: 10 };
/** A terminal or a via must have this share of its area on copper. */
const LEAST_COVERED = 0.6;
/** More than this share of a contact on a second island is not rounding. */
const STRAY_SHARE = 1e-6;

const metres = (value: number): string => formatQuantity(value, 'm');

/** Refuses copper that has no solution, and returns its substrate with the defaults filled in. */
export function checkCopper(copper: Copper): Required<Substrate> {
  if (!copper?.substrate) throw new InputError('missing-value', 'The copper has no substrate.', { field: 'substrate' });
  const substrate = checkedSubstrate(copper.substrate);
  checked(substrate.height, 'The height', HEIGHTS, 'height', metres);
  checked(substrate.thickness, 'The thickness', { atMost: substrate.height }, 'thickness', metres);
  for (const field of ['rectangles', 'vias', 'terminals'] as const) checkList(copper[field], field);

  const { rectangles, vias, terminals } = copper;
  for (const [index, box] of rectangles.entries()) checkShape(box, `rectangle ${index + 1}`, 'rectangles');
  for (const [index, box] of terminals.entries()) checkShape(box, `terminal ${index + 1}`, 'terminals');
  for (const [index, via] of vias.entries()) checkShape(via, `via ${index + 1}`, 'vias');
  checkApart(terminals.map(extentOf), 'terminals', (a, b) =>
    AXES.every((axis) => overlapAlong(a, b, axis) > SAME_EDGE),
  );
  checkApart(vias, 'vias', (a, b) => Math.hypot(a.x - b.x, a.y - b.y) < (a.diameter + b.diameter) / 2 - SAME_EDGE);
  return substrate;
}

function checkList(list: unknown, field: 'rectangles' | 'vias' | 'terminals'): void {
  if (!Array.isArray(list)) throw new InputError('missing-value', `The copper needs a list of ${field}.`, { field });
  if (list.length === 0 && field !== 'vias') {
    throw new InputError('no-data', `The copper has no ${field}. Give it at least one.`, { field });
  }
  if (list.length > COPPER_LIMITS[field]) {
    const message = `The copper has ${list.length} ${field}, and the limit is ${COPPER_LIMITS[field]}.`;
    throw new InputError('too-large', `${message} Solve the board in parts.`, { field });
  }
}

function checkShape(shape: Partial<Box & Via> | undefined, name: string, field: string): void {
  const sizes = field === 'vias' ? (['diameter'] as const) : (['width', 'height'] as const);
  for (const key of ['x', 'y'] as const) checked(shape?.[key], `The ${key} of ${name}`, PLACES, field, metres);
  for (const key of sizes) checked(shape?.[key], `The ${key} of ${name}`, SIZES, field, metres);
}

function checkApart<Shape>(shapes: Shape[], field: string, overlap: (a: Shape, b: Shape) => boolean): void {
  shapes.forEach((shape, index) => {
    const first = shapes.findIndex((other) => overlap(shape, other));
    if (first < 0 || first >= index) return;
    const message = `The ${field} ${first + 1} and ${index + 1} overlap. Move them apart, or keep only one.`;
    throw new InputError('bad-value', message, { field });
  });
}

/** The mesh's tree, once each terminal and via has proved to lie on one piece of copper. */
export function checkedTree({ terminals, vias }: Copper, mesh: Mesh): SpanningTree {
  const contacts: { name: string; field: string; extent: Extent; contact: Contact }[] = [
    ...mesh.terminals.map((contact, index) => {
      return { name: `Terminal ${index + 1}`, field: 'terminals', extent: extentOf(terminals[index]), contact };
    }),
    ...mesh.vias.map((contact, index) => {
      return { name: `Via ${index + 1}`, field: 'vias', extent: mouthOf(vias[index]), contact };
    }),
  ];
  for (const { name, field, extent, contact } of contacts) {
    if (contact.area >= LEAST_COVERED * areaOf(extent)) continue;
    throw new InputError('bad-value', `${name} is off the copper. Move it, or put a rectangle under it.`, { field });
  }
  const tree = new SpanningTree(mesh);
  for (const { name, field, contact } of contacts) {
    const island = tree.islandUnder(contact);
    if (contact.cells.every((cell, at) => tree.islandOf[cell] === island || contact.shares[at] < STRAY_SHARE)) continue;
    throw new InputError('bad-value', `${name} lies across a gap in the copper. Keep it to one piece.`, { field });
  }
  return tree;
}
