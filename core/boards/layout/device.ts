// A part with three terminals: a transistor, a passive two-port or a transformer, with its common lead and feedback.
import {
  idOf,
  isTransistor,
  type Lumped,
  type NetworkPart,
  type Strip,
  type Transformer,
} from '../../circuits/parts.js';
import type { Footprint, NetName, PinRole, Track } from '../board.js';
import { horizontal, middleOf, rightOf, span, topOf } from '../boxes.js';
import { SPACING, TRACK } from '../lands.js';
import { PACKAGES, rolesOf, TWO_PORT_PATTERN, USUAL_PINOUT, type Pinout } from '../packages.js';
import { chipsPiece } from './branches.js';
import { commonLead } from './common-lead.js';
import type { LayoutDraft } from './draft.js';
import { orient } from './orientation.js';
import { boundsOfPiece, mergedPieces, moved, type End, type RowPiece, type Side } from './piece.js';

export function devicePiece(
  draft: LayoutDraft,
  part: NetworkPart<unknown> | Transformer,
  from: NetName,
  pinout: Pinout = USUAL_PINOUT,
): RowPiece {
  const isActive = isTransistor(part);
  const roles: PinRole[] = isActive ? rolesOf(pinout) : ['input', 'output', 'common'];
  const device = orient(isActive ? PACKAGES[pinout.package] : TWO_PORT_PATTERN, roles);
  const { commonLead: inLead, feedback } = part.kind === 'network' ? part : {};
  const id = idOf(part);
  const lead = commonLead(draft, id, inLead as Lumped | Strip | undefined, device);
  const nets = { input: from, output: draft.newNet(), common: lead.net };
  const footprint: Footprint = {
    x: 0,
    y: 0,
    id,
    kind: isActive ? 'transistor' : 'two-port',
    value: '',
    name: isActive ? pinout.package : 'two-port',
    rotation: device.rotation,
    pads: device.lands.map((land) => ({ ...land, net: nets[land.role] })),
    body: device.body,
  };
  const { input, output } = device;
  const piece = {
    ...mergedPieces({ footprints: [footprint] }, lead.piece),
    entry: { x: input.x, y: middleOf(input).y, width: Math.min(input.height, TRACK), net: from },
    exit: { x: rightOf(output), y: middleOf(output).y, width: Math.min(output.height, TRACK), net: nets.output },
  };
  return feedback ? withFeedback(draft, piece, feedback) : piece;
}

/** It passes the package and its lead on the side where the loop is shorter. */
function withFeedback(draft: LayoutDraft, device: RowPiece, feedback: Lumped): RowPiece {
  const { entry, exit } = device;
  const extent = boundsOfPiece(device);
  const pathY = (entry.y + exit.y) / 2;
  const side: Side = topOf(extent) - pathY <= pathY - extent.y + SPACING ? 1 : -1;
  const chips = chipsPiece(draft, feedback, entry.net, exit.net, side);
  const chipsExtent = boundsOfPiece(chips);
  const y = side > 0 ? topOf(extent) + SPACING - chipsExtent.y : extent.y - SPACING - topOf(chipsExtent);

  // The chips' end pads may lie on the two tracks that rise to them.
  const halfLength = Math.max(extent.width / 2 + SPACING + TRACK, chips.exit.x / 2);
  const middle = middleOf(extent).x;
  const start = middle - chips.exit.x / 2;
  const wayRound = ({ x, y: fromY, width, net }: End, outer: number, chipsEnd: number): Track[] => {
    const inner = outer + Math.sign(middle - outer) * TRACK;
    return [
      { ...horizontal(x, outer, fromY, width), net },
      { ...span(outer, inner, fromY, y + (side * TRACK) / 2), net },
      { ...horizontal(outer, chipsEnd, y, TRACK), net },
    ];
  };
  const left = middle - halfLength;
  const right = middle + halfLength;
  const tracks = [...wayRound(entry, left, start), ...wayRound(exit, right, start + chips.exit.x)];
  return {
    ...mergedPieces(device, moved(chips, start, y), { tracks }),
    entry: { ...entry, x: left },
    exit: { ...exit, x: right },
  };
}
