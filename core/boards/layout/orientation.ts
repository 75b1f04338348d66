// Turns a package so that its input can be reached from the left, its output from the right, and its common pads from
// above or below, all on one layer.
import { RULES, type Box, type PinRole, type Rotation } from '../board.js';
import { areApart, horizontal, middleOf, rightOf, LENGTH_ROUNDING, span, topOf, turnedBox } from '../boxes.js';
import { TRACK } from '../lands.js';
import type { LandPattern } from '../packages.js';
import { FAR, type Side } from './piece.js';

export interface Land extends Box {
  number: string;
  role: PinRole;
}

/** Where a way to ground leaves the package: from one common land, or from two that are side by side. */
export interface Leg extends Box {
  side: Side;
}

export interface Orientation {
  rotation: Rotation;
  body: Box;
  lands: Land[];
  /** The lands at which the signal's path arrives and leaves. */
  input: Land;
  output: Land;
  /** One or two, with the lower one first. */
  legs: Leg[];
  /** The lands of the input and the output, and the tracks to them. */
  signal: Box[];
}

const ROTATIONS: Rotation[] = [0, 90, 180, 270];
const SIDES: Side[] = [-1, 1];

export const isClear = (box: Box, others: Box[]): boolean =>
  others.every((other) => areApart(box, other, RULES.clearance));

/** Of the turns that work, that in which the path steps least to the side. */
export function orient(pattern: LandPattern, roles: PinRole[]): Orientation {
  const stepOf = ({ input, output }: Orientation): number => Math.abs(middleOf(input).y - middleOf(output).y);
  const workable = ROTATIONS.flatMap((rotation) => tryRotation(pattern, roles, rotation) ?? []);
  return workable.reduce((best, next) => (stepOf(next) < stepOf(best) - LENGTH_ROUNDING ? next : best));
}

function tryRotation({ body, pads, tab }: LandPattern, roles: PinRole[], rotation: Rotation): Orientation | undefined {
  const pins = [...pads.map((box, index) => ({ box, pin: index + 1 })), ...(tab ? [tab] : [])];
  const lands = pins.map(({ box, pin }) => ({ ...turnedBox(box, rotation), number: `${pin}`, role: roles[pin - 1] }));
  const withRole = (role: PinRole): Land[] => lands.filter((land) => land.role === role);
  const without = (role: PinRole): Land[] => lands.filter((land) => land.role !== role);
  const input = withRole('input').reduce((best, next) => (next.x < best.x ? next : best));
  const output = withRole('output').reduce((best, next) => (rightOf(next) > rightOf(best) ? next : best));
  const wayIn = horizontal(-FAR, input.x, middleOf(input).y, Math.min(input.height, TRACK));
  const wayOut = horizontal(rightOf(output), FAR, middleOf(output).y, Math.min(output.height, TRACK));
  if (input.x >= output.x || !isClear(wayIn, without('input')) || !isClear(wayOut, without('output'))) return undefined;

  const signal = [...without('common'), wayIn, wayOut];
  const legs = SIDES.flatMap((side) => legOn(side, withRole('common'), signal) ?? []);
  if (legs.length === 0) return undefined;
  return { rotation, body: turnedBox(body, rotation), lands, input, output, legs, signal };
}

/** From the common lands that reach furthest to this side, if nothing is in their way. */
function legOn(side: Side, commons: Land[], signal: Box[]): Leg | undefined {
  const reachOf = (box: Box): number => (side > 0 ? topOf(box) : -box.y);
  const reach = Math.max(...commons.map(reachOf));
  const outermost = commons.filter((land) => reachOf(land) > reach - LENGTH_ROUNDING);
  const left = Math.min(...outermost.map(({ x }) => x));
  const right = Math.max(...outermost.map(rightOf));
  if (reach <= 0 || !isClear(span(left, right, side * reach, side * FAR), signal)) return undefined;
  return { ...span(left, right, middleOf(outermost[0]).y, side * reach), side };
}
