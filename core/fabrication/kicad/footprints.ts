// Footprints, as they stand on the board and in the project's library.
import { RULES, type Box, type Footprint, type Hole, type Pad, type Point, type Rotation } from '../../boards/board.js';
import { boundsOf, grown, middleOf, MM, rightOf, topOf, turnedBox, turnedPoint } from '../../boards/boxes.js';
import { clamp } from '../../values/clamp.js';
import { isReflowed } from '../layers/copper.js';
import { unionOf } from '../layers/polygons.js';
import { DOT, PEN, type Print } from '../layers/silkscreen.js';
import { mm } from '../text.js';
import { block, points, quote, xy } from './syntax.js';

/** Parts stand closer than KiCad's own courtyards allow, since the copper between them is parasitic. */
const COURTYARD_MARGIN = 0.1 * MM;
const OUTLINE_PEN = 0.05;
const FAB_TEXT = 0.3 * MM;
const FAB_PEN = 0.04 * MM;
const PIN_MARK = 0.2 * MM;
const ORIGIN = { x: 0, y: 0 };

/** What a footprint has on a board, and lacks in the library. */
export interface Placing {
  reference: string;
  value: string;
  rotation: Rotation;
  legend?: Print;
  dot?: Point;
  netOf?: (pad: Pad) => string;
}

export function font(size: number, pen: number, more = ''): string {
  return `(effects (font (size ${mm(size)} ${mm(size)}) (thickness ${mm(pen)}))${more})`;
}

function rectangle(box: Box, layer: string): string {
  const corners = `(start ${xy(box)}) (end ${xy({ x: rightOf(box), y: topOf(box) })})`;
  return `(fp_rect ${corners} (layer "${layer}") (width ${OUTLINE_PEN}) (fill none))`;
}

function circle(middle: Point, diameter: number, layer: string, fill: 'solid' | 'none'): string {
  const places = `(center ${xy(middle)}) (end ${xy({ ...middle, x: middle.x + diameter / 2 })})`;
  return `(fp_circle ${places} (layer "${layer}") (width ${fill === 'solid' ? 0 : OUTLINE_PEN}) (fill ${fill}))`;
}

/** A text's angle is that on the board, so all read from the left. */
function texts({ reference, value }: Placing, legend?: Print): string[] {
  const small = font(FAB_TEXT, FAB_PEN);
  const place = legend ? `(at ${xy(legend)}) (layer "F.SilkS")` : '(at 0 0) (layer "F.SilkS") hide';
  return [
    `(fp_text reference ${quote(reference)} ${place} ${legend ? font(legend.size, PEN) : small})`,
    `(fp_text value ${quote(value)} (at 0 0) (layer "F.Fab") hide ${small})`,
    `(fp_text user "\${REFERENCE}" (at 0 0) (layer "F.Fab") ${small})`,
  ];
}

function padLines(pad: Pad, part: Footprint, { rotation, netOf }: Placing): string[] {
  const shape = `rect (at ${xy(middleOf(pad))} ${rotation}) (size ${mm(pad.width)} ${mm(pad.height)})`;
  const line = (type: string, more: string): string =>
    `(pad ${quote(pad.number)} ${type} ${shape} ${more}${netOf ? ` ${netOf(pad)}` : ''})`;
  if (pad.drill) return [line('thru_hole', `(drill ${mm(pad.drill)}) (layers *.Cu *.Mask)`)];
  const top = line('smd', `(layers "F.Cu" ${isReflowed(part) ? '"F.Paste" ' : ''}"F.Mask")`);
  return pad.bothSides ? [top, line('smd', '(layers "B.Cu" "B.Mask")')] : [top];
}

/** A transistor's follows its pads and its bare body, since its neighbours reach into its corners. */
function courtyard(kind: Footprint['kind'], body: Box, pads: Box[]): string[] {
  const room = [body, ...pads.map((pad) => grown(pad, COURTYARD_MARGIN))];
  if (kind === 'chip' || kind === 'coaxial' || kind === 'header') return [rectangle(boundsOf(room), 'F.CrtYd')];
  const style = `(layer "F.CrtYd") (width ${OUTLINE_PEN}) (fill none)`;
  return unionOf(room).map(({ outline }) => `(fp_poly ${points(outline.map(xy))} ${style})`);
}

/** In the body's corner that is nearest to pin 1. */
function pinMark(body: Box, first: Box): string {
  const inner = grown(body, -PIN_MARK);
  const { x, y } = middleOf(first);
  const place = { x: clamp(x, inner.x, rightOf(inner)), y: clamp(y, inner.y, topOf(inner)) };
  return circle(place, PIN_MARK, 'F.Fab', 'none');
}

/** All but its name and its place. It is drawn about its own middle, and as it lies before it is turned. */
export function footprintMembers(part: Footprint, placing: Placing): string[] {
  const back = ((360 - part.rotation) % 360) as Rotation;
  const fromMiddle = <Shape extends Point>(shape: Shape): Shape => ({
    ...shape,
    x: shape.x - part.x,
    y: shape.y - part.y,
  });
  const pads = part.pads.map((pad) => ({ ...pad, ...turnedBox(fromMiddle(pad), back) }));
  const body = turnedBox(fromMiddle(part.body), back);
  const { legend, dot } = placing;
  const isPolar = part.kind !== 'chip' && part.kind !== 'coaxial';
  return [
    `(attr ${part.kind === 'header' ? 'through_hole' : 'smd'}${isReflowed(part) ? '' : ' exclude_from_pos_files'})`,
    ...texts(placing, legend && { ...legend, ...turnedPoint(fromMiddle(legend), back) }),
    ...(dot ? [circle(turnedPoint(fromMiddle(dot), back), DOT, 'F.SilkS', 'solid')] : []),
    rectangle(body, 'F.Fab'),
    ...(isPolar ? pads.filter(({ number }) => number === '1').map((first) => pinMark(body, first)) : []),
    ...courtyard(part.kind, body, pads),
    ...pads.flatMap((pad) => padLines(pad, part, placing)),
  ];
}

export const holeName = ({ diameter }: Hole): string => `MountingHole_${mm(diameter)}mm`;

/** It has no symbol, so it is marked as the board's own. */
export function holeMembers(hole: Hole, reference: string): string[] {
  const size = mm(hole.diameter);
  const drilling = `(size ${size} ${size}) (drill ${size}) (layers *.Cu *.Mask) (clearance ${mm(RULES.edge)})`;
  return [
    '(attr board_only exclude_from_pos_files exclude_from_bom)',
    ...texts({ reference, value: holeName(hole), rotation: 0 }),
    circle(ORIGIN, hole.clearance, 'F.CrtYd', 'none'),
    `(pad "" np_thru_hole circle (at 0 0) ${drilling})`,
  ];
}

export function footprint(name: string, head: string[], members: string[]): string {
  return block(`footprint ${quote(name)}`, [...head, ...members]);
}
