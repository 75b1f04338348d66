// The way from a package's common pads to ground.
import { idOf, isStrip, type Lumped, type PartId, type Strip } from '../../circuits/parts.js';
import { GROUND_NET, RULES, type Box, type NetName } from '../board.js';
import { areApart, bareBox, boundsOf, grown, horizontal, middleOf, MM, rightOf, topOf, vertical } from '../boxes.js';
import { SPACING, TRACK, VIA_SETBACK } from '../lands.js';
import { PACKAGES, rolesOf, type Pinout } from '../packages.js';
import {
  isCopperLead,
  LEAD_ALLOWANCE,
  LEAD_TRACK,
  leadInductance,
  viaRowWidth,
  viasAcross,
  viasAloneHave,
  type LeadShape,
} from '../via.js';
import { groundedChips, stubPiece, viaLand } from './branches.js';
import type { LayoutDraft } from './draft.js';
import { isClear, orient, type Leg, type Orientation } from './orientation.js';
import { boundsOfPiece, mergedPieces, upright, type LayoutPiece, type RowPiece } from './piece.js';

const LENGTH_STEP = 0.05 * MM;
/** Of a leg's width, fitted to the field solver. */
const SIDEWAYS_SHARE = 1 / 6;
/** From the package's body to a chip's pad, for a body at its largest and for the placement's error. */
const BODY_ROOM = 0.25 * MM;
const STRAP_WIDTHS = [TRACK, 0.4 * MM, 0.2 * MM];

const edgeOf = (leg: Leg): number => (leg.side > 0 ? topOf(leg) : leg.y);

/** Of the shapes with a row of vias on each leg and those with one via, that which is nearest to `henries`. */
function shapeFor(henries: number, height: number, legs: Leg[]): LeadShape {
  const inductanceOf = (shape: LeadShape): number => leadInductance(height, shape);
  const [leg] = legs;
  // A leg's box starts at its pad's middle. To reach one via or a track, the current of two pads also runs sideways.
  const row = { legs: legs.length, vias: Math.max(viasAcross(leg.width), 2), length: 0, inPad: leg.height / 2 };
  const inPad = Math.max(row.inPad, SIDEWAYS_SHARE * leg.width);
  const single = { ...row, vias: 1, inPad };
  const closest = henries < inductanceOf(single) ? row : single;
  const withTrack = (steps: number): LeadShape => ({ ...closest, inPad, length: steps * LENGTH_STEP });
  const shortest = inductanceOf(withTrack(1));
  const moreSteps = Math.round((henries - shortest) / (inductanceOf(withTrack(2)) - shortest));
  const errorOf = (shape: LeadShape): number => Math.abs(inductanceOf(shape) - henries);
  const shapes = [row, single, withTrack(1 + Math.max(moreSteps, 0))];
  return shapes.reduce((best, next) => (errorOf(next) < errorOf(best) ? next : best));
}

/** The inductance of this package's closest vias, for `Materials.leastLead`. */
export function leastLeadOf(height: number, pinout: Pinout): number {
  const roles = rolesOf(pinout);
  const { legs } = orient(PACKAGES[pinout.package], roles);
  return leadInductance(height, shapeFor(0, height, legs));
}

/** Moves what hangs from a leg sideways, or failing that outwards, until it is clear of the signal and the body. */
function hang(
  piece: LayoutPiece,
  width: number,
  leg: Leg,
  setback: number,
  net: NetName,
  device: Orientation,
): LayoutPiece {
  const { signal, body } = device;
  const edge = edgeOf(leg);
  // Where there is room, one side lines up with the leg's.
  const overhang = Math.max(width - leg.width, 0) / 2;
  const middle = middleOf(leg).x;
  const inwards = middle < 0 ? overhang : -overhang;
  const places = Math.abs(middle) < SPACING ? [middle] : [middle + inwards, middle - inwards];
  for (let neck = setback; ; neck += LENGTH_STEP) {
    for (const x of neck > 0 ? [middle] : places) {
      const hung = upright(piece, leg.side, { x, y: edge + leg.side * neck });
      const pads = hung.footprints.flatMap((chip) => chip.pads);
      if (!isClear(boundsOfPiece(hung), signal) || !pads.every((pad) => areApart(pad, body, BODY_ROOM))) continue;
      const track = { ...vertical(middle, edge, edge + leg.side * neck, Math.min(width, leg.width)), net };
      return mergedPieces(hung, { tracks: [track] });
    }
  }
}

function copperLeg(
  leg: Leg,
  { vias, length }: LeadShape,
  partId: PartId | undefined,
  device: Orientation,
): LayoutPiece {
  const width = viaRowWidth(vias);
  if (length === 0) return hang(viaLand(0, VIA_SETBACK, width), width, leg, 0, GROUND_NET, device);
  const viasAt = length + VIA_SETBACK;
  const track = { ...horizontal(0, viasAt, 0, LEAD_TRACK), net: GROUND_NET, ...(partId && { partId }) };
  const piece = mergedPieces({ tracks: [track] }, viaLand(viasAt - RULES.viaRing / 2, viasAt, width));
  return hang(piece, LEAD_TRACK, leg, 0, GROUND_NET, device);
}

function copperLead(draft: LayoutDraft, id: PartId, lead: Lumped | undefined, device: Orientation): LayoutPiece {
  const { height } = draft.options.substrate;
  const wanted = lead?.kind === 'inductor' ? lead.value : 0;
  const partId = lead && idOf(lead);
  const shape = shapeFor(wanted, height, device.legs);
  const piece = mergedPieces(...device.legs.map((leg) => copperLeg(leg, shape, partId, device)));
  const henries = leadInductance(height, shape);
  draft.leads.push({
    transistorId: id,
    ...(partId && { partId }),
    vias: piece.vias.length,
    length: shape.length,
    henries,
  });
  if (partId && wanted > 0 && henries > LEAD_ALLOWANCE * wanted) {
    draft.flaws.push({ id: partId, message: viasAloneHave(henries) });
  }
  return piece;
}

/** Copper under the body that joins the common pads, by the widest way that is clear. */
function strapOf({ lands, signal }: Orientation): Box[] {
  const commons = lands.filter(({ role }) => role === 'common');
  if (new Set(commons.map(({ number }) => number)).size < 2) return [];
  const middles = commons.map(middleOf);
  const reach = boundsOf(middles.map((middle) => ({ ...middle, width: 0, height: 0 })));
  const ways = STRAP_WIDTHS.flatMap((width) => {
    const ends = grown(reach, width / 2);
    const barAlongY = [
      vertical(0, ends.y, topOf(ends), width),
      ...middles.map(({ x, y }) => horizontal(0, x, y, width)),
    ];
    const barAlongX = [
      horizontal(ends.x, rightOf(ends), 0, width),
      ...middles.map(({ x, y }) => vertical(x, 0, y, width)),
    ];
    return [barAlongY, barAlongX];
  });
  return ways.find((boxes) => boxes.every((box) => isClear(box, signal))) ?? [];
}

/** Parts in parallel are shared out between the legs, so that each common pad has a short way to ground. */
function sharedOut(lead: Lumped, legs: number): Lumped[] {
  if (lead.kind !== 'branch' || lead.wiring === 'series' || legs < 2 || lead.of.length < 2) return [lead];
  // Capacitors carry the signal, so each leg gets one if there are two.
  const members = lead.of.toSorted((a, b) => Number(b.kind === 'capacitor') - Number(a.kind === 'capacitor'));
  return [0, 1].map((leg) => {
    const of = members.filter((_, index) => index % 2 === leg);
    return of.length > 1 ? { ...lead, of } : of[0];
  });
}

/** Returns it with the net of the common pads. */
export function commonLead(
  draft: LayoutDraft,
  id: PartId,
  lead: Lumped | Strip | undefined,
  device: Orientation,
): { piece: LayoutPiece; net: NetName } {
  const isCopper = !lead || isCopperLead(lead);
  const net = isCopper ? GROUND_NET : draft.newNet();
  const { legs, lands } = device;
  const commons = lands.filter(({ role }) => role === 'common');
  const isServed = (land: Box): boolean => legs.some((leg) => !areApart(leg, land));
  const needsStrap = !commons.every(isServed) || (!isCopper && legs.length > 1);
  const joints = [...legs.map(bareBox), ...(needsStrap ? strapOf(device) : [])];
  const tracks = joints.map((box) => ({ ...box, net }));
  if (isCopper)
    return { piece: mergedPieces({ tracks }, copperLead(draft, id, lead as Lumped | undefined, device)), net };

  const branches: RowPiece[] = isStrip(lead)
    ? [stubPiece(draft, lead, net)]
    : sharedOut(lead, legs.length).map((chips) => groundedChips(draft, chips, net));
  const hung = branches.map((branch, index) => hang(branch, branch.entry.width, legs[index], SPACING, net, device));
  return { piece: mergedPieces({ tracks }, ...hung), net };
}
